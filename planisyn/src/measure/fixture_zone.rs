//! Spaces that a diagram sets out from a fixture's centre line, and those along a bed.

use super::fixture::Item;
use super::reading::{Answer, Gap, Question, Reading};
use super::stance::{Stance, WIDEST_BACK_GAP, bounds_in};
use super::surface::{Breadth, advanced, trimmed};
use super::survey::Survey;
use crate::geometry::{Edge, Frame, Region, TOLERANCE};

pub(super) fn in_front(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let item = Item::new(survey, at, question);
    item.facing(|stance| either_hand(&item, stance, stance.used_from(), false))
}

pub(super) fn from_wall(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let item = Item::new(survey, at, question);
    item.facing(|stance| {
        let (walls, back) = (&survey.zone(item.room).interior, stance.pose.back());
        let gap = walls.space(back, Breadth::FACE, 2.0 * WIDEST_BACK_GAP).depth;
        let wall = advanced(back, if gap <= WIDEST_BACK_GAP { gap } else { 0.0 }).reversed();
        either_hand(&item, stance, wall, true)
    })
}

/// The deeper of the spaces that run each way round from the middle of `face`.
fn either_hand(
    item: &Item<'_>,
    stance: &Stance,
    face: Edge,
    holds_it: bool,
) -> Result<Reading, Gap> {
    let ((a, b), half) = (item.question.pair(), face.length() / 2.0);
    let hand = |ends: [i64; 2]| {
        let base = trimmed(face, ends.map(|end| half - end as f64));
        let is_ignored = |at: usize| (holds_it && at == item.at) || may_intrude(item, at, base);
        let floor = item.floor_without(stance, is_ignored)?;
        // Both ends are fixed by figures, so neither gives way.
        let found = floor.space(
            trimmed(base, [TOLERANCE; 2]),
            Breadth::Face([TOLERANCE; 2]),
            f64::INFINITY,
        );
        item.of_space(found)
    };
    let first = hand([a, b])?;
    let second = if a == b { None } else { Some(hand([b, a])?) };
    Ok(second.filter(|second| second.value > first.value).unwrap_or(first))
}

/// Whether a fixture is a basin that reaches no farther than is allowed into the side of the space
/// on `base`, or into its far end.
fn may_intrude(item: &Item<'_>, at: usize, base: Edge) -> bool {
    let basin = item.survey.fixture(at);
    let (Some(allowed), Some(depth)) = (item.question.argument(2), item.question.enough) else {
        return false;
    };
    if basin.class() != "basin" || at == item.at {
        return false;
    }
    let within = basin.footprint().intersection(&Region::strip(base, depth as f64));
    let (part, allowed) = (bounds_in(Frame::along(base), &within), allowed as f64 + TOLERANCE);
    !within.is_empty()
        && (part.max.x <= allowed
            || part.min.x >= base.length() - allowed
            || part.min.y >= depth as f64 - allowed)
}

pub(super) fn bed_side(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    past_head(&Item::new(survey, at, question), false)
}

pub(super) fn bed_other_side(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    past_head(&Item::new(survey, at, question), true)
}

fn past_head(item: &Item<'_>, is_tighter: bool) -> Answer {
    item.facing(|stance| {
        let (survey, pose) = (item.survey, &stance.pose);
        let head = (item.question.pair().0 as f64).min(pose.size().y - 1.0);
        let [right, left] = pose.flanks();
        let flanks = [trimmed(right, [0.0, head]), trimmed(left, [head, 0.0])];
        let mut chairs: Vec<usize> = survey.room(item.room).fixtures().to_vec();
        chairs.retain(|&at| survey.fixture(at).class() == "chair");
        let gap =
            |&at: &usize| survey.fixture(at).footprint().bounds().middle().distance(pose.middle());
        chairs.sort_by(|a, b| gap(a).total_cmp(&gap(b)));
        chairs.truncate(usize::try_from(item.question.argument(1).unwrap_or(0)).unwrap_or(0));
        match chairs[..] {
            [] => item.beside(item.floor(stance)?, flanks, Breadth::FACE, is_tighter),
            _ => {
                let floor = item.floor_without(stance, |at| chairs.contains(&at))?;
                item.beside(&floor, flanks, Breadth::FACE, is_tighter)
            }
        }
    })
}

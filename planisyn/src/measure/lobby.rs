//! Doors that come one after the other.

use super::approach::Approach;
use super::leaf::{is_hinged, is_pair};
use super::reading::{Answer, Gap, Question, Reading};
use super::survey::Survey;
use super::whole::whole;
use crate::geometry::Edge;
use crate::{OpeningKind, PlacedOpening, Swing};

/// A room with more doors than this is no place where two come in series.
const MOST_DOORS: usize = 32;

/// Each door of a room, with its face there.
fn doors<'a>(survey: &Survey<'a>, room: usize) -> Vec<(&'a PlacedOpening, Edge)> {
    let openings = survey.room(room).openings().iter().map(|&at| &survey.plan.openings()[at]);
    let placed = |door: &'a PlacedOpening| {
        Some((door, Approach::new(door.face_in(room)?, survey.ground(room).interior()).face))
    };
    openings
        .filter(|it| it.kind() == OpeningKind::Door)
        .take(MOST_DOORS)
        .filter_map(placed)
        .collect()
}

pub(super) fn is_lobby(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    let mut openings = survey.doorways_of(room).map(|it| &survey.plan.openings()[it.opening]);
    let has_two = survey.access().doorways_of[room].len() == 2 && openings.all(is_hinged);
    match survey.kind(room) {
        None if has_two => Answer::Unknown(Gap::Use),
        _ => Answer::of(has_two && survey.is_hall(room)),
    }
}

/// The least gap between two doors, once each has taken what it is given.
fn least_gap(
    doors: &[(&PlacedOpening, Edge)],
    taken: impl Fn(&PlacedOpening) -> f64,
) -> Result<Reading, Gap> {
    let pairs =
        doors.iter().enumerate().flat_map(|(at, a)| doors[..at].iter().map(move |b| (a, b)));
    let gaps = pairs.map(|(&(a, one), &(b, other))| {
        let ends = [
            one.distance(other.from),
            one.distance(other.to),
            other.distance(one.from),
            other.distance(one.to),
        ];
        ends.into_iter().fold(f64::INFINITY, f64::min) - taken(a) - taken(b)
    });
    gaps.reduce(f64::min)
        .map(|gap| Reading::of(whole(gap.max(0.0))))
        .ok_or(Gap::Undrawn("second door"))
}

pub(super) fn between_doors(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    least_gap(&doors(survey, room), |_| 0.0).into()
}

pub(super) fn between_swings(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    let doors = doors(survey, room);
    let swing = |door: &PlacedOpening| match is_hinged(door) {
        true => door.face_in(room).and_then(|face| face.swing()),
        false => Some(Swing::Out),
    };
    let is_known = doors.iter().all(|(door, _)| swing(door).is_some());
    let reading = |&unknown: &Swing| {
        least_gap(&doors, |door| match swing(door).unwrap_or(unknown) {
            Swing::In | Swing::Both => door.width() as f64 / if is_pair(door) { 2.0 } else { 1.0 },
            _ => 0.0,
        })
    };
    Answer::one_of(
        super::leaf::WAYS[..if is_known { 1 } else { 2 }].iter().map(reading),
        Gap::Swings,
    )
}

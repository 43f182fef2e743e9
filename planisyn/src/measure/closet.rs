//! Spaces that are reached into, and not entered.

use super::reading::{Answer, Gap, Question};
use super::surface::{advanced, trimmed};
use super::survey::Survey;
use crate::geometry::{Edge, Floor, Frame, Region};
use crate::{ModuleType, PlacedFixture};

/// How far someone at a doorway can reach.
const ARM: f64 = 900.0;
/// A closet with no room to turn in may be this deep, as one for a washer is.
const DEEPEST: f64 = 1050.0;
/// A gap that holds no circle of this size is no place to stand.
const FOOTHOLD: f64 = 450.0;
/// Classes that are used by getting on or into them.
const OCCUPIED: [&str; 9] =
    ["wc", "bidet", "shower", "bath", "bed", "stair", "step", "ramp", "lift"];

pub(super) fn closet(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    survey.is_closet(room).map_or_else(Answer::Unknown, Answer::of)
}

impl Survey<'_> {
    pub(super) fn is_closet(&self, room: usize) -> Result<bool, Gap> {
        *self.closets[room].get_or_init(|| is_closet(self, room))
    }
}

fn is_closet(survey: &Survey<'_>, room: usize) -> Result<bool, Gap> {
    let kind = survey.kind(room);
    let is_store = kind.is_none_or(|kind| kind == ModuleType::Service);
    let is_reached_into = match survey.access().doorways_of[room][..] {
        [] if is_store => {
            let interior = survey.ground(room).interior();
            survey.afford_search(interior)?;
            interior.fit_rectangle(ARM, ARM).is_none()
        }
        [only] if is_store || !survey.doorways()[only].is_entrance => {
            let doorway = &survey.doorways()[only];
            doorway.inside.room == room && is_within_reach(survey, room, doorway.inside.face)?
        }
        _ => false,
    };
    // With nothing drawn in it, a shallow room may yet be a toilet or a landing.
    match kind {
        _ if !is_reached_into || !survey.room(room).fixtures().is_empty() => Ok(is_reached_into),
        None => Err(Gap::Use),
        Some(kind) => Ok(kind != ModuleType::Sanitary && !survey.is_hall(room)),
    }
}

/// Whether all that a room holds is within reach of its doorway, with nowhere to stand beyond.
fn is_within_reach(survey: &Survey<'_>, room: usize, face: Edge) -> Result<bool, Gap> {
    let is_at_hand = |fixture: &PlacedFixture| {
        let footprint = fixture.footprint();
        let is_near =
            |edge: Edge| face.distance(edge.from).min(edge.distance(face.middle())) <= ARM;
        !OCCUPIED.contains(&fixture.class()) && footprint.edges().any(is_near)
    };
    survey.afford_contents(room)?;
    let mut contents =
        survey.fixtures_in(room).filter(|it| !matches!(it.class(), "column" | "ceiling"));
    if !contents.all(is_at_hand) || survey.plan.links().iter().any(|link| link.to() == room) {
        return Ok(false);
    }
    let ground = survey.ground(room);
    let floor = if ground.is_low { ground.interior() } else { ground.free() };
    let (frame, corners) = (Frame::along(face), floor.region().corners());
    if corners.iter().all(|&corner| frame.to_local(corner).y < ARM) {
        return Ok(true);
    }
    survey.afford_search(floor)?;
    let holds = |floor: &Floor, size| floor.largest_circle().is_some_and(|it| it.diameter >= size);
    if holds(floor, ARM) {
        return Ok(false);
    }
    let far = floor.region().bounds().size().length() + ARM;
    let near = Region::strip(trimmed(advanced(face, DEEPEST - FOOTHOLD), [-far; 2]), -far);
    Ok(!holds(&Floor::new(floor.region().difference(&near)), FOOTHOLD))
}

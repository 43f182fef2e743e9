//! The measures of a room, and of a whole dwelling.

use super::effort::Task;
use super::pose::Pose;
use super::reading::{Answer, Gap, Question};
use super::survey::Survey;
use super::whole::whole;
use crate::{Category, ModuleType, PlacedFixture, PlacedModule};

/// A bed at least this wide is for two.
const NARROWEST_DOUBLE: i64 = 1200;
const LEVEL_CHANGES: [&str; 4] = ["stair", "step", "ramp", "lift"];

pub(super) fn floor_area(survey: &Survey<'_>, room: usize) -> i64 {
    whole(survey.room(room).true_interior().area())
}

pub(super) fn clear_area(survey: &Survey<'_>, room: usize) -> i64 {
    whole(survey.ground(room).free().region().area())
}

/// One area of every room indoors.
pub(super) fn total_area(survey: &Survey<'_>, area: fn(&Survey<'_>, usize) -> i64) -> Answer {
    let rooms = 0..survey.plan.modules().len();
    let indoors = rooms.filter(|&room| survey.room(room).kind() != ModuleType::External);
    Answer::of(indoors.map(|room| area(survey, room)).fold(0, i64::saturating_add))
}

pub(super) fn kind(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    survey.kind(room).map_or(Answer::Unknown(Gap::Use), |kind| word(ModuleType::ALL, kind))
}

pub(super) fn category(category: Option<Category>) -> Answer {
    category.map_or(Answer::Unknown(Gap::Attribute("category")), |found| word(Category::ALL, found))
}

/// A word as its position among `all`.
pub(super) fn word<T: PartialEq>(all: &[T], found: T) -> Answer {
    Answer::of(all.iter().take_while(|&word| *word != found).count() as i64)
}

pub(super) fn level_transition(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    let links = survey.plan.links();
    let paid = survey.afford_contents(room).and(survey.effort.spend(Task::Floors, links.len()));
    Answer::after(paid, || {
        let mut classes = survey.fixtures_in(room).map(|fixture| fixture.class());
        let holds_one = classes.any(|class| LEVEL_CHANGES.contains(&class));
        Answer::of(holds_one || links.iter().any(|link| link.to() == room))
    })
}

pub(super) fn has_level_transition(survey: &Survey<'_>) -> Answer {
    let holds_one =
        survey.plan.fixtures().iter().any(|fixture| LEVEL_CHANGES.contains(&fixture.class()));
    let mut floors = survey.plan.modules().iter().map(|room| room.floor().unwrap_or(0));
    let is_split = floors.next().is_some_and(|first| floors.any(|floor| floor != first));
    Answer::of(holds_one || is_split || storeys(survey) > 1)
}

pub(super) fn storeys(survey: &Survey<'_>) -> i64 {
    let mut levels: Vec<i64> = survey.plan.modules().iter().map(PlacedModule::level).collect();
    levels.sort_unstable();
    levels.dedup();
    levels.len() as i64
}

pub(super) fn entry_level(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    match survey.access().entry_level {
        Some(level) => Answer::of(survey.room(room).level() == level),
        None if survey.plan.levels().len() <= 1 => Answer::of(true),
        None => Answer::Unknown(Gap::Undrawn("entrance")),
    }
}

pub(super) fn through_bedroom(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    only_through(survey, room, &survey.access().without_bedrooms)
}

pub(super) fn through_bathroom(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    let access = survey.access();
    if access.without_bathrooms[room] != access.without_possible_bathrooms[room] {
        return Answer::Unknown(Gap::Use);
    }
    only_through(survey, room, &access.without_bathrooms)
}

/// Whether a room can be reached, but is not among those that `can_avoid` some kind of room.
fn only_through(survey: &Survey<'_>, room: usize, can_avoid: &[bool]) -> Answer {
    let access = survey.access();
    match access.entry_level {
        Some(level) if access.depth[room].is_none() && survey.room(room).level() != level => {
            Answer::Unknown(Gap::Undrawn("stair, ramp or lift to its level"))
        }
        Some(_) => Answer::of(access.depth[room].is_some() && !can_avoid[room]),
        None => Answer::Unknown(Gap::Undrawn("entrance")),
    }
}

pub(super) fn is_double(bed: &PlacedFixture) -> bool {
    let size = Pose::upright(bed).size();
    // Rounding a turned bed's corners must not make a single of it.
    size.x.min(size.y).ceil() as i64 >= NARROWEST_DOUBLE
}

pub(super) fn sleeps(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    if let Err(gap) = survey.afford_contents(room) {
        return Answer::Unknown(gap);
    }
    let beds = survey.fixtures_in(room).filter(|fixture| fixture.class() == "bed");
    match beds.map(|bed| 1 + i64::from(is_double(bed))).sum::<i64>() {
        0 => Answer::Unknown(Gap::Undrawn("bed")),
        places => Answer::of(places),
    }
}

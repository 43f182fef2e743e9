//! What a dwelling adds up to.

use super::pose::{Pose, is_rectangle, least_width};
use super::reading::{Answer, Gap, Question, Reading};
use super::room::{floor_area, is_double};
use super::survey::Survey;
use super::whole::whole;
use crate::ModuleType::{Bedroom, External, Kitchen, Living, Service};
use crate::geometry::Region;
use crate::{BindingKind, FixtureClass, ModuleType, Mount, PlacedFixture, PlacedModule};

/// The areas from which a bedroom is for one, and for two.
const BEDSPACES_FROM: [i64; 2] = [8_500_000, 12_500_000];
/// A gap between two rooms that is no wider than this is a partition.
const THICKEST_PARTITION: f64 = 400.0;
/// An SVC room that holds one of these is not a store.
const NOT_STORED: [&str; 4] = ["car", "washer", "dryer", "tub"];

fn indoors(survey: &Survey<'_>) -> impl Iterator<Item = usize> {
    (0..survey.plan.modules().len()).filter(|&room| survey.room(room).kind() != External)
}

/// The rooms indoors, less any garage and any store that opens only to the outside.
fn lived_in(survey: &Survey<'_>) -> impl Iterator<Item = usize> {
    indoors(survey).filter(|&room| {
        let mut doorways = survey.doorways_of(room).peekable();
        let is_detached = doorways.peek().is_some() && doorways.all(|it| it.is_entrance);
        let is_garage = survey.fixtures_in(room).any(|fixture| fixture.class() == "car");
        !(is_garage || (is_detached && survey.kind(room) == Some(Service)))
    })
}

/// The least and the most that the rooms of these `kinds` add up to. One of unknown use may count.
fn range(survey: &Survey<'_>, kinds: &[ModuleType], each: impl Fn(usize) -> i64) -> [i64; 2] {
    let sum = |counts: &dyn Fn(Option<ModuleType>) -> bool| {
        let rooms = indoors(survey).filter(|&room| counts(survey.kind(room)));
        rooms.map(&each).fold(0, i64::saturating_add)
    };
    let sure = sum(&|kind| kind.is_some_and(|kind| kinds.contains(&kind)));
    [sure, sure.saturating_add(sum(&|kind| kind.is_none()))]
}

fn between([least, most]: [i64; 2]) -> Answer {
    let ends = [Some(least), (most != least).then_some(most)];
    Answer::one_of(ends.into_iter().flatten().map(|value| Ok(Reading::of(value))), Gap::Use)
}

/// A count, which a condition may hold to any value in its range.
fn each_of([least, most]: [i64; 2]) -> Answer {
    Answer::one_of((least..=most).map(|value| Ok(Reading::of(value))), Gap::Use)
}

pub(super) fn bedroom_count(survey: &Survey<'_>, _: usize, _: Question<'_>) -> Answer {
    each_of(range(survey, &[Bedroom], |_| 1))
}

pub(super) fn bedspaces(survey: &Survey<'_>, _: usize, _: Question<'_>) -> Answer {
    let is_bed = |fixture: &&PlacedFixture| fixture.class() == "bed";
    let is_bare = |room| {
        survey.kind(room) == Some(Bedroom) && !survey.fixtures_in(room).any(|it| is_bed(&it))
    };
    let beds = survey.plan.fixtures().iter().filter(is_bed);
    match beds.map(|bed| 1 + i64::from(is_double(bed))).sum::<i64>() {
        places if places > 0 && !indoors(survey).any(is_bare) => Answer::of(places),
        _ => Answer::Unknown(Gap::Undrawn("bed")),
    }
}

pub(super) fn bedspaces_by_area(survey: &Survey<'_>, _: usize, _: Question<'_>) -> Answer {
    let places = |room| BEDSPACES_FROM.iter().filter(|&&it| floor_area(survey, room) >= it).count();
    each_of(range(survey, &[Bedroom], |room| places(room) as i64))
}

pub(super) fn wc_rooms(survey: &Survey<'_>, _: usize, _: Question<'_>) -> Answer {
    let has_wc = |&room: &usize| survey.fixtures_in(room).any(|fixture| fixture.class() == "wc");
    Answer::of(indoors(survey).filter(has_wc).count() as i64)
}

pub(super) fn gross_area(survey: &Survey<'_>, _: usize, _: Question<'_>) -> Answer {
    Answer::of(*survey.gross_area.get_or_init(|| within_outside_walls(survey)))
}

fn within_outside_walls(survey: &Survey<'_>) -> i64 {
    let mut rooms: Vec<_> = lived_in(survey).map(|it| survey.room(it)).collect();
    rooms.sort_by_key(|room| room.level());
    let of_level = |rooms: &[&PlacedModule]| {
        let half = |_| THICKEST_PARTITION / 2.0;
        let joined = Region::combine(rooms.iter().map(|room| room.true_interior()), [])
            .outset(half)
            .inset(half);
        // A notch in the outside wall is no partition.
        joined
            .intersection(&Region::combine(rooms.iter().map(|room| room.true_outline()), []))
            .area()
    };
    whole(rooms.chunk_by(|a, b| a.level() == b.level()).map(of_level).sum())
}

pub(super) fn living_area(survey: &Survey<'_>, _: usize, _: Question<'_>) -> Answer {
    let Some(entry) = survey.access().entry_level else {
        return Answer::Unknown(Gap::Undrawn("entrance"));
    };
    let area = |room| if survey.room(room).level() == entry { floor_area(survey, room) } else { 0 };
    between(range(survey, &[Living, Kitchen], area))
}

fn habitable(survey: &Survey<'_>) -> [i64; 2] {
    range(survey, &[Living, Kitchen, Bedroom], |room| floor_area(survey, room))
}

pub(super) fn habitable_area(survey: &Survey<'_>, _: usize, _: Question<'_>) -> Answer {
    between(habitable(survey))
}

pub(super) fn habitable_share(survey: &Survey<'_>, _: usize, _: Question<'_>) -> Answer {
    let all: f64 = lived_in(survey).map(|room| floor_area(survey, room) as f64).sum();
    between(habitable(survey).map(|area| (100.0 * area as f64 / all.max(1.0) + 1e-9) as i64))
}

pub(super) fn storage_area(survey: &Survey<'_>, _: usize, _: Question<'_>) -> Answer {
    let is_store = |room| !survey.fixtures_in(room).any(|it| NOT_STORED.contains(&it.class()));
    let stores =
        range(survey, &[Service], |room| if is_store(room) { floor_area(survey, room) } else { 0 });
    let rooms = indoors(survey)
        .filter(|&it| survey.kind(it).is_some_and(|kind| kind != Service || !is_store(it)));
    let built_in = rooms.flat_map(|room| survey.fixtures_in(room));
    let built_in = built_in
        .filter(|it| matches!(it.class(), "robe" | "cupboard") && it.mount() == Mount::Floor);
    let built_in = whole(built_in.map(|fixture| fixture.footprint().area()).sum());
    between(stores.map(|area| area.saturating_add(built_in)))
}

pub(super) fn worktop_length(survey: &Survey<'_>, _: usize, _: Question<'_>) -> Answer {
    let is_of_kitchen = |fixture: &PlacedFixture| {
        FixtureClass::find(fixture.class()).and_then(FixtureClass::home) == Some(Kitchen)
    };
    let cooks = |&room: &usize| {
        survey.kind(room) == Some(Kitchen)
            || survey.fixtures_in(room).any(|it| matches!(it.class(), "cooktop" | "oven"))
    };
    let rooms = indoors(survey).filter(cooks);
    let units = rooms.flat_map(|room| survey.room(room).fixtures()).filter(|&&at| {
        is_of_kitchen(survey.fixture(at)) && survey.fixture(at).mount() == Mount::Floor
    });
    let length = |&at: &usize| {
        let unit = survey.fixture(at);
        if !is_rectangle(unit) {
            return unit.footprint().area() / least_width(unit).max(1.0);
        }
        let stances =
            survey.afford_zone(unit.module()).map(|()| survey.stances(at)).unwrap_or_default();
        let size = Pose::upright(unit).size();
        stances.iter().map(|it| it.pose.size().x).reduce(f64::min).unwrap_or(size.x.min(size.y))
    };
    match units.map(length).reduce(|a, b| a + b) {
        Some(length) => Answer::of(whole(length)),
        None => Answer::Unknown(Gap::Undrawn("bench")),
    }
}

pub(super) fn is_unfinished(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    let mut bindings = survey.room(room).bindings().iter();
    let is_said = bindings.any(|it| it.kind() == BindingKind::Role && it.value() == "unfinished");
    let is_lived_in = || {
        matches!(
            survey.kind(room),
            Some(ModuleType::Bedroom | ModuleType::Living | ModuleType::Kitchen)
        ) || survey.fixtures_in(room).any(|it| matches!(it.class(), "bed" | "cooktop" | "oven"))
    };
    Answer::of(is_said && !is_lived_in())
}

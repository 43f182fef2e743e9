//! The named measures of dwellings and rooms.

use crate::measure::reading::Answer;
use crate::measure::registry::{Kind, Measure, Scope};
use crate::measure::{closet, fit, room, route, steps};

/// In the order of `Category::ALL`.
const CATEGORIES: &[&str] =
    &["improved_liveability", "robust", "fully_accessible", "high_physical_support"];
/// In the order of `ModuleType::ALL`.
const TYPES: &[&str] = &["ENT", "CIR", "SAN", "BED", "LIV", "KIT", "SVC", "EXT"];

pub(super) const MEASURES: &[Measure] = &[
    Measure {
        signature: "floor_area",
        scope: Scope::Dwelling,
        kind: Kind::Area,
        summary: "The area of all its rooms indoors, from wall to wall.",
        statement: "{s} has a floor area of {v}",
        read: |survey, _, _| room::total_area(survey, room::floor_area),
    },
    Measure {
        signature: "clear_area",
        scope: Scope::Dwelling,
        kind: Kind::Area,
        summary: "The same, less fixtures.",
        statement: "{s} has {v} of clear floor",
        read: |survey, _, _| room::total_area(survey, room::clear_area),
    },
    Measure {
        signature: "storeys",
        scope: Scope::Dwelling,
        kind: Kind::Number,
        summary: "How many levels have a room.",
        statement: "the number of storeys in {s} is {v}",
        read: |survey, _, _| Answer::of(room::storeys(survey)),
    },
    Measure {
        signature: "entrances",
        scope: Scope::Dwelling,
        kind: Kind::Number,
        summary: "How many doors and passages lead in from outside.",
        statement: "the number of entrances to {s} is {v}",
        read: |survey, _, _| {
            Answer::of(survey.doorways().iter().filter(|d| d.is_entrance).count() as i64)
        },
    },
    Measure {
        signature: "level_transition",
        scope: Scope::Dwelling,
        kind: Kind::Flag,
        summary: "Whether it has several storeys or floor heights, or a stair, step, ramp or lift.",
        statement: "{s} has a change of level|{s} has no change of level",
        read: |survey, _, _| room::has_level_transition(survey),
    },
    Measure {
        signature: "category",
        scope: Scope::Dwelling,
        kind: Kind::Word(CATEGORIES),
        summary: "Its design category.",
        statement: "the category of {s} is {v}",
        read: |survey, _, _| room::category(survey.plan.category()),
    },
    Measure {
        signature: "floor_area",
        scope: Scope::Room,
        kind: Kind::Area,
        summary: "Its area from wall to wall.",
        statement: "{s} has a floor area of {v}",
        read: |survey, at, _| Answer::of(room::floor_area(survey, at)),
    },
    Measure {
        signature: "clear_area",
        scope: Scope::Room,
        kind: Kind::Area,
        summary: "The area of its free floor.",
        statement: "{s} has {v} of clear floor",
        read: |survey, at, _| Answer::of(room::clear_area(survey, at)),
    },
    Measure {
        signature: "room_width",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "The side of the largest square between its walls.",
        statement: "{s} is {v} wide",
        read: fit::room_width,
    },
    Measure {
        signature: "room_fits(w, h)",
        scope: Scope::Room,
        kind: Kind::Flag,
        summary: "Whether a rectangle fits between its walls, either way round.",
        statement: "{0} by {1} mm fits between the walls of {s}|{0} by {1} mm does not fit between the walls of {s}",
        read: fit::room_fits,
    },
    Measure {
        signature: "turning_diameter",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "The diameter of the largest circle on its free floor.",
        statement: "the largest free circle in {s} is {v} across",
        read: fit::turning_diameter,
    },
    Measure {
        signature: "open_turning_diameter",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "The same for a circle that is centred in it but may reach through a passage into the next room.",
        statement: "the largest free circle in {s} is {v} across",
        read: fit::open_turning_diameter,
    },
    Measure {
        signature: "free_square",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "The side of the largest square on its free floor.",
        statement: "the largest free square in {s} is {v} across",
        read: fit::free_square,
    },
    Measure {
        signature: "fits(w, h)",
        scope: Scope::Room,
        kind: Kind::Flag,
        summary: "Whether a rectangle fits on its free floor, either way round.",
        statement: "{0} by {1} mm fits on the free floor of {s}|{0} by {1} mm does not fit on the free floor of {s}",
        read: fit::fits,
    },
    Measure {
        signature: "fits_outside_swings(w, h)",
        scope: Scope::Room,
        kind: Kind::Flag,
        summary: "The same, clear of the swing of its doors.",
        statement: "{0} by {1} mm fits in {s} clear of its doors|{0} by {1} mm does not fit in {s} clear of its doors",
        read: fit::fits_outside_swings,
    },
    Measure {
        signature: "t_turn(size, width)",
        scope: Scope::Room,
        kind: Kind::Flag,
        summary: "Whether a T fits on its free floor, filling a square and with arms and stem of this width.",
        statement: "a {0} mm T-turn fits in {s}|a {0} mm T-turn does not fit in {s}",
        read: fit::t_turn,
    },
    Measure {
        signature: "route_width",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "The diameter of the largest disc that can travel to it from an entrance.",
        statement: "the route to {s} narrows to {v}",
        read: route::route_width,
    },
    Measure {
        signature: "corridor_width",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "The same between walls, stairs and wells, as if there were no other fixtures.",
        statement: "the corridor to {s} narrows to {v}",
        read: route::corridor_width,
    },
    Measure {
        signature: "pinch_length(full, least)",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "The longest stretch under the full width on the best route of the least width.",
        statement: "the route to {s} is under {0} mm wide for {v}",
        read: route::pinch_length,
    },
    Measure {
        signature: "window_route",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "The diameter of the largest disc that can travel from its door to a window.",
        statement: "the way from the door of {s} to its window narrows to {v}",
        read: route::window_route,
    },
    Measure {
        signature: "type",
        scope: Scope::Room,
        kind: Kind::Word(TYPES),
        summary: "Its module type.",
        statement: "the type of {s} is {v}",
        read: room::kind,
    },
    Measure {
        signature: "category",
        scope: Scope::Room,
        kind: Kind::Word(CATEGORIES),
        summary: "Its design category, or else the dwelling's.",
        statement: "the category of {s} is {v}",
        read: |survey, at, _| room::category(survey.room(at).category()),
    },
    Measure {
        signature: "level",
        scope: Scope::Room,
        kind: Kind::Number,
        summary: "The number of its level.",
        statement: "{s} is on level {v}",
        read: |survey, at, _| Answer::of(survey.room(at).level()),
    },
    Measure {
        signature: "height",
        scope: Scope::Room,
        kind: Kind::Length,
        summary: "Its ceiling height.",
        statement: "{s} is {v} high",
        read: |survey, at, _| Answer::given(survey.room(at).height(), "height"),
    },
    Measure {
        signature: "entry_level",
        scope: Scope::Room,
        kind: Kind::Flag,
        summary: "Whether it is on the level of the main entrance.",
        statement: "{s} is on the entry level|{s} is not on the entry level",
        read: room::entry_level,
    },
    Measure {
        signature: "step_free",
        scope: Scope::Room,
        kind: Kind::Flag,
        summary: "Whether some way to it from outside has no step, stair or steep ramp.",
        statement: "{s} can be reached without a step|{s} cannot be reached without a step",
        read: steps::step_free,
    },
    Measure {
        signature: "level_transition",
        scope: Scope::Room,
        kind: Kind::Flag,
        summary: "Whether a stair, step, ramp or lift is in it or leads to it.",
        statement: "{s} has a change of level|{s} has no change of level",
        read: room::level_transition,
    },
    Measure {
        signature: "through_bedroom",
        scope: Scope::Room,
        kind: Kind::Flag,
        summary: "Whether every way to it goes through a room that is known to be a bedroom.",
        statement: "the only way to {s} is through a bedroom|{s} can be reached without going through a bedroom",
        read: room::through_bedroom,
    },
    Measure {
        signature: "through_bathroom",
        scope: Scope::Room,
        kind: Kind::Flag,
        summary: "Whether every way to it goes through a bathroom.",
        statement: "the only way to {s} is through a bathroom|{s} can be reached without going through a bathroom",
        read: room::through_bathroom,
    },
    Measure {
        signature: "closet",
        scope: Scope::Room,
        kind: Kind::Flag,
        summary: "Whether all that it holds is reached from its one doorway, without going in.",
        statement: "{s} is a closet|{s} is not a closet",
        read: closet::closet,
    },
    Measure {
        signature: "sleeps",
        scope: Scope::Room,
        kind: Kind::Number,
        summary: "How many people its beds are for.",
        statement: "{s} sleeps {v}",
        read: room::sleeps,
    },
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Category, ModuleType};

    #[test]
    fn words_are_in_the_order_of_their_enums() {
        assert!(
            Category::ALL.iter().map(|category| category.word()).eq(CATEGORIES.iter().copied())
        );
        assert!(ModuleType::ALL.iter().map(|kind| kind.word()).eq(TYPES.iter().copied()));
    }
}

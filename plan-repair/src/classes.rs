//! What a builder knows of each class of fixture.

use planisyn::PlacedFixture;

use crate::costs::Job;

/// Part of the building, or not on its floor at all.
const STRUCTURE: [&str; 8] =
    ["stair", "step", "ramp", "lift", "path", "column", "ceiling", "hoist"];
const PLUMBED: [&str; 9] =
    ["wc", "basin", "shower", "bath", "bidet", "sink", "dishwasher", "washer", "tub"];
const FITTED: [&str; 7] = ["bench", "island", "cooktop", "oven", "pantry", "handrail", "grabrail"];
const AGAINST_A_WALL: [&str; 7] = ["bed", "robe", "cupboard", "shelf", "fridge", "dryer", "tv"];
const TALL: [&str; 6] = ["robe", "cupboard", "shelf", "fridge", "pantry", "shower"];

/// The classes that may be put in where a rule asks for one, each with its usual width and depth.
pub(crate) const STOCK: [(&str, [i64; 2]); 5] = [
    ("table", [800, 800]),
    ("basin", [500, 400]),
    ("bath", [1700, 700]),
    ("shower", [1000, 1000]),
    ("wc", [400, 650]),
];

/// The smaller size that a class is also made in, for where its usual one has no place.
pub(crate) fn compact(class: &str) -> Option<[i64; 2]> {
    (class == "bath").then_some([1500, 700])
}

/// The job of moving a fixture, if it can be moved.
pub(crate) fn moving(fixture: &PlacedFixture) -> Option<Job> {
    match fixture.class() {
        class if STRUCTURE.contains(&class) || !fixture.entangles().is_empty() => None,
        class if PLUMBED.contains(&class) => Some(Job::MovePlumbing),
        class if FITTED.contains(&class) => Some(Job::MoveUnit),
        _ => Some(Job::MoveFurniture),
    }
}

pub(crate) fn fitting(class: &str) -> Job {
    if PLUMBED.contains(&class) { Job::FitPlumbing } else { Job::AddFurniture }
}

/// The class whose place this one may take.
pub(crate) fn replaces(class: &str) -> Option<&'static str> {
    match class {
        "shower" => Some("bath"),
        "bath" => Some("shower"),
        _ => None,
    }
}

pub(crate) fn needs_a_wall(class: &str) -> bool {
    class != "island"
        && [&PLUMBED[..], &FITTED, &AGAINST_A_WALL].iter().any(|it| it.contains(&class))
}

/// Whether somebody has to get to its front.
pub(crate) fn is_used_from_the_front(class: &str) -> bool {
    needs_a_wall(class) && class != "bed" || matches!(class, "sofa" | "desk")
}

pub(crate) fn has_a_front(class: &str) -> bool {
    !matches!(class, "table" | "rug" | "furniture" | "bedside")
}

/// Whether it would cover a window.
pub(crate) fn is_tall(class: &str) -> bool {
    TALL.contains(&class)
}

/// Whether one of these goes wherever its host does, if it stands by it.
pub(crate) fn attends(class: &str, host: &str) -> bool {
    matches!((class, host), ("bedside", "bed") | ("chair", "table" | "desk"))
}

/// Whether one of these that shares its place with a host is built into it.
pub(crate) fn is_set_into(class: &str, host: &str) -> bool {
    matches!(class, "sink" | "cooktop" | "oven" | "dishwasher" | "basin" | "tub")
        && matches!(host, "bench" | "island")
}

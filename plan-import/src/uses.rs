//! What the things in a room say that it is for.

use planisyn::ModuleType::{self, Bedroom, Kitchen, Living, Sanitary, Service};

use crate::{Object, Options};

/// The classes that tell most come first: a bedsit has a sofa too, and a bathroom a washer.
const TELLING: [(&str, ModuleType); 13] = [
    ("bed", Bedroom),
    ("wc", Sanitary),
    ("shower", Sanitary),
    ("bath", Sanitary),
    ("urinal", Sanitary),
    ("cooktop", Kitchen),
    ("oven", Kitchen),
    ("fridge", Kitchen),
    ("island", Kitchen),
    ("sofa", Living),
    ("basin", Sanitary),
    ("washer", Service),
    ("dryer", Service),
];
const KITCHEN_RUN: [&str; 7] =
    ["bench", "island", "sink", "cooktop", "oven", "fridge", "dishwasher"];

/// The use that an object speaks for, and its rank: the least tells most.
pub(crate) fn told_by(object: &Object, options: &Options) -> Option<(usize, ModuleType)> {
    let is_of_kitchen = || {
        let mut names = object.label.iter().chain([&object.subject.name]);
        names.any(|name| options.room_types.classify(name) == Some(Kitchen))
    };
    // A bench may be a vanity or a workbench, unless its name says otherwise.
    let class =
        if is_in_kitchen_run(object) && is_of_kitchen() { "cooktop" } else { &object.class };
    TELLING.iter().position(|row| row.0 == class).map(|rank| (rank, TELLING[rank].1))
}

/// The use of a room with these objects in it.
pub(crate) fn told_by_all<'a>(
    objects: impl Iterator<Item = &'a Object> + Clone,
    options: &Options,
) -> Option<ModuleType> {
    let has = |class: &str| objects.clone().any(|object| object.class == class);
    let told = objects.clone().filter_map(|it| told_by(it, options)).min_by_key(|it| it.0);
    told.map(|it| it.1).or_else(|| (has("bench") && has("sink")).then_some(Kitchen))
}

pub(crate) fn is_in_kitchen_run(object: &Object) -> bool {
    KITCHEN_RUN.contains(&object.class.as_str())
}

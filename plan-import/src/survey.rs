//! What only the file can tell of the rooms that the walls gave.

use std::collections::BTreeMap;

use planisyn::geometry::Region;

use crate::{Object, Parts, Space};

/// What is built under and over a room that was found from its walls.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Surveyed {
    /// The height of its floor, if that is not the storey's.
    pub floor: Option<i64>,
    /// As for [`Space::on_built_floor`].
    pub is_on_built_floor: bool,
    /// Its steps and low ceilings.
    pub objects: Vec<Object>,
}

pub(crate) fn apply(parts: &mut Parts, survey: impl Fn(&[&Region], i64) -> Vec<Surveyed>) {
    let mut storeys: BTreeMap<i64, Vec<&mut Space>> = BTreeMap::new();
    for space in parts.spaces.iter_mut().filter(|space| space.is_found) {
        storeys.entry(space.floor).or_default().push(space);
    }
    for (elevation, spaces) in storeys {
        let surveyed = survey(&spaces.iter().map(|it| &it.region).collect::<Vec<_>>(), elevation);
        for (space, surveyed) in spaces.into_iter().zip(surveyed) {
            space.floor = surveyed.floor.unwrap_or(elevation);
            (space.top, space.is_on_built_floor) = (space.floor, surveyed.is_on_built_floor);
            parts.objects.extend(surveyed.objects);
        }
    }
}

//! The rooms of a storey, drawn or found, as what furniture stands on.

use plan_import::plane::{Index, is_thicker};
use planisyn::geometry::{Bounds, Region, Xy};

/// What reaches no further than this into a room, in millimetres, is in its wall.
const GRAZE: f64 = 5.0;

pub(crate) struct Floor {
    pub(crate) region: Region,
    pub(crate) height: f64,
}

pub(crate) struct Floors {
    all: Vec<Floor>,
    index: Index,
}

impl Floors {
    /// Each room has the height of its floor.
    pub(crate) fn new(rooms: Vec<(Region, f64)>) -> Self {
        let all: Vec<Floor> =
            rooms.into_iter().map(|(region, height)| Floor { region, height }).collect();
        Self { index: Index::new(all.iter().map(|floor| (0, floor.region.bounds()))), all }
    }

    pub(crate) fn area(&self) -> f64 {
        self.all.iter().map(|floor| floor.region.area()).sum()
    }

    /// Each room that a footprint is in, with the part that is.
    pub(crate) fn parts<'a>(
        &'a self,
        footprint: &'a Region,
    ) -> impl Iterator<Item = (&'a Floor, Region)> {
        let near = self.index.near(0, footprint.bounds()).into_iter().map(|at| &self.all[at]);
        let parts = near.map(|floor| (floor, floor.region.intersection(footprint)));
        parts.filter(|(_, part)| is_thicker(part, GRAZE))
    }

    pub(crate) fn contain(&self, point: Xy) -> bool {
        let mut near = self.index.near(0, Bounds::between(point, point)).into_iter();
        near.any(|at| self.all[at].region.contains(point))
    }

    /// The room that has most of a footprint, if any has some.
    pub(crate) fn room_of(&self, footprint: &Region) -> Option<usize> {
        let near = self.index.near(0, footprint.bounds()).into_iter();
        let parts = near.map(|at| (at, self.all[at].region.intersection(footprint)));
        let (at, part) = parts.max_by(|a, b| a.1.area().total_cmp(&b.1.area()))?;
        is_thicker(&part, GRAZE).then_some(at)
    }

    /// The height of that room's floor.
    pub(crate) fn under(&self, footprint: &Region) -> Option<f64> {
        self.room_of(footprint).map(|at| self.all[at].height)
    }
}

//! The rooms of a storey, drawn or found, as what furniture stands on.

use plan_import::plane::{Index, is_thicker};
use planisyn::geometry::{Bounds, Region, Xy};

use crate::rooms::Patch;

/// What reaches no further than this into a room, in millimetres, is in its wall.
const GRAZE: f64 = 5.0;

pub(crate) struct Floor {
    pub(crate) region: Region,
    pub(crate) height: f64,
    pub(crate) is_drawn: bool,
}

pub(crate) struct Floors {
    pub(crate) all: Vec<Floor>,
    index: Index,
}

impl Floors {
    /// A room that is not one of the `patches` has its floor at the `usual` height.
    pub(crate) fn new(rooms: Vec<Region>, patches: &[Patch], usual: f64) -> Self {
        let drawn = Index::new(patches.iter().map(|patch| (0, patch.region.bounds())));
        let floor = |region: Region| {
            let mut near = drawn.near(0, region.bounds()).into_iter().map(|at| &patches[at]);
            let patch =
                near.find(|it| 2.0 * it.region.intersection(&region).area() > region.area());
            Floor {
                height: patch.map_or(usual, |patch| patch.floor),
                is_drawn: patch.is_some(),
                region,
            }
        };
        let all: Vec<Floor> = rooms.into_iter().map(floor).collect();
        Self { index: Index::new(all.iter().map(|floor| (0, floor.region.bounds()))), all }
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

    /// The height of the floor that has most of a footprint, if any has some.
    pub(crate) fn under(&self, footprint: &Region) -> Option<f64> {
        let most = self.parts(footprint).max_by(|a, b| a.1.area().total_cmp(&b.1.area()));
        most.map(|(floor, _)| floor.height)
    }
}

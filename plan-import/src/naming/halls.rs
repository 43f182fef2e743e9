//! Tells halls and stairwells that have no name by their shape and by the ways that meet in them.

use planisyn::geometry::{Bounds, Region, Xy};

use crate::floors::SUNK;
use crate::layer::Layer;
use crate::plane::{Index, Locator, is_thicker};
use crate::{Object, Opening};

/// A hall is nowhere wider than this, in millimetres.
const WIDEST: f64 = 2400.0;
/// And this many doors, doorways and stairs meet in it.
const FEWEST_WAYS: usize = 3;
/// A stairwell is no more than this many times the size of its stairs.
const ROOMIEST_WELL: f64 = 3.0;
/// A stair is a way out of a room that it comes this near to, in millimetres.
const NEAR_STAIR: f64 = 300.0;
/// What may stand in a hall.
const PASSED_BY: [&str; 9] = [
    "cupboard",
    "robe",
    "shelf",
    "column",
    "rug",
    "ceiling",
    "handrail",
    "chair",
    Object::FURNITURE,
];

pub(super) struct Halls<'a> {
    /// A place before each side of each door and doorway.
    thresholds: Vec<Xy>,
    threshold_index: Index,
    /// Those that start or end on the floor.
    stairs: Vec<&'a Region>,
    stair_index: Index,
}

impl<'a> Halls<'a> {
    /// The `doorways` that were found, and the `objects`, are those of every floor.
    pub(super) fn new(layer: &Layer, doorways: &[Opening], objects: &'a [Object]) -> Self {
        let floor = layer.floor.elevation;
        let openings = doorways.iter().filter(|it| it.bottom == floor);
        let ways =
            openings.chain(layer.openings.iter().copied()).filter(|it| it.is_way_from(floor));
        let thresholds: Vec<Xy> = ways.flat_map(Opening::approaches).collect();
        let serves = |it: &&Object| (it.bottom - SUNK..=it.top + SUNK).contains(&floor);
        let stairs = objects.iter().filter(|it| it.treads.is_some()).filter(serves);
        let stairs: Vec<&Region> = stairs.map(|stair| &stair.footprint).collect();
        Self {
            threshold_index: Index::new(thresholds.iter().map(|&at| (0, Bounds::between(at, at)))),
            thresholds,
            stair_index: Index::new(stairs.iter().map(|it| (0, it.bounds().grown(NEAR_STAIR)))),
            stairs,
        }
    }

    /// What to call a room with these objects in it, if it is only for passing through.
    pub(super) fn noun(&self, floor: &Region, objects: &[&Object]) -> Option<&'static str> {
        let near = self.stair_index.near(0, floor.bounds());
        let stairs = || near.iter().map(|&at| self.stairs[at]);
        if ROOMIEST_WELL * Region::combine(stairs(), []).intersection(floor).area() > floor.area() {
            return Some("stairs");
        }
        let locator = Locator::new(floor);
        let doors = self.threshold_index.near(0, floor.bounds()).into_iter();
        let ways = doors.filter(|&at| locator.contains(self.thresholds[at])).count()
            + stairs()
                .filter(|it| !it.outset(|_| NEAR_STAIR).intersection(floor).is_empty())
                .count();
        let is_bare =
            objects.iter().all(|it| it.treads.is_some() || PASSED_BY.contains(&it.class.as_str()));
        (ways >= FEWEST_WAYS && is_bare && !is_thicker(&Region::combine([floor], stairs()), WIDEST))
            .then_some("hall")
    }
}

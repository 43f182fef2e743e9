//! What is built under and over each room, whether a space outlines it or its walls do.

use plan_import::{Object, StatedFixture, Surveyed};
use planisyn::geometry::Region;

use super::ceilings::Ceilings;
use super::floors::Floors;
use super::frame::Source;
use super::solid::Solid;

/// A space is on a storey if its floor is within this of that height, in millimetres.
const SAME_STOREY: i64 = 1500;

/// Where a room stands.
#[derive(Clone, Copy)]
pub(super) struct Footing {
    /// The height of its floor.
    pub(super) floor: i64,
    /// That of the slab or covering under it, which is less by any finishes that the model omits.
    pub(super) built: Option<i64>,
}

pub(super) struct Survey<'a> {
    floors: &'a Floors,
    ceilings: Ceilings,
    /// Those of the spaces, from the lowest.
    drawn: Vec<Footing>,
}

impl<'a> Survey<'a> {
    pub(super) fn new(source: &Source, floors: &'a Floors) -> Self {
        Self { floors, ceilings: Ceilings::new(source), drawn: Vec::new() }
    }

    /// Has the rooms that are found later stand as these spaces do.
    pub(super) fn follow(&mut self, mut drawn: Vec<Footing>) {
        drawn.sort_by_key(|footing| footing.floor);
        self.drawn = drawn;
    }

    /// The steps and low ceilings of a room, with the body of its space if it has one.
    pub(super) fn objects(
        &self,
        room: &Region,
        Footing { floor, built }: Footing,
        space: Option<&Solid>,
    ) -> Vec<Object> {
        let step = |(footprint, rise): (Region, i64)| {
            let mut stated = StatedFixture::default();
            stated.rise = Some(rise);
            Object::new("step", footprint).with_heights(floor, floor).with_stated(stated)
        };
        let steps = built.map(|built| self.floors.steps(room, built)).unwrap_or_default();
        steps.into_iter().map(step).chain(self.ceilings.of(room, floor, space)).collect()
    }

    /// For the rooms that the walls add to the storey at a height.
    pub(super) fn found(&self, rooms: &[&Region], elevation: i64) -> Vec<Surveyed> {
        let from = self.drawn.partition_point(|it| it.floor < elevation - SAME_STOREY);
        let to = self.drawn.partition_point(|it| it.floor < elevation + SAME_STOREY);
        let usual = self.drawn[from..to].get((to - from) / 2);
        let near = usual.map_or(elevation, |it| it.floor);
        let built: Vec<Option<i64>> = rooms.iter().map(|it| self.floors.under(it, near)).collect();
        let least_gap = built.iter().flatten().map(|built| (near - built).max(0)).min();
        let finishes = usual.and_then(|it| Some(it.floor - it.built?)).or(least_gap).unwrap_or(0);
        let surveyed = |(room, built): (&&Region, Option<i64>)| {
            let floor = built.map_or(near, |built| built + finishes);
            let mut surveyed = Surveyed::default();
            (surveyed.floor, surveyed.is_on_built_floor) = (Some(floor), built.is_some());
            surveyed.objects = self.objects(room, Footing { floor, built }, None);
            surveyed
        };
        rooms.iter().zip(built).map(surveyed).collect()
    }
}

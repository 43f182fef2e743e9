//! From the world back to the frame that a declaration is written in.

use planisyn::geometry::{Region, Xy};
use planisyn::world::{Point, Side, Symmetry};
use planisyn::{Dwelling, Module};

use crate::shape::xy;

/// Where the east and the north of a declaration point in the world.
#[derive(Clone, Copy)]
pub(super) struct Axes([Xy; 2]);

impl Axes {
    fn new(symmetry: Symmetry, turn: f64) -> Self {
        Self([Point::new(1, 0), Point::new(0, 1)].map(|axis| xy(symmetry.apply(axis)).turned(turn)))
    }

    pub(super) fn of_dwelling(dwelling: &Dwelling) -> Self {
        Self::new(dwelling.transform(), dwelling.turn())
    }

    pub(super) fn of_room(dwelling: &Dwelling, room: &Module) -> Self {
        let Self([east, north]) = Self::of_dwelling(dwelling);
        Self(Self::new(room.transform(), room.turn()).0.map(|axis| east * axis.x + north * axis.y))
    }

    pub(super) fn local(self, world: Xy) -> Xy {
        Xy::new(world.dot(self.0[0]), world.dot(self.0[1]))
    }

    /// What takes a point to the frame in which `outline` has its box at the origin.
    pub(super) fn within(self, outline: &Region) -> impl Fn(Xy) -> Xy + Copy + use<> {
        let corner = outline.map(|it| self.local(it)).bounds().min;
        move |world| self.local(world) - corner
    }
}

pub(super) fn nearest_side(way: Xy) -> Side {
    let along = |side: &Side| xy(side.outward()).dot(way);
    Side::ALL.into_iter().max_by(|a, b| along(a).total_cmp(&along(b))).unwrap_or(Side::North)
}

pub(super) fn letter(side: Side) -> &'static str {
    match side {
        Side::North => "N",
        Side::East => "E",
        Side::South => "S",
        Side::West => "W",
    }
}

//! A straight stretch of wall with the same rooms beside it all along.

use planisyn::world::Side;

use crate::geometry::{self, NEAR_MISS, Stretch};
use crate::{Length, Point};

/// A room that a wall bounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Face {
    pub(crate) room: u32,
    /// Whether the room is on the left, going from the wall's start to its end.
    pub(crate) on_left: bool,
}

/// A straight stretch of wall. It ends where a room turns a corner or the neighbour changes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wall {
    pub(crate) start: Point,
    pub(crate) end: Point,
    pub(crate) thickness: i64,
    pub(crate) on_footprint: bool,
    /// Whether the sides of its two rooms only nearly meet.
    pub(crate) is_welded: bool,
    pub(crate) first: Face,
    pub(crate) second: Option<Face>,
}

impl Wall {
    /// The west end of its centre line, or the south end if it runs due north.
    pub fn start(&self) -> Point {
        self.start
    }

    /// The other end of its centre line.
    pub fn end(&self) -> Point {
        self.end
    }

    /// Its length, to the nearest nanometre if it slopes.
    pub fn length(&self) -> Length {
        let run = self.end - self.start;
        if !self.slopes() {
            return Length(run.x + run.y);
        }
        // Twice the root, halved upwards, is the root to the nearest whole number.
        let squared = i128::from(run.x).pow(2) + i128::from(run.y).pow(2);
        Length((((4 * squared).isqrt() + 1) / 2) as i64)
    }

    /// Its thickness, half on each side of the centre line.
    pub fn thickness(&self) -> Length {
        Length(self.thickness)
    }

    /// Whether it runs along the footprint, at least in part.
    pub fn is_exterior(&self) -> bool {
        self.on_footprint
    }

    /// The one or two rooms that it bounds, as indices into [`Plan::rooms`](crate::Plan::rooms).
    pub fn rooms(&self) -> impl Iterator<Item = usize> + use<> {
        self.faces().map(|face| face.room as usize)
    }

    /// The room on the left, going from its start to its end.
    pub fn left_room(&self) -> Option<usize> {
        self.faces().find(|face| face.on_left).map(|face| face.room as usize)
    }

    /// The room on the right, going from its start to its end.
    pub fn right_room(&self) -> Option<usize> {
        self.faces().find(|face| !face.on_left).map(|face| face.room as usize)
    }

    /// The way that it faces as seen from inside `room`, to the nearest point of the compass.
    /// `None` if it does not bound that room.
    pub fn side_of(&self, room: usize) -> Option<Side> {
        self.faces().find(|face| face.room as usize == room).map(|face| self.side(face))
    }

    pub(crate) fn side(&self, face: Face) -> Side {
        let run = self.end - self.start;
        let to_the_right = match run.y {
            rise if rise > run.x => Side::East,
            rise if -rise > run.x => Side::West,
            _ => Side::South,
        };
        if face.on_left { to_the_right } else { to_the_right.opposite() }
    }

    pub(crate) fn faces(&self) -> impl Iterator<Item = Face> + use<> {
        std::iter::once(self.first).chain(self.second)
    }

    pub(crate) fn slopes(&self) -> bool {
        geometry::slopes(self.stretch())
    }

    /// Whether it is so short that rounding a sloping room's corner may have made it.
    pub(crate) fn is_crumb(&self) -> bool {
        self.length().0 <= 2 * NEAR_MISS
    }

    pub(crate) fn stretch(&self) -> Stretch {
        (self.start, self.end)
    }

    /// The point of its line that is `distance` from its start.
    pub(crate) fn point_at(&self, distance: i64) -> Point {
        self.start + (self.end - self.start).scaled(distance, self.length().0)
    }
}

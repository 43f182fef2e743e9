//! The witness of a measure: what to draw to show why it has its value.

use super::Circle;
use crate::geometry::{Edge, Region};
use crate::world::{Point, Rect, Segment};

/// One shape on one level, in world millimetres.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub(crate) level: i64,
    pub(crate) shape: Shape,
}

impl Mark {
    /// The level that it is on.
    pub fn level(&self) -> i64 {
        self.level
    }

    /// What to draw.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }
}

/// What a [`Mark`] shows. Whatever lies along the axes has one of the first seven forms.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// The largest circle that fits.
    Circle(Circle),
    /// A rectangle that fits, or the nearest to it that does.
    Rectangle(Rect),
    /// The space in front of a door or a fixture.
    #[non_exhaustive]
    Clearance {
        /// The side that stands against it, facing away from it.
        base: Segment,
        /// As much of the required space as is free. It may be empty.
        clear: Rect,
        /// The space that is required.
        required: Rect,
    },
    /// The way that a disc takes from an entrance.
    #[non_exhaustive]
    Route {
        /// The line that its centre follows.
        points: Vec<Point>,
        /// Its diameter.
        width: i64,
    },
    /// Where a route is narrowest: from one obstacle across to the other.
    #[non_exhaustive]
    Pinch {
        /// A point on one side.
        from: Point,
        /// The nearest point on the other.
        to: Point,
    },
    /// A doorway from jamb to jamb, on the centre line of its wall.
    Doorway(Segment),
    /// The box round a fixture.
    Footprint(Rect),
    /// As [`Shape::Clearance`], at any angle.
    #[non_exhaustive]
    Zone {
        /// The side that stands against the door or the fixture. The space lies to its left.
        base: Edge,
        /// How deep the free part of the required space is.
        clear: i64,
        /// How deep it must be, if a depth is required.
        required: Option<i64>,
    },
    /// As [`Shape::Rectangle`], at any angle.
    Area(Region),
    /// As [`Shape::Footprint`], at any angle.
    Outline(Region),
    /// As [`Shape::Doorway`], at any angle.
    Opening(Edge),
}

//! Exact plane geometry. Inside the crate, the grid's points and rectangles hold nanometres.

mod boxes;
mod outline;
mod overlay;
mod simple;

pub(crate) use boxes::Boxes;
pub use outline::Outline;
pub(crate) use overlay::{Patch, common, outside};
use planisyn::world::{self, Rect, Side};
pub(crate) use simple::{Flaw, flaw};

use crate::Length;

/// A point of a plan. X runs east and Y north.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Point(pub(crate) world::Point);

impl Point {
    /// How far east it is.
    pub const fn x(self) -> Length {
        Length(self.0.x)
    }

    /// How far north it is.
    pub const fn y(self) -> Length {
        Length(self.0.y)
    }

    /// X and Y in millimetres.
    pub fn millimetres(self) -> [f64; 2] {
        [self.x().millimetres(), self.y().millimetres()]
    }
}

/// Positive if `point` is on the left of the line from `from` to `to`, and zero if it is on it.
pub(crate) fn turn(from: world::Point, to: world::Point, point: world::Point) -> i128 {
    cross(to - from, point - from)
}

pub(crate) fn cross(a: world::Point, b: world::Point) -> i128 {
    i128::from(a.x) * i128::from(b.y) - i128::from(a.y) * i128::from(b.x)
}

/// The coordinate of one side of a rectangle.
pub(crate) fn line_of(rect: Rect, side: Side) -> i64 {
    rect.side(side).line()
}

/// The smallest rectangle around some points.
pub(crate) fn bounds_of(points: impl IntoIterator<Item = world::Point>) -> Option<Rect> {
    let corners =
        points.into_iter().map(|point| (point, point)).reduce(|(min, max), (point, _)| {
            let min = world::Point::new(min.x.min(point.x), min.y.min(point.y));
            (min, world::Point::new(max.x.max(point.x), max.y.max(point.y)))
        });
    corners.map(|(min, max)| Rect::between(min, max))
}

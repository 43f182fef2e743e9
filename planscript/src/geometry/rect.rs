//! A rectangle in nanometres, which reach further than the rectangles of the cell grid do.

use planisyn::world::Side;

use super::Point;
use crate::Area;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Rect {
    min: Point,
    max: Point,
}

impl Rect {
    pub(crate) fn between(a: Point, b: Point) -> Self {
        Self { min: a, max: a }.hull(Self { min: b, max: b })
    }

    /// The smallest one around some points.
    pub(crate) fn around(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points.into_iter().map(|point| Self { min: point, max: point }).reduce(Self::hull)
    }

    pub(crate) fn min(self) -> Point {
        self.min
    }

    pub(crate) fn max(self) -> Point {
        self.max
    }

    pub(crate) fn size(self) -> Point {
        self.max - self.min
    }

    /// The coordinate of one side.
    pub(crate) fn line(self, side: Side) -> i64 {
        match side {
            Side::West => self.min.x,
            Side::South => self.min.y,
            Side::East => self.max.x,
            Side::North => self.max.y,
        }
    }

    pub(crate) fn area(self) -> Area {
        Area { doubled: 2 * i128::from(self.size().x) * i128::from(self.size().y) }
    }

    pub(crate) fn is_empty(self) -> bool {
        self.min.x == self.max.x || self.min.y == self.max.y
    }

    pub(crate) fn covers(self, other: Self) -> bool {
        self.hull(other) == self
    }

    pub(crate) fn hull(self, other: Self) -> Self {
        let min = Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y));
        Self { min, max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)) }
    }

    /// The corners of what both cover. Along an axis where they are apart, these come back to front
    /// and mark the gap.
    pub(crate) fn inner_corners(self, other: Self) -> (Point, Point) {
        let low = Point::new(self.min.x.max(other.min.x), self.min.y.max(other.min.y));
        (low, Point::new(self.max.x.min(other.max.x), self.max.y.min(other.max.y)))
    }

    /// What both cover, unless it has no area.
    pub(crate) fn intersection(self, other: Self) -> Option<Self> {
        let (min, max) = self.inner_corners(other);
        (min.x < max.x && min.y < max.y).then_some(Self { min, max })
    }

    pub(crate) fn grown(self, margin: i64) -> Self {
        let step = Point::new(margin, margin);
        Self { min: self.min - step, max: self.max + step }
    }

    pub(crate) fn translated(self, offset: Point) -> Self {
        Self { min: self.min + offset, max: self.max + offset }
    }
}

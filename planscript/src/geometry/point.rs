//! A point, or the step from one point to another.

use std::ops::{Add, Sub};

use planisyn::geometry::Xy;
use planisyn::world::Axis;

use crate::Length;

/// A point of a plan. X runs east and Y north.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point {
    pub(crate) x: i64,
    pub(crate) y: i64,
}

impl Point {
    pub(crate) const ORIGIN: Self = Self::new(0, 0);

    /// How far east it is.
    pub const fn x(self) -> Length {
        Length(self.x)
    }

    /// How far north it is.
    pub const fn y(self) -> Length {
        Length(self.y)
    }

    /// X and Y in millimetres.
    pub fn millimetres(self) -> [f64; 2] {
        [self.x().millimetres(), self.y().millimetres()]
    }

    pub(crate) const fn new(x: i64, y: i64) -> Self {
        Self { x, y }
    }

    /// In millimetres.
    pub(crate) fn xy(self) -> Xy {
        self.millimetres().into()
    }

    pub(crate) fn along(self, axis: Axis) -> i64 {
        if axis == Axis::X { self.x } else { self.y }
    }

    pub(crate) fn with(self, axis: Axis, coordinate: i64) -> Self {
        if axis == Axis::X {
            Self { x: coordinate, ..self }
        } else {
            Self { y: coordinate, ..self }
        }
    }

    /// This step times `part / whole`.
    pub(crate) fn scaled(self, part: i64, whole: i64) -> Self {
        let scale = |step: i64| (i128::from(step) * i128::from(part) / i128::from(whole)) as i64;
        Self::new(scale(self.x), scale(self.y))
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, step: Self) -> Self {
        Self::new(self.x.saturating_add(step.x), self.y.saturating_add(step.y))
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x.saturating_sub(other.x), self.y.saturating_sub(other.y))
    }
}

pub(crate) fn cross(a: Point, b: Point) -> i128 {
    i128::from(a.x) * i128::from(b.y) - i128::from(a.y) * i128::from(b.x)
}

/// Positive if `point` is on the left of the line from `from` to `to`, and zero if it is on it.
pub(crate) fn turn(from: Point, to: Point, point: Point) -> i128 {
    cross(to - from, point - from)
}

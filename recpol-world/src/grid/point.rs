use std::fmt;
use std::ops::{Add, Neg, Sub};

use serde::{Deserialize, Serialize};

use super::Axis;

/// A crossing of grid lines, the cell above and to the right of it, or an offset.
///
/// Text counts cells from 1 and has no row or column 0. [`Point::from_index`] and [`Point::index`]
/// convert, and a point displays as its cell's index.
///
/// ```
/// use recpol_world::Point;
///
/// assert_eq!(Point::from_index(1, -1), Some(Point::new(0, -1)));
/// assert_eq!(Point::new(4, 0).to_string(), "5,1");
/// ```
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct Point {
    /// Cells to the east of the origin.
    pub x: i64,
    /// Cells to the north of the origin.
    pub y: i64,
}

impl Point {
    /// The origin, whose cell is `1,1` in text.
    pub const ORIGIN: Self = Self::new(0, 0);

    /// The point at `x`, `y`.
    pub const fn new(x: i64, y: i64) -> Self {
        Self { x, y }
    }

    /// The cell that text calls `x,y`. There is none if either is 0.
    pub fn from_index(x: i64, y: i64) -> Option<Self> {
        let contiguous = |index: i64| (index != 0).then(|| index - i64::from(index > 0));
        Some(Self::new(contiguous(x)?, contiguous(y)?))
    }

    /// What text calls this cell.
    pub fn index(self) -> [i64; 2] {
        [self.x, self.y].map(|coordinate| coordinate.saturating_add(i64::from(coordinate >= 0)))
    }

    /// The coordinate on one axis.
    pub const fn along(self, axis: Axis) -> i64 {
        match axis {
            Axis::X => self.x,
            Axis::Y => self.y,
        }
    }

    /// This point with the coordinate on one axis replaced.
    #[must_use]
    pub const fn with(self, axis: Axis, coordinate: i64) -> Self {
        match axis {
            Axis::X => Self::new(coordinate, self.y),
            Axis::Y => Self::new(self.x, coordinate),
        }
    }
}

impl Add for Point {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.x.saturating_add(other.x), self.y.saturating_add(other.y))
    }
}

impl Sub for Point {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x.saturating_sub(other.x), self.y.saturating_sub(other.y))
    }
}

impl Neg for Point {
    type Output = Self;

    fn neg(self) -> Self {
        Self::ORIGIN - self
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y] = self.index();
        write!(f, "{x},{y}")
    }
}

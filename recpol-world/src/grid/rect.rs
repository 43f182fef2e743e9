use std::fmt;

use serde::Serialize;

use super::{Axis, Point, Segment, Side, Symmetry, on_grid};

/// The cells between two pairs of grid lines. It holds `min` but not `max`, and may be empty.
///
/// It displays as the inclusive range of cell indices that text uses.
///
/// ```
/// use recpol_world::Rect;
///
/// let rect = Rect::new(-2, 0, 1, 2);
/// assert_eq!((rect.width(), rect.area()), (3, 6));
/// assert_eq!(rect.to_string(), "-2,1 : 1,2");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize)]
pub struct Rect {
    min: Point,
    max: Point,
}

impl Rect {
    /// The rectangle between the lines `x0` and `x1`, and `y0` and `y1`, each pair in any order.
    #[inline]
    pub fn new(x0: i64, y0: i64, x1: i64, y1: i64) -> Self {
        Self {
            min: Point::new(on_grid(x0.min(x1)), on_grid(y0.min(y1))),
            max: Point::new(on_grid(x0.max(x1)), on_grid(y0.max(y1))),
        }
    }

    /// The rectangle between two opposite corners.
    #[inline]
    pub fn between(a: Point, b: Point) -> Self {
        Self::new(a.x, a.y, b.x, b.y)
    }

    /// A rectangle of this size with its bottom-left at the origin. A negative length counts as 0.
    #[inline]
    pub fn sized(width: i64, height: i64) -> Self {
        Self::new(0, 0, width.max(0), height.max(0))
    }

    /// One cell.
    #[inline]
    pub fn cell(cell: Point) -> Self {
        Self::between(cell, cell + Point::new(1, 1))
    }

    /// The bottom-left corner.
    pub const fn min(self) -> Point {
        self.min
    }

    /// The top-right corner.
    pub const fn max(self) -> Point {
        self.max
    }

    /// The length along x.
    pub const fn width(self) -> i64 {
        self.max.x - self.min.x
    }

    /// The length along y.
    pub const fn height(self) -> i64 {
        self.max.y - self.min.y
    }

    /// The width and the height.
    pub const fn size(self) -> Point {
        Point::new(self.width(), self.height())
    }

    /// How many cells it holds, saturating.
    pub const fn area(self) -> u64 {
        self.width().unsigned_abs().saturating_mul(self.height().unsigned_abs())
    }

    /// Whether it holds no cell.
    pub const fn is_empty(self) -> bool {
        self.width() == 0 || self.height() == 0
    }

    /// Whether it holds this cell.
    #[inline]
    pub fn contains(self, cell: Point) -> bool {
        (self.min.x..self.max.x).contains(&cell.x) && (self.min.y..self.max.y).contains(&cell.y)
    }

    /// Whether `other` lies within it.
    #[inline]
    pub fn covers(self, other: Self) -> bool {
        self.hull(other) == self
    }

    /// Whether they share a cell. Touching is not overlapping.
    #[inline]
    pub fn overlaps(self, other: Self) -> bool {
        // Without branches, since this is the inner loop of every spatial join.
        (self.min.x.max(other.min.x) < self.max.x.min(other.max.x))
            & (self.min.y.max(other.min.y) < self.max.y.min(other.max.y))
    }

    /// The cells that they share, if any.
    #[inline]
    pub fn intersection(self, other: Self) -> Option<Self> {
        let min = Point::new(self.min.x.max(other.min.x), self.min.y.max(other.min.y));
        let max = Point::new(self.max.x.min(other.max.x), self.max.y.min(other.max.y));
        (min.x < max.x && min.y < max.y).then_some(Self { min, max })
    }

    /// The smallest rectangle that covers both.
    #[inline]
    #[must_use]
    pub fn hull(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    /// Moved by an offset.
    #[inline]
    #[must_use]
    pub fn translated(self, offset: Point) -> Self {
        Self::between(self.min + offset, self.max + offset)
    }

    /// Turned or mirrored about the origin.
    #[inline]
    #[must_use]
    pub fn transformed(self, symmetry: Symmetry) -> Self {
        Self::between(symmetry.apply(self.min), symmetry.apply(self.max))
    }

    /// One of its four sides.
    #[inline]
    pub fn side(self, side: Side) -> Segment {
        let corner = if matches!(side, Side::West | Side::South) { self.min } else { self.max };
        let along: Axis = side.runs_along();
        Segment::new(
            side,
            corner.along(along.other()),
            self.min.along(along),
            self.max.along(along),
        )
    }

    /// Its first and last cell as text counts them: `[x1, y1, x2, y2]`.
    pub fn indices(self) -> [i64; 4] {
        let ([x1, y1], [x2, y2]) = (self.min.index(), (self.max - Point::new(1, 1)).index());
        [x1, y1, x2, y2]
    }
}

impl fmt::Display for Rect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x1, y1, x2, y2] = self.indices();
        write!(f, "{x1},{y1} : {x2},{y2}")
    }
}

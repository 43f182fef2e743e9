//! Moving, turning, mirroring and scaling.

use super::bands::{Bands, Row};
use super::{CellSet, TooManyRects};
use crate::grid::on_grid;
use crate::{Axis, GRID_END, Point, Rect, Symmetry};

impl CellSet {
    /// Moved by an offset, in constant time. It stops at the end of the grid.
    #[inline]
    #[must_use]
    pub fn translated(&self, offset: Point) -> Self {
        if self.is_empty() {
            return Self::empty();
        }
        let (min, max) = (self.bounds.min(), self.bounds.max());
        let offset = Point::new(
            offset.x.clamp(-GRID_END - min.x, GRID_END - max.x),
            offset.y.clamp(-GRID_END - min.y, GRID_END - max.y),
        );
        Self { bounds: self.bounds.translated(offset), detail: self.detail.clone() }
    }

    /// Moved so that the bottom-left of its bounds is the origin.
    #[must_use]
    pub fn normalised(&self) -> Self {
        self.translated(-self.bounds.min())
    }

    /// Turned or mirrored about the origin.
    #[must_use]
    pub fn transformed(&self, symmetry: Symmetry) -> Self {
        self.transformed_within(symmetry, usize::MAX).unwrap_or_default()
    }

    /// A quarter turn cuts the set into bands the other way, which can take far more rectangles.
    pub(crate) fn transformed_within(
        &self,
        symmetry: Symmetry,
        most: usize,
    ) -> Result<Self, TooManyRects> {
        if self.detail.is_none() {
            return Ok(self.bounds.transformed(symmetry).into());
        }
        if symmetry == Symmetry::IDENTITY {
            return Ok(self.clone());
        }
        let corners = |rect: Rect| {
            let (min, max) = (rect.min(), rect.max());
            [min, Point::new(min.x, max.y), max, Point::new(max.x, min.y)]
        };
        let moved = self.rects().flat_map(corners).map(|corner| symmetry.apply(corner));
        Ok(Self::from_bands(Bands::from_corners(moved.collect(), most)?, Point::ORIGIN))
    }

    /// With every cell made `x` cells wide and `y` high, about the origin. A factor below 1
    /// leaves nothing.
    #[must_use]
    pub fn scaled(&self, x: i64, y: i64) -> Self {
        self.remapped(|axis, at| at.saturating_mul(Point::new(x, y).along(axis).max(0)))
    }

    /// With every grid line moved by `map`, which must keep them in order.
    pub(crate) fn remapped(&self, map: impl Fn(Axis, i64) -> i64) -> Self {
        let origin = self.bounds.min();
        let line = |axis, at| on_grid(map(axis, origin.along(axis) + at));
        self.with_bands(|y| line(Axis::Y, y), |span| span.map(|x| line(Axis::X, x)))
    }

    /// Rebuilt from its own bands, with each row line and span taken from local coordinates to new
    /// world ones. Spans that vanish are dropped, and those that meet are joined.
    pub(super) fn with_bands(
        &self,
        map_y: impl Fn(i64) -> i64,
        map_span: impl Fn([i64; 2]) -> [i64; 2],
    ) -> Self {
        let (mut result, mut row) = (Bands::default(), Row::new());
        for band in self.bands().iter() {
            row.clear();
            for [left, right] in band.spans().map(&map_span).filter(|span| span[0] < span[1]) {
                match row.last_mut() {
                    Some(last) if *last >= left => *last = right,
                    _ => row.extend([left, right]),
                }
            }
            result.push(map_y(band.bottom), map_y(band.top), &row);
        }
        Self::from_bands(result, Point::ORIGIN)
    }
}

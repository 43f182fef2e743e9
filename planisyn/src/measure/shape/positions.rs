//! Where a square can stand on a floor, as a graph that it can travel.

use std::ops::Range;

use super::clearance::starts_along;
use crate::segment::stretch;
use crate::world::{CellSet, Point, Rect, Segment};

/// The places for a square's bottom-left cell, cut into rectangular patches.
pub(crate) struct Positions {
    /// In bands from the bottom, and from the left within a band.
    patches: Vec<Rect>,
}

impl Positions {
    pub(crate) fn new(floor: &CellSet, side: i64) -> Self {
        Self { patches: floor.offsets_covering(&Rect::sized(side, side).into()).rects().collect() }
    }

    pub(crate) fn len(&self) -> usize {
        self.patches.len()
    }

    /// The patches that share cells with `area`, each with the cells shared.
    pub(crate) fn within(&self, area: Rect) -> impl Iterator<Item = (usize, Rect)> {
        let mut next = self.patches.partition_point(|patch| patch.max().y <= area.min().y);
        let bands = std::iter::from_fn(move || {
            let bottom = self.patches.get(next).filter(|p| p.min().y < area.max().y)?.min().y;
            let start = next;
            next += self.patches[start..].partition_point(|patch| patch.min().y == bottom);
            Some(self.across(start..next, area))
        });
        bands.flatten().filter_map(move |at| Some((at, self.patches[at].intersection(area)?)))
    }

    /// The part of one band that reaches between the west and east sides of `area`.
    fn across(&self, band: Range<usize>, area: Rect) -> Range<usize> {
        let patches = &self.patches[band.clone()];
        let first = patches.partition_point(|patch| patch.max().x <= area.min().x);
        let end = patches.partition_point(|patch| patch.min().x < area.max().x);
        band.start + first..band.start + end
    }

    /// The patches that one step leads to, each with the cells where that step can land.
    pub(crate) fn neighbours(&self, at: usize) -> impl Iterator<Item = (usize, Rect)> {
        // Patches of one band never touch, so every neighbour is above or below.
        let (min, max) = (self.patches[at].min(), self.patches[at].max());
        let rows = [min.y - 1, max.y].map(|y| Rect::new(min.x, y, max.x, y + 1));
        rows.into_iter().flat_map(|row| self.within(row))
    }
}

/// The positions of a square that stands against `face` and spans it or, if smaller, is within it.
pub(crate) fn against(face: Segment, side: i64) -> Rect {
    let (first, last) = starts_along(face, side);
    let swept = stretch(face, first, last + side).strip(side);
    Rect::between(swept.min(), swept.max() - Point::new(side - 1, side - 1))
}

/// The cell of `area` that is nearest to `point`.
pub(crate) fn nearest_cell(area: Rect, point: Point) -> Point {
    let within = |value: i64, low: i64, high: i64| value.min(high - 1).max(low);
    let (min, max) = (area.min(), area.max());
    Point::new(within(point.x, min.x, max.x), within(point.y, min.y, max.y))
}

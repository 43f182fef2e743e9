//! A turn or mirror followed by a move.

use crate::world::{CellSet, Point, Rect, Segment, Symmetry};

/// Takes one frame to another.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Placement {
    pub(super) symmetry: Symmetry,
    offset: Point,
}

impl Placement {
    /// Applies `symmetry` and then puts the bottom-left of what was `bounds` at `corner`.
    pub(super) fn new(bounds: Rect, symmetry: Symmetry, corner: Point) -> Self {
        Self { symmetry, offset: corner - bounds.transformed(symmetry).min() }
    }

    pub(super) fn then(self, next: Self) -> Self {
        let offset = next.symmetry.apply(self.offset) + next.offset;
        Self { symmetry: self.symmetry.then(next.symmetry), offset }
    }

    pub(super) fn inverse(self) -> Self {
        let symmetry = self.symmetry.inverse();
        Self { symmetry, offset: -symmetry.apply(self.offset) }
    }

    pub(super) fn rect(self, rect: Rect) -> Rect {
        rect.transformed(self.symmetry).translated(self.offset)
    }

    pub(super) fn cells(self, cells: &CellSet) -> CellSet {
        cells.transformed(self.symmetry).translated(self.offset)
    }

    pub(super) fn segment(self, segment: Segment) -> Segment {
        segment.transformed(self.symmetry).translated(self.offset)
    }

    /// Whether it swaps the low and the high end of `segment`.
    pub(super) fn reverses(self, segment: Segment) -> bool {
        let Point { x, y } =
            self.symmetry.apply(Point::ORIGIN.with(segment.side().runs_along(), 1));
        x + y < 0
    }
}

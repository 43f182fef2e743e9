//! The floor that a door sweeps, as an exact quarter disc.

use crate::segment::stretch;
use crate::world::{Point, Rect, Segment};

/// The quarter disc that one leaf sweeps.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sweep {
    hinge: Point,
    /// The square that holds the quarter disc, with the hinge at one corner.
    square: Rect,
}

impl Sweep {
    /// The sweep of a leaf that lies along `leaf` when shut and opens the way that it faces.
    pub(crate) fn new(leaf: Segment, hung_at_low_end: bool) -> Self {
        let line = leaf.strip(0);
        let hinge = if hung_at_low_end { line.min() } else { line.max() };
        Self { hinge, square: leaf.strip(leaf.length()) }
    }

    /// The stretch of `face`'s line whose part of `area` the leaf passes over.
    pub(crate) fn shadow(self, area: Rect, face: Segment) -> Option<Segment> {
        let shared = self.square.intersection(area)?;
        let along = face.side().runs_along();
        let (across, hinge) = (along.other(), self.hinge);
        let gap = (shared.min().along(across) - hinge.along(across))
            .max(hinge.along(across) - shared.max().along(across));
        let squared = i128::from(self.square.width()).pow(2) - i128::from(gap).pow(2);
        // Half the chord, rounded up.
        let reach = i64::try_from((squared - 1).checked_isqrt()? + 1).ok()?;
        let low = shared.min().along(along).max(hinge.along(along) - reach);
        let high = shared.max().along(along).min(hinge.along(along) + reach);
        (low < high).then(|| stretch(face, low, high))
    }

    /// Whether the leaf passes over any of `area`.
    pub(crate) fn crosses(self, area: Rect) -> bool {
        self.shadow(area, area.side(crate::world::Side::South)).is_some()
    }
}

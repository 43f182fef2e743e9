//! What a box's proportions say about an element.

use serde::Serialize;

use crate::model::Bounds;

const THIN: f64 = 0.15;
const BROAD: f64 = 0.40;
const COMPACT_PLANARITY: f64 = 0.25;
const COMPACT_ELONGATION: f64 = 0.50;

/// The kind of shape, whatever its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
pub enum Archetype {
    /// Thin and broad: a wall, a slab, a door.
    Planar,
    /// Thin and narrow: a column, a beam, a pipe.
    Elongated,
    /// Much the same in all directions: a table, a boiler.
    Compact,
    /// Between the others.
    Mixed,
}

/// The order of size, by the volume of the box.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
#[non_exhaustive]
pub enum ScaleBand {
    /// Over 1 m³.
    Architectural,
    /// From 0.01 to 1 m³.
    Furniture,
    /// From 0.0001 m³ up to 0.01 m³.
    Fitting,
    /// Under 0.0001 m³.
    Tiny,
}

/// The sorted extents of a box, and where it is.
///
/// ```
/// use eyes_proofs::{Archetype, Bounds, Fingerprint, ScaleBand};
///
/// let wall = Fingerprint::of(Bounds::new([0.0; 3], [3.0, 0.15, 2.7]));
/// assert_eq!(wall.archetype(), Archetype::Planar);
/// assert_eq!(wall.scale_band(), ScaleBand::Architectural);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fingerprint {
    extents: [f64; 3],
    centre: [f64; 3],
}

impl Fingerprint {
    /// The fingerprint of a box. [`Model::fingerprints`](crate::Model::fingerprints) measures
    /// elements on the building's own axes.
    pub fn of(bounds: Bounds) -> Self {
        let mut extents = bounds.size();
        extents.sort_unstable_by(f64::total_cmp);
        Self { extents, centre: bounds.centre() }
    }

    pub(crate) fn centred_at(self, centre: [f64; 3]) -> Self {
        Self { centre, ..self }
    }

    /// The small, medium and large extent in metres.
    pub fn extents(&self) -> [f64; 3] {
        self.extents
    }

    /// The middle of the box.
    pub fn centre(&self) -> [f64; 3] {
        self.centre
    }

    /// Small over large: 0 for a sheet, 1 for a cube.
    pub fn planarity(&self) -> f64 {
        self.ratio(0, 2)
    }

    /// Medium over large: 0 for a needle, 1 for a square.
    pub fn elongation(&self) -> f64 {
        self.ratio(1, 2)
    }

    /// Small over medium: 0 for a ribbon, 1 for a square section.
    pub fn squareness(&self) -> f64 {
        self.ratio(0, 1)
    }

    /// The volume of the box in cubic metres.
    pub fn volume(&self) -> f64 {
        self.extents.iter().product()
    }

    /// The kind of shape.
    pub fn archetype(&self) -> Archetype {
        match (self.planarity(), self.elongation()) {
            (..THIN, BROAD..) => Archetype::Planar,
            (..THIN, _) => Archetype::Elongated,
            (COMPACT_PLANARITY.., COMPACT_ELONGATION..) => Archetype::Compact,
            _ => Archetype::Mixed,
        }
    }

    /// The order of size.
    pub fn scale_band(&self) -> ScaleBand {
        match self.volume() {
            volume if volume > 1.0 => ScaleBand::Architectural,
            0.01.. => ScaleBand::Furniture,
            0.0001.. => ScaleBand::Fitting,
            _ => ScaleBand::Tiny,
        }
    }

    /// Whether all three ratios agree within `epsilon`. Size and position do not count.
    pub fn has_shape_of(&self, other: &Self, epsilon: f64) -> bool {
        let ratios = [Self::planarity, Self::elongation, Self::squareness];
        ratios.iter().all(|ratio| (ratio(self) - ratio(other)).abs() <= epsilon)
    }

    fn ratio(&self, smaller: usize, larger: usize) -> f64 {
        if self.extents[larger] > 0.0 { self.extents[smaller] / self.extents[larger] } else { 0.0 }
    }
}

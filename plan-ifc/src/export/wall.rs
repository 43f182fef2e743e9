//! What the fabric of a storey is cut into.

use planisyn::geometry::{Region, Xy};

/// A straight length of wall.
pub(super) struct Wall {
    pub(super) region: Region,
    /// A unit vector along it.
    pub(super) axis: Xy,
    /// Where it is, in words from which its GlobalId follows.
    pub(super) place: String,
    /// The share of it that is within the outlines of indoor rooms.
    pub(super) indoors: f64,
}

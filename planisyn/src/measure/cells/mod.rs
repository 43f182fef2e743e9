//! Measures of a bare set of cells, for callers that have one. No measure of a plan uses them.

pub(super) mod circle;
pub(super) mod clearance;
pub(super) mod fit;
mod tangent;

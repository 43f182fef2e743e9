//! Measures of a bare set of cells. Nothing here knows a room or a door.

pub(crate) mod circle;
pub(crate) mod clearance;
pub(crate) mod fit;
pub(crate) mod positions;
pub(crate) mod swing;
mod tangent;

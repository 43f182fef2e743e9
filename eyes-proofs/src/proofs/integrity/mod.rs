//! Whether the model can be checked at all.

pub(super) mod has_geometry;
pub(super) mod unique_global_id;

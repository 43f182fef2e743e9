//! Tier 2: each element among its neighbours.

pub(super) mod drain_corner_alignment;
pub(super) mod element_in_room;
pub(super) mod fixture_on_surface;
pub(super) mod furniture_in_room;
pub(super) mod no_duplicate_position;
pub(super) mod no_same_class_overlap;
pub(super) mod opening_contained;
pub(super) mod opening_mesh_in_bbox;
pub(super) mod pipe_in_host;
pub(super) mod roof_coverage;
pub(super) mod wall_orientation;
pub(super) mod wall_roof_intersection;

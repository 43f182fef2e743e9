//! Tier 3: rooms, storeys, systems and the whole building.

pub(super) mod building_completeness;
pub(super) mod floor_area;
pub(super) mod lod_geometry;
pub(super) mod perimeter_closure;
pub(super) mod perimeter_length;
pub(super) mod room_has_door;
pub(super) mod room_validity;
pub(super) mod shape_identity;
pub(super) mod system_connected;
pub(super) mod vent_above_roof;
pub(super) mod wall_coverage;
pub(super) mod waste_gradient;

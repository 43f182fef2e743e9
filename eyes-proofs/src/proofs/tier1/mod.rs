//! Tier 1: each element by itself.

pub(super) mod finite_coords;
pub(super) mod min_dimension;
pub(super) mod positive_extent;
pub(super) mod storey_z_band;

//! All that needs the feature `full`, and what a quick build does in its place.

#[cfg_attr(not(feature = "full"), path = "absent.rs")]
mod present;

pub(crate) use self::present::{ensure_png, read_model, read_model_to_compare, serve, to_ifc};

//! Codes of the core.

pub(crate) const UNDEFINED_REFERENCE: &str = "ERR_UNDEFINED_REFERENCE";
pub(crate) const DUPLICATE_ENTITY: &str = "ERR_DUPLICATE_ENTITY";
pub(crate) const CYCLE: &str = "ERR_CYCLE";
pub(crate) const ZERO_COORDINATE: &str = "ERR_ZERO_COORDINATE";

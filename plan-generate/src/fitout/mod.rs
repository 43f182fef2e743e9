//! What a room should hold, and how that is placed in a floor of any size.

mod catalogue;
mod comfort;
mod doors;
mod kitchen;
mod placing;
mod schemes;

pub(crate) use catalogue::{Part, Unit};
pub(crate) use comfort::comfortable_size;
pub(crate) use doors::{Door, Doorway};
pub(crate) use placing::Floor;
pub(crate) use schemes::Fitout;

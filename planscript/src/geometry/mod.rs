//! Exact plane geometry, in nanometres.

mod boxes;
mod contact;
mod outline;
mod overlay;
mod point;
mod rect;
mod simple;

pub(crate) use boxes::Boxes;
pub(crate) use contact::{
    NEAR_MISS, NEAR_MISS_MILLIMETRES, Stretch, contact, edge, lies_on, slopes,
};
pub use outline::Outline;
pub(crate) use overlay::{Patch, common, is_near_miss, may_overlay, outside};
pub use point::Point;
pub(crate) use point::{cross, turn};
pub(crate) use rect::Rect;
pub(crate) use simple::{Flaw, flaw};

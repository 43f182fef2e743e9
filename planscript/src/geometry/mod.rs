//! Exact plane geometry, in nanometres.

mod boxes;
mod outline;
mod overlay;
mod point;
mod rect;
mod simple;

pub(crate) use boxes::Boxes;
pub use outline::Outline;
pub(crate) use overlay::{Patch, common, may_overlay, outside};
pub use point::Point;
pub(crate) use point::{cross, turn};
pub(crate) use rect::Rect;
pub(crate) use simple::{Flaw, flaw};

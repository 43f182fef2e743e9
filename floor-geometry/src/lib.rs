//! Polygons at any angle, and the circles, rectangles and routes that fit in them.
//!
//! Lengths are in one unit of your choice. The tolerances suit millimetres.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod bounds;
mod edge;
mod frame;
mod region;
mod xy;

pub use bounds::Bounds;
pub use edge::Edge;
pub use frame::Frame;
pub use region::Region;
pub use xy::Xy;

//! Polygons at any angle, and the circles, rectangles and routes that fit in them.
//!
//! A [`Region`] is an area. A [`Floor`] is a region that is indexed for measuring, and its
//! [`ClearanceGraph`] says how large a disc can stand anywhere on it and how large a disc can get
//! from one place to another.
//!
//! ```
//! use floor_geometry::{Floor, Region, Xy};
//!
//! // Two blocks whose corners are 900 apart each way.
//! let square = |x, y, side| Region::rectangle(Xy::new(x, y), Xy::new(x + side, y + side));
//! let blocks = [square(0.0, 2450.0, 1550.0), square(2450.0, 0.0, 1550.0)];
//! let free = Region::combine([&square(0.0, 0.0, 4000.0)], &blocks);
//!
//! for degrees in [0.0, 30.0] {
//!     let turned = |point: Xy| point.turned(degrees);
//!     let floor = Floor::new(free.map(turned));
//!     let [from, to] = [1000.0, 3000.0].map(|at| turned(Xy::new(at, at)));
//!     assert_eq!(floor.widest_route(from, to).round(), 1273.0);
//!     assert_eq!(floor.largest_circle().map(|disc| disc.diameter.round()), Some(2450.0));
//! }
//! ```
//!
//! Lengths are in one unit of your choice. The tolerances suit millimetres: whatever misses by
//! less than [`TOLERANCE`] fits.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod bounds;
mod disc;
mod edge;
mod floor;
mod frame;
mod graph;
mod index;
mod region;
mod spans;
mod xy;

pub use bounds::Bounds;
pub use disc::Disc;
pub use edge::Edge;
pub use floor::{ClearSpace, Floor};
pub use frame::Frame;
pub use graph::{ClearanceGraph, Gate};
pub use region::Region;
pub use xy::Xy;

/// An overlap no deeper than this is a touch. It is ten steps of the grid that corners lie on.
pub const TOLERANCE: f64 = 0.01;

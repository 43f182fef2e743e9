//! Exact cell sets, and RecPol documents evaluated to immutable worlds.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod cells;
mod grid;

pub use cells::{CellSet, Corner, Margins, Perimeter, Ring};
pub use grid::{Axis, GRID_END, Point, Rect, Segment, Side, Symmetry};
pub use recpol_syntax as syntax;

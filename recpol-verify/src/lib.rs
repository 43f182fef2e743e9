//! Invariants, constraints, incremental verification and placement search for RecPol worlds.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

pub use recpol_world as world;
pub use recpol_world::syntax;

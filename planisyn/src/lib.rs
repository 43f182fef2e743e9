//! Dwellings as text, measured and checked against accessibility standards.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

pub mod expr;
pub mod measure;
pub mod rules;

pub use recpol_verify as verify;
pub use recpol_verify::{syntax, world};

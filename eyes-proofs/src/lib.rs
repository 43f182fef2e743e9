//! Geometric proofs, comparison and spatial diff over building elements.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

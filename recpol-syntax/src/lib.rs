//! Parser, formatter and diagnostics for RecPol, a notation for polyominoes.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

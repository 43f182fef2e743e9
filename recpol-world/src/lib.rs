//! Exact cell sets, and RecPol documents evaluated to immutable worlds.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

//! The PlanScript floor plan language, and its lowering to PlaniSyn.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

//! Generates dwellings that comply with a brief and a rule pack.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

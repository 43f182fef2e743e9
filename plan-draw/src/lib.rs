//! Floor plan drawings as SVG, PNG and DXF.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

//! Tests that span crates are in `tests/`. This library only runs the manual's Rust examples.

#[cfg(doctest)]
#[doc = include_str!("../../docs/embedding.md")]
struct Embedding;

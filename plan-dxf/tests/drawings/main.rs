//! Drawings, written here in the ways that people draw, and real ones from the corpus.

mod bad_input;
mod blocks;
mod contents;
mod corpus;
mod doors;
mod own;
mod sheets;
mod sketch;
mod support;
mod walls;

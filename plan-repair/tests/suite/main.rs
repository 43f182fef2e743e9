//! Edits, the search and the rewrite, through the public API.

mod chance;
mod costs;
mod edits;
mod properties;
mod rewriting;
mod searching;
mod support;

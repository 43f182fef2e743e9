//! Cell sets against a naive model, and every verb through evaluation.

mod cell_sets;
mod edge_runs;
mod edits;
mod errors;
mod verbs;

//! Reading IFC, and the proofs on real buildings.

mod bad_files;
mod boxes;
mod corpus;
mod planted;
mod step;
mod traps;
mod unchanged;

//! Reading IFC, and the proofs on real buildings.

mod bad_files;
mod corpus;
mod step;
mod traps;

//! Reading IFC, and the proofs on real buildings.

mod bad_files;
mod bodies;
mod corpus;
mod pierced;
mod step;
mod traps;

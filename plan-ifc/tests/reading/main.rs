//! Reading IFC, and the proofs on real buildings.

mod boxes;
mod corpus;

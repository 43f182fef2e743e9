//! Geometric proofs, comparison and spatial diff over building elements.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]
#![allow(dead_code, unused_imports)]

mod geometry;
mod model;

pub use model::{
    Bounds, Category, Class, Element, ElementId, Flow, Mesh, Model, Port, Relation, Service,
    Storey, StoreyId, System,
};

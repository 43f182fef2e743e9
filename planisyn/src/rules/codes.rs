//! The codes of conditions and rule packs. A rule's own findings have its id for their code.

pub use crate::codes::of_rules::*;

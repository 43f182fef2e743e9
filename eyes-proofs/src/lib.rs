//! Geometric proofs, comparison and spatial diff over building elements.
//!
//! Give it a [`Model`] of boxes or meshes and it finds what people otherwise look for in a viewer:
//! doubled walls, floating furniture, doors outside their walls, drains that run uphill. Rooms,
//! hosts, storey heights and pipe networks are derived from the geometry where the model does not
//! state them. Each proof ends, for each subject, as proven, violated, or skipped with a reason.
//!
//! ```
//! use eyes_proofs::{Bounds, Check, Element, Model};
//!
//! let place = Bounds::new([0.0, 0.0, 0.0], [4.0, 0.2, 2.7]);
//! let mut model = Model::new();
//! model.add(Element::new("wall", "IfcWall").with_bounds(place));
//! model.add(Element::new("copy", "IfcWall").with_bounds(place));
//!
//! let report = Check::new().run(&model);
//! assert!(!report.is_ok());
//! assert_eq!(report.findings()[0].code(), "P05_NO_DUPLICATE_POSITION");
//! assert_eq!(report.findings()[0].subjects()[0].guid(), "copy");
//! ```
//!
//! | To | Use |
//! | --- | --- |
//! | Run proofs | [`Check`], [`Tolerances`], [`Report`] |
//! | List or explain them | [`Proof`] |
//! | Learn from sound models | [`Vocabulary`] |
//! | Compare two models | [`Diff`], [`MultisetComparison`], [`TracedComparison`] |
//! | Classify shapes | [`Fingerprint`], [`Class`], [`Model::inspect`] |
//! | Read BIMEyes tables | `read_database`, with the `sqlite` feature |
//!
//! Geometry is in metres with Z up. Findings and tolerances give lengths in millimetres.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod check;
mod compare;
#[cfg(feature = "sqlite")]
mod database;
mod finding;
mod geometry;
mod inspect;
mod model;
mod proofs;
mod report;
mod scene;
mod shape;
mod surface;
mod tolerances;
mod verdict;
mod vocabulary;
mod work;

pub use check::Check;
pub use compare::{
    Band, Change, Diff, MultisetComparison, PairedBy, TracedComparison, TracedFailure,
};
#[cfg(feature = "sqlite")]
pub use database::{DatabaseError, read_database};
pub use finding::{Finding, Severity, Subject};
pub use inspect::Inspection;
pub use model::{
    Bounds, Category, Class, Element, ElementId, Flow, Mesh, Model, Port, Relation, Service,
    Storey, StoreyId, System,
};
pub use proofs::{Proof, Tier, UnknownProof};
pub use report::{Outcome, Report, Skip, Status};
pub use shape::{Archetype, Fingerprint, ScaleBand};
pub use surface::SurfaceFunction;
pub use tolerances::{Tolerance, ToleranceError, Tolerances};
pub use vocabulary::{PatternMatch, Vocabulary, VocabularyError};

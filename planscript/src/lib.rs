//! The PlanScript floor plan language: rooms in metres, attached to one another.
//!
//! [`compile`] reads a plan, places its rooms, derives its walls and checks its assertions.
//! Lengths are whole nanometres, so sums are exact and rooms that should meet do.
//! [`Plan::lower`] turns a plan into a PlaniSyn dwelling, and [`check`] holds it to a rule pack.
//!
//! ```
//! let compiled = planscript::compile(
//!     "plan {
//!        footprint rect (0, 0) (7, 4)
//!        room living { rect (0, 0) (4.1, 4) }
//!        room bed { rect size (2.9, auto) attach east_of living }
//!        opening door d1 { between living and bed at 50% width 920mm }
//!        assert inside footprint all_rooms
//!        assert min_room_area bed >= 12
//!      }",
//! );
//!
//! let finding = &compiled.findings()[0];
//! assert_eq!(finding.message(), "`bed` has 11.6 m², which is 0.4 m² short of 12 m²");
//!
//! // The plan is there to be looked at even though it fails.
//! let plan = compiled.plan().ok_or("a syntax error")?;
//! assert_eq!(plan.walls().len(), 7);
//! assert_eq!(plan.openings()[0].width().millimetres(), 920.0);
//! # Ok::<(), &str>(())
//! ```

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod assertions;
mod canonical;
pub mod codes;
mod compile;
mod findings;
mod format;
mod geometry;
mod json;
mod length;
mod lower;
mod parser;
mod plan;
mod resolve;
mod rules;
mod tree;

pub use canonical::{canonical, canonical_with};
pub use compile::{Compilation, compile, compile_with};
pub use format::{format, format_with};
pub use geometry::{Outline, Point};
pub use length::{Area, Length, Unit};
pub use lower::Lowering;
pub use plan::{Courtyard, Hemisphere, Opening, OpeningKind, Plan, Room, Site, Wall, Zone};
pub use planisyn::{self, syntax, world::Side};
pub use rules::{Options, Report, check};

/// The version of the PlanScript language that this crate reads.
pub const LANGUAGE_VERSION: &str = "2.1";

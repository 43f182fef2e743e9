//! From a brief to dwellings that pass a rule pack.
//!
//! [`generate`] searches the dissections of the footprint and the ways to put the rooms in them,
//! dimensions the best by linear programming, adds doors, fixtures and windows, and keeps only what
//! the ordinary checker passes. The best are then finished with the edits of `plan-repair`.
//! Layouts come best first, differ by more than a mirror image, and are
//! the same on every run that the time limit does not cut short.
//!
//! ```
//! use plan_generate::{Brief, Options, generate};
//!
//! let brief: Brief = r#"
//!     size = [7000, 5000]
//!     rules = "livable-housing"
//!     room = [
//!         { name = "living", type = "LIV", min_area = 18 },
//!         { name = "bath", type = "SAN" },
//!     ]
//! "#.parse()?;
//! let outcome = generate(&brief, &Options::default().with_count(1), |_| {})?;
//! let best = &outcome.layouts()[0];
//! assert!(best.score().total() > 50.0);
//! assert!(best.dwelling().to_string().contains("SAN.bath"));
//! # Ok::<(), planisyn::syntax::Diagnostics>(())
//! ```

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod brief;
pub mod codes;
mod dimension;
mod feasibility;
mod figures;
mod finish;
mod fitout;
mod furnish;
mod generate;
mod item;
mod kind;
mod likeness;
mod options;
mod outcome;
mod porch;
mod programme;
mod realise;
mod score;
mod search;
mod sides;
mod topology;
mod way;

pub use brief::Brief;
pub use generate::generate;
pub use options::{Options, Progress};
pub use outcome::{Layout, Outcome};
pub use planisyn;
pub use score::{Score, ScorePart};

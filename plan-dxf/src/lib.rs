//! Floor plans in DXF drawings, from R12 to 2018, as the loose parts of [`plan_import`].
//!
//! A drawing is lines, and says neither which are walls nor, reliably, what its unit is. Both are
//! worked out, each guess is reported, and [`Options`] overrule them.
//!
//! ```
//! use plan_dxf::{Drawing, Options};
//!
//! let bytes = std::fs::read("../examples/flat.dxf")?;
//! let drawing = Drawing::read(&bytes, &Options::default())?;
//! assert_eq!(drawing.survey().unit, "cm");
//!
//! let options = plan_dxf::plan_import::Options::default();
//! let import = drawing.to_parts("flat", &options)?.import(&options)?;
//! assert_eq!(import.document().resolve()?[0].modules().len(), 4);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod account;
pub mod codes;
mod contents;
mod drawing;
mod file;
mod layers;
mod lines;
mod openings;
mod options;
mod parts;
mod plans;
mod sheet;
mod storeys;
mod survey;
mod unit;
mod walls;

pub use drawing::Drawing;
pub use options::{Options, Part, Unit};
pub use plan_import;
pub use survey::{LayerSurvey, PlanSurvey, Survey};

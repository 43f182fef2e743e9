//! Floor plans drawn as an architect would, to SVG, PNG and DXF.
//!
//! A [`Drawing`] is made from PlaniSyn dwellings, a PlanScript plan or a bare RecPol world, with
//! any [`Findings`] marked where they are. It is laid out once, and written to each format from that.
//!
//! ```
//! use plan_draw::{Drawing, Findings, Options};
//!
//! let plans = plan_draw::planisyn::parse(
//!     "< DWL.cabin |
//!        { < BED.main | D: 4000,3600 | B: 60 | An: 1,1 | O: D1@S300 width=870; W1@E900 width=1500 |
//!             { < bed.queen | D: 1530,2030 | An: @1500,1450 > } > }
//!      >",
//! )?
//! .resolve()?;
//!
//! let drawing = Drawing::of_plans(&plans, &Findings::default(), &Options::default())?;
//! assert!(drawing.to_svg().contains(">13.5 m²</text>"));
//! assert!(drawing.to_dxf().contains("A-WALL"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Features
//!
//! `png`, on by default, adds `Drawing::to_png` and the renderer behind it.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod contact;
mod drawing;
mod dwelling;
mod error;
mod findings;
mod layout;
mod options;
mod output;
#[doc(hidden)]
pub mod print;
mod scene;
mod script;
mod storey;
mod symbols;
mod world;

pub use contact::Thumbnail;
pub use drawing::{Drawing, Format};
pub use error::Error;
pub use findings::{Alteration, Findings};
pub use options::Options;
pub use storey::Storey;
pub use {planisyn, planscript};

/// The copyright notices and licences of the fonts that this crate compiles in.
///
/// Whoever passes on a binary must pass these on with it, as a file or as text that it can show.
pub const FONT_NOTICES: &str = include_str!("../FONT-NOTICES");

//! From loose walls, rooms, openings and objects to dwellings. It knows no file format.
//!
//! A reader puts what it finds into [`Parts`], as untidy as it comes, and [`Parts::import`] gives
//! PlaniSyn with findings on whatever was assumed, adjusted or left out. Lengths are millimetres,
//! with `x` to the east, `y` to the north, and heights on one scale for the whole building.
//!
//! ```
//! use plan_import::planisyn::OpeningKind;
//! use plan_import::planisyn::geometry::{Edge, Region, Xy};
//! use plan_import::{Opening, Options, Parts, Space};
//!
//! let mut parts = Parts::new("hut");
//! let floor = Region::rectangle(Xy::ZERO, Xy::new(3000.0, 4000.0));
//! parts.add_space(Space::new(floor).with_name("Schlafzimmer"));
//! let jambs = Edge::new(Xy::new(500.0, -50.0), Xy::new(1450.0, -50.0));
//! parts.add_opening(Opening::new(OpeningKind::Door, jambs).with_clear_width(850));
//!
//! let plans = parts.import(&Options::default())?.document().resolve()?;
//! assert_eq!(plans[0].modules()[0].interior().area(), 3000 * 4000);
//! assert_eq!(plans[0].openings()[0].width(), 850);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod clearing;
pub mod codes;
mod draft;
mod enclosure;
mod floors;
mod import;
mod layer;
mod naming;
mod notes;
mod options;
mod parts;
mod sets;
mod snap;
mod survey;
mod uses;
mod walls;
// Shared with this workspace's readers and writers, and promised to nobody else.
#[doc(hidden)]
pub mod plane;
#[doc(hidden)]
pub mod text;
pub mod words;

pub use import::Import;
pub use notes::Subject;
pub use options::Options;
pub use parts::{Label, Object, Opening, Parts, Space, StatedFixture, Storey, StoreyId, Wall};
pub use planisyn;
#[doc(hidden)]
pub use {parts::StatedRoom, sets::Sets, survey::Surveyed};

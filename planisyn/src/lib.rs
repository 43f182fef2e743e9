//! Dwellings as text, measured and checked against accessibility standards.
//!
//! [`check`] takes PlaniSyn text to a [`Report`]. On the way it [parses](parse) a [`Document`] of
//! [`Dwelling`]s, which a program can also build and print, and resolves each to a [`Plan`] in
//! millimetres. The RecPol core judges the geometry, and [`rules`] judges the design.
//!
//! ```
//! use planisyn::rules::Pack;
//! use planisyn::{Options, check};
//!
//! let text = "
//!     < DWL.flat |
//!       { < ENT.hall | D: 2000,4000 | B: 50 |
//!           O: D1@S500 width=950; D2@E400 width=870 | { COUPLING lounge D2 } > }
//!       { < LIV.lounge | D: 5000,4000 | B: 50 | An: hall.E 0 |
//!           O: D1@W400 width=870 | { COUPLING hall D1 } > }
//!     >";
//! assert!(check(text, &Options::default()).is_ok());
//!
//! let report = check(text, &Options::default().with_pack(Pack::builtin("sda-fully-accessible")));
//! let mut figures = report.findings().iter().filter_map(|finding| finding.measurement());
//! assert!(figures.any(|door| (door.measured(), door.required()) == (870.0, 900.0)));
//! ```

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

#[macro_use]
mod model;

mod canonical;
mod check;
pub mod codes;
pub mod diff;
pub mod expr;
mod figure;
mod functor;
mod inspect;
pub mod measure;
mod methods;
mod plan;
mod resolve;
pub mod room_types;
pub mod rules;
mod segment;
mod text;
mod units;

pub use check::{Options, Report, check};
pub use floor_geometry as geometry;
pub use functor::{to_world, to_world_with};
pub use inspect::{Inspection, inspect};
pub use model::{
    Anchor, Binding, BindingKind, Border, Category, Document, Dwelling, Fixture, FixtureClass,
    Hinge, Interaction, InteractionKind, LANGUAGE_VERSION, Leaf, Length, Level, LinkKind, Module,
    ModuleType, Mount, Opening, OpeningKind, Outline, Prerequisite, Swing, Trail, Walk, WallPlace,
    is_name, to_name,
};
pub use plan::{Face, LevelLink, PlacedFixture, PlacedModule, PlacedOpening, Plan, WidthBasis};
pub use recpol_verify as verify;
pub use recpol_verify::{syntax, world};
pub use text::{Piece, PieceKind, format, format_with, parse, parse_with, pieces};
pub use units::Units;

/// Every code that this crate can give, apart from the core's and the ids of rules.
pub fn all_codes() -> impl Iterator<Item = syntax::Code> {
    [codes::ALL, rules::codes::ALL, room_types::codes::ALL].into_iter().flatten().copied()
}

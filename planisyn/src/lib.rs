//! Dwellings as text, measured and checked against accessibility standards.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

#[macro_use]
mod model;

mod canonical;
mod check;
pub mod codes;
pub mod expr;
mod functor;
mod inspect;
pub mod measure;
mod plan;
pub mod room_types;
mod resolve;
pub mod rules;
mod text;

pub use check::{Options, Report, check};
pub use inspect::{Inspection, inspect};
pub use model::{
    Anchor, Binding, BindingKind, Border, Category, Document, Dwelling, Fixture, FixtureClass,
    Hinge, Interaction, InteractionKind, Leaf, Level, LinkKind, Module, ModuleType, Mount, Opening,
    OpeningKind, Outline, Prerequisite, Swing, Walk, is_name, to_name,
};
pub use plan::{Face, LevelLink, PlacedFixture, PlacedModule, PlacedOpening, Plan, WidthBasis};
pub use recpol_verify as verify;
pub use recpol_verify::{syntax, world};
pub use text::{format, format_with, parse, parse_with};

/// The version of the concrete syntax that this crate reads and prints.
pub const LANGUAGE_VERSION: &str = "1.0";

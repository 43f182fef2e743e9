//! A dwelling as it is declared: what the parser gives, a program builds and the printer prints.
//!
//! Lengths here are cells, each element is in its own frame, and nothing has been checked.

#[macro_use]
mod accessors;
mod border;
mod class;
mod common;
mod dwelling;
mod fixture;
mod joint;
mod length;
mod lengths;
mod letters;
mod module;
mod opening;
mod origin;
mod outline;
mod relation;
mod trail;
mod wall_place;
mod words;

pub use border::Border;
pub use class::FixtureClass;
pub(crate) use common::{Conditions, Geometry, Identity, WrittenName};
pub use dwelling::{Document, Dwelling, Level};
pub use fixture::Fixture;
pub(crate) use joint::Joint;
pub use length::Length;
pub(crate) use length::{TICKS_IN_A_MILLIMETRE, UNITS, nearest_millimetre};
pub(crate) use letters::{
    DWELLING, MINUS, continues_name, is_blank, is_class, side_letter, starts_name,
};
pub use letters::{LANGUAGE_VERSION, is_name, to_name};
pub use module::Module;
pub(crate) use opening::MoveNumber;

pub use opening::Opening;
pub(crate) use origin::Origin;
pub use outline::{Outline, Walk};
pub use relation::{Anchor, Binding, Interaction, Prerequisite};
pub(crate) use trail::Move;
pub use trail::Trail;
pub use wall_place::WallPlace;
pub(crate) use wall_place::{Distance, Wall};
pub use words::{
    BindingKind, Category, Hinge, InteractionKind, Leaf, LinkKind, ModuleType, Mount, OpeningKind,
    Swing,
};

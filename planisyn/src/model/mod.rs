//! A dwelling as it is declared: what the parser gives, a program builds and the printer prints.
//!
//! Lengths here are cells, each element is in its own frame, and nothing has been checked.

#[macro_use]
mod accessors;
mod border;
mod class;
mod dwelling;
mod fixture;
mod lengths;
mod letters;
mod module;
mod opening;
mod outline;
mod relation;
mod trail;
mod words;

pub use border::Border;
pub use class::FixtureClass;
pub use dwelling::{Document, Dwelling, Level};
pub use fixture::Fixture;
pub(crate) use letters::{
    DWELLING, MINUS, continues_name, is_blank, is_class, side_letter, starts_name,
};
pub use letters::{is_name, to_name};
pub use module::Module;
pub(crate) use opening::MoveNumber;

pub use opening::Opening;
pub use outline::{Outline, Walk};
pub use relation::{Anchor, Binding, Interaction, Prerequisite};
pub(crate) use trail::Move;
pub use trail::Trail;
pub use words::{
    BindingKind, Category, Hinge, InteractionKind, Leaf, LinkKind, ModuleType, Mount, OpeningKind,
    Swing,
};

use crate::figure::Orientation;
use crate::syntax::Span;

/// Where something was written. It takes no part in equality, so that a value equals its reprint.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Origin(pub(crate) Option<Span>);

impl PartialEq for Origin {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Origin {}

/// What the author calls something that was lowered from another language. Text cannot say this,
/// so like an [`Origin`] it takes no part in equality.
#[derive(Clone, Debug, Default)]
pub(crate) struct WrittenName(pub(crate) Option<Box<str>>);

impl PartialEq for WrittenName {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for WrittenName {}

/// What an element is called.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Identity {
    pub(crate) name: String,
    pub(crate) label: Option<String>,
    pub(crate) guid: Option<String>,
    pub(crate) origin: Origin,
}

impl Identity {
    fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

/// What a declaration holds in `[ ]`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Conditions {
    pub(crate) bindings: Vec<Binding>,
    pub(crate) prerequisites: Vec<Prerequisite>,
}

/// The shape of a declaration and where it goes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Geometry {
    pub(crate) outline: Option<Outline>,
    pub(crate) orientation: Orientation,
    pub(crate) anchor: Option<Anchor>,
    pub(crate) outline_origin: Origin,
    pub(crate) anchor_origin: Origin,
}

impl Geometry {
    fn of(outline: Outline) -> Self {
        Self { outline: Some(outline), ..Self::default() }
    }
}

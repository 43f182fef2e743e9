//! The parts that dwellings, modules, fixtures and openings have in common.

use super::{Anchor, Binding, Origin, Outline, Prerequisite};
use crate::figure::Orientation;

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
    pub(super) fn named(name: impl Into<String>) -> Self {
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
    pub(super) fn of(outline: Outline) -> Self {
        Self { outline: Some(outline), ..Self::default() }
    }
}

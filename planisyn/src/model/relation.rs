//! What ties a declaration to others: anchors, interactions, bindings and prerequisites.

use super::{BindingKind, InteractionKind, Origin, WallPlace};
use crate::syntax::Span;
use crate::world::{Point, Side};

/// `An:`, where the bottom-left of a bounding box goes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Anchor {
    /// `x,y`: a world cell. The point counts from 0, so `Point::ORIGIN` prints as `1,1`.
    Point(Point),
    /// `hall.E 300`: against one side of another's bounding box.
    #[non_exhaustive]
    Edge {
        /// The other's name, bare or with its type.
        target: String,
        /// The other's side.
        side: Side,
        /// How far along from that side's south or west end.
        offset: i64,
    },
    /// `@dx,dy`: this far from the bottom-left of the container's clear interior.
    Surface(Point),
    /// `wall N 300` or `corner NE`: a fixture with its back to a wall of its module.
    Wall(WallPlace),
}

impl Anchor {
    /// Against `side` of `target`, `offset` along from its low end.
    pub fn edge(target: impl Into<String>, side: Side, offset: i64) -> Self {
        Self::Edge { target: target.into(), side, offset }
    }
}

/// One side of an interaction. The other party must declare the matching side.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Interaction {
    pub(crate) kind: InteractionKind,
    pub(crate) other: String,
    pub(crate) opening: Option<String>,
    pub(crate) origin: Origin,
}

impl Interaction {
    pub(crate) fn new(kind: InteractionKind, other: impl Into<String>) -> Self {
        Self { kind, other: other.into(), opening: None, origin: Origin::default() }
    }

    /// `{ ENGAGING other }`.
    pub fn engaging(other: impl Into<String>) -> Self {
        Self::new(InteractionKind::Engaging, other)
    }

    /// `{ COUPLING other opening }`, where the opening is one of this module's own.
    pub fn coupling(other: impl Into<String>, opening: impl Into<String>) -> Self {
        Self { opening: Some(opening.into()), ..Self::new(InteractionKind::Coupling, other) }
    }

    /// `{ ENTANGLING other }`.
    pub fn entangling(other: impl Into<String>) -> Self {
        Self::new(InteractionKind::Entangling, other)
    }

    /// `{ ACCEPTS other }`.
    pub fn accepts(other: impl Into<String>) -> Self {
        Self::new(InteractionKind::Accepts, other)
    }

    /// Makes findings about it point at this place.
    pub fn at(mut self, span: impl Into<Option<Span>>) -> Self {
        self.origin.0 = span.into();
        self
    }

    /// Which interaction it is.
    pub fn kind(&self) -> InteractionKind {
        self.kind
    }

    /// The other party, bare or with its type.
    pub fn other(&self) -> &str {
        &self.other
    }

    /// For a coupling, the opening.
    pub fn opening(&self) -> Option<&str> {
        self.opening.as_deref()
    }

    /// Where it is written.
    pub fn span(&self) -> Option<Span> {
        self.origin.0
    }
}

/// `[activity: sleeping]` and its kin.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Binding {
    kind: BindingKind,
    value: String,
}

impl Binding {
    pub(crate) fn new(kind: BindingKind, value: impl Into<String>) -> Self {
        Self { kind, value: value.into() }
    }

    /// The word before the colon.
    pub fn kind(&self) -> BindingKind {
        self.kind
    }

    /// The word after it.
    pub fn value(&self) -> &str {
        &self.value
    }
}

/// A requirement in the [expression language](crate::expr), such as `D >= 1`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Prerequisite {
    text: String,
    origin: Origin,
}

impl Prerequisite {
    /// The requirement with this text, which goes between `[` and `]`.
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), origin: Origin::default() }
    }

    /// Makes findings about it point at this place.
    pub fn at(mut self, span: impl Into<Option<Span>>) -> Self {
        self.origin.0 = span.into();
        self
    }

    /// The text between the brackets.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Where that text is written.
    pub fn span(&self) -> Option<Span> {
        self.origin.0
    }
}

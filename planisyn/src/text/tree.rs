//! The syntax tree: what was written, in order, before it is known to make sense.

use std::borrow::Cow;

use super::amount::{Amount, Grid};
use crate::figure::Angle;
use crate::model::{Joint, MoveNumber};
use crate::syntax::Span;
use crate::world::{Axis, Side};
use crate::{Anchor, BindingKind, Border, Interaction, Outline};

/// `< TYPE.name | ... >`.
pub(super) struct Declaration<'a> {
    pub(super) kind: &'a str,
    pub(super) name: &'a str,
    /// Of `TYPE.name`.
    pub(super) head: Span,
    /// From its first bracket to its last, with the braces if it is nested.
    pub(super) extent: Span,
    pub(super) parts: Vec<(Part<'a>, Span)>,
    /// The lengths of each part that has a unit in it, by its place among the parts.
    pub(super) typed: Vec<(usize, Vec<(i64, Amount)>)>,
    /// Whether a syntax error cost it a part of its own.
    pub(super) is_damaged: bool,
    /// The name and head of the first declaration, this or one in it, that holds what should have
    /// come after it. If a `>` is missing, it is most likely that one's.
    pub(super) swallower: Option<(&'a str, Span)>,
}

impl<'a> Declaration<'a> {
    /// One with no parts yet.
    pub(super) fn new(kind: &'a str, name: &'a str, head: Span) -> Self {
        Self {
            kind,
            name,
            head,
            extent: head,
            parts: Vec::new(),
            typed: Vec::new(),
            is_damaged: false,
            swallower: None,
        }
    }
}

/// A parameter group or a tag.
pub(super) enum Part<'a> {
    Outline(Outline),
    Border(Border),
    Anchor(Anchor),
    Attributes(Vec<Attribute<'a>>),
    Openings(Vec<OpeningItem<'a>>),
    Rotate(i64),
    Turn(Angle),
    Mirror(Axis),
    Interaction(Interaction),
    /// With the attributes that it has not been given yet.
    Joint(Box<Joint>, Vec<Attribute<'a>>),
    Level(i64, Vec<Attribute<'a>>),
    Binding(BindingKind, Vec<Cow<'a, str>>),
    /// The text between the brackets, and its place.
    Prerequisite(&'a str, Span),
    Nested(Declaration<'a>),
}

/// `key=value`.
pub(super) struct Attribute<'a> {
    pub(super) key: &'a str,
    pub(super) value: Value<'a>,
    /// What it is counted in, if it is a length.
    pub(super) grid: Grid,
    pub(super) span: Span,
}

pub(super) enum Value<'a> {
    Number(Amount),
    /// `~900`.
    Estimate(Amount),
    Word(&'a str),
    Text(Cow<'a, str>),
}

/// `D1@W300 width=950`.
pub(super) struct OpeningItem<'a> {
    pub(super) name: &'a str,
    pub(super) side: Side,
    /// What is written in place of the side, if anything.
    pub(super) along: Option<Box<MoveNumber>>,
    pub(super) offset: i64,
    pub(super) typed_offset: Amount,
    pub(super) attributes: Vec<Attribute<'a>>,
    pub(super) span: Span,
}

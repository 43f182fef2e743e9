//! Rooms, zones and courtyards.

use std::ops::Range;

use planisyn::syntax::Span;

use crate::geometry::Rect;
use crate::{Outline, Point};

/// A room in its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Room {
    pub(crate) name: Box<str>,
    pub(crate) label: Option<Box<str>>,
    pub(crate) span: Span,
    pub(crate) outline: Outline,
    pub(crate) zone: Option<u32>,
}

impl Room {
    /// Its name, which no other room has.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The words to show for it, if any were given.
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }

    /// Where its block starts in the source.
    pub fn span(&self) -> Span {
        self.span
    }

    /// The centre line of its walls, which is a simple polygon.
    pub fn outline(&self) -> &Outline {
        &self.outline
    }

    /// The zone that it is in, as an index into [`Plan::zones`](crate::Plan::zones).
    pub fn zone(&self) -> Option<usize> {
        self.zone.map(|zone| zone as usize)
    }
}

/// Rooms that are placed as one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Zone {
    pub(crate) name: Box<str>,
    pub(crate) label: Option<Box<str>>,
    pub(crate) span: Span,
    pub(crate) rooms: Range<usize>,
    pub(crate) rect: Rect,
}

impl Zone {
    /// Its name, which no other zone has.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The words to show for it, if any were given.
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }

    /// Where its block starts in the source.
    pub fn span(&self) -> Span {
        self.span
    }

    /// Its rooms, as indices into [`Plan::rooms`](crate::Plan::rooms).
    pub fn rooms(&self) -> Range<usize> {
        self.rooms.clone()
    }

    /// The south-west and north-east corners of the box around its rooms.
    pub fn bounds(&self) -> (Point, Point) {
        (self.rect.min(), self.rect.max())
    }
}

/// A space that is open to the sky. It has no walls of its own.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Courtyard {
    pub(crate) name: Box<str>,
    pub(crate) label: Option<Box<str>>,
    pub(crate) span: Span,
    pub(crate) outline: Outline,
}

impl Courtyard {
    /// Its name, which no other courtyard has.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The words to show for it, if any were given.
    pub fn label(&self) -> Option<&str> {
        self.label.as_deref()
    }

    /// Where its block starts in the source.
    pub fn span(&self) -> Span {
        self.span
    }

    /// Its boundary, which is a simple polygon.
    pub fn outline(&self) -> &Outline {
        &self.outline
    }
}

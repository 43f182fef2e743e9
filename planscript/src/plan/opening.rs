//! A door or a window in its wall.

use std::fmt;
use std::ops::Range;

use planisyn::syntax::Span;

use crate::{Length, Point};

/// What an [`Opening`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum OpeningKind {
    /// A door.
    Door,
    /// A window.
    Window,
}

impl fmt::Display for OpeningKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Door => "door",
            Self::Window => "window",
        })
    }
}

/// A door or a window in its wall.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Opening {
    pub(crate) name: Box<str>,
    pub(crate) span: Span,
    pub(crate) kind: OpeningKind,
    pub(crate) wall: u32,
    pub(crate) room: u32,
    pub(crate) position: i64,
    pub(crate) width: i64,
    pub(crate) jambs: [Point; 2],
    pub(crate) fits: bool,
    /// Whether its wall is a sloping side named by the compass, or two sides that nearly meet.
    pub(crate) is_loosely_placed: bool,
    pub(crate) sill: Option<i64>,
    pub(crate) swing: Option<u32>,
}

impl Opening {
    /// Its name, which no other opening has.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Where its block starts in the source.
    pub fn span(&self) -> Span {
        self.span
    }

    /// Whether it is a door or a window.
    pub fn kind(&self) -> OpeningKind {
        self.kind
    }

    /// Its wall, as an index into [`Plan::walls`](crate::Plan::walls).
    pub fn wall(&self) -> usize {
        self.wall as usize
    }

    /// The room named by its `on`, or else the first named by its `between`, as an index into
    /// [`Plan::rooms`](crate::Plan::rooms).
    pub fn room(&self) -> usize {
        self.room as usize
    }

    /// How far its centre is from the start of its wall.
    pub fn position(&self) -> Length {
        Length(self.position)
    }

    /// Its width.
    pub fn width(&self) -> Length {
        Length(self.width)
    }

    /// Its two ends on the wall's centre line, the one nearer the wall's start first.
    pub fn jambs(&self) -> [Point; 2] {
        self.jambs
    }

    /// Whether both its ends are within its wall.
    pub fn fits(&self) -> bool {
        self.fits
    }

    /// The height of a window's sill, if it was given.
    pub fn sill(&self) -> Option<Length> {
        self.sill.map(Length)
    }

    /// The room that a door opens into, if it was given, as an index into
    /// [`Plan::rooms`](crate::Plan::rooms).
    pub fn swing(&self) -> Option<usize> {
        self.swing.map(|room| room as usize)
    }

    /// The stretch of its wall that it takes.
    pub(crate) fn stretch(&self) -> Range<i64> {
        let near = self.position - self.width / 2;
        near..near + self.width
    }
}

//! What lies between an outline and its clear interior.

use super::{Trail, Walk};
use crate::figure::Figure;
use crate::geometry::Region;
use crate::world::{CellSet, Margins, Side};

/// `B:`, the share of the walls that lies inside an outline.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Border {
    /// `B: 50 N120`: an inset for each way that an edge can face.
    Inset(Margins),
    /// `B: @50,75 N2900 E3900 S2900 W3900`: walks round the clear interior and its holes.
    Interior(Vec<Walk>),
    /// The same, with a move that slopes or curves.
    #[non_exhaustive]
    Sloping {
        /// The walks round the clear interior and its holes.
        trails: Vec<Trail>,
    },
}

impl Border {
    /// The same inset all round.
    pub fn uniform(inset: i64) -> Self {
        Self::Inset(Margins::uniform(inset))
    }

    /// The simplest border that leaves exactly `interior` inside `outline`. Both are in one frame.
    ///
    /// ```
    /// use planisyn::Border;
    /// use planisyn::world::Rect;
    ///
    /// let (outline, interior) = (Rect::new(0, 0, 10, 8), Rect::new(1, 1, 9, 7));
    /// assert_eq!(Border::between(&outline.into(), &interior.into()), Border::uniform(1));
    /// ```
    pub fn between(outline: &CellSet, interior: &CellSet) -> Self {
        let (outer, inner) = (outline.bounds(), interior.bounds());
        let margins = Side::ALL.into_iter().fold(Margins::default(), |margins, side| {
            margins.with(side, (outer.side(side).line() - inner.side(side).line()).abs())
        });
        if outline.inset(margins) == *interior {
            Self::Inset(margins)
        } else {
            Self::Interior(Walk::round(interior, outer.min()))
        }
    }

    /// As [`Border::between`], for shapes at any angle. The corners of `outline` are rounded to
    /// whole cells, and so are those of an `interior` that no inset gives.
    pub fn between_regions(outline: &Region, interior: &Region) -> Self {
        Self::between_figures(&Figure::rounded(outline), &interior.clone().into())
    }

    pub(crate) fn between_figures(outline: &Figure, interior: &Figure) -> Self {
        if let Some(margins) = outline.is_skew().then(|| outline.margins_to(interior)).flatten() {
            return Self::Inset(margins);
        }
        let whole = if interior.is_skew() { &Figure::rounded(interior.region()) } else { interior };
        match outline.as_square().zip(whole.as_square()) {
            Some((outline, interior)) => Self::between(outline, interior),
            None => Self::along(Trail::round(whole, outline.bounds().min())),
        }
    }

    /// The border whose clear interior these trails go round.
    pub(crate) fn along(trails: Vec<Trail>) -> Self {
        Trail::as_walks(&trails).map_or(Self::Sloping { trails }, Self::Interior)
    }
}

impl Default for Border {
    fn default() -> Self {
        Self::uniform(0)
    }
}

impl From<i64> for Border {
    fn from(inset: i64) -> Self {
        Self::uniform(inset)
    }
}

impl From<Margins> for Border {
    fn from(margins: Margins) -> Self {
        Self::Inset(margins)
    }
}

//! Sides of a rectangle, numbered as a dissection numbers the walls of a cell.

use planisyn::world::{Rect, Segment, Side};

/// A side's place here is its number. Opposite sides differ by 2, and the even ones are across x.
pub(crate) const SIDES: [Side; 4] = [Side::West, Side::South, Side::East, Side::North];

pub(crate) fn number(side: Side) -> usize {
    SIDES.iter().position(|&each| each == side).unwrap_or_default()
}

pub(crate) fn opposite(side: usize) -> usize {
    (side + 2) % 4
}

/// The axis that a side runs along: 0 is x and 1 is y.
pub(crate) fn along(side: usize) -> usize {
    1 - side % 2
}

/// A set of sides.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sides(u8);

impl Sides {
    pub(crate) const ALL: Self = Self(0b1111);

    pub(crate) fn has(self, side: usize) -> bool {
        self.0 >> side & 1 == 1
    }

    pub(crate) fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub(crate) fn with(self, side: usize) -> Self {
        Self(self.0 | 1 << side)
    }

    pub(crate) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub(crate) fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = usize> {
        (0..4).filter(move |&side| self.has(side))
    }
}

impl FromIterator<usize> for Sides {
    fn from_iter<I: IntoIterator<Item = usize>>(sides: I) -> Self {
        sides.into_iter().fold(Self::default(), Self::with)
    }
}

/// The side of `rect` with this number.
pub(crate) fn side_of(rect: Rect, side: usize) -> Segment {
    rect.side(SIDES[side])
}

/// Another stretch of the same wall.
pub(crate) fn stretch(wall: Segment, low: i64, high: i64) -> Segment {
    Segment::new(wall.side(), wall.line(), low, high)
}

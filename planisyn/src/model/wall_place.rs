//! A place along a wall, as a fixture's anchor or a door between two rooms gives it.

use std::fmt;

use super::side_letter;
use crate::world::Side;

/// Which of a room's walls is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Wall {
    /// `wall N`.
    On(Side),
    /// `wall 3`: that on a move of its walk, from 1.
    OfMove(i64),
    /// `corner NE`: that on the first side, at its end on the second.
    Corner(Side, Side),
}

/// `300 from N`: how far something is from one end of a wall.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Distance {
    pub(crate) length: i64,
    /// The west or south end, if it is not given.
    pub(crate) from: Option<Side>,
}

/// A place against one of a room's walls, such as `wall N 300 from E` or `corner NE`. Text gives one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct WallPlace {
    pub(crate) wall: Wall,
    /// Without one, it is in the middle.
    pub(crate) distance: Option<Distance>,
}

impl fmt::Display for Wall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::On(side) => write!(f, "wall {}", side_letter(side)),
            Self::OfMove(number) => write!(f, "wall {number}"),
            Self::Corner(back, end) => {
                write!(f, "corner {}{}", side_letter(back), side_letter(end))
            }
        }
    }
}

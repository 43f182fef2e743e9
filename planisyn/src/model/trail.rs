//! Walks whose moves may slope or curve.

use crate::figure::{Course, Figure};
use crate::world::{Point, Side};

/// A closed walk whose moves may slope, as `N3000+E1200` does, or curve, as `E3000^600` does.
///
/// Text gives one, and so do [`Outline::of_region`](crate::Outline::of_region) and
/// [`Border::between_regions`](crate::Border::between_regions).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Trail {
    /// From the bottom-left of the outline's bounding box, except for the outline's own walk.
    pub(crate) start: Point,
    pub(crate) moves: Vec<Move>,
}

/// One move, as it is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Move {
    pub(crate) leg: (Side, i64),
    /// A leg at right angles to the first, which makes the move slope.
    pub(crate) across: Option<(Side, i64)>,
    /// How far its middle bows out to the left, which makes it an arc.
    pub(crate) bow: Option<i64>,
}

impl Move {
    /// The straight move by this much.
    pub(crate) fn by(step: Point) -> Self {
        let leg = |length: i64, side: Side| {
            (length != 0).then(|| (if length > 0 { side } else { side.opposite() }, length.abs()))
        };
        let mut legs = leg(step.y, Side::North).into_iter().chain(leg(step.x, Side::East));
        Self { leg: legs.next().unwrap_or((Side::North, 0)), across: legs.next(), bow: None }
    }

    pub(crate) fn legs(self) -> impl Iterator<Item = (Side, i64)> {
        [self.leg].into_iter().chain(self.across)
    }
}

impl From<(Side, i64)> for Move {
    fn from(leg: (Side, i64)) -> Self {
        Self { leg, across: None, bow: None }
    }
}

impl std::fmt::Display for Move {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        for (at, (side, length)) in self.legs().enumerate() {
            write!(f, "{}{}{length}", if at == 0 { "" } else { "+" }, super::side_letter(side))?;
        }
        self.bow.map_or(Ok(()), |bow| write!(f, "^{bow}"))
    }
}

impl Trail {
    /// The trails round a figure with whole corners, with starts measured from `origin`.
    pub(crate) fn round(figure: &Figure, origin: Point) -> Vec<Self> {
        let trail = |ring: Vec<Point>| {
            let next = ring.iter().skip(1).chain(ring.first());
            let moves = ring.iter().zip(next).map(|(&from, &to)| Move::by(to - from)).collect();
            Self { start: ring.first().map_or(Point::ORIGIN, |&start| start - origin), moves }
        };
        Course::corners_round(figure).into_iter().map(trail).collect()
    }
}

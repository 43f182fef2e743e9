//! Mirrors and turns by any angle, held exactly.

use std::fmt;

use super::xy;
use crate::geometry::Xy;
use crate::world::{Point, Symmetry};

/// A turn clockwise, in millionths of a degree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Angle(pub(crate) i64);

impl Angle {
    pub(crate) const DECIMALS: usize = 6;
    pub(crate) const DEGREE: i64 = 1_000_000;
    const QUARTER: i64 = 90 * Self::DEGREE;

    /// The nearest to so many degrees anticlockwise. What is not a number is no turn.
    pub(crate) fn anticlockwise(degrees: f64) -> Self {
        Self((-(degrees % 360.0) * Self::DEGREE as f64).round() as i64)
    }

    pub(crate) fn degrees_anticlockwise(self) -> f64 {
        -self.0 as f64 / Self::DEGREE as f64
    }
}

/// Degrees, with no more decimals than it needs.
impl fmt::Display for Angle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, size) = (if self.0 < 0 { "-" } else { "" }, self.0.abs());
        let text = format!("{sign}{}.{:06}", size / Self::DEGREE, size % Self::DEGREE);
        f.write_str(text.trim_end_matches('0').trim_end_matches('.'))
    }
}

/// A symmetry of the grid, and then a turn of more than -45° and at most 45°.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Orientation {
    symmetry: Symmetry,
    turn: Angle,
}

impl Orientation {
    fn new(symmetry: Symmetry, turn: i64) -> Self {
        let quarters = (turn + Angle::QUARTER / 2 - 1).div_euclid(Angle::QUARTER);
        let symmetry = symmetry.then(Symmetry::rotation(quarters));
        Self { symmetry, turn: Angle(turn - quarters * Angle::QUARTER) }
    }

    /// The nearest symmetry of the grid.
    pub(crate) fn symmetry(self) -> Symmetry {
        self.symmetry
    }

    /// What is left of it after its symmetry.
    pub(crate) fn turn(self) -> Angle {
        self.turn
    }

    pub(crate) fn is_square(self) -> bool {
        self.turn.0 == 0
    }

    pub(crate) fn then(self, next: Self) -> Self {
        let turn = if next.symmetry.reflects() { -self.turn.0 } else { self.turn.0 };
        Self::new(self.symmetry.then(next.symmetry), turn + next.turn.0)
    }

    pub(crate) fn inverse(self) -> Self {
        Self::from(Angle(-self.turn.0)).then(self.symmetry.inverse().into())
    }

    /// Where it takes the unit vectors east and north.
    pub(crate) fn axes(self) -> [Xy; 2] {
        let axes = [Point::new(1, 0), Point::new(0, 1)].map(|it| xy(self.symmetry.apply(it)));
        if self.is_square() {
            return axes;
        }
        let east = Xy::at_angle(self.turn.degrees_anticlockwise());
        axes.map(|axis| east * axis.x + east.left() * axis.y)
    }

    pub(crate) fn apply(self, vector: Xy) -> Xy {
        let [east, north] = self.axes();
        east * vector.x + north * vector.y
    }
}

impl From<Symmetry> for Orientation {
    fn from(symmetry: Symmetry) -> Self {
        Self { symmetry, turn: Angle::default() }
    }
}

impl From<Angle> for Orientation {
    fn from(turn: Angle) -> Self {
        Self::new(Symmetry::IDENTITY, turn.0)
    }
}

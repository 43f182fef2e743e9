//! Lengths as they are typed, and the grid that they are read on to.

use std::fmt;

use crate::model::TICKS_IN_A_MILLIMETRE;
use crate::syntax::Diagnostic;
use crate::{Length, codes};

/// A length as it was typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Amount {
    Cells(i64),
    Measured(Length),
}

/// What the lengths of a dwelling are counted in as it is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Grid {
    /// Its `cell` is not known yet, so a length with a unit is only told apart from others.
    Unknown,
    /// Cells of so many millimetres.
    Cells(i64),
    /// Ticks, to be rounded to its 1 mm cells once everything has its place.
    Ticks,
}

impl Grid {
    pub(super) fn count(self, amount: Amount) -> Result<i64, Diagnostic> {
        match (self, amount) {
            (Self::Ticks, Amount::Cells(cells)) => Ok(cells.saturating_mul(TICKS_IN_A_MILLIMETRE)),
            (_, Amount::Cells(cells)) => Ok(cells),
            (Self::Unknown | Self::Ticks, Amount::Measured(length)) => Ok(length.ticks()),
            (Self::Cells(cell), Amount::Measured(length)) => {
                let size = cell.max(1).saturating_mul(TICKS_IN_A_MILLIMETRE);
                let is_whole = length.ticks() % size == 0;
                is_whole.then_some(length.ticks() / size).ok_or_else(|| off_grid(length, cell))
            }
        }
    }
}

fn off_grid(length: Length, cell: i64) -> Diagnostic {
    let millimetres = length.millimetres();
    let message =
        format!("`{length}` is {millimetres} mm, which is not a whole number of {cell} mm cells");
    let nearest = (millimetres / cell as f64).round() * cell as f64;
    Diagnostic::error(codes::ATTRIBUTE, message)
        .with_hint(format!("write `{nearest}mm`, or remove `cell=` to work in millimetres"))
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cells(cells) => cells.fmt(f),
            Self::Measured(length) => length.fmt(f),
        }
    }
}

//! Lengths as they are typed, and the grid that they are read on to.

use std::fmt;

use super::cursor::{Cursor, Outcome, syntax_error};
use super::token::QUOTES;
use crate::model::{TICKS_IN_A_MILLIMETRE, UNITS};
use crate::syntax::{Diagnostic, Span};
use crate::{Length, codes};

/// What people write for a unit, besides the units.
const OTHER_WORDS: [&str; 12] =
    ["foot", "feet", "inch", "inches", "ins", "metres", "meters", "MM", "CM", "M", "FT", "IN"];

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
    pub(super) fn count(self, amount: Amount) -> Outcome<i64> {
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

impl Cursor<'_> {
    /// A length that no comma may follow, on the grid.
    pub(super) fn length(&mut self, example: &str) -> Outcome<i64> {
        let start = self.offset();
        let length = self.coordinate(example)?;
        self.refuse_fraction(start, ',')?;
        Ok(length)
    }

    /// `x,y`, on the grid.
    pub(super) fn pair(&mut self, example: &str) -> Outcome<(i64, i64)> {
        let start = self.offset();
        let x = self.coordinate(example)?;
        self.expect(',', example)?;
        let y = self.coordinate(example)?;
        self.refuse_fraction(start, ',')?;
        self.refuse_second_fraction(start)?;
        Ok((x, y))
    }

    fn coordinate(&mut self, example: &str) -> Outcome<i64> {
        let start = self.offset();
        let amount = self.amount(example)?;
        let count = self.grid.count(amount).map_err(|error| error.at(self.since(start)))?;
        self.amounts.push((count, amount));
        Ok(count)
    }

    /// A whole number of cells, or a number with its unit.
    pub(super) fn amount(&mut self, example: &str) -> Outcome<Amount> {
        let start = self.offset();
        let amount = match Length::leading(self.rest()) {
            Some((length, bytes)) => {
                self.advance(bytes);
                let length = length.map_err(|error| error.at(self.since(start)))?;
                self.has_units = true;
                self.has_fractions |= length.ticks() % TICKS_IN_A_MILLIMETRE != 0;
                Amount::Measured(length)
            }
            None if self.at_number() => Amount::Cells(self.integer(example)?),
            None => return Err(self.expected("a length", example)),
        };
        self.refuse_other_notation(start).map(|()| amount)
    }

    /// `3'6"`, `3 feet` and `3ft-6in`, whose first number has been read.
    fn refuse_other_notation(&mut self, start: usize) -> Outcome<()> {
        let rest = self.rest();
        let is_mark = |it| QUOTES.contains(&it) || matches!(it, '\'' | '’' | '′' | '″');
        let word = &rest[..rest.len() - rest.trim_start_matches(char::is_alphabetic).len()];
        let runs_on = rest.starts_with(|it| is_mark(it) || matches!(it, '/' | '½' | '¼' | '¾'))
            || rest.strip_prefix('-').and_then(Length::leading).is_some()
                && self.source_since(start).ends_with("ft");
        if !(self.is_joined() && runs_on || OTHER_WORDS.contains(&word)) {
            return Ok(());
        }
        // An inch mark would otherwise be taken for the start of a text.
        let belongs =
            |it: char| is_mark(it) || it.is_alphanumeric() || matches!(it, '/' | '-' | '.');
        let end = self.offset() + rest.len() - rest.trim_start_matches(belongs).len();
        self.advance(end - self.offset());
        Err(syntax_error("this is not how a length is written", Span::new(start, end))
            .with_hint(UNITS))
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cells(cells) => cells.fmt(f),
            Self::Measured(length) => length.fmt(f),
        }
    }
}

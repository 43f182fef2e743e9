//! Reads lengths, with or without their units.

use super::amount::Amount;
use super::cursor::{Cursor, Outcome, syntax_error};
use super::token::QUOTES;
use crate::Length;
use crate::model::{TICKS_IN_A_MILLIMETRE, UNITS};
use crate::syntax::Span;

/// What people write for a unit, besides the units.
const OTHER_WORDS: [&str; 12] =
    ["foot", "feet", "inch", "inches", "ins", "metres", "meters", "MM", "CM", "M", "FT", "IN"];

/// Whether digits come next, and then a separator. Most lengths are so, and need no search for a unit.
fn starts_with_bare_number(text: &str) -> bool {
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let next = text.bytes().skip(digits).find(|&it| it != b' ');
    digits > 0 && matches!(next, Some(b',' | b'|' | b';' | b'>'))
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
        // In `60,80in` the unit was surely meant for both, and `1,5m` may have a decimal comma.
        if let [.., (_, Amount::Cells(bare @ 1..)), (_, Amount::Measured(length))] =
            self.amounts[..]
        {
            let message = format!("`{length}` has a unit, but the `{bare}` before it has none");
            let hint = format!("give each its own, as in `{bare}{},{length}`", length.unit());
            return Err(syntax_error(message, self.since(start)).with_hint(hint));
        }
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
        if starts_with_bare_number(self.rest()) {
            return self.integer(example).map(Amount::Cells);
        }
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

    /// `3'6"`, `3 feet`, `3ft 6` and `3ft-6in`, whose first number has been read.
    fn refuse_other_notation(&mut self, start: usize) -> Outcome<()> {
        let rest = self.rest();
        let is_mark = |it| QUOTES.contains(&it) || matches!(it, '\'' | '’' | '′' | '″');
        let word = &rest[..rest.len() - rest.trim_start_matches(char::is_alphabetic).len()];
        let runs_on = rest.starts_with(|it| is_mark(it) || matches!(it, '/' | '½' | '¼' | '¾'))
            || rest.strip_prefix('-').and_then(Length::leading).is_some()
                && self.source_since(start).ends_with("ft");
        let lacks_inches = self.source_since(start).ends_with("ft")
            && rest.starts_with(|it: char| it.is_ascii_digit());
        if !(self.is_joined() && runs_on || lacks_inches || OTHER_WORDS.contains(&word)) {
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

//! A place in the text, with one token of look-ahead and no way back.

use std::borrow::Cow;

use super::amount::{Amount, Grid};
use super::token::{self, COMPASS, Token};
use crate::Length;
use crate::model::{UNITS, continues_name, is_blank, side_letter};
use crate::syntax::{Diagnostic, Limits, Span, codes};
use crate::world::Side;

/// How many characters of an unexpected word a message quotes.
const LONGEST_QUOTE: usize = 24;

pub(super) type Outcome<T> = Result<T, Diagnostic>;

/// Always at the start of a token, or at the end of the text.
pub(super) struct Cursor<'a> {
    source: &'a str,
    rest: &'a str,
    /// Where the last token ended.
    end: usize,
    /// Where the last broken text went wrong. Quotes before that are not scanned again.
    broken_until: usize,
    /// Whether the text has been found to end inside a declaration.
    pub(super) has_run_out: bool,
    /// That of the dwelling that is open.
    pub(super) grid: Grid,
    /// The lengths of the part that is being read: on the grid, and as they were typed.
    pub(super) amounts: Vec<(i64, Amount)>,
    /// Whether some length has had a unit.
    pub(super) has_units: bool,
    /// Whether some length has not been whole millimetres.
    pub(super) has_fractions: bool,
    pub(super) limits: &'a Limits,
    pub(super) comments: Vec<Span>,
    pub(super) errors: Vec<Diagnostic>,
}

pub(super) fn syntax_error(message: impl Into<String>, span: Span) -> Diagnostic {
    Diagnostic::error(codes::SYNTAX, message).at(span)
}

impl<'a> Cursor<'a> {
    pub(super) fn new(source: &'a str, limits: &'a Limits) -> Self {
        let (comments, errors) = (Vec::new(), Vec::new());
        let mut cursor = Self {
            source,
            rest: source,
            end: 0,
            broken_until: 0,
            has_run_out: false,
            grid: Grid::Unknown,
            amounts: Vec::new(),
            has_units: false,
            has_fractions: false,
            limits,
            comments,
            errors,
        };
        cursor.advance(0);
        cursor
    }

    pub(super) fn rest(&self) -> &'a str {
        self.rest
    }

    pub(super) fn offset(&self) -> usize {
        self.source.len() - self.rest.len()
    }

    /// From `start` to the end of the last token.
    pub(super) fn since(&self, start: usize) -> Span {
        Span::new(start, self.end)
    }

    pub(super) fn source_since(&self, start: usize) -> &'a str {
        &self.source[self.since(start).range()]
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    /// Whether what comes next ends a parameter group.
    pub(super) fn at_group_end(&self) -> bool {
        self.peek().is_none_or(|next| token::BOUNDARIES.contains(&next))
    }

    /// Whether the next token follows the last with no space.
    pub(super) fn is_joined(&self) -> bool {
        self.offset() == self.end
    }

    /// Takes `bytes` as a token, and then the white space and comments after it.
    pub(super) fn advance(&mut self, bytes: usize) {
        self.rest = &self.rest[bytes..];
        self.end = self.offset();
        loop {
            self.rest = self.rest.trim_start_matches(is_blank);
            let Some(Ok((rest, text))) =
                self.rest.starts_with(['#', '"']).then(|| token::comment(self.rest))
            else {
                return;
            };
            self.comments.push(Span::new(self.offset(), self.offset() + text.len()));
            self.rest = rest;
        }
    }

    pub(super) fn take<T>(&mut self, token: impl Fn(&'a str) -> Token<'a, T>) -> Option<T> {
        let (rest, value) = token(self.rest).ok()?;
        self.advance(self.rest.len() - rest.len());
        Some(value)
    }

    pub(super) fn text(&mut self) -> Option<Cow<'a, str>> {
        if self.offset() < self.broken_until {
            return None;
        }
        match token::text(self.rest) {
            Ok((rest, text)) => {
                self.advance(self.rest.len() - rest.len());
                return Some(text);
            }
            Err(nom::Err::Error(fault)) => {
                self.broken_until = self.source.len() - fault.input.len()
            }
            Err(_) => {}
        }
        None
    }

    pub(super) fn eat(&mut self, symbol: char) -> bool {
        let found = self.rest.starts_with(symbol);
        if found {
            self.advance(symbol.len_utf8());
        }
        found
    }

    pub(super) fn expect(&mut self, symbol: char, example: &str) -> Outcome<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.expected(&format!("`{symbol}`"), example)) }
    }

    /// Whether a name comes next, and then `symbol`.
    pub(super) fn at_name_before(&self, symbol: char) -> bool {
        let after = token::name(self.rest).map(|(rest, _)| rest.trim_start_matches(is_blank));
        after.is_ok_and(|after| after.starts_with(symbol))
    }

    pub(super) fn name(&mut self, what: &str, example: &str) -> Outcome<&'a str> {
        self.take(token::name).ok_or_else(|| self.expected(what, example))
    }

    /// A compass letter, unless it starts a longer word or a parameter group.
    pub(super) fn side(&mut self) -> Option<Side> {
        let side = COMPASS.into_iter().find(|&side| self.rest.starts_with(side_letter(side)))?;
        if self.rest[1..].starts_with(|next: char| next.is_alphabetic() || next == ':') {
            return None;
        }
        self.advance(1);
        Some(side)
    }

    pub(super) fn at_number(&self) -> bool {
        token::integer(self.rest).is_ok()
    }

    /// A whole number that is no length, and that no comma may follow.
    pub(super) fn number(&mut self, example: &str) -> Outcome<i64> {
        let start = self.offset();
        if let Some((_, bytes)) = Length::leading(self.rest) {
            let error = syntax_error("this number takes no unit", Span::new(start, start + bytes));
            return Err(error.with_hint(format!("write it as in `{example}`")));
        }
        let number = self.integer(example)?;
        self.refuse_fraction(start, ',')?;
        Ok(number)
    }

    /// `3,5 4,2` and `3,5; 4,2` are two numbers with decimal commas, of which a pair read the first.
    pub(super) fn refuse_second_fraction(&self, start: usize) -> Outcome<()> {
        let parts = |letter| is_blank(letter) || matches!(letter, ',' | ';' | 'x' | '×');
        let after = token::integer(self.rest.trim_start_matches(parts))
            .ok()
            .and_then(|(rest, _)| token::integer(rest.strip_prefix(',')?).ok());
        after.map_or(Ok(()), |(rest, _)| {
            Err(self.fraction_error(Span::new(start, self.source.len() - rest.len()), ','))
        })
    }

    pub(super) fn integer(&mut self, example: &str) -> Outcome<i64> {
        let start = self.offset();
        let (negative, digits) =
            self.take(token::integer).ok_or_else(|| self.expected("a whole number", example))?;
        self.refuse_fraction(start, '.')?;
        let too_large = |_| Limits::exceeded("this number", "coordinate", self.limits.coordinate);
        let magnitude: i64 =
            digits.parse().map_err(|error| too_large(error).at(self.since(start)))?;
        Ok(if negative { -magnitude } else { magnitude })
    }

    pub(super) fn refuse_fraction(&self, start: usize, mark: char) -> Outcome<()> {
        let is_digit = |letter: char| letter.is_ascii_digit();
        let fraction = self.rest.strip_prefix(mark).filter(|after| after.starts_with(is_digit));
        let Some(fraction) = fraction.filter(|_| self.is_joined()) else { return Ok(()) };
        let after = fraction.trim_start_matches(|letter| is_digit(letter) || letter == mark);
        Err(self.fraction_error(Span::new(start, self.source.len() - after.len()), mark))
    }

    fn fraction_error(&self, span: Span, mark: char) -> Diagnostic {
        let what = if mark == ',' {
            "a decimal comma or a thousands separator"
        } else {
            "a decimal point, but no unit"
        };
        let written: String = self.source[span.range()].chars().take(LONGEST_QUOTE).collect();
        syntax_error(format!("`{}` has {what}", written.escape_debug()), span).with_hint(UNITS)
    }

    /// The error for what comes next, with an example of what should.
    pub(super) fn expected(&self, what: &str, example: &str) -> Diagnostic {
        let word =
            self.rest.chars().take(LONGEST_QUOTE).take_while(|&letter| continues_name(letter));
        let length =
            word.map(char::len_utf8).sum::<usize>().max(self.peek().map_or(0, char::len_utf8));
        let (found, span) = match &self.rest[..length] {
            "" => ("the end of the text".to_owned(), Span::new(self.end, self.end)),
            found => {
                let is_plain = !found.starts_with(char::is_control);
                let shown =
                    if is_plain { found.to_owned() } else { found.escape_debug().to_string() };
                (format!("`{shown}`"), Span::new(self.offset(), self.offset() + length))
            }
        };
        syntax_error(format!("expected {what}, found {found}"), span)
            .with_hint(format!("write it as in `{example}`"))
    }

    /// Records an error. A limit ends the reading, and so do too many errors.
    pub(super) fn report(&mut self, error: Diagnostic) {
        if !self.has_stopped() {
            self.errors.push(error);
        }
        if self.has_stopped() {
            self.rest = "";
        }
    }

    fn has_stopped(&self) -> bool {
        self.errors.len() > self.limits.findings
            || self.errors.last().is_some_and(|last| last.is(codes::LIMIT))
    }

    /// Skips to the next of `stops` that is not in quotes or a comment.
    pub(super) fn skip_to(&mut self, stops: &[char]) {
        while let Some(next) = self.peek().filter(|next| !stops.contains(next)) {
            if !token::QUOTES.contains(&next) {
                self.advance(next.len_utf8());
            } else if self.text().is_none() {
                self.skip_broken_text(stops);
            }
        }
    }

    /// Skips an opening quote whose text does not end, and all quotes up to the next stop.
    fn skip_broken_text(&mut self, stops: &[char]) {
        let stop = self.rest.find(|letter| token::is_line_end(letter) || stops.contains(&letter));
        self.advance(stop.unwrap_or(self.rest.len()));
    }
}

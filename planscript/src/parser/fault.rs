//! The parser's error type, which is cheap to make, and its wording, which is made on demand.

use nom::error::{ErrorKind, ParseError};
use planisyn::syntax::{Diagnostic, Span, codes};

use super::token::{self, Kind, QUOTES};
use super::{Reader, slips};

/// The most bytes of an unexpected token that a message quotes.
const QUOTED: usize = 40;

#[derive(Clone, Copy, Debug)]
pub(super) enum Problem {
    /// This word or sign should be here.
    Literal(&'static str),
    OneOf(&'static [&'static str]),
    /// What should be here, and a hint.
    Missing(&'static (&'static str, &'static str)),
    NotPositive,
    Negative,
    TooLarge,
}

pub(super) const NAME: Problem = Problem::Missing(&(
    "a name",
    "a name holds only A-Z, a-z, 0-9 and `_`, and starts with no digit; put others in a `label`",
));
pub(super) const NUMBER: Problem = Problem::Missing(&(
    "a number",
    "numbers look like `3`, `-0.5` or `900mm`; the units are m, cm, mm, ft and in",
));
pub(super) const POINT: Problem = Problem::Missing(&("a point", "a point looks like `(4, 2.5)`"));
pub(super) const WALL: Problem = Problem::Missing(&(
    "`shared_edge` or a side of a room",
    "write `on shared_edge` or `on hall.edge south`",
));
pub(super) const TEXT: Problem =
    Problem::Missing(&("a text in quotes", "write it as `label \"Living room\"`"));

#[derive(Clone, Copy, Debug)]
pub(super) struct Fault<'a> {
    pub(super) at: &'a str,
    pub(super) problem: Problem,
}

impl<'a> ParseError<&'a str> for Fault<'a> {
    fn from_error_kind(at: &'a str, _: ErrorKind) -> Self {
        // Only the pieces of a number come from nom's own parsers.
        Self { at, problem: NUMBER }
    }

    fn append(_: &'a str, _: ErrorKind, other: Self) -> Self {
        other
    }

    /// Of two alternatives, the one that got further knows better what was meant.
    fn or(self, other: Self) -> Self {
        if self.at.len() < other.at.len() { self } else { other }
    }
}

impl Fault<'_> {
    pub(super) fn diagnose(self, reader: &Reader<'_, '_>) -> Diagnostic {
        let start = reader.offset(self.at);
        let Some((kind, found)) = token::first(self.at) else {
            let end = reader.source.trim_end().len();
            return self.describe("", "but the file ends here", reader).at(Span::new(end, end));
        };
        if kind == Kind::OpenComment {
            return syntax("this comment never ends", "close it with `*/`")
                .at(Span::new(start, start + 2));
        }
        let span = Span::new(start, start + found.len());
        if kind == Kind::Sign && found.starts_with(QUOTES) {
            return syntax("this text never ends", "close it with `\"`").at(span);
        }
        if let Some(comma) = slips::decimal_comma(reader.source, start) {
            let hint = "write 3.5 with a point, and 3500 with no separator";
            return syntax("this looks like a decimal comma", hint).at(comma);
        }
        let hint = slips::habit(&reader.source[..start], found);
        let found = &found[..found.floor_char_boundary(QUOTED)];
        let visible = |letter: char| if letter.is_control() { '\u{fffd}' } else { letter };
        let shown: String = found.chars().map(visible).collect();
        let fault = self.describe(found, &format!("found `{shown}`"), reader).at(span);
        hint.into_iter().fold(fault, Diagnostic::with_hint)
    }

    fn describe(self, found: &str, instead: &str, reader: &Reader<'_, '_>) -> Diagnostic {
        let expected = |wanted: &str| {
            Diagnostic::error(codes::SYNTAX, format!("expected {wanted}, {instead}"))
        };
        match self.problem {
            Problem::Literal(sign) if sign.len() == 1 => expected(&format!("`{sign}`")),
            Problem::Literal(word) => expected(&format!("`{word}`")).with_suggestion(found, [word]),
            Problem::OneOf(words) => expected(&list(words)).with_suggestion(found, words),
            Problem::Missing(&(wanted, hint)) => expected(wanted).with_hint(hint),
            Problem::NotPositive => expected("a length greater than zero"),
            Problem::Negative => expected("a length that is not negative"),
            Problem::TooLarge => reader.findings.borrow().too_far("this number"),
        }
    }
}

pub(super) fn syntax(message: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
    Diagnostic::error(codes::SYNTAX, message).with_hint(hint)
}

fn list(words: &[&str]) -> String {
    match words {
        [most @ .., last] if !most.is_empty() => format!("`{}` or `{last}`", most.join("`, `")),
        _ => format!("`{}`", words.concat()),
    }
}

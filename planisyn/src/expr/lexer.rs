//! The tokens of a condition.

use std::ops::Range;

use super::Comparison;
use crate::model::{MINUS, is_blank};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    Number,
    Compare(Comparison),
    Open,
    Close,
    Comma,
    Stray,
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) text: &'a str,
    pub(super) range: Range<usize>,
}

/// Longer spellings come first, so that `>=` is not read as `>`.
const SYMBOLS: [(&str, Kind); 13] = [
    (">=", Kind::Compare(Comparison::AtLeast)),
    ("<=", Kind::Compare(Comparison::AtMost)),
    ("==", Kind::Compare(Comparison::Equal)),
    ("!=", Kind::Compare(Comparison::NotEqual)),
    ("≥", Kind::Compare(Comparison::AtLeast)),
    ("≤", Kind::Compare(Comparison::AtMost)),
    ("≠", Kind::Compare(Comparison::NotEqual)),
    (">", Kind::Compare(Comparison::MoreThan)),
    ("<", Kind::Compare(Comparison::LessThan)),
    ("=", Kind::Compare(Comparison::Equal)),
    ("(", Kind::Open),
    (")", Kind::Close),
    (",", Kind::Comma),
];

/// The first token at or after `from`.
pub(super) fn token_at(text: &str, from: usize) -> Token<'_> {
    let rest = text[from..].trim_start_matches(is_blank);
    let start = text.len() - rest.len();
    let (kind, length) = classify(rest);
    Token { kind, text: &rest[..length], range: start..start + length }
}

fn classify(rest: &str) -> (Kind, usize) {
    let Some(first) = rest.chars().next() else { return (Kind::End, 0) };
    let run = |belongs: fn(char) -> bool| {
        let tail = rest[first.len_utf8()..].trim_start_matches(belongs);
        rest.len() - tail.len()
    };
    let unsigned = rest.strip_prefix(MINUS).unwrap_or(rest);
    if unsigned.starts_with(|c: char| c.is_ascii_digit()) {
        return (Kind::Number, run(|c| c.is_ascii_digit() || c == '.'));
    }
    if first.is_alphabetic() || first == '_' {
        return (Kind::Word, run(|c| c.is_alphanumeric() || c == '_'));
    }
    let symbol = SYMBOLS.iter().find(|(spelling, _)| rest.starts_with(spelling));
    symbol.map_or((Kind::Stray, first.len_utf8()), |&(spelling, kind)| (kind, spelling.len()))
}

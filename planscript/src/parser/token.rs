//! Cutting text into tokens, for recovery, for messages and for the formatter.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A keyword, a name or a number.
    Word,
    Text,
    LineComment,
    BlockComment,
    /// A `/*` with no end, and all that follows.
    OpenComment,
    Sign,
}

pub(crate) const LINE_ENDS: [char; 2] = ['\n', '\r'];
/// A straight quote, and the curly ones that editors put in its place.
pub(super) const QUOTES: [char; 4] = ['"', '\u{201c}', '\u{201d}', '\u{201e}'];
/// A hyphen-minus, and what word processors and PDF viewers put in its place.
pub(crate) const MINUSES: [char; 5] = ['-', '\u{2212}', '\u{2013}', '\u{2010}', '\u{2011}'];

pub(crate) fn skip_spaces(input: &str) -> &str {
    input.trim_start_matches(|letter: char| {
        letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}')
    })
}

/// What follows any spaces and comments.
#[inline]
pub(super) fn skip_blank(mut input: &str) -> &str {
    loop {
        input = skip_spaces(input);
        if !input.starts_with(['#', '/']) {
            return input;
        }
        match first(input) {
            Some((Kind::LineComment | Kind::BlockComment, text)) => input = &input[text.len()..],
            _ => return input,
        }
    }
}

/// Letters of any script count, so that a message can quote the whole of a bad name.
pub(super) fn is_word_letter(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// The token that `input` starts with.
pub(crate) fn first(input: &str) -> Option<(Kind, &str)> {
    let letter = input.chars().next()?;
    let (kind, length) = if letter == '#' || input.starts_with("//") {
        (Kind::LineComment, input.find(LINE_ENDS).unwrap_or(input.len()))
    } else if let Some(inside) = input.strip_prefix("/*") {
        let closed = |at| (Kind::BlockComment, at + "/**/".len());
        inside.find("*/").map_or((Kind::OpenComment, input.len()), closed)
    } else if let Some(text) = quoted(input) {
        (Kind::Text, text.len())
    } else if is_word_letter(letter) || MINUSES.contains(&letter) {
        let numeric = MINUSES.contains(&letter) || letter.is_ascii_digit();
        let goes_on = |next: char| is_word_letter(next) || (numeric && next == '.');
        let rest = input[letter.len_utf8()..].trim_start_matches(goes_on);
        (Kind::Word, input.len() - rest.len())
    } else if input.starts_with(">=") {
        (Kind::Sign, 2)
    } else {
        (Kind::Sign, letter.len_utf8())
    };
    Some((kind, &input[..length]))
}

/// The text that `input` starts with, quotes and all.
///
/// Between straight quotes, curly ones are part of the text.
pub(super) fn quoted(input: &str) -> Option<&str> {
    let straight = input.starts_with('"').then(|| closed_by(input, &['"'])).flatten();
    straight.or_else(|| closed_by(input, &QUOTES))
}

/// A text may run over lines. One that also takes in a brace has surely lost its closing quote.
fn closed_by<'a>(input: &'a str, closers: &[char]) -> Option<&'a str> {
    let (text, rest) = input.strip_prefix(QUOTES)?.split_once(closers)?;
    let runs_away = text.contains(LINE_ENDS) && text.contains(['{', '}']);
    (!runs_away).then(|| &input[..input.len() - rest.len()])
}

/// What stands between the quotes of a text.
pub(crate) fn unquoted(text: &str) -> &str {
    text.strip_prefix(QUOTES).and_then(|text| text.strip_suffix(QUOTES)).unwrap_or(text)
}

//! The tokens, as nom parsers. None of them skips white space; [`skip_trivia`] does.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_until};
use nom::combinator::recognize;
use nom::error::{ErrorKind, ParseError};
use nom::{IResult, Parser};

use crate::Span;

pub(crate) const DOCSTRING: &str = "\"\"\"";

/// What word processors and PDF viewers put in place of a hyphen-minus.
pub(crate) const PASTED_MINUS: [char; 4] = ['\u{2212}', '\u{2013}', '\u{2010}', '\u{2011}'];

/// Whether `text` can follow a `^`: ASCII letters, digits and `_`, with no leading digit.
pub fn is_name(text: &str) -> bool {
    text.bytes().all(is_word_byte) && text.bytes().next().is_some_and(|b| !b.is_ascii_digit())
}

#[inline]
pub(crate) fn is_word_byte(byte: u8) -> bool {
    const WORD_BYTES: [bool; 256] = {
        let mut table = [false; 256];
        let mut byte = 0_u8;
        while byte < 128 {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    WORD_BYTES[usize::from(byte)]
}

/// White space, with the no-break and zero-width kinds and a byte-order mark.
pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}')
}

/// Letters, digits and underscores. It scans bytes, since `take_while1` decodes characters.
#[inline]
pub(crate) fn word<'a, E: ParseError<&'a str>>(input: &'a str) -> IResult<&'a str, &'a str, E> {
    match input.bytes().position(|byte| !is_word_byte(byte)).unwrap_or(input.len()) {
        0 => Err(nom::Err::Error(E::from_error_kind(input, ErrorKind::AlphaNumeric))),
        length => Ok((&input[length..], &input[..length])),
    }
}

/// `# to the end of the line`, or `""" a docstring """`.
pub(crate) fn comment(input: &str) -> IResult<&str, &str, ()> {
    alt((
        recognize((tag("#"), take_till(|c| c == '\n' || c == '\r'))),
        recognize((tag(DOCSTRING), take_until(DOCSTRING), tag(DOCSTRING))),
    ))
    .parse(input)
}

/// The input from its next token on. It stops at a docstring that never ends.
#[inline]
pub(crate) fn skip_trivia(input: &str) -> &str {
    // Nearly every gap is nothing or one space before an ASCII token.
    let starts_token = |byte| matches!(byte, b'$'..=b'~');
    match *input.as_bytes() {
        [first, ..] if starts_token(first) => input,
        [b' ' | b'\n', second, ..] if starts_token(second) => &input[1..],
        _ => skip_long_trivia(input),
    }
}

fn skip_long_trivia(mut input: &str) -> &str {
    loop {
        input = input.trim_ascii_start().trim_start_matches(is_blank);
        match input.starts_with(['#', '"']).then(|| comment(input)) {
            Some(Ok((rest, _))) => input = rest,
            _ => return input,
        }
    }
}

/// Where the comments of a text are. With no strings in the language, this needs no parse.
pub(crate) fn comments(source: &str) -> impl Iterator<Item = Span> {
    let mut from = 0;
    std::iter::from_fn(move || {
        loop {
            let start = from + source[from..].find(['#', '"'])?;
            from = start + comment(&source[start..]).map_or(1, |(_, text)| text.len());
            if from > start + 1 || source[start..].starts_with('#') {
                return Some(Span::new(start, from));
            }
        }
    })
}

//! The tokens, as nom parsers. None of them skips white space.

use std::borrow::Cow;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_until, take_while, take_while_m_n};
use nom::character::complete::{char, digit1, one_of, satisfy};
use nom::combinator::{map_opt, opt, peek, recognize, value};
use nom::sequence::{delimited, preceded, terminated};
use nom::{IResult, Parser};

use crate::model::{MINUS, continues_name, is_blank, side_letter, starts_name};
use crate::world::Side;

pub(super) type Token<'a, T> = IResult<&'a str, T, ()>;

/// What starts or ends a part of a declaration.
pub(super) const BOUNDARIES: [char; 7] = ['|', '{', '}', '[', '(', '<', '>'];

/// The sides in the order that text lists them.
pub(super) const COMPASS: [Side; 4] = [Side::North, Side::East, Side::South, Side::West];

const DOCSTRING: &str = "\"\"\"";

/// A straight quote, and the curly ones that editors put in its place.
pub(super) const QUOTES: [char; 4] = ['"', '\u{201c}', '\u{201d}', '\u{201e}'];

pub(super) fn side_of(letter: &str) -> Option<Side> {
    COMPASS.into_iter().find(|&side| side_letter(side) == letter)
}

pub(super) fn is_line_end(letter: char) -> bool {
    matches!(letter, '\n' | '\r')
}

/// `# to the end of the line`, or `""" a docstring """`.
pub(super) fn comment(input: &str) -> Token<'_, &str> {
    alt((
        recognize((char('#'), take_till(is_line_end))),
        recognize((tag(DOCSTRING), take_until(DOCSTRING), tag(DOCSTRING))),
    ))
    .parse(input)
}

pub(super) fn name(input: &str) -> Token<'_, &str> {
    recognize((satisfy(starts_name), take_while(continues_name))).parse(input)
}

/// `name` or `TYPE.name`.
pub(super) fn reference(input: &str) -> Token<'_, &str> {
    recognize((name, opt((char('.'), name)))).parse(input)
}

/// The `ensuite.` of `ensuite.3+400`. In `W1.5+0` that is a name, but in `W1.5` a length.
pub(super) fn owner_of_move(input: &str) -> Token<'_, &str> {
    let sign = alt((char('+'), one_of(MINUS.as_slice())));
    terminated(name, (char('.'), peek((digit1, take_while(is_blank), sign)))).parse(input)
}

/// A value that needs no quotes.
pub(super) fn word(input: &str) -> Token<'_, &str> {
    let continues = |letter| continues_name(letter) || matches!(letter, '.' | '-');
    recognize((satisfy(starts_name), take_while(continues))).parse(input)
}

/// Whether a number is negative, and its digits.
pub(super) fn integer(input: &str) -> Token<'_, (bool, &str)> {
    let sign = alt((value(true, one_of(MINUS.as_slice())), value(false, opt(char('+')))));
    (sign, digit1).parse(input)
}

/// Whether a number is negative, its whole digits, and those after its point.
pub(super) fn decimal(input: &str) -> Token<'_, ((bool, &str), Option<&str>)> {
    (integer, opt(preceded(char('.'), digit1))).parse(input)
}

/// Quoted text on one line. After a straight quote, curly ones are part of the text.
///
/// Its error holds the input from where the text went wrong.
pub(super) fn text(input: &str) -> IResult<&str, Cow<'_, str>> {
    let (mut rest, opener) = one_of(QUOTES.as_slice()).parse(input)?;
    let closes = |letter| letter == '"' || (opener != '"' && QUOTES.contains(&letter));
    let mut text = Cow::Borrowed("");
    loop {
        let (after, plain) = take_till(|c| closes(c) || c == '\\' || is_line_end(c)).parse(rest)?;
        text += plain;
        if let Some(after) = after.strip_prefix(closes) {
            return Ok((after, text));
        }
        let (after, escaped) = escape(after)?;
        text.to_mut().push(escaped);
        rest = after;
    }
}

fn escape(input: &str) -> IResult<&str, char> {
    let digits = take_while_m_n(1, 6, |letter: char| letter.is_ascii_hexdigit());
    let code_point = map_opt(delimited(tag("u{"), digits, char('}')), |hex| {
        u32::from_str_radix(hex, 16).ok().and_then(char::from_u32)
    });
    let letter = alt((one_of("\"\\"), value('\n', char('n')), value('\t', char('t')), code_point));
    preceded(char('\\'), letter).parse(input)
}

//! The smallest rules: words, signs, numbers and points. Each skips what is blank before it.

use nom::branch::alt;
use nom::bytes::complete::take_while;
use nom::character::complete::{char, digit1, satisfy};
use nom::combinator::{cut, opt, value};
use nom::multi::{many1, separated_list1};
use nom::sequence::{delimited, preceded, separated_pair, terminated};
use nom::{IResult, Parser};
use planisyn::syntax::is_name;
use planisyn::world::Side;

use super::Reader;
use super::fault::{Fault, NAME, NUMBER, POINT, Problem, TEXT};
use super::keywords::{UNITS, Words};
use super::token::{self, is_word_letter, skip_blank};
use crate::geometry::Point;
use crate::length::Decimal;
use crate::tree::{EdgeRef, Name, Position, Spanned};
use crate::{Area, Unit};

pub(super) type Outcome<'a, T> = IResult<&'a str, T, Fault<'a>>;

/// A parser of PlanScript text that gives a `T`.
pub(super) trait Rule<'a, T>: Parser<&'a str, Output = T, Error = Fault<'a>> {}
impl<'a, T, P: Parser<&'a str, Output = T, Error = Fault<'a>>> Rule<'a, T> for P {}

/// Another alternative may still match.
fn mismatch<T>(at: &str, problem: Problem) -> Outcome<'_, T> {
    Err(nom::Err::Error(Fault { at, problem }))
}

/// Nothing else can match.
pub(super) fn failure<T>(at: &str, problem: Problem) -> Outcome<'_, T> {
    Err(nom::Err::Failure(Fault { at, problem }))
}

/// The letters and digits that `input` starts with, which may be none.
pub(super) fn letters(input: &str) -> Outcome<'_, &str> {
    take_while(is_word_letter).parse(input)
}

pub(super) fn sign<'a>(sign: &'static str) -> impl Rule<'a, ()> {
    move |input: &'a str| {
        let at = skip_blank(input);
        at.strip_prefix(sign).map_or(mismatch(at, Problem::Literal(sign)), |rest| Ok((rest, ())))
    }
}

pub(super) fn keyword<'a>(keyword: &'static str) -> impl Rule<'a, ()> {
    move |input: &'a str| {
        let at = skip_blank(input);
        let (rest, word) = letters(at)?;
        if !word.eq_ignore_ascii_case(keyword) {
            return mismatch(at, Problem::Literal(keyword));
        }
        Ok((rest, ()))
    }
}

pub(super) fn one_of<'a, T: Copy>(words: &'static Words<T>) -> impl Rule<'a, T> {
    move |input: &'a str| {
        let at = skip_blank(input);
        let (rest, word) = letters(at)?;
        let unknown = mismatch(at, Problem::OneOf(words.spellings));
        words.find(word).map_or(unknown, |meaning| Ok((rest, meaning)))
    }
}

pub(super) fn text(input: &str) -> Outcome<'_, &str> {
    let at = skip_blank(input);
    token::quoted(at)
        .map_or(mismatch(at, TEXT), |text| Ok((&at[text.len()..], token::unquoted(text))))
}

/// A number, and the unit written right after it.
fn number(at: &str) -> Outcome<'_, (Decimal, Option<Unit>)> {
    let minus = opt(satisfy(|letter| token::MINUSES.contains(&letter)));
    let digits = (minus, digit1, opt(preceded(char('.'), digit1)), letters).parse(at);
    let Ok((rest, (minus, whole, fraction, suffix))) = digits else {
        return mismatch(at, NUMBER);
    };
    let unit = if suffix.is_empty() { None } else { UNITS.find(suffix) };
    if unit.is_none() && !suffix.is_empty() || rest.starts_with('.') {
        return failure(at, NUMBER);
    }
    match Decimal::new(minus.is_some(), whole, fraction.unwrap_or_default()) {
        Some(decimal) => Ok((rest, (decimal, unit))),
        None => failure(at, Problem::TooLarge),
    }
}

/// `(a, b)`
pub(super) fn pair<'a, T, P: Rule<'a, T>>(item: impl Fn() -> P) -> impl Rule<'a, [T; 2]> {
    delimited(sign("("), separated_pair(item(), sign(","), item()), sign(")")).map(Into::into)
}

impl<'a> Reader<'a, '_> {
    pub(super) fn name(&self) -> impl Rule<'a, Name<'a>> {
        move |input: &'a str| {
            let at = skip_blank(input);
            let (rest, word) = letters(at)?;
            if !is_name(word) {
                return mismatch(at, NAME);
            }
            self.mark(at, |marks| &mut marks.names);
            Ok((rest, Spanned { value: word, span: self.span(at, rest) }))
        }
    }

    /// `a and b`
    pub(super) fn two_names(&self) -> impl Rule<'a, [Name<'a>; 2]> {
        separated_pair(self.name(), keyword("and"), self.name()).map(Into::into)
    }

    /// `room.` and then a side.
    pub(super) fn edge(&self, side: impl Rule<'a, Side>) -> impl Rule<'a, EdgeRef<'a>> {
        separated_pair(self.name(), sign("."), side).map(|(of, side)| EdgeRef { of, side })
    }

    pub(super) fn length(&self) -> impl Rule<'a, i64> {
        move |input: &'a str| {
            let at = skip_blank(input);
            let (rest, (decimal, unit)) = number(at)?;
            let length = decimal.times(unit.unwrap_or(self.unit.get()).nanometres().into());
            self.has_read_a_length.set(true);
            match i64::try_from(length) {
                Ok(length) if length.unsigned_abs() <= self.farthest => Ok((rest, length)),
                _ => failure(at, Problem::TooLarge),
            }
        }
    }

    pub(super) fn positive_length(&self) -> impl Rule<'a, i64> {
        move |input: &'a str| match self.length().parse(input)? {
            (_, ..=0) => failure(skip_blank(input), Problem::NotPositive),
            read => Ok(read),
        }
    }

    pub(super) fn unsigned_length(&self) -> impl Rule<'a, i64> {
        move |input: &'a str| match self.length().parse(input)? {
            (_, ..0) => failure(skip_blank(input), Problem::Negative),
            read => Ok(read),
        }
    }

    /// A length, or `None` for `auto`.
    pub(super) fn dimension(&self) -> impl Rule<'a, Option<i64>> {
        alt((value(None, keyword("auto")), self.positive_length().map(Some)))
    }

    /// A number in the square of its unit.
    pub(super) fn area(&self) -> impl Rule<'a, Area> {
        preceded(blank, number).map(|(decimal, unit)| Area {
            doubled: 2 * decimal.times(unit.unwrap_or(self.unit.get()).square_nanometres()),
        })
    }

    pub(super) fn position(&self) -> impl Rule<'a, Position> {
        let percent = terminated(preceded(blank, number), sign("%"));
        let percent = percent.map_opt(|(decimal, unit)| unit.is_none().then_some(decimal));
        alt((percent.map(Position::Percent), self.length().map(Position::Distance)))
    }

    pub(super) fn point(&self) -> impl Rule<'a, Point> {
        move |input: &'a str| {
            let at = skip_blank(input);
            if !at.starts_with('(') {
                return mismatch(at, POINT);
            }
            cut(pair(|| self.length())).map(|[x, y]| Point::new(x, y)).parse(at)
        }
    }

    /// A width and a height. One of zero is left for the check of the room's area to report.
    pub(super) fn size(&self) -> impl Rule<'a, Point> {
        pair(|| self.unsigned_length()).map(|[x, y]| Point::new(x, y))
    }

    /// Points in brackets with commas between them, or bare.
    pub(super) fn points(&self) -> impl Rule<'a, Vec<Point>> {
        let listed = terminated(separated_list1(sign(","), self.point()), opt(sign(",")));
        let closing = |input: &'a str| {
            sign("]")
                .parse(input)
                .or_else(|_| failure(skip_blank(input), Problem::OneOf(&[",", "]"])))
        };
        alt((delimited(sign("["), listed, closing), many1(self.point())))
    }
}

pub(super) fn blank(input: &str) -> Outcome<'_, ()> {
    Ok((skip_blank(input), ()))
}

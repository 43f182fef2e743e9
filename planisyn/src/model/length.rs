//! A length in the units that it was typed in, held exactly.

use std::fmt;
use std::str::FromStr;

use super::MINUS;
use crate::syntax::{Diagnostic, codes};

/// Exact lengths are counted in ticks, of which this many make a millimetre. A ten-thousandth of
/// an inch and a thirty-second are both whole numbers of them.
pub(crate) const TICKS_IN_A_MILLIMETRE: i64 = 100_000;

/// Enough to write any whole number of ticks that was typed as a decimal.
const MOST_DECIMALS: u32 = 12;

/// Beyond every limit, and short enough that its ticks can be held as floating point.
const MOST_TICKS: i128 = 1 << 53;

pub(crate) const UNITS: &str =
    "write a length as in `1200`, `1.2m`, `120cm`, `32in`, `31.5in`, `3ft` or `3ft 6in`";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Unit {
    Millimetre,
    Centimetre,
    Metre,
    Inch,
    Foot,
}

impl Unit {
    const ALL: [Self; 5] =
        [Self::Millimetre, Self::Centimetre, Self::Metre, Self::Inch, Self::Foot];

    fn word(self) -> &'static str {
        match self {
            Self::Millimetre => "mm",
            Self::Centimetre => "cm",
            Self::Metre => "m",
            Self::Inch => "in",
            Self::Foot => "ft",
        }
    }

    fn ticks(self) -> i64 {
        let tenths = match self {
            Self::Millimetre => 10,
            Self::Centimetre => 100,
            Self::Metre => 10_000,
            Self::Inch => 254,
            Self::Foot => 3048,
        };
        tenths * (TICKS_IN_A_MILLIMETRE / 10)
    }
}

/// A length with its unit: `mm`, `cm`, `m`, `in`, `ft`, or feet and then inches. It prints in the
/// units that it was read in.
///
/// ```
/// let length: planisyn::Length = "3 ft 6.50 in".parse()?;
/// assert_eq!((length.millimetres(), length.nearest_millimetre()), (1079.5, 1080));
/// assert_eq!(length.to_string(), "3ft 6.5in");
/// # Ok::<(), planisyn::syntax::Diagnostic>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Length {
    ticks: i64,
    unit: Unit,
    /// How many of its ticks were typed as inches after feet.
    inches: Option<i64>,
}

/// A number and its unit, as they stand in a text.
struct Term<'a> {
    whole: &'a str,
    fraction: &'a str,
    unit: Unit,
    rest: &'a str,
}

impl Length {
    /// In millimetres, with any fraction.
    pub fn millimetres(self) -> f64 {
        self.ticks as f64 / TICKS_IN_A_MILLIMETRE as f64
    }

    /// The nearest whole number of millimetres. A half goes up.
    pub fn nearest_millimetre(self) -> i64 {
        nearest_millimetre(self.ticks)
    }

    /// The word for its first unit.
    pub(crate) fn unit(self) -> &'static str {
        self.unit.word()
    }

    pub(crate) fn ticks(self) -> i64 {
        self.ticks
    }

    /// The length that `text` starts with, or what is wrong with it, and how many bytes it takes.
    /// `None` if there is no number with a unit there.
    pub(crate) fn leading(text: &str) -> Option<(Result<Self, Diagnostic>, usize)> {
        let negative = text.strip_prefix(MINUS);
        let first = Term::leading(negative.or(text.strip_prefix('+')).unwrap_or(text))?;
        let second = Term::leading(first.rest.trim_start_matches(is_space))
            .filter(|second| (first.unit, second.unit) == (Unit::Foot, Unit::Inch));
        let bytes = text.len() - second.as_ref().unwrap_or(&first).rest.len();
        let length = first.ticks().and_then(|ticks| {
            let inches = second.map(|it| it.ticks()).transpose()?;
            let size = ticks + inches.unwrap_or(0);
            Ok(Self {
                ticks: if negative.is_some() { -size } else { size },
                unit: first.unit,
                inches,
            })
        });
        Some((length, bytes))
    }
}

pub(crate) fn nearest_millimetre(ticks: i64) -> i64 {
    ticks.saturating_add(TICKS_IN_A_MILLIMETRE / 2).div_euclid(TICKS_IN_A_MILLIMETRE)
}

/// What may stand before a unit: a length does not run over a line's end.
fn is_space(letter: char) -> bool {
    matches!(letter, ' ' | '\t' | '\u{a0}' | '\u{2009}' | '\u{202f}')
}

fn split_while(text: &str, belongs: fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.len() - text.trim_start_matches(belongs).len())
}

impl<'a> Term<'a> {
    fn leading(text: &'a str) -> Option<Self> {
        let digits =
            |text| Some(split_while(text, |it| it.is_ascii_digit())).filter(|it| !it.0.is_empty());
        let (whole, rest) = digits(text)?;
        let (fraction, rest) = rest.strip_prefix('.').and_then(digits).unwrap_or(("", rest));
        let (word, rest) =
            split_while(rest.trim_start_matches(is_space), |it| it.is_ascii_lowercase());
        let unit = Unit::ALL.into_iter().find(|unit| unit.word() == word)?;
        // `m2` and `ft2` are areas, but the `6in` of `3ft6in` is more of this length.
        let is_area = rest.starts_with(char::is_numeric)
            && (unit != Unit::Foot
                || !rest
                    .trim_start_matches(|it: char| it.is_ascii_digit() || it == '.' || is_space(it))
                    .starts_with("in"));
        (!is_area).then_some(Self { whole, fraction: fraction.trim_end_matches('0'), unit, rest })
    }

    fn ticks(&self) -> Result<i64, Diagnostic> {
        let error = |message, hint| Diagnostic::error(codes::SYNTAX, message).with_hint(hint);
        let too_fine = || error("this length has more decimals than can be held", "round it");
        let too_long =
            || error("this length is too long to be held", "check its digits and its unit");
        let decimals = u32::try_from(self.fraction.len()).ok().filter(|&it| it <= MOST_DECIMALS);
        let scale = 10_i128.pow(decimals.ok_or_else(too_fine)?);
        let digits = format!("{}{}", self.whole, self.fraction).parse::<i128>().ok();
        let scaled = digits.and_then(|it| it.checked_mul(self.unit.ticks().into()));
        let scaled = scaled.filter(|it| it / scale < MOST_TICKS).ok_or_else(too_long)?;
        if scaled % scale == 0 { Ok((scaled / scale) as i64) } else { Err(too_fine()) }
    }
}

impl FromStr for Length {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self, Diagnostic> {
        let text = text.trim();
        let whole = Self::leading(text).filter(|&(_, bytes)| bytes == text.len());
        whole.map(|(length, _)| length).unwrap_or_else(|| {
            let message = format!("`{}` is not a length with a unit", text.escape_debug());
            Err(Diagnostic::error(codes::SYNTAX, message).with_hint(UNITS))
        })
    }
}

/// Two are equal when they are as long, in whatever units.
impl PartialEq for Length {
    fn eq(&self, other: &Self) -> bool {
        self.ticks == other.ticks
    }
}

impl Eq for Length {}

impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let term = |ticks: i64, unit: Unit| {
            let fraction = i128::from(ticks % unit.ticks()) * 10_i128.pow(MOST_DECIMALS)
                / i128::from(unit.ticks());
            let number = format!(
                "{}.{fraction:0width$}",
                ticks / unit.ticks(),
                width = MOST_DECIMALS as usize
            );
            format!("{}{}", number.trim_end_matches('0').trim_end_matches('.'), unit.word())
        };
        let sign = if self.ticks < 0 { "-" } else { "" };
        write!(f, "{sign}{}", term(self.ticks.abs() - self.inches.unwrap_or(0), self.unit))?;
        self.inches.map_or(Ok(()), |inches| write!(f, " {}", term(inches, Unit::Inch)))
    }
}

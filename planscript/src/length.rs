//! Exact lengths and areas, and the units that they are written in.

use std::fmt;

use crate::geometry::Point;

/// A unit of length.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unit {
    /// `m`
    #[default]
    Metre,
    /// `cm`
    Centimetre,
    /// `mm`
    Millimetre,
    /// `ft`, which is 304.8 mm.
    Foot,
    /// `in`, which is 25.4 mm.
    Inch,
}

impl Unit {
    /// How it is written, such as `mm`.
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::Metre => "m",
            Self::Centimetre => "cm",
            Self::Millimetre => "mm",
            Self::Foot => "ft",
            Self::Inch => "in",
        }
    }

    pub(crate) const fn nanometres(self) -> i64 {
        match self {
            Self::Metre => 1_000_000_000,
            Self::Centimetre => 10_000_000,
            Self::Millimetre => 1_000_000,
            Self::Foot => 304_800_000,
            Self::Inch => 25_400_000,
        }
    }

    pub(crate) const fn square_nanometres(self) -> i128 {
        (self.nanometres() as i128).pow(2)
    }

    /// A length in nanometres as a message gives it: `4.2 m`.
    pub(crate) fn show(self, nanometres: i64) -> String {
        format!("{} {self}", rounded(Length(nanometres).in_unit(self)))
    }

    pub(crate) fn show_area(self, area: Area) -> String {
        format!("{} {self}²", rounded(area.in_unit(self)))
    }

    pub(crate) fn show_point(self, point: Point) -> String {
        let [x, y] = [point.x, point.y].map(|along| rounded(Length(along).in_unit(self)));
        format!("({x}, {y})")
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.symbol())
    }
}

/// To four decimal places, unless that would leave nothing of it.
fn rounded(value: f64) -> f64 {
    const PLACES: f64 = 1e4;
    let short = (value * PLACES).round() / PLACES;
    if short == 0.0 { value } else { short }
}

/// A length or a coordinate, held as whole nanometres.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Length(pub(crate) i64);

/// One millimetre in nanometres.
pub(crate) const MILLIMETRE: i64 = Unit::Millimetre.nanometres();

impl Length {
    /// Its exact value.
    pub const fn nanometres(self) -> i64 {
        self.0
    }

    /// Its value in millimetres.
    pub fn millimetres(self) -> f64 {
        self.in_unit(Unit::Millimetre)
    }

    /// Its value in any unit.
    pub fn in_unit(self, unit: Unit) -> f64 {
        self.0 as f64 / unit.nanometres() as f64
    }
}

/// An area, held exactly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Area {
    /// Twice the square nanometres, which is whole for a triangle too.
    pub(crate) doubled: i128,
}

impl Area {
    /// Its value in square millimetres.
    pub fn square_millimetres(self) -> f64 {
        self.in_unit(Unit::Millimetre)
    }

    /// Its value in the square of any unit.
    pub fn in_unit(self, unit: Unit) -> f64 {
        // In lowest terms both sides usually fit a float, so 14.4 comes out as 14.4.
        let per_unit = 2 * unit.square_nanometres();
        let common = gcd(self.doubled.abs(), per_unit);
        (self.doubled / common) as f64 / (per_unit / common) as f64
    }
}

pub(crate) fn gcd(mut a: i128, mut b: i128) -> i128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// A number as it was written, to 18 decimal places.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Decimal {
    negative: bool,
    whole: u64,
    /// In units of 10⁻¹⁸.
    fraction: u64,
}

impl Decimal {
    const PLACES: usize = 18;
    const ONE: i128 = 10_i128.pow(Self::PLACES as u32);

    pub(crate) const fn whole(whole: u64) -> Self {
        Self { negative: false, whole, fraction: 0 }
    }

    /// From the digits on each side of the point. `None` if it is too large.
    pub(crate) fn new(negative: bool, whole: &str, fraction: &str) -> Option<Self> {
        let digits = &fraction[..fraction.len().min(Self::PLACES)];
        let value = digits.bytes().fold(0, |value, digit| value * 10 + u64::from(digit - b'0'));
        let fraction = value * 10_u64.pow((Self::PLACES - digits.len()) as u32);
        Some(Self { negative, whole: whole.parse().ok()?, fraction })
    }

    /// The product with `factor`, which is from 0 to 10¹⁸, to the nearest whole number.
    pub(crate) fn times(self, factor: i128) -> i128 {
        let mut size = i128::from(self.whole) * factor;
        if self.fraction != 0 {
            size += (i128::from(self.fraction) * factor + Self::ONE / 2) / Self::ONE;
        }
        if self.negative { -size } else { size }
    }
}

/// `count` in units of 10 to the power of minus `places`, written out in full: 1500, 3 is `1.5`.
pub(crate) fn exact_decimal(count: i128, places: u32) -> String {
    let one = 10_u128.pow(places);
    let sign = if count < 0 { "-" } else { "" };
    let (whole, fraction) = (count.unsigned_abs() / one, count.unsigned_abs() % one);
    let text = format!("{sign}{whole}.{fraction:0width$}", width = places as usize);
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

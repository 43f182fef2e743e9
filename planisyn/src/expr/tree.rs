//! A condition as it was written.

use crate::Length;
use crate::model::Origin;

pub(super) const STRETCH_FIT: &str = "StretchFit";
/// What follows the class that a `StretchFit` names.
pub(super) const WIDTH: &str = "_width";

/// A condition, and whether missing it fails or only warns.
///
/// Two are equal when they say the same, wherever they were written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Requirement {
    pub(super) soft: bool,
    pub(super) condition: Node,
    pub(super) place: Origin,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Node {
    /// A name that is true or false by itself.
    Flag(Name),
    Compare(Name, Comparison, Operand),
    Not(Box<Node>),
    All(Vec<Node>),
    Any(Vec<Node>),
    /// `StretchFit bench_width 1200`, with the name cut to the class. It stands only by itself.
    StretchFit(Name, Figure),
    If {
        condition: Box<Node>,
        then: Box<Node>,
        otherwise: Option<Box<Node>>,
    },
}

/// A measure, a class or a word, with any figures in brackets after it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Name {
    pub(crate) text: String,
    pub(crate) arguments: Vec<Figure>,
    pub(crate) place: Origin,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Operand {
    Figure(Figure),
    Name(Name),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Figure {
    /// In millimetres or square millimetres, whatever the suffix. Any fraction is dropped.
    pub(crate) value: i64,
    pub(crate) suffix: Option<Suffix>,
    pub(crate) place: Origin,
}

impl Figure {
    /// From the digits that were typed, with as many decimals as its suffix holds.
    pub(crate) fn new(digits: i64, suffix: Option<Suffix>, place: Origin) -> Self {
        const IN_A_HUNDREDTH_OF_A_SQUARE_FOOT: f64 = 929.0304;
        match suffix {
            Some(Suffix::SquareFeet(_)) => {
                let value = (digits as f64 * IN_A_HUNDREDTH_OF_A_SQUARE_FOOT) as i64;
                Self { value, suffix: Some(Suffix::SquareFeet(digits)), place }
            }
            _ => Self { value: digits, suffix, place },
        }
    }

    /// Whether it lies between its value and the next millimetre.
    pub(crate) fn has_fraction(self) -> bool {
        matches!(self.suffix, Some(Suffix::Typed(length)) if length.millimetres().fract() != 0.0)
    }
}

/// The unit written after a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Suffix {
    Millimetres,
    Metres,
    SquareMillimetres,
    SquareMetres,
    /// With the hundredths of one that were typed.
    SquareFeet(i64),
    /// Any other length, whole.
    Typed(Length),
}

impl Suffix {
    pub(crate) fn from_word(word: &str) -> Option<Self> {
        match word {
            "mm" => Some(Self::Millimetres),
            "m" => Some(Self::Metres),
            "mm2" | "mm²" => Some(Self::SquareMillimetres),
            "m2" | "m²" => Some(Self::SquareMetres),
            "ft2" | "ft²" | "sqft" => Some(Self::SquareFeet(0)),
            _ => None,
        }
    }

    pub(crate) fn word(self) -> &'static str {
        match self {
            Self::Millimetres => "mm",
            Self::Metres => "m",
            Self::SquareMillimetres => "mm2",
            Self::SquareMetres => "m2",
            Self::SquareFeet(_) => "ft2",
            Self::Typed(length) => length.unit(),
        }
    }

    /// How many decimal places are held.
    pub(crate) fn decimals(self) -> u32 {
        match self {
            Self::Millimetres | Self::SquareMillimetres | Self::Typed(_) => 0,
            Self::SquareFeet(_) => 2,
            Self::Metres => 3,
            Self::SquareMetres => 6,
        }
    }
}

/// How a measure must stand to its figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Comparison {
    /// `>=`
    AtLeast,
    /// `>`
    MoreThan,
    /// `<=`
    AtMost,
    /// `<`
    LessThan,
    /// `=`
    Equal,
    /// `!=`
    NotEqual,
}

impl Comparison {
    /// Whether `measured` stands this way to `required`.
    pub fn holds(self, measured: i64, required: i64) -> bool {
        match self {
            Self::AtLeast => measured >= required,
            Self::MoreThan => measured > required,
            Self::AtMost => measured <= required,
            Self::LessThan => measured < required,
            Self::Equal => measured == required,
            Self::NotEqual => measured != required,
        }
    }

    /// The comparison that holds exactly when this one does not.
    #[must_use]
    pub(crate) fn negated(self) -> Self {
        match self {
            Self::AtLeast => Self::LessThan,
            Self::MoreThan => Self::AtMost,
            Self::AtMost => Self::MoreThan,
            Self::LessThan => Self::AtLeast,
            Self::Equal => Self::NotEqual,
            Self::NotEqual => Self::Equal,
        }
    }
}

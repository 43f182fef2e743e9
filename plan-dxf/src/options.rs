//! What a caller can say of a drawing, in place of what would be worked out.

use std::fmt;
use std::str::FromStr;

use planisyn::geometry::{Bounds, Xy};

/// The length that 1 stands for in a drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unit {
    /// `mm`.
    Millimetre,
    /// `cm`.
    Centimetre,
    /// `dm`.
    Decimetre,
    /// `m`.
    Metre,
    /// `in`.
    Inch,
    /// `ft`.
    Foot,
}

impl Unit {
    pub(crate) const ALL: [Self; 6] =
        [Self::Millimetre, Self::Centimetre, Self::Decimetre, Self::Metre, Self::Inch, Self::Foot];

    /// Its length in millimetres.
    pub const fn millimetres(self) -> f64 {
        self.row().0
    }

    pub(crate) const fn plural(self) -> &'static str {
        self.row().2
    }

    const fn row(self) -> (f64, &'static str, &'static str) {
        match self {
            Self::Millimetre => (1.0, "mm", "millimetres"),
            Self::Centimetre => (10.0, "cm", "centimetres"),
            Self::Decimetre => (100.0, "dm", "decimetres"),
            Self::Metre => (1000.0, "m", "metres"),
            Self::Inch => (25.4, "in", "inches"),
            Self::Foot => (304.8, "ft", "feet"),
        }
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.row().1)
    }
}

impl FromStr for Unit {
    type Err = String;

    /// From its symbol, or its name in either spelling.
    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.trim().to_lowercase().replace("meter", "metre").replace("foot", "feet");
        let is_it = |unit: &Self| {
            let plural = unit.plural();
            text == unit.row().1
                || plural.strip_prefix(&text).is_some_and(|end| matches!(end, "" | "s" | "es"))
        };
        Self::ALL.into_iter().find(is_it).ok_or_else(|| "give mm, cm, dm, m, in or ft".to_owned())
    }
}

/// The part of a sheet to read.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Part {
    /// The plan with this number in the [survey](crate::Survey), from 1.
    Plan(usize),
    /// What is in this box, in the drawing's own coordinates.
    Within(Bounds),
}

impl FromStr for Part {
    type Err = String;

    /// From a number, or from two opposite corners as `X1,Y1,X2,Y2`.
    fn from_str(text: &str) -> Result<Self, String> {
        let figure = |it: &str| it.trim().parse().ok().filter(|it: &f64| it.is_finite());
        let figures: Option<Vec<f64>> = text.split(',').map(figure).collect();
        match (text.trim().parse(), figures.as_deref()) {
            (Ok(number @ 1..), _) => Ok(Self::Plan(number)),
            (_, Some(&[x1, y1, x2, y2])) if x1 != x2 && y1 != y2 => {
                Ok(Self::Within(Bounds::between(Xy::new(x1, y1), Xy::new(x2, y2))))
            }
            _ => {
                Err("give the number of a plan, or two opposite corners as X1,Y1,X2,Y2".to_owned())
            }
        }
    }
}

/// How to read a drawing. By default everything is worked out from it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(crate) wall_layers: Vec<String>,
    pub(crate) door_layers: Vec<String>,
    pub(crate) unit: Option<Unit>,
    pub(crate) part: Option<Part>,
    pub(crate) size_limit: usize,
    pub(crate) nesting_limit: usize,
    pub(crate) point_limit: usize,
    pub(crate) work_limit: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            wall_layers: Vec::new(),
            door_layers: Vec::new(),
            unit: None,
            part: None,
            size_limit: 256 << 20,
            nesting_limit: 32,
            point_limit: 4_000_000,
            work_limit: 100_000_000,
        }
    }
}

impl Options {
    /// With walls on these layers and no others. In a name `*` stands for any text, and letter case
    /// makes no difference.
    pub fn with_wall_layers<S: Into<String>>(self, names: impl IntoIterator<Item = S>) -> Self {
        Self { wall_layers: names.into_iter().map(Into::into).collect(), ..self }
    }

    /// With doors on these layers and no others, named as for [walls](Self::with_wall_layers).
    pub fn with_door_layers<S: Into<String>>(self, names: impl IntoIterator<Item = S>) -> Self {
        Self { door_layers: names.into_iter().map(Into::into).collect(), ..self }
    }

    /// With this unit, whatever the header says.
    pub fn with_unit(self, unit: impl Into<Option<Unit>>) -> Self {
        Self { unit: unit.into(), ..self }
    }

    /// With only this part of the sheet.
    pub fn with_part(self, part: impl Into<Option<Part>>) -> Self {
        Self { part: part.into(), ..self }
    }

    /// The most bytes in a file. The default is 256 MiB.
    pub fn with_size_limit(self, size_limit: usize) -> Self {
        Self { size_limit, ..self }
    }

    /// The most levels of blocks within blocks, each of which takes stack. The default is 32.
    pub fn with_nesting_limit(self, nesting_limit: usize) -> Self {
        Self { nesting_limit, ..self }
    }

    /// The most points once every block is expanded. The default is 4,000,000. A quarter as many
    /// entities may be in the file.
    pub fn with_point_limit(self, point_limit: usize) -> Self {
        Self { point_limit, ..self }
    }

    /// The most times that one line is held against another. The default is 100,000,000.
    pub fn with_work_limit(self, work_limit: usize) -> Self {
        Self { work_limit, ..self }
    }
}

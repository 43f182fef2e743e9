//! Attributes as numbers, lengths and flags.

use plan_import::Subject;
use planisyn::geometry::Xy;
use planisyn::syntax::Diagnostic;

use super::xml::Element;

const MILLIMETRES_IN_UNIT: f64 = 10.0;
/// No number is greater, which as a length is 10 km. The format's own precision is 1 mm there.
const GREATEST: f64 = 1e6;
/// Lengths are kept to this many parts of a millimetre. What is finer is the noise of the format's
/// single precision, which would make a square wall slope.
const PARTS: f64 = 64.0;
/// The most of a bad value that a message quotes.
const QUOTED: usize = 24;

impl Element {
    pub(super) fn optional_number(&self, name: &str) -> Result<Option<f64>, Diagnostic> {
        let Some(text) = self.attribute(name) else { return Ok(None) };
        match text.trim().parse::<f64>() {
            Ok(number) if number.abs() <= GREATEST => Ok(Some(number)),
            Ok(number) if number.is_finite() => Err(self.bad(name, "is out of range")),
            _ => Err(self.bad(name, "is not a number")),
        }
    }

    pub(super) fn number(&self, name: &str) -> Result<f64, Diagnostic> {
        self.optional_number(name)?.ok_or_else(|| self.fault(format!("has no `{name}`")))
    }

    pub(super) fn number_or(&self, name: &str, default: f64) -> Result<f64, Diagnostic> {
        Ok(self.optional_number(name)?.unwrap_or(default))
    }

    pub(super) fn optional_length(&self, name: &str) -> Result<Option<f64>, Diagnostic> {
        Ok(self.optional_number(name)?.map(millimetres))
    }

    pub(super) fn length(&self, name: &str) -> Result<f64, Diagnostic> {
        self.number(name).map(millimetres)
    }

    /// A length that cannot be negative.
    pub(super) fn size(&self, name: &str) -> Result<f64, Diagnostic> {
        let size = self.length(name)?;
        if size < 0.0 { Err(self.bad(name, "is negative")) } else { Ok(size) }
    }

    pub(super) fn size_or(&self, name: &str, default: f64) -> Result<f64, Diagnostic> {
        self.attribute(name).map_or(Ok(default), |_| self.size(name))
    }

    /// The format's `y` runs down the page.
    pub(super) fn point(&self, x: &str, y: &str) -> Result<Xy, Diagnostic> {
        Ok(Xy::new(self.length(x)?, -self.length(y)?))
    }

    pub(super) fn flag(&self, name: &str, default: bool) -> Result<bool, Diagnostic> {
        let parse =
            |text: &str| text.trim().parse().map_err(|_| self.bad(name, "is not true or false"));
        self.attribute(name).map_or(Ok(default), parse)
    }

    /// On one line, and empty if it is not there.
    pub(super) fn words(&self, name: &str) -> String {
        on_one_line(self.attribute(name).unwrap_or_default())
    }

    /// By its name, or else by `otherwise`.
    pub(super) fn subject(&self, otherwise: impl FnOnce() -> String) -> Subject {
        let name = Some(self.words("name")).filter(|name| !name.is_empty());
        Subject::new(&name.unwrap_or_else(otherwise), self.words("id"))
    }

    pub(super) fn bad(&self, name: &str, problem: &str) -> Diagnostic {
        let value: String = self.words(name).chars().take(QUOTED).collect();
        self.fault(format!("has {name}='{value}', which {problem}"))
    }
}

fn millimetres(units: f64) -> f64 {
    (units * MILLIMETRES_IN_UNIT * PARTS).round() / PARTS
}

pub(super) fn on_one_line(text: &str) -> String {
    let words = text.split(|letter: char| letter.is_whitespace() || letter.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// A point as the rulers of Sweet Home 3D show it.
pub(crate) fn place(point: Xy) -> String {
    format!("({:.0}, {:.0}) cm", point.x / MILLIMETRES_IN_UNIT, 0.0 - point.y / MILLIMETRES_IN_UNIT)
}

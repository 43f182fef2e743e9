//! New lengths, spelt as those beside them were typed.

use std::ops::Range;

use planisyn::Length;

const UNITS: [&str; 5] = ["mm", "cm", "m", "in", "ft"];
const INCH: f64 = 25.4;

/// A length in a text. Its sign is left before it.
pub(super) struct Figure {
    pub(super) range: Range<usize>,
    pub(super) millimetres: f64,
    unit: Option<&'static str>,
}

/// How far a number and its unit run at the start of a text, and that unit.
fn term(text: &str) -> (usize, Option<&'static str>) {
    let rest = text.trim_start_matches(|it: char| it.is_ascii_digit() || it == '.');
    let word = rest.trim_start_matches([' ', '\u{a0}']);
    let after = word.trim_start_matches(|it: char| it.is_ascii_lowercase());
    match UNITS.into_iter().find(|unit| *unit == &word[..word.len() - after.len()]) {
        Some(unit) => (text.len() - after.len(), Some(unit)),
        None => (text.len() - rest.len(), None),
    }
}

/// Every number of a text that has no names in it.
pub(super) fn figures(text: &str, cell: i64) -> Vec<Figure> {
    let (mut all, mut at) = (Vec::new(), 0);
    while let Some(start) = text[at..].find(|it: char| it.is_ascii_digit()).map(|found| at + found)
    {
        let (length, unit) = term(&text[start..]);
        at = start + length;
        let next = text[at..].trim_start_matches([' ', '\u{a0}']);
        if let (Some("ft"), true, (length, Some("in"))) =
            (unit, next.starts_with(|it: char| it.is_ascii_digit()), term(next))
        {
            at = text.len() - next.len() + length;
        }
        let typed = text[start..at].parse::<Length>().map(Length::millimetres).ok();
        let bare = || text[start..at].parse::<f64>().ok().map(|cells| cells * cell as f64);
        all.extend(typed.or_else(bare).map(|millimetres| Figure {
            range: start..at,
            millimetres,
            unit,
        }));
    }
    all
}

pub(super) fn has_inches(text: &str) -> bool {
    figures(text, 1).iter().any(|it| matches!(it.unit, Some("in" | "ft")))
}

/// How the lengths of some piece of text are written.
pub(super) struct Style {
    cell: i64,
    unit: Option<&'static str>,
    /// Those that it has, which keep their spelling.
    known: Vec<(f64, String)>,
}

impl Style {
    /// That of `text`, or of `round` if that says nothing.
    pub(super) fn of(text: &str, round: &str, cell: i64) -> Self {
        let own = figures(text, cell);
        let says_nothing = own.iter().all(|it| it.unit.is_none() && it.millimetres == 0.0);
        let unit = |all: &[Figure]| all.iter().find_map(|it| it.unit);
        let unit = if says_nothing { unit(&figures(round, cell)) } else { unit(&own) };
        let kept = own.iter().filter(|it| it.unit.is_some() || it.millimetres == 0.0);
        Self {
            cell,
            unit,
            known: kept.map(|it| (it.millimetres, text[it.range.clone()].to_owned())).collect(),
        }
    }

    /// The same, but in millimetres where inches would be rounded.
    pub(super) fn exact(mut self, is_exact: bool) -> Self {
        if is_exact && matches!(self.unit, Some("in" | "ft")) {
            self.known.retain(|it| it.0.fract() == 0.0);
            self.unit = Some("mm");
        }
        self
    }

    pub(super) fn has_units(&self) -> bool {
        self.unit.is_some()
    }

    pub(super) fn length(&self, millimetres: i64) -> String {
        let (sign, size) = (if millimetres < 0 { "-" } else { "" }, millimetres.abs() as f64);
        if let Some((_, spelt)) = self.known.iter().find(|it| (it.0 - size).abs() < 1.0) {
            return format!("{sign}{spelt}");
        }
        let in_eighths = |parts: f64| {
            Some((size / INCH * parts).round() / parts).filter(|it| (it * INCH - size).abs() < 1.0)
        };
        match (self.unit, [1.0, 2.0, 4.0, 8.0].into_iter().find_map(in_eighths)) {
            (None, _) if millimetres % self.cell == 0 => (millimetres / self.cell).to_string(),
            (Some("m"), _) => format!("{sign}{}m", size / 1000.0),
            (Some("cm"), _) => format!("{sign}{}cm", size / 10.0),
            (Some("ft"), Some(inches)) if inches >= 12.0 && inches % 12.0 == 0.0 => {
                format!("{sign}{}ft", inches / 12.0)
            }
            (Some("ft"), Some(inches)) if inches >= 12.0 => {
                format!("{sign}{}ft {}in", (inches / 12.0).floor(), inches % 12.0)
            }
            (Some("in" | "ft"), Some(inches)) => format!("{sign}{inches}in"),
            _ => format!("{millimetres}mm"),
        }
    }

    /// A piece that was printed in millimetres, in this style.
    pub(super) fn respelt(&self, printed: &str) -> String {
        let mut text = printed.to_owned();
        for figure in figures(printed, 1).into_iter().rev() {
            text.replace_range(figure.range, &self.length(figure.millimetres as i64));
        }
        text
    }
}

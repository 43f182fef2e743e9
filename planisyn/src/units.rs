//! The units that lengths and areas are shown in.

use std::cmp::Ordering;

use serde::Serialize;

/// Up to this many inches, a length is given in inches alone, as the US standards give it.
const MOST_INCHES: i64 = 96;
/// The US standards print whole inches in millimetres this roughly, as 760 for 30.
const PRINTED_WITHIN: f64 = 2.5;
/// Areas are shown to a hundredth of a square metre, or a tenth of a square foot.
const AREA_STEPS: [f64; 2] = [10_000.0, 9_290.304];

/// The units that a report shows. Plans, packs and figures in JSON are always in millimetres.
///
/// ```
/// use planisyn::Units;
///
/// assert_eq!(Units::Metric.length(813), "813 mm");
/// assert_eq!(Units::Imperial.length(813), "32 in");
/// assert_eq!(Units::Imperial.length(760), "30 in");
/// assert_eq!(Units::Imperial.length(3823), "12 ft 6 1/2 in");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Units {
    /// Millimetres and square metres.
    #[default]
    Metric,
    /// Feet and inches, to an eighth of an inch, and square feet.
    Imperial,
}

impl Units {
    /// A length in millimetres, in words.
    pub fn length(self, millimetres: i64) -> String {
        self.length_beside(millimetres, millimetres)
    }

    /// An area in square millimetres, in words.
    pub fn area(self, square_millimetres: i64) -> String {
        self.area_beside(square_millimetres, square_millimetres)
    }

    /// A length that never reads the same as a `figure` that it differs from.
    pub(crate) fn length_beside(self, length: i64, figure: i64) -> String {
        if self == Self::Metric {
            return format!("{length} mm");
        }
        let eighths = |millimetres: i64| (millimetres as f64 * 8.0 / 25.4).round() as i64;
        let nearest_inch = (figure as f64 / 25.4).round();
        let is_whole = figure > 25 && (nearest_inch * 25.4 - figure as f64).abs() <= PRINTED_WITHIN;
        let as_meant = if is_whole { 8 * nearest_inch as i64 } else { eighths(figure) };
        let own = if length == figure { as_meant } else { eighths(length) };
        let eighths = apart(own, as_meant, length.cmp(&figure));
        let (sign, eighths) = (if eighths < 0 { "-" } else { "" }, eighths.saturating_abs());
        let feet = if eighths > 8 * MOST_INCHES { eighths / 96 } else { 0 };
        let (inches, part) = ((eighths - 96 * feet) / 8, eighths % 8);
        let fraction = ["", "1/8", "1/4", "3/8", "1/2", "5/8", "3/4", "7/8"][part as usize];
        let inches = match (inches, part) {
            (0, 0) if feet > 0 => return format!("{sign}{feet} ft"),
            (_, 0) => format!("{inches} in"),
            (0, _) => format!("{fraction} in"),
            _ => format!("{inches} {fraction} in"),
        };
        if feet > 0 { format!("{sign}{feet} ft {inches}") } else { format!("{sign}{inches}") }
    }

    /// An area, rounded away from a `figure` that it differs from.
    pub(crate) fn area_beside(self, area: i64, figure: i64) -> String {
        let (step, places, unit) = match self {
            Self::Metric => (AREA_STEPS[0], 2, "m²"),
            Self::Imperial => (AREA_STEPS[1], 1, "sq ft"),
        };
        let (steps, order) = (area as f64 / step, area.cmp(&figure));
        let rounded = match order {
            Ordering::Less => steps.floor(),
            Ordering::Greater => steps.ceil(),
            Ordering::Equal => steps.round(),
        };
        let steps = apart(rounded as i64, (figure as f64 / step).round() as i64, order);
        let number = format!("{:.places$}", steps as f64 / 10_f64.powi(places as i32));
        format!("{} {unit}", number.trim_end_matches('0').trim_end_matches('.'))
    }

    /// `a by b`, with the unit once if it can be.
    pub(crate) fn size(self, a: i64, b: i64) -> String {
        match self {
            Self::Metric => format!("{a} by {b} mm"),
            Self::Imperial => format!("{} by {}", self.length(a), self.length(b)),
        }
    }
}

/// `value`, moved if need be so that it lies on the right side of `figure`.
fn apart(value: i64, figure: i64, order: Ordering) -> i64 {
    match order {
        Ordering::Less => value.min(figure.saturating_sub(1)).max(value.min(0)),
        Ordering::Greater => value.max(figure.saturating_add(1)),
        Ordering::Equal => value,
    }
}

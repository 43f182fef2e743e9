//! How lengths and areas are written.

use crate::Options;
use crate::output::Rounded;
use crate::scene::Xy;

const METRE: f64 = 1000.0;
const INCH: f64 = 25.4;
const FOOT: f64 = 12.0 * INCH;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Units {
    Millimetres,
    Metres,
    Feet,
    /// A bare world's, which have no stated size.
    Cells,
}

impl Units {
    /// Those of a dwelling.
    pub(crate) fn of(options: &Options) -> Self {
        Self::Millimetres.or_as_asked(options)
    }

    /// These, unless the options ask for the other system.
    pub(crate) fn or_as_asked(self, options: &Options) -> Self {
        match options.units {
            Some(planisyn::Units::Imperial) => Self::Feet,
            Some(_) if self == Self::Feet => Self::Millimetres,
            _ => self,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Millimetres => "millimetres",
            Self::Metres => "metres",
            Self::Feet => "feet and inches",
            Self::Cells => "cells",
        }
    }

    pub(crate) fn length(self, length: f64) -> String {
        match self {
            Self::Millimetres | Self::Cells => Rounded(length, 0).to_string(),
            Self::Metres if length.round() % 10.0 == 0.0 => format!("{:.2}", length / METRE),
            Self::Metres => format!("{:.3}", length / METRE),
            Self::Feet => {
                let inches = (length / INCH * 10.0).round() / 10.0;
                format!("{}′-{}″", (inches / 12.0).floor(), Rounded(inches % 12.0, 1))
            }
        }
    }

    /// With its sign.
    pub(crate) fn height(self, height: f64) -> String {
        format!("{}{}", if height < 0.0 { "-" } else { "+" }, self.length(height.abs()))
    }

    pub(crate) fn size(self, size: Xy) -> String {
        format!("{} × {}", self.length(size.x), self.length(size.y))
    }

    pub(crate) fn area(self, area: f64) -> String {
        match self {
            Self::Millimetres | Self::Metres => format!("{:.1} m²", area / (METRE * METRE)),
            Self::Feet => format!("{:.0} ft²", area / (FOOT * FOOT)),
            Self::Cells => counted(area as usize, "cell"),
        }
    }

    /// The unit of a scale bar that is about `length` long, and its symbol.
    pub(crate) fn for_scale_bar(self, length: f64) -> (f64, &'static str) {
        match self {
            Self::Cells => (1.0, "cells"),
            Self::Feet => (FOOT, "ft"),
            _ if length < METRE => (1.0, "mm"),
            _ => (METRE, "m"),
        }
    }
}

/// `1 room`, `2 rooms`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_keep_their_millimetres_and_carry_their_inches() {
        assert_eq!(Units::Metres.length(4100.0), "4.10");
        assert_eq!(Units::Metres.length(4125.0), "4.125");
        assert_eq!(Units::Feet.length(12.5 * FOOT), "12′-6″");
        assert_eq!(Units::Feet.length(3.0 * FOOT - 0.1), "3′-0″");
    }
}

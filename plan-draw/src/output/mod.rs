//! A scene written out. Nothing here knows what the figures mean.

pub(crate) mod dxf;
#[cfg(feature = "png")]
mod fallback;
pub(crate) mod pdf;
#[cfg(feature = "png")]
pub(crate) mod png;
pub(crate) mod svg;

use std::fmt;

/// A number rounded to so many decimal places, with no trailing zeros and no negative zero.
pub(crate) struct Rounded(pub(crate) f64, pub(crate) i32);

impl fmt::Display for Rounded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps = 10_f64.powi(self.1);
        write!(f, "{}", (self.0 * steps).round() / steps + 0.0)
    }
}

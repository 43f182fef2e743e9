//! Circles.

use crate::Xy;

/// A circle with its inside.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Disc {
    /// Its centre.
    pub centre: Xy,
    /// Its diameter.
    pub diameter: f64,
}

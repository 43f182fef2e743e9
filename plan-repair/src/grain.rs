//! Lengths that a builder would set out, and that a plan's text can hold.

use planisyn::Units;

/// Nobody would move a thing by less than this, if there is room to move it this far.
pub(crate) const WORTHWHILE: f64 = 50.0;
const METRIC_STEP: f64 = 5.0;
const HALF_AN_INCH: f64 = 12.7;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Grain {
    pub(crate) cell: i64,
    pub(crate) units: Units,
}

impl Grain {
    /// The least round length that is no shorter.
    pub(crate) fn up(self, length: f64) -> i64 {
        let step = if self.units == Units::Imperial { HALF_AN_INCH } else { METRIC_STEP };
        self.cells_up((((length - 0.01) / step).ceil() * step).round().max(length))
    }

    /// The least whole number of cells that is no shorter, in millimetres.
    pub(crate) fn cells_up(self, length: f64) -> i64 {
        ((length - 0.01) / self.cell as f64).ceil() as i64 * self.cell
    }

    pub(crate) fn cells_down(self, length: f64) -> i64 {
        -self.cells_up(-length)
    }
}

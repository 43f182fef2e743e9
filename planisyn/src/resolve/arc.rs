//! Arcs as chords with whole-millimetre corners.

use crate::figure::{point, xy};
use crate::geometry::Xy;
use crate::world::Point;

/// How far a chord's middle falls short of its ends. They straddle the arc, so with 0.71 mm for
/// rounding no point of a chord is more than 1 mm from it.
const SAG: f64 = 0.55;

/// The part of a circle between two points.
pub(super) struct Arc {
    from: Point,
    /// From `from` to the other end.
    chord: Xy,
    radius: f64,
    /// Half of its angle in radians, positive if it bows to the left.
    half_sweep: f64,
}

impl Arc {
    /// The arc whose middle is `bow` to the left of the straight line, which is not 0.
    pub(super) fn new(from: Point, to: Point, bow: i64) -> Self {
        let (chord, bow) = (xy(to - from), bow as f64);
        let half = chord.length() / 2.0;
        let radius = (half * half + bow * bow) / (2.0 * bow.abs());
        Self { from, chord, radius, half_sweep: 2.0 * (bow / half).atan() }
    }

    /// How many chords it takes. The number is even, so that its middle is a corner.
    pub(super) fn chords(&self) -> usize {
        let each = 4.0 * (SAG / (2.0 * self.radius)).sqrt().min(1.0).asin();
        ((self.half_sweep.abs() / each).ceil() as usize).max(1).saturating_mul(2)
    }

    /// The corners between its ends. The room on its other side finds the same ones.
    pub(super) fn corners(&self) -> impl Iterator<Item = Point> {
        let (count, along, sweep) = (self.chords(), self.chord.unit(), self.half_sweep.abs());
        let (out, middle) = (along.left() * self.half_sweep.signum(), self.chord / 2.0);
        (1..count).map(move |at| {
            let angle = sweep * (2.0 * at as f64 - count as f64) / count as f64;
            // This is cos(angle) - cos(sweep), in a form that is exact for a nearly straight arc.
            let height = 2.0 * ((sweep + angle) / 2.0).sin() * ((sweep - angle) / 2.0).sin();
            let on_arc = (along * angle.sin() + out * height) * self.radius;
            let step = middle + on_arc + (along * angle.sin() + out * angle.cos()) * (SAG / 2.0);
            self.from + point(Xy::new((step.x + 0.5).floor(), (step.y + 0.5).floor()))
        })
    }
}

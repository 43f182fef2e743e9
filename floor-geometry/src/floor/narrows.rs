//! How long a narrow stretch is.

use super::Floor;
use crate::{Edge, TOLERANCE, Xy};

/// The way is gauged this many times in a length equal to the width asked for.
const GAUGES: f64 = 16.0;

impl Floor {
    /// How long the way through `point` stays narrower than `width`, up to `limit` in each
    /// direction. Widths are taken in the direction `across`, and the length square to it.
    ///
    /// ```
    /// use floor_geometry::{Floor, Region, Xy};
    ///
    /// let block = |x, y, w, h| Region::rectangle(Xy::new(x, y), Xy::new(x + w, y + h));
    /// let floor = Floor::new(block(0., 0., 5000., 1000.).difference(&block(1500., 0., 600., 150.)));
    /// assert_eq!(floor.narrow_run(Xy::new(1600., 600.), Xy::Y, 900., 1e4).round(), 600.);
    /// ```
    pub fn narrow_run(&self, point: Xy, across: Xy, width: f64, limit: f64) -> f64 {
        let across = across.unit();
        // The middle of the way at a point, if it is too narrow there.
        let narrow_at = |point: Xy| {
            let line = Edge::new(point - across * width, point + across * width);
            let spans = self.section(line);
            let [low, high] = spans.into_iter().find(|&[low, high]| low < width && width < high)?;
            (high - low < width - TOLERANCE).then(|| line.at((low + high) / 2.0))
        };
        let stride = (width / GAUGES).max(1.0);
        let run = |ahead: Xy| {
            let (mut middle, mut length) = (point, 0.0);
            while let Some(next) = narrow_at(middle + ahead * stride).filter(|_| length < limit) {
                (middle, length) = (next, length + stride);
            }
            let (mut low, mut high) = (0.0, stride);
            while high - low > TOLERANCE / 4.0 {
                let half = (low + high) / 2.0;
                *(if narrow_at(middle + ahead * half).is_some() { &mut low } else { &mut high }) =
                    half;
            }
            length + low
        };
        run(across.left()) + run(across.right())
    }
}

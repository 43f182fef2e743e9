//! The largest circle.

use smallvec::SmallVec;

use super::Floor;
use crate::{Disc, TOLERANCE};

impl Floor {
    /// The largest circle on it, unless it is empty.
    ///
    /// ```
    /// use floor_geometry::{Floor, Region, Xy};
    ///
    /// let triangle = Region::polygon([[0., 0.], [4000., 0.], [0., 3000.]].map(Xy::from));
    /// let circle = Floor::new(triangle).largest_circle().unwrap();
    /// assert_eq!((circle.centre.round(), circle.diameter.round()), (Xy::new(1000., 1000.), 2000.));
    /// ```
    pub fn largest_circle(&self) -> Option<Disc> {
        self.largest_circle_where(|_| true)
    }

    /// The largest that is accepted, of the circles that cannot grow by moving a little.
    pub fn largest_circle_where(&self, mut accept: impl FnMut(Disc) -> bool) -> Option<Disc> {
        let graph = self.graph();
        let mut basins: SmallVec<[(f64, usize); 32]> =
            (0..graph.basin_count()).map(|basin| (graph.peak_bound(basin), basin)).collect();
        basins.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut best: Option<Disc> = None;
        for (bound, basin) in basins {
            let to_beat = best.map_or(0.0, |best| best.diameter + TOLERANCE / 100.0);
            if bound <= to_beat {
                break;
            }
            let peak = graph.peak(basin);
            if peak.diameter > to_beat && accept(peak) {
                best = Some(peak);
            }
        }
        best
    }
}

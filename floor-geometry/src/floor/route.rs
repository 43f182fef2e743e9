//! How large a disc can get from one place to another, and where one can go.

use std::collections::BinaryHeap;

use super::Floor;
use crate::{Region, Xy};

/// How far the outline of the floor that is reached may be from the true one.
const DRAWN_WITHIN: f64 = 2.0;

impl Floor {
    /// The diameter of the largest disc whose centre can travel from one point to another.
    pub fn widest_route(&self, from: Xy, to: Xy) -> f64 {
        let graph = self.graph();
        let (Some(start), Some(goal)) = (graph.basin_at(from), graph.basin_at(to)) else {
            return 0.0;
        };
        let at_ends = 2.0 * self.clearance(from).min(self.clearance(to));
        // The bits of a number that is not negative sort as the number does.
        let mut queue = BinaryHeap::from([(at_ends.to_bits(), start)]);
        let mut is_reached = vec![false; graph.basin_count()];
        while let Some((bits, basin)) = queue.pop() {
            if basin == goal {
                return f64::from_bits(bits);
            }
            if !std::mem::replace(&mut is_reached[basin], true) {
                let gates = graph.gates_of(basin).map(|gate| graph.gates()[gate]);
                queue.extend(
                    gates.map(|it| (bits.min(it.width().abs().to_bits()), it.beyond(basin))),
                );
            }
        }
        0.0
    }

    /// The floor that a disc can cover with its centre in the basins for which `is_reached` holds,
    /// such as those of a [flood](crate::ClearanceGraph::flood). It is true to within two units.
    ///
    /// ```
    /// use floor_geometry::{Floor, Region, Xy};
    ///
    /// let block = |x, y, w, h| Region::rectangle(Xy::new(x, y), Xy::new(x + w, y + h));
    /// let floor = Floor::new(block(0., 0., 5000., 2000.).difference(&block(1500., 0., 100., 1700.)));
    /// let is_reached = floor.graph().flood(floor.graph().basin_at(Xy::new(700., 700.)), 900.);
    /// let covered = floor.swept(900., |basin| is_reached[basin]);
    /// assert!(covered.contains(Xy::new(1400., 1000.)) && !covered.contains(Xy::new(3000., 1000.)));
    /// ```
    pub fn swept(&self, diameter: f64, is_reached: impl Fn(usize) -> bool) -> Region {
        // A little less than the radius leaves a sliver of centres where the disc only just fits.
        let radius = (diameter / 2.0 - DRAWN_WITHIN / 8.0).max(DRAWN_WITHIN / 8.0);
        let near_edges = self.region.round_band(radius, 1.0, DRAWN_WITHIN / 2.0);
        let mut centres = Region::combine([&self.region], &near_edges).pieces();
        let graph = self.graph();
        let is_roomy = |basin: usize| graph.peak(basin).diameter + crate::TOLERANCE >= diameter;
        let summits: Vec<Xy> = (0..graph.basin_count())
            .filter(|&basin| is_reached(basin) && is_roomy(basin))
            .map(|basin| graph.peak(basin).centre)
            .collect();
        centres.retain(|piece| {
            let bounds = piece.bounds();
            summits.iter().any(|&summit| bounds.contains(summit) && piece.contains(summit))
        });
        let centres = Region::combine(&centres, []);
        let rim = centres.round_band(radius, -1.0, DRAWN_WITHIN / 2.0);
        Region::combine(rim.iter().chain([&centres]), []).intersection(&self.region)
    }
}

//! One edge of a room, and how much of it has something along it.

use smallvec::SmallVec;

use crate::geometry::{
    NOISE, OrientedBox, Plan, Region, Turn, at_height, crossing, distance, plan, step, sub,
};
use crate::model::Bounds;
use crate::work::spend;

const STEPS_PER_EDGE: usize = 4;

type Stretches = SmallVec<[[f64; 2]; 8]>;

/// One edge of a footprint. In its own coordinates it runs along X from zero, with the room at
/// positive Y.
pub(super) struct Side {
    turn: Turn,
    start: Plan,
    pub(super) length: f64,
    pub(super) bounds: Bounds,
    /// The stretches that nothing has covered yet.
    pub(super) bare: SmallVec<[[f64; 2]; 2]>,
}

/// The length of a side that something lies along, and how much of that was bare before.
#[derive(Default)]
pub(super) struct Covered {
    pub(super) backed: f64,
    pub(super) newly: f64,
}

impl Side {
    pub(super) fn new([start, end]: [Plan; 2], [bottom, top]: [f64; 2]) -> Self {
        let length = distance(start, end);
        let bounds = Bounds::around([at_height(start, bottom), at_height(end, top)]);
        let bare = SmallVec::from_slice(&[[0.0, length]]);
        Self { turn: Turn::towards(sub(end, start)), start, length, bounds, bare }
    }

    /// The space within `reach` of the side.
    pub(super) fn strip(&self, reach: f64) -> OrientedBox {
        let [x, y, _] = self.turn.undo(at_height(self.start, 0.0));
        let (bottom, top) = (self.bounds.min[2], self.bounds.max[2]);
        let own = Bounds::new([x, y - reach, bottom], [x + self.length, y + reach, top]);
        OrientedBox { turn: self.turn, own }
    }

    /// Marks as covered the shadow of whatever part of an area is within `reach` of the side.
    pub(super) fn cover(&mut self, area: &Region, reach: f64) -> Covered {
        let Some(index) = area.index() else { return self.cover_within(area.edges(), reach) };
        let near = index.near(&self.strip(reach).bounds());
        let (mut shadows, mut stops) = self.project(near.into_iter(), reach);
        // Without the far edges, crossings do not pair up, so each stretch between two is probed.
        stops.retain(|at| (0.0..self.length).contains(at));
        stops.insert(0, 0.0);
        stops.push(self.length);
        let is_inside = |[from, to]: &[f64; 2]| {
            let middle =
                step(self.start, plan(self.turn.apply([1.0, 0.0, 0.0])), from.midpoint(*to));
            index.encloses(middle)
        };
        shadows.extend(stops.array_windows().copied().filter(is_inside));
        self.remove_all(shadows)
    }

    /// The same, for an area that is given by all its edges.
    pub(super) fn cover_within(
        &mut self,
        edges: impl Iterator<Item = [Plan; 2]>,
        reach: f64,
    ) -> Covered {
        let (mut shadows, crossings) = self.project(edges, reach);
        // An area may hold the whole strip, with no edge of its own inside it.
        shadows.extend(crossings.as_chunks().0.iter().copied());
        self.remove_all(shadows)
    }

    /// The shadows of some edges on the side's line, and in order the places where they cross it.
    fn project(
        &self,
        edges: impl Iterator<Item = [Plan; 2]>,
        reach: f64,
    ) -> (Stretches, SmallVec<[f64; 4]>) {
        let (mut shadows, mut crossings) = (Stretches::new(), SmallVec::new());
        for edge in edges.take_while(|_| spend(STEPS_PER_EDGE)) {
            let edge =
                edge.map(|point| plan(self.turn.undo(at_height(sub(point, self.start), 0.0))));
            shadows.extend(shadow(edge, reach));
            crossings.extend(crossing(edge, 0.0));
        }
        crossings.sort_unstable_by(f64::total_cmp);
        (shadows, crossings)
    }

    fn remove_all(&mut self, shadows: Stretches) -> Covered {
        let mut covered = Covered::default();
        for [from, to] in shadows {
            if !spend(self.bare.len()) {
                break;
            }
            covered.backed = covered.backed.max(to.min(self.length) - from.max(0.0));
            covered.newly += self.remove([from, to]);
        }
        covered
    }

    /// Takes a stretch out of what is bare, and returns the length taken.
    fn remove(&mut self, [from, to]: [f64; 2]) -> f64 {
        let shared = |&[a, b]: &[f64; 2]| (b.min(to) - a.max(from)).max(0.0);
        let taken = self.bare.iter().map(shared).sum();
        if taken > NOISE {
            let pieces = self.bare.iter().flat_map(|&[a, b]| [[a, b.min(from)], [a.max(to), b]]);
            self.bare = pieces.filter(|[a, b]| b - a > NOISE).collect();
        }
        taken
    }
}

/// The stretch of the X axis under the part of an edge that is within `reach` of it.
fn shadow([a, b]: [Plan; 2], reach: f64) -> Option<[f64; 2]> {
    if a[1].min(b[1]) > reach || a[1].max(b[1]) < -reach {
        return None;
    }
    let clipped = |[x, y]: Plan| match y.abs() <= reach {
        true => x,
        false => a[0] + (reach.copysign(y) - a[1]) / (b[1] - a[1]) * (b[0] - a[0]),
    };
    let (first, second) = (clipped(a), clipped(b));
    Some([first.min(second), first.max(second)])
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::geometry::star;

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
        })]

        #[test]
        fn the_near_edges_cover_what_all_edges_do(
            radii in prop::collection::vec(3.0..5.0, 70..90),
            ends in [[-6.0..6.0, -6.0..6.0], [-6.0..6.0, -6.0..6.0]],
        ) {
            let star = Region::from_ring(&star(&radii));
            prop_assert!(star.index().is_some());
            let indexed = Side::new(ends, [1.0, 2.0]).cover(&star, 0.05);
            let scanned = Side::new(ends, [1.0, 2.0]).cover_within(star.edges(), 0.05);
            prop_assert!((indexed.newly - scanned.newly).abs() < 1e-3);
            prop_assert!((indexed.backed - scanned.backed).abs() < 1e-9);
        }
    }
}

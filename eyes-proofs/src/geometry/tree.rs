//! A static spatial index of boxes.
//!
//! Storeys stack, so a 2D index will not do; and most of a check's time goes into building and
//! searching indexes, so this one is built in parallel and searched without allocating.

use crate::model::Bounds;
use crate::work::spend;

const LEAF_SIZE: usize = 8;
/// Below this many boxes, a second thread costs more than it saves.
const WORTH_A_THREAD: usize = 4096;

type Entry = (Bounds, u32);

/// A balanced tree of bounding boxes. Each node halves its boxes along their widest spread.
pub(crate) struct Tree {
    entries: Vec<Entry>,
    /// A node, then its left subtree, then its right one, which is as long.
    nodes: Vec<Bounds>,
}

impl Tree {
    /// Builds on the calling thread, so it is safe inside a lock that workers may wait for.
    pub(crate) fn new(entries: Vec<Entry>) -> Self {
        Self::with_threshold(entries, usize::MAX)
    }

    pub(crate) fn in_parallel(entries: Vec<Entry>) -> Self {
        Self::with_threshold(entries, WORTH_A_THREAD)
    }

    fn with_threshold(mut entries: Vec<Entry>, parallel_from: usize) -> Self {
        let leaves = entries.len().div_ceil(LEAF_SIZE).next_power_of_two();
        let mut nodes = vec![Bounds::EMPTY; 2 * leaves - 1];
        build(&mut entries, &mut nodes, parallel_from);
        Self { entries, nodes }
    }

    /// Offers the id of each box that meets `region` to `accept`, until it returns true or the
    /// steps run out.
    pub(crate) fn any(&self, region: &Bounds, mut accept: impl FnMut(u32) -> bool) -> bool {
        self.nodes[0].meets(region) && search(&self.entries, &self.nodes, region, &mut accept)
    }

    pub(crate) fn for_each(&self, region: &Bounds, mut visit: impl FnMut(u32)) {
        self.any(region, |id| {
            visit(id);
            false
        });
    }

    /// The least `distance` of any entry, and the least id that has it. No entry's distance may be
    /// less than the gap from `region` to its box.
    pub(crate) fn nearest(
        &self,
        region: &Bounds,
        distance: impl Fn(u32) -> f64,
    ) -> Option<(f64, u32)> {
        let mut best = None;
        approach(&self.entries, &self.nodes, region, &distance, &mut best);
        best
    }
}

fn build(entries: &mut [Entry], nodes: &mut [Bounds], parallel_from: usize) {
    let (node, children) = nodes.split_at_mut(1);
    if children.is_empty() {
        node[0] = entries.iter().fold(Bounds::EMPTY, |all, (bounds, _)| all.union(bounds));
        return;
    }
    let (count, axis) = (entries.len(), widest_spread(entries));
    let position = |(bounds, _): &Entry| bounds.min[axis] + bounds.max[axis];
    entries.select_nth_unstable_by(count / 2, |a, b| position(a).total_cmp(&position(b)));
    let (low, high) = entries.split_at_mut(count / 2);
    let (left, right) = children.split_at_mut(children.len() / 2);
    if count >= parallel_from {
        rayon::join(|| build(low, left, parallel_from), || build(high, right, parallel_from));
    } else {
        build(low, left, parallel_from);
        build(high, right, parallel_from);
    }
    node[0] = left[0].union(&right[0]);
}

/// The axis along which a sample of the boxes lies most scattered.
fn widest_spread(entries: &[Entry]) -> usize {
    const SAMPLE: usize = 64;
    // An odd stride does not fall into step with boxes that come in pairs or fours.
    let sample = entries.iter().step_by((entries.len() / SAMPLE) | 1);
    let spread = Bounds::around(sample.map(|(bounds, _)| bounds.centre())).size();
    (0..3).max_by(|&a, &b| spread[a].total_cmp(&spread[b])).unwrap_or(0)
}

fn search(
    entries: &[Entry],
    nodes: &[Bounds],
    region: &Bounds,
    accept: &mut impl FnMut(u32) -> bool,
) -> bool {
    if !spend(if nodes.len() == 1 { LEAF_SIZE } else { 2 }) {
        return true;
    }
    if nodes.len() == 1 {
        return entries.iter().any(|(bounds, id)| bounds.meets(region) && accept(*id));
    }
    let (low, high) = entries.split_at(entries.len() / 2);
    let (left, right) = nodes[1..].split_at(nodes.len() / 2);
    left[0].meets(region) && search(low, left, region, accept)
        || right[0].meets(region) && search(high, right, region, accept)
}

fn approach(
    entries: &[Entry],
    nodes: &[Bounds],
    region: &Bounds,
    distance: &impl Fn(u32) -> f64,
    best: &mut Option<(f64, u32)>,
) {
    if !spend(LEAF_SIZE) {
        return;
    }
    if nodes.len() == 1 {
        for found in entries.iter().map(|&(_, id)| (distance(id), id)) {
            *best = best.filter(|&best| best < found).or(Some(found));
        }
        return;
    }
    let (low, high) = entries.split_at(entries.len() / 2);
    let (left, right) = nodes[1..].split_at(nodes.len() / 2);
    let mut halves = [(low, left), (high, right)].map(|half| (half.1[0].gap_to(region), half));
    halves.sort_by(|a, b| a.0.total_cmp(&b.0));
    for (gap, (entries, nodes)) in halves {
        if best.is_none_or(|(least, _)| gap <= least) {
            approach(entries, nodes, region, distance, best);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// Whole numbers, so that many boxes touch exactly or coincide.
    fn boxes() -> impl Strategy<Value = Bounds> {
        ([0..20u8, 0..20, 0..20], [0..6u8, 0..6, 0..6]).prop_map(|(min, size)| {
            let max = [0, 1, 2].map(|axis| f64::from(min[axis] + size[axis]));
            Bounds::new(min.map(f64::from), max)
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
        })]

        #[test]
        fn finds_what_a_scan_finds(all in prop::collection::vec(boxes(), 0..300), region in boxes()) {
            let entries: Vec<Entry> = all.into_iter().zip(0..).collect();
            let scanned: Vec<u32> =
                entries.iter().filter(|(b, _)| b.meets(&region)).map(|(_, id)| *id).collect();
            let mut found = Vec::new();
            Tree::with_threshold(entries, 32).for_each(&region, |id| found.push(id));
            found.sort_unstable();
            prop_assert_eq!(found, scanned);
        }

        #[test]
        fn the_nearest_is_that_of_a_scan(all in prop::collection::vec(boxes(), 0..300), region in boxes()) {
            let gap = |id: u32| all[id as usize].gap_to(&region);
            let scanned = (0..all.len() as u32).map(|id| (gap(id), id)).min_by(|a, b| a.0.total_cmp(&b.0));
            let tree = Tree::new(all.iter().copied().zip(0..).collect());
            prop_assert_eq!(tree.nearest(&region, gap), scanned);
        }
    }
}

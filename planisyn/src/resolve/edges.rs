//! Finding the edge of an outline that an opening names, without reading them all.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::world::{Rect, Segment, Side};

/// The edges of an outline, each set back by some inset from that side of a box.
pub(super) struct Edges {
    bounds: Rect,
    /// By side, then line, then place along it.
    sorted: Vec<Segment>,
    /// The outermost edge, if any, from each place along a side up to the next.
    skyline: BTreeMap<(Side, i64), Option<Segment>>,
}

impl Edges {
    pub(super) fn new(sorted: Vec<Segment>, bounds: Rect) -> Self {
        let mut edges = Self { bounds, sorted, skyline: BTreeMap::new() };
        let mut innermost_first = edges.sorted.clone();
        innermost_first.sort_by_key(|&edge| -edges.inset(edge));
        innermost_first.into_iter().for_each(|edge| edges.put_in_front(edge));
        edges
    }

    pub(super) fn inset(&self, edge: Segment) -> i64 {
        (edge.line() - self.bounds.side(edge.side()).line()).abs()
    }

    pub(super) fn facing(&self, side: Side) -> &[Segment] {
        let start = self.sorted.partition_point(|edge| edge.side() < side);
        &self.sorted[start..self.sorted.partition_point(|edge| edge.side() <= side)]
    }

    /// The first of the outermost edges that face `side` anywhere along `span`.
    pub(super) fn outermost(&self, side: Side, span: Range<i64>) -> Option<Segment> {
        let later = self.skyline.range((side, span.start)..(side, span.end));
        let seen = later.filter_map(|(_, &edge)| edge).chain(self.seen_at(side, span.start));
        seen.min_by_key(|&edge| (self.inset(edge), edge))
    }

    /// The first edge at `inset` that faces `side` anywhere along `span`.
    pub(super) fn at_inset(&self, side: Side, inset: i64, span: Range<i64>) -> Option<Segment> {
        let outwards = side.outward().along(side.runs_along().other());
        let line = self.bounds.side(side).line() - inset * outwards;
        let facing = self.facing(side);
        let first = facing.partition_point(|edge| (edge.line(), edge.high()) <= (line, span.start));
        facing.get(first).copied().filter(|edge| edge.line() == line && edge.low() < span.end)
    }

    /// Each side's last entry is `None`, so that nothing is seen of the side before.
    fn seen_at(&self, side: Side, place: i64) -> Option<Segment> {
        *self.skyline.range(..=(side, place)).next_back()?.1
    }

    fn put_in_front(&mut self, edge: Segment) {
        let [low, high] = [edge.low(), edge.high()].map(|place| (edge.side(), place));
        let beyond = self.seen_at(edge.side(), edge.high());
        while let Some((&hidden, _)) = self.skyline.range(low..high).next() {
            self.skyline.remove(&hidden);
        }
        self.skyline.extend([(low, Some(edge)), (high, beyond)]);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::world::CellSet;

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(7),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn an_edge_is_the_one_that_reading_them_all_finds(
            rects in prop::collection::vec([0..12_i64, 0..12, 1..6, 1..6], 1..10),
            (low, width, inset) in (-2..18_i64, 1..6_i64, 0..12_i64),
        ) {
            let outline: CellSet =
                rects.iter().map(|&[x, y, w, h]| Rect::new(x, y, x + w, y + h)).collect();
            let (edges, span) = (Edges::new(outline.edges(), outline.bounds()), low..low + width);
            for side in Side::ALL {
                let all = outline.edges().into_iter();
                let met = all.filter(|e| e.side() == side && e.low() < span.end && low < e.high());
                let outermost = met.clone().min_by_key(|&edge| (edges.inset(edge), edge));
                prop_assert_eq!(edges.outermost(side, span.clone()), outermost);
                let set_back = met.filter(|&edge| edges.inset(edge) == inset).min();
                prop_assert_eq!(edges.at_inset(side, inset, span.clone()), set_back);
            }
        }
    }
}

//! Square walls: how deep they are, and what is on their far side.

use std::iter;

use crate::PlacedModule;
use crate::world::{CellSet, Rect, Segment};

/// How far behind an outline its clear interior is first looked for.
pub(super) const USUAL_DEPTH: i64 = 256;

/// From a stretch of a module's outline to the nearest of its clear interior straight behind.
pub(super) fn depth(module: &PlacedModule, segment: Segment) -> Option<i64> {
    let back = module.outline().bounds().side(segment.side().opposite()).line();
    let furthest = (back - segment.line()).abs();
    // A strip right across a room of many corners would cost all of them for each opening.
    let reaches =
        iter::successors(Some(USUAL_DEPTH), |&reach| (reach < furthest).then(|| 2 * reach));
    let mut strips =
        reaches.map(|reach| module.interior().intersection(&segment.strip(-reach).into()));
    let behind = strips.find(|behind| !behind.is_empty())?;
    let depth = (behind.bounds().side(segment.side()).line() - segment.line()).abs();
    // Floor that lies across a courtyard is behind another wall.
    let is_one_wall = depth == 0 || module.outline().covers(&segment.strip(-depth).into());
    is_one_wall.then_some(depth)
}

/// How much of a stretch has no clear interior within `depth` behind it.
pub(super) fn blocked_length(interior: &CellSet, segment: Segment, depth: i64) -> i64 {
    let along = segment.side().runs_along();
    let shadow = |rect: Rect| {
        Segment::new(
            segment.side(),
            segment.line(),
            rect.min().along(along),
            rect.max().along(along),
        )
    };
    let behind = interior.intersection(&segment.strip(-depth).into());
    let open = Segment::merge(behind.rects().map(shadow));
    segment.length() - open.iter().map(|piece| piece.length()).sum::<i64>()
}

/// The edges of every module, to find what an opening gives on to.
pub(super) struct Walls(Vec<(i64, Segment, usize)>);

impl Walls {
    pub(super) fn new(modules: &[PlacedModule]) -> Self {
        let mut edges = Vec::with_capacity(4 * modules.len());
        for (index, module) in modules.iter().enumerate() {
            edges.extend(
                module.outline().edges().into_iter().map(|edge| (module.level, edge, index)),
            );
        }
        edges.sort_unstable();
        Self(edges)
    }

    /// The modules that are across the wall from any part of `segment`.
    pub(super) fn across(&self, level: i64, segment: Segment) -> impl Iterator<Item = usize> {
        let facing = segment.reversed();
        let end = (level, facing.side(), facing.line(), facing.high());
        let after = self.0.partition_point(|(on, e, _)| (*on, e.side(), e.line(), e.low()) < end);
        self.0[..after].iter().rev().map_while(move |&(on, edge, module)| {
            let meets =
                on == level && edge.side() == facing.side() && edge.shared_with(facing).is_some();
            meets.then_some(module)
        })
    }
}

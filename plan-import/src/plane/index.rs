//! Finding what is near a box.

use std::collections::BTreeMap;

use planisyn::geometry::{Bounds, Xy};
use static_aabb2d_index::{StaticAABB2DIndex, StaticAABB2DIndexBuilder};

/// No more boxes than this are quicker to try one by one.
const FEW: usize = 24;
const BRANCHES: usize = 8;

/// Finds the boxes of one level that meet a box.
pub struct Index(BTreeMap<usize, Level>);

enum Level {
    /// Each with its position.
    Few(Vec<(usize, Bounds)>),
    /// With the positions of its boxes.
    Tree(StaticAABB2DIndex<f64>, Vec<usize>),
}

impl Index {
    pub fn new(boxes: impl IntoIterator<Item = (usize, Bounds)>) -> Self {
        let mut levels: BTreeMap<usize, Vec<(usize, Bounds)>> = BTreeMap::new();
        for (position, (level, bounds)) in boxes.into_iter().enumerate() {
            levels.entry(level).or_default().push((position, bounds));
        }
        Self(levels.into_iter().filter_map(|(at, boxes)| Some((at, Level::new(boxes)?))).collect())
    }

    /// The positions of the boxes that overlap or touch `bounds`, in order.
    pub fn near(&self, level: usize, bounds: Bounds) -> Vec<usize> {
        match self.0.get(&level) {
            None => Vec::new(),
            Some(Level::Few(all)) => {
                all.iter().filter(|it| it.1.meets(bounds)).map(|it| it.0).collect()
            }
            Some(Level::Tree(tree, positions)) => {
                let Bounds { min, max } = bounds;
                let mut found = tree.query(min.x, min.y, max.x, max.y);
                found.retain_mut(|at| positions.get(*at).map(|&position| *at = position).is_some());
                found.sort_unstable();
                found
            }
        }
    }
}

impl Level {
    fn new(boxes: Vec<(usize, Bounds)>) -> Option<Self> {
        if boxes.len() <= FEW {
            return Some(Self::Few(boxes));
        }
        // The tree's nodes take the shape of the whole, and long ones make a search slow. One more
        // point, which has no position, makes the whole a square.
        let whole = boxes.iter().map(|it| it.1).reduce(Bounds::hull)?;
        let far = whole.min + Xy::new(1.0, 1.0) * whole.size().x.max(whole.size().y);
        let mut builder = StaticAABB2DIndexBuilder::new_with_node_size(boxes.len() + 1, BRANCHES);
        for Bounds { min, max } in boxes.iter().map(|it| it.1).chain([Bounds::between(far, far)]) {
            builder.add(min.x, min.y, max.x, max.y);
        }
        Some(Self::Tree(builder.build().ok()?, boxes.iter().map(|it| it.0).collect()))
    }
}

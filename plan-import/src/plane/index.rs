//! Finding what is near a box.

use std::collections::BTreeMap;

use planisyn::geometry::Bounds;
use static_aabb2d_index::{StaticAABB2DIndex, StaticAABB2DIndexBuilder};

/// Finds the boxes of one level that meet a box. Each level has a tree, and its boxes' positions.
pub struct Index(BTreeMap<usize, (StaticAABB2DIndex<f64>, Vec<usize>)>);

impl Index {
    pub fn new(boxes: impl IntoIterator<Item = (usize, Bounds)>) -> Self {
        let mut levels: BTreeMap<usize, Vec<(usize, Bounds)>> = BTreeMap::new();
        for (position, (level, bounds)) in boxes.into_iter().enumerate() {
            levels.entry(level).or_default().push((position, bounds));
        }
        let tree = |(level, boxes): (usize, Vec<(usize, Bounds)>)| {
            let mut builder = StaticAABB2DIndexBuilder::new(boxes.len());
            for (_, Bounds { min, max }) in &boxes {
                builder.add(min.x, min.y, max.x, max.y);
            }
            Some((level, (builder.build().ok()?, boxes.iter().map(|each| each.0).collect())))
        };
        Self(levels.into_iter().filter_map(tree).collect())
    }

    /// The positions of the boxes that overlap or touch `bounds`, in order.
    pub fn near(&self, level: usize, Bounds { min, max }: Bounds) -> Vec<usize> {
        let Some((tree, positions)) = self.0.get(&level) else { return Vec::new() };
        let found = tree.query_iter(min.x, min.y, max.x, max.y);
        let mut found: Vec<_> = found.map(|at| positions[at]).collect();
        found.sort_unstable();
        found
    }
}

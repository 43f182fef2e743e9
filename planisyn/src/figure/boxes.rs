//! Finding the boxes that meet a box, without reading them all.

use smallvec::SmallVec;
use static_aabb2d_index::{StaticAABB2DIndex, StaticAABB2DIndexBuilder};

use crate::geometry::Bounds;

/// Up to this many boxes, reading them all is quicker than building a tree.
const FEW: usize = 48;

/// Boxes, by their place in the order that they were given in.
pub(crate) struct Boxes {
    all: Vec<Bounds>,
    tree: Option<StaticAABB2DIndex<f64>>,
}

impl Boxes {
    pub(crate) fn new(boxes: impl IntoIterator<Item = Bounds>) -> Self {
        let all: Vec<_> = boxes.into_iter().collect();
        let tree = (all.len() > FEW).then(|| {
            let mut tree = StaticAABB2DIndexBuilder::new(all.len());
            for Bounds { min, max } in &all {
                tree.add(min.x, min.y, max.x, max.y);
            }
            tree.build().ok()
        });
        Self { all, tree: tree.flatten() }
    }

    /// Those that share a point with `bounds`, in order.
    pub(crate) fn meeting(&self, bounds: Bounds) -> SmallVec<[usize; 16]> {
        let Some(tree) = &self.tree else {
            return (0..self.all.len()).filter(|&at| self.all[at].meets(bounds)).collect();
        };
        let mut found = tree.query(bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y);
        found.sort_unstable();
        found.into()
    }

    /// Each pair that shares a point, as the earlier and the later, in the order of the later.
    pub(crate) fn meetings(&self) -> impl Iterator<Item = [usize; 2]> {
        self.all.iter().enumerate().flat_map(|(later, &bounds)| {
            let earlier = self.meeting(bounds).into_iter().take_while(move |&at| at < later);
            earlier.map(move |earlier| [earlier, later])
        })
    }
}

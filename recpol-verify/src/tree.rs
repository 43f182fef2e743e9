//! A packed R-tree over rectangles of cells.

use std::cell::RefCell;

use recpol_world::Rect;
use static_aabb2d_index::{StaticAABB2DIndex, StaticAABB2DIndexBuilder};

/// Up to this many items, a scan is quicker than building a tree.
const SCANNED: usize = 24;

#[derive(Debug)]
pub(crate) struct Tree<T> {
    items: Vec<(Rect, T)>,
    packed: Option<StaticAABB2DIndex<i64>>,
}

/// The tree's boxes include their far sides, and a rectangle of cells does not.
fn closed(rect: Rect) -> [i64; 4] {
    [rect.min().x, rect.min().y, rect.max().x - 1, rect.max().y - 1]
}

impl<T> Tree<T> {
    /// Indexes rectangles that are not empty.
    pub(crate) fn new(items: Vec<(Rect, T)>) -> Self {
        let pack = || {
            let mut builder = StaticAABB2DIndexBuilder::new(items.len());
            for [x0, y0, x1, y1] in items.iter().map(|item| closed(item.0)) {
                builder.add(x0, y0, x1, y1);
            }
            builder.build().ok()
        };
        let packed = if items.len() > SCANNED { pack() } else { None };
        Self { items, packed }
    }

    /// Visits every item that shares a cell with `area`. `visit` must not query a tree itself.
    pub(crate) fn query(&self, area: Rect, mut visit: impl FnMut(&(Rect, T))) {
        thread_local!(static STACK: RefCell<Vec<usize>> = const { RefCell::new(Vec::new()) });
        let Some(packed) = &self.packed else {
            return self.items.iter().filter(|item| item.0.overlaps(area)).for_each(visit);
        };
        let [x0, y0, x1, y1] = closed(area);
        STACK.with_borrow_mut(|stack| {
            packed.visit_query_with_stack(x0, y0, x1, y1, &mut |at| visit(&self.items[at]), stack);
        });
    }
}

//! Finding the rectangles that meet another, without trying them all.

use static_aabb2d_index::{StaticAABB2DIndex, StaticAABB2DIndexBuilder};

use super::Rect;

pub(crate) struct Boxes {
    /// Building fails only on a miscount or a number that no float can hold, so never here.
    index: Option<StaticAABB2DIndex<i64>>,
    stack: Vec<usize>,
    found: Vec<usize>,
}

impl Boxes {
    pub(crate) fn new(rects: impl ExactSizeIterator<Item = Rect>) -> Self {
        let mut builder = StaticAABB2DIndexBuilder::new(rects.len());
        for rect in rects {
            builder.add(rect.min().x, rect.min().y, rect.max().x, rect.max().y);
        }
        Self { index: builder.build().ok(), stack: Vec::new(), found: Vec::new() }
    }

    /// Those that share a point with `rect`, in ascending order.
    pub(crate) fn touching(&mut self, rect: Rect) -> &[usize] {
        self.query(rect, 0)
    }

    /// Those that reach inside `rect`, in ascending order.
    pub(crate) fn entering(&mut self, rect: Rect) -> &[usize] {
        // Coordinates are whole, so to pass a side is to pass it by one.
        self.query(rect, 1)
    }

    fn query(&mut self, rect: Rect, inset: i64) -> &[usize] {
        let Some(index) = &self.index else { return &[] };
        let (min, max) = (rect.min(), rect.max());
        let (west, south, east, north) =
            (min.x + inset, min.y + inset, max.x - inset, max.y - inset);
        self.found.clear();
        let mut keep = |found| self.found.push(found);
        index.visit_query_with_stack(west, south, east, north, &mut keep, &mut self.stack);
        self.found.sort_unstable();
        &self.found
    }
}

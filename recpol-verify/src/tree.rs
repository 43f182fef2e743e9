//! A packed R-tree over rectangles of cells.
//!
//! Items lie in the order of a Hilbert curve, and each node is the hull of the next few below it.
//! Packing sorts bare keys and moves each item once, which is most of what it gains over a
//! general-purpose tree.

use recpol_world::{Point, Rect};
use static_aabb2d_index::hilbert_xy_to_index;

/// How many items or nodes a node covers.
const FAN: usize = 8;

/// Up to this many items or nodes, a scan is quicker than another level.
const SCANNED: usize = 24;

/// With this many items near a leaf, its own are all taken as suspects rather than compared.
const CROWD: usize = 256;

#[derive(Debug)]
pub(crate) struct Tree<T> {
    items: Vec<(Rect, T)>,
    /// The leaves, then each level above them. Empty if the items are few.
    levels: Vec<Vec<Rect>>,
}

impl<T: Copy> Tree<T> {
    /// Indexes rectangles that are not empty.
    pub(crate) fn new(items: Vec<(Rect, T)>) -> Self {
        if items.len() <= SCANNED {
            return Self { items, levels: Vec::new() };
        }
        let items = along_the_curve(&items);
        let mut levels = vec![hulls(&items, |item| item.0)];
        while let Some(top) = levels.last().filter(|top| top.len() > SCANNED) {
            levels.push(hulls(top, |&node| node));
        }
        Self { items, levels }
    }

    /// Visits every item that shares a cell with `area`.
    pub(crate) fn query(&self, area: Rect, mut visit: impl FnMut(&(Rect, T))) {
        self.query_while(area, |item| {
            visit(item);
            true
        });
    }

    /// As [`Tree::query`], for as long as `go_on` says so. It says whether it came to the end.
    pub(crate) fn query_while(
        &self,
        area: Rect,
        mut go_on: impl FnMut(&(Rect, T)) -> bool,
    ) -> bool {
        area.is_empty() || self.search(&self.levels, 0, SCANNED, area, &mut go_on)
    }

    /// Looks under `count` nodes of the last of `levels`, or with no levels, at that many items.
    fn search(
        &self,
        levels: &[Vec<Rect>],
        first: usize,
        count: usize,
        area: Rect,
        go_on: &mut impl FnMut(&(Rect, T)) -> bool,
    ) -> bool {
        let Some((nodes, below)) = levels.split_last() else {
            let items = &self.items[first..];
            return meeting(items.iter().take(count).map(|item| item.0), area)
                .all(|at| go_on(&items[at]));
        };
        meeting(nodes[first..].iter().take(count).copied(), area)
            .all(|at| self.search(below, (first + at) * FAN, FAN, area, go_on))
    }
}

impl<T: Copy + PartialEq> Tree<T> {
    /// Visits the value of every item that overlaps an item of `other` with another value, and
    /// perhaps some more.
    ///
    /// Items that lie together share one query, which is several times quicker than one each.
    pub(crate) fn suspects(&self, other: &Self, mut visit: impl FnMut(T)) {
        let Some(leaves) = self.levels.first() else {
            return self.items.iter().for_each(|item| visit(item.1));
        };
        let mut near = Vec::new();
        for (&leaf, group) in leaves.iter().zip(self.items.chunks(FAN)) {
            near.clear();
            let is_crowded = !other.query_while(leaf, |&item| {
                near.push(item);
                near.len() < CROWD
            });
            for &(rect, value) in group {
                let clashes = |found: bool, item: &(Rect, T)| {
                    found | (meet(item.0, rect) & (item.1 != value))
                };
                if is_crowded || near.iter().fold(false, clashes) {
                    visit(value);
                }
            }
        }
    }
}

/// [`Rect::overlaps`] for rectangles that are not empty, which takes half the work.
#[inline]
fn meet(a: Rect, b: Rect) -> bool {
    let reaches = |from: Point, to: Point| (from.x - to.x) & (from.y - to.y);
    // Each difference must be negative.
    reaches(a.min(), b.max()) & reaches(b.min(), a.max()) < 0
}

/// The places of the rectangles that meet `area`, out of at most 32. They are all tested first,
/// since a branch on each would be hard to predict.
#[inline]
fn meeting(rects: impl Iterator<Item = Rect>, area: Rect) -> impl Iterator<Item = usize> {
    let mut hits =
        rects.enumerate().fold(0, |hits, (at, it)| hits | u32::from(meet(it, area)) << at);
    std::iter::from_fn(move || {
        let at = (hits != 0).then(|| hits.trailing_zeros())?;
        hits &= hits - 1;
        Some(at as usize)
    })
}

fn hulls<T>(below: &[T], rect: impl Fn(&T) -> Rect) -> Vec<Rect> {
    let hull = |group: &[T]| group.iter().map(&rect).fold(rect(&group[0]), Rect::hull);
    below.chunks(FAN).map(hull).collect()
}

/// The items in the order that a Hilbert curve over them all passes their middles.
fn along_the_curve<T: Copy>(items: &[(Rect, T)]) -> Vec<(Rect, T)> {
    let all = items.iter().map(|item| item.0).fold(items[0].0, Rect::hull);
    let scale = f64::from(u16::MAX) / all.width().max(all.height()) as f64;
    // A key is a place on the curve and then a place in the list, which is never 2^32 long.
    let key = |(at, (rect, _)): (usize, &(Rect, T))| {
        let scaled = |from: i64, length: i64| ((from + length / 2) as f64 * scale) as u16;
        let from = rect.min() - all.min();
        let place =
            hilbert_xy_to_index(scaled(from.x, rect.width()), scaled(from.y, rect.height()));
        u64::from(place) << 32 | at as u64
    };
    let mut keys: Vec<u64> = items.iter().enumerate().map(key).collect();
    keys.sort_unstable();
    keys.into_iter().map(|key| items[key as u32 as usize]).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    /// Scattered rectangles, two to a value, with a heap on one spot and one far from the rest.
    fn scattered(count: i64, seed: i64) -> Vec<(Rect, i64)> {
        let rect = |n: i64| {
            let (x, y) = ((n * n * 31 + seed) % 397 - 200, (n * 7919 + seed) % 211 - 100);
            match n {
                7 => Rect::cell(Point::new(seed << 20, 0)),
                1000..1300 => Rect::sized(2, 2),
                _ => Rect::new(x, y, x + 1 + n % 5, y + 1 + n % 3),
            }
        };
        (0..count).map(|n| (rect(n), n / 2)).collect()
    }

    #[test]
    fn queries_and_suspects_agree_with_a_scan_at_every_height() {
        for (count, seed) in [(0, 0), (24, 1), (25, 0), (193, 3), (900, 0), (1601, 5)] {
            let items = scattered(count, seed);
            let tree = Tree::new(items.clone());
            let mut suspects = BTreeSet::new();
            tree.suspects(&tree, |value| _ = suspects.insert(value));
            let mut clashing = BTreeSet::new();
            for &(area, value) in &items {
                let (mut found, scan) = (Vec::new(), items.iter().filter(|it| it.0.overlaps(area)));
                tree.query(area, |item| found.push(item.1));
                found.sort_unstable();
                assert_eq!(found, Vec::from_iter(scan.map(|item| item.1)));
                clashing.extend(found.iter().any(|&other| other != value).then_some(value));
            }
            assert!(suspects.is_superset(&clashing));
            assert!(count != 900 || suspects == clashing);
        }
    }
}

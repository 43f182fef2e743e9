//! The union of many areas, each of which may cross many others.

use planisyn::geometry::{Edge, Region};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Line};

const AT_A_TIME: usize = 16;
/// So few corners cannot make crossings enough to be worth counting first.
const FEW_CORNERS: usize = 1000;

/// `None` if it would have more than `most` corners.
///
/// An overlay pays for every crossing, so neighbours are made one first, a few at a time.
pub(crate) fn merged(parts: impl IntoIterator<Item = Region>, most: usize) -> Option<Region> {
    let placed = parts.into_iter().map(|it| GeomWithData::new(it.bounds().middle().into(), it));
    // A tree gives them back with neighbours together.
    let tree: RTree<GeomWithData<[f64; 2], Region>> = RTree::bulk_load(placed.collect());
    let mut parts: Vec<Region> = tree.into_iter().map(|it| it.data).collect();
    while parts.len() > 1 {
        let mut left = most;
        let merge = |some: &[Region]| {
            let union = (!cross_too_often(some, left)).then(|| Region::combine(some, []))?;
            left = left.checked_sub(union.corners().len())?;
            Some(union)
        };
        parts = parts.chunks(AT_A_TIME).map(merge).collect::<Option<_>>()?;
    }
    Some(parts.pop().unwrap_or_default())
}

fn cross_too_often(parts: &[Region], most: usize) -> bool {
    if parts.iter().map(|it| it.corners().len()).sum::<usize>() <= FEW_CORNERS {
        return false;
    }
    let line = |edge: Edge| {
        GeomWithData::new(Line::<[f64; 2]>::new(edge.from.into(), edge.to.into()), edge)
    };
    let edges = RTree::bulk_load(parts.iter().flat_map(Region::edges).map(line).collect());
    let pairs = edges.intersection_candidates_with_other_tree(&edges);
    // Each crossing is met twice, and is a corner of two pieces of the overlay at least.
    pairs.filter_map(|(a, b)| a.data.crossing(b.data)).nth(most).is_some()
}

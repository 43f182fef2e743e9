//! What is left of a figure when others are taken from it.

use std::sync::OnceLock;

use super::{Boxes, Figure};
use crate::geometry::Region;
use crate::world::CellSet;

/// Two edges that cross cost about as much as this many rectangles.
const RECTANGLES_IN_A_CROSSING: usize = 8;

/// A figure less some others. If any of them is skew, it is worked out when it is first asked for.
#[derive(Clone, Debug)]
pub(crate) struct Remainder {
    /// The whole and then the cuts, unless it was worked out at once.
    parts: Vec<Figure>,
    left: OnceLock<Figure>,
}

impl Remainder {
    /// `None` if it would take more than `most` rectangles, or as many crossings as they cost.
    pub(crate) fn new(whole: &Figure, cuts: &[&Figure], most: usize) -> Option<Self> {
        let squares = cuts.iter().map(|cut| cut.as_square().cloned());
        if let Some((whole, cuts)) = whole.as_square().zip(squares.collect::<Option<Vec<_>>>()) {
            let left = Figure::from(whole.difference(&CellSet::union_of(cuts, most)?));
            return Some(Self { parts: Vec::new(), left: left.into() });
        }
        let parts: Vec<_> = [whole].iter().chain(cuts).map(|&part| part.clone()).collect();
        let corners: usize = parts.iter().map(|part| part.region().corners().len()).sum();
        let most = most / RECTANGLES_IN_A_CROSSING;
        let boxes =
            || parts.iter().flat_map(|part| part.region().edges()).map(|edge| edge.bounds());
        let is_simple =
            corners.saturating_pow(2) <= most || Boxes::new(boxes()).meetings().nth(most).is_none();
        is_simple.then(|| Self { parts, left: OnceLock::new() })
    }

    pub(crate) fn figure(&self) -> &Figure {
        self.left.get_or_init(|| {
            let mut regions = self.parts.iter().map(Figure::region);
            Region::combine(regions.next(), regions).into()
        })
    }
}

impl PartialEq for Remainder {
    fn eq(&self, other: &Self) -> bool {
        self.figure() == other.figure()
    }
}

impl Eq for Remainder {}

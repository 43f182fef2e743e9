//! What is already on a panel, so that text can find a clear place.

use rstar::primitives::Rectangle;
use rstar::{AABB, RTree};

use crate::scene::{Bounds, Stroke, Vec2};

/// A sloping line stands in the index as a chain of boxes this many pixels long.
const LINK: f64 = 8.0;
/// No line on a page needs more links than this.
const MOST_LINKS: f64 = 500.0;
/// Past this many things of a kind in one room, the rest are not looked at. Text is exempt.
const MOST_NEIGHBOURS: usize = 400;

/// Something to keep clear of, from the most to the least harmless to cover.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Obstacle {
    /// Nothing yet, but the place where the number of a finding would best go.
    Wish,
    /// A thin line, such as the edge of a turning circle.
    Line,
    /// A wall, a fixture or the floor that a door sweeps.
    Solid,
    /// Never covered.
    Text,
}

impl Obstacle {
    pub(crate) const ALL: [Self; 4] = [Self::Wish, Self::Line, Self::Solid, Self::Text];
}

pub(crate) struct Space {
    trees: [RTree<Rectangle<[f64; 2]>>; Obstacle::ALL.len()],
    pixel: f64,
    /// How many labels were hard to place. A heap of rooms on one spot must not cost a search each.
    pub(crate) hard_searches: usize,
}

impl Space {
    pub(crate) fn new(pixel: f64) -> Self {
        Self { trees: Default::default(), pixel, hard_searches: 0 }
    }

    pub(crate) fn take(&mut self, bounds: Bounds, kind: Obstacle) {
        self.trees[kind as usize].insert(Rectangle::from_aabb(envelope(bounds)));
    }

    /// Takes the line from `from` to `to`, and `margin` on each side of it.
    pub(crate) fn take_line(&mut self, [from, to]: [Vec2; 2], margin: f64, kind: Obstacle) {
        let drift = Bounds::between(from, to).shortest_side();
        let links = (drift / (LINK * self.pixel)).ceil().clamp(1.0, MOST_LINKS);
        let joint = |index: usize| from + (to - from) * (index as f64 / links);
        for link in 0..links as usize {
            self.take(Bounds::between(joint(link), joint(link + 1)).grown(margin), kind);
        }
    }

    pub(crate) fn take_stroke(&mut self, stroke: &Stroke) {
        for pair in stroke.points().windows(2) {
            self.take_line([pair[0], pair[1]], self.pixel, Obstacle::Line);
        }
    }

    pub(crate) fn hits(&self, bounds: Bounds, kind: Obstacle) -> bool {
        self.touching(bounds, kind).next().is_some()
    }

    /// What touches `bounds` and is at least as important as `least`.
    pub(crate) fn within(&self, bounds: Bounds, least: Obstacle) -> Vec<Bounds> {
        let kinds = Obstacle::ALL.into_iter().filter(|&kind| kind >= least);
        let most = |kind| if kind == Obstacle::Text { usize::MAX } else { MOST_NEIGHBOURS };
        kinds.flat_map(|kind| self.touching(bounds, kind).take(most(kind))).collect()
    }

    fn touching(&self, bounds: Bounds, kind: Obstacle) -> impl Iterator<Item = Bounds> {
        let found = self.trees[kind as usize].locate_in_envelope_intersecting(&envelope(bounds));
        found.map(|it| Bounds { min: it.lower().into(), max: it.upper().into() })
    }
}

fn envelope(bounds: Bounds) -> AABB<[f64; 2]> {
    AABB::from_corners(bounds.min.into(), bounds.max.into())
}

//! The ends of walls, and the gaps before them.

use planisyn::geometry::{Edge, Frame, Region, Xy};
use rustc_hash::FxHashSet;

use super::cells::thickened;
use crate::plane::{Faces, Facing, Index, Span, patch};

/// A gap from this wide to this wide, in millimetres, may be a doorway.
pub(super) const NARROWEST_DOORWAY: f64 = 500.0;
pub(super) const WIDEST_DOORWAY: f64 = 1300.0;
/// The widest gap in an outside wall that is closed, in millimetres.
pub(super) const WIDEST_TO_OUTSIDE: f64 = 4000.0;
/// The end of a wall is no wider than this, in millimetres.
const WIDEST_END: f64 = 700.0;
/// A wall runs back at least this far from its end, in millimetres. What is shorter is a pier.
const SHORTEST_WALL: f64 = 300.0;
/// The sine of the turn at each corner of an end is at least this.
const SQUARE_ENOUGH: f64 = 0.5;
/// What is no further than this behind the nearest thing before an end, in millimetres, is as near.
const AS_NEAR: f64 = 150.0;
/// How far a gap is looked across to say where it is, in millimetres.
const LARGEST_NAMED: f64 = 9000.0;

pub(super) struct Gap {
    /// From the end of a wall to what is across the gap, in the middle of that wall.
    pub(super) jambs: Edge,
    pub(super) thickness: f64,
    /// What closes it, thickened as the walls are.
    pub(super) bridge: Region,
    /// Whether one wall stops and carries on, and does not merely stop short of another.
    pub(super) is_between_ends: bool,
    pub(super) is_after_line: bool,
}

impl Gap {
    pub(super) fn width(&self) -> f64 {
        self.jambs.length()
    }
}

/// An edge of a core that goes round the end of a wall.
#[derive(Clone, Copy)]
struct End {
    /// Its place among the edges of the core.
    at: usize,
    edge: Edge,
    is_of_wall: bool,
}

impl End {
    /// The end of the wall itself, which is a point for a line.
    fn bare(self, margin: f64) -> Edge {
        let (frame, length) = (Frame::along(self.edge), self.edge.length());
        let inset = margin.min(length / 2.0);
        let [from, to] = [inset, length - inset].map(|x| frame.to_world(Xy::new(x, -margin)));
        Edge::new(from, to)
    }

    fn is_of_line(self, margin: f64) -> bool {
        self.edge.length() < 2.0 * margin + 1.0
    }
}

/// The gaps in the walls round a core that are no wider than `widest`. The narrowest come first, and
/// no two cross.
pub(super) fn of(core: &Region, margin: f64, widest: f64) -> Vec<Gap> {
    let mut gaps = all(core, margin, widest, NARROWEST_DOORWAY);
    gaps.sort_by(|a, b| a.width().total_cmp(&b.width()));
    let index = Index::new(gaps.iter().map(|gap| (0, gap.jambs.bounds())));
    let inner = |gap: &Gap| Edge::new(gap.jambs.at(margin), gap.jambs.at(gap.width() - margin));
    let mut is_kept = vec![false; gaps.len()];
    for (at, gap) in gaps.iter().enumerate() {
        let mut rivals = index.near(0, gap.jambs.bounds()).into_iter().filter(|&it| is_kept[it]);
        is_kept[at] = rivals.all(|other| inner(gap).crossing(inner(&gaps[other])).is_none());
    }
    gaps.into_iter().zip(is_kept).filter_map(|(gap, is_kept)| is_kept.then_some(gap)).collect()
}

/// A core with some gaps closed.
pub(super) fn cut(core: &Region, gaps: &[Gap]) -> Region {
    Region::combine([core], gaps.iter().map(|gap| &gap.bridge))
}

/// Every gap that might be the reason why nothing is enclosed.
pub(super) fn largest(outside: &Region, margin: f64) -> Vec<Gap> {
    let mut gaps = all(outside, margin, LARGEST_NAMED, 0.0);
    if gaps.is_empty() {
        // A whole side is missing, so that no end looks at anything.
        gaps = all(outside, margin, 0.0, LARGEST_NAMED);
    }
    gaps
}

/// The gap straight ahead of each end, and any to an end that is `beside` it or nearer.
fn all(core: &Region, margin: f64, ahead: f64, beside: f64) -> Vec<Gap> {
    let ends = ends(core, margin);
    if ends.is_empty() {
        return Vec::new();
    }
    let faces = Faces::new(core.edges().map(|edge| (0, 0, edge)));
    let index = Index::new(ends.iter().map(|end| (0, end.bare(margin).bounds())));
    let (mut gaps, mut pairs) = (Vec::new(), FxHashSet::default());
    for &end in &ends {
        let mut is_new = |other: usize| pairs.insert([end.at.min(other), end.at.max(other)]);
        let hit = nearest(faces.facing(0, end.edge, (ahead - 2.0 * margin).max(0.0)));
        if let Some(hit) = hit.filter(|hit| is_new(hit.face)) {
            let other = ends.binary_search_by_key(&hit.face, |it| it.at).ok().map(|at| ends[at]);
            gaps.push(straight_ahead(end, other, hit, margin));
        }
        if hit.is_some_and(|hit| hit.least_gap() + 2.0 * margin < beside) {
            continue;
        }
        let own = end.bare(margin);
        let others = index.near(0, own.bounds().grown(beside)).into_iter().map(|at| ends[at]);
        let links =
            others.filter(|it| it.at != end.at).map(|it| (it.at, link(own, it.bare(margin))));
        let shortest = links.min_by(|a, b| a.1.length().total_cmp(&b.1.length()));
        if let Some((_, jambs)) = shortest.filter(|it| it.1.length() < beside && is_new(it.0)) {
            let (bridge, is_after_line) = (thickened(jambs, margin), end.is_of_line(margin));
            gaps.push(Gap { jambs, thickness: 1.0, bridge, is_between_ends: true, is_after_line });
        }
    }
    gaps
}

fn ends(core: &Region, margin: f64) -> Vec<End> {
    let (mut ends, mut first) = (Vec::new(), 0);
    for ring in core.rings() {
        let edge = |at: usize| Edge::new(ring[at % ring.len()], ring[(at + 1) % ring.len()]);
        for at in 0..ring.len() {
            let [before, own, after] = [at + ring.len() - 1, at, at + 1].map(edge);
            let turns_away =
                |a: Edge, b: Edge| a.direction().cross(b.direction()) <= -SQUARE_ENOUGH;
            let is_narrow = (margin..=WIDEST_END + 2.0 * margin).contains(&own.length());
            let side = before.length().max(after.length());
            if is_narrow && turns_away(before, own) && turns_away(own, after) {
                let is_of_wall = side >= SHORTEST_WALL.max(own.length());
                ends.push(End { at: first + at, edge: own, is_of_wall });
            }
        }
        first += ring.len();
    }
    ends
}

/// Of what is nearest before an end, that which faces most of it.
fn nearest(ahead: Vec<Facing>) -> Option<Facing> {
    let least = ahead.iter().map(Facing::least_gap).min_by(f64::total_cmp)?;
    let near = ahead.into_iter().filter(|it| it.least_gap() <= least + AS_NEAR);
    near.max_by(|a, b| a.stretch.length().total_cmp(&b.stretch.length()))
}

fn straight_ahead(end: End, other: Option<End>, hit: Facing, margin: f64) -> Gap {
    let (frame, whole) = (Frame::along(end.edge), Span::new(0.0, end.edge.length()));
    let is_in_line = hit.stretch.length() >= 2.0 * margin - 1.0;
    let along = if is_in_line { hit.stretch } else { whole };
    let [from, to] = [-margin, hit.least_gap() + margin].map(|y| Xy::new(along.middle(), y));
    Gap {
        jambs: frame.edge_to_world(Edge::new(from, to)),
        thickness: (along.length() - 2.0 * margin).max(1.0),
        bridge: patch(frame, along, Span::new(-1.0, hit.greatest_gap() + 1.0)),
        is_between_ends: other.is_some_and(|other| end.is_of_wall || other.is_of_wall),
        is_after_line: end.is_of_line(margin),
    }
}

/// The shortest line from one edge to another that it does not cross.
fn link(a: Edge, b: Edge) -> Edge {
    let from_a = [a.from, a.to].map(|end| Edge::new(end, b.nearest(end)));
    let from_b = [b.from, b.to].map(|end| Edge::new(a.nearest(end), end));
    let links = from_a.into_iter().chain(from_b);
    links.min_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or_default()
}

//! The edges of a region in order round each ring, and places on them.

use std::cmp::Ordering;
use std::ops::Range;

use smallvec::SmallVec;

use crate::index::EdgeIndex;
use crate::{Bounds, Edge, Region, Xy};

/// Directions this close, in radians, are the same. A way that widens more gently than this ends
/// in a gate, as one that does not widen does, and so no climb has to follow so slight a slope.
pub(super) const PARALLEL: f64 = 2e-4;
/// A place this close to a corner is the corner.
const AT_CORNER: f64 = 1e-9;

/// A place on the boundary, with the way that it is left. They sort in order round each ring.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Place {
    pub(super) edge: usize,
    /// How far along the edge. A corner belongs to the edge that starts there.
    pub(super) along: f64,
    /// At a corner, how far clockwise the way out is from the normal of the edge before.
    turn: f64,
}

impl Place {
    pub(super) fn order(&self, other: &Self) -> Ordering {
        let by_distance = self.along.total_cmp(&other.along);
        self.edge.cmp(&other.edge).then(by_distance).then(self.turn.total_cmp(&other.turn))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Boundary {
    pub(crate) index: EdgeIndex,
    directions: Vec<Xy>,
    /// For each edge, the one before it round its ring.
    befores: Vec<usize>,
    /// Where each ring ends among the edges.
    ends: SmallVec<[usize; 4]>,
}

impl Boundary {
    pub(crate) fn new(region: &Region) -> Self {
        let mut edges = Vec::with_capacity(region.corners().len());
        let mut ends = SmallVec::new();
        for ring in region.rings() {
            edges.extend(crate::region::ring_edges(ring));
            ends.push(edges.len());
        }
        let boundary = Self::of(edges, ends);
        boundary.parted().unwrap_or(boundary)
    }

    fn of(edges: Vec<Edge>, ends: SmallVec<[usize; 4]>) -> Self {
        let directions = edges.iter().map(|edge| edge.direction()).collect();
        let mut befores: Vec<usize> = (0..edges.len()).map(|at| at.wrapping_sub(1)).collect();
        for (start, &end) in [0].into_iter().chain(ends.iter().copied()).zip(&ends) {
            befores[start] = end - 1;
        }
        Self { index: EdgeIndex::new(edges), directions, befores, ends }
    }

    /// The rings traced again, if any corners coincide, so that each corner bounds one wedge of the
    /// region and nothing can slip through the point where two obstacles touch.
    fn parted(&self) -> Option<Self> {
        let edges = &self.index.edges;
        if edges.len() <= 4 {
            return None;
        }
        let mut starts: SmallVec<[usize; 64]> = (0..edges.len()).collect();
        starts.sort_unstable_by(|&a, &b| {
            let (a, b) = (edges[a].from, edges[b].from);
            a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y))
        });
        let groups = starts.chunk_by(|&a, &b| edges[a].from == edges[b].from);
        let mut shared = groups.filter(|group| group.len() > 1).peekable();
        shared.peek()?;

        let mut next: Vec<usize> = (0..edges.len()).map(|at| self.after(at)).collect();
        for group in shared {
            for incoming in group.iter().map(|&at| self.before(at)) {
                let heading = self.directions[incoming];
                let leftness = |&at: &usize| {
                    heading.cross(self.directions[at]).atan2(heading.dot(self.directions[at]))
                };
                let tightest = group.iter().max_by(|a, b| leftness(a).total_cmp(&leftness(b)));
                next[incoming] = *tightest?;
            }
        }
        let (mut traced, mut ends) = (Vec::with_capacity(edges.len()), SmallVec::new());
        let mut is_traced = vec![false; edges.len()];
        for mut at in 0..edges.len() {
            let count = traced.len();
            while !std::mem::replace(&mut is_traced[at], true) {
                traced.push(edges[at]);
                at = next[at];
            }
            ends.extend((traced.len() > count).then_some(traced.len()));
        }
        Some(Self::of(traced, ends))
    }

    pub(super) fn edge(&self, at: usize) -> Edge {
        self.index.edges[at]
    }

    pub(super) fn rings(&self) -> impl Iterator<Item = Range<usize>> {
        (0..self.ends.len()).map(|ring| self.ring(ring))
    }

    fn ring(&self, ring: usize) -> Range<usize> {
        ring.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[ring]
    }

    pub(super) fn ring_number(&self, edge: usize) -> usize {
        self.ends.partition_point(|&end| end <= edge)
    }

    pub(super) fn before(&self, edge: usize) -> usize {
        self.befores[edge]
    }

    pub(super) fn after(&self, edge: usize) -> usize {
        match self.befores.get(edge + 1) {
            Some(&before) if before == edge => edge + 1,
            _ => self.ring(self.ring_number(edge)).start,
        }
    }

    /// The directions into and out of the corner that `edge` starts at.
    pub(crate) fn corner(&self, edge: usize) -> [Xy; 2] {
        [self.directions[self.before(edge)], self.directions[edge]]
    }

    /// Whether the corner that `edge` starts at juts into the region.
    pub(crate) fn juts(&self, edge: usize) -> bool {
        let [into, out] = self.corner(edge);
        into.cross(out) < PARALLEL && (into.cross(out) < 0.0 || into.dot(out) > 0.0)
    }

    pub(super) fn point(&self, place: Place) -> Xy {
        self.edge(place.edge).from + self.directions[place.edge] * place.along
    }

    /// The corner that `edge` starts at, if it is the nearest part of its two edges to the points
    /// that lie in `direction` from it.
    pub(super) fn leaving_corner(&self, edge: usize, direction: Xy) -> Option<Place> {
        let [into, out] = self.corner(edge);
        let faces = direction.dot(into) >= -PARALLEL
            && direction.dot(out) <= PARALLEL
            && (into + out).cross(direction) + (into - out).dot(direction) > 0.0
            && self.juts(edge);
        faces.then(|| {
            // This grows with the angle, and stays in order a little past each end of a half turn.
            let (ahead, aside) = (into.cross(direction), direction.dot(into));
            let share = aside / (ahead.abs() + aside.abs());
            let turn = if ahead >= 0.0 { share } else { 2.0 - share };
            Place { edge, along: 0.0, turn }
        })
    }

    /// The nearest place on `edge` to `point`, with the direction and distance from it to the
    /// point. `None` if the region does not lie that way from there.
    pub(super) fn facing(&self, edge: usize, point: Xy) -> Option<(Place, Xy, f64)> {
        let (Edge { from, to }, direction) = (self.edge(edge), self.directions[edge]);
        let along = (point - from).dot(direction);
        let corner = match along {
            _ if along <= AT_CORNER => edge,
            _ if (to - point).dot(direction) <= AT_CORNER => self.after(edge),
            _ => {
                let height = direction.cross(point - from);
                let place = Place { edge, along, turn: 0.0 };
                return (height >= -AT_CORNER).then(|| (place, direction.left(), height.max(0.0)));
            }
        };
        let step = point - self.edge(corner).from;
        let distance = step.length();
        let place = (distance > 0.0).then(|| self.leaving_corner(corner, step / distance))??;
        Some((place, step / distance, distance))
    }

    /// The nearest place to `point`, unless that is outside the region.
    pub(super) fn nearest_place(&self, point: Xy) -> Option<Place> {
        let (edge, distance) = self.index.nearest(point)?;
        let mut found = self.facing(edge, point);
        if found.is_none() {
            // Corners may coincide, and only one of them faces the point.
            let reach = distance * (1.0 + AT_CORNER) + AT_CORNER;
            self.index.any_in(Bounds::between(point, point).grown(reach), |other, _| {
                found = self.facing(other, point).filter(|&(.., distance)| distance <= reach);
                found.is_some()
            });
        }
        found.map(|(place, ..)| place)
    }
}

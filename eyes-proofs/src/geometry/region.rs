//! Areas in plan, with holes.

use std::sync::OnceLock;

use super::edge_index::EdgeIndex;
use super::unite::{self, Rings};
use super::{
    NOISE, Plan, Triangle, cross, distance, distance_to_segment, greatest, least, length, plan,
    sub, winding,
};
use crate::model::{Bounds, Mesh};
use crate::work;

/// A ring smaller than this, in square metres, is a sliver left by rounding.
const SLIVER: f64 = 1e-4;
/// The steps that tracing a shape may take for each of its triangles or corners.
const STEPS_PER_PIECE: u64 = 20_000;
/// Up to this many edges are quicker scanned than indexed.
const FEW_EDGES: usize = 64;

/// Rings that do not cross: outer ones anticlockwise, holes clockwise.
#[derive(Default)]
pub(crate) struct Region {
    rings: Vec<Vec<Plan>>,
    index: OnceLock<Option<Box<EdgeIndex>>>,
}

impl Region {
    fn new(rings: Vec<Vec<Plan>>) -> Self {
        Self { rings, index: OnceLock::new() }
    }

    pub(crate) fn rectangle(Bounds { min, max }: &Bounds) -> Self {
        Self::new(vec![vec![plan(*min), [max[0], min[1]], plan(*max), [min[0], max[1]]]])
    }

    /// What a mesh covers, seen from above. `None` if that is too intricate to trace.
    pub(crate) fn under(mesh: &Mesh) -> Option<Self> {
        let (mut tops, mut undersides) = (Vec::new(), Vec::new());
        for [a, b, c] in mesh.faces().filter(|face| !is_upright(face)).map(|face| face.map(plan)) {
            match winding(a, b, c) > 0.0 {
                true => tops.push(vec![vec![a, b, c]]),
                false => undersides.push(vec![vec![a, c, b]]),
            }
        }
        tops.append(&mut undersides);
        Self::traced(tops.len(), || unite::union(tops))
    }

    /// Rings in either direction, where one inside another is a hole. `None` as for a mesh.
    pub(crate) fn from_outline(rings: &[Vec<Plan>]) -> Option<Self> {
        Self::traced(rings.iter().map(Vec::len).sum(), || unite::even_odd(rings.to_vec()))
    }

    /// Everything inside any of some shapes, each of anticlockwise rings less its clockwise holes.
    pub(crate) fn union(shapes: Vec<Rings>) -> Option<Self> {
        unite::union(shapes).map(Self::without_slivers)
    }

    fn traced(pieces: usize, trace: impl FnOnce() -> Option<Rings>) -> Option<Self> {
        work::apart(STEPS_PER_PIECE * pieces as u64, trace)?.map(Self::without_slivers)
    }

    fn without_slivers(mut rings: Rings) -> Self {
        rings.retain(|ring| ring_area(ring).abs() > SLIVER);
        Self::new(rings)
    }

    pub(crate) fn from_ring(ring: &[Plan]) -> Self {
        Self::new(vec![ring.to_vec()])
    }

    /// Every edge, with the region on its left.
    pub(crate) fn edges(&self) -> impl Iterator<Item = [Plan; 2]> + '_ {
        self.rings.iter().flat_map(|ring| edges(ring))
    }

    /// An index of the edges, if there are enough to need one.
    pub(crate) fn index(&self) -> Option<&EdgeIndex> {
        let build = || {
            let count: usize = self.rings.iter().map(Vec::len).sum();
            (count > FEW_EDGES).then(|| Box::new(EdgeIndex::new(self.edges().collect())))
        };
        self.index.get_or_init(build).as_deref()
    }

    pub(crate) fn area(&self) -> f64 {
        self.rings.iter().map(|ring| ring_area(ring)).sum()
    }

    pub(crate) fn contains(&self, point: Plan) -> bool {
        match self.index() {
            Some(index) => index.encloses(point),
            None => {
                work::spend(FEW_EDGES);
                self.rings.iter().filter(|ring| ring_contains(ring, point)).count() % 2 == 1
            }
        }
    }

    /// Zero inside the region.
    pub(crate) fn distance(&self, point: Plan) -> f64 {
        if self.contains(point) {
            return 0.0;
        }
        match self.index() {
            Some(index) => index.distance(point),
            None => least(self.edges().map(|edge| distance_to_segment(point, edge))),
        }
    }

    /// A point well inside: the middle of the widest stretch of the line across the middle.
    pub(crate) fn interior_point(&self) -> Option<Plan> {
        let y = ring_bounds(self.rings.first()?).centre()[1];
        let mut crossings: Vec<f64> = self.edges().filter_map(|edge| crossing(edge, y)).collect();
        crossings.sort_unstable_by(f64::total_cmp);
        let stretches = crossings.as_chunks().0.iter();
        let [from, to] = stretches.max_by(|[a, b], [c, d]| (b - a).total_cmp(&(d - c)))?;
        Some([(from + to) / 2.0, y])
    }

    pub(crate) fn rings(&self) -> &[Vec<Plan>] {
        &self.rings
    }

    pub(crate) fn into_rings(self) -> Vec<Vec<Plan>> {
        self.rings
    }
}

/// An upright face that is turned off the axes is a sliver in plan, and not quite a line.
fn is_upright(&[a, b, c]: &Triangle) -> bool {
    const STEEP: f64 = 0.01;
    let normal = cross(sub(b, a), sub(c, a));
    let longest = greatest(edges(&[a, b, c].map(plan)).map(|[from, to]| distance(from, to)));
    normal[2].abs() <= (NOISE * longest).min(STEEP * length(normal))
}

pub(crate) fn edges(ring: &[Plan]) -> impl Iterator<Item = [Plan; 2]> + '_ {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&a, &b)| [a, b])
}

/// Positive for an anticlockwise ring.
pub(crate) fn ring_area(ring: &[Plan]) -> f64 {
    edges(ring).map(|[a, b]| winding(ring[0], a, b)).sum::<f64>() / 2.0
}

/// A ring's box, at height zero.
pub(crate) fn ring_bounds(ring: &[Plan]) -> Bounds {
    ring.iter().fold(Bounds::EMPTY, |bounds, &[x, y]| bounds.union(&Bounds::at([x, y, 0.0])))
}

pub(super) fn ring_contains(ring: &[Plan], [x, y]: Plan) -> bool {
    edges(ring).filter(|&edge| crossing(edge, y).is_some_and(|at| at > x)).count() % 2 == 1
}

/// Where an edge crosses the line at `y`. A corner on the line counts for one edge only.
pub(crate) fn crossing([a, b]: [Plan; 2], y: f64) -> Option<f64> {
    ((a[1] > y) != (b[1] > y)).then(|| a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]))
}

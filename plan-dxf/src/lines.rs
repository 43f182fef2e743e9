//! Edges that can be searched, within a limit on work.

use std::cell::Cell;

use plan_import::Sets;
use plan_import::plane::Index;
use planisyn::geometry::{Bounds, Edge, Frame, Xy};
use planisyn::syntax::{Diagnostic, Limits};

use crate::sheet::Stroke;

/// The sine of the greatest angle between lines that count as parallel, which is 3 degrees.
const PARALLEL: f64 = 0.053;
/// What keeping an edge counts for, so that the limit bounds memory too.
const EDGE_COST: usize = 20;

/// Once it is spent every search finds nothing, so that the work ends soon, and is then refused.
pub(crate) struct Budget {
    limit: usize,
    spent: Cell<usize>,
}

impl Budget {
    pub(crate) fn new(limit: usize) -> Self {
        Self { limit, spent: Cell::new(0) }
    }

    /// Says whether there was enough.
    pub(crate) fn spend(&self, steps: usize) -> bool {
        self.spent.set(self.spent.get().saturating_add(steps));
        self.spent.get() <= self.limit
    }

    pub(crate) fn check(&self) -> Result<(), Diagnostic> {
        let refusal = || {
            Limits::exceeded("the crowd of lines in this drawing", "work", self.limit)
                .with_hint("read less of it, with --wall-layers or a --region of two corners")
        };
        self.spend(0).then_some(()).ok_or_else(refusal)
    }

    /// The chords of a stroke, within `error` of it.
    pub(crate) fn edges<'a>(
        &'a self,
        stroke: &'a Stroke,
        error: f64,
    ) -> impl Iterator<Item = Edge> {
        stroke.edges(error).take_while(|_| self.spend(EDGE_COST))
    }
}

/// Boxes, of which those that meet another can be found.
pub(crate) struct Boxes<'a> {
    index: Index,
    pub(crate) budget: &'a Budget,
}

impl<'a> Boxes<'a> {
    pub(crate) fn new(boxes: impl IntoIterator<Item = Bounds>, budget: &'a Budget) -> Self {
        Self { index: Index::new(boxes.into_iter().map(|bounds| (0, bounds))), budget }
    }

    pub(crate) fn near(&self, bounds: Bounds) -> Vec<usize> {
        let found = if self.budget.spend(1) { self.index.near(0, bounds) } else { Vec::new() };
        self.budget.spend(found.len());
        found
    }
}

pub(crate) struct Lines<'a> {
    pub(crate) edges: Vec<Edge>,
    pub(crate) boxes: Boxes<'a>,
}

impl<'a> Lines<'a> {
    pub(crate) fn new(edges: Vec<Edge>, budget: &'a Budget) -> Self {
        Self { boxes: Boxes::new(edges.iter().map(|edge| edge.bounds()), budget), edges }
    }

    /// Those whose boxes meet this one, each with its position.
    pub(crate) fn near(&self, bounds: Bounds) -> impl Iterator<Item = (usize, Edge)> {
        self.boxes.near(bounds).into_iter().map(|at| (at, self.edges[at]))
    }

    /// Those that come within `reach` of a point.
    pub(crate) fn round(&self, point: Xy, reach: f64) -> impl Iterator<Item = (usize, Edge)> {
        let near = self.near(Bounds::between(point, point).grown(reach));
        near.filter(move |(_, edge)| edge.distance(point) <= reach)
    }

    /// Those that may meet a box in a frame, in the coordinates of that frame.
    pub(crate) fn seen(&self, frame: Frame, local: Bounds) -> impl Iterator<Item = (usize, Edge)> {
        let world = Bounds::of(local.corners().map(|it| frame.to_world(it))).unwrap_or_default();
        let near = self.near(world).map(move |(at, edge)| (at, frame.edge_to_local(edge)));
        near.filter(move |(_, edge)| edge.bounds().meets(local))
    }

    /// Those that a ray crosses, each with how far along it that is.
    pub(crate) fn crossed(&self, ray: Edge) -> impl Iterator<Item = (f64, Edge)> {
        let hit =
            move |(_, edge): (usize, Edge)| Some((ray.crossing(edge)?.distance(ray.from), edge));
        self.near(ray.bounds()).filter_map(hit)
    }

    /// How far it is from `point` to the nearest line that is parallel to `edge`, on each side of
    /// it, of those that are from `least` to `most` away.
    pub(crate) fn beside(&self, edge: Edge, point: Xy, least: f64, most: f64) -> [Option<f64>; 2] {
        [1.0, -1.0].map(|side| {
            let way = edge.direction().left() * side;
            let ray = Edge::new(point + way * least, point + way * most);
            let parallel = self.crossed(ray).filter(|hit| is_parallel(hit.1, edge));
            parallel.map(|hit| least + hit.0).reduce(f64::min)
        })
    }
}

pub(crate) fn is_parallel(a: Edge, b: Edge) -> bool {
    a.direction().cross(b.direction()).abs() <= PARALLEL
}

/// Whether an edge runs along the x axis.
pub(crate) fn is_level(edge: Edge) -> bool {
    edge.direction().y.abs() <= PARALLEL
}

pub(crate) fn encloses(outer: Bounds, inner: Bounds) -> bool {
    outer.contains(inner.min) && outer.contains(inner.max)
}

/// The sets of `0..count` that `links` join, each in order, in the order of their first members.
pub(crate) fn sets<L>(count: usize, links: impl Fn(usize) -> L) -> Vec<Vec<usize>>
where
    L: IntoIterator<Item = usize>,
{
    let mut sets = Sets::new(count);
    for own in 0..count {
        links(own).into_iter().for_each(|other| sets.join([own, other]));
    }
    sets.members().into_values().collect()
}

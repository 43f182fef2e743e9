//! How two areas lie to one another: whether they overlap, touch or nest, give or take a little.
//!
//! Each answer is a place that shows it. None takes a boolean operation, so edges that nearly
//! coincide leave no slivers to be judged.

use smallvec::SmallVec;

use super::Boxes;
use crate::geometry::{Bounds, Edge, Frame, Xy};

/// In a plan that is not all square, edges this many millimetres apart are one edge. Rounding the
/// corners of two neighbours, and then the jambs between them, parts them by less.
pub(crate) const SLACK: f64 = 5.0;

/// Edges that part by more than the slack still share a wall if they keep within it for this long.
const SHORTEST_WEDGE: f64 = 300.0;

/// With up to this many edges, a quick test that reads every corner for each edge comes first.
const FEW: usize = 12;

/// The edges of an area, each with the area to its left.
pub(crate) struct Boundary {
    edges: Vec<Edge>,
    boxes: Boxes,
    bounds: Bounds,
}

impl Boundary {
    pub(crate) fn new(edges: Vec<Edge>) -> Self {
        let bounds = Bounds::of(edges.iter().map(|edge| edge.from)).unwrap_or_default();
        Self { boxes: Boxes::new(edges.iter().map(|edge| edge.bounds())), edges, bounds }
    }

    pub(crate) fn edges(&self) -> &[Edge] {
        &self.edges
    }

    pub(crate) fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The edges whose boxes meet `bounds`, each with its place in the order.
    pub(crate) fn near(&self, bounds: Bounds) -> impl Iterator<Item = (usize, Edge)> + use<'_> {
        self.boxes.meeting(bounds).into_iter().map(|at| (at, self.edges[at]))
    }

    /// The nearest edge to `point`, if one is within `reach`.
    pub(crate) fn nearest(&self, point: Xy, reach: f64) -> Option<(usize, Edge)> {
        let near = self.near(Bounds::between(point, point).grown(reach));
        let within = near.filter(|(_, edge)| edge.distance(point) <= reach);
        within.min_by(|(_, a), (_, b)| a.distance(point).total_cmp(&b.distance(point)))
    }

    /// Whether `point` is inside. A point on an edge may count either way.
    pub(crate) fn contains(&self, point: Xy) -> bool {
        let is_crossed = |(_, edge): &(usize, Edge)| {
            let (from, to) = (edge.from - point, edge.to - point);
            (from.y > 0.0) != (to.y > 0.0) && (from.cross(to) > 0.0) == (to.y > 0.0)
        };
        let ray = Bounds::between(point, Xy::new(self.bounds.max.x, point.y));
        self.bounds.contains(point) && self.near(ray).filter(is_crossed).count() % 2 == 1
    }

    /// A point of one that lies deeper than the slack in the other.
    pub(crate) fn overlap(&self, other: &Self) -> Option<Xy> {
        let (a, b) = (self.bounds, other.bounds);
        let width = a.max.x.min(b.max.x) - a.min.x.max(b.min.x);
        if width.min(a.max.y.min(b.max.y) - a.min.y.max(b.min.y)) <= 0.0
            || self.is_parted_from(other)
        {
            return None;
        }
        let one_way = |a: &Self, b: &Self| {
            // Two areas that are one and the same have no edge deep in each other.
            a.point_inside(b, SLACK).or_else(|| a.heart(SLACK).filter(|&heart| b.contains(heart)))
        };
        one_way(self, other).or_else(|| one_way(other, self))
    }

    /// A point of this that lies outside `container`, by more than `slack`.
    pub(crate) fn escape(&self, container: &Self, slack: f64) -> Option<Xy> {
        let heart = self.heart(slack);
        let is_before = |(_, wall)| self.least_left_of(wall) >= -slack / 4.0;
        if heart.is_some() && self.edges.len() <= FEW && container.near(self.bounds).all(is_before)
        {
            return heart.filter(|&heart| !container.contains(heart));
        }
        let mut clear = self.edges.iter().flat_map(|&edge| container.clear_points(edge, slack));
        (clear.find(|&point| !container.contains(point)))
            .or_else(|| container.point_inside(self, slack))
            .or_else(|| heart.filter(|&heart| !container.contains(heart)))
    }

    /// Whether the line of some edge has one on each side of it, as most neighbours have.
    fn is_parted_from(&self, other: &Self) -> bool {
        let parts = |a: &Self, b: &Self| {
            a.edges.iter().any(|&edge| {
                b.least_left_of(edge.reversed()) >= -SLACK / 2.0
                    && a.least_left_of(edge) >= -SLACK / 2.0
            })
        };
        self.edges.len().max(other.edges.len()) <= FEW && (parts(self, other) || parts(other, self))
    }

    /// How far to the left of an edge's line all its corners are, at least.
    fn least_left_of(&self, line: Edge) -> f64 {
        let along = line.direction();
        self.edges.iter().map(|edge| along.cross(edge.from - line.from)).fold(f64::MAX, f64::min)
    }

    /// Whether the two overlap, or come within the slack of each other.
    pub(crate) fn meets(&self, other: &Self) -> bool {
        let is_near = |&edge: &Edge| {
            let mut near = other.near(edge.bounds().grown(SLACK));
            near.any(|(_, it)| shadow(Frame::along(edge), edge.length(), it, SLACK).is_some())
        };
        let is_in = |a: &Self, b: &Self| a.edges.first().is_some_and(|edge| b.contains(edge.from));
        self.edges.iter().any(is_near) || is_in(self, other) || is_in(other, self)
    }

    /// The stretches of its edges that `other` lies against.
    pub(crate) fn shared_with<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Edge> {
        self.near(other.bounds.grown(SLACK)).flat_map(|(_, own)| {
            let near = other.near(own.bounds().grown(SLACK));
            near.filter_map(move |(_, theirs)| shared(own, theirs))
        })
    }

    /// A point just over `depth` behind the middle of its longest edge, unless it is thinner.
    pub(crate) fn heart(&self, depth: f64) -> Option<Xy> {
        let longest = self.edges.iter().max_by(|a, b| a.length().total_cmp(&b.length()))?;
        let heart = longest.middle() + longest.direction().left() * (depth + 0.5);
        (self.contains(heart) && self.nearest(heart, depth).is_none()).then_some(heart)
    }

    /// A point on its edges that is more than `depth` inside `other`.
    fn point_inside(&self, other: &Self, depth: f64) -> Option<Xy> {
        let mut clear = self.near(other.bounds).flat_map(|(_, it)| other.clear_points(it, depth));
        clear.find(|&point| other.contains(point))
    }

    /// The middle of each stretch of `edge` that keeps more than `margin` from all these edges.
    /// Such a stretch is wholly inside or wholly outside.
    fn clear_points(&self, edge: Edge, margin: f64) -> SmallVec<[Xy; 4]> {
        let (frame, length) = (Frame::along(edge), edge.length());
        let near = self.near(edge.bounds().grown(margin));
        let mut shadows: SmallVec<[_; 8]> =
            near.filter_map(|(_, own)| shadow(frame, length, own, margin)).collect();
        shadows.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
        let (mut points, mut reached) = (SmallVec::new(), 0.0_f64);
        for [start, end] in shadows.into_iter().chain([[length, length]]) {
            if start > reached {
                points.push(frame.to_world(Xy::new(start.midpoint(reached), 0.0)));
            }
            reached = reached.max(end);
        }
        points
    }
}

/// The stretch of the first `length` of a frame's `x` axis that is within `margin` of `edge`.
fn shadow(frame: Frame, length: f64, edge: Edge, margin: f64) -> Option<[f64; 2]> {
    let edge = Edge::new(frame.to_local(edge.from), frame.to_local(edge.to));
    if edge.from.y.min(edge.to.y) > margin || edge.from.y.max(edge.to.y) < -margin {
        return None;
    }
    // What is within the margin is convex, and bounded by a disc at each end and two flanks.
    let (mut start, mut end) = (f64::INFINITY, f64::NEG_INFINITY);
    for Xy { x, y } in [edge.from, edge.to].into_iter().filter(|it| it.y.abs() <= margin) {
        let half = (margin * margin - y * y).sqrt();
        (start, end) = (start.min(x - half), end.max(x + half));
    }
    let aside = edge.direction().left() * margin;
    for Edge { from, to } in [edge.moved(aside), edge.moved(-aside)] {
        if from.y * to.y < 0.0 {
            let x = from.x + (to.x - from.x) * from.y / (from.y - to.y);
            (start, end) = (start.min(x), end.max(x));
        }
    }
    (start <= length && end >= 0.0).then_some([start, end])
}

/// The stretch of `own` that `theirs` runs back along.
fn shared(own: Edge, theirs: Edge) -> Option<Edge> {
    let frame = Frame::along(own);
    let (near, far) = (frame.to_local(theirs.to), frame.to_local(theirs.from));
    let (start, end) = (near.x.max(0.0), far.x.min(own.length()));
    if end - start <= 2.0 * SLACK {
        return None;
    }
    let slope = (far.y - near.y) / (far.x - near.x);
    let (mut low, mut high) = (start, end);
    if [start, end].iter().any(|x| (near.y + (x - near.x) * slope).abs() > SLACK) {
        let [a, b] = [-SLACK, SLACK].map(|y| near.x + (y - near.y) / slope);
        (low, high) = (start.max(a.min(b)), end.min(a.max(b)));
        if slope == 0.0 || high - low < SHORTEST_WEDGE {
            return None;
        }
    }
    let [from, to] = [low, high].map(|x| frame.to_world(Xy::new(x, 0.0)));
    Some(Edge::new(from, to))
}

//! Tools for polygons in plan that import and export share. Lengths are millimetres.

mod faces;
mod index;
mod locator;
mod oblong;
mod span;
mod thickness;
mod tidy;
mod whole;

use planisyn::geometry::{Bounds, Edge, Frame, Region, Xy};

pub use self::faces::{Faces, Facing};
pub use self::index::Index;
pub(crate) use self::locator::Locator;
pub use self::oblong::{Oblong, hull};
pub use self::span::Span;
pub(crate) use self::thickness::grown;
pub use self::thickness::is_thicker;
pub use self::tidy::tidy;
pub(crate) use self::tidy::{blunt, unbent};
pub(crate) use self::whole::{Lean, whole};
pub use self::whole::{NOISE, round};

/// Whether a direction runs along an axis.
pub fn is_square(direction: Xy) -> bool {
    direction.x == 0.0 || direction.y == 0.0
}

/// The piece with the most area.
pub fn largest_piece(region: &Region) -> Region {
    let pieces = region.pieces().into_iter();
    pieces.max_by(|a, b| a.area().total_cmp(&b.area())).unwrap_or_default()
}

/// Whether a ring of a region goes round a hole.
pub fn is_hole(ring: &[Xy]) -> bool {
    let turns = ring.windows(2).map(|ends| (ends[0] - ring[0]).cross(ends[1] - ring[0]));
    turns.sum::<f64>() < 0.0
}

/// A region with its holes filled.
pub fn filled(region: &Region) -> Region {
    let outsides = region.rings().filter(|ring| !is_hole(ring));
    let outsides: Vec<_> = outsides.map(|ring| Region::polygon(ring.iter().copied())).collect();
    Region::combine(&outsides, [])
}

/// The box in a frame that spans these stretches of its axes.
pub fn patch(frame: Frame, along: Span, across: Span) -> Region {
    let local = Bounds::between(Xy::new(along.low, across.low), Xy::new(along.high, across.high));
    Region::polygon(local.corners().map(|corner| frame.to_world(corner)))
}

/// The stretches of a frame's axes that some points span, if there are any.
pub fn extents(frame: Frame, points: &[Xy]) -> Option<[Span; 2]> {
    let Bounds { min, max } = Bounds::of(points.iter().map(|&point| frame.to_local(point)))?;
    Some([Span::new(min.x, max.x), Span::new(min.y, max.y)])
}

/// The stretches of the line `x` of a frame that are within a region, in order.
pub(crate) fn stretches_within(region: &Region, frame: Frame, x: f64) -> Vec<Span> {
    let crossing = |edge: Edge| {
        let (from, to) = (frame.to_local(edge.from), frame.to_local(edge.to));
        ((from.x > x) != (to.x > x)).then(|| height_at(Edge::new(from, to), x))
    };
    let mut crossings: Vec<f64> = region.edges().filter_map(crossing).collect();
    crossings.sort_by(f64::total_cmp);
    crossings.as_chunks().0.iter().map(|&[low, high]| Span::new(low, high)).collect()
}

/// The `y` at which the line through an edge that is not upright passes `x`.
pub fn height_at(Edge { from, to }: Edge, x: f64) -> f64 {
    from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x)
}

/// An edge in the coordinates of a frame.
pub fn seen_from(frame: Frame, edge: Edge) -> Edge {
    Edge::new(frame.to_local(edge.from), frame.to_local(edge.to))
}

/// The distance between two regions, which is 0 if they meet.
pub fn distance(a: &Region, b: &Region) -> f64 {
    if !a.intersection(b).is_empty() {
        return 0.0;
    }
    let one_way = |from: &Region, to: &Region| {
        let gaps = from.corners().iter().flat_map(|&at| to.edges().map(move |it| it.distance(at)));
        gaps.fold(f64::INFINITY, f64::min)
    };
    one_way(a, b).min(one_way(b, a))
}

/// The greater of the distances between two boxes along the axes.
pub fn gap(a: Bounds, b: Bounds) -> f64 {
    let (before, after) = (b.min - a.max, a.min - b.max);
    before.x.max(before.y).max(after.x).max(after.y).max(0.0)
}

/// Puts regions in an order that depends only on where they are.
pub(crate) fn place_key(region: &Region) -> Vec<[i64; 2]> {
    region.corners().iter().map(|corner| [round(corner.y), round(corner.x)]).collect()
}

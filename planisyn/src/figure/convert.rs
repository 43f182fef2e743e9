//! Between the grid's points, sides and cells, and the plane's.

use crate::geometry::{Edge, Region, Xy};
use crate::world::{CellSet, Point, Ring, Segment, Side};

pub(crate) fn xy(point: Point) -> Xy {
    Xy::new(point.x as f64, point.y as f64)
}

/// The nearest grid point.
pub(crate) fn point(xy: Xy) -> Point {
    Point::new(xy.x.round() as i64, xy.y.round() as i64)
}

/// The side that `direction` points most nearly to. A diagonal counts as north or south.
pub(crate) fn nearest_side(direction: Xy) -> Side {
    match (direction.x.abs() > direction.y.abs(), direction.x > 0.0, direction.y > 0.0) {
        (true, true, _) => Side::East,
        (true, false, _) => Side::West,
        (false, _, true) => Side::North,
        (false, _, false) => Side::South,
    }
}

/// The whole cell edges that `edge` covers, facing `outward`, if it lies on a grid line.
pub(crate) fn segment_of(edge: Edge, outward: Xy) -> Option<Segment> {
    let (side, bounds) = (nearest_side(outward), edge.bounds());
    let [[low, line], [high, other_line]] = [bounds.min, bounds.max].map(|end| match side {
        Side::North | Side::South => [end.x, end.y],
        Side::East | Side::West => [end.y, end.x],
    });
    let (low, high) = (low.ceil(), high.floor());
    (line == other_line && line == line.round() && low < high)
        .then(|| Segment::new(side, line as i64, low as i64, high as i64))
}

pub(super) fn region(cells: &CellSet) -> Region {
    if cells.is_rect() {
        return Region::rectangle(xy(cells.bounds().min()), xy(cells.bounds().max()));
    }
    let perimeter = cells.perimeter();
    let rings = perimeter.rings().iter().map(Ring::runs);
    Region::from_rings(rings.map(|runs| runs.iter().map(|run| xy(run.start()))))
}

/// The cells inside an odd number of rings, whose edges lie on grid lines.
pub(crate) fn cells_within(rings: &[Vec<Point>]) -> CellSet {
    // Each ring is reached from the origin and left the same way, which encloses nothing.
    let tour =
        rings.iter().filter_map(|ring| Some((ring, *ring.first()?))).flat_map(|(ring, start)| {
            let elbow = Point::new(start.x, 0);
            [Point::ORIGIN, elbow].into_iter().chain(ring.iter().copied()).chain([start, elbow])
        });
    CellSet::from_outline(&tour.collect::<Vec<_>>()).unwrap_or_default()
}

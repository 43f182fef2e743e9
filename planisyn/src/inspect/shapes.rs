//! Shapes and their measures as plain numbers.

use crate::figure::{Figure, point};
use crate::geometry::{Edge, Floor, TOLERANCE, Xy};
use crate::measure;
use crate::world::{CellSet, Point, Rect};

pub(super) type Pair = [f64; 2];
/// The corners of each ring.
pub(super) type Polygon = Vec<Vec<Pair>>;

/// To the thousandth of a millimetre, which is as fine as corners are held.
pub(super) fn corner(point: Xy) -> Pair {
    ((point * 1e3).round() / 1e3).into()
}

pub(super) fn unit(direction: Xy) -> Pair {
    ((direction * 1e6).round() / 1e6).into()
}

pub(super) fn polygon(figure: &Figure) -> Polygon {
    figure.region().rings().map(|ring| ring.iter().copied().map(corner).collect()).collect()
}

pub(super) fn boxes(cells: &CellSet) -> Vec<[i64; 4]> {
    cells.rects().map(Rect::indices).collect()
}

pub(super) fn is_on_grid(Edge { from, to }: Edge) -> bool {
    (from.x == to.x || from.y == to.y) && from == from.round() && to == to.round()
}

/// The box round an edge, at least one cell each way.
pub(super) fn around(edge: Edge) -> Rect {
    let [min, max] = [edge.bounds().min, edge.bounds().max].map(point);
    Rect::between(min, Point::new(max.x.max(min.x + 1), max.y.max(min.y + 1)))
}

/// Rounded down.
pub(super) fn area(figure: &Figure) -> u64 {
    figure.as_square().map_or_else(|| figure.region().area() as u64, CellSet::area)
}

/// Rounded down.
pub(super) fn turning_diameter(floor: &Figure) -> i64 {
    let at_any_angle = || {
        let circle = Floor::new(floor.region().clone()).largest_circle();
        circle.map_or(0, |circle| (circle.diameter + TOLERANCE) as i64)
    };
    floor.as_square().map_or_else(at_any_angle, measure::turning_diameter)
}

//! Whole millimetres from true geometry.

use crate::geometry::{Edge, TOLERANCE, Xy};
use crate::world::{Point, Side};

/// A length rounded down, once what is lost to the grid has been allowed for.
pub(super) fn whole(length: f64) -> i64 {
    (length + TOLERANCE).floor() as i64
}

pub(super) fn point(at: Xy) -> Point {
    Point::new(at.x.round() as i64, at.y.round() as i64)
}

pub(super) fn outward(side: Side) -> Xy {
    Xy::new(side.outward().x as f64, side.outward().y as f64)
}

/// The side that looks most nearly in `direction`.
pub(super) fn nearest_side(direction: Xy) -> Side {
    let likeness = |side: &Side| outward(*side).dot(direction);
    Side::ALL.into_iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b))).unwrap_or(Side::South)
}

pub(super) fn is_square(edge: Edge) -> bool {
    edge.from.x == edge.to.x || edge.from.y == edge.to.y
}

/// The greatest value from `low` to `high` that `holds`, which is taken to hold at `low` and
/// never again once it has failed.
pub(super) fn greatest(mut low: i64, mut high: i64, mut holds: impl FnMut(i64) -> bool) -> i64 {
    while low < high {
        let middle = high - (high - low) / 2;
        if holds(middle) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    low
}

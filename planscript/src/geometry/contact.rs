//! Sloping sides that are meant to be one line.
//!
//! A corner that stands on a slope can seldom be written exactly, so there, and only there, a
//! near miss counts as a meeting.

use planisyn::geometry::Edge;

use super::Point;
use crate::length::MILLIMETRE;

/// How far from a side a corner on it may be. It covers rounding that corner, and both ends of the
/// side, to the nearest millimetre.
pub(crate) const NEAR_MISS: i64 = 3 * MILLIMETRE / 2;
pub(crate) const NEAR_MISS_MILLIMETRES: f64 = NEAR_MISS as f64 / MILLIMETRE as f64;

/// From one point to another.
pub(crate) type Stretch = (Point, Point);

pub(crate) fn slopes((from, to): Stretch) -> bool {
    from.x != to.x && from.y != to.y
}

/// In millimetres.
pub(crate) fn edge((from, to): Stretch) -> Edge {
    Edge::new(from.xy(), to.xy())
}

pub(crate) fn lies_on(part: Stretch, whole: Stretch) -> bool {
    [part.0, part.1].iter().all(|end| edge(whole).distance(end.xy()) <= NEAR_MISS_MILLIMETRES)
}

/// What two sides have in common if they run against each other, going the way that `a` does.
pub(crate) fn contact(a: Stretch, b: Stretch) -> Option<Stretch> {
    let (forwards, backwards) = (edge(a).direction(), edge(b).direction());
    // Swapping the two only reverses this, so the order of the rooms leaves no trace.
    let along = |from: Point, to: Point| (to - from).xy().dot(forwards - backwards) / 2.0;
    let further = |one: Point, other: Point, way: f64| {
        let (low, high) = (one.min(other), one.max(other));
        if along(low, high) * way > 0.0 { high } else { low }
    };
    let (from, to) = (further(a.0, b.1, 1.0), further(a.1, b.0, -1.0));
    let meets = forwards.dot(backwards) < 0.0
        && along(from, to) > 2.0 * NEAR_MISS_MILLIMETRES
        && lies_on((from, to), a)
        && lies_on((from, to), b);
    // A square side stays square.
    let place = |point: Point| match [a, b].into_iter().find(|&side| !slopes(side)) {
        Some((start, end)) if start.x == end.x => Point::new(start.x, point.y),
        Some((start, _)) => Point::new(point.x, start.y),
        None => point,
    };
    meets.then(|| (place(from), place(to)))
}

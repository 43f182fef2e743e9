//! What the walls round a sign say of it.

use plan_import::plane::Span;
use planisyn::geometry::Edge;

use super::hole::{Fit, Hole};
use crate::lines::Lines;

/// In millimetres. A point this near to a wall is on it, and one this far out is clear of it.
const TOUCH: f64 = 16.0;
const CLEAR: f64 = 150.0;

/// The hole for a panel that has one half in its pocket.
pub(super) fn in_pocket(sign: Hole, walls: &Lines) -> Option<(Hole, Fit)> {
    let half = sign.along.length() / 2.0;
    let halves = [sign.along.low, sign.along.middle()]
        .map(|low| Hole { along: Span::new(low, low + half), ..sign });
    let fits = |it: &(Hole, Fit)| it.1 == Fit::Cut && it.0.along.length() <= 2.4 * half;
    halves.into_iter().find_map(|it| it.cut(walls, 1000.0, false).filter(fits))
}

/// Whether a line runs from one wall to another, and along neither.
pub(super) fn spans_gap(line: Edge, walls: &Lines) -> bool {
    let is_on_wall = |point| walls.round(point, TOUCH).next().is_some();
    is_on_wall(line.from) && is_on_wall(line.to) && !is_on_wall(line.middle())
}

/// Whether there is nothing to be seen from one side of a hole, straight on or half to each hand.
pub(super) fn is_outside(hole: Hole, walls: &Lines) -> bool {
    const SIGHT: f64 = 20_000.0;
    [hole.frame.y_axis(), -hole.frame.y_axis()].into_iter().any(|way| {
        let from = hole.jambs().middle() + way * (hole.across.length() / 2.0 + CLEAR);
        let is_clear = |&turn: &f64| {
            walls.crossed(Edge::new(from, from + way.turned(turn) * SIGHT)).next().is_none()
        };
        [-35.0, 0.0, 35.0].iter().filter(|it| is_clear(it)).count() >= 2
    })
}

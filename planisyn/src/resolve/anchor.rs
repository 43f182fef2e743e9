//! What anchors have in common, whether they place a fixture, a module or a dwelling.

use super::context;
use crate::model::{Geometry, Identity};
use crate::syntax::{Diagnostic, Limits, Span};
use crate::world::codes;
use crate::world::{Point, Rect, Side};

/// How many names of a long cycle a message lists.
const CYCLE_NAMES_SHOWN: usize = 6;

/// Where a finding about an anchor points.
pub(super) fn span(identity: &Identity, geometry: &Geometry) -> Option<Span> {
    geometry.anchor_origin.0.or(identity.origin.0)
}

/// A point of cells, in millimetres.
pub(super) fn scaled(point: Point, cell: i64) -> Point {
    Point::new(point.x.saturating_mul(cell), point.y.saturating_mul(cell))
}

/// The bottom-left of a box of `size` that lies against `side` of `target`.
pub(super) fn against(target: Rect, side: Side, offset: i64, size: Point) -> Point {
    let (min, max) = (target.min(), target.max());
    let flush = match side {
        Side::East => Point::new(max.x, min.y),
        Side::North => Point::new(min.x, max.y),
        Side::West => Point::new(min.x - size.x, min.y),
        Side::South => Point::new(min.x, min.y - size.y),
    };
    flush + Point::ORIGIN.with(side.runs_along(), offset)
}

/// The error for anchors that depend on one another.
pub(super) fn cycle(names: &[&str], span: Option<Span>) -> Diagnostic {
    let first = names.first().copied().unwrap_or_default();
    let shown = &names[..names.len().min(CYCLE_NAMES_SHOWN)];
    let rest = if shown.len() < names.len() { " -> ..." } else { "" };
    let message =
        format!("the anchors go round in a cycle: {}{rest} -> {first}", shown.join(" -> "));
    let finding = Diagnostic::error(codes::CYCLE, message)
        .at(span)
        .with_hint(format!("give `{first}` a place of its own, such as `An: 1,1`"));
    shown.iter().fold(finding, Diagnostic::with_subject)
}

/// Refuses a box that reaches too far from the origin.
pub(super) fn check_reach(
    bounds: Rect,
    limits: &Limits,
    identity: &Identity,
) -> Result<(), Diagnostic> {
    let (min, max, reach) = (bounds.min(), bounds.max(), context::reach(limits));
    if [min.x, min.y, max.x, max.y].iter().all(|at| at.abs() <= reach) {
        return Ok(());
    }
    let name = &identity.name;
    let finding = Limits::exceeded(format_args!("`{name}`"), "coordinate", format!("{reach} mm"));
    Err(finding.at(identity.origin.0).with_subject(name))
}

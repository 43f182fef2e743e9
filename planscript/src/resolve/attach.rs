//! Moving a box against another: `attach`, `gap` and `align`.

use planisyn::syntax::Diagnostic;
use planisyn::world::{Axis, Side};

use crate::codes;
use crate::findings::Findings;
use crate::geometry::{Point, Rect};
use crate::tree::{Align, EdgeRef, Name, Placement, Spanned, value};

/// What happens across the direction of `attach` when no `align` settles it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Unaligned {
    /// A room has no position of its own.
    Centred,
    /// A zone keeps the one that it has.
    Unmoved,
}

/// The axis that moves an edge on this side.
pub(super) fn across(side: Side) -> Axis {
    side.runs_along().other()
}

/// The coordinate of `edge`, which has to be one along `axis`.
pub(super) fn line_along(axis: Axis, bounds: Rect, edge: EdgeRef<'_>) -> Result<i64, Diagnostic> {
    if across(edge.side) == axis {
        return Ok(bounds.line(edge.side));
    }
    let wanted = if axis == Axis::X { "`left` or `right`" } else { "`top` or `bottom`" };
    let message = format!("this edge of `{}` runs the wrong way", edge.of.value);
    let fault = Diagnostic::error(codes::PLACEMENT, message).with_subject(edge.of.value);
    Err(fault.at(edge.of.span).with_hint(format!("only {wanted} fits here")))
}

/// How far `own` has to move. `None` if something that it is placed by has no place.
pub(super) fn offset(
    own: Rect,
    placement: &Placement<'_>,
    unaligned: Unaligned,
    bounds_of: impl Fn(Name<'_>) -> Option<Rect>,
    findings: &mut Findings,
) -> Option<Point> {
    let mut offset = Point::ORIGIN;
    if let Some((side, name)) = value(placement.attach) {
        let (target, gap) = (bounds_of(name)?, value(placement.gap).unwrap_or(0));
        let outward = side.outward().along(across(side));
        let apart = target.line(side) + gap * outward - own.line(side.opposite());
        let along = slide(own, target, side.runs_along(), placement.align, unaligned, findings);
        offset = offset.with(across(side), apart).with(side.runs_along(), along);
    }
    if let Some(Align::Mine(mine, theirs)) = value(placement.align) {
        let line = findings.accept(line_along(across(mine), bounds_of(theirs.of)?, theirs))?;
        let shift = line - own.line(mine);
        warn_if_overruled(placement, across(mine), offset.along(across(mine)) != shift, findings);
        offset = offset.with(across(mine), shift);
    }
    Some(offset)
}

/// How far `own` moves along the side of `target` that it is attached to.
fn slide(
    own: Rect,
    target: Rect,
    axis: Axis,
    align: Option<Spanned<Align<'_>>>,
    unaligned: Unaligned,
    findings: &mut Findings,
) -> i64 {
    let low_ends = target.min().along(axis) - own.min().along(axis);
    let centres = low_ends + (target.size().along(axis) - own.size().along(axis)) / 2;
    let if_room = |shift| if unaligned == Unaligned::Centred { shift } else { 0 };
    match align {
        Some(Spanned { value: Align::Centre, .. }) => centres,
        Some(Spanned { value: Align::Edge(side), .. }) if across(side) == axis => {
            target.line(side) - own.line(side)
        }
        Some(Spanned { value: Align::Edge(_), span }) => {
            let hint = match axis {
                Axis::X => "to the north or south of something, align `left`, `right` or `center`",
                Axis::Y => "to the east or west of something, align `top`, `bottom` or `center`",
            };
            findings.no_effect(span, "`attach` has already fixed this edge", hint);
            // The original compiler lines up a room's low edges here, and plans rely on it.
            if_room(low_ends)
        }
        Some(Spanned { value: Align::Mine(..), .. }) | None => if_room(centres),
    }
}

fn warn_if_overruled(placement: &Placement<'_>, axis: Axis, moved: bool, findings: &mut Findings) {
    if let Some(attach) = placement.attach.filter(|attach| moved && across(attach.value.0) == axis)
    {
        let hint = "line up an edge that runs the other way, or use `gap`";
        findings.no_effect(attach.span, "`align my` moves it off this side again", hint);
    }
}

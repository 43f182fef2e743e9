//! Rectangles that follow from other rooms: `size`, `span` and `fill`.

use planisyn::syntax::{Diagnostic, Span};
use planisyn::world::Axis;

use super::attach::{self, Unaligned, across};
use crate::codes;
use crate::findings::Findings;
use crate::geometry::{Point, Rect};
use crate::tree::{EdgeRef, Name, Placement, RoomDef, value};

/// A room whose rectangle follows from others.
pub(super) struct Placing<'d, 'a, F> {
    pub(super) room: &'d RoomDef<'a>,
    pub(super) placement: &'d Placement<'a>,
    pub(super) bounds_of: F,
}

impl<F: Fn(Name<'_>) -> Option<Rect>> Placing<'_, '_, F> {
    fn fail<T>(
        &self,
        span: Span,
        message: String,
        hint: &str,
        findings: &mut Findings,
    ) -> Option<T> {
        let fault = Diagnostic::error(codes::PLACEMENT, message).with_subject(self.room.name.value);
        findings.push(fault.at(span).with_hint(hint));
        None
    }

    pub(super) fn attached(&self, size: [Option<i64>; 2], findings: &mut Findings) -> Option<Rect> {
        let Some((_, target)) = value(self.placement.attach) else {
            let message = format!("`{}` has a size but no place", self.room.name.value);
            let hint = "add `attach east_of ROOM`, or write `rect at (x, y) size (w, h)`";
            return self.fail(self.room.shape.span, message, hint, findings);
        };
        let mut automatic = (self.bounds_of)(target)?.size();
        if let Some(extend) = self.placement.extend {
            let axis = across(extend.value[0].side);
            if size[usize::from(axis == Axis::Y)].is_some() {
                let hint = "write `auto` for the width or the height that it should set";
                findings.no_effect(
                    extend.span,
                    "the size in this direction is already given",
                    hint,
                );
            } else {
                let [from, to] = self.lines(axis, &extend.value, findings)?;
                automatic = automatic.with(axis, (to - from).abs());
            }
        }
        let size = Point::new(size[0].unwrap_or(automatic.x), size[1].unwrap_or(automatic.y));
        let own = Rect::between(Point::ORIGIN, size);
        let offset =
            attach::offset(own, self.placement, Unaligned::Centred, &self.bounds_of, findings)?;
        Some(own.translated(offset))
    }

    pub(super) fn spanning(
        &self,
        axis: Axis,
        edges: &[EdgeRef<'_>; 2],
        ends: [i64; 2],
        findings: &mut Findings,
    ) -> Option<Rect> {
        Some(rect_along(axis, self.lines(axis, edges, findings)?, ends))
    }

    fn lines(
        &self,
        axis: Axis,
        edges: &[EdgeRef<'_>; 2],
        findings: &mut Findings,
    ) -> Option<[i64; 2]> {
        Some([self.line(axis, edges[0], findings)?, self.line(axis, edges[1], findings)?])
    }

    fn line(&self, axis: Axis, edge: EdgeRef<'_>, findings: &mut Findings) -> Option<i64> {
        let bounds = (self.bounds_of)(edge.of)?;
        findings.accept(attach::line_along(axis, bounds, edge))
    }

    pub(super) fn filling(&self, between: &[Name<'_>; 2], findings: &mut Findings) -> Option<Rect> {
        let (a, b) = ((self.bounds_of)(between[0])?, (self.bounds_of)(between[1])?);
        let (low, high) = a.inner_corners(b);
        let common = |axis| [low.along(axis), high.along(axis)];
        let resized = |axis| {
            value(if axis == Axis::X { self.placement.width } else { self.placement.height })
        };
        let (span, [first, second]) = (self.room.shape.span, between.map(|name| name.value));
        let Some(axis) =
            [Axis::X, Axis::Y].into_iter().find(|&axis| common(axis)[0] > common(axis)[1])
        else {
            let message = format!("there is no gap between `{first}` and `{second}`");
            return self.fail(
                span,
                message,
                "move them apart, or give this room a `rect`",
                findings,
            );
        };
        let [low, high] = common(axis.other());
        if low >= high && resized(axis.other()).is_none() {
            let message = format!("`{first}` and `{second}` do not face each other");
            return self.fail(span, message, "`fill` takes the stretch where they do", findings);
        }
        let ends = |axis| match (common(axis), resized(axis)) {
            ([from, to], Some(size)) => [0, size].map(|end| (from + to - size).div_euclid(2) + end),
            (ends, None) => ends,
        };
        Some(rect_along(Axis::X, ends(Axis::X), ends(Axis::Y)))
    }
}

fn rect_along(axis: Axis, along: [i64; 2], across: [i64; 2]) -> Rect {
    let corner = |end: usize| Point::ORIGIN.with(axis, along[end]).with(axis.other(), across[end]);
    Rect::between(corner(0), corner(1))
}

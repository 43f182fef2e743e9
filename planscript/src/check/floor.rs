//! Overlap and containment, judged by area.

use planisyn::syntax::{Code, Diagnostic, Span};

use crate::findings::Findings;
use crate::geometry::{self, Boxes, Patch, Point, Rect, turn};
use crate::{Outline, Plan, Room, codes};

/// Reports each room that covers part of a courtyard and, if `between_rooms`, of another room.
pub(crate) fn overlaps(plan: &Plan, between_rooms: bool, findings: &mut Findings) {
    if !between_rooms && plan.courtyards.is_empty() {
        return;
    }
    let mut boxes = Boxes::new(plan.rooms.iter().map(|room| room.outline.rect));
    for yard in &plan.courtyards {
        let report = |room: &Room, patch| {
            let what = format!("`{}` covers the courtyard `{}`", room.name, yard.name);
            let fault = patch_fault(plan, codes::COURTYARD_OVERLAP, &what, room, patch);
            fault.with_subject(&yard.name).with_related(yard.span, "the courtyard")
        };
        if !each_overlap(plan, &mut boxes, (&yard.outline, yard.span), 0, findings, report) {
            return;
        }
    }
    for (index, first) in plan.rooms.iter().enumerate().filter(|_| between_rooms) {
        let report = |second: &Room, patch| overlap(plan, first, second, patch);
        if !each_overlap(
            plan,
            &mut boxes,
            (&first.outline, first.span),
            index + 1,
            findings,
            report,
        ) {
            return;
        }
    }
}

/// Reports the rooms from `first_room` on that overlap a shape. Says whether to go on.
fn each_overlap(
    plan: &Plan,
    boxes: &mut Boxes,
    (outline, span): (&Outline, Span),
    first_room: usize,
    findings: &mut Findings,
    report: impl Fn(&Room, Patch) -> Diagnostic,
) -> bool {
    for index in boxes.entering(outline.rect).into_iter().filter(|&index| index >= first_room) {
        let room = &plan.rooms[index];
        if !findings.may_compare(outline.vertices.len() + room.outline.vertices.len(), span) {
            return false;
        }
        findings.extend(geometry::common(outline, &room.outline).map(|patch| report(room, patch)));
    }
    true
}

fn overlap(plan: &Plan, first: &Room, second: &Room, patch: Patch) -> Diagnostic {
    let what = format!("`{}` and `{}` overlap", first.name, second.name);
    patch_fault(plan, codes::OVERLAP, &what, first, patch)
        .at(second.span)
        .with_subject(&second.name)
        .with_related(first.span, "the other room")
}

fn patch_fault(plan: &Plan, code: Code, what: &str, room: &Room, patch: Patch) -> Diagnostic {
    let [from, to] =
        [patch.bounds.min(), patch.bounds.max()].map(|corner| plan.unit.show_point(corner));
    let message = format!("{what} by {}, between {from} and {to}", plan.unit.show_area(patch.area));
    Diagnostic::error(code, message).at(room.span).with_subject(&room.name).with_measurement(
        patch.area.square_millimetres(),
        0.0,
        "mm²",
    )
}

pub(super) fn inside_footprint(plan: &Plan, rooms: &[usize], findings: &mut Findings) {
    let mut boundary = Boundary::new(&plan.footprint);
    for room in rooms.iter().map(|&index| &plan.rooms[index]) {
        if boundary.surely_covers(room.outline.rect) {
            continue;
        }
        if !findings.may_compare(boundary.edges.len() + room.outline.vertices.len(), room.span) {
            return;
        }
        findings.extend(geometry::outside(&room.outline, &plan.footprint).map(|patch| {
            let what = format!("`{}` is outside the footprint", room.name);
            patch_fault(plan, codes::OUTSIDE_FOOTPRINT, &what, room, patch)
        }));
    }
}

/// The footprint's sides, indexed so that a room clear of them need not be clipped.
struct Boundary {
    edges: Vec<(Point, Point)>,
    boxes: Boxes,
    rect: Rect,
    is_rectangle: bool,
}

impl Boundary {
    fn new(outline: &Outline) -> Self {
        let edges: Vec<_> = outline.edges().collect();
        let boxes = Boxes::new(edges.iter().map(|&(from, to)| Rect::between(from, to)));
        Self { edges, boxes, rect: outline.rect, is_rectangle: outline.is_rectangle() }
    }

    fn surely_covers(&mut self, rect: Rect) -> bool {
        self.rect.covers(rect) && (self.is_rectangle || self.is_clear_inside(rect))
    }

    /// If no side enters `rect`, one point within it speaks for all of it.
    fn is_clear_inside(&mut self, rect: Rect) -> bool {
        let probe = rect.min() + Point::new(1, 1);
        if probe.x >= rect.max().x
            || probe.y >= rect.max().y
            || !self.boxes.entering(rect).is_empty()
        {
            return false;
        }
        let eastwards = Rect::between(probe, Point::new(self.rect.max().x, probe.y));
        let crossed = self.boxes.touching(eastwards).into_iter().filter(|&edge| {
            let (from, to) = self.edges[edge];
            let rises = to.y > probe.y;
            (from.y > probe.y) != rises && (turn(from, to, probe) > 0) == rises
        });
        crossed.count() % 2 == 1
    }
}

//! Overlap and containment, judged by area.

use std::ops::ControlFlow;

use planisyn::syntax::{Code, Diagnostic, Span};

use crate::findings::Findings;
use crate::geometry::{self, Boxes, Patch, Point, Rect, turn};
use crate::{Courtyard, Outline, Plan, Room, codes};

/// A room or a courtyard.
#[derive(Clone, Copy)]
struct Floor<'p> {
    name: &'p str,
    span: Span,
    outline: &'p Outline,
}

fn room(plan: &Plan, index: usize) -> Floor<'_> {
    let Room { name, span, outline, .. } = &plan.rooms[index];
    Floor { name, span: *span, outline }
}

fn courtyard(plan: &Plan, index: usize) -> Floor<'_> {
    let Courtyard { name, span, outline, .. } = &plan.courtyards[index];
    Floor { name, span: *span, outline }
}

/// Reports each room that covers part of a courtyard and, if `between_rooms`, of another room.
pub(crate) fn overlaps(plan: &Plan, between_rooms: bool, findings: &mut Findings) {
    if !between_rooms && plan.courtyards.is_empty() {
        return;
    }
    let mut boxes = Boxes::new(plan.rooms.iter().map(|room| room.outline.rect));
    if courtyards_covered(plan, &mut boxes, findings).is_continue() && between_rooms {
        _ = among_themselves(plan, plan.rooms.len(), room, &mut boxes, findings);
    }
}

/// PlanScript lets courtyards overlap, but a dwelling does not.
pub(crate) fn overlapping_courtyards(plan: &Plan, findings: &mut Findings) {
    let mut boxes = Boxes::new(plan.courtyards.iter().map(|yard| yard.outline.rect));
    _ = among_themselves(plan, plan.courtyards.len(), courtyard, &mut boxes, findings);
}

fn courtyards_covered(plan: &Plan, rooms: &mut Boxes, findings: &mut Findings) -> ControlFlow<()> {
    for yard in (0..plan.courtyards.len()).map(|index| courtyard(plan, index)) {
        for room in rooms.entering(yard.outline.rect).iter().map(|&index| room(plan, index)) {
            if let Some(patch) = common(yard, room, findings)? {
                let what = format!("`{}` covers the courtyard `{}`", room.name, yard.name);
                let fault = patch_fault(plan, codes::COURTYARD_OVERLAP, &what, room, patch);
                findings
                    .push(fault.with_subject(yard.name).with_related(yard.span, "the courtyard"));
            }
        }
    }
    ControlFlow::Continue(())
}

fn among_themselves(
    plan: &Plan,
    count: usize,
    floor: impl Fn(&Plan, usize) -> Floor<'_>,
    boxes: &mut Boxes,
    findings: &mut Findings,
) -> ControlFlow<()> {
    for (index, first) in (0..count).map(|index| (index, floor(plan, index))) {
        let later = boxes.entering(first.outline.rect).iter().filter(|&&other| other > index);
        for second in later.map(|&other| floor(plan, other)) {
            if let Some(patch) = common(first, second, findings)? {
                let what = format!("`{}` and `{}` overlap", first.name, second.name);
                let fault = patch_fault(plan, codes::OVERLAP, &what, first, patch).at(second.span);
                findings
                    .push(fault.with_subject(second.name).with_related(first.span, "the other"));
            }
        }
    }
    ControlFlow::Continue(())
}

/// What two floors share. It breaks once a limit is reached.
fn common(a: Floor<'_>, b: Floor<'_>, findings: &mut Findings) -> ControlFlow<(), Option<Patch>> {
    if !geometry::may_overlay(a.outline, b.outline, |count| findings.may_compare(count, a.span)) {
        return ControlFlow::Break(());
    }
    ControlFlow::Continue(geometry::common(a.outline, b.outline))
}

fn patch_fault(plan: &Plan, code: Code, what: &str, floor: Floor<'_>, patch: Patch) -> Diagnostic {
    let [from, to] =
        [patch.bounds.min(), patch.bounds.max()].map(|corner| plan.unit.show_point(corner));
    let message = format!("{what} by {}, between {from} and {to}", plan.unit.show_area(patch.area));
    Diagnostic::error(code, message).at(floor.span).with_subject(floor.name).with_measurement(
        patch.area.square_millimetres(),
        0.0,
        "mm²",
    )
}

pub(super) fn inside_footprint(plan: &Plan, rooms: &[usize], findings: &mut Findings) {
    let mut boundary = Boundary::new(&plan.footprint);
    for room in rooms.iter().map(|&index| room(plan, index)) {
        if boundary.surely_covers(room.outline.rect) {
            continue;
        }
        let may_compare = |count| findings.may_compare(count, room.span);
        if !geometry::may_overlay(room.outline, &plan.footprint, may_compare) {
            return;
        }
        findings.extend(geometry::outside(room.outline, &plan.footprint).map(|patch| {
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
        let crossed = self.boxes.touching(eastwards).iter().filter(|&&edge| {
            let (from, to) = self.edges[edge];
            let rises = to.y > probe.y;
            (from.y > probe.y) != rises && (turn(from, to, probe) > 0) == rises
        });
        crossed.count() % 2 == 1
    }
}

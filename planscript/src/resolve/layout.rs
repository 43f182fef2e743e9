//! Giving every room its outline.

use super::attach::{self, Unaligned};
use super::placing::Placing;
use super::references::{Node, Scope};
use super::{Names, order, shapes};
use crate::Outline;
use crate::findings::Findings;
use crate::geometry::Rect;
use crate::tree::{Align, Document, Figure, Name, Placement, Shape, span};

struct Layout<'d, 'a> {
    scope: Scope<'d, 'a>,
    /// In their zone's coordinates until the zone is placed.
    outlines: Vec<Option<Outline>>,
    zones: Vec<Option<Rect>>,
}

/// The outline of each room of the document, or `None` where it has none.
pub(super) fn lay_out<'a>(
    document: &Document<'a>,
    rooms: &Names<'a>,
    findings: &mut Findings,
) -> Vec<Option<Outline>> {
    let zones = Names::new("zone", document.zones.iter().map(|zone| zone.name), findings);
    let mut layout = Layout {
        scope: Scope { document, rooms, zones },
        outlines: vec![None; document.rooms.len()],
        zones: vec![None; document.zones.len()],
    };
    for node in order::order(&layout.scope, findings) {
        match node {
            Node::Room(room) => layout.outlines[room] = layout.room(room, findings),
            Node::Zone(zone) => layout.zones[zone] = layout.zone(zone, findings),
        }
    }
    for (index, room) in document.rooms.iter().enumerate() {
        let adrift = room.zone.is_some_and(|zone| layout.zones[zone].is_none());
        if adrift || !rooms.is_first(index) {
            layout.outlines[index] = None;
        }
    }
    layout.outlines
}

impl Layout<'_, '_> {
    /// The box around what `name` means, as `from` sees it. `None` if that has no place.
    fn bounds(&self, from: Node, name: Name<'_>) -> Option<Rect> {
        let target = self.scope.lookup(from, name.value)?;
        let of = |node| match node {
            Node::Room(room) => self.outlines[room].as_ref().map(|outline| outline.rect),
            Node::Zone(zone) => self.zones[zone],
        };
        of(self.scope.visible_after(from, target)).and(of(target))
    }

    fn room(&self, index: usize, findings: &mut Findings) -> Option<Outline> {
        let room = &self.scope.document.rooms[index];
        let unplaced = Placement::default();
        let placement = room.placement.as_deref().unwrap_or(&unplaced);
        warn_of_idle_clauses(&room.shape.value, placement, findings);
        let placing = Placing {
            room,
            placement,
            bounds_of: |name: Name<'_>| self.bounds(Node::Room(index), name),
        };
        let figure = match &room.shape.value {
            Shape::Figure(figure) => figure,
            Shape::Size(size) => &Figure::Rect(placing.attached(*size, findings)?),
            Shape::Span(axis, edges, ends) => {
                &Figure::Rect(placing.spanning(*axis, edges, *ends, findings)?)
            }
            Shape::Fill(between) => &Figure::Rect(placing.filling(between, findings)?),
        };
        let outline = shapes::outline(figure, Some(room.name.value), room.shape.span, findings)?;
        within_limit(outline.rect, room.name, findings).then_some(outline)
    }

    fn zone(&mut self, index: usize, findings: &mut Findings) -> Option<Rect> {
        let zone = &self.scope.document.zones[index];
        let members = self.scope.members(index);
        if members.is_empty() {
            findings.no_effect(
                zone.span,
                "this zone has no rooms",
                "put rooms in it, or remove it",
            );
        }
        warn_of_unattached(&zone.placement, findings);
        let rects =
            self.outlines[members.clone()].iter().map(|outline| Some(outline.as_ref()?.rect));
        let own =
            rects.collect::<Option<Vec<_>>>()?.into_iter().reduce(Rect::hull).unwrap_or_default();
        let bounds_of = |name: Name<'_>| self.bounds(Node::Zone(index), name);
        let offset = attach::offset(own, &zone.placement, Unaligned::Unmoved, bounds_of, findings)?;
        if !within_limit(own.translated(offset), zone.name, findings) {
            return None;
        }
        self.outlines[members].iter_mut().flatten().for_each(|outline| outline.translate(offset));
        Some(own.translated(offset))
    }
}

fn within_limit(rect: Rect, name: Name<'_>, findings: &mut Findings) -> bool {
    let ends = [rect.min().x, rect.min().y, rect.max().x, rect.max().y];
    let within = ends.iter().all(|end| end.abs() <= findings.farthest());
    if !within {
        let fault = findings.too_far(&format!("`{}`", name.value));
        findings.push(fault.at(name.span).with_subject(name.value));
    }
    within
}

fn warn_of_idle_clauses(shape: &Shape<'_>, placement: &Placement<'_>, findings: &mut Findings) {
    if !matches!(shape, Shape::Size(_)) {
        let Placement { attach, align, gap, extend, .. } = *placement;
        for span in [span(attach), span(align), span(gap), span(extend)].into_iter().flatten() {
            let hint = "to place it by another room, give its shape as `rect size (w, h)`";
            findings.no_effect(span, "this room's shape already says where it is", hint);
        }
    }
    if !matches!(shape, Shape::Fill(_)) {
        for clause in [placement.width, placement.height].into_iter().flatten() {
            let hint = "`width` and `height` resize a room made by `fill between`";
            findings.no_effect(clause.span, "this room's shape already gives its size", hint);
        }
    }
}

fn warn_of_unattached(placement: &Placement<'_>, findings: &mut Findings) {
    if placement.attach.is_none() {
        let align = placement.align.filter(|align| !matches!(align.value, Align::Mine(..)));
        for span in [span(align), span(placement.gap)].into_iter().flatten() {
            findings.no_effect(
                span,
                "this zone is not attached to anything",
                "add `attach east_of NAME`",
            );
        }
    }
}

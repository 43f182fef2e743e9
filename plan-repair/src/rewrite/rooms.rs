//! The outlines, borders and anchors of rooms whose walls have moved.

use planisyn::geometry::{Bounds, Xy};
use planisyn::world::{Axis, Point, Side};
use planisyn::{Anchor, Border, Module, Outline, PieceKind, Plan};

use super::axes::Axes;
use super::figures::{Style, figures};
use super::page::{Page, printed};
use crate::layout::room_named;
use crate::shape::{point, xy};

pub(super) fn rewrite(page: &mut Page, original: &Plan, wanted: &Plan) -> Option<()> {
    let (declared, likeness) = (page.declared.clone(), page.likeness);
    let mut changed = original
        .modules()
        .iter()
        .zip(wanted.modules())
        .map(|(was, now)| !likeness.is_same_room(was, now));
    if !changed.clone().any(|it| it) {
        return Some(());
    }
    for (module, room) in
        declared.modules().iter().zip(wanted.modules()).filter(|_| changed.next() == Some(true))
    {
        let local = Axes::of_room(&declared, module).within(room.true_outline());
        let (outline, interior) = (room.true_outline().map(local), room.true_interior().map(local));
        let (shape, border) =
            (Outline::of_region(&outline), Border::between_regions(&outline, &interior));
        let is_same_border = declared.cell() == 1 && border == *module.border();
        let new = Module::new(module.kind(), "room", shape).with_border(border);
        for kind in [PieceKind::Outline, PieceKind::Border]
            .into_iter()
            .take(2 - usize::from(is_same_border))
        {
            match printed(new.clone(), kind) {
                Some(text) => {
                    let text =
                        page.style(page.group(room.name(), kind), room.name()).respelt(&text);
                    page.set_group(room.name(), kind, &text)?;
                }
                None => page.drop_groups(room.name(), kind)?,
            }
        }
    }
    anchors(page, original, wanted)
}

/// Each room keeps its kind of anchor, unless it no longer lies against the side that that names.
fn anchors(page: &mut Page, original: &Plan, wanted: &Plan) -> Option<()> {
    let (declared, cell) = (page.declared.clone(), page.declared.cell() as f64);
    let axes = Axes::of_dwelling(&declared);
    let boxes = |plan: &Plan| -> Vec<Bounds> {
        plan.modules()
            .iter()
            .map(|room| room.true_outline().map(|it| axes.local(it)).bounds())
            .collect()
    };
    let (were, are) = (boxes(original), boxes(wanted));
    // Some room is placed by figures alone, and it shows where they count from.
    let by_figures = |anchor: Option<&Anchor>| match anchor {
        None => Some((Xy::ZERO, declared.outline().is_none())),
        Some(&Anchor::Point(at)) => Some((xy(at) * cell, true)),
        Some(&Anchor::Surface(at)) => Some((xy(at) * cell, false)),
        Some(_) => None,
    };
    let origin = |at: usize| {
        by_figures(declared.modules()[at].anchor())
            .map(|(place, is_a_cell)| (were[at].min - place, is_a_cell))
    };
    let first = (0..were.len()).find_map(origin)?;
    for (at, module) in declared.modules().iter().enumerate() {
        let (name, now) = (module.name(), are[at]);
        if let Some(Anchor::Edge { target, side, .. }) = module.anchor() {
            let other = room_named(original, target.rsplit('.').next()?)?;
            if (now, are[other]) == (were[at], were[other]) {
                continue;
            }
            if let Some(offset) = offset_against(now, are[other], *side) {
                if Some(offset) != offset_against(were[at], were[other], *side) {
                    set_offset(page, name, offset)?;
                }
                continue;
            }
        } else if now.min == were[at].min {
            continue;
        }
        let (origin, is_a_cell) = origin(at).unwrap_or(first);
        set_corner(page, name, point(now.min - origin), is_a_cell, false)?;
    }
    Some(())
}

/// How far along one side of `target` a box starts, if it lies against that side.
fn offset_against(own: Bounds, target: Bounds, side: Side) -> Option<i64> {
    let gap = match side {
        Side::East => own.min.x - target.max.x,
        Side::West => own.max.x - target.min.x,
        Side::North => own.min.y - target.max.y,
        Side::South => own.max.y - target.min.y,
    };
    let along = point(own.min - target.min);
    (gap.abs() < 0.5).then_some(if side.runs_along() == Axis::X { along.x } else { along.y })
}

/// Changes the offset of an edge anchor.
pub(super) fn set_offset(page: &mut Page, name: &str, offset: i64) -> Option<()> {
    let old = page.group(name, PieceKind::Anchor);
    let side = old
        .match_indices('.')
        .map(|it| it.0 + 2)
        .rfind(|&end| old.get(..end).is_some_and(|it| it.ends_with(['N', 'E', 'S', 'W'])))?;
    let text = format!("{} {}", &old[..side], page.style(&old[side..], name).length(offset));
    page.set_group(name, PieceKind::Anchor, &text)
}

/// Gives a declaration `An: x,y` or `An: @x,y`, from a place in millimetres.
pub(super) fn set_corner(
    page: &mut Page,
    name: &str,
    at: Point,
    is_a_cell: bool,
    is_exact: bool,
) -> Option<()> {
    let (old, cell) = (page.group(name, PieceKind::Anchor), page.declared.cell());
    let is_by_figures = !old.trim_start_matches("An").contains(char::is_uppercase)
        && !figures(old, cell).is_empty();
    let style: Style = page.style(if is_by_figures { old } else { "" }, name).exact(is_exact);
    // Bare world cells count from 1.
    let spell = |at: i64| {
        style.length(if is_a_cell && !style.has_units() && at >= 0 { at + cell } else { at })
    };
    let text = format!("An: {}{},{}", if is_a_cell { "" } else { "@" }, spell(at.x), spell(at.y));
    page.set_group(name, PieceKind::Anchor, &text)
}

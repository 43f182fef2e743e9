//! The assertions, and the checks that need none.

mod connection;
mod floor;
mod orientation;

pub(crate) use floor::{overlapping_courtyards, overlaps};
use planisyn::syntax::{Diagnostic, Span};

use crate::findings::Findings;
use crate::resolve::Resolved;
use crate::tree::{Assertion, Document};
use crate::{Area, Opening, Plan, Room, codes};

pub(crate) fn check(document: &Document<'_>, resolved: &Resolved<'_>, findings: &mut Findings) {
    let plan = &resolved.plan;
    let windows = orientation::Windows::new(plan);
    // However often it is asserted, each of these is checked once.
    let (mut no_overlap, mut connected, mut all_inside) = (false, false, false);
    let mut inside = Vec::new();
    for assertion in &document.assertions {
        let mut find = |name| resolved.rooms.find(name, findings);
        match assertion.value {
            Assertion::NoOverlap => no_overlap = true,
            Assertion::RoomsConnected => connected = true,
            Assertion::Inside(None) => all_inside = true,
            Assertion::Inside(Some(name)) => inside.extend(find(name)),
            Assertion::MinArea(name, least) => {
                let room = find(name).map(|room| &plan.rooms[room]);
                findings.extend(room.and_then(|room| too_small(plan, room, least, assertion.span)));
            }
            Assertion::Orientation(name, wanted) => {
                let room = find(name);
                findings.extend(room.and_then(|room| windows.judge(room, wanted, assertion.span)));
            }
            // It was heeded when the openings were placed.
            Assertion::OpeningsOnWalls => {}
        }
    }
    if all_inside {
        inside = (0..plan.rooms.len()).collect();
    }
    inside.sort_unstable();
    inside.dedup();
    if resolved.footprint_is_sound {
        floor::inside_footprint(plan, &inside, findings);
    }
    overlaps(plan, no_overlap, findings);
    // A room that could not be placed may be the one that joins the others.
    if connected && resolved.rooms.all_placed() {
        connection::check(plan, findings);
    }
    findings.extend(clashes(plan).map(|(earlier, later)| clash(plan, earlier, later)));
}

fn too_small(plan: &Plan, room: &Room, least: Area, span: Span) -> Option<Diagnostic> {
    let area = room.outline.area();
    (area < least).then(|| {
        let missing = Area { doubled: least.doubled - area.doubled };
        let [has, short, wanted] = [area, missing, least].map(|area| plan.unit.show_area(area));
        let message = format!("`{}` has {has}, which is {short} short of {wanted}", room.name);
        Diagnostic::error(codes::TOO_SMALL, message)
            .at(span)
            .with_related(room.span, "the room")
            .with_subject(&room.name)
            .with_measurement(area.square_millimetres(), least.square_millimetres(), "mm²")
    })
}

/// Each opening that starts before another on its wall has ended, after that other.
pub(crate) fn clashes(plan: &Plan) -> impl Iterator<Item = (&Opening, &Opening)> {
    let fitting = plan.openings.iter().enumerate().filter(|(_, opening)| opening.fits);
    let mut along: Vec<_> =
        fitting.map(|(at, opening)| (opening.wall(), opening.stretch().start, at)).collect();
    along.sort_unstable();
    let mut furthest: Option<&Opening> = None;
    along.into_iter().filter_map(move |(wall, start, at)| {
        let opening = &plan.openings[at];
        let covering = furthest.filter(|other| other.wall() == wall && other.stretch().end > start);
        if covering.is_none_or(|other| other.stretch().end < opening.stretch().end) {
            furthest = Some(opening);
        }
        Some((covering?, opening))
    })
}

fn clash(plan: &Plan, first: &Opening, second: &Opening) -> Diagnostic {
    let shared = first.stretch().end.min(second.stretch().end) - second.stretch().start;
    let (earlier, later) = if first.span < second.span { (first, second) } else { (second, first) };
    let message = format!(
        "`{}` and `{}` take the same {} of their wall",
        earlier.name,
        later.name,
        plan.unit.show(shared)
    );
    Diagnostic::warning(codes::OPENINGS_CLASH, message)
        .at(later.span)
        .with_related(earlier.span, "the other")
        .with_subject(&earlier.name)
        .with_subject(&later.name)
        .with_hint("move one of them with `at`")
}

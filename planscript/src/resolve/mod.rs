//! From what was written to where everything is.

mod attach;
mod layout;
mod names;
mod openings;
mod order;
mod placing;
mod references;
mod shapes;
mod thickness;
mod wall_index;
mod walls;
mod weld;

use names::Names;
use planisyn::syntax::Diagnostic;
use planisyn::world::codes::UNDEFINED_REFERENCE;
use rustc_hash::FxHashSet;

use crate::findings::Findings;
use crate::geometry::Rect;
use crate::tree::{Document, Name, RoomDef, ZoneDef, value};
use crate::{Courtyard, Outline, Plan, Room, Zone};

pub(crate) struct Resolved<'a> {
    pub(crate) plan: Plan,
    pub(crate) rooms: Rooms<'a>,
    pub(crate) footprint_is_sound: bool,
    /// Whether listing the rooms in another order could change a wall or move an opening.
    pub(crate) order_matters: bool,
}

/// Finds the plan's rooms by name.
pub(crate) struct Rooms<'a> {
    names: Names<'a>,
    /// For each room of the document, its index in the plan, if it could be placed.
    placed: Vec<Option<u32>>,
    courtyards: FxHashSet<&'a str>,
}

impl Rooms<'_> {
    /// `None` if there is no such room, which is reported, or if it could not be placed.
    pub(crate) fn find(&self, name: Name<'_>, findings: &mut Findings) -> Option<usize> {
        let found = self.names.get(name.value);
        if found.is_none() && self.courtyards.contains(name.value) {
            let message = format!("`{}` is a courtyard, not a room", name.value);
            let hint = "a courtyard has no walls; for a door or window on to it, write `on ROOM.edge SIDE`";
            let fault = Diagnostic::error(UNDEFINED_REFERENCE, message).with_subject(name.value);
            findings.push(fault.at(name.span).with_hint(hint));
        } else if found.is_none() {
            names::undefined(name, &[&self.names], findings);
        }
        self.placed[found?].map(|room| room as usize)
    }

    pub(crate) fn all_placed(&self) -> bool {
        self.placed.iter().all(Option::is_some)
    }
}

/// Places all that can be placed, and reports the rest.
///
/// It takes the rooms out of `document`, so that the walls of a large plan reuse their memory.
pub(crate) fn resolve<'a>(
    document: &mut Document<'a>,
    findings: &mut Findings,
) -> Option<Resolved<'a>> {
    let footprint = document.footprint.as_ref()?;
    let sound_footprint = shapes::outline(&footprint.value, None, footprint.span, findings);
    let names = Names::new("room", document.rooms.iter().map(|room| room.name), findings);
    let outlines = layout::lay_out(document, &names, findings);
    let footprint_is_sound = sound_footprint.is_some();
    let mut plan = Plan {
        name: document.name.map(str::to_owned),
        span: document.span,
        unit: document.unit,
        site: value(document.site),
        footprint: sound_footprint.unwrap_or_else(|| Outline::of_figure(&footprint.value)),
        rooms: Vec::with_capacity(outlines.len()),
        zones: Vec::new(),
        courtyards: courtyards(document, findings),
        walls: Vec::new(),
        openings: Vec::new(),
        is_whole: true,
    };
    let placed = add_rooms(&mut plan, document, outlines);
    document.rooms = Vec::new();
    let courtyards = document.courtyards.iter().map(|yard| yard.name.value).collect();
    let rooms = Rooms { names, placed, courtyards };
    let crowded;
    (plan.walls, crowded) = walls::derive(&plan.rooms, &plan.footprint);
    weld::weld(&mut plan, findings);
    thickness::apply(&mut plan, document, &rooms, findings);
    let chosen;
    (plan.openings, chosen) = openings::place(&plan, document, &rooms, findings);
    Some(Resolved { plan, rooms, footprint_is_sound, order_matters: crowded || chosen })
}

/// Adds the rooms that have an outline, with their zones, and says where each went.
fn add_rooms(
    plan: &mut Plan,
    document: &Document<'_>,
    outlines: Vec<Option<Outline>>,
) -> Vec<Option<u32>> {
    let mut last_zone = None;
    let add = |(room, outline): (&RoomDef<'_>, Option<Outline>)| {
        let (outline, index) = (outline?, plan.rooms.len());
        if let Some(zone) = room.zone {
            if last_zone.replace(zone) != Some(zone) {
                plan.zones.push(new_zone(&document.zones[zone], index, outline.rect));
            }
            let zone = plan.zones.last_mut()?;
            (zone.rooms.end, zone.rect) = (index + 1, zone.rect.hull(outline.rect));
        }
        plan.rooms.push(Room {
            name: room.name.value.into(),
            label: room.label.map(Box::from),
            span: room.span,
            outline,
            zone: room.zone.map(|_| plan.zones.len() as u32 - 1),
        });
        Some(index as u32)
    };
    document.rooms.iter().zip(outlines).map(add).collect()
}

fn new_zone(zone: &ZoneDef<'_>, first_room: usize, rect: Rect) -> Zone {
    let (name, label) = (zone.name.value.into(), zone.label.map(Box::from));
    Zone { name, label, span: zone.span, rooms: first_room..first_room, rect }
}

fn courtyards(document: &Document<'_>, findings: &mut Findings) -> Vec<Courtyard> {
    let names = Names::new("courtyard", document.courtyards.iter().map(|yard| yard.name), findings);
    let first_of_each =
        document.courtyards.iter().enumerate().filter(|&(at, _)| names.is_first(at));
    first_of_each
        .filter_map(|(_, yard)| {
            let outline = shapes::outline(
                &yard.figure.value,
                Some(yard.name.value),
                yard.figure.span,
                findings,
            )?;
            let (name, label) = (yard.name.value.into(), yard.label.map(Box::from));
            Some(Courtyard { name, label, span: yard.span, outline })
        })
        .collect()
}

//! `wall_thickness`.

use planisyn::syntax::Span;
use planisyn::world::Side;
use rustc_hash::FxHashMap;

use super::Rooms;
use crate::Plan;
use crate::findings::Findings;
use crate::tree::Document;

struct Request {
    thickness: i64,
    span: Span,
    met: bool,
}

/// Sets the walls on each side that is named. Where two rooms name one wall, the thicker wins.
pub(super) fn apply(
    plan: &mut Plan,
    document: &Document<'_>,
    rooms: &Rooms<'_>,
    findings: &mut Findings,
) {
    let mut requests: FxHashMap<(usize, Side), Request> = FxHashMap::default();
    for clause in &document.thicknesses {
        let Some(room) = rooms.find(clause.value.wall.of, findings) else { continue };
        let request = Request { thickness: clause.value.thickness, span: clause.span, met: false };
        if let Some(earlier) = requests.insert((room, clause.value.wall.side), request) {
            findings.no_effect(
                earlier.span,
                "a later clause overrules this one",
                "remove one of them",
            );
        }
    }
    if requests.is_empty() {
        return;
    }
    for wall in &mut plan.walls {
        let sides = [Some(wall.first), wall.second]
            .map(|face| Some((face?.room as usize, wall.side(face?))));
        let asked = sides.iter().flatten().filter_map(|side| requests.get(side));
        wall.thickness = asked.map(|request| request.thickness).max().unwrap_or(wall.thickness);
        for side in sides.iter().flatten() {
            if let Some(request) = requests.get_mut(side) {
                request.met |= request.thickness == wall.thickness;
            }
        }
    }
    for request in requests.values().filter(|request| !request.met) {
        let hint = "the room has no wall on that side, or its neighbour asks for a thicker one";
        findings.no_effect(request.span, "no wall takes this thickness", hint);
    }
}

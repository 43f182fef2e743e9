//! P10b: perimeter closure.

use crate::geometry::{OrientedBox, convex_hull, plan, ring_area};
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P10b_PERIMETER_CLOSURE",
    tier: Tier::Aggregate,
    severity: Severity::Warning,
    subjects: "storeys with walls or rooms",
    what: "The walls of each storey, with their doors, windows and glazing, close round its \
        interior rooms. On a storey without rooms they enclose 90% of their own outline, or no \
        outer wall ends in the open.",
    why: "A gap in the envelope lets the outside in: areas, heat loss and fire compartments all \
        come out wrong.",
    prove,
};

/// Fewer walls enclose nothing, and lower ones are a parapet or a plinth.
const FEWEST_WALLS: usize = 3;
const LOWEST_WALL: f64 = 1.8;
/// How many of the rooms or walls at fault a finding names.
const NAMED: usize = 5;

fn prove(scene: &Scene<'_>) -> Tally {
    Level::judge_all(scene, |level| match level.interior_rooms(scene).next() {
        Some(_) => closes_round_rooms(scene, level),
        None => closes_on_itself(scene, level),
    })
}

/// The interior rooms that can be reached from outside without passing a wall, door or window.
pub(super) fn exposed_rooms(scene: &Scene<'_>, level: &Level) -> Result<Vec<ElementId>, Unproven> {
    let mut exposed = Vec::new();
    for room in level.interior_rooms(scene) {
        // A room with no gap of its own is shut by something else, such as an attic's roof.
        let is_enclosed =
            || room.footprint.interior_point().is_some_and(|point| level.encloses(point));
        if scene.rooms().open_plan(room)?.has_gap && !is_enclosed() {
            exposed.push(room.id);
        }
    }
    Ok(exposed)
}

fn closes_round_rooms(scene: &Scene<'_>, level: &Level) -> Verdict {
    let exposed = exposed_rooms(scene, level)?;
    let rooms = match exposed.len() {
        0 => return Ok(()),
        1 => "a room is".to_owned(),
        count => format!("{count} rooms are"),
    };
    let message = format!("the walls of {} do not close: {rooms} open to the outside", level.name);
    let named = &exposed[..exposed.len().min(NAMED)];
    Violation::new(named, message).measuring(exposed.len() as f64, 0.0, Unit::Count).fail()
}

fn closes_on_itself(scene: &Scene<'_>, level: &Level) -> Verdict {
    let is_tall = |id: &ElementId| scene.body(*id).top() >= level.floor + LOWEST_WALL;
    let walls: Vec<ElementId> = level.walls.iter().copied().filter(is_tall).collect();
    if walls.len() < FEWEST_WALLS {
        return Err(Skipped("no rooms, and too few full-height walls"));
    }
    let outline = ring_area(&convex_hull(level.shells.concat()));
    let enclosed = level.gross_area / outline;
    let required = 1.0 - scene.limits.conservation;
    if enclosed >= required {
        return Ok(());
    }
    let loose = walls.into_iter().filter(|&id| ends_in_the_open(scene, level, id));
    let loose: Vec<ElementId> = loose.take(NAMED).collect();
    if loose.is_empty() {
        return Ok(());
    }
    let message = format!("the walls of {} do not close: these end in the open", level.name);
    Violation::new(&loose, message).measuring(enclosed, required, Unit::Percent).fail()
}

/// Whether the outside wraps round an end of the wall.
fn ends_in_the_open(scene: &Scene<'_>, level: &Level, id: ElementId) -> bool {
    let OrientedBox { turn, own } = scene.body(id).oriented().grown(scene.limits.frame);
    let [thickness, middle] = [own.size()[1], own.centre()[1]];
    let is_outside = |x: f64, y: f64| !level.encloses(plan(turn.apply([x, y, 0.0])));
    [(own.min[0], thickness), (own.max[0], -thickness)].into_iter().any(|(tip, inwards)| {
        let flanks = [inwards / 2.0, inwards].map(|back| tip + back);
        is_outside(tip, middle)
            && flanks.iter().all(|&x| is_outside(x, own.min[1]) && is_outside(x, own.max[1]))
    })
}

//! P21: element in room.

use crate::geometry::{least, plan};
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P21_ELEMENT_IN_ROOM",
    tier: Tier::Relation,
    severity: Severity::Warning,
    subjects: "fixtures or equipment",
    what: "Every fixture and piece of equipment is within 150 mm of a room's real footprint and \
        height, or in the ceiling void over one. One that is outside the rooms but on the \
        building, such as an outside light, is skipped.",
    why: "Room schedules and maintenance lists miss whatever is in no room.",
    prove,
};

/// How far to look for the nearest room, in metres, to say how far off the element is.
const SEARCH: f64 = 25.0;
/// The deepest ceiling void, in metres.
const CEILING_VOID: f64 = 2.0;

fn prove(scene: &Scene<'_>) -> Tally {
    let rooms = scene.rooms();
    let allowed = scene.limits.frame;
    scene.judge_bodies(&scene.members(&[Role::Fixture, Role::Equipment]), |id, body| {
        rooms.expect_around(&scene.model[id])?;
        scene.expect_tight_boxes()?;
        let centre = body.bounds.centre();
        let holds = |room: &&Room| {
            let is_level =
                body.top() >= room.floor - allowed && body.bottom() <= room.top + CEILING_VOID;
            is_level && room.footprint.distance(plan(centre)) <= allowed
        };
        let around =
            body.bounds.grown(allowed).between(body.bottom() - CEILING_VOID, body.top() + allowed);
        if rooms.near(scene, &around)?.iter().any(holds) {
            return Ok(());
        }
        if scene.touches(id, Role::FABRIC, allowed)? {
            return Err(Skipped("outside the rooms, but on a wall, floor or roof"));
        }
        let near = rooms.near(scene, &body.bounds.grown(SEARCH)).unwrap_or_default();
        let off = least(near.iter().map(|room| room.distance(centre)));
        Violation::new(&[id], "the element is in no room").lengths(off, allowed).fail()
    })
}

//! P12: room has door.

use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P12_ROOM_HAS_DOOR",
    tier: Tier::Aggregate,
    severity: Severity::Warning,
    subjects: "rooms",
    what: "Every interior room has a way in: a door, a doorway or a stair, of its own or in a \
        room that it is open to.",
    why: "A sealed room has lost its door, or is a void that should not count as floor area.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let rooms = scene.rooms();
    rooms.judge(scene, |room| match rooms.open_plan(room)?.has_way_in {
        true => Ok(()),
        false => Violation::new(&[room.id], "the room has no door, doorway or stair").fail(),
    })
}

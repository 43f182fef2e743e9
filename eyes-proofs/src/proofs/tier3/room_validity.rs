//! P25: room validity.

use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P25_ROOM_VALIDITY",
    tier: Tier::Aggregate,
    severity: Severity::Warning,
    subjects: "rooms",
    what: "Every interior room touches at least two walls, and has a floor within 500 mm of its \
        base, a ceiling or roof above it and a way in. Rooms that are open to each other pool \
        their walls and doors.",
    why: "A space without these is not a room: it is misplaced, or what should surround it is \
        missing.",
    prove,
};

const FEWEST_WALLS: usize = 2;
const CEILINGS: &[Role] =
    &[Role::Covering, Role::Slab, Role::Roof, Role::Panel, Role::Window, Role::Stair];

fn prove(scene: &Scene<'_>) -> Tally {
    let rooms = scene.rooms();
    let floors = rooms.floors(scene);
    // What the whole model lacks is P26's to say, once.
    let has_floors = scene.has_any(&[Role::Slab]);
    let has_roof = super::building_completeness::has_roof(scene);
    rooms.judge(scene, |room| {
        let pooled = rooms.open_plan(room)?;
        let parts = [
            ("two walls", pooled.walls >= FEWEST_WALLS || !pooled.has_gap),
            ("a floor", floors.share(rooms, room)? > 0.0),
            ("a ceiling", room.share_under(scene, CEILINGS)? > 0.0),
            ("a door", pooled.has_way_in),
        ];
        let is_excused =
            |part: &str| part == "a floor" && !has_floors || part == "a ceiling" && !has_roof;
        let missing: Vec<&str> =
            parts.iter().filter(|(_, is_there)| !is_there).map(|(part, _)| *part).collect();
        match missing[..] {
            [] => Ok(()),
            _ if missing.iter().all(|part| is_excused(part)) => {
                Err(Skipped("the model has no floors or no roof"))
            }
            _ => {
                Violation::new(&[room.id], format!("the room lacks {}", missing.join(", "))).fail()
            }
        }
    })
}

//! P26: building completeness.

use crate::geometry::{greatest, least, median, plan};
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P26_BUILDING_COMPLETENESS",
    tier: Tier::Aggregate,
    severity: Severity::Warning,
    subjects: "walls",
    what: "A model with walls also has rooms, a floor, a roof, a door to the outside and, if \
        rooms or doors are on more than one storey, a stair, ramp or lift.",
    why: "A whole category is easily left out of an export, and nothing else in the file shows \
        it.",
    prove,
};

/// Floors less than this far apart, in metres, need no stair of their own.
const STOREY: f64 = 2.0;

fn prove(scene: &Scene<'_>) -> Tally {
    if !scene.has_any(&[Role::Wall]) {
        return Tally::default();
    }
    scene.rooms();
    scene.levels();
    scene.judge(&[()], |()| is_complete(scene))
}

fn is_complete(scene: &Scene<'_>) -> Verdict {
    let external_door = scene.expect_tight_boxes().and_then(|()| has_external_door(scene));
    let parts = [
        ("the model has no rooms (IfcSpace)", scene.has_any(&[Role::Room])),
        ("the building has no floor slab", scene.has_any(&[Role::Slab])),
        ("the building has no roof", has_roof(scene)),
        ("the building has no door to the outside", external_door.clone().unwrap_or(true)),
        ("the building has several storeys but no stair, ramp or lift", has_circulation(scene)),
    ];
    let missing = parts.iter().filter(|(_, is_there)| !is_there);
    let violations = missing.map(|(message, _)| Violation::new(&[], *message)).collect();
    fail_all(violations).and(external_door.map(|_| ()))
}

fn bottoms(scene: &Scene<'_>, roles: &[Role]) -> Vec<f64> {
    let shaped = scene.members(roles).into_iter().filter(|&id| scene.has_body(id));
    shaped.map(|id| scene.body(id).bottom()).collect()
}

/// The heights at which people stand: the floors of interior rooms, or without rooms, of doors.
fn floors(scene: &Scene<'_>) -> Vec<f64> {
    let rooms = scene.rooms().all().iter().filter(|room| room.is_interior);
    let floors: Vec<f64> = rooms.map(|room| room.floor).collect();
    if floors.is_empty() { bottoms(scene, &[Role::Door]) } else { floors }
}

/// Whether there is a roof by class, or a slab above the highest floor, as flat roofs often are.
pub(in crate::proofs) fn has_roof(scene: &Scene<'_>) -> bool {
    scene.has_any(&[Role::Roof]) || {
        let lowest = median(bottoms(scene, &[Role::Wall])).unwrap_or(f64::INFINITY);
        greatest(bottoms(scene, &[Role::Slab])) >= greatest(floors(scene)).max(lowest) + STOREY
    }
}

fn has_circulation(scene: &Scene<'_>) -> bool {
    let floors = floors(scene);
    scene.has_any(&[Role::Stair]) || greatest(floors.iter().copied()) - least(floors) < STOREY
}

/// Whether some door has a side that is in no interior room and that no storey's walls enclose.
fn has_external_door(scene: &Scene<'_>) -> Result<bool, Unproven> {
    /// From the door's face to a point that is clear of its wall, in metres.
    const DOORSTEP: f64 = 0.6;
    let (rooms, levels) = (scene.rooms(), scene.levels());
    levels.iter().try_for_each(|level| level.drawn.clone())?;
    let is_outside = |point: [f64; 3]| {
        let near = rooms.near(scene, &Bounds::at(point)).unwrap_or_default();
        let mut around = levels
            .iter()
            .take_while(|_| spend(1))
            .filter(|level| (0.0..STOREY).contains(&(point[2] - level.floor)));
        !near.iter().any(|room| room.is_interior && room.distance(point) <= 0.0)
            && !around.any(|level| level.encloses(plan(point)))
    };
    let doors = scene.members(&[Role::Door]);
    crate::work::stands_for(doors.len());
    for id in doors.into_iter().filter(|&id| scene.has_body(id)) {
        if scene.way_through(id)?.either_side(DOORSTEP).into_iter().any(is_outside) {
            return Ok(true);
        }
    }
    Ok(false)
}

//! P28: roof coverage.

use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P28_ROOF_COVERAGE",
    tier: Tier::Relation,
    severity: Severity::Warning,
    subjects: "rooms or walls",
    what: "At least 90% of every interior room has a roof, a slab or glazing somewhere above it. \
        In a model without rooms, every wall has one above or beside it.",
    why: "A roof that was not extended with the plan leaves rooms open to the sky.",
    prove,
};

/// A wall lower than this, in metres, may be a parapet.
const PARAPET: f64 = 2.0;
/// Higher than any building.
const SKY: f64 = 1000.0;
const NO_ROOF: Unproven = Skipped("the model has no roof");

fn prove(scene: &Scene<'_>) -> Tally {
    let has_roof = crate::proofs::tier3::building_completeness::has_roof(scene);
    let rooms = scene.rooms();
    if rooms.all().is_empty() {
        return scene.judge_bodies(&scene.members(&[Role::Wall]), |id, wall| {
            if has_roof { wall_is_covered(scene, id, wall) } else { Err(NO_ROOF) }
        });
    }
    let required = 1.0 - scene.limits.conservation;
    rooms.judge(scene, |room| {
        if !has_roof {
            return Err(NO_ROOF);
        }
        let covered = room.share_under(scene, Role::OVERHEAD)?;
        if covered >= required {
            return Ok(());
        }
        let message =
            format!("about {:.0}% of the room has no roof over it", 100.0 * (1.0 - covered));
        Violation::new(&[room.id], message).measuring(covered, required, Unit::Percent).fail()
    })
}

fn wall_is_covered(scene: &Scene<'_>, id: ElementId, wall: &Body<'_>) -> Verdict {
    let mut above = wall.oriented().grown(scene.limits.containment);
    // From the foot of the wall, so that a parapet counts the roof it stands on.
    let foot = if wall.oriented().size()[2] < PARAPET {
        above.own.min[2]
    } else {
        wall.bounds.centre()[2]
    };
    above.own = above.own.between(foot, foot + SKY);
    if scene
        .any(&[Role::Roof, Role::Slab], &above.bounds(), |roof| scene.body(roof).meets(&above))?
    {
        return Ok(());
    }
    Violation::new(&[id], "no roof reaches this wall").fail()
}

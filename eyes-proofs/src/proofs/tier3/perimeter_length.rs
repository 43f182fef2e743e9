//! P13: perimeter length.

use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P13_PERIMETER_LENGTH",
    tier: Tier::Aggregate,
    severity: Severity::Warning,
    subjects: "storeys with walls or rooms",
    what: "On each storey, the length of wall along the interior rooms is within 10% of the \
        length that their boundaries call for. Edges that are open to another room call for \
        none.",
    why: "When the totals disagree, the rooms and the walls come from different versions of the \
        plan.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    Level::judge_all(scene, |level| {
        let (mut expected, mut missing) = (0.0, 0.0);
        for room in level.interior_rooms(scene) {
            let boundary = scene.rooms().boundary(room)?;
            expected += boundary.length;
            missing += boundary.bare_length;
        }
        if expected <= 0.0 {
            return Err(Skipped("the storey has no interior rooms"));
        }
        if missing <= scene.limits.conservation * expected {
            return Ok(());
        }
        let found = expected - missing;
        let message = format!(
            "the rooms of {} call for {expected:.1} m of wall, and have {found:.1} m",
            level.name
        );
        Violation::new(&[], message)
            .lengths(found, (1.0 - scene.limits.conservation) * expected)
            .fail()
    })
}

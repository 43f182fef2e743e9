//! P29: tack fidelity.

use crate::compare::Counterparts;
use crate::geometry::NOISE;
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P29_TACK_FIDELITY",
    tier: Tier::Reference,
    severity: Severity::Error,
    subjects: "elements",
    what: "Every element has the same box, to 1 mm on each face, as the one with its GlobalId in \
        the reference.",
    why: "A conversion or a round trip must not move anything.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let subjects = super::traceable(scene.model);
    let Some(reference) = scene.check.reference else {
        return Tally::skipping(super::NEEDS_REFERENCE, subjects.len());
    };
    let counterparts = Counterparts::by_guid(reference, scene.model);
    scene.judge(&subjects, |&id| {
        let (now, before) = super::boxes(scene, reference, &counterparts, id)?;
        let moved = now.deviation(&before);
        if moved <= scene.limits.exact + NOISE {
            return Ok(());
        }
        let [x, y, z] = crate::geometry::sub(now.centre(), before.centre()).map(mm);
        let message = format!(
            "the element is not where the reference has it: its centre moved by ({x}, {y}, {z})"
        );
        Violation::new(&[id], message).lengths(moved, scene.limits.exact).fail()
    })
}

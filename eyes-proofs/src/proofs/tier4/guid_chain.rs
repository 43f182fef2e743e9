//! P30: guid chain.

use crate::compare::Counterparts;
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P30_GUID_CHAIN",
    tier: Tier::Reference,
    severity: Severity::Error,
    subjects: "elements",
    what: "Every element traces by its GlobalId to one in the reference, and every element of the \
        reference is still there.",
    why: "Issues, schedules and approvals hang on GlobalIds, and are lost with them.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let subjects = super::traceable(scene.model);
    let Some(reference) = scene.check.reference else {
        return Tally::skipping(super::NEEDS_REFERENCE, subjects.len());
    };
    let counterparts = Counterparts::by_guid(reference, scene.model);
    let traced = scene.judge(&subjects, |&id| match counterparts.old_of(id) {
        Some(_) => Ok(()),
        None => Violation::new(&[id], "the reference has no element with this GlobalId").fail(),
    });
    let mut lost = super::traceable(reference);
    lost.retain(|&id| counterparts.new_of(id).is_none());
    traced.and(scene.judge(&lost, |&id| {
        let violation = Violation::new(&[], "this element of the reference is missing");
        Violation { lost: Some(id), ..violation }.fail()
    }))
}

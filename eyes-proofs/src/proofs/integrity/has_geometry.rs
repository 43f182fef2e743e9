//! M02: has geometry.

use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "M02_HAS_GEOMETRY",
    tier: Tier::Integrity,
    severity: Severity::Warning,
    subjects: "elements",
    what: "Every element has a shape, or is an assembly whose parts stand for it. A model with no \
        shape at all is an error.",
    why: "No other proof can look at an element without a shape, so a clean report would say \
        nothing about it.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let listed = scene.judge(&scene.members(&Role::ALL), |&id| {
        let element = &scene.model[id];
        match element.bounds() {
            Some(_) if element.meshing_failed() => {
                Violation::new(&[id], "checked in part: some of its shape could not be meshed")
                    .fail()
            }
            Some(_) => Ok(()),
            None if element.meshing_failed() => {
                Violation::new(&[id], "not checked: its shape could not be meshed").fail()
            }
            None if scene.has_body(id) => Ok(()),
            None => Violation::new(&[id], "not checked: it has no geometry").fail(),
        }
    });
    if listed.proven > 0 || scene.has_any(&Role::ALL) {
        return listed;
    }
    let nothing =
        Violation::new(&[], "nothing was checked: the model has no element with geometry");
    Tally::single(Violation { is_fatal: true, ..nothing }.fail()).and(listed)
}

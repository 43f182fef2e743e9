//! P24: dimension range.

use crate::proofs::prelude::*;
use crate::vocabulary::extents;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P24_DIMENSION_RANGE",
    tier: Tier::Reference,
    severity: Severity::Warning,
    subjects: "solid elements",
    what: "Each of an element's three extents is within five times the range that a vocabulary \
        has learned for its class.",
    why: "A wall 800 m long or a door 2 mm high is a slip of unit or of the keyboard.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let subjects = scene.members(Role::BUILT);
    let Some(vocabulary) = scene.check.vocabulary else {
        return Tally::skipping(super::NEEDS_VOCABULARY, subjects.len());
    };
    let ratio = scene.limits.dimension_ratio;
    scene.judge_bodies(&subjects, |id, body| {
        let class = scene.model[id].specific_class().family();
        let learned =
            vocabulary.sizes_of(class).ok_or(Skipped("the vocabulary has no such class"))?;
        let measured = extents(body).into_iter().zip(learned).zip(["least", "middle", "greatest"]);
        for ((extent, range), which) in measured.rev() {
            let nearest =
                extent.clamp(range.least() / ratio.max(1.0), range.most() * ratio.max(1.0));
            if nearest != extent {
                let (least, most) = (mm(range.least()), mm(range.most()));
                let message = format!(
                    "the {which} extent is {}; those of {class} were {least} to {most}",
                    mm(extent)
                );
                return Violation::new(&[id], message).lengths(extent, nearest).fail();
            }
        }
        Ok(())
    })
}

//! P33: pattern match.

use crate::proofs::prelude::*;
use crate::vocabulary::{Anomaly, Observer};

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P33_PATTERN_MATCH",
    tier: Tier::Reference,
    severity: Severity::Warning,
    subjects: "solid elements",
    what: "Every element sits in its wall, room, assembly or storey as those of its class did in \
        the models that a vocabulary was learned from: as high above its base and as far \
        outside it, give or take 500 mm, and with at most five times as many siblings. An \
        arrangement that the vocabulary has not seen is novel, and is skipped.",
    why: "A generated building has no original to compare with, but it should be put together as \
        real ones are.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let subjects = scene.members(Role::BUILT);
    let Some(vocabulary) = scene.check.vocabulary else {
        return Tally::skipping(super::NEEDS_VOCABULARY, subjects.len());
    };
    let observer = Observer::new(scene);
    scene.judge_bodies(&subjects, |id, _| {
        let seen =
            observer.observe(id).ok_or(Skipped("it is in no wall, room, assembly or storey"))?;
        let pattern = vocabulary
            .pattern_of(&seen)
            .ok_or(Skipped("novel: the vocabulary has no such pattern"))?;
        let (class, parent) = (seen.class, seen.parent.noun());
        let (what, measured, limit, unit) = match pattern.anomaly(&seen, scene.limits) {
            None => return Ok(()),
            Some(Anomaly::Rise(limit)) => (
                format!("is {} above the base of its {parent}", mm(seen.rise)),
                seen.rise,
                limit,
                Unit::Millimetres,
            ),
            Some(Anomaly::Outset(limit)) => (
                format!("is {} outside its {parent}", mm(seen.outset)),
                seen.outset,
                limit,
                Unit::Millimetres,
            ),
            Some(Anomaly::Siblings(limit)) => (
                format!("is one of {} in its {parent}", seen.siblings),
                seen.siblings,
                limit,
                Unit::Count,
            ),
        };
        let message = format!("this {class} {what}, unlike any in the vocabulary");
        Violation::new(&[id], message).measuring(measured, limit, unit).fail()
    })
}

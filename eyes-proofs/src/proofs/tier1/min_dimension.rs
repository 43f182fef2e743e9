//! P03: min dimension.

use crate::geometry::NOISE;
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P03_MIN_DIMENSION",
    tier: Tier::Element,
    severity: Severity::Error,
    subjects: "solid elements",
    what: "No solid is thinner than 1 mm in any of its own directions.",
    why: "A sliver is left over from a failed cut or join, or was drawn in metres and read as \
        millimetres.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let allowed = scene.limits.min_dimension;
    scene.judge_bodies(&scene.members(Role::BUILT), |id, body| {
        match body.oriented().sorted_size() {
            [..=NOISE, ..] => Err(Skipped("its box fails P01 or P02")),
            [thinnest, ..] if thinnest + NOISE < allowed => {
                let message = format!("the element is only {} thick", mm(thinnest));
                Violation::new(&[id], message).lengths(thinnest, allowed).fail()
            }
            _ => Ok(()),
        }
    })
}

//! P01: positive extent.

use crate::geometry::{NOISE, least};
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P01_POSITIVE_EXTENT",
    tier: Tier::Element,
    severity: Severity::Error,
    subjects: "elements",
    what: "Every element has a positive length, thickness and height. Terrain may be a bare \
        surface, and a room may be an outline.",
    why: "A flat or inside-out element has no volume: quantities, clash tests and analysis all \
        go wrong on it.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    scene.judge(&scene.members(&Role::ALL), |&id| {
        let element = &scene.model[id];
        let bounds = element.bounds().ok_or(NO_GEOMETRY)?;
        if !bounds.is_finite() {
            return Err(Skipped("its box fails P02"));
        }
        let stated = least(bounds.size());
        if stated < 0.0 {
            let message = "the element's box is inside out";
            return Violation::new(&[id], message).lengths(stated, 0.0).fail();
        }
        let [thinnest, ..] = scene.usable(id)?.oriented().sorted_size();
        if thinnest > NOISE || matches!(scene.role(id), Role::Site | Role::Zone) {
            return Ok(());
        }
        Violation::new(&[id], "the element is flat: one of its extents is zero")
            .lengths(0.0, 0.0)
            .fail()
    })
}

//! P09: fixture on surface.

use crate::geometry::{least, plan};
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P09_FIXTURE_ON_SURFACE",
    tier: Tier::Relation,
    severity: Severity::Warning,
    subjects: "fixtures or furniture",
    what: "Every light, socket, basin and piece of furniture is within 50 mm of something that \
        can carry it: a wall, a floor, a ceiling, a pipe or other furniture. Where the model \
        has no slab or ceiling, the floor and top of a room stand in.",
    why: "Nothing floats. A fixture in mid-air has lost its host, or has the wrong height.",
    prove,
};

/// How far to look for the nearest surface, in metres, to say how far off it is.
const SEARCH: f64 = 3.0;

fn prove(scene: &Scene<'_>) -> Tally {
    let rooms = scene.rooms();
    let allowed = scene.limits.containment;
    let has_walls = scene.has_any(&[Role::Wall]);
    let has_floors = scene.has_any(&[Role::Slab, Role::Room]);
    let supports = [Role::BUILT, &[Role::Site]].concat();
    scene.judge_bodies(&scene.members(&[Role::Fixture, Role::Furniture]), |id, body| {
        if !has_walls || !has_floors {
            return Err(Skipped("the model has no walls or no floors"));
        }
        let ends_of = |room: &&Room| {
            let is_at = |a: f64, b: f64| (a - b).abs() <= allowed;
            let hangs = scene.role(id) == Role::Fixture
                && body.bottom() - allowed <= room.top
                && room.top <= body.top() + allowed;
            (is_at(body.bottom(), room.floor) || hangs)
                && room.footprint.contains(plan(body.bounds.centre()))
        };
        if scene.touches(id, &supports, allowed)?
            || rooms.near(scene, &body.bounds.grown(allowed))?.iter().any(ends_of)
        {
            return Ok(());
        }
        let near = scene.near(Role::FABRIC, &body.bounds.grown(SEARCH)).unwrap_or_default();
        let gap = least(near.iter().map(|&other| body.gap_to(scene.body(other))));
        let noun = if scene.role(id) == Role::Fixture { "fixture" } else { "furniture" };
        let message =
            format!("the {noun} floats: it touches no wall, floor, ceiling or other support");
        Violation::new(&[id], message).lengths(gap, allowed).fail()
    })
}

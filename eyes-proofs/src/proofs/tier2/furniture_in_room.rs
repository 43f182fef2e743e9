//! P08: furniture in room.

use crate::geometry::{Plan, at_height, convex_hull, greatest, least, plan};
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P08_FURNITURE_IN_ROOM",
    tier: Tier::Relation,
    severity: Severity::Warning,
    subjects: "furniture",
    what: "Every piece of furniture is within a room's real footprint and between its floor and \
        its top, give or take 150 mm. It may straddle two rooms.",
    why: "Furniture outside every room, or half through a wall, was left behind by a change of \
        plan.",
    prove,
};

/// How far to look for the nearest room, in metres, to say how far off the furniture is.
const SEARCH: f64 = 25.0;

fn prove(scene: &Scene<'_>) -> Tally {
    let rooms = scene.rooms();
    let allowed = scene.limits.frame;
    scene.judge_bodies(&scene.members(&[Role::Furniture]), |id, body| {
        rooms.expect_around(&scene.model[id])?;
        scene.expect_tight_boxes()?;
        let corners = outline(body);
        let outside_by = |reach: f64| {
            let near = rooms.near(scene, &body.bounds.grown(reach))?;
            // Only the base must be in the room: rooms are often drawn lower than tall units.
            let gap = |&corner: &Plan| {
                least(near.iter().map(|room| room.distance(at_height(corner, body.bottom()))))
            };
            Ok(greatest(corners.iter().take_while(|_| spend(near.len())).map(gap)))
        };
        if outside_by(allowed)? <= allowed {
            return Ok(());
        }
        let off = outside_by(SEARCH).unwrap_or(f64::INFINITY);
        let message = match off.is_finite() {
            true => format!("the furniture reaches {} outside the nearest room", mm(off)),
            false => "the furniture is in no room".to_owned(),
        };
        Violation::new(&[id], message).lengths(off, allowed).fail()
    })
}

/// Points that the furniture surely occupies. The corners of a box are not: a desk may be turned.
fn outline(body: &Body<'_>) -> Vec<Plan> {
    match body.mesh() {
        Some(mesh) => convex_hull(mesh.vertices().iter().copied().map(plan).collect()),
        None => body.oriented().grid(2).collect(),
    }
}

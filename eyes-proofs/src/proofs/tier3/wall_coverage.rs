//! P11: wall coverage.

use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P11_WALL_COVERAGE",
    tier: Tier::Aggregate,
    severity: Severity::Warning,
    subjects: "rooms",
    what: "Every edge of an interior room has something along it, with no gap over 10 mm: a wall, \
        a door, a window or a column within 150 mm, another room, a railing or stair, or in an \
        attic the roof.",
    why: "A bare edge means that a wall is missing or short, or that the room was not redrawn \
        when the wall moved.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let rooms = scene.rooms();
    rooms.judge(scene, |room| {
        let boundary = rooms.boundary(room)?;
        if boundary.longest_gap <= scene.limits.coverage {
            return Ok(());
        }
        if may_not_fill_its_box(scene, room)? {
            return Err(Skipped("only a box is known, and it overlaps another room's"));
        }
        let message =
            format!("{} of the room's boundary has no wall along it", mm(boundary.bare_length));
        Violation::new(&[room.id], message)
            .lengths(boundary.longest_gap, scene.limits.coverage)
            .fail()
    })
}

/// The box of an L-shaped room runs through its neighbours, where there is rightly no wall.
fn may_not_fill_its_box(scene: &Scene<'_>, room: &Room) -> Result<bool, Unproven> {
    let (element, body) = (&scene.model[room.id], scene.body(room.id));
    let is_box = element.mesh().is_none() && element.outline().is_empty();
    let core = body.bounds.grown(-scene.limits.frame);
    Ok(is_box && scene.any(&[Role::Room], &core, |other| other != room.id)?)
}

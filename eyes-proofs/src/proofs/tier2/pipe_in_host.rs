//! P15: pipe in host.

use crate::geometry::{Tube, least, plan};
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P15_PIPE_IN_HOST",
    tier: Tier::Relation,
    severity: Severity::Warning,
    subjects: "pipes or ducts",
    what: "Every pipe and duct above ground is in the building: in a room, on or in its fabric, \
        or under a floor or roof. One that runs inside a wall or slab fits within it, give or \
        take 50 mm.",
    why: "A pipe in the open air was left behind by a change of plan, and one that is fatter \
        than its wall cannot be built.",
    prove,
};

const HOSTS: &[Role] = &[Role::Wall, Role::Slab];

fn prove(scene: &Scene<'_>) -> Tally {
    let rooms = scene.rooms();
    let has_walls = scene.has_any(&[Role::Wall]);
    let walls = scene.members(&[Role::Wall]).into_iter().filter(|&id| scene.has_body(id));
    let ground = least(walls.map(|id| scene.body(id).bottom()));
    scene.judge_bodies(&scene.members(&[Role::Segment]), |id, body| {
        if !has_walls {
            return Err(Skipped("the model has no walls"));
        }
        if let Some(tube) = Tube::of(body) {
            fits_in_host(scene, id, &tube)?;
        }
        let (centre, reach) = (body.bounds.centre(), scene.limits.frame);
        let is_inside = rooms
            .near(scene, &Bounds::at(centre).grown(reach))?
            .iter()
            .any(|room| room.distance(centre) <= reach)
            || scene.covers(Role::OVERHEAD, plan(centre), [centre[2], f64::INFINITY])?
            || scene.touches(id, Role::FABRIC, reach)?;
        if is_inside {
            Ok(())
        } else if body.bottom() <= ground + scene.limits.storey_band {
            Err(Skipped("outdoors, in or on the ground"))
        } else if is_rooftop(scene, body)? {
            Ok(())
        } else {
            Violation::new(
                &[id],
                "the pipe or duct is outside the building, in no room, wall or floor",
            )
            .fail()
        }
    })
}

/// Whether it runs over a roof or a floor, no higher than supports would carry it.
fn is_rooftop(scene: &Scene<'_>, body: &Body<'_>) -> Result<bool, Unproven> {
    const HIGHEST_SUPPORT: f64 = 4.0;
    let heights = [body.bottom() - HIGHEST_SUPPORT, body.bottom()];
    scene.covers(&[Role::Slab, Role::Roof], plan(body.bounds.centre()), heights)
}

fn fits_in_host(scene: &Scene<'_>, id: ElementId, tube: &Tube) -> Verdict {
    let (body, allowed) = (scene.body(id), scene.limits.containment);
    for host in scene.near(HOSTS, &Bounds::at(body.bounds.centre()))? {
        let frame = scene.body(host).oriented();
        if !tube.ends.iter().all(|&end| scene.body(host).contains(end)) {
            continue;
        }
        let thin_axis = if scene.role(host) == Role::Wall { 1 } else { 2 };
        let corners = body.oriented().corners();
        let proud =
            crate::geometry::greatest(corners.map(|corner| frame.excess(corner)[thin_axis]));
        if proud > allowed {
            let message = format!(
                "the pipe or duct runs inside its host but stands {} proud of it",
                mm(proud)
            );
            return Violation::new(&[id, host], message).lengths(proud, allowed).fail();
        }
    }
    Ok(())
}

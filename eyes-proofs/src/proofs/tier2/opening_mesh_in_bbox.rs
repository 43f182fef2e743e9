//! P22: opening mesh in bbox.

use crate::geometry::{NOISE, greatest};
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P22_OPENING_MESH_IN_BBOX",
    tier: Tier::Relation,
    severity: Severity::Error,
    subjects: "doors or windows",
    what: "The mesh of every door and window stays within the box stated for it, to 1 mm. IFC \
        states a size instead, in the overall width and height or the opening: the mesh may be \
        up to twice that, for a sliding leaf or shutters, plus 150 mm of trim each side.",
    why: "A mesh that bursts its box has a runaway vertex or came from a library in another \
        unit.",
    prove,
};

/// A surface-mounted sliding door is about this many times as wide as its opening.
const SLIDING: f64 = 2.0;

fn prove(scene: &Scene<'_>) -> Tally {
    scene.judge_bodies(&scene.members(&[Role::Door, Role::Window]), |id, body| {
        let element = &scene.model[id];
        let (mesh, stated) = element.mesh().zip(element.bounds()).ok_or(Skipped("no mesh"))?;
        if stated != mesh.bounds() {
            let excess = greatest(mesh.vertices().iter().flat_map(|&vertex| stated.excess(vertex)));
            if excess <= scene.limits.bounds + NOISE {
                return Ok(());
            }
            let message = format!("the mesh reaches {} outside the element's box", mm(excess));
            return Violation::new(&[id], message).lengths(excess, scene.limits.bounds).fail();
        }
        let nominal = nominal_size(scene, id).ok_or(Skipped("no size is stated for it"))?;
        let [length, _, height] = body.oriented().size();
        for (found, nominal, word) in [(length, nominal[0], "wide"), (height, nominal[1], "high")] {
            let allowed = SLIDING * nominal + 2.0 * scene.limits.frame;
            if found > allowed {
                let message = format!(
                    "the mesh is {} {word}, but is stated to be {}",
                    mm(found),
                    mm(nominal)
                );
                return Violation::new(&[id], message).lengths(found, allowed).fail();
            }
        }
        Ok(())
    })
}

/// The larger of what the element declares and the opening that it fills.
fn nominal_size(scene: &Scene<'_>, id: ElementId) -> Option<[f64; 2]> {
    let openings = scene.model.targets(id, Relation::Fills).iter().filter(|&&o| scene.has_body(o));
    let cut =
        openings.map(|&opening| scene.body(opening).oriented().size()).map(|[l, _, h]| [l, h]);
    let declared =
        scene.model[id].nominal_size().filter(|size| size.iter().all(|&side| side > 0.0));
    // A rooflight's height lies in plan.
    let declared = declared.map(|[width, height]| {
        let [_, depth, rise] = scene.body(id).oriented().size();
        [if depth > rise / 2.0 { width.max(height) } else { width }, height]
    });
    cut.chain(declared).reduce(|a, b| [a[0].max(b[0]), a[1].max(b[1])])
}

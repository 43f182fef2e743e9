//! P05: no duplicate position.

use crate::geometry::OrientedBox;
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P05_NO_DUPLICATE_POSITION",
    tier: Tier::Relation,
    severity: Severity::Error,
    subjects: "solid elements",
    what: "No two solids of one class have the same box, to 1 mm. Where both have meshes they \
        must coincide too, so crossed braces pass.",
    why: "A doubled element cannot be seen in a viewer, and is counted, priced and ordered \
        twice.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    scene.judge_bodies(&scene.members(Role::BUILT), |id, body| {
        scene.expect_precise_boxes()?;
        let mut twins = Vec::new();
        let search = scene.any(&[scene.role(id)], &Bounds::at(body.bounds.centre()), |other| {
            if other < id && are_twins(scene, id, other) {
                twins.push(other);
            }
            false
        });
        if twins.is_empty() {
            return search.map(|_| ());
        }
        twins.sort_unstable();
        let doubled = |twin: ElementId| {
            let message =
                format!("two {} elements are in the same place", scene.model[id].class().family());
            let apart = body.bounds.deviation(&scene.body(twin).bounds);
            Violation::new(&[id, twin], message).lengths(apart, scene.limits.duplicate)
        };
        fail_all(twins.into_iter().map(doubled).collect())
    })
}

/// Whether two elements are of one class, and not an assembly and its own part.
pub(super) fn are_alike(scene: &Scene<'_>, a: ElementId, b: ElementId) -> bool {
    let is_part = |part, whole| {
        let wholes = scene.model.targets(part, Relation::PartOf);
        spend(wholes.len()) && wholes.contains(&whole)
    };
    scene.model[a].class().family() == scene.model[b].class().family()
        && !is_part(a, b)
        && !is_part(b, a)
}

pub(super) fn are_twins(scene: &Scene<'_>, a: ElementId, b: ElementId) -> bool {
    let (first, second) = (scene.body(a), scene.body(b));
    let slack = scene.limits.duplicate + crate::geometry::NOISE;
    // One way round is enough: the copy of a wall often lacks its openings.
    first.bounds.deviation(&second.bounds) <= slack
        && are_alike(scene, a, b)
        && (lies_on(first, second, slack) || lies_on(second, first, slack))
}

/// Whether a sample of one mesh's vertices is on the surface of the other, if both have meshes.
fn lies_on(body: &Body<'_>, other: &Body<'_>, slack: f64) -> bool {
    const SAMPLE: usize = 32;
    let Some((mesh, _)) = body.mesh().zip(other.mesh()) else { return true };
    let mut sample = mesh.vertices().iter().step_by(mesh.vertices().len() / SAMPLE + 1);
    sample.all(|&vertex| {
        other.surface_meets(&OrientedBox::from_bounds(&Bounds::at(vertex).grown(slack)))
    })
}

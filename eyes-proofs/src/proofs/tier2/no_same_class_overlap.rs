//! P06: no same class overlap.

use super::no_duplicate_position::{are_alike, are_twins};
use crate::geometry::{NOISE, Point, Tube, dot, least, shared_space, volume};
use crate::proofs::prelude::*;
use crate::scene::THICKEST;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P06_NO_SAME_CLASS_OVERLAP",
    tier: Tier::Relation,
    severity: Severity::Warning,
    subjects: "solid elements",
    what: "No two solids of one class share material more than 10 mm deep. Walls, beams and pipes \
        that meet at an angle are a joint and pass, as does any other pair that shares under a \
        third of the smaller one. Boxes alone convict only straight walls and members, or \
        near copies.",
    why: "Elements drawn over each other are counted twice, and flicker or leave stray lines in \
        drawings.",
    prove,
};

/// Boxes that share this much of their union are near copies, whatever is inside them.
const NEAR_COPY: f64 = 0.7;

fn prove(scene: &Scene<'_>) -> Tally {
    let allowed = scene.limits.overlap_depth;
    scene.judge_bodies(&scene.members(Role::BUILT), |id, body| {
        scene.expect_tight_boxes()?;
        let mut clashes = Vec::new();
        // The smaller of a pair tells, since it has the fewer neighbours.
        let rank = |id: ElementId| (scene.body(id).bounds.volume(), std::cmp::Reverse(id));
        for other in scene.near(&[scene.role(id)], &body.bounds.grown(-allowed))? {
            if other < id && are_twins(scene, id, other) {
                return Err(Skipped("a duplicate, which P05 reports"));
            }
            if other != id && rank(id) < rank(other) && are_alike(scene, id, other) {
                clashes.extend(clash_depth(scene, id, other).map(|depth| (other, depth)));
            }
        }
        let describe = |(other, depth): (ElementId, f64)| {
            let class = scene.model[id].class().family();
            let message = format!("two {class} elements overlap by {}", mm(depth));
            Violation::new(&[id.max(other), id.min(other)], message).lengths(depth, allowed)
        };
        fail_all(clashes.into_iter().map(describe).collect())
    })
}

fn clash_depth(scene: &Scene<'_>, id: ElementId, other: ElementId) -> Option<f64> {
    let (a, b, limits) = (scene.body(id), scene.body(other), scene.limits);
    let (box_a, box_b) = (a.oriented(), b.oriented());
    let common = box_a.own.intersection(&box_a.view_of(&box_b));
    let is_deep = |depth: f64| depth > limits.overlap_depth + NOISE;
    if !is_deep(least(common.size())) || are_twins(scene, id, other) {
        return None;
    }
    let in_line = course(scene, id)
        .zip(course(scene, other))
        .is_some_and(|(p, q)| dot(p, q).abs() >= limits.wall_angle.cos());
    if a.mesh().is_none() || b.mesh().is_none() {
        let union = box_a.own.volume() + box_b.own.volume() - common.volume();
        return (in_line || common.volume() >= NEAR_COPY * union).then(|| least(common.size()));
    }
    let shared = shared_space(a, b);
    let is_joint = || !in_line && shared.volume < limits.joint_share * volume(a).min(volume(b));
    (is_deep(shared.depth) && shared.volume > limits.overlap_volume && !is_joint())
        .then_some(shared.depth)
}

/// The direction in which an element runs, or for a level slab faces. Two with the same course
/// cannot be forming a joint.
fn course(scene: &Scene<'_>, id: ElementId) -> Option<Point> {
    /// A shorter wall is a pier, and runs no particular way.
    const WALL_PROPORTION: f64 = 1.5;
    let body = scene.body(id);
    let shape = body.oriented();
    let [length, thickness, height] = shape.size();
    match scene.role(id) {
        Role::Wall if thickness <= THICKEST && length >= WALL_PROPORTION * thickness => {
            Some(shape.turn.apply([1.0, 0.0, 0.0]))
        }
        Role::Beam | Role::Column | Role::Segment
            if shape.sorted_size()[1] <= THICKEST || body.mesh().is_some() =>
        {
            Tube::of(body).map(|tube| tube.direction())
        }
        Role::Slab | Role::Roof if body.mesh().is_some() && height <= THICKEST.min(thickness) => {
            Some([0.0, 0.0, 1.0])
        }
        _ => None,
    }
}

//! P20: wall orientation.

use std::f64::consts::FRAC_PI_2;

use crate::geometry::off_axis;
use crate::proofs::prelude::*;
use crate::scene::THICKEST;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P20_WALL_ORIENTATION",
    tier: Tier::Relation,
    severity: Severity::Warning,
    subjects: "walls",
    what: "Every straight wall is within 5 degrees of the building's own axes, or of a direction \
        that at least three walls share up to right angles, as those of a turned wing do.",
    why: "One wall askew among square ones was usually turned by accident.",
    prove,
};

/// A wall has a direction if it is this many times longer than thick.
const SLENDER: f64 = 3.0;
/// This many walls at one angle are a design.
const WING: usize = 3;
/// Walls drawn on the same axes agree to within this many radians.
const SAME_AXES: f64 = 0.01;

fn prove(scene: &Scene<'_>) -> Tally {
    let walls = scene.members(&[Role::Wall]);
    let allowed = scene.limits.wall_angle;
    let angles = walls.iter().filter_map(|&id| direction(scene, id).ok());
    let mut turned: Vec<f64> = angles.filter(|angle| angle.abs() > allowed).collect();
    turned.sort_unstable_by(f64::total_cmp);
    let count_near = |angle: f64| {
        let below = |limit: f64| turned.partition_point(|&other| other < limit);
        below(angle + SAME_AXES) - below(angle - SAME_AXES)
    };
    scene.judge(&walls, |&id| {
        let angle = direction(scene, id)?;
        let company = || count_near(angle) + count_near(angle - FRAC_PI_2.copysign(angle));
        if angle.abs() <= allowed || company() >= WING {
            return Ok(());
        }
        let message =
            format!("the wall is {:.1} degrees off the building's axes", angle.abs().to_degrees());
        Violation::new(&[id], message).measuring(angle.abs(), allowed, Unit::Degrees).fail()
    })
}

fn direction(scene: &Scene<'_>, id: ElementId) -> Result<f64, Unproven> {
    let body = scene.usable(id)?;
    let shape = body.oriented();
    let [length, thickness, _] = shape.size();
    // A thin box proves the wall in it square to the axes; a thick one gives no angle.
    if thickness <= THICKEST && length >= SLENDER * thickness {
        Ok(off_axis(shape.turn.angle()))
    } else if scene.is_loose_box(id) {
        Err(Skipped("only a box is known, and it gives no direction"))
    } else {
        Err(Skipped("curved, or too short to have a direction"))
    }
}

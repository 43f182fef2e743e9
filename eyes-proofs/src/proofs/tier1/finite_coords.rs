//! P02: finite coords.

use crate::geometry::{distance, greatest};
use crate::proofs::prelude::*;
use crate::scene::FARTHEST;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P02_FINITE_COORDS",
    tier: Tier::Element,
    severity: Severity::Error,
    subjects: "elements",
    what: "Every coordinate is a finite number, and no element reaches far from the centre of the \
        model: 250 m, or 20 times as far as the median element if that is more. The centre is \
        a median, so a georeferenced model passes. Terrain need only come that near.",
    why: "A stray or runaway element is a placement or unit mistake. It also spoils the zoom and \
        the precision of every viewer.",
    prove,
};

fn prove(scene: &Scene<'_>) -> Tally {
    let (centre, radius) = scene.site();
    scene.judge(&scene.members(&Role::ALL), |&id| {
        let element = &scene.model[id];
        let bounds = element.bounds().ok_or(NO_GEOMETRY)?;
        let vertices = element.mesh().map_or(&[][..], |mesh| mesh.vertices());
        let points = [&bounds.min, &bounds.max].into_iter().chain(vertices);
        if let Some(value) = points.flatten().find(|v| v.is_nan() || v.abs() >= FARTHEST) {
            return Violation::new(&[id], format!("the element has a coordinate of {value:e} m"))
                .fail();
        }
        let shape = scene.usable(id)?.oriented();
        let reach = match scene.role(id) {
            Role::Site | Role::Zone => shape.distance(centre),
            _ => greatest(shape.corners().map(|corner| distance(corner, centre))),
        };
        if reach <= radius {
            return Ok(());
        }
        let [.., longest] = shape.sorted_size();
        let message = match longest > radius {
            true => format!(
                "the element is {longest:.0} m long, far beyond the building; check its units"
            ),
            false => format!("the element is {reach:.0} m from the centre of the building"),
        };
        Violation::new(&[id], message).lengths(reach, radius).fail()
    })
}

//! P19: lod geometry.

use crate::geometry::volume;
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P19_LOD_GEOMETRY",
    tier: Tier::Aggregate,
    severity: Severity::Warning,
    subjects: "stairs, sanitary terminals, pumps, valves or furniture",
    what: "A stair, a sanitary terminal, a pump, a valve or a piece of furniture has a shape of \
        its own, not a plain box.",
    why: "Exporters and converters put a box where they could not translate a shape, and \
        clearances measured from it are wrong.",
    prove,
};

const SHAPED: &[&str] = &[
    "IfcStair",
    "IfcStairFlight",
    "IfcSanitaryTerminal",
    "IfcPump",
    "IfcValve",
    "IfcFurnishingElement",
];
const TRIANGLES_OF_A_BOX: usize = 12;
/// A mesh that takes up this share of its box is the box.
const FILLS: f64 = 0.99;
/// A thinner box, in metres, is a shelf, a worktop or a mirror, and rightly plain.
const BOARD: f64 = 0.1;

fn prove(scene: &Scene<'_>) -> Tally {
    let mut subjects =
        scene.members(&[Role::Stair, Role::Furniture, Role::Fixture, Role::Equipment]);
    subjects.retain(|&id| SHAPED.iter().any(|class| scene.model[id].specific_class().is_a(class)));
    scene.judge_bodies(&subjects, |id, body| {
        let (mesh, shape) = (body.mesh().ok_or(Skipped("no mesh"))?, body.oriented());
        let is_box = mesh.triangles().len() <= TRIANGLES_OF_A_BOX
            && volume(body) >= FILLS * shape.own.volume();
        if !is_box || shape.sorted_size()[0] < BOARD {
            return Ok(());
        }
        Violation::new(&[id], "the element is a plain box: a placeholder for its real shape").fail()
    })
}

//! P10: shape identity.

use crate::geometry::volume;
use crate::proofs::prelude::*;
use crate::scene::THICKEST;
use crate::{Archetype, Fingerprint};

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P10_SHAPE_IDENTITY",
    tier: Tier::Aggregate,
    severity: Severity::Warning,
    subjects: "walls, slabs, doors, windows, columns or beams",
    what: "The proportions of an element suit its class: walls and doors stand, slabs lie, \
        columns are taller than wide, and none of them, nor a beam, is a block over 1 m thick \
        each way. Curved and sloping elements, which do not fill their boxes, pass.",
    why: "A floor exported as a wall, or a placeholder block as a door, misleads every schedule \
        and analysis.",
    prove,
};

/// An element that takes up this share of its box has the shape of the box.
const FILLS: f64 = 0.7;

fn prove(scene: &Scene<'_>) -> Tally {
    let roles = [Role::Wall, Role::Slab, Role::Door, Role::Window, Role::Column, Role::Beam];
    scene.judge_bodies(&scene.members(&roles), |id, body| {
        scene.expect_tight_boxes()?;
        let (shape, role) = (body.oriented(), scene.role(id));
        let Some(misfit) = misfit(role, scene.model[id].predefined_type(), shape.own) else {
            return Ok(());
        };
        if body.mesh().is_none() && misfit == BLOCK {
            return Err(Skipped("only a box is known, and it may be curved or sloping"));
        }
        if volume(body) < FILLS * shape.own.volume() {
            return Ok(());
        }
        let [length, thickness, height] = shape.size().map(|extent| (extent * 1000.0).round());
        let class = scene.model[id].class();
        let message = format!(
            "this {class} is {misfit}: {length} by {thickness} mm in plan, {height} mm high"
        );
        Violation::new(&[id], message).fail()
    })
}

const BLOCK: &str = "a solid block";

/// What a box looks like, if not like its role.
fn misfit(role: Role, kind: Option<&str>, own: Bounds) -> Option<&'static str> {
    let [length, thickness, height] = own.size();
    let shape = Fingerprint::of(own);
    let is_planar = shape.archetype() == Archetype::Planar;
    let is_block = shape.archetype() == Archetype::Compact && shape.extents()[0] > THICKEST;
    let lies_flat = is_planar && height < thickness && thickness > THICKEST / 2.0;
    let is_upright = is_planar && height > thickness && height.min(length) > THICKEST;
    match role {
        Role::Slab if kind == Some("BASESLAB") => None,
        Role::Door if kind == Some("TRAPDOOR") => None,
        _ if is_block => Some(BLOCK),
        Role::Wall | Role::Door | Role::Column if lies_flat => Some("lying flat like a slab"),
        Role::Beam if lies_flat && thickness > 2.0 * THICKEST => Some("as broad as a slab"),
        Role::Slab if is_upright => Some("upright like a wall"),
        Role::Column if length > THICKEST && length > 2.0 * height => Some("lying like a beam"),
        _ => None,
    }
}

//! Tier 4: the model against a reference, a vocabulary or a design surface.

pub(super) mod dimension_range;
pub(super) mod guid_chain;
pub(super) mod pattern_match;
pub(super) mod relative_offset;
pub(super) mod surface_conformance;
pub(super) mod tack_fidelity;

use super::prelude::*;
use crate::Model;
use crate::compare::Counterparts;

const NEEDS_REFERENCE: &str = "needs a reference model";
const NEEDS_VOCABULARY: &str = "needs a vocabulary";

/// Everything but openings, which exporters make afresh each time.
fn traceable(model: &Model) -> Vec<ElementId> {
    model
        .iter()
        .filter(|(_, element)| element.class().role() != Role::Opening)
        .map(|(id, _)| id)
        .collect()
}

/// An element's world box, and that of its counterpart in the reference.
fn boxes(
    scene: &Scene<'_>,
    reference: &Model,
    counterparts: &Counterparts,
    id: ElementId,
) -> Result<(Bounds, Bounds), Unproven> {
    let original = counterparts.old_of(id).ok_or(Skipped("not in the reference"))?;
    scene.usable(id)?;
    let before = reference[original].bounds().filter(Bounds::is_finite);
    scene.model[id].bounds().zip(before).ok_or(Skipped("no geometry in the reference"))
}

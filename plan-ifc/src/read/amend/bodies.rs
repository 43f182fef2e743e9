//! Which of a product's representations are its body.
//!
//! ifc-lite meshes every representation of a solid type, whatever it stands for, though none of an
//! opening that is called `Reference`, and none in an `IfcProductRepresentation`.

use ifc_lite_core::{AttributeValue, DecodedEntity, IfcType};
use rustc_hash::FxHashSet;

use super::edits::{Edits, references};
use crate::read::records::Group;

/// The types of representation that ifc-lite meshes.
const MESHED: [&str; 12] = [
    "Body",
    "SweptSolid",
    "Brep",
    "CSG",
    "Clipping",
    "Tessellation",
    "MappedRepresentation",
    "SolidModel",
    "SurfaceModel",
    "Surface3D",
    "AdvancedSweptSolid",
    "AdvancedBrep",
];

/// How well a representation stands for the body, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Body,
    Fallback,
    Reference,
    /// A symbol, a box or an analytical surface, which serves if there is nothing else.
    Sketch,
    /// Room to be kept free, or light.
    Air,
}

pub(super) fn choose(edits: &mut Edits, products: &[DecodedEntity]) {
    let mut already_cut = FxHashSet::default();
    let mut reference_bodies = Vec::new();
    for product in products {
        let Some(mut shape) = edits.follow(product, "Representation").pop() else { continue };
        let all = edits.follow(&shape, "Representations");
        let ranked: Vec<_> = all
            .into_iter()
            .filter(|it| is_meshed(edits, it))
            .map(|it| (standing(edits, &it), it))
            .collect();
        let best =
            ranked.iter().map(|it| it.0).min().unwrap_or(Standing::Body).min(Standing::Sketch);
        let kept: Vec<_> = ranked.iter().filter(|it| it.0 == best).map(|it| &it.1).collect();
        if best == Standing::Reference && product.ifc_type.is_subtype_of(IfcType::IfcOpeningElement)
        {
            already_cut.insert(product.id);
            reference_bodies.extend(kept.iter().copied().cloned());
        }
        if kept.len() < ranked.len() || shape.ifc_type == IfcType::IfcProductRepresentation {
            shape.ifc_type = IfcType::IfcProductDefinitionShape;
            edits.set(&mut shape, "Representations", references(kept));
            edits.replace(shape);
        }
    }
    for mut body in reference_bodies {
        edits.set(&mut body, "RepresentationIdentifier", AttributeValue::String("Body".into()));
        edits.replace(body);
    }
    spare_hosts(edits, &already_cut);
}

/// A `Reference` shape shows a hole that its host has already, and must not be cut from it.
fn spare_hosts(edits: &mut Edits, openings: &FxHashSet<u32>) {
    let records = edits.records;
    let voids = (!openings.is_empty()).then(|| records.all(Group::Voids).ok()).flatten();
    for void in voids.unwrap_or_default() {
        if records.references(&void, "RelatedOpeningElement").iter().any(|it| openings.contains(it))
        {
            edits.remove(void.id);
        }
    }
}

pub(super) fn is_meshed(edits: &Edits, representation: &DecodedEntity) -> bool {
    let text =
        |name| edits.records.text_of(representation, name).filter(|it| !it.trim().is_empty());
    text("RepresentationType")
        .or(text("RepresentationIdentifier"))
        .is_none_or(|it| MESHED.contains(&it))
}

fn standing(edits: &Edits, representation: &DecodedEntity) -> Standing {
    let records = edits.records;
    let identifier = records.text_of(representation, "RepresentationIdentifier");
    let context = edits.follow(representation, "ContextOfItems").pop();
    let identifier = identifier.or_else(|| records.text_of(context.as_ref()?, "ContextIdentifier"));
    let view = context.as_ref().and_then(|context| records.choice_of(context, "TargetView"));
    match identifier.unwrap_or_default().trim().to_ascii_lowercase().as_str() {
        "clearance" | "lighting" => Standing::Air,
        "annotation" | "axis" | "box" | "cog" | "footprint" | "plan" | "profile" | "surface" => {
            Standing::Sketch
        }
        "reference" => Standing::Reference,
        "body-fallback" => Standing::Fallback,
        _ if view.is_some_and(|view| !["MODEL_VIEW", "USERDEFINED"].contains(&view)) => {
            Standing::Sketch
        }
        _ => Standing::Body,
    }
}

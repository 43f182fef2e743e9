//! The part that each element plays, where its class alone does not tell.

use crate::geometry::{OrientedBox, plan, winding};
use crate::model::{Element, ElementId, Model, Relation, Role, has_word};

const TERRAIN: &str = "terrain topo topography toposolid toposurface gelände gelaende topographie \
    topografie topografia topografía terreno terrein terræn terräng terreng maasto";
/// A bare surface that is this wide each way, in metres, is the ground.
const LEAST_GROUND: f64 = 5.0;

/// The role of the class, unless the predefined type or the assembly says better.
pub(super) fn role_in(model: &Model, id: ElementId) -> Role {
    let element = &model[id];
    let own = element.specific_class().role();
    let whole = model.targets(id, Relation::PartOf).first().map(|&id| model[id].class().role());
    match (own, element.predefined_type(), whole) {
        (Role::Slab, Some("ROOF"), _) | (Role::Covering, Some("ROOFING"), _) => Role::Roof,
        (Role::Slab | Role::Panel | Role::Covering | Role::Other, _, Some(Role::Roof)) => {
            Role::Roof
        }
        (Role::Slab, Some("LANDING"), _) | (Role::Slab, _, Some(Role::Stair)) => Role::Stair,
        // A database keeps no types or assemblies, only the names that authoring tools give.
        (Role::Slab, None, None) if has_word(element.name(), "roof dach") => Role::Roof,
        (Role::Slab, None, None) if has_word(element.name(), "stair landing podest") => Role::Stair,
        (Role::Beam, _, Some(Role::Wall)) => Role::Panel,
        (Role::Beam | Role::Panel, _, Some(Role::Door | Role::Window)) => Role::Other,
        (Role::Other, _, Some(whole @ (Role::Wall | Role::Slab | Role::Stair))) => whole,
        (Role::Other, ..) if is_terrain(element) => Role::Site,
        (Role::Room, ..) if model.is_gross_area(id) => Role::Zone,
        _ => own,
    }
}

/// Revit and others export the ground as a proxy.
fn is_terrain(element: &Element) -> bool {
    let is_proxy = ["IfcBuildingElementProxy", "IfcProxy"].contains(&element.class().name());
    is_proxy && (has_word(element.name(), TERRAIN) || is_broad_sheet(element))
}

/// Seen from above, a solid shows as much of its underside as of its top. A sheet has only one.
fn is_broad_sheet(element: &Element) -> bool {
    const STRAY_FACES: f64 = 0.01;
    let is_broad = |[x, y, _]: [f64; 3]| x.min(y) >= LEAST_GROUND;
    let bounds = element.bounds().filter(|it| it.is_finite() && is_broad(it.size()));
    let Some(mesh) = bounds.and(element.mesh()) else { return false };
    let (mut up, mut down) = (0.0_f64, 0.0_f64);
    for [a, b, c] in mesh.faces().map(|face| face.map(plan)) {
        let area = winding(a, b, c);
        *(if area > 0.0 { &mut up } else { &mut down }) += area.abs();
    }
    let shape = OrientedBox::around(mesh.vertices());
    let is_level = shape.size()[2] <= crate::geometry::NOISE;
    is_broad(shape.size()) && (is_level || up.min(down) < STRAY_FACES * up.max(down))
}

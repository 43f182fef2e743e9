//! The outline of a space whose body is a curved profile, extruded.
//!
//! The mesher gives a circle 36 chords whatever its size, and thins out a profile of many corners
//! by up to 10 mm. Neither is close enough to measure a room by.

use ifc_lite_core::{DecodedEntity, IfcType};
use planisyn::geometry::{Frame, Xy};

use super::Placement;
use super::curves::{Tracer, arc, plan};

/// A ring with no more corners than this has no curve in it, and is meshed as it is.
const FEW_CORNERS: usize = 12;

/// Closed rings in world metres, if any is curved. They are the space's only if it stands upright.
pub(super) fn read(
    tracer: &mut Tracer,
    space: &DecodedEntity,
    placement: &Placement,
) -> Option<Vec<Vec<[f64; 2]>>> {
    let shape = tracer.follow(space, "Representation").pop()?;
    let records = tracer.records;
    let is_body = |representation: &DecodedEntity| {
        let identifier = records.text_of(representation, "RepresentationIdentifier");
        identifier.is_some_and(|name| name.eq_ignore_ascii_case("Body"))
    };
    let body = tracer.follow(&shape, "Representations").into_iter().find(is_body)?;
    let [solid] = &tracer.follow(&body, "Items")[..] else { return None };
    let profile = tracer.follow(solid, "SweptArea").pop()?;
    let rings =
        rings(tracer, &profile).filter(|it| it.iter().any(|ring| ring.len() > FEW_CORNERS))?;
    let (frame, up) = position(tracer, solid);
    let to_world = |&point: &Xy| {
        let Xy { x, y } = frame.to_world(Xy::new(point.x, point.y * up));
        plan(placement.to_world([x, y, 0.0])).into()
    };
    Some(rings.iter().map(|ring| ring.iter().map(to_world).collect()).collect())
}

fn rings(tracer: &mut Tracer, profile: &DecodedEntity) -> Option<Vec<Vec<Xy>>> {
    if profile.ifc_type == IfcType::IfcCircleProfileDef {
        let radius = tracer.records.attribute(profile, "Radius")?.as_float()?;
        let (centre, radius) =
            (position(tracer, profile).0.origin(), radius * tracer.metres_per_unit);
        let half = |way: Xy| arc([way, way.left(), -way].map(|it| centre + it * radius));
        return Some(vec![[half(Xy::X), half(-Xy::X)].concat()]);
    }
    let curves = [tracer.follow(profile, "OuterCurve"), tracer.follow(profile, "InnerCurves")];
    let ring = |curve| Some(tracer.trace(curve)?.into_iter().map(plan).collect());
    curves.iter().flatten().map(ring).collect()
}

/// The `Position` of a solid or a profile in plan, and -1 if it is upside down or else 1.
fn position(tracer: &mut Tracer, entity: &DecodedEntity) -> (Frame, f64) {
    let (axes, unit) = (tracer.follow(entity, "Position").pop(), tracer.metres_per_unit);
    let mut triple = |name: &str| {
        let part = tracer.follow(axes.as_ref()?, name).pop()?;
        let values = part.get_list(0)?;
        Some([0, 1, 2].map(|at| values.get(at).and_then(|it| it.as_float()).unwrap_or(0.0)))
    };
    let origin = triple("Location").map_or(Xy::ZERO, plan) * unit;
    let frame = Frame::new(origin, triple("RefDirection").map_or(Xy::X, plan));
    (frame, triple("Axis").map_or(1.0, |axis| axis[2].signum()))
}

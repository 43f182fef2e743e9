//! The outline of a space that has a footprint and no body.

use ifc_lite_core::DecodedEntity;

use super::Placement;
use super::curves::Tracer;

/// Curves whose ends are this close, in metres, continue each other.
const JOINED: f64 = 1e-3;

/// Closed rings in world metres, and the height of the floor.
pub(super) fn read(
    tracer: &mut Tracer,
    space: &DecodedEntity,
    placement: &Placement,
) -> Option<(Vec<Vec<[f64; 2]>>, f64)> {
    let records = tracer.records;
    let shape = tracer.follow(space, "Representation").pop()?;
    let is_footprint = |representation: &DecodedEntity| {
        let identifier = records.text_of(representation, "RepresentationIdentifier");
        identifier.is_some_and(|name| name.eq_ignore_ascii_case("FootPrint"))
    };
    let footprint = tracer.follow(&shape, "Representations").into_iter().find(is_footprint)?;

    let mut rings: Vec<Vec<[f64; 3]>> = Vec::new();
    for item in tracer.follow(&footprint, "Items") {
        let members = tracer.follow(&item, "Elements");
        for curve in if members.is_empty() { vec![item] } else { members } {
            let points = tracer.trace(&curve)?.into_iter();
            add_curve(&mut rings, points.map(|point| placement.to_world(point)).collect());
        }
    }
    rings.retain(|ring| ring.len() > 2);
    let floor = rings.first()?[0][2];
    Some((rings.iter().map(|ring| ring.iter().map(|&[x, y, _]| [x, y]).collect()).collect(), floor))
}

/// Some exporters draw a footprint side by side, so a curve may continue the last.
fn add_curve(rings: &mut Vec<Vec<[f64; 3]>>, curve: Vec<[f64; 3]>) {
    let meet = |a: Option<&[f64; 3]>, b: Option<&[f64; 3]>| {
        a.zip(b).is_some_and(|(a, b)| (a[0] - b[0]).hypot(a[1] - b[1]) < JOINED)
    };
    match rings.last_mut() {
        Some(ring) if meet(ring.last(), curve.first()) && !meet(ring.last(), ring.first()) => {
            ring.extend(&curve[1..]);
        }
        _ => rings.push(curve),
    }
}

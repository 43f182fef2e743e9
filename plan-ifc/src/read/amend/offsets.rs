//! The points, directions and placements of records, as numbers.

use ifc_lite_core::{AttributeValue, DecodedEntity, IfcType};

use super::edits::Edits;

pub(super) type Offset = [f64; 3];

/// The representation that an item maps, if it neither turns nor scales it.
pub(super) fn plain_source(edits: &Edits, item: &DecodedEntity) -> Option<DecodedEntity> {
    let map = edits.follow(item, "MappingSource").pop()?;
    let (origin, target) =
        (edits.follow(&map, "MappingOrigin").pop()?, edits.follow(item, "MappingTarget").pop()?);
    let is = |entity, name, wanted| triple(edits, entity, name).is_none_or(|it| it == wanted);
    let scale = |name| edits.records.attribute(&target, name).and_then(AttributeValue::as_float);
    let is_plain = is(&origin, "Location", [0.0; 3])
        && turned(edits, Some(&origin), [1.0, 2.0, 0.0]) == [1.0, 2.0, 0.0]
        && is(&target, "Axis1", [1.0, 0.0, 0.0])
        && is(&target, "Axis2", [0.0, 1.0, 0.0])
        && is(&target, "Axis3", [0.0, 0.0, 1.0])
        && ["Scale", "Scale2", "Scale3"]
            .into_iter()
            .all(|name| scale(name).is_none_or(|it| it == 1.0));
    edits.follow(&map, "MappedRepresentation").pop().filter(|_| is_plain)
}

/// A vector in the plane of an `IfcAxis2Placement3D`, on the axes that hold that.
pub(super) fn turned(edits: &Edits, axes: Option<&DecodedEntity>, [u, v, _]: Offset) -> Offset {
    let unit = |it: Offset| it.map(|part| part / it[0].hypot(it[1]).hypot(it[2]));
    let given = |name| triple(edits, axes?, name).map(unit);
    let z = given("Axis").unwrap_or([0.0, 0.0, 1.0]);
    let usual = if z[0].abs() == 1.0 { [0.0, 1.0, 0.0] } else { [1.0, 0.0, 0.0] };
    let towards = given("RefDirection").unwrap_or(usual);
    let lean: f64 = (0..3).map(|axis| towards[axis] * z[axis]).sum();
    let x = unit(sum(towards, z.map(|part| -part * lean)));
    let y = [z[1] * x[2] - z[2] * x[1], z[2] * x[0] - z[0] * x[2], z[0] * x[1] - z[1] * x[0]];
    sum(x.map(|part| part * u), y.map(|part| part * v))
}

pub(super) fn sum(a: Offset, b: Offset) -> Offset {
    [0, 1, 2].map(|axis| a[axis] + b[axis])
}

/// A new placement at a point, with no turn.
pub(super) fn axes(edits: &mut Edits, at: Offset, dimensions: usize) -> Option<AttributeValue> {
    let point = at[..dimensions].iter().copied().map(AttributeValue::Float).collect();
    let mut values = vec![AttributeValue::Null; dimensions];
    values[0] = edits.add(IfcType::IfcCartesianPoint, vec![AttributeValue::List(point)])?;
    edits.add(
        if dimensions == 2 { IfcType::IfcAxis2Placement2D } else { IfcType::IfcAxis2Placement3D },
        values,
    )
}

/// Those of a point, or of the first in a list of points.
pub(super) fn coordinates(entity: &DecodedEntity) -> Option<Offset> {
    match &entity.ifc_type {
        IfcType::IfcCartesianPoint => numbers(entity.get(0)?),
        it if it.is_subtype_of(IfcType::IfcCartesianPointList) => {
            numbers(entity.get_list(0)?.first()?)
        }
        _ => None,
    }
}

fn triple(edits: &Edits, entity: &DecodedEntity, name: &str) -> Option<Offset> {
    numbers(edits.follow(entity, name).pop()?.get(0)?)
}

fn numbers(list: &AttributeValue) -> Option<Offset> {
    let list = list.as_list()?;
    let numbers =
        [0, 1, 2].map(|axis| list.get(axis).and_then(AttributeValue::as_float).unwrap_or(0.0));
    numbers.iter().all(|it| it.is_finite()).then_some(numbers)
}

/// Coordinates, or lists of them, less an offset.
pub(super) fn less(value: &AttributeValue, by: Offset) -> Option<AttributeValue> {
    let member = |(axis, member): (usize, &AttributeValue)| match member {
        AttributeValue::List(_) => less(member, by),
        _ => Some(member.as_float()? - by.get(axis)?)
            .filter(|it| it.is_finite())
            .map(AttributeValue::Float),
    };
    value.as_list()?.iter().enumerate().map(member).collect::<Option<_>>().map(AttributeValue::List)
}

//! The property sets that the caller asked for.

use ifc_lite_core::{AttributeValue, EntityDecoder, Logical};
use rustc_hash::FxHashMap;

use super::records::{Group, Records};
use super::relations::{Relations, pairs};
use super::{Property, PropertyValue, ReadError};

/// The properties of each record that has any: its own, then its type's.
pub(super) fn read(
    records: &Records<'_>,
    relations: &Relations,
    wanted: &[String],
    metres_per_unit: f64,
) -> Result<FxHashMap<u32, Vec<Property>>, ReadError> {
    let mut found: FxHashMap<u32, Vec<Property>> = FxHashMap::default();
    if wanted.is_empty() {
        return Ok(found);
    }
    let mut decoder = records.decoder();
    let mut sets =
        pairs(records, Group::DefinesProperties, "RelatedObjects", "RelatingPropertyDefinition")?;
    for (&object, &type_id) in &relations.types {
        if let Ok(type_object) = decoder.decode_by_id(type_id) {
            let of_type = records.references(&type_object, "HasPropertySets");
            sets.extend(of_type.into_iter().map(|set| (object, set)));
        }
    }
    for (object, set) in sets {
        if let Some(properties) = read_set(records, &mut decoder, set, wanted, metres_per_unit) {
            found.entry(object).or_default().extend(properties);
        }
    }
    Ok(found)
}

fn read_set(
    records: &Records<'_>,
    decoder: &mut EntityDecoder<'_>,
    id: u32,
    wanted: &[String],
    metres_per_unit: f64,
) -> Option<Vec<Property>> {
    let set = decoder.decode_by_id(id).ok()?;
    let set_name = records.text_of(&set, "Name").filter(|name| wanted.iter().any(|w| w == name))?;
    let members = records.follow(&set, "HasProperties", decoder);
    let properties = members.iter().filter_map(|member| {
        Some(Property {
            set: set_name.to_owned(),
            name: records.text_of(member, "Name")?.to_owned(),
            value: convert(records.attribute(member, "NominalValue")?, metres_per_unit)?,
        })
    });
    Some(properties.collect())
}

fn convert(value: &AttributeValue, metres_per_unit: f64) -> Option<PropertyValue> {
    let is_length = value.as_typed().is_some_and(|(name, _)| name.ends_with("LENGTHMEASURE"));
    Some(match (value.as_logical(), value.as_float()) {
        (Some(Logical::True), _) => PropertyValue::Boolean(true),
        (Some(Logical::False), _) => PropertyValue::Boolean(false),
        (_, Some(number)) if is_length => PropertyValue::Length(number * metres_per_unit),
        (_, Some(number)) => PropertyValue::Number(number),
        _ => PropertyValue::Text(value.as_string()?.to_owned()),
    })
}

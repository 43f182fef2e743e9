//! The property sets that the caller asked for.

use ifc_lite_core::{
    AttributeValue, DecodedEntity, EntityDecoder, IfcType, Logical, resolve_unit_by_ref,
};
use rustc_hash::{FxHashMap, FxHashSet};

use super::records::{Group, Records};
use super::relations::{Relations, pairs};
use super::{Property, PropertyValue, ReadError, ReadOptions};

/// The names that IFC4X3 gives the sets that earlier schemas have as classes of their own.
pub(crate) const DOOR_PANEL: &str = "Pset_DoorPanelProperties";
pub(crate) const DOOR_LINING: &str = "Pset_DoorLiningProperties";

/// Where a quantity keeps its value, in every schema.
const QUANTITY_VALUE: usize = 3;

/// Whether all the properties of a product are wanted.
pub(super) fn are_all_wanted(product: &DecodedEntity, options: &ReadOptions<'_>) -> bool {
    let is_a = |name: &String| product.ifc_type.is_subtype_of(IfcType::from_str(name));
    options.property_classes.iter().any(is_a)
}

/// The properties of each record that has any: its own, then its type's.
pub(super) fn read<'e>(
    records: &Records<'_>,
    products: impl Iterator<Item = &'e DecodedEntity>,
    relations: &Relations,
    options: &ReadOptions<'_>,
    metres_per_unit: f64,
) -> Result<FxHashMap<u32, Vec<Property>>, ReadError> {
    let mut found: FxHashMap<u32, Vec<Property>> = FxHashMap::default();
    if options.property_sets.is_empty() && options.property_classes.is_empty() {
        return Ok(found);
    }
    let wanted_whole: FxHashSet<u32> =
        products.filter(|it| are_all_wanted(it, options)).map(|entity| entity.id).collect();

    let mut reader = SetReader { records, decoder: records.decoder(), metres_per_unit };
    let own =
        pairs(records, Group::DefinesProperties, "RelatedObjects", "RelatingPropertyDefinition")?;
    for (sets, is_of_type) in [(own, false), (reader.sets_of_types(relations), true)] {
        for (object, record) in sets {
            let is_whole = wanted_whole.contains(&object);
            if !is_whole && options.property_sets.is_empty() {
                continue;
            }
            let Ok(set) = reader.decoder.decode_by_id(record) else { continue };
            let set_name = match set.ifc_type {
                IfcType::IfcDoorPanelProperties => DOOR_PANEL,
                IfcType::IfcDoorLiningProperties => DOOR_LINING,
                _ => records.text_of(&set, "Name").unwrap_or_default(),
            };
            if is_whole || options.property_sets.iter().any(|wanted| wanted == set_name) {
                let property = |(name, value)| Property {
                    set: set_name.to_owned(),
                    name,
                    value,
                    record,
                    is_of_type,
                };
                found
                    .entry(object)
                    .or_default()
                    .extend(reader.members(&set).into_iter().map(property));
            }
        }
    }
    Ok(found)
}

struct SetReader<'a, 'b> {
    records: &'a Records<'b>,
    decoder: EntityDecoder<'b>,
    metres_per_unit: f64,
}

impl SetReader<'_, '_> {
    /// Pairs of an object and a set of its type.
    fn sets_of_types(&mut self, relations: &Relations) -> Vec<(u32, u32)> {
        let mut sets = Vec::new();
        for (&object, &type_id) in &relations.types {
            if let Ok(type_object) = self.decoder.decode_by_id(type_id) {
                let of_type = self.records.references(&type_object, "HasPropertySets");
                sets.extend(of_type.into_iter().map(|set| (object, set)));
            }
        }
        sets
    }

    /// The names and values in a set, and in the complex properties and quantities within it.
    fn members(&mut self, set: &DecodedEntity) -> Vec<(String, PropertyValue)> {
        let records = self.records;
        let within = |entity: &DecodedEntity| {
            ["HasProperties", "Quantities", "HasQuantities"]
                .map(|list| records.references(entity, list))
                .concat()
        };
        let (mut members, mut seen) = (self.door_parameters(set), FxHashSet::default());
        let mut pending = std::collections::VecDeque::from(within(set));
        while let Some(id) = pending.pop_front() {
            let Some(member) =
                seen.insert(id).then(|| self.decoder.decode_by_id(id).ok()).flatten()
            else {
                continue;
            };
            pending.extend(within(&member));
            members.extend(
                records.text_of(&member, "Name").map(String::from).zip(self.value_of(&member)),
            );
        }
        members
    }

    /// The attributes of a door's panel or lining that bear on getting through it.
    fn door_parameters(&self, set: &DecodedEntity) -> Vec<(String, PropertyValue)> {
        let names: &[&str] = match set.ifc_type {
            IfcType::IfcDoorPanelProperties => {
                &["PanelDepth", "PanelOperation", "PanelWidth", "PanelPosition"]
            }
            IfcType::IfcDoorLiningProperties => &["LiningThickness", "ThresholdThickness"],
            _ => &[],
        };
        let parameter = |&name: &&str| {
            let value = self.records.attribute(set, name)?;
            let value = match value.as_float() {
                Some(share) if name == "PanelWidth" => PropertyValue::Number(share),
                Some(length) => PropertyValue::Length(length * self.metres_per_unit),
                None => PropertyValue::Text(value.as_enum()?.to_owned()),
            };
            Some((name.to_owned(), value))
        };
        names.iter().filter_map(parameter).collect()
    }

    /// A length is left out if its unit cannot be read. A range gives its least value.
    fn value_of(&mut self, member: &DecodedEntity) -> Option<PropertyValue> {
        let records = self.records;
        let unit = records.references(member, "Unit").pop();
        let metres_per_unit = match unit {
            Some(unit) => {
                resolve_unit_by_ref(&mut self.decoder, unit).map(|(_, unit, _)| unit.si_scale)
            }
            None => Some(self.metres_per_unit),
        };
        let sole = |name| match records.attribute(member, name)?.as_list()? {
            [value] => Some(value),
            _ => None,
        };
        match &member.ifc_type {
            IfcType::IfcQuantityLength => {
                Some(PropertyValue::Length(member.get_float(QUANTITY_VALUE)? * metres_per_unit?))
            }
            class if class.is_subtype_of(IfcType::IfcPhysicalSimpleQuantity) => {
                member.get_float(QUANTITY_VALUE).map(PropertyValue::Number)
            }
            _ => {
                let single =
                    ["NominalValue", "LowerBoundValue"].map(|it| records.attribute(member, it));
                let listed = ["EnumerationValues", "ListValues"].map(sole);
                let unit = unit.and_then(|id| self.decoder.decode_by_id(id).ok());
                let has_length_unit =
                    unit.is_some_and(|it| records.choice_of(&it, "UnitType") == Some("LENGTHUNIT"));
                convert(
                    single.into_iter().chain(listed).flatten().next()?,
                    metres_per_unit,
                    has_length_unit,
                )
            }
        }
    }
}

fn convert(
    value: &AttributeValue,
    metres_per_unit: Option<f64>,
    has_length_unit: bool,
) -> Option<PropertyValue> {
    let is_length = has_length_unit
        || value.as_typed().is_some_and(|(name, _)| name.ends_with("LENGTHMEASURE"));
    Some(match (value.as_logical(), value.as_float()) {
        (Some(Logical::True), _) => PropertyValue::Boolean(true),
        (Some(Logical::False), _) => PropertyValue::Boolean(false),
        (_, Some(number)) if is_length => PropertyValue::Length(number * metres_per_unit?),
        (_, Some(number)) => PropertyValue::Number(number),
        _ => PropertyValue::Text(value.as_string()?.to_owned()),
    })
}

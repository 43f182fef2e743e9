//! Where a shape is drawn.

use ifc_lite_core::{AttributeValue, DecodedEntity, IfcType};

use super::edits::Edits;
use super::offsets::{Offset, coordinates, plain_source, sum, turned};

/// No more records than this are looked at to find where an item is.
const MOST_LOOKS: usize = 64;

/// Finds some point of a shape, in plan, without reading all of it.
pub(super) struct Probe<'e, 'a, 'b> {
    edits: &'e Edits<'a, 'b>,
    looks: usize,
    /// The greatest coordinate that was met on the way.
    pub(super) farthest: f64,
}

impl<'e, 'a, 'b> Probe<'e, 'a, 'b> {
    pub(super) fn new(edits: &'e Edits<'a, 'b>) -> Self {
        Self { edits, looks: 0, farthest: 0.0 }
    }

    pub(super) fn locate(&mut self, entity: &DecodedEntity) -> Option<Offset> {
        self.looks += 1;
        if self.looks > MOST_LOOKS {
            return None;
        }
        if let Some([x, y, _]) = coordinates(entity) {
            self.farthest = self.farthest.max(x.abs()).max(y.abs());
            return Some([x, y, 0.0]);
        }
        if entity.ifc_type == IfcType::IfcMappedItem {
            let target = self.attribute(entity, "MappingTarget")?;
            let source = plain_source(self.edits, entity);
            let within = source.and_then(|source| self.attribute(&source, "Items"));
            return Some(sum(target, within.unwrap_or_default()));
        }
        if entity.ifc_type.is_subtype_of(IfcType::IfcExtrudedAreaSolid) {
            let position = self.edits.follow(entity, "Position").pop();
            let origin = self.attribute(entity, "Position").unwrap_or_default();
            let within = self.attribute(entity, "SweptArea").unwrap_or_default();
            let [x, y, _] = sum(origin, turned(self.edits, position.as_ref(), within));
            return Some([x, y, 0.0]);
        }
        if self.edits.records.position(entity, "Position").is_some() {
            return self.attribute(entity, "Position");
        }
        entity.attributes.iter().find_map(|value| self.value(value))
    }

    pub(super) fn attribute(&mut self, entity: &DecodedEntity, name: &str) -> Option<Offset> {
        self.value(self.edits.records.attribute(entity, name)?)
    }

    fn value(&mut self, value: &AttributeValue) -> Option<Offset> {
        let first = value.as_list().map_or(Some(value), <[_]>::first)?;
        self.locate(&self.edits.get(first.as_entity_ref()?)?)
    }
}

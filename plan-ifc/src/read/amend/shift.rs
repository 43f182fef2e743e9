//! Copies of shapes with an offset taken from all their points.

use ifc_lite_core::{AttributeValue, DecodedEntity, IfcType};
use rustc_hash::FxHashMap;

use super::edits::Edits;
use super::offsets::{Offset, axes, less, plain_source, sum, turned};
use super::probe::Probe;

/// Records within records are followed this deep, which also ends a ring of them.
const DEEPEST: usize = 200;

/// Shapes whose points, however deep within them, are all on the axes of the shape itself.
const PLAIN: [IfcType; 22] = {
    use IfcType::*;
    [
        IfcArbitraryClosedProfileDef,
        IfcBooleanResult,
        IfcBoundingBox,
        IfcBSplineCurve,
        IfcBSplineSurface,
        IfcCartesianTransformationOperator,
        IfcCompositeCurve,
        IfcCompositeCurveSegment,
        IfcCompositeProfileDef,
        IfcCsgSolid,
        IfcFaceBasedSurfaceModel,
        IfcHalfSpaceSolid,
        IfcIndexedPolyCurve,
        IfcLine,
        IfcManifoldSolidBrep,
        IfcPlacement,
        IfcPolyline,
        IfcShellBasedSurfaceModel,
        IfcSweptDiskSolid,
        IfcTessellatedItem,
        IfcTopologicalRepresentationItem,
        IfcTrimmedCurve,
    ]
};

pub(super) struct Shifter<'e, 'a, 'b> {
    pub(super) edits: &'e mut Edits<'a, 'b>,
    /// `None` for a record that cannot be moved.
    copies: FxHashMap<(u32, [u64; 3]), Option<AttributeValue>>,
    depth: usize,
}

impl<'e, 'a, 'b> Shifter<'e, 'a, 'b> {
    pub(super) fn new(edits: &'e mut Edits<'a, 'b>) -> Self {
        Self { edits, copies: FxHashMap::default(), depth: 0 }
    }

    /// Has an attribute refer to copies that are moved back by an offset.
    pub(super) fn shift_attribute(
        &mut self,
        entity: &mut DecodedEntity,
        name: &str,
        by: Offset,
    ) -> Option<()> {
        if let Some(value) = self.edits.records.attribute(entity, name) {
            let shifted = self.value(value, by)?;
            self.edits.set(entity, name, shifted);
        }
        Some(())
    }

    fn value(&mut self, value: &AttributeValue, by: Offset) -> Option<AttributeValue> {
        match value {
            AttributeValue::List(members) => members
                .iter()
                .map(|it| self.value(it, by))
                .collect::<Option<_>>()
                .map(AttributeValue::List),
            &AttributeValue::EntityRef(id) if by != [0.0; 3] => self.reference(id, by),
            _ => Some(value.clone()),
        }
    }

    fn reference(&mut self, id: u32, by: Offset) -> Option<AttributeValue> {
        let key = (id, by.map(f64::to_bits));
        if let Some(known) = self.copies.get(&key) {
            return known.clone();
        }
        let entity = self.edits.get(id).filter(|_| self.depth < DEEPEST)?;
        self.depth += 1;
        let copy = self.copy(entity, by);
        self.depth -= 1;
        self.copies.insert(key, copy.clone());
        copy
    }

    fn copy(&mut self, mut entity: DecodedEntity, by: Offset) -> Option<AttributeValue> {
        let class = entity.ifc_type.clone();
        let is = |parent: IfcType| class.is_subtype_of(parent);
        let mut values = entity.attributes.to_vec();
        if is(IfcType::IfcDirection)
            || is(IfcType::IfcVector)
            || is(IfcType::IfcIndexedPolygonalFace)
        {
            return Some(AttributeValue::EntityRef(entity.id));
        } else if is(IfcType::IfcCartesianPoint) || is(IfcType::IfcCartesianPointList) {
            values[0] = less(values.first()?, by)?;
        } else if is(IfcType::IfcMappedItem) {
            self.shift_mapped(&mut entity, by)?;
            values = entity.attributes.to_vec();
        } else if self.edits.records.position(&entity, "Position").is_some() {
            self.shift_positioned(&mut entity, by)?;
            values = entity.attributes.to_vec();
        } else if PLAIN.into_iter().any(is) {
            values = values.iter().map(|value| self.value(value, by)).collect::<Option<_>>()?;
        } else {
            return None;
        }
        self.edits.add(class, values)
    }

    /// What has a `Position` moves with it. A profile that is far from that is brought to it.
    fn shift_positioned(&mut self, entity: &mut DecodedEntity, by: Offset) -> Option<()> {
        let profiles: &[&str] = match &entity.ifc_type {
            IfcType::IfcPolygonalBoundedHalfSpace => &["PolygonalBoundary"],
            it if it.is_subtype_of(IfcType::IfcExtrudedAreaSolid) => &["SweptArea", "EndSweptArea"],
            _ => &[],
        };
        let within =
            profiles.first().and_then(|name| Probe::new(self.edits).attribute(entity, name));
        let within = within.unwrap_or_default();
        profiles.iter().try_for_each(|name| self.shift_attribute(entity, name, within))?;
        self.shift_attribute(entity, "BaseSurface", by)?;

        let position = self.edits.follow(entity, "Position").pop();
        let by = sum(by, turned(self.edits, position.as_ref(), within).map(|it| -it));
        if position.is_some() {
            return self.shift_attribute(entity, "Position", by);
        }
        let dimensions = if entity.ifc_type.is_subtype_of(IfcType::IfcProfileDef) { 2 } else { 3 };
        let position = axes(self.edits, by.map(|it| -it), dimensions)?;
        self.edits.set(entity, "Position", position);
        Some(())
    }

    /// An item moves with its target, unless it is what the item maps that is far away.
    fn shift_mapped(&mut self, item: &mut DecodedEntity, by: Offset) -> Option<()> {
        let source = plain_source(self.edits, item);
        let within = source.as_ref().and_then(|it| Probe::new(self.edits).attribute(it, "Items"));
        let is_nearer = |within: &Offset| 2.0 * within[0].hypot(within[1]) > by[0].hypot(by[1]);
        let Some((mut source, within)) = source.zip(within.filter(is_nearer)) else {
            return self.shift_attribute(item, "MappingTarget", by);
        };
        self.shift_attribute(&mut source, "Items", within)?;
        let mut map = self.edits.follow(item, "MappingSource").pop()?;
        let source = self.edits.add(source.ifc_type.clone(), source.attributes.to_vec())?;
        self.edits.set(&mut map, "MappedRepresentation", source);
        let map = self.edits.add(map.ifc_type.clone(), map.attributes.to_vec())?;
        self.edits.set(item, "MappingSource", map);
        self.shift_attribute(item, "MappingTarget", sum(by, within.map(|it| -it)))
    }
}

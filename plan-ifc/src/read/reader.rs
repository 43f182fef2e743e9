//! Single records as storeys, ports and elements.

use eyes_proofs::{Element, Flow, Model, Port, Storey, StoreyId};
use ifc_lite_core::{AttributeValue, DecodedEntity, EntityDecoder, resolve_length_unit};
use ifc_lite_geometry::GeometryRouter;
use rustc_hash::FxHashMap;

use super::records::{Group, Records};
use super::relations::Relations;
use super::{Placement, Product, ReadError};

/// Storeys placed this close, in metres, are at one height.
const SAME_HEIGHT: f64 = 1e-3;

/// Decodes single records, with lengths in metres.
pub(super) struct Reader<'a> {
    records: &'a Records<'a>,
    decoder: EntityDecoder<'a>,
    router: GeometryRouter,
    /// Whether each placement met so far is whole.
    whole_placements: FxHashMap<u32, bool>,
    pub(super) metres_per_unit: f64,
}

impl<'a> Reader<'a> {
    pub(super) fn new(records: &'a Records<'a>) -> Result<Self, ReadError> {
        let mut decoder = records.decoder();
        let mut metres_per_unit = 1.0;
        if let Some(project) = records.all(Group::Project)?.first() {
            let unreadable = || records.fault(project.id, "the length unit cannot be read".into());
            metres_per_unit = length_unit(records, project, &mut decoder).ok_or_else(unreadable)?;
        }
        let router = GeometryRouter::with_scale(metres_per_unit);
        Ok(Self {
            records,
            decoder,
            router,
            whole_placements: FxHashMap::default(),
            metres_per_unit,
        })
    }

    fn placement(&mut self, product: &DecodedEntity) -> Option<Placement> {
        let id = self.records.attribute(product, "ObjectPlacement")?.as_entity_ref()?;
        if !self.is_whole(id) {
            return None;
        }
        let matrix = self.router.resolve_scaled_placement(product, &mut self.decoder).ok()?;
        Some(Placement { matrix })
    }

    /// Whether a placement and those above it have all their records, and end. ifc-lite takes a
    /// missing one for the origin, which would move the product without a word.
    fn is_whole(&mut self, placement: u32) -> bool {
        let (mut next, mut chain) = (Some(placement), Vec::new());
        let is_whole = loop {
            let Some(id) = next else { break true };
            if let Some(&known) = self.whole_placements.get(&id) {
                break known;
            }
            // Broken until shown whole, so that a loop ends here the second time round.
            self.whole_placements.insert(id, false);
            chain.push(id);
            let Some(parent) = self.parent_if_whole(id) else { break false };
            next = parent;
        };
        self.whole_placements.extend(chain.into_iter().map(|id| (id, is_whole)));
        is_whole
    }

    /// `None` if a record of this placement is missing; else the placement above it, if any.
    fn parent_if_whole(&mut self, id: u32) -> Option<Option<u32>> {
        let placement = self.decoder.decode_by_id(id).ok()?;
        for axes in self.records.references(&placement, "RelativePlacement") {
            let axes = self.decoder.decode_by_id(axes).ok()?;
            for part in axes.attributes.iter().filter_map(AttributeValue::as_entity_ref) {
                self.decoder.decode_by_id(part).ok()?;
            }
        }
        Some(self.records.references(&placement, "PlacementRelTo").pop())
    }

    fn length(&self, entity: &DecodedEntity, attribute: &str) -> Option<f64> {
        Some(self.records.attribute(entity, attribute)?.as_float()? * self.metres_per_unit)
    }

    /// A storey is as high as its placement. `Elevation` serves where there is no placement, or
    /// where an exporter has left all storeys at one height.
    pub(super) fn storeys(
        &mut self,
        model: &mut Model,
    ) -> Result<FxHashMap<u32, StoreyId>, ReadError> {
        let entities = self.records.all(Group::Storey)?;
        let placed: Vec<_> =
            entities.iter().map(|e| Some(self.placement(e)?.origin()[2])).collect();
        let stated: Vec<_> = entities.iter().map(|e| self.length(e, "Elevation")).collect();
        let stacked = !differ(&placed) && differ(&stated);
        let mut ids = FxHashMap::default();
        for (entity, (placed, stated)) in entities.iter().zip(placed.into_iter().zip(stated)) {
            let elevation = match (placed, stated) {
                (Some(base), Some(stated)) if stacked => Some(base + stated),
                _ => placed.or(stated),
            };
            let name = self.records.text_of(entity, "Name").unwrap_or_default();
            ids.insert(entity.id, model.add_storey(Storey::new(name, elevation)));
        }
        Ok(ids)
    }

    /// A map conversion gives the direction of the world's X axis on the map, and so that of north.
    pub(super) fn map_north(&self) -> Option<[f64; 2]> {
        self.records.all(Group::MapConversion).ok()?.iter().find_map(|conversion| {
            let ratio = |name| self.records.attribute(conversion, name)?.as_float();
            let (east, north) = (ratio("XAxisAbscissa"), ratio("XAxisOrdinate"));
            east.or(north)?;
            let (y, x) = (east.unwrap_or(1.0), north.unwrap_or(0.0));
            x.hypot(y).is_normal().then(|| [x, y].map(|ratio| ratio / x.hypot(y)))
        })
    }

    /// The true north of the first representation context that states one.
    pub(super) fn true_north(&mut self) -> Option<[f64; 2]> {
        let project = self.records.all(Group::Project).ok()?.into_iter().next()?;
        let contexts = self.records.follow(&project, "RepresentationContexts", &mut self.decoder);
        contexts.iter().find_map(|context| {
            let direction = self.records.follow(context, "TrueNorth", &mut self.decoder).pop()?;
            let [x, y, ..] = direction.get_list(0)? else { return None };
            let (x, y) = (x.as_float()?, y.as_float()?);
            x.hypot(y).is_normal().then(|| [x, y].map(|ratio| ratio / x.hypot(y)))
        })
    }

    /// The ports that have a position, by the record that owns them.
    pub(super) fn ports(
        &mut self,
        relations: &Relations,
    ) -> Result<FxHashMap<u32, Vec<Port>>, ReadError> {
        let mut ports: FxHashMap<u32, Vec<Port>> = FxHashMap::default();
        for entity in self.records.all(Group::Port)? {
            let flow = match self.records.choice_of(&entity, "FlowDirection") {
                Some("SINK") => Flow::In,
                Some("SOURCE") => Flow::Out,
                _ => Flow::Either,
            };
            if let Some((owner, at)) = relations.owners.get(&entity.id).zip(self.placement(&entity))
            {
                ports.entry(*owner).or_default().push(Port::new(at.origin(), flow));
            }
        }
        Ok(ports)
    }

    pub(super) fn describe(
        &mut self,
        entity: &DecodedEntity,
        relations: &Relations,
    ) -> (Element, Product) {
        let records = self.records;
        let type_id = relations.types.get(&entity.id);
        let type_object = type_id.and_then(|id| self.decoder.decode_by_id(*id).ok());
        let type_object = type_object.as_ref();
        let text = |attribute| records.text_of(entity, attribute);
        let choice = |attribute| {
            let inherited = || records.choice_of(type_object?, attribute);
            records.choice_of(entity, attribute).or_else(inherited)
        };
        let product = Product {
            step_id: entity.id,
            guid: text("GlobalId").unwrap_or_default().to_owned(),
            name: text("Name").map(String::from),
            description: text("Description").map(String::from),
            object_type: text("ObjectType").map(String::from),
            type_name: type_object.and_then(|t| records.text_of(t, "Name")).map(String::from),
            operation_type: choice("OperationType").map(String::from),
            overall_width: self.length(entity, "OverallWidth"),
            overall_height: self.length(entity, "OverallHeight"),
            placement: self.placement(entity),
            properties: Vec::new(),
            profile: Vec::new(),
        };

        let mut element =
            Element::new(text("GlobalId").unwrap_or_default(), entity.ifc_type.name())
                .with_name(text("Name").unwrap_or_default());
        if let Some(name) = text("LongName") {
            element = element.with_long_name(name);
        }
        if let Some(kind) = choice("PredefinedType").or_else(|| choice("InteriorOrExteriorSpace")) {
            element = element.with_predefined_type(kind);
        }
        if let Some(class) = type_object.and_then(|t| t.ifc_type.name().strip_suffix("Type")) {
            element = element.with_type_class(class);
        }
        if let Some((width, height)) = product.overall_width.zip(product.overall_height) {
            element = element.with_nominal_size(width, height);
        }
        (element, product)
    }
}

/// Whether the heights that are known are not all the same.
fn differ(heights: &[Option<f64>]) -> bool {
    let mut known = heights.iter().flatten();
    known.next().is_some_and(|first| known.any(|height| (height - first).abs() > SAME_HEIGHT))
}

/// Metres per unit of the file. `None` if a record of the units is missing, where ifc-lite would
/// assume metres and make a millimetre model a thousand times too large.
fn length_unit(
    records: &Records<'_>,
    project: &DecodedEntity,
    decoder: &mut EntityDecoder<'_>,
) -> Option<f64> {
    for assignment in records.references(project, "UnitsInContext") {
        let assignment = decoder.decode_by_id(assignment).ok()?;
        let is_missing = |&id: &u32| records.index.get(id).is_none();
        let is_length =
            |unit: &DecodedEntity| records.choice_of(unit, "UnitType") == Some("LENGTHUNIT");
        let has_length = records.follow(&assignment, "Units", decoder).iter().any(is_length);
        if !has_length && records.references(&assignment, "Units").iter().any(is_missing) {
            return None;
        }
    }
    resolve_length_unit(decoder, project.id).and_then(|unit| unit.for_geometry()).ok()
}

//! Putting records, relationships and meshes together as a model.

use eyes_proofs::{
    Element, ElementId, Flow, Mesh, Model, Port, Relation, Service, Storey, StoreyId, System,
};
use ifc_lite_core::{DecodedEntity, EntityDecoder, IfcType, resolve_length_unit};
use ifc_lite_geometry::GeometryRouter;
use rustc_hash::FxHashMap;

use super::records::{Group, Records};
use super::relations::Relations;
use super::{Placement, Product, ReadError, ReadOptions, outline, properties};

/// Storeys placed this close, in metres, are at one height.
const SAME_HEIGHT: f64 = 1e-3;

/// An element that waits for its mesh.
struct Draft {
    entity: DecodedEntity,
    element: Element,
    product: Product,
    /// A site or a building is an element only if it has a shape.
    needs_shape: bool,
}

/// Everything but the meshes, which are made meanwhile.
pub(super) struct Survey {
    model: Model,
    drafts: Vec<Draft>,
    systems: Vec<DecodedEntity>,
    relations: Relations,
    metres_per_unit: f64,
}

impl Survey {
    pub(super) fn new(records: &Records<'_>, options: &ReadOptions<'_>) -> Result<Self, ReadError> {
        let relations = Relations::new(records, options)?;
        let mut reader = Reader::new(records)?;
        let metres_per_unit = reader.metres_per_unit;
        let mut model = Model::new();
        let storeys = relations.inherit(reader.storeys(&mut model)?);
        let mut ports = reader.ports(&relations)?;
        let mut properties =
            properties::read(records, &relations, &options.property_sets, metres_per_unit)?;

        let mut drafts = Vec::new();
        for group in [Group::Element, Group::Container] {
            for entity in records.all(group)? {
                let (mut element, mut product) = reader.describe(&entity, &relations);
                if let Some(&storey) = storeys.get(&entity.id) {
                    element = element.with_storey(storey);
                }
                let own_ports = ports.remove(&entity.id).unwrap_or_default();
                element = own_ports.into_iter().fold(element, Element::with_port);
                product.properties = properties.remove(&entity.id).unwrap_or_default();
                drafts.push(Draft {
                    entity,
                    element,
                    product,
                    needs_shape: group == Group::Container,
                });
            }
        }
        Ok(Self { model, drafts, systems: records.all(Group::System)?, relations, metres_per_unit })
    }

    pub(super) fn into_model(
        mut self,
        records: &Records<'_>,
        mut meshes: FxHashMap<u32, Mesh>,
    ) -> (Model, Vec<Product>) {
        let mut products = Vec::with_capacity(self.drafts.len());
        let mut ids = FxHashMap::default();
        for Draft { entity, element, product, needs_shape } in std::mem::take(&mut self.drafts) {
            let element = match meshes.remove(&entity.id) {
                Some(mesh) => element.with_mesh(mesh),
                None if needs_shape => continue,
                None => self.without_mesh(records, &entity, &product, element),
            };
            ids.insert(entity.id, self.model.add(element));
            products.push(product);
        }
        self.add_relations(&ids);
        self.add_systems(records, &ids);
        (self.model, products)
    }

    fn without_mesh(
        &self,
        records: &Records<'_>,
        entity: &DecodedEntity,
        product: &Product,
        element: Element,
    ) -> Element {
        if records.attribute(entity, "Representation").is_none() {
            return element;
        }
        let placement = product.placement.filter(|_| entity.ifc_type == IfcType::IfcSpace);
        match placement.and_then(|at| outline::read(records, entity, &at, self.metres_per_unit)) {
            Some((rings, floor)) => element.with_outline(rings, floor),
            None => element.with_failed_mesh(),
        }
    }

    fn add_relations(&mut self, ids: &FxHashMap<u32, ElementId>) {
        let Relations { part_of, contained_in, voids, fills, bounds, owners, .. } = &self.relations;
        let by_owner = |(a, b): &(u32, u32)| Some((*owners.get(a)?, *owners.get(b)?));
        let joins = self.relations.joined_ports.iter().filter_map(by_owner).collect();
        for (relation, pairs) in [
            (Relation::PartOf, part_of),
            (Relation::InRoom, contained_in),
            (Relation::Voids, voids),
            (Relation::Fills, fills),
            (Relation::Bounds, bounds),
            (Relation::Joins, &joins),
        ] {
            for (source, target) in pairs {
                let Some((&source, &target)) = ids.get(source).zip(ids.get(target)) else {
                    continue;
                };
                let class = self.model[target].class();
                let is_container = class.is_a("IfcSpatialElement") && !class.is_a("IfcSpace");
                if !is_container {
                    self.model.relate(source, relation, target);
                }
            }
        }
    }

    fn add_systems(&mut self, records: &Records<'_>, ids: &FxHashMap<u32, ElementId>) {
        let mut members: FxHashMap<u32, Vec<ElementId>> = FxHashMap::default();
        for (member, group) in &self.relations.member_of {
            members.entry(*group).or_default().extend(ids.get(member));
        }
        for system in &self.systems {
            let text = |attribute| records.text_of(system, attribute).unwrap_or_default();
            let service = match records.choice_of(system, "PredefinedType") {
                Some(stated) if stated != "USERDEFINED" => Service::from_name(stated),
                _ => Service::from_name(&[text("Name"), text("ObjectType")].join(" ")),
            };
            let members = members.remove(&system.id).unwrap_or_default();
            self.model.add_system(System::new(text("Name"), service, members));
        }
    }
}

/// Decodes single records, with lengths in metres.
struct Reader<'a> {
    records: &'a Records<'a>,
    decoder: EntityDecoder<'a>,
    router: GeometryRouter,
    metres_per_unit: f64,
}

impl<'a> Reader<'a> {
    fn new(records: &'a Records<'a>) -> Result<Self, ReadError> {
        let mut decoder = records.decoder();
        let mut metres_per_unit = 1.0;
        if let Some(project) = records.all(Group::Project)?.first() {
            let unit = resolve_length_unit(&mut decoder, project.id).and_then(|u| u.for_geometry());
            let unreadable = |_| records.fault(project.id, "the length unit cannot be read".into());
            metres_per_unit = unit.map_err(unreadable)?;
        }
        let router = GeometryRouter::with_scale(metres_per_unit);
        Ok(Self { records, decoder, router, metres_per_unit })
    }

    fn placement(&mut self, product: &DecodedEntity) -> Option<Placement> {
        self.records.attribute(product, "ObjectPlacement")?;
        let matrix = self.router.resolve_scaled_placement(product, &mut self.decoder).ok()?;
        Some(Placement { matrix })
    }

    fn length(&self, entity: &DecodedEntity, attribute: &str) -> Option<f64> {
        Some(self.records.attribute(entity, attribute)?.as_float()? * self.metres_per_unit)
    }

    /// A storey is as high as its placement. `Elevation` serves where there is no placement, or
    /// where an exporter has left all storeys at one height.
    fn storeys(&mut self, model: &mut Model) -> Result<FxHashMap<u32, StoreyId>, ReadError> {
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

    /// The ports that have a position, by the record that owns them.
    fn ports(&mut self, relations: &Relations) -> Result<FxHashMap<u32, Vec<Port>>, ReadError> {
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

    fn describe(&mut self, entity: &DecodedEntity, relations: &Relations) -> (Element, Product) {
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
            description: text("Description").map(String::from),
            object_type: text("ObjectType").map(String::from),
            type_name: type_object.and_then(|t| records.text_of(t, "Name")).map(String::from),
            operation_type: choice("OperationType").map(String::from),
            overall_width: self.length(entity, "OverallWidth"),
            overall_height: self.length(entity, "OverallHeight"),
            placement: self.placement(entity),
            properties: Vec::new(),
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

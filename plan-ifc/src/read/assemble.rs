//! Putting records, relationships and meshes together as a model.

use eyes_proofs::{Element, ElementId, Model, Relation, Service, System};
use ifc_lite_core::{DecodedEntity, IfcType};
use rustc_hash::FxHashMap;

use super::curves::Tracer;
use super::mesher::Meshed;
use super::reader::Reader;
use super::records::{Group, Records};
use super::relations::Relations;
use super::{Ifc, Product, ReadError, ReadOptions, labels, outline, profile, properties};

/// An element that waits for its mesh.
struct Draft {
    entity: DecodedEntity,
    element: Element,
    product: Product,
    /// A site or a building is an element only if it has a shape.
    needs_shape: bool,
}

/// Everything but the meshes.
pub(super) struct Survey {
    /// As yet without elements.
    ifc: Ifc,
    drafts: Vec<Draft>,
    systems: Vec<DecodedEntity>,
    pub(super) relations: Relations,
}

impl Survey {
    pub(super) fn new(records: &Records<'_>, options: &ReadOptions<'_>) -> Result<Self, ReadError> {
        let relations = Relations::new(records, options)?;
        let mut reader = Reader::new(records)?;
        let metres_per_unit = reader.metres_per_unit;
        let mut model = Model::new();
        let storeys = relations.inherit(reader.storeys(&mut model)?);
        let mut ports = reader.ports(&relations)?;
        let (elements, containers) =
            records.products().split_at(records.numbers(Group::Element).len());
        let levels = records.all(Group::Storey)?;
        let all = records.products().iter().chain(&levels);
        let mut properties = properties::read(records, all, &relations, options, metres_per_unit)?;
        let mut describe = |entity: &DecodedEntity| {
            let (element, product) = reader.describe(entity, &relations);
            let properties = properties.remove(&entity.id).unwrap_or_default();
            let product = Product { properties, ..product };
            let element = element.with_attributes(labels::attributes(&product));
            match properties::are_all_wanted(entity, options) {
                true => (element.with_properties(labels::properties(&product)), product),
                false => (element, product),
            }
        };

        let mut drafts = Vec::with_capacity(elements.len() + containers.len());
        for (entities, needs_shape) in [(elements, false), (containers, true)] {
            for entity in entities {
                let (mut element, product) = describe(entity);
                if let Some(&storey) = storeys.get(&entity.id) {
                    element = element.with_storey(storey);
                }
                let own_ports = ports.remove(&entity.id).unwrap_or_default();
                element = own_ports.into_iter().fold(element, Element::with_port);
                drafts.push(Draft { entity: entity.clone(), element, product, needs_shape });
            }
        }
        let building = drafts.iter().find(|draft| draft.entity.ifc_type == IfcType::IfcBuilding);
        let ifc = Ifc {
            schema: records.schema_name().to_owned(),
            model,
            products: Vec::with_capacity(drafts.len()),
            storeys: levels.iter().map(|storey| describe(storey).1).collect(),
            building: building.map(|draft| draft.product.clone()),
            true_north: reader.map_north().or_else(|| reader.true_north()),
            metres_per_unit,
        };
        Ok(Self { ifc, drafts, systems: records.all(Group::System)?, relations })
    }

    pub(super) fn products(&self) -> impl Iterator<Item = (&Element, &Product)> + Clone {
        self.drafts.iter().map(|draft| (&draft.element, &draft.product))
    }

    pub(super) fn finish(
        mut self,
        records: &Records<'_>,
        mut meshes: FxHashMap<u32, Meshed>,
    ) -> Ifc {
        let mut ids = FxHashMap::default();
        let tracer = &mut Tracer::new(records, self.ifc.metres_per_unit);
        for Draft { entity, element, mut product, needs_shape } in std::mem::take(&mut self.drafts)
        {
            let is_lost = product.placement.is_none()
                && records.attribute(&entity, "ObjectPlacement").is_some();
            let element = match meshes.remove(&entity.id).filter(|_| !is_lost) {
                Some(Meshed { mesh, is_partial: false }) => element.with_mesh(mesh),
                Some(Meshed { mesh, is_partial: true }) => {
                    element.with_mesh(mesh).with_failed_mesh()
                }
                None if needs_shape => continue,
                None => without_mesh(tracer, &entity, &product, element),
            };
            if let Some(at) = product.placement.filter(|_| entity.ifc_type == IfcType::IfcSpace) {
                product.profile = profile::read(tracer, &entity, &at).unwrap_or_default();
            }
            ids.insert(entity.id, self.ifc.model.add(element));
            self.ifc.products.push(product);
        }
        self.add_relations(&ids);
        self.add_systems(records, &ids);
        self.ifc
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
                let class = self.ifc.model[target].class();
                let is_container = class.is_a("IfcSpatialElement") && !class.is_a("IfcSpace");
                if !is_container {
                    self.ifc.model.relate(source, relation, target);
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
            self.ifc.model.add_system(System::new(text("Name"), service, members));
        }
    }
}

fn without_mesh(
    tracer: &mut Tracer,
    entity: &DecodedEntity,
    product: &Product,
    element: Element,
) -> Element {
    if tracer.records.attribute(entity, "Representation").is_none() {
        return element;
    }
    let placement = product.placement.filter(|_| entity.ifc_type == IfcType::IfcSpace);
    match placement.and_then(|at| outline::read(tracer, entity, &at)) {
        Some((rings, floor)) => element.with_outline(rings, floor),
        None => element.with_failed_mesh(),
    }
}

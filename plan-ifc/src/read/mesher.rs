//! One product's mesh from ifc-lite, in world metres.
//!
//! ifc-lite's own pass over a file would scan it again, and resolve colours, materials and textures.
//! This sets up each product as that pass does, with none of those.

use std::sync::{Mutex, PoisonError};

use eyes_proofs::Mesh;
use ifc_lite_core::{DecodedEntity, IfcType, UnitScales};
use ifc_lite_geometry::{
    GeometryRouter, ItemDedupCache, RouterConfig, SharedBrepSignatureCache, SharedMappedItemCache,
};
use ifc_lite_processing::element::{
    ElementJobKind, ElementMeshJob, MeshProductionContext, MeshProductionOptions,
    produce_element_meshes,
};
use ifc_lite_processing::execution::{RouterCaches, SchedulerPolicy, build_router};
use ifc_lite_processing::{MeshData, MeshFrame};
use rustc_hash::FxHashMap;

use super::records::{Group, Records};

pub(super) struct Meshed {
    pub(super) mesh: Mesh,
    /// Whether some items of the shape could not be meshed, or some openings not cut.
    pub(super) is_partial: bool,
}

/// World transforms, by the number of their placement.
type Placements = FxHashMap<u32, [f64; 16]>;

pub(super) struct Mesher<'a> {
    pub(super) records: &'a Records<'a>,
    units: UnitScales,
    /// ifc-lite works near the origin, on the site's axes; this leads back to the world.
    frame: MeshFrame,
    site: Option<Vec<f64>>,
    items: ItemDedupCache,
    breps: SharedBrepSignatureCache,
    mapped_items: SharedMappedItemCache,
    /// One for each product that is being meshed at a time.
    placements: Mutex<Vec<Placements>>,
}

impl<'a> Mesher<'a> {
    /// `may_be_far` says whether any point of the file might be far from its origin.
    pub(super) fn new(records: &'a Records<'a>, may_be_far: bool) -> Self {
        let mut decoder = records.decoder().with_strict_reals();
        let project = records.numbers(Group::Project).first().copied();
        let units = UnitScales::resolve(records.text, project, &mut decoder);
        decoder.seed_unit_scales(units.geometry_length_scale(), units.plane_angle_to_radians);
        let router = GeometryRouter::with_scale(units.geometry_length_scale());
        let site = records.products().iter().find(|it| it.ifc_type == IfcType::IfcSite);
        let site = site.and_then(|it| router.resolve_scaled_placement(it, &mut decoder).ok());
        let frame = match MeshFrame::select(site.as_ref().map(|it| &it[..]), None) {
            MeshFrame::RawIfc if may_be_far => {
                MeshFrame::for_overlay(&router, records.text, &mut decoder)
            }
            frame => frame,
        };
        Self {
            records,
            units,
            frame,
            site: frame.site_placement().map(Vec::from),
            items: GeometryRouter::new_dedup_cache(),
            breps: GeometryRouter::new_brep_signature_cache(),
            mapped_items: GeometryRouter::new_mapped_item_cache(),
            placements: Mutex::default(),
        }
    }

    pub(super) fn metres_per_unit(&self) -> f64 {
        self.units.geometry_length_scale()
    }

    /// A product less some openings, which are in the order of their numbers.
    pub(super) fn mesh(&self, product: &DecodedEntity, openings: &[u32]) -> Option<Meshed> {
        self.records.attribute(product, "Representation")?;
        let spare = || self.placements.lock().unwrap_or_else(PoisonError::into_inner);
        let mut decoder = self.records.decoder().with_strict_reals();
        decoder.set_placement_transform_cache(spare().pop().unwrap_or_default());
        decoder.seed_unit_scales(self.metres_per_unit(), self.units.plane_angle_to_radians);
        let job = ElementMeshJob {
            id: product.id,
            ifc_type: product.ifc_type.clone(),
            entity: product,
            kind: ElementJobKind::Product,
            element_color: None,
            metadata: None,
        };
        let voids = (!openings.is_empty()).then(|| (product.id, openings.to_vec()));
        let context = MeshProductionContext {
            void_index: &voids.into_iter().collect(),
            geometry_style_index: &FxHashMap::default(),
            indexed_colour_full: &FxHashMap::default(),
            element_material_colors: &FxHashMap::default(),
            texture_index: &FxHashMap::default(),
            site_local_rotation: self.site.as_ref(),
        };
        let (router, options) = (self.router(), MeshProductionOptions::default());
        let produced = produce_element_meshes(&job, &context, &options, &mut decoder, &router);
        spare().push(decoder.take_placement_transform_cache());
        let is_partial =
            !router.take_unsupported_items().is_empty() || decoder.refused_records() > 0;
        Some(Meshed { mesh: welded(&produced.meshes, self.frame)?, is_partial })
    }

    fn router(&self) -> GeometryRouter {
        let config = RouterConfig {
            unit_scale: self.metres_per_unit(),
            rtc_offset: self.frame.rtc_offset(),
            ..RouterConfig::default()
        };
        let caches = RouterCaches {
            items: self.items.clone(),
            brep_signatures: self.breps.clone(),
            mapped_items: self.mapped_items.clone(),
        };
        build_router(config, SchedulerPolicy::PerJob, caches, None, None, None)
    }
}

/// ifc-lite repeats a vertex for every face that uses it; this keeps one of each in each item.
fn welded(items: &[MeshData], frame: MeshFrame) -> Option<Mesh> {
    const UNSEEN: u32 = u32::MAX;
    let to_world = frame.world_mapper();
    let mut vertices = Vec::new();
    let mut triangles = Vec::with_capacity(items.iter().map(MeshData::triangle_count).sum());
    for item in items {
        let positions = item.positions.as_chunks::<3>().0;
        let mut numbers = vec![UNSEEN; positions.len()];
        let mut seen = FxHashMap::with_capacity_and_hasher(positions.len(), Default::default());
        let mut weld = |index: u32| {
            let number = numbers.get_mut(index as usize)?;
            if *number == UNSEEN {
                let [x, y, z] = positions[index as usize];
                let key = (u64::from(x.to_bits()) << 32 | u64::from(y.to_bits()), z.to_bits());
                *number = *seen.entry(key).or_insert_with(|| {
                    let [i, j, k] = item.origin;
                    vertices.push(to_world([f64::from(x) + i, f64::from(y) + j, f64::from(z) + k]));
                    vertices.len() as u32 - 1
                });
            }
            Some(*number)
        };
        let corners = item.indices.as_chunks::<3>().0.iter();
        triangles.extend(corners.filter_map(|&[a, b, c]| Some([weld(a)?, weld(b)?, weld(c)?])));
    }
    vertices.shrink_to_fit();
    Mesh::new(vertices, triangles)
}

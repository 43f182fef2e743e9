//! Meshing a file's products: the openings first, and then the rest with those cut out.

use eyes_proofs::Mesh;
use ifc_lite_core::{DecodedEntity, IfcType};
use ifc_lite_geometry::resolve_void_index;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::absurd::{has_absurd_number, is_absurd};
use super::mesher::{Meshed, Mesher};
use super::pierce::pierced;
use super::records::Group;
use super::{Progress, ReadOptions};

/// Products meshed between two progress reports. Threads idle at the end of each batch.
const BATCH: usize = 2000;
const BOX_TRIANGLES: usize = 12;

pub(super) struct Meshes<'a> {
    mesher: Mesher<'a>,
    options: &'a ReadOptions<'a>,
    /// The openings of each product, and of the wholes that it is part of.
    voids: FxHashMap<u32, Vec<u32>>,
    /// The products that have had their turn.
    tried: FxHashSet<u32>,
    made: FxHashMap<u32, Meshed>,
}

impl<'a> Meshes<'a> {
    /// Starts with the openings.
    pub(super) fn new(mesher: Mesher<'a>, options: &'a ReadOptions<'a>) -> Self {
        let records = mesher.records;
        let [voids, aggregates] = [Group::Voids, Group::Aggregates].map(|it| records.spans(it));
        let voids = resolve_void_index(&voids, &aggregates, &mut records.decoder());
        let openings: FxHashSet<u32> = voids.values().flatten().copied().collect();
        let (tried, made) = Default::default();
        let mut meshes = Self { mesher, options, voids, tried, made };
        meshes.add(|id| openings.contains(&id));
        meshes
    }

    /// Meshes those of the products that are wanted and have not been tried.
    pub(super) fn add(&mut self, is_wanted: impl Fn(u32) -> bool) {
        let all = self.mesher.records.products();
        let products = all.iter().filter(|it| !self.tried.contains(&it.id) && is_wanted(it.id));
        for batch in products.collect::<Vec<_>>().chunks(BATCH) {
            // One product a task, or a run of hard ones would fall to one thread.
            let made =
                batch.par_iter().with_max_len(1).filter_map(|it| Some((it.id, self.cut(it)?)));
            let made: Vec<_> = made.collect();
            self.made.extend(made);
            self.tried.extend(batch.iter().map(|product| product.id));
            if self.tried.len() < all.len() {
                self.report(self.tried.len());
            }
        }
    }

    pub(super) fn get(&self, product: u32) -> Option<&Mesh> {
        self.made.get(&product).map(|it| &it.mesh)
    }

    /// Each product's mesh, by record number.
    pub(super) fn finish(self) -> FxHashMap<u32, Meshed> {
        self.report(self.mesher.records.products().len());
        self.made
    }

    fn report(&self, done: usize) {
        if let Some(report) = &self.options.progress {
            report(Progress { done, total: self.mesher.records.products().len() });
        }
    }

    /// A product less its openings. One that cannot be cut stays whole, and is marked as partial.
    fn cut(&self, product: &DecodedEntity) -> Option<Meshed> {
        let whole = self.mesher.mesh(product, &[]);
        let Some(all) = self.voids.get(&product.id) else { return whole };
        // A hole for a sink frees no floor. Such shapes are often of many touching parts, and one
        // that is not quite closed takes ifc-lite many seconds to cut.
        let is_shaped = whole.as_ref().is_some_and(|it| it.mesh.triangles().len() > BOX_TRIANGLES);
        if is_shaped && product.ifc_type.is_subtype_of(IfcType::IfcFurnishingElement) {
            return whole;
        }
        let is_wall = product.ifc_type.is_subtype_of(IfcType::IfcWall);
        let plain = whole.as_ref().filter(|it| is_wall && !it.is_partial);
        if let Some(pierced) = plain.and_then(|wall| self.pierce(&wall.mesh, all)) {
            return Some(pierced);
        }
        let is_sane = |id: u32, mesh: Option<&Mesh>| {
            !mesh.is_some_and(is_absurd)
                && !has_absurd_number(self.mesher.records, id, self.mesher.metres_per_unit())
        };
        if !is_sane(product.id, whole.as_ref().map(|it| &it.mesh)) {
            return whole.map(|it| Meshed { is_partial: true, ..it });
        }
        let openings = Vec::from_iter(all.iter().copied().filter(|&it| is_sane(it, self.get(it))));
        let cut = self.mesher.mesh(product, &openings)?;
        Some(Meshed { is_partial: cut.is_partial || openings.len() < all.len(), ..cut })
    }

    fn pierce(&self, wall: &Mesh, openings: &[u32]) -> Option<Meshed> {
        let mesh = |id: &u32| self.made.get(id).filter(|it| !it.is_partial).map(|it| &it.mesh);
        let openings: Vec<&Mesh> = openings.iter().map(mesh).collect::<Option<_>>()?;
        Some(Meshed { mesh: pierced(wall, &openings)?, is_partial: false })
    }
}

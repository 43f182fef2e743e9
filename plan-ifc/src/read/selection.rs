//! Meshing only the products that a caller will look at.

use eyes_proofs::{Bounds, Element, Mesh};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Product;
use super::candidate::Candidate;
use super::meshes::Meshes;
use super::relations::Relations;

/// An opening within this of the origin of what fills it, in metres, is where that is.
const NEAR: f64 = 100.0;

/// Meshes the products that are wanted, or all if no wall then gives the building its axes.
pub(super) fn mesh<'a>(
    products: impl Iterator<Item = (&'a Element, &'a Product)> + Clone,
    relations: &Relations,
    is_wanted: fn(&Candidate<'_>) -> bool,
    meshes: &mut Meshes<'_>,
) {
    let of_class = |classes: [&'static str; 2]| {
        let found = products.clone().filter(move |it| classes.iter().any(|c| it.0.class().is_a(c)));
        found.map(|(_, product)| product.step_id)
    };
    let hosts: FxHashSet<u32> = relations.voids.iter().map(|&(_, host)| host).collect();
    let in_fillings = parts_of(of_class(["IfcDoor", "IfcWindow"]).collect(), relations);
    let openings = own_openings(relations);
    let candidate = |(element, product): (&'a Element, &'a Product)| {
        let opening = openings.get(&product.step_id).and_then(|&opening| meshes.get(opening));
        let is_near = |(bounds, origin): (Bounds, [f64; 3])| {
            let corners = [bounds.min(), bounds.max()];
            corners.iter().all(|it| (0..3).all(|axis| (it[axis] - origin[axis]).abs() <= NEAR))
        };
        let origin = product.placement().map(|it| it.origin());
        Candidate {
            element,
            product,
            is_host: hosts.contains(&product.step_id),
            is_in_filling: in_fillings.contains(&product.step_id),
            has_own_opening: opening.map(|it| it.bounds()).zip(origin).is_some_and(is_near),
        }
    };
    let wanted = products.clone().map(candidate).filter(is_wanted);
    let wanted: FxHashSet<u32> = wanted.map(|it| it.product.step_id).collect();
    meshes.add(|id| wanted.contains(&id));
    let is_finite = |mesh: &Mesh| mesh.bounds().size().iter().all(|extent| extent.is_finite());
    let has_shape = |wall| meshes.get(wall).is_some_and(is_finite);
    if !of_class(["IfcWall", "IfcCurtainWall"]).any(has_shape) {
        meshes.add(|_| true);
    }
}

/// The parts of some wholes, and their parts in turn.
fn parts_of(mut wholes: Vec<u32>, relations: &Relations) -> FxHashSet<u32> {
    let mut parts: FxHashMap<u32, Vec<u32>> = FxHashMap::default();
    relations.part_of.iter().for_each(|&(part, whole)| parts.entry(whole).or_default().push(part));
    let mut found = FxHashSet::default();
    while let Some(whole) = wholes.pop() {
        let own = parts.remove(&whole).unwrap_or_default();
        found.extend(&own);
        wholes.extend(own);
    }
    found
}

/// The opening of each product that fills just one, and shares it with no other.
fn own_openings(relations: &Relations) -> FxHashMap<u32, u32> {
    let mut mentions: FxHashMap<u32, usize> = FxHashMap::default();
    for id in relations.fills.iter().flat_map(|&(filling, opening)| [filling, opening]) {
        *mentions.entry(id).or_default() += 1;
    }
    let is_sole = |(filling, opening): &(u32, u32)| mentions[filling] + mentions[opening] == 2;
    relations.fills.iter().copied().filter(is_sole).collect()
}

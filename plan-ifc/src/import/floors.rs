//! What is walked on: the tops of slabs and floor coverings.
//!
//! A space may start at its storey, under the screed or over it, whatever its floor does. So steps
//! are taken from the floors themselves.

use std::collections::BTreeMap;

use eyes_proofs::{ElementId, Relation};
use planisyn::geometry::{Edge, Region, Xy};

use super::facets::{Facet, Facets, bounds};
use super::frame::Source;
use crate::plane::{NOISE, is_thicker, round, tidy};

/// A floor is within this of the bottom of its space or its door, in millimetres.
const REACH: f64 = 450.0;
/// The floor of a room is sounded on a grid of this many points each way.
const SOUNDINGS: u32 = 5;
/// The floor on each side of a door is sounded this far from its wall, in millimetres.
const DOORSTEP: f64 = 200.0;
/// Within one room, a part of the floor is a step if it is this much higher or lower than the rest,
/// in millimetres, and somewhere this wide. Less is a finish, or the fall to a drain.
const LEAST_STEP: i64 = 60;
const NARROWEST_STEP: f64 = 200.0;

pub(super) struct Floors(Facets);

impl Floors {
    pub(super) fn new(source: &Source) -> Self {
        let model = source.model;
        let is_floor = |id: ElementId| {
            let (class, kind) = (model[id].class(), model[id].predefined_type());
            class.is_a("IfcSlab") && !source.is_part_of(id, &["IfcStair", "IfcRamp"])
                || class.is_a("IfcCovering")
                    && matches!(kind, None | Some("FLOORING" | "TOPPING" | "USERDEFINED"))
        };
        let is_layer = |id: ElementId| {
            model[id].class().is_a("IfcBuildingElementPart")
                && model.targets(id, Relation::PartOf).iter().any(|&whole| is_floor(whole))
        };
        let floors = model.iter().map(|(id, _)| id).filter(|&id| is_floor(id) || is_layer(id));
        let facets = floors.filter_map(|id| source.solid(id)).flat_map(|it| Facet::all_of(&it));
        Self(Facets::new(facets.filter(|facet| facet.looks_up).collect()))
    }

    /// The height of the highest floor at a point that is near a height.
    fn at(&self, point: Xy, near: i64) -> Option<i64> {
        let under = self.0.near(bounds(&[point])).filter(|facet| facet.covers(point));
        let heights = under.map(|facet| facet.height_at(point));
        heights.filter(|height| (height - near as f64).abs() <= REACH).map(round).max()
    }

    /// The height of most of the floor of a space, if most of it has one.
    pub(super) fn under(&self, region: &Region, bottom: i64) -> Option<i64> {
        let bounds = region.bounds();
        let share = |step: u32| (f64::from(step) + 0.5) / f64::from(SOUNDINGS);
        let point = |at: u32| {
            bounds.min
                + Xy::new(
                    bounds.size().x * share(at % SOUNDINGS),
                    bounds.size().y * share(at / SOUNDINGS),
                )
        };
        let points: Vec<Xy> =
            (0..SOUNDINGS * SOUNDINGS).map(point).filter(|&it| region.contains(it)).collect();
        let mut heights: Vec<i64> = points.iter().filter_map(|&it| self.at(it, bottom)).collect();
        heights.sort_unstable();
        (2 * heights.len() > points.len()).then(|| heights[heights.len() / 2])
    }

    /// The level parts of a room that are a step up or down from its `floor`, each with how far.
    pub(super) fn steps(&self, room: &Region, floor: i64) -> Vec<(Region, i64)> {
        let is_level = |it: &&Facet| {
            it.highest - it.lowest <= 1.0 && (it.highest - floor as f64).abs() <= REACH
        };
        let mut levels: BTreeMap<i64, Vec<&Facet>> = BTreeMap::new();
        for facet in self.0.near(room.bounds()).filter(is_level) {
            levels.entry(round(facet.highest) - floor).or_default().push(facet);
        }
        if levels.keys().all(|rise| rise.abs() < LEAST_STEP) {
            return Vec::new();
        }
        let (mut steps, mut covered) = (Vec::new(), Region::default());
        for (rise, facets) in levels.into_iter().rev() {
            let faces: Vec<Region> = facets.iter().map(|it| Region::polygon(it.corners)).collect();
            let whole = Region::combine(&faces, []).intersection(room);
            let seen = tidy(&whole.difference(&covered), 2.0 * NOISE);
            // A slab that runs on under the floor shows only where its finish is left out.
            let is_substructure = rise < 0 && 2.0 * seen.area() < whole.area();
            if rise.abs() >= LEAST_STEP && !is_substructure {
                let pieces = seen.pieces().into_iter().filter(|it| is_thicker(it, NARROWEST_STEP));
                steps.extend(pieces.map(|piece| (piece, rise.abs())));
            }
            covered = covered.union(&whole);
        }
        steps
    }

    /// From the lower floor beside a doorway up to the other, or to a kerb in the wall between
    /// them. `None` unless there is a floor on both sides.
    pub(super) fn step_across(&self, line: Edge, depth: f64, bottom: i64) -> Option<i64> {
        let at = |across: f64| self.at(line.middle() + line.direction().left() * across, bottom);
        let [near, far] = [at(depth / 2.0 + DOORSTEP)?, at(-depth / 2.0 - DOORSTEP)?];
        Some(near.max(far).max(at(0.0).unwrap_or(near)) - near.min(far))
    }
}

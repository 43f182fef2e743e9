//! Where a room is lower than its highest point: under a roof, a bulkhead or a beam.

use std::collections::BTreeMap;

use eyes_proofs::{Element, Relation};
use plan_import::{Object, StatedFixture};
use planisyn::Mount;
use planisyn::geometry::{Region, Xy};

use super::facets::{Facet, Facets};
use super::frame::Source;
use super::solid::Solid;
use crate::plane::{NOISE, Oblong, Span, is_thicker, tidy};

/// No standard asks for more headroom than this, in millimetres.
const AMPLE: f64 = 2300.0;
/// What stays lower than this above the floor, in millimetres, is part of the floor.
const UNDERFOOT: f64 = 500.0;
/// A narrower patch, in millimetres, is the edge of something in the wall.
const NARROWEST: f64 = 50.0;
/// A face that rises less than this, in millimetres a millimetre, is level.
const LEVEL: f64 = 0.002;
/// A ceiling in more planes is a vault, and each band of it is taken as level at its lowest.
const MOST_PLANES: usize = 24;
/// How much such a band rises, in millimetres.
const BAND: f64 = 100.0;

/// The undersides of roofs, floors, ceilings and beams.
pub(super) struct Ceilings(Facets);

impl Ceilings {
    pub(super) fn new(source: &Source) -> Self {
        let model = source.model;
        let is_overhead = |element: &Element| {
            ["IfcRoof", "IfcSlab", "IfcBeam"].iter().any(|class| element.class().is_a(class))
                || element.class().is_a("IfcCovering")
                    && matches!(element.predefined_type(), Some("CEILING" | "ROOFING"))
        };
        // A stair takes the floor under it in any case.
        let is_in_stair = |id| {
            model.targets(id, Relation::PartOf).iter().any(|&it| model[it].class().is_a("IfcStair"))
        };
        let overhead =
            model.iter().filter(|&(id, element)| is_overhead(element) && !is_in_stair(id));
        let facets =
            overhead.filter_map(|(id, _)| source.solid(id)).flat_map(|it| Facet::all_of(&it));
        Self(Facets::new(facets.filter(|facet| !facet.looks_up).collect()))
    }

    /// A `ceiling` for each low patch of a room, by its space and by what is built over it.
    pub(super) fn of(&self, region: &Region, floor: i64, space: Option<&Solid>) -> Vec<Object> {
        let base = floor as f64;
        let height = space.map(|space| space.top - floor).filter(|&height| height > 0);
        let limit = base + height.map_or(AMPLE, |height| AMPLE.min((height - 1) as f64));
        let own = space.map(Facet::all_of).unwrap_or_default();
        let own = own.iter().filter(|facet| facet.looks_up);
        let is_low = |facet: &&Facet| facet.lowest < limit && facet.highest > base + UNDERFOOT;
        let low: Vec<&Facet> = own.chain(self.0.near(region.bounds())).filter(is_low).collect();

        let mut patches: Vec<Patch> = Vec::new();
        for facets in by_plane(&low, region.bounds().min) {
            let patch = Patch::new(&facets, region, Span::new(base, limit));
            // A space that is drawn up to its roof has the same slope twice.
            if !patches.iter().any(|other| other.hides(&patch)) {
                patches.push(patch);
            }
        }
        patches.iter().flat_map(|patch| patch.objects(floor)).collect()
    }
}

fn by_plane<'f>(facets: &[&'f Facet], origin: Xy) -> Vec<Vec<&'f Facet>> {
    let grouped = |key: &dyn Fn(&Facet) -> [i64; 3]| {
        let mut groups: BTreeMap<[i64; 3], Vec<&Facet>> = BTreeMap::new();
        facets.iter().for_each(|facet| groups.entry(key(facet)).or_default().push(facet));
        groups.into_values().collect::<Vec<_>>()
    };
    let planes = grouped(&|it| {
        [it.height_at(origin) / 5.0, it.slope.x / LEVEL, it.slope.y / LEVEL]
            .map(|it| (it + 0.37).floor() as i64)
    });
    if planes.len() <= MOST_PLANES {
        return planes;
    }
    grouped(&|it| [(it.lowest / BAND).floor() as i64, 0, 0])
}

/// Floor under one plane, which is nowhere higher than the faces that it stands for.
struct Patch {
    region: Region,
    plane: Facet,
    /// How far below that plane the lowest of the faces hangs.
    sag: f64,
}

impl Patch {
    /// Only the part of a slope that is between two `heights` counts.
    fn new(facets: &[&Facet], room: &Region, heights: Span) -> Self {
        let mut plane = *facets[0];
        if facets.iter().any(|it| it.slope.distance(plane.slope) > 2.0 * LEVEL)
            || plane.slope.length() < LEVEL
        {
            plane.slope = Xy::ZERO;
        }
        let sags = facets
            .iter()
            .flat_map(|it| it.corners.map(|at| plane.height_at(at) - it.height_at(at)));
        let sag = sags.fold(0.0, f64::max);
        let faces: Vec<Region> = facets.iter().map(|it| Region::polygon(it.corners)).collect();
        let mut region = Region::combine(&faces, []).intersection(room);
        if plane.slope != Xy::ZERO && !region.is_empty() {
            let mut low = Oblong::round(region.corners(), plane.slope.unit()).grown(1.0);
            let at_origin = plane.height_at(Xy::ZERO) - sag;
            let [from, to] = heights.ends().map(|it| (it - at_origin) / plane.slope.length());
            low.along = low.along.shared(Span::new(from, to)).unwrap_or_default();
            region = region.intersection(&low.region());
        }
        Self { region: tidy(&region, 2.0 * NOISE), plane, sag }
    }

    fn height_at(&self, point: Xy) -> f64 {
        self.plane.height_at(point) - self.sag
    }

    /// Whether this is under all of another, and no higher.
    fn hides(&self, other: &Self) -> bool {
        other.region.corners().iter().all(|&at| self.height_at(at) <= other.height_at(at) + 1.0)
            && !is_thicker(&other.region.difference(&self.region), 1.0)
    }

    fn objects(&self, floor: i64) -> impl Iterator<Item = Object> {
        let pieces = self.region.pieces().into_iter().filter(|piece| is_thicker(piece, NARROWEST));
        pieces.map(move |piece| {
            let heights = piece.corners().iter().map(|&at| self.height_at(at) - floor as f64);
            let Span { low, high } =
                heights.map(|it| Span::new(it, it)).reduce(Span::hull).unwrap_or_default();
            let uphill = Some(self.plane.slope).filter(|&slope| slope != Xy::ZERO);
            let mut stated = StatedFixture::default();
            stated.mount = Some(Mount::Overhead);
            stated.underside = Some((low + NOISE).floor().max(0.0) as i64);
            stated.rise =
                uphill.map(|_| (high - low.max(0.0) + NOISE).floor() as i64).filter(|&it| it > 0);
            let ceiling = Object::new("ceiling", piece).with_heights(floor, floor).facing(uphill);
            uphill.into_iter().fold(ceiling, Object::with_axis).with_stated(stated)
        })
    }
}

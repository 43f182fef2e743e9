//! The parts of one floor.

use planisyn::geometry::{Edge, Region};

use crate::floors::{Floor, Floors, KNEE};
use crate::parts::Shape;
use crate::plane::is_thicker;
use crate::{Label, Object, Opening, Parts, Space};

/// A wall that is no higher than this, in millimetres, is a parapet, with open air above it.
const PARAPET: i64 = 1400;
/// A well may be this much wider than its stair, in millimetres.
const ROUNDING: f64 = 2.0;

pub(crate) struct Layer<'a> {
    pub(crate) floor: Floor,
    /// Whatever covers ground: walls, railings, columns and voids.
    pub(crate) bodies: Vec<&'a Region>,
    pub(crate) lines: Vec<Edge>,
    /// Those of the bodies that keep no weather out.
    pub(crate) railings: Vec<&'a Region>,
    pub(crate) slabs: Vec<&'a Region>,
    pub(crate) spaces: Vec<&'a Space>,
    pub(crate) openings: Vec<&'a Opening>,
    pub(crate) objects: Vec<&'a Object>,
    pub(crate) labels: Vec<&'a Label>,
    /// The stairs that come up to it.
    pub(crate) arrivals: Vec<&'a Object>,
}

impl<'a> Layer<'a> {
    /// One for each floor.
    pub(crate) fn all(parts: &'a Parts, floors: &Floors) -> Vec<Self> {
        let mut layers: Vec<Self> = floors.0.iter().map(|&floor| Self::new(parts, floor)).collect();
        for space in parts.spaces.iter().filter(|it| !it.region.is_empty()) {
            layers[floors.of(&parts.storeys, space)].spaces.push(space);
        }
        let mut on = |height: i64, add: &dyn Fn(&mut Self)| {
            floors.at(height).into_iter().for_each(|floor| add(&mut layers[floor]));
        };
        parts.openings.iter().for_each(|it| on(it.bottom, &|layer| layer.openings.push(it)));
        parts.objects.iter().for_each(|it| on(it.bottom, &|layer| layer.objects.push(it)));
        for stair in parts.objects.iter().filter(|it| it.treads.is_some()) {
            if floors.at(stair.top) > floors.at(stair.bottom) {
                on(stair.top, &|layer| layer.arrivals.push(stair));
            }
        }
        parts.labels.iter().for_each(|it| on(it.floor, &|layer| layer.labels.push(it)));
        parts.slabs.iter().for_each(|it| on(it.1, &|layer| layer.slabs.push(&it.0)));
        parts.voids.iter().for_each(|it| on(it.1, &|layer| layer.add_void(&it.0)));
        layers
    }

    /// A plan takes the well of a stair from the floor by itself.
    fn add_void(&mut self, void: &'a Region) {
        let bounds = void.bounds();
        let stairs = self.arrivals.iter().map(|stair| &stair.footprint);
        let stairs: Vec<&Region> = stairs.filter(|it| it.bounds().meets(bounds)).collect();
        if stairs.is_empty() || is_thicker(&Region::combine([void], stairs), ROUNDING) {
            self.bodies.push(void);
        }
    }

    fn new(parts: &'a Parts, floor: Floor) -> Self {
        let cut = floor.elevation + KNEE;
        let (mut bodies, mut lines, mut railings) = (Vec::new(), Vec::new(), Vec::new());
        for wall in parts.walls.iter().filter(|wall| wall.is_cut_at(cut)) {
            match &wall.shape {
                Shape::Line(line) => lines.push(*line),
                Shape::Body(body, _) if wall.top > floor.elevation + PARAPET => bodies.push(body),
                Shape::Body(body, _) | Shape::Railing(body) => railings.push(body),
            }
        }
        let is_cut = |it: &&Object| match it.top > it.bottom {
            true => (it.bottom..it.top).contains(&cut),
            false => (it.bottom - floor.elevation).abs() <= KNEE,
        };
        let columns = parts.objects.iter().filter(|it| it.class == "column").filter(is_cut);
        bodies.extend(columns.map(|column| &column.footprint).chain(railings.iter().copied()));
        Self { bodies, lines, railings, ..Self::empty(floor) }
    }

    pub(crate) fn empty(floor: Floor) -> Self {
        let (bodies, lines, railings, slabs, spaces, openings, objects, labels, arrivals) =
            Default::default();
        Self { floor, bodies, lines, railings, slabs, spaces, openings, objects, labels, arrivals }
    }
}

//! The model as seen on the building's own axes, in millimetres.

use std::borrow::Cow;
use std::f64::consts::FRAC_PI_2;

use eyes_proofs::{Bounds, Element, ElementId, Model, Relation};
use plan_import::Subject;
use planisyn::geometry::{Region, Xy};

use super::solid::Solid;
use crate::plane::{is_thicker, round};
use crate::stated::{self, FARTHEST, MILLIMETRES_PER_METRE};
use crate::{Ifc, Product};

/// Rooms further than this from the building's origin, in metres, are not measured from it.
const NEAR_ORIGIN: f64 = 1000.0;

/// A profile that is further than this from its mesh, in millimetres, is not the floor of it.
const COARSEST_MESH: f64 = 100.0;
const FILLINGS: [&str; 2] = ["IfcDoor", "IfcWindow"];
const FULL_TURN: i64 = 360;
/// A direction that strays less than this from an axis, in millimetres a millimetre, is along it.
const ALONG_AXIS: f64 = 1e-6;

pub(super) struct Source<'a> {
    pub(super) ifc: &'a Ifc,
    pub(super) model: &'a Model,
    /// In world metres.
    origin: [f64; 3],
    sin: f64,
    cos: f64,
}

impl<'a> Source<'a> {
    pub(super) fn new(ifc: &'a Ifc) -> Self {
        let model = ifc.model();
        let placement = ifc.building().and_then(Product::placement);
        // The walls give the axes up to quarter turns, and the building's placement says which.
        let stated = placement.map_or(0.0, |at| at.x_axis()[1].atan2(at.x_axis()[0]));
        // A plan that was exported keeps its own axes, however its walls run.
        let mut spaces = model.iter().filter(|(_, element)| element.class().is_a("IfcSpace"));
        let is_plan = spaces.any(|(id, _)| stated::is_exported(ifc.product(id)));
        let rotation = if is_plan { stated } else { model.rotation() };
        let quarter_turns = ((stated - rotation) / FRAC_PI_2).round();
        let quarter_turns = if quarter_turns.is_finite() { quarter_turns } else { 0.0 };
        let (sin, cos) = (rotation + quarter_turns * FRAC_PI_2).sin_cos();

        let origin = placement.map_or([0.0; 3], |at| at.origin());
        let is_near =
            |corner: &[f64; 3]| (0..3).all(|i| (corner[i] - origin[i]).abs() < NEAR_ORIGIN);
        let origin =
            match ["IfcSpace", "IfcWall"].into_iter().find_map(|it| middle_corner(model, it)) {
                Some(corner) if !is_near(&corner) => corner,
                _ => origin,
            };
        Self { ifc, model, origin, sin, cos }
    }

    fn turned(&self, [x, y]: [f64; 2]) -> Xy {
        Xy::new(x * self.cos + y * self.sin, y * self.cos - x * self.sin)
    }

    /// A place in plan, and a height.
    fn point(&self, world: [f64; 3]) -> (Xy, f64) {
        let [x, y, z] = [0, 1, 2].map(|i| (world[i] - self.origin[i]) * MILLIMETRES_PER_METRE);
        (self.turned([x, y]), z)
    }

    /// True north in whole degrees clockwise from the grid's, if the two differ.
    pub(super) fn north(&self) -> Option<i64> {
        let Xy { x, y } = self.turned(self.ifc.true_north().unwrap_or([0.0, 1.0]));
        Some((x.atan2(y).to_degrees().round() as i64).rem_euclid(FULL_TURN)).filter(|&it| it != 0)
    }

    pub(super) fn height(&self, world: f64) -> Option<i64> {
        let height = (world - self.origin[2]) * MILLIMETRES_PER_METRE;
        (height.abs() < FARTHEST).then(|| round(height))
    }

    pub(super) fn all(&self, class: &'a str) -> impl Iterator<Item = ElementId> + use<'a> {
        let of_class = self.model.iter().filter(move |(_, element)| element.class().is_a(class));
        of_class.map(|(id, _)| id)
    }

    pub(super) fn product(&self, id: ElementId) -> &'a Product {
        self.ifc.product(id)
    }

    /// `None` without a mesh, or with one that is far from the building. The parts of a door or a
    /// window are in its solid, and have none of their own.
    pub(super) fn solid(&self, id: ElementId) -> Option<Solid<'a>> {
        let mesh = match self.is_filling(id) {
            _ if self.is_part_of_filling(id) => return None,
            true => self.model.mesh_with_parts(id)?,
            false => Cow::Borrowed(self.model[id].mesh()?),
        };
        let vertices: Vec<_> = mesh.vertices().iter().map(|&vertex| self.point(vertex)).collect();
        if vertices.is_empty() || !vertices.iter().all(|&(at, z)| is_near(at) && z.abs() < FARTHEST)
        {
            return None;
        }
        let bounds = mesh.bounds();
        let heights = [self.height(bounds.min()[2])?, self.height(bounds.max()[2])?];
        let triangles = match mesh {
            Cow::Borrowed(mesh) => Cow::Borrowed(mesh.triangles()),
            Cow::Owned(mesh) => Cow::Owned(mesh.triangles().to_vec()),
        };
        Some(Solid::new(vertices, triangles, heights))
    }

    fn is_filling(&self, id: ElementId) -> bool {
        FILLINGS.iter().any(|class| self.model[id].class().is_a(class))
    }

    /// Whether it is a frame, a leaf or a pane, or a part of one.
    pub(super) fn is_part_of_filling(&self, id: ElementId) -> bool {
        self.is_part_of(id, &FILLINGS)
    }

    pub(super) fn is_part_of(&self, id: ElementId, classes: &[&str]) -> bool {
        self.wholes(id).any(|whole| classes.iter().any(|it| self.model[whole].class().is_a(it)))
    }

    /// What it is part of, and what that is part of in turn.
    pub(super) fn wholes(&self, id: ElementId) -> impl Iterator<Item = ElementId> + use<'a> {
        const DEEPEST: usize = 4;
        let model = self.model;
        let whole = move |&part: &ElementId| model.targets(part, Relation::PartOf).first().copied();
        std::iter::successors(whole(&id), whole).take(DEEPEST).filter(move |&whole| whole != id)
    }

    /// The place in plan of a product's own origin.
    pub(super) fn origin_of(&self, id: ElementId) -> Option<Xy> {
        Some(self.point(self.product(id).placement()?.origin()).0)
    }

    /// What a space covers. That is nothing if it is far from the building.
    pub(super) fn floor_of(&self, id: ElementId) -> Region {
        if self.model[id].mesh().is_none() {
            return self.region(&self.model[id].footprint());
        }
        let meshed = self.solid(id).map(|body| body.shadow()).unwrap_or_default();
        let drawn = self.region(&self.product(id).profile);
        let is_within = |a: &Region, b: &Region| !is_thicker(&a.difference(b), COARSEST_MESH);
        let agree = !drawn.is_empty() && is_within(&drawn, &meshed) && is_within(&meshed, &drawn);
        if agree { drawn } else { meshed }
    }

    /// From rings in world metres.
    fn region(&self, rings: &[Vec<[f64; 2]>]) -> Region {
        let in_plan =
            |ring: &Vec<[f64; 2]>| ring.iter().map(|&[x, y]| self.point([x, y, 0.0]).0).collect();
        let rings: Vec<Vec<Xy>> = rings.iter().map(in_plan).collect();
        if rings.iter().flatten().all(|&at| is_near(at)) {
            Region::from_rings(rings)
        } else {
            Region::default()
        }
    }

    /// The direction in plan of one of a product's own axes, if that axis is level.
    pub(super) fn level_direction(&self, [x, y, z]: [f64; 3]) -> Option<Xy> {
        let direction = (x.hypot(y) > z.abs()).then(|| self.turned([x, y]).unit())?;
        let is_along_axis = direction.x.abs().min(direction.y.abs()) < ALONG_AXIS;
        Some(if is_along_axis { direction.round() } else { direction })
    }

    /// The direction in plan of a product's own X axis.
    pub(super) fn x_axis(&self, id: ElementId) -> Option<Xy> {
        self.level_direction(self.product(id).placement()?.x_axis())
    }

    pub(super) fn parts(&self, id: ElementId) -> &'a [ElementId] {
        self.model.sources(id, Relation::PartOf)
    }

    pub(super) fn subject(&self, id: ElementId) -> Subject {
        let element = &self.model[id];
        let name = title(element).unwrap_or(element.class().name());
        Subject::new(name, element.guid())
    }
}

fn is_near(point: Xy) -> bool {
    point.x.abs() < FARTHEST && point.y.abs() < FARTHEST
}

/// What people call an element. Revit appends the type and a serial number, each after a colon.
pub(super) fn title(element: &Element) -> Option<&str> {
    let names = [element.long_name(), element.name().split(':').next()];
    names.into_iter().flatten().map(str::trim).find(|name| !name.is_empty())
}

/// The median stands for the building even if some element has strayed.
fn middle_corner(model: &Model, class: &str) -> Option<[f64; 3]> {
    let all = model.elements().iter().filter(|element| element.class().is_a(class));
    let mut corners: Vec<_> = all.filter_map(Element::bounds).map(|b: Bounds| b.min()).collect();
    corners.retain(|corner| corner.iter().all(|value| value.is_finite()));
    corners.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    let lowest = corners.iter().map(|corner| corner[2]).fold(f64::INFINITY, f64::min);
    corners.get(corners.len() / 2).map(|&[x, y, _]| [x, y, lowest])
}

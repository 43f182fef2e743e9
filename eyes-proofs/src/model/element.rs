//! One product of a building: a wall, a door, a room.

use super::{Bounds, Class, Mesh, StoreyId};
use crate::geometry::{Plan, Point, Region, convex_hull, plan};

/// Which way a fluid passes a port.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Flow {
    /// Into the element.
    In,
    /// Out of the element.
    Out,
    /// Either way, or not stated.
    Either,
}

/// Where a pipe, duct or appliance is meant to be joined.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Port {
    position: Point,
    flow: Flow,
}

impl Port {
    /// A port at a position in world metres.
    pub fn new(position: [f64; 3], flow: Flow) -> Self {
        Self { position, flow }
    }

    /// The position in world metres.
    pub fn position(&self) -> [f64; 3] {
        self.position
    }

    /// Which way fluid passes.
    pub fn flow(&self) -> Flow {
        self.flow
    }
}

/// What only some elements have, kept apart so that a million plain boxes stay small.
#[derive(Clone, Debug, Default, PartialEq)]
struct Details {
    mesh: Option<Mesh>,
    outline: Vec<Vec<Plan>>,
    long_name: Option<Box<str>>,
    predefined_type: Option<Box<str>>,
    type_class: Option<Class>,
    nominal_size: Option<[f64; 2]>,
    ports: Vec<Port>,
    meshing_failed: bool,
    original_guid: Option<Box<str>>,
    attributes: Option<Vec<(String, String)>>,
    properties: Option<Vec<(String, String)>>,
}

/// One product of a building, with as much geometry as is known: a mesh, a box, an outline or none.
///
/// ```
/// use eyes_proofs::{Bounds, Element};
///
/// let wall = Element::new("w1", "IfcWall")
///     .with_name("North wall")
///     .with_bounds(Bounds::new([0.0, 0.0, 0.0], [4.0, 0.2, 2.7]));
/// assert_eq!(wall.bounds().unwrap().size(), [4.0, 0.2, 2.7]);
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Element {
    guid: Box<str>,
    class: Class,
    name: Box<str>,
    storey: Option<StoreyId>,
    bounds: Option<Bounds>,
    details: Option<Box<Details>>,
}

impl Element {
    /// An element with a GlobalId and a class, and no geometry yet.
    pub fn new(guid: &str, class: impl Into<Class>) -> Self {
        let (guid, class) = (guid.into(), class.into());
        Self { guid, class, name: Box::default(), storey: None, bounds: None, details: None }
    }

    /// Replaces the GlobalId.
    pub fn with_guid(mut self, guid: &str) -> Self {
        self.guid = guid.into();
        self
    }

    /// Replaces the class.
    pub fn with_class(mut self, class: impl Into<Class>) -> Self {
        self.class = class.into();
        self
    }

    /// Sets the name.
    pub fn with_name(mut self, name: &str) -> Self {
        self.name = name.into();
        self
    }

    /// Sets the storey that holds the element.
    pub fn with_storey(mut self, storey: StoreyId) -> Self {
        self.storey = Some(storey);
        self
    }

    /// States the box. After [`Self::with_mesh`], P22 holds the mesh to it.
    pub fn with_bounds(mut self, bounds: Bounds) -> Self {
        self.bounds = Some(bounds);
        self
    }

    /// Sets the mesh, and the box to fit it.
    pub fn with_mesh(mut self, mesh: Mesh) -> Self {
        self.bounds = Some(mesh.bounds());
        self.details_mut().mesh = Some(mesh);
        self
    }

    /// Gives a room that has no body its outline at floor level. A ring inside another is a hole.
    pub fn with_outline(mut self, rings: Vec<Vec<[f64; 2]>>, floor: f64) -> Self {
        self.bounds = Some(Bounds::around(rings.iter().flatten().map(|&[x, y]| [x, y, floor])));
        self.details_mut().outline = rings;
        self
    }

    /// Records that the source describes a shape that could not be meshed, wholly or in part.
    pub fn with_failed_mesh(mut self) -> Self {
        self.details_mut().meshing_failed = true;
        self
    }

    /// Sets a room's descriptive name, IFC's `LongName`.
    pub fn with_long_name(mut self, name: &str) -> Self {
        self.details_mut().long_name = Some(name.into());
        self
    }

    /// Sets IFC's `PredefinedType`, such as `ROOF` for a slab.
    pub fn with_predefined_type(mut self, name: &str) -> Self {
        self.details_mut().predefined_type = Some(name.to_ascii_uppercase().into());
        self
    }

    /// Sets the class that the element's type object implies. IFC2X3 has no `IfcLightFixture`,
    /// only an `IfcFlowTerminal` with an `IfcLightFixtureType`.
    pub fn with_type_class(mut self, class: impl Into<Class>) -> Self {
        self.details_mut().type_class = Some(class.into());
        self
    }

    /// Sets the overall width and height that a door or window declares, in metres.
    pub fn with_nominal_size(mut self, width: f64, height: f64) -> Self {
        self.details_mut().nominal_size = Some([width, height]);
        self
    }

    /// Sets the GlobalId of the element that this one was made from, if that is not its own. It is
    /// then paired with that element in a [`Diff`](crate::Diff) and against a reference.
    pub fn with_original_guid(mut self, guid: &str) -> Self {
        self.details_mut().original_guid = Some(guid.into());
        self
    }

    /// Sets the names and values of its other attributes, such as how a door opens. A
    /// [`Diff`](crate::Diff) compares them if both elements were given theirs, even as an empty list.
    pub fn with_attributes(mut self, attributes: Vec<(String, String)>) -> Self {
        self.details_mut().attributes = Some(attributes);
        self
    }

    /// Sets the names and values of its properties, which are compared as attributes are.
    pub fn with_properties(mut self, properties: Vec<(String, String)>) -> Self {
        self.details_mut().properties = Some(properties);
        self
    }

    /// Adds a port.
    pub fn with_port(mut self, port: Port) -> Self {
        self.details_mut().ports.push(port);
        self
    }

    /// The element with its geometry and ports moved point by point.
    pub fn transformed(mut self, transform: impl Fn([f64; 3]) -> [f64; 3]) -> Self {
        let floor = self.bounds.map_or(0.0, |bounds| bounds.min[2]);
        self.bounds = self.bounds.map(|bounds| Bounds::around(bounds.corners().map(&transform)));
        let Some(details) = self.details.as_deref_mut() else { return self };
        for port in &mut details.ports {
            port.position = transform(port.position);
        }
        let mut outline_bounds = Bounds::EMPTY;
        for point in details.outline.iter_mut().flatten() {
            let moved = transform([point[0], point[1], floor]);
            *point = [moved[0], moved[1]];
            outline_bounds = outline_bounds.union(&Bounds::at(moved));
            self.bounds = Some(outline_bounds);
        }
        match details.mesh.take() {
            Some(mesh) => self.with_mesh(mesh.transformed(transform)),
            None => self,
        }
    }

    /// The GlobalId. A faulty model may give several elements the same one.
    pub fn guid(&self) -> &str {
        &self.guid
    }

    /// The class as the source states it.
    pub fn class(&self) -> &Class {
        &self.class
    }

    /// The class that the type object implies if that is a subtype of [`Self::class`], else that.
    pub fn specific_class(&self) -> &Class {
        let implied = self.details().and_then(|details| details.type_class.as_ref());
        implied.filter(|class| class.is_a(self.class.name())).unwrap_or(&self.class)
    }

    /// The name, which may be empty.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// A room's descriptive name.
    pub fn long_name(&self) -> Option<&str> {
        self.details()?.long_name.as_deref()
    }

    /// IFC's `PredefinedType`, in capitals.
    pub fn predefined_type(&self) -> Option<&str> {
        self.details()?.predefined_type.as_deref()
    }

    /// The storey that holds the element.
    pub fn storey(&self) -> Option<StoreyId> {
        self.storey
    }

    /// The world box, or `None` for an element without geometry.
    pub fn bounds(&self) -> Option<Bounds> {
        self.bounds
    }

    /// The mesh, if there is one.
    pub fn mesh(&self) -> Option<&Mesh> {
        self.details()?.mesh.as_ref()
    }

    /// Whether the source describes a shape that could not be meshed, wholly or in part.
    pub fn meshing_failed(&self) -> bool {
        self.details().is_some_and(|details| details.meshing_failed)
    }

    /// A door's or window's declared width and height, in metres.
    pub fn nominal_size(&self) -> Option<[f64; 2]> {
        self.details()?.nominal_size
    }

    /// The ports.
    pub fn ports(&self) -> &[Port] {
        self.details().map_or(&[], |details| &details.ports)
    }

    /// What the element covers in plan, in world metres: its mesh seen from above, else its
    /// outline, else its box. Outer rings run anticlockwise and holes clockwise; none repeats its
    /// first point. A shape that is too intricate to trace gives its convex hull.
    pub fn footprint(&self) -> Vec<Vec<[f64; 2]>> {
        let Some(bounds) = self.bounds.filter(Bounds::is_finite) else { return Vec::new() };
        let region = match self.mesh() {
            Some(mesh) => Region::under(mesh),
            None if self.outline().is_empty() => Some(Region::rectangle(&bounds)),
            None => Region::from_outline(self.outline()),
        };
        let hull = || {
            let vertices = self.mesh().into_iter().flat_map(Mesh::vertices).copied().map(plan);
            vec![convex_hull(vertices.chain(self.outline().concat()).collect())]
        };
        region.map_or_else(hull, Region::into_rings)
    }

    pub(crate) fn original_guid(&self) -> Option<&str> {
        self.details()?.original_guid.as_deref()
    }

    pub(crate) fn attributes(&self) -> Option<&[(String, String)]> {
        self.details()?.attributes.as_deref()
    }

    pub(crate) fn properties(&self) -> Option<&[(String, String)]> {
        self.details()?.properties.as_deref()
    }

    /// The outline of a room without a body; otherwise empty.
    pub(crate) fn outline(&self) -> &[Vec<Plan>] {
        self.details().map_or(&[], |details| &details.outline)
    }

    fn details(&self) -> Option<&Details> {
        self.details.as_deref()
    }

    fn details_mut(&mut self) -> &mut Details {
        self.details.get_or_insert_default()
    }
}

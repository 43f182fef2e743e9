//! A building as the proofs see it: elements, storeys, relations and systems.

mod assemblies;
mod bounds;
mod class;
mod element;
mod mesh;
mod supertypes;
mod system;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub use bounds::Bounds;
pub(crate) use class::Role;
pub use class::{Category, Class};
pub use element::{Element, Flow, Port};
pub use mesh::Mesh;
pub(crate) use system::has_word;
pub use system::{Service, System};

/// Names an element of one [`Model`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ElementId(pub(crate) u32);

impl ElementId {
    /// The element's position in [`Model::elements`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Names a storey of one [`Model`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StoreyId(pub(crate) u32);

impl StoreyId {
    /// The storey's position in [`Model::storeys`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// One level of a building.
#[derive(Clone, Debug, PartialEq)]
pub struct Storey {
    name: String,
    elevation: Option<f64>,
}

impl Storey {
    /// A storey with its floor at a world height in metres, if that is known.
    pub fn new(name: &str, elevation: Option<f64>) -> Self {
        Self { name: name.to_owned(), elevation: elevation.filter(|z| z.is_finite()) }
    }

    /// The name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The world height of the floor in metres.
    pub fn elevation(&self) -> Option<f64> {
        self.elevation
    }
}

/// How one element, the source, stands to another, the target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Relation {
    /// An opening is cut in a wall or slab.
    Voids,
    /// A door or window sits in an opening.
    Fills,
    /// A part belongs to an assembly, such as a flight to a stair.
    PartOf,
    /// An element is assigned to a room.
    InRoom,
    /// A wall, door or slab bounds a room.
    Bounds,
    /// Two elements are joined port to port. The order means nothing.
    Joins,
}

type Links = FxHashMap<(Relation, ElementId), SmallVec<[ElementId; 4]>>;

/// A building: its elements, and whatever its source says about how they belong together.
///
/// Only elements are needed. Where relations and systems are missing the proofs derive hosts and
/// networks from the geometry.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Model {
    elements: Vec<Element>,
    storeys: Vec<Storey>,
    systems: Vec<System>,
    targets: Links,
    sources: Links,
}

impl Model {
    /// A model with nothing in it.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds an element.
    pub fn add(&mut self, element: Element) -> ElementId {
        self.elements.push(element);
        ElementId(self.elements.len() as u32 - 1)
    }

    /// Adds a storey.
    pub fn add_storey(&mut self, storey: Storey) -> StoreyId {
        self.storeys.push(storey);
        StoreyId(self.storeys.len() as u32 - 1)
    }

    /// Adds a system, less any member that is not in this model.
    pub fn add_system(&mut self, mut system: System) {
        system.members.retain(|member| member.index() < self.elements.len());
        system.members.sort_unstable();
        system.members.dedup();
        self.systems.push(system);
    }

    /// Records a relation, unless an element is related to itself or is not in this model.
    pub fn relate(&mut self, source: ElementId, relation: Relation, target: ElementId) {
        if source != target && source.max(target).index() < self.elements.len() {
            self.targets.entry((relation, source)).or_default().push(target);
            self.sources.entry((relation, target)).or_default().push(source);
        }
    }

    /// Every element, in the order added.
    pub fn elements(&self) -> &[Element] {
        &self.elements
    }

    /// Every element with its id.
    pub fn iter(&self) -> impl Iterator<Item = (ElementId, &Element)> {
        (0..).map(ElementId).zip(&self.elements)
    }

    /// The element with an id, or `None` if the id is from a larger model.
    pub fn get(&self, id: ElementId) -> Option<&Element> {
        self.elements.get(id.index())
    }

    /// The first element with a GlobalId.
    pub fn find(&self, guid: &str) -> Option<ElementId> {
        self.iter().find(|(_, element)| element.guid() == guid).map(|(id, _)| id)
    }

    /// Every storey, in the order added.
    pub fn storeys(&self) -> &[Storey] {
        &self.storeys
    }

    /// The storey that holds an element.
    pub fn storey_of(&self, element: &Element) -> Option<&Storey> {
        self.storeys.get(element.storey()?.index())
    }

    /// Every system.
    pub fn systems(&self) -> &[System] {
        &self.systems
    }

    /// What an element is related to: `targets(door, Relation::Fills)` is its opening.
    pub fn targets(&self, source: ElementId, relation: Relation) -> &[ElementId] {
        self.targets.get(&(relation, source)).map_or(&[], |ids| ids)
    }

    /// What is related to an element: `sources(wall, Relation::Voids)` are its openings.
    pub fn sources(&self, target: ElementId, relation: Relation) -> &[ElementId] {
        self.sources.get(&(relation, target)).map_or(&[], |ids| ids)
    }

    /// The wall or slab whose opening a door or window fills.
    pub fn host(&self, filling: ElementId) -> Option<ElementId> {
        let opening = *self.targets(filling, Relation::Fills).first()?;
        self.targets(opening, Relation::Voids).first().copied()
    }

    /// The turn of the building's own axes from the world's, in radians anticlockwise, between
    /// -45 and 45 degrees. It is the direction of most wall length, or without walls that of most
    /// elements. A model without meshes gives zero.
    pub fn rotation(&self) -> f64 {
        crate::geometry::building_rotation(self)
    }

    /// A copy in which each element is replaced by what `edit` returns, or left out for `None`.
    /// Relations and systems follow; element ids change, storey ids do not.
    pub fn edited(&self, mut edit: impl FnMut(ElementId, Element) -> Option<Element>) -> Self {
        let mut copy = Self { storeys: self.storeys.clone(), ..Self::default() };
        let new_ids: Vec<_> =
            self.iter().map(|(id, element)| Some(copy.add(edit(id, element.clone())?))).collect();
        let renumber = |id: &ElementId| new_ids[id.index()];
        let renumber_links = |links: &Links| -> Links {
            let entry = |((relation, id), ids): (&(Relation, _), &SmallVec<_>)| {
                Some(((*relation, renumber(id)?), ids.iter().filter_map(renumber).collect()))
            };
            links.iter().filter_map(entry).collect()
        };
        copy.targets = renumber_links(&self.targets);
        copy.sources = renumber_links(&self.sources);
        for system in &self.systems {
            let members = system.members.iter().filter_map(renumber).collect();
            copy.add_system(System::new(system.name(), system.service(), members));
        }
        copy
    }
}

impl std::ops::Index<ElementId> for Model {
    type Output = Element;

    /// # Panics
    /// If the id is from a larger model.
    fn index(&self, id: ElementId) -> &Element {
        &self.elements[id.index()]
    }
}

impl FromIterator<Element> for Model {
    fn from_iter<I: IntoIterator<Item = Element>>(elements: I) -> Self {
        Self { elements: elements.into_iter().collect(), ..Self::default() }
    }
}

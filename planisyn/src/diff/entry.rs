//! Each kind of element reduced to what a comparison needs: a name, a shape and a list of facts.

use std::fmt::Display;

use super::{Element, geometry};
use crate::canonical;
use crate::geometry::{Edge, Region, Xy};
use crate::model::{Conditions, Identity};
use crate::{
    BindingKind, Face, Hinge, Level, OpeningKind, PlacedFixture, PlacedModule, PlacedOpening, Plan,
    Swing, WidthBasis,
};

/// The attribute that holds the far side of an opening.
pub(super) const COUPLED_TO: &str = "coupled to";
/// The attributes that change when their element is turned.
pub(super) const FRONT: &str = "front";
pub(super) const WALL: &str = "wall";
pub(super) const HINGE: &str = "hinge";

/// One element, as one side has it.
pub(super) struct Entry<'a> {
    pub(super) element: Element,
    pub(super) name: String,
    pub(super) guid: Option<&'a str>,
    /// What to say of it if it is on one side only.
    pub(super) summary: String,
    /// The level that it is on, for pairing by position.
    pub(super) level: i64,
    /// For an opening, a millimetre square at its low jamb.
    pub(super) shape: Region,
    /// A module's or a dwelling's clear interior.
    pub(super) interior: Option<&'a Region>,
    /// The way out of a fixture's front, or through an opening.
    pub(super) facing: Option<Xy>,
    pub(super) jambs: Option<Edge>,
    /// The jamb that a door hangs from.
    pub(super) hinge: Option<Xy>,
    /// The modules that it moves with.
    pub(super) hosts: Vec<usize>,
    /// A fact can have several values, or none.
    pub(super) facts: Vec<(&'static str, String)>,
}

impl<'a> Entry<'a> {
    fn new(element: Element, name: impl Display, identity: &'a Identity, summary: String) -> Self {
        let entry = Self {
            element,
            name: name.to_string(),
            guid: identity.guid.as_deref(),
            summary,
            level: 0,
            shape: Region::default(),
            interior: None,
            facing: None,
            jambs: None,
            hinge: None,
            hosts: Vec::new(),
            facts: Vec::new(),
        };
        let quoted = |text: &Option<String>| text.as_ref().map(|text| format!("{text:?}"));
        entry.with("label", quoted(&identity.label)).with("guid", quoted(&identity.guid))
    }

    fn with<T: Display>(mut self, key: &'static str, values: impl IntoIterator<Item = T>) -> Self {
        self.facts.extend(values.into_iter().map(|value| (key, value.to_string())));
        self
    }

    fn with_length(self, key: &'static str, length: Option<i64>) -> Self {
        self.with(key, length.map(|length| format!("{length} mm")))
    }

    fn with_conditions(mut self, written: &Conditions) -> Self {
        let conditions = canonical::conditions(written).unwrap_or_else(|_| written.clone());
        // What an import lost is about the file, and not the home.
        for binding in conditions.bindings.iter().filter(|it| it.kind() != BindingKind::Lost) {
            self = self.with(binding.kind().word(), [format!("{:?}", binding.value())]);
        }
        self.with(
            "prerequisite",
            conditions.prerequisites.iter().map(|each| format!("[{}]", each.text())),
        )
    }
}

/// One side of a dwelling, with its modules under the names that they end up with.
pub(super) struct Version<'a> {
    pub(super) plan: &'a Plan,
    pub(super) names: Vec<&'a str>,
    /// Whether both sides were lowered from another language, and so go by their written names.
    pub(super) as_written: bool,
    /// Whether both sides are square. A turn takes corners off the grid, whatever its cell.
    pub(super) has_grid: bool,
}

impl<'a> Version<'a> {
    pub(super) fn dwelling(&self) -> Entry<'a> {
        let plan = self.plan;
        let count = plan.modules.len();
        let summary = format!("{count} room{}", if count == 1 { "" } else { "s" });
        let name = if self.as_written { plan.written_name() } else { plan.name() };
        let mut entry = Entry::new(Element::Dwelling, name, &plan.identity, summary)
            .with("category", plan.category)
            .with("north", plan.north.map(|degrees| format!("{degrees}°")))
            .with_length("cell", Some(plan.cell).filter(|_| self.has_grid))
            .with_conditions(&plan.conditions);
        entry.shape = plan.true_outline().cloned().unwrap_or_default();
        entry.interior = plan.interior.as_ref().map(|it| it.region());
        entry
    }

    /// The levels that say more than their number.
    pub(super) fn levels(&self) -> Vec<Entry<'a>> {
        let entry = |level: &'a Level| {
            let entry = Entry::new(Element::Level, level.number, &level.identity, String::new())
                .with_length("elevation", level.elevation)
                .with_length("height", level.height);
            let facts: Vec<_> =
                entry.facts.iter().map(|(key, value)| format!("{key} {value}")).collect();
            Entry { summary: facts.join(", "), ..entry }
        };
        self.plan.levels.iter().map(entry).filter(|entry| !entry.facts.is_empty()).collect()
    }

    pub(super) fn room(&self, module: &'a PlacedModule) -> Entry<'a> {
        let (outline, interior) =
            (module.declared_outline().region(), module.declared_interior().region());
        let (kind, level) = (module.kind, module.level);
        let summary = format!("{kind}, {}, on level {level}", geometry::size(outline));
        let entry = Entry::new(Element::Room, module.name(), &module.identity, summary)
            .with("type", [kind])
            .with("use", module.unknown_use.then_some("unknown"))
            .with("level", [level])
            .with("category", self.plan.own_category(module))
            .with_length("height", self.plan.own_height(module))
            .with_length("floor", module.floor())
            .with("engaging", module.engaged.iter().map(|&other| self.names[other]))
            .with("entangling", module.entangles.iter().map(|&other| self.names[other]))
            .with_conditions(&module.conditions);
        Entry { level, shape: outline.clone(), interior: Some(interior), ..entry }
    }

    pub(super) fn fixtures(&self) -> Vec<Entry<'a>> {
        let mut entries: Vec<_> =
            self.plan.fixtures.iter().map(|each| self.fixture(each)).collect();
        for link in &self.plan.links {
            entries[link.fixture].facts.push(("leads to", self.names[link.to].to_owned()));
        }
        entries
    }

    fn fixture(&self, fixture: &'a PlacedFixture) -> Entry<'a> {
        let (room, facing) = (self.names[fixture.module], fixture.facing());
        let summary =
            format!("{}, {}, in {room}", fixture.class, geometry::size(fixture.footprint()));
        let entry = Entry::new(Element::Fixture, fixture.name(), &fixture.identity, summary)
            .with("class", [&fixture.class])
            .with("room", [room])
            .with(FRONT, facing.map(geometry::direction))
            .with("mount", [fixture.mount])
            .with_length("height", fixture.height)
            .with_length("threshold", fixture.threshold)
            .with_length("rise", fixture.rise)
            .with_length("underside", fixture.underside())
            .with("entangling", fixture.entangles.iter().map(|&other| self.names[other]))
            .with_conditions(&fixture.conditions);
        let level = self.plan.modules[fixture.module].level;
        Entry {
            level,
            facing,
            shape: fixture.footprint().clone(),
            hosts: vec![fixture.module],
            ..entry
        }
    }

    pub(super) fn opening(&self, opening: &'a PlacedOpening) -> Entry<'a> {
        // Which face is first depends on the order of declarations, which must leave no trace.
        let mut faces: Vec<_> = opening.faces.iter().collect();
        faces.sort_by_key(|face| self.names[face.module]);
        let (face, far_face) = (faces[0], faces.get(1).copied());
        let room = self.names[face.module];
        let (name, far_side) = self.sides(opening, face, far_face);
        let width = match opening.basis {
            WidthBasis::Stated => Some(format!("{} mm", opening.width())),
            WidthBasis::Estimated => Some(format!("about {} mm", opening.width())),
            WidthBasis::Unstated => None,
        };
        let other = far_face.map(|other| self.names[other.module]);
        let wide = width.as_ref().map_or(String::new(), |width| format!("{width} wide, "));
        let leads = other.map_or(String::new(), |other| format!(", to {other}"));
        let wall = geometry::direction(face.outward());
        let summary = format!("{wide}in the {wall} wall{leads}");
        let swing = face.swing.map(|swing| match swing {
            Swing::In => format!("into {room}"),
            Swing::Out => format!("out of {room}"),
            Swing::Both => "both ways".to_owned(),
        });
        let entry = Entry::new(element(opening.kind), name, &opening.identity, summary)
            .with("kind", [opening.kind.noun()])
            .with(WALL, [wall])
            .with(COUPLED_TO, far_side)
            .with("width", width)
            .with("leaf", [opening.leaf()])
            .with("swing", swing)
            .with(HINGE, opening.hinge)
            .with_length("threshold", opening.threshold)
            .with_length("sill", opening.sill)
            .with_length("height", opening.height);
        let jambs = face.jambs();
        Entry {
            level: self.plan.modules[face.module].level,
            shape: Region::rectangle(jambs.from, jambs.from + Xy::new(1.0, 1.0)),
            facing: Some(face.outward()),
            jambs: Some(jambs),
            hinge: opening
                .hinge
                .map(|hinge| if hinge == Hinge::Low { jambs.from } else { jambs.to }),
            hosts: faces.iter().map(|it| it.module).collect(),
            ..entry
        }
    }

    /// What to call an opening, and what it is coupled to.
    fn sides(
        &self,
        opening: &PlacedOpening,
        near: &Face,
        far: Option<&Face>,
    ) -> (String, Option<String>) {
        if let Some(written) = opening.written_name.0.as_deref().filter(|_| self.as_written) {
            return (written.to_owned(), far.map(|far| self.names[far.module].to_owned()));
        }
        let called = |face: &Face| format!("{}.{}", self.names[face.module], face.name);
        (called(near), far.map(called))
    }
}

fn element(kind: OpeningKind) -> Element {
    match kind {
        OpeningKind::Door => Element::Door,
        OpeningKind::Window => Element::Window,
        OpeningKind::Passage => Element::Passage,
    }
}

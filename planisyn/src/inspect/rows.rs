//! One row for each kind of thing in a plan. A key that only some plans need is left out of the rest.

use std::collections::BTreeMap;

use serde::Serialize;

use super::shapes::{self, Pair, Polygon, area, boxes};
use crate::world::Side;
use crate::{
    Binding, BindingKind, Category, Hinge, Leaf, Level, LevelLink, LinkKind, ModuleType, Mount,
    PlacedFixture, PlacedModule, PlacedOpening, Plan, Prerequisite, Swing, WidthBasis,
};

#[derive(Clone, Debug, Serialize)]
struct Tags {
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    guid: Option<String>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    bindings: BTreeMap<BindingKind, Vec<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    prerequisites: Vec<String>,
}

impl Tags {
    fn new(label: Option<&str>, guid: Option<&str>) -> Self {
        let (label, guid) = (label.map(str::to_owned), guid.map(str::to_owned));
        Self { label, guid, bindings: BTreeMap::new(), prerequisites: Vec::new() }
    }

    fn with(mut self, bindings: &[Binding], prerequisites: &[Prerequisite]) -> Self {
        for binding in bindings {
            self.bindings.entry(binding.kind()).or_default().push(binding.value().to_owned());
        }
        self.prerequisites = prerequisites.iter().map(|each| each.text().to_owned()).collect();
        self
    }
}

fn module_name(plan: &Plan, index: usize) -> String {
    plan.modules[index].name().to_owned()
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct DwellingRow {
    name: String,
    #[serde(flatten)]
    tags: Tags,
    category: Option<Category>,
    cell: i64,
    north: Option<i64>,
    levels: Vec<LevelRow>,
}

impl DwellingRow {
    pub(super) fn of(plan: &Plan) -> Self {
        Self {
            name: plan.name().to_owned(),
            tags: Tags::new(plan.label(), plan.guid()).with(plan.bindings(), plan.prerequisites()),
            category: plan.category,
            cell: plan.cell,
            north: plan.north,
            levels: plan.levels.iter().map(LevelRow::of).collect(),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
struct LevelRow {
    level: i64,
    #[serde(flatten)]
    tags: Tags,
    elevation: Option<i64>,
    height: Option<i64>,
}

impl LevelRow {
    fn of(level: &Level) -> Self {
        let tags = Tags::new(level.label(), level.guid());
        Self { level: level.number, tags, elevation: level.elevation, height: level.height }
    }
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct ModuleRow {
    name: String,
    #[serde(rename = "type")]
    kind: ModuleType,
    unknown_use: bool,
    dwelling: String,
    level: i64,
    #[serde(flatten)]
    tags: Tags,
    category: Option<Category>,
    height: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    floor: Option<i64>,
    /// Of the free floor.
    clear_area: u64,
    turning_diameter: i64,
    /// Of the clear interior, before fixtures.
    floor_area: u64,
    bbox: [i64; 4],
    #[serde(skip_serializing_if = "Option::is_none")]
    true_outline: Option<Polygon>,
    #[serde(skip_serializing_if = "Option::is_none")]
    true_interior: Option<Polygon>,
    outline: Vec<[i64; 4]>,
    interior: Vec<[i64; 4]>,
}

impl ModuleRow {
    pub(super) fn of(plan: &Plan, module: &PlacedModule) -> Self {
        let free_floor = module.floor_left();
        let polygon = |figure| module.is_skew().then(|| shapes::polygon(figure));
        Self {
            name: module.name().to_owned(),
            kind: module.kind,
            unknown_use: module.unknown_use,
            dwelling: plan.name().to_owned(),
            level: module.level,
            tags: Tags::new(module.label(), module.guid())
                .with(module.bindings(), module.prerequisites()),
            category: module.category,
            height: module.height,
            floor: module.floor,
            clear_area: area(free_floor),
            turning_diameter: shapes::turning_diameter(free_floor),
            floor_area: area(&module.interior),
            bbox: module.outline.bounds().indices(),
            true_outline: polygon(&module.outline),
            true_interior: polygon(&module.interior),
            outline: boxes(module.outline()),
            interior: boxes(module.interior()),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct FixtureRow {
    name: String,
    class: String,
    dwelling: String,
    module: String,
    #[serde(flatten)]
    tags: Tags,
    front: Option<Side>,
    mount: Mount,
    height: Option<i64>,
    threshold: Option<i64>,
    rise: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    underside: Option<i64>,
    bbox: [i64; 4],
    #[serde(skip_serializing_if = "Option::is_none")]
    footprint: Option<Polygon>,
    #[serde(skip_serializing_if = "Option::is_none")]
    facing: Option<Pair>,
    outline: Vec<[i64; 4]>,
}

impl FixtureRow {
    pub(super) fn of(plan: &Plan, fixture: &PlacedFixture) -> Self {
        let is_skew = fixture.figure.is_skew();
        Self {
            name: fixture.name().to_owned(),
            class: fixture.class.clone(),
            dwelling: plan.name().to_owned(),
            module: module_name(plan, fixture.module),
            tags: Tags::new(fixture.label(), fixture.guid())
                .with(fixture.bindings(), fixture.prerequisites()),
            front: fixture.front(),
            mount: fixture.mount,
            height: fixture.height,
            threshold: fixture.threshold,
            rise: fixture.rise,
            underside: fixture.underside,
            bbox: fixture.figure.bounds().indices(),
            footprint: is_skew.then(|| shapes::polygon(&fixture.figure)),
            facing: fixture.facing().filter(|_| is_skew).map(shapes::unit),
            outline: boxes(fixture.cells()),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct OpeningRow {
    name: String,
    kind: &'static str,
    dwelling: String,
    /// The one that names it, and then the one that it couples to.
    modules: Vec<String>,
    #[serde(flatten)]
    tags: Tags,
    side: Side,
    /// The row of cells just inside the first module's outline, or the box round sloping jambs.
    bbox: [i64; 4],
    #[serde(skip_serializing_if = "Option::is_none")]
    jambs: Option<[Pair; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    outward: Option<Pair>,
    width: Option<i64>,
    estimated: bool,
    wall_depth: i64,
    entrance: bool,
    external: bool,
    leaf: Option<Leaf>,
    swing: Option<Swing>,
    hinge: Option<Hinge>,
    threshold: Option<i64>,
    sill: Option<i64>,
    height: Option<i64>,
}

impl OpeningRow {
    pub(super) fn of(plan: &Plan, opening: &PlacedOpening) -> Self {
        let face = &opening.faces[0];
        let jambs = Some(face.jambs()).filter(|&jambs| !shapes::is_on_grid(jambs));
        Self {
            name: opening.name().to_owned(),
            kind: opening.kind.noun(),
            dwelling: plan.name().to_owned(),
            modules: opening.faces.iter().map(|face| module_name(plan, face.module)).collect(),
            tags: Tags::new(opening.label(), opening.guid()),
            side: opening.segment().side(),
            bbox: jambs.map_or(opening.segment().strip(-1), shapes::around).indices(),
            jambs: jambs.map(|jambs| [jambs.from, jambs.to].map(shapes::corner)),
            outward: jambs.map(|_| shapes::unit(face.outward())),
            width: Some(opening.width()).filter(|_| opening.basis != WidthBasis::Unstated),
            estimated: opening.basis == WidthBasis::Estimated,
            wall_depth: opening.wall_depth(),
            entrance: opening.is_entrance(),
            external: opening.external,
            leaf: opening.leaf,
            swing: opening.swing(),
            hinge: opening.hinge,
            threshold: opening.threshold,
            sill: opening.sill,
            height: opening.height,
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct LinkRow {
    name: String,
    kind: LinkKind,
    dwelling: String,
    from: String,
    to: String,
}

impl LinkRow {
    pub(super) fn of(plan: &Plan, link: &LevelLink) -> Self {
        Self {
            name: plan.fixtures[link.fixture].name().to_owned(),
            kind: link.kind,
            dwelling: plan.name().to_owned(),
            from: module_name(plan, link.from),
            to: module_name(plan, link.to),
        }
    }
}

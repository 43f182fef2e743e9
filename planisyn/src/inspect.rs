//! The resolved model as plain data, for JSON and other formats.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::resolve::resolve;
use crate::syntax::{Diagnostic, Diagnostics};
use crate::world::{CellSet, Rect, Side};
use crate::{
    Binding, BindingKind, Category, Hinge, Leaf, Level, LevelLink, LinkKind, ModuleType, Mount,
    Options, PlacedFixture, PlacedModule, PlacedOpening, Plan, Prerequisite, Swing, WidthBasis,
    measure, text,
};

/// The version of the layout that an [`Inspection`] serialises to.
const FORMAT_VERSION: u32 = 1;

/// Resolves a text as far as it can be, whether or not it would pass a check.
///
/// No pack is applied. If the options are lenient, it also goes on past what cannot be read.
///
/// # Errors
/// If the text cannot be read, or no dwelling in it can be resolved.
pub fn inspect(source: &str, options: &Options) -> Result<Inspection, Diagnostics> {
    let (document, mut errors) = text::read_all(source, options.limits());
    if !errors.is_empty() && !options.is_lenient() {
        return Err(errors.into());
    }
    let mut resolution = resolve(&document.dwellings, options.limits());
    if !resolution.is_whole {
        options.limits().cap_findings(&mut resolution.findings);
        errors.extend(resolution.findings.into_iter().filter(Diagnostic::is_error));
        errors.sort_by_key(|error| (error.span().is_none(), error.span()));
    }
    if resolution.plans.is_empty() {
        return Err(errors.into());
    }
    Ok(Inspection { losses: errors, ..Inspection::of(&resolution.plans) })
}

/// Every dwelling, module, fixture, opening and level link, with its measures. It is there to be
/// serialised; Rust callers read a [`Plan`].
///
/// Lengths are millimetres. A box is `[x1, y1, x2, y2]`, its first and last cell on a millimetre
/// grid that has no row or column 0.
#[derive(Clone, Debug, Serialize)]
pub struct Inspection {
    version: u32,
    dwellings: Vec<DwellingRow>,
    modules: Vec<ModuleRow>,
    fixtures: Vec<FixtureRow>,
    openings: Vec<OpeningRow>,
    links: Vec<LinkRow>,
    #[serde(skip)]
    losses: Vec<Diagnostic>,
}

impl Inspection {
    /// The inspection of these plans.
    pub fn of(plans: &[Plan]) -> Self {
        fn rows<T, Row>(
            plans: &[Plan],
            of: fn(&Plan) -> &[T],
            row: fn(&Plan, &T) -> Row,
        ) -> Vec<Row> {
            plans.iter().flat_map(|plan| of(plan).iter().map(move |each| row(plan, each))).collect()
        }
        Self {
            version: FORMAT_VERSION,
            dwellings: plans.iter().map(DwellingRow::of).collect(),
            modules: rows(plans, Plan::modules, ModuleRow::of),
            fixtures: rows(plans, Plan::fixtures, FixtureRow::of),
            openings: rows(plans, Plan::openings, OpeningRow::of),
            links: rows(plans, Plan::links, LinkRow::of),
            losses: Vec::new(),
        }
    }

    /// The errors that kept parts of the text out of it. They are not serialised.
    pub fn losses(&self) -> &[Diagnostic] {
        &self.losses
    }
}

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

fn boxes(cells: &CellSet) -> Vec<[i64; 4]> {
    cells.rects().map(Rect::indices).collect()
}

fn module_name(plan: &Plan, index: usize) -> String {
    plan.modules[index].name().to_owned()
}

#[derive(Clone, Debug, Serialize)]
struct DwellingRow {
    name: String,
    #[serde(flatten)]
    tags: Tags,
    category: Option<Category>,
    cell: i64,
    north: Option<i64>,
    levels: Vec<LevelRow>,
}

impl DwellingRow {
    fn of(plan: &Plan) -> Self {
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
struct ModuleRow {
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
    /// Of the free floor.
    clear_area: u64,
    turning_diameter: i64,
    /// Of the clear interior, before fixtures.
    floor_area: u64,
    bbox: [i64; 4],
    outline: Vec<[i64; 4]>,
    interior: Vec<[i64; 4]>,
}

impl ModuleRow {
    fn of(plan: &Plan, module: &PlacedModule) -> Self {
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
            clear_area: module.free_floor().area(),
            turning_diameter: measure::turning_diameter(module.free_floor()),
            floor_area: module.interior().area(),
            bbox: module.outline().bounds().indices(),
            outline: boxes(module.outline()),
            interior: boxes(module.interior()),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
struct FixtureRow {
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
    bbox: [i64; 4],
    outline: Vec<[i64; 4]>,
}

impl FixtureRow {
    fn of(plan: &Plan, fixture: &PlacedFixture) -> Self {
        Self {
            name: fixture.name().to_owned(),
            class: fixture.class.clone(),
            dwelling: plan.name().to_owned(),
            module: module_name(plan, fixture.module),
            tags: Tags::new(fixture.label(), fixture.guid())
                .with(fixture.bindings(), fixture.prerequisites()),
            front: fixture.front,
            mount: fixture.mount,
            height: fixture.height,
            threshold: fixture.threshold,
            rise: fixture.rise,
            bbox: fixture.cells().bounds().indices(),
            outline: boxes(fixture.cells()),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
struct OpeningRow {
    name: String,
    kind: &'static str,
    dwelling: String,
    /// The one that names it, and then the one that it couples to.
    modules: Vec<String>,
    #[serde(flatten)]
    tags: Tags,
    side: Side,
    /// The row of cells just inside the first module's outline.
    bbox: [i64; 4],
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
    fn of(plan: &Plan, opening: &PlacedOpening) -> Self {
        Self {
            name: opening.name().to_owned(),
            kind: opening.kind.noun(),
            dwelling: plan.name().to_owned(),
            modules: opening.faces.iter().map(|face| module_name(plan, face.module)).collect(),
            tags: Tags::new(opening.label(), opening.guid()),
            side: opening.segment().side(),
            bbox: opening.segment().strip(-1).indices(),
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
struct LinkRow {
    name: String,
    kind: LinkKind,
    dwelling: String,
    from: String,
    to: String,
}

impl LinkRow {
    fn of(plan: &Plan, link: &LevelLink) -> Self {
        Self {
            name: plan.fixtures[link.fixture].name().to_owned(),
            kind: link.kind,
            dwelling: plan.name().to_owned(),
            from: module_name(plan, link.from),
            to: module_name(plan, link.to),
        }
    }
}

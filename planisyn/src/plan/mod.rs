//! A dwelling resolved to world millimetres: what measures, rules and drawings read.

mod fixture;
mod module;
mod opening;

pub(crate) use fixture::Turned;
pub use fixture::{LevelLink, PlacedFixture};
pub use module::PlacedModule;
pub(crate) use opening::Slope;
pub use opening::{Face, PlacedOpening, WidthBasis};

use crate::figure::Figure;
use crate::geometry::Region;
use crate::model::{Conditions, Identity, Origin, WrittenName};
use crate::world::{CellSet, Rect};
use crate::{Category, Level};

/// One dwelling with every anchor, transform and interaction worked out.
///
/// Every length is in millimetres. Elements refer to one another by their index in
/// [`modules`](Self::modules), [`fixtures`](Self::fixtures) and [`openings`](Self::openings).
/// Whatever could not be resolved is left out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    pub(crate) identity: Identity,
    pub(crate) written_name: WrittenName,
    pub(crate) conditions: Conditions,
    pub(crate) cell: i64,
    pub(crate) category: Option<Category>,
    pub(crate) north: Option<i64>,
    pub(crate) outline: Option<Figure>,
    pub(crate) interior: Option<Figure>,
    pub(crate) levels: Vec<Level>,
    pub(crate) modules: Vec<PlacedModule>,
    pub(crate) fixtures: Vec<PlacedFixture>,
    pub(crate) openings: Vec<PlacedOpening>,
    pub(crate) links: Vec<LevelLink>,
    pub(crate) contacts: Vec<Contact>,
    pub(crate) is_whole: bool,
    /// Whether any edge in it slopes, so that it is judged with some slack.
    pub(crate) is_skew: bool,
    /// The limit that it was resolved under, which also bounds the work of measuring it.
    pub(crate) most_rectangles: usize,
}

/// Two modules that engage or couple, and so must share a wall. The lesser index is first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Contact {
    pub(crate) modules: [usize; 2],
    pub(crate) origin: Origin,
}

impl Plan {
    identity_getters!();
    written_name_getter!();
    condition_getters!();

    /// Whether all of the dwelling could be resolved.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    /// The millimetres in one cell of the text. The plan is already scaled by it.
    pub fn cell(&self) -> i64 {
        self.cell
    }

    /// Its design category.
    pub fn category(&self) -> Option<Category> {
        self.category
    }

    /// Where true north lies, from 0 to 359 degrees clockwise from the grid's north.
    pub fn north(&self) -> Option<i64> {
        self.north
    }

    /// The dwelling's own outline, if it declares one.
    pub fn outline(&self) -> Option<&CellSet> {
        self.outline.as_ref().map(Figure::cells)
    }

    /// The dwelling's own outline as a polygon, if it declares one.
    pub fn true_outline(&self) -> Option<&Region> {
        self.outline.as_ref().map(Figure::region)
    }

    /// The box round its outline and all its modules.
    pub fn bounds(&self) -> Rect {
        let outlines = self.outline.iter().chain(self.modules.iter().map(|module| &module.outline));
        outlines.map(Figure::bounds).reduce(Rect::hull).unwrap_or_default()
    }

    /// Every level that is described or has a module, from the lowest.
    pub fn levels(&self) -> &[Level] {
        &self.levels
    }

    /// Its modules, in the order of their declarations.
    pub fn modules(&self) -> &[PlacedModule] {
        &self.modules
    }

    /// The module of this name.
    pub fn module(&self, name: &str) -> Option<&PlacedModule> {
        self.modules.iter().find(|module| module.name() == name)
    }

    /// The fixtures of every module.
    pub fn fixtures(&self) -> &[PlacedFixture] {
        &self.fixtures
    }

    /// Its openings. One that couples two modules is here once.
    pub fn openings(&self) -> &[PlacedOpening] {
        &self.openings
    }

    /// The stairs, ramps and lifts that join its levels.
    pub fn links(&self) -> &[LevelLink] {
        &self.links
    }

    /// What a fixture must keep within.
    pub(crate) fn container_of<'a>(&'a self, fixture: &'a PlacedFixture) -> &'a Figure {
        fixture.reach.as_ref().unwrap_or(&self.modules[fixture.module].interior)
    }

    /// A module's category, unless it only has its dwelling's.
    pub(crate) fn own_category(&self, module: &PlacedModule) -> Option<Category> {
        module.category.filter(|_| module.category != self.category)
    }

    /// A module's ceiling height, unless it only has its level's.
    pub(crate) fn own_height(&self, module: &PlacedModule) -> Option<i64> {
        let level = self.levels.binary_search_by_key(&module.level, Level::number).ok();
        module.height.filter(|_| module.height != level.and_then(|at| self.levels[at].height))
    }
}

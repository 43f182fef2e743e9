//! Dwellings, their levels, and the document that holds them.

use super::{Border, Category, Conditions, Geometry, Identity, Joint, Module, Origin, WrittenName};
use crate::syntax::Span;

/// The dwellings of one file. They share one world, and each has its own names.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Document {
    pub(crate) dwellings: Vec<Dwelling>,
}

impl Document {
    /// Its dwellings, in order.
    pub fn dwellings(&self) -> &[Dwelling] {
        &self.dwellings
    }

    /// Takes its dwellings.
    pub fn into_dwellings(self) -> Vec<Dwelling> {
        self.dwellings
    }
}

impl From<Dwelling> for Document {
    fn from(dwelling: Dwelling) -> Self {
        Self { dwellings: vec![dwelling] }
    }
}

impl FromIterator<Dwelling> for Document {
    fn from_iter<I: IntoIterator<Item = Dwelling>>(dwellings: I) -> Self {
        Self { dwellings: dwellings.into_iter().collect() }
    }
}

/// A `DWL` declaration, with its modules.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Dwelling {
    pub(crate) identity: Identity,
    pub(crate) written_name: WrittenName,
    pub(crate) geometry: Geometry,
    pub(crate) border: Border,
    pub(crate) border_origin: Origin,
    pub(crate) cell: i64,
    pub(crate) level: Option<i64>,
    pub(crate) category: Option<Category>,
    pub(crate) north: Option<i64>,
    pub(crate) levels: Vec<Level>,
    pub(crate) modules: Vec<Module>,
    pub(crate) joints: Vec<Joint>,
    pub(crate) conditions: Conditions,
}

impl Dwelling {
    /// An empty dwelling on a millimetre grid.
    pub fn new(name: impl Into<String>) -> Self {
        Self {
            identity: Identity::named(name),
            written_name: WrittenName::default(),
            geometry: Geometry::default(),
            border: Border::default(),
            border_origin: Origin::default(),
            cell: 1,
            level: None,
            category: None,
            north: None,
            levels: Vec::new(),
            modules: Vec::new(),
            joints: Vec::new(),
            conditions: Conditions::default(),
        }
    }

    identity_getters!();
    identity_setters!();
    written_name_getter!();
    written_name_setter!();
    geometry_accessors!();
    condition_getters!();
    condition_setters!();

    /// The inset from its own outline that its modules keep within.
    pub fn border(&self) -> &Border {
        &self.border
    }

    /// With this border. It needs an outline too.
    pub fn with_border(mut self, border: impl Into<Border>) -> Self {
        self.border = border.into();
        self
    }

    /// The millimetres in one cell.
    pub fn cell(&self) -> i64 {
        self.cell
    }

    /// With this many millimetres in one cell.
    pub fn with_cell(mut self, millimetres: i64) -> Self {
        self.cell = millimetres;
        self
    }

    optional! {
        /// The level of the modules that name none. If this is not given either, it is 0.
        level, with_level: i64;
        /// Its design category.
        category, with_category: Category;
        /// Where true north lies, in degrees clockwise from the grid's north.
        north, with_north: i64;
    }

    /// The levels that it describes. A level can be used without being described.
    pub fn levels(&self) -> &[Level] {
        &self.levels
    }

    /// With the description of one more level.
    pub fn with_level_description(mut self, level: Level) -> Self {
        self.levels.push(level);
        self
    }

    /// Its modules, in order. A `DOOR` or `PASSAGE` is not among their openings until it is resolved.
    pub fn modules(&self) -> &[Module] {
        &self.modules
    }

    /// Its modules, to change in place.
    pub fn modules_mut(&mut self) -> &mut [Module] {
        &mut self.modules
    }

    /// With one more module.
    pub fn with_module(mut self, module: Module) -> Self {
        self.modules.push(module);
        self
    }

    /// With these modules added.
    pub fn with_modules(mut self, modules: impl IntoIterator<Item = Module>) -> Self {
        self.modules.extend(modules);
        self
    }
}

/// A storey, such as `{ LEVEL 1 elevation=3000 height=2400 label="First floor" }`.
///
/// Its lengths are cells in a [`Dwelling`] and millimetres in a [`Plan`](crate::Plan).
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Level {
    pub(crate) identity: Identity,
    pub(crate) number: i64,
    pub(crate) elevation: Option<i64>,
    pub(crate) height: Option<i64>,
}

impl Level {
    /// The level with this number. 0 is the ground, and basements are negative.
    pub fn new(number: i64) -> Self {
        Self { identity: Identity::default(), number, elevation: None, height: None }
    }

    identity_setters!();

    /// Its number.
    pub fn number(&self) -> i64 {
        self.number
    }

    /// Free text to show in place of the number.
    pub fn label(&self) -> Option<&str> {
        self.identity.label.as_deref()
    }

    /// Its identifier in another system.
    pub fn guid(&self) -> Option<&str> {
        self.identity.guid.as_deref()
    }

    /// Where it is described.
    pub fn span(&self) -> Option<Span> {
        self.identity.origin.0
    }

    optional! {
        /// The height of its floor above the datum.
        elevation, with_elevation: i64;
        /// From its floor to its ceiling.
        height, with_height: i64;
    }
}

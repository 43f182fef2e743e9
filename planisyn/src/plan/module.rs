//! A module in world millimetres.

use crate::figure::{Figure, Remainder};
use crate::geometry::Region;
use crate::model::{Conditions, Identity};
use crate::world::CellSet;
use crate::{Category, ModuleType};

/// A module of a [`Plan`](crate::Plan).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlacedModule {
    pub(crate) identity: Identity,
    pub(crate) conditions: Conditions,
    pub(crate) kind: ModuleType,
    pub(crate) unknown_use: bool,
    pub(crate) level: i64,
    pub(crate) category: Option<Category>,
    pub(crate) height: Option<i64>,
    pub(crate) floor: Option<i64>,
    /// The outline and the interior as declared, if other modules have taken from them.
    pub(crate) uncut: Option<Box<[Figure; 2]>>,
    pub(crate) outline: Figure,
    pub(crate) interior: Figure,
    /// `None` if nothing stands on the floor.
    pub(crate) free_floor: Option<Remainder>,
    pub(crate) fixtures: Vec<usize>,
    pub(crate) openings: Vec<usize>,
    pub(crate) engaged: Vec<usize>,
    pub(crate) entangles: Vec<usize>,
}

impl PlacedModule {
    identity_getters!();
    condition_getters!();

    /// Its type, which is only a stand-in if it [has an unknown use](Self::has_unknown_use).
    pub fn kind(&self) -> ModuleType {
        self.kind
    }

    /// Whether nobody has said what it is for.
    pub fn has_unknown_use(&self) -> bool {
        self.unknown_use
    }

    /// The number of its level.
    pub fn level(&self) -> i64 {
        self.level
    }

    /// Its own design category, or else its dwelling's.
    pub fn category(&self) -> Option<Category> {
        self.category
    }

    /// Its own ceiling height, or else its level's.
    pub fn height(&self) -> Option<i64> {
        self.height
    }

    /// The height of its floor above its level's, or below if negative, if the text says.
    pub fn floor(&self) -> Option<i64> {
        self.floor
    }

    /// What lies within the centre line of its walls, less the modules that it accepts.
    pub fn true_outline(&self) -> &Region {
        self.outline.region()
    }

    /// The clear interior: its outline less its share of the walls.
    pub fn true_interior(&self) -> &Region {
        self.interior.region()
    }

    /// The clear interior less whatever stands on the floor, its own or entangled.
    pub fn true_free_floor(&self) -> &Region {
        self.floor_left().region()
    }

    /// [Its outline](Self::true_outline) as cells, which make a staircase of a sloping edge.
    pub fn outline(&self) -> &CellSet {
        self.outline.cells()
    }

    /// [Its clear interior](Self::true_interior) as cells.
    pub fn interior(&self) -> &CellSet {
        self.interior.cells()
    }

    /// [Its free floor](Self::true_free_floor) as cells.
    pub fn free_floor(&self) -> &CellSet {
        self.floor_left().cells()
    }

    /// The fixtures that it encases.
    pub fn fixtures(&self) -> &[usize] {
        &self.fixtures
    }

    /// The openings in its walls.
    pub fn openings(&self) -> &[usize] {
        &self.openings
    }

    /// The modules that it declares `ENGAGING` with.
    pub fn engaged(&self) -> &[usize] {
        &self.engaged
    }

    /// The modules that it reaches into.
    pub fn entangles(&self) -> &[usize] {
        &self.entangles
    }

    /// Its free floor.
    pub(crate) fn floor_left(&self) -> &Figure {
        self.free_floor.as_ref().map_or(&self.interior, Remainder::figure)
    }

    /// Whether an edge of its outline or of its interior slopes.
    pub(crate) fn is_skew(&self) -> bool {
        self.outline.is_skew() || self.interior.is_skew()
    }

    /// Its outline before anything reached into it.
    pub(crate) fn declared_outline(&self) -> &Figure {
        self.uncut.as_deref().map_or(&self.outline, |[outline, _]| outline)
    }

    /// Its clear interior before anything reached into it.
    pub(crate) fn declared_interior(&self) -> &Figure {
        self.uncut.as_deref().map_or(&self.interior, |[_, interior]| interior)
    }
}

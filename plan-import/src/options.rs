//! What a caller can ask of an import.

use planisyn::room_types::RoomTypes;

const DEFAULT_DOOR_ALLOWANCE: u32 = 100;
const DEFAULT_GAP_TOLERANCE: u32 = 100;
/// Any more would fill cupboards.
const GREATEST_GAP_TOLERANCE: u32 = 400;

/// Options for an import.
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(crate) fixtures: bool,
    pub(crate) room_types: RoomTypes,
    pub(crate) door_allowance: i64,
    pub(crate) gap_tolerance: u32,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            fixtures: true,
            room_types: RoomTypes::default(),
            door_allowance: DEFAULT_DOOR_ALLOWANCE.into(),
            gap_tolerance: DEFAULT_GAP_TOLERANCE,
        }
    }
}

impl Options {
    /// Whether to keep fixtures, as is the default. Without them every room is measured empty:
    /// stairs, ramps and lifts still join the levels, but take no floor.
    pub fn with_fixtures(mut self, fixtures: bool) -> Self {
        self.fixtures = fixtures;
        self
    }

    /// With this table from room names to module types, in place of the built-in one.
    pub fn with_room_types(mut self, room_types: RoomTypes) -> Self {
        self.room_types = room_types;
        self
    }

    /// What the frame and the open leaf take from the overall width of a door that states no clear
    /// width. The default is 100 mm.
    pub fn with_door_allowance(mut self, millimetres: u32) -> Self {
        self.door_allowance = millimetres.into();
        self
    }

    /// The widest gap between walls that is closed without a word where rooms are found from them.
    /// The default is 100 mm, and it is held between 1 and 400.
    pub fn with_gap_tolerance(mut self, millimetres: u32) -> Self {
        self.gap_tolerance = millimetres.clamp(1, GREATEST_GAP_TOLERANCE);
        self
    }

    /// Whether fixtures are kept.
    pub fn keeps_fixtures(&self) -> bool {
        self.fixtures
    }

    /// The table from room names to module types.
    pub fn room_types(&self) -> &RoomTypes {
        &self.room_types
    }

    /// What the frame and the open leaf take from a door's overall width, in millimetres.
    pub fn door_allowance(&self) -> i64 {
        self.door_allowance
    }
}

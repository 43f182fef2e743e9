//! What a reader finds in a file, before anything is given to a room.

mod label;
mod object;
mod opening;
mod space;
mod storey;
mod wall;

use planisyn::geometry::{Region, Xy};
use planisyn::syntax::{Code, Diagnostic};

pub use self::label::Label;
pub use self::object::{Object, StatedFixture};
pub(crate) use self::opening::Details;
pub use self::opening::Opening;
pub use self::space::{Space, StatedRoom};
pub use self::storey::{Storey, StoreyId};
pub(crate) use self::wall::Shape;
pub use self::wall::Wall;
use crate::codes;
use crate::notes::{Notes, Subject};

/// All that a file says of one building, in any order.
///
/// Every part is on the floor at height 0 unless it says otherwise, so a flat drawing needs no
/// storey and no height.
#[derive(Clone, Debug, Default)]
pub struct Parts {
    pub(crate) name: String,
    pub(crate) north: Option<i64>,
    pub(crate) origin: Xy,
    pub(crate) place_words: Option<fn(Xy) -> String>,
    pub(crate) has_all_doors: bool,
    pub(crate) voids: Vec<(Region, i64)>,
    pub(crate) slabs: Vec<(Region, i64)>,
    pub(crate) storeys: Vec<Storey>,
    pub(crate) spaces: Vec<Space>,
    pub(crate) labels: Vec<Label>,
    pub(crate) walls: Vec<Wall>,
    pub(crate) openings: Vec<Opening>,
    pub(crate) objects: Vec<Object>,
    pub(crate) notes: Notes,
}

impl Parts {
    /// Nothing yet, of a building with this name.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    /// Says where true north is, in whole degrees clockwise from the grid's.
    pub fn set_north(&mut self, degrees: i64) {
        self.north = Some(degrees.rem_euclid(360)).filter(|&degrees| degrees != 0);
    }

    /// Says where the origin is in the file, if the reader has moved the parts. Only the places in
    /// messages are changed by it: an import itself neither moves nor turns anything.
    pub fn set_origin(&mut self, origin: Xy) {
        self.origin = origin;
    }

    /// Says how messages are to give a place, if the file's own program shows other figures.
    #[doc(hidden)]
    pub fn set_place_words(&mut self, words: fn(Xy) -> String) {
        self.place_words = Some(words);
    }

    /// Says that no door can have been missed, as the format marks each one. What walls enclose with
    /// no door and nothing in it is then a room only if it has a window, and is not railed off.
    pub fn set_all_doors_known(&mut self) {
        self.has_all_doors = true;
    }

    /// Adds a storey. One with no room is not in the result.
    pub fn add_storey(&mut self, storey: Storey) -> StoreyId {
        self.storeys.push(storey);
        StoreyId(self.storeys.len() - 1)
    }

    /// Adds a room that the file outlines.
    pub fn add_space(&mut self, space: Space) {
        self.spaces.push(space);
    }

    /// Adds a slab of the floor at this height. If no room is outlined there, a part of it that is
    /// outside the walls and before a door is an outdoor room.
    pub fn add_slab(&mut self, region: Region, floor: i64) {
        self.slabs.push((region, floor));
    }

    /// Adds a part of the floor at this height where no room is to be found. One that a stair fills
    /// stays in its room, as the well of that stair.
    pub fn add_void(&mut self, region: Region, floor: i64) {
        self.voids.push((region, floor));
    }

    /// Adds a text that may name the room that it is in.
    pub fn add_label(&mut self, label: Label) {
        self.labels.push(label);
    }

    /// Adds a wall, or one line of one.
    pub fn add_wall(&mut self, wall: Wall) {
        self.walls.push(wall);
    }

    /// Adds a door, a window or a doorway. A mere gap between walls is found without one.
    pub fn add_opening(&mut self, opening: Opening) {
        self.openings.push(opening);
    }

    /// Adds a fixture, a column or a stair.
    pub fn add_object(&mut self, object: Object) {
        self.objects.push(object);
    }

    /// Says `text` of `subject`. All of which the same is said share one finding, as in "left out,
    /// having no shape: `Sofa`, `Bed` (2)".
    ///
    /// A code that starts with `WARN` is for something lost, and leaves a verdict incomplete.
    pub fn remark(&mut self, code: Code, text: &str, subject: &Subject) {
        self.notes.remark(code, text, subject);
    }

    /// Says what the reader had to assume, and how to overrule it.
    pub fn assume(&mut self, what: impl Into<String>, remedy: impl Into<String>) {
        self.report(Diagnostic::note(codes::ASSUMED, what.into()).with_hint(remedy.into()));
    }

    /// Adds a finding as it is. A warning leaves a verdict incomplete.
    pub fn report(&mut self, finding: Diagnostic) {
        self.notes.report(finding);
    }
}

//! From loose spaces, walls, openings and objects to dwellings. It knows no file format.
//!
//! A reader gives its spaces to [`Draft::new`], which sorts them into rooms on levels, and then
//! the rest of its [parts] to [`Draft::finish`]. Lengths are millimetres on the building's axes.

mod assemble;
mod borders;
pub mod codes;
mod doorways;
mod dwellings;
mod fixtures;
mod footing;
mod fronts;
mod levels;
mod names;
mod notes;
mod options;
mod outlines;
mod overlaps;
pub(crate) mod parts;
mod passages;
mod rooms;
mod seating;
mod sharing;
mod stairs;
mod uses;
mod walls;

use planisyn::Document;

pub(crate) use self::assemble::GlobalIds;
pub(crate) use self::levels::Levels;
pub(crate) use self::notes::{Notes, Subject};
pub use self::options::Options;
use self::parts::{Contents, Space, Storey};
use self::rooms::Room;
use self::walls::Walls;

/// Rooms on their levels, each with floor of its own.
pub(crate) struct Draft<'a> {
    levels: Levels,
    rooms: Vec<Room<'a>>,
}

impl<'a> Draft<'a> {
    /// Nothing if no space has a floor to measure.
    pub(crate) fn new(storeys: &[Storey], spaces: &'a [Space], notes: &mut Notes) -> Option<Self> {
        let (mut levels, mut rooms) = rooms::of(storeys, spaces, notes)?;
        overlaps::resolve(&mut rooms, &mut levels, notes);
        rooms::round(&mut rooms);
        Some(Self { levels, rooms })
    }

    pub(crate) fn levels(&self) -> &Levels {
        &self.levels
    }

    /// The dwellings, and the identifiers behind their names.
    pub(crate) fn finish(
        self,
        contents: &Contents,
        options: &Options,
        notes: &mut Notes,
    ) -> (Document, GlobalIds) {
        let Self { levels, mut rooms } = self;
        let mut names = names::of_rooms(&mut rooms);
        let walls = Walls::new(&contents.walls, &contents.apertures, &levels);
        let edges = rooms::Edges::new(&rooms);
        outlines::grow(&mut rooms, &edges, &walls);
        let passages = passages::find(&rooms, &edges, &walls, notes);
        let doorways =
            doorways::place(&contents.apertures, &passages, &mut rooms, &edges, &levels, notes);
        outlines::round(&mut rooms);
        let doorways = seating::seat(doorways, &rooms, notes);

        let mut items = fixtures::place(&contents.objects, &levels, &rooms, options, notes);
        uses::assign(&mut rooms, &items, options, notes);
        fixtures::name(&mut items, &rooms, &mut names);
        let groups = dwellings::split(&contents.name, &rooms, &doorways, &items, notes);

        let site = assemble::Site { north: contents.north, levels: &levels, rooms: &rooms };
        site.assemble(&groups, &doorways, items, options)
    }
}

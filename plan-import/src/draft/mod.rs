//! From spaces, and what is in and between them, to dwellings.

mod abutting;
mod aperture;
mod assemble;
mod borders;
mod doorways;
mod dwellings;
mod entrances;
mod fixtures;
mod footing;
mod fronts;
mod levels;
mod names;
mod outlines;
mod overlaps;
mod passages;
mod rooms;
mod seating;
mod sharing;
mod stairs;
mod uses;

use planisyn::Document;

pub(crate) use self::assemble::GlobalIds;
use self::levels::Levels;
use self::rooms::Room;
use crate::codes;
use crate::floors::KNEE;
use crate::notes::Notes;
use crate::walls::Walls;
use crate::{Options, Parts, Space, Storey};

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

    /// The dwellings, and the identifiers behind their names.
    pub(crate) fn finish(
        self,
        parts: &Parts,
        options: &Options,
        notes: &mut Notes,
    ) -> (Document, GlobalIds) {
        let Self { levels, mut rooms } = self;
        let mut names = names::of_rooms(&mut rooms);
        let apertures = aperture::of(&parts.openings, &levels, options, notes);
        let low = apertures.iter().filter(|it| it.bottom - levels.get(it.level).elevation < KNEE);
        let elevations = levels.real().iter().map(|level| level.elevation);
        let walls = Walls::new(&parts.walls, elevations, low.map(|it| (it.level, it.hole())));
        for room in rooms.iter().filter(|room| room.space.is_found) {
            let tolerance = options.gap_tolerance;
            let text = format!(
                "found from its walls, with gaps of up to {tolerance} mm closed (--gap-tolerance)"
            );
            notes.remark(codes::ROOMS_FOUND, &text, &room.subject);
        }
        let edges = rooms::Edges::new(&rooms);
        outlines::grow(&mut rooms, &edges, &walls);
        let passages = passages::find(&rooms, &edges, &walls, notes);
        let doorways = doorways::place(&apertures, &passages, &mut rooms, &edges, &levels, notes);
        outlines::round(&mut rooms);
        let doorways = seating::seat(doorways, &rooms, notes);

        let mut items = fixtures::place(&parts.objects, &levels, &rooms, options, notes);
        uses::assign(&mut rooms, &items, options, notes);
        fixtures::name(&mut items, &rooms, &mut names);
        let doorways = entrances::sift(doorways, &rooms, &items, &levels, notes);
        let groups = dwellings::split(&parts.name, &rooms, &doorways, &items, notes);

        let site = assemble::Site { north: parts.north, levels: &levels, rooms: &rooms };
        site.assemble(&groups, &doorways, items, options)
    }
}

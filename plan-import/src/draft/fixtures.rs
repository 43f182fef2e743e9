//! Furniture, sanitary ware and the like, each within one room and on floor of its own.

use std::cmp::Reverse;

use planisyn::geometry::{Region, Xy};
use planisyn::{FixtureClass, ModuleType, Mount, is_name};

use super::footing::Turned;
use super::levels::Levels;
use super::names::{self, Names};
use super::rooms::{self, Room};
use super::{sharing, stairs};
use crate::notes::Notes;
use crate::parts::Object;
use crate::plane::{self, Index, is_thicker};
use crate::{Options, codes};

/// What starts higher than this above the floor, in millimetres, hangs clear of it.
const HUNG: i64 = 1100;
/// Unnamed furniture that starts higher than this, in millimetres, is on a wall or on something.
const OFF_THE_FLOOR: i64 = 400;
/// A cupboard this high in a bedroom, in millimetres, is a wardrobe.
const ROBE_HEIGHT: i64 = 1700;
/// Losing no more than this thickness, in millimetres, is rounding.
pub(super) const ROUNDING: f64 = 2.0;

#[derive(Clone)]
pub(super) struct Item<'a> {
    pub(super) object: &'a Object,
    pub(super) name: String,
    pub(super) class: String,
    pub(super) room: usize,
    pub(super) region: Region,
    /// The region on its own axes, if those are not the grid's.
    pub(super) turned: Option<Turned>,
    /// Nothing if it is as its class has it.
    pub(super) mount: Option<Mount>,
    pub(super) facing: Option<Xy>,
    pub(super) height: Option<i64>,
    pub(super) underside: Option<i64>,
    pub(super) rise: Option<i64>,
    pub(super) leads_to: Option<usize>,
    /// Whether it only holds floor that was cut off another.
    pub(super) is_offcut: bool,
}

/// What fixtures are placed among.
pub(super) struct Site<'a> {
    pub(super) levels: &'a Levels,
    pub(super) rooms: &'a [Room<'a>],
    pub(super) index: Index,
}

/// Every fixture, by room. Those that the caller does not want still tell what a room is for.
pub(super) fn place<'a>(
    objects: &'a [Object],
    levels: &Levels,
    rooms: &[Room],
    options: &Options,
    notes: &mut Notes,
) -> Vec<Item<'a>> {
    let site = Site { levels, rooms, index: rooms::index(rooms, stairs::LANDING) };
    let (mut items, mut unheard) = (Vec::new(), Notes::default());
    for object in objects {
        items.extend(match &object.treads {
            Some(treads) => stairs::items(&site, object, treads, notes),
            None => site.items(object, if options.fixtures { notes } else { &mut unheard }),
        });
    }
    items.sort_by_cached_key(|item| {
        let size = Reverse(plane::round(item.region.area().sqrt()));
        let place = (plane::place_key(&item.region), &item.object.subject.guid);
        (item.room, item.leads_to.is_none(), item.is_offcut, size, place)
    });
    let heard = if options.fixtures { &mut *notes } else { &mut unheard };
    let in_rooms = items.chunk_by(|a, b| a.room == b.room);
    let mut items: Vec<Item> = in_rooms
        .flat_map(|own| sharing::share(own.to_vec(), &rooms[own[0].room].interior, heard))
        .collect();
    items.iter_mut().for_each(|item| stairs::confirm(&site, item, notes));
    items
}

/// Names the fixtures, now that it is known what their rooms are for.
pub(super) fn name(items: &mut [Item], rooms: &[Room], names: &mut Names) {
    for item in items {
        let room = &rooms[item.room];
        let stated = item.object.stated.name.as_deref().filter(|it| is_name(it) && !item.is_offcut);
        let is_tall_cupboard =
            item.class == "cupboard" && item.takes_floor() && item.height >= Some(ROBE_HEIGHT);
        if is_tall_cupboard && room.kind == ModuleType::Bedroom && stated.is_none() {
            item.class = "robe".to_owned();
        }
        item.name = names.claim(names::scope(room), stated.unwrap_or(&item.class));
    }
}

impl Site<'_> {
    /// The pieces of a footprint that are in rooms, the largest first.
    pub(super) fn parts(&self, level: usize, footprint: &Region) -> Vec<(usize, Region)> {
        let mut parts = Vec::new();
        for at in self.index.near(level, footprint.bounds()) {
            let room = &self.rooms[at];
            if room.interior.bounds().meets(footprint.bounds()) {
                let within = room.interior.intersection(&footprint.map(|it| it + room.shift));
                let pieces = within.pieces().into_iter().filter(|it| is_thicker(it, ROUNDING));
                parts.extend(pieces.map(|piece| (at, piece)));
            }
        }
        parts.sort_by_key(|(_, part)| Reverse(plane::round(part.area())));
        parts
    }

    /// Notes it if a room has noticeably less than all of an object.
    pub(super) fn note_cut(&self, object: &Object, room: usize, kept: &Region, notes: &mut Notes) {
        if is_noticeable(&object.footprint.map(|it| it + self.rooms[room].shift), kept) {
            let text = "cut back to the space that it is in";
            notes.remark(codes::FIXTURE_ADJUSTED, text, &object.subject);
        }
    }

    /// The fixture, and whatever floor it takes in other rooms.
    fn items<'a>(&self, object: &'a Object, notes: &mut Notes) -> Vec<Item<'a>> {
        let level = self.levels.of(object.bottom, object.top);
        let mut parts = level.map_or(Vec::new(), |level| self.parts(level, &object.footprint));
        parts.retain(|&(room, _)| {
            let room = &self.rooms[room];
            room.height().is_none() || object.bottom < room.space.top
        });
        let mut parts = parts.into_iter();
        let Some((room, region)) = parts.next() else {
            // Most columns are in walls, or are left out of the spaces round them already.
            if object.class != "column" {
                let text = "left out, standing in no space";
                notes.remark(codes::FIXTURE_LEFT_OUT, text, &object.subject);
            }
            return Vec::new();
        };
        self.note_cut(object, room, &region, notes);
        let floor = self.rooms[room].space.floor;
        let mut item = Item::new(object, room, region);
        item.height = Some(object.top - floor).filter(|&height| height > 0);
        let hung_above = if object.class == Object::FURNITURE { OFF_THE_FLOOR } else { HUNG };
        if object.stated.mount.is_none() && object.bottom - floor > hung_above {
            (item.mount, item.underside) = (Some(Mount::Overhead), Some(object.bottom - floor));
        }
        let others = parts.filter(|_| item.takes_floor());
        let offcuts: Vec<Item> = others.map(|(room, part)| item.offcut(room, part)).collect();
        [item].into_iter().chain(offcuts).collect()
    }
}

impl<'a> Item<'a> {
    /// With whatever is stated of it.
    pub(super) fn new(object: &'a Object, room: usize, region: Region) -> Self {
        // A shower's default depends on its threshold.
        let is_telling =
            |&mount: &Mount| object.class == "shower" || mount != usual_mount(&object.class);
        Self {
            object,
            name: String::new(),
            class: object.class.clone(),
            room,
            region,
            turned: None,
            mount: object.stated.mount.filter(is_telling),
            facing: object.facing,
            height: None,
            underside: object.stated.underside,
            rise: object.stated.rise,
            leads_to: None,
            is_offcut: false,
        }
    }

    /// A piece of it that stays as an obstacle, and that no rule takes for a second of its class.
    pub(super) fn offcut(&self, room: usize, region: Region) -> Self {
        let (class, height) = (Object::FURNITURE.to_owned(), self.height);
        let plain =
            Self { mount: None, facing: None, rise: None, ..Self::new(self.object, room, region) };
        Self { class, height, is_offcut: true, ..plain }
    }

    pub(super) fn takes_floor(&self) -> bool {
        self.mount.unwrap_or_else(|| usual_mount(&self.class)) == Mount::Floor
    }
}

fn usual_mount(class: &str) -> Mount {
    FixtureClass::find(class).map_or(Mount::Floor, FixtureClass::mount)
}

pub(super) fn is_noticeable(whole: &Region, kept: &Region) -> bool {
    is_thicker(&whole.difference(kept), ROUNDING)
}

//! Rooms, doorways and fixtures as a PlaniSyn document.

use std::collections::{BTreeMap, BTreeSet};

use planisyn::geometry::{Edge, Xy};
use planisyn::world::{Point, Side};
use planisyn::{
    Anchor, Border, Document, Dwelling, Fixture, Hinge, Interaction, Level, Module, Mount, Opening,
    Outline, Swing, is_name,
};

use super::doorways::Doorway;
use super::dwellings::Group;
use super::fixtures::Item;
use super::levels::Levels;
use super::rooms::Room;
use crate::Options;
use crate::plane;

/// A front is one of a fixture's sides if the cosine of the angle between them is at least this.
const SAME_SIDE: f64 = 0.99;

pub(super) struct Site<'a> {
    pub(super) north: Option<i64>,
    pub(super) levels: &'a Levels,
    pub(super) rooms: &'a [Room<'a>],
}

/// The GlobalId behind each name that has only one.
#[derive(Clone, Debug, Default)]
pub(crate) struct GlobalIds(BTreeMap<String, Option<String>>);

impl GlobalIds {
    fn insert(&mut self, name: String, guid: String) {
        if guid.is_empty() {
            return;
        }
        self.0.entry(name).and_modify(|ambiguous| *ambiguous = None).or_insert(Some(guid));
    }

    pub(crate) fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name)?.as_deref()
    }
}

/// A doorway as one of its rooms has it.
struct Face<'a> {
    doorway: &'a Doorway,
    /// With the room to its right.
    jambs: Edge,
    /// The room beyond, if it is in the same dwelling.
    beyond: Option<usize>,
    /// Whether this side says what need be said only once.
    is_main: bool,
}

impl Site<'_> {
    /// The document, and the GlobalIds behind its names.
    pub(super) fn assemble(
        &self,
        groups: &[Group],
        doorways: &[Doorway],
        items: Vec<Item>,
        options: &Options,
    ) -> (Document, GlobalIds) {
        let mut group_of = vec![0; self.rooms.len()];
        for (at, group) in groups.iter().enumerate() {
            group.rooms.iter().for_each(|&room| group_of[room] = at);
        }
        let mut ids = GlobalIds::default();
        let mut modules: Vec<Module> = self.rooms.iter().map(|room| self.module(room)).collect();
        for (at, faces) in faces(doorways, &group_of).into_iter().enumerate() {
            ids.insert(self.rooms[at].name.clone(), self.rooms[at].subject.guid.clone());
            self.add_openings(&mut modules[at], &self.rooms[at], faces, &mut ids);
        }
        for mut item in items {
            item.leads_to = item.leads_to.filter(|&to| group_of[to] == group_of[item.room]);
            if !options.fixtures {
                let Some(_) = item.leads_to else { continue };
                item.mount = Some(Mount::Overhead);
            }
            ids.insert(item.name.clone(), item.object.subject.guid.clone());
            modules[item.room].add_fixture(self.fixture(&item));
        }
        (groups.iter().map(|group| self.dwelling(group, &modules)).collect(), ids)
    }

    fn dwelling(&self, group: &Group, modules: &[Module]) -> Dwelling {
        let mut members = group.rooms.clone();
        members.sort_by_key(|&room| (self.rooms[room].level, &self.rooms[room].name));
        let used: BTreeSet<usize> = members.iter().map(|&room| self.rooms[room].level).collect();
        let category = |room: usize| self.rooms[room].space.stated.category;
        let shared = category(members[0])
            .filter(|&first| members.iter().all(|&room| category(room) == Some(first)));
        let module = |&room: &usize| {
            modules[room].clone().with_category(category(room).filter(|_| shared.is_none()))
        };
        let dwelling = Dwelling::new(&group.name).with_north(self.north).with_category(shared);
        let described = used.into_iter().map(|level| self.level(level));
        described
            .fold(dwelling, Dwelling::with_level_description)
            .with_modules(members.iter().map(module))
    }

    fn level(&self, index: usize) -> Level {
        let found = self.levels.get(index);
        let elevation = (!self.levels.is_spare(index)).then_some(found.elevation);
        let level = Level::new(found.number).with_elevation(elevation);
        let level = with(level, found.label.as_deref(), Level::with_label);
        with(level, found.guid.as_deref(), Level::with_guid)
    }

    fn module(&self, room: &Room) -> Module {
        let number = self.levels.get(room.level).number;
        let module = Module::covering_region(room.kind, &room.name, &room.outline)
            .with_border(Border::between_regions(&room.outline, &room.interior))
            .with_level((number != 0).then_some(number))
            .with_floor((room.raised != 0).then_some(room.raised))
            .with_height(room.height())
            .with_unknown_use(room.unknown_use);
        let label = room.space.label.as_deref().filter(|&label| label != room.name);
        let module = with(module, label, Module::with_label);
        with(module, Some(&room.subject.guid), Module::with_guid)
    }

    fn add_openings(
        &self,
        module: &mut Module,
        room: &Room,
        mut faces: Vec<Face>,
        ids: &mut GlobalIds,
    ) {
        faces.sort_by_key(|face| (face.doorway.kind, face.place(), face.doorway.sill));
        for of_one_kind in faces.chunk_by(|a, b| a.doorway.kind == b.doorway.kind) {
            for (face, id) in of_one_kind.iter().zip(opening_ids(of_one_kind, room)) {
                let opening = opening(face, &id, room);
                if let Some(subject) = &face.doorway.subject {
                    ids.insert(format!("{}.{}", room.name, opening.name()), subject.guid.clone());
                }
                if let Some(other) = face.beyond {
                    module.add_interaction(Interaction::coupling(
                        &self.rooms[other].name,
                        opening.name(),
                    ));
                }
                module.add_opening(opening);
            }
        }
    }

    fn fixture(&self, item: &Item) -> Fixture {
        let offset = item.region.bounds().min - self.rooms[item.room].interior.bounds().min;
        let offset = Point::new(plane::round(offset.x), plane::round(offset.y));
        let (shape, degrees) =
            item.turned.as_ref().map_or((&item.region, 0.0), |it| (&it.shape, it.degrees));
        let front = item.facing.map(|facing| facing.turned(-degrees));
        let front = front.and_then(|front| {
            Some(side_towards(front)).filter(|&side| outward(side).dot(front) >= SAME_SIDE)
        });
        let fixture = Fixture::new(&item.class, &item.name, Outline::of_region(shape))
            .turned(degrees)
            .with_anchor(Anchor::Surface(offset))
            .with_mount(item.mount)
            .with_front(front)
            .with_height(item.height)
            .with_underside(item.underside)
            .with_threshold(item.object.stated.threshold.filter(|_| !item.is_offcut))
            .with_rise(item.rise);
        let target = item.leads_to.map(|room| self.rooms[room].name.as_str());
        let fixture = with(fixture, target, Fixture::leading_to);
        let fixture = with(fixture, item.object.label.as_deref(), Fixture::with_label);
        with(fixture, Some(&item.object.subject.guid), Fixture::with_guid)
    }
}

impl Face<'_> {
    fn outward(&self) -> Xy {
        self.jambs.direction().left()
    }

    /// Openings are numbered side by side, and along each side from the south or the west.
    fn place(&self) -> (Side, [i64; 2]) {
        let (side, corner) = (side_towards(self.outward()), self.jambs.bounds().min);
        let place =
            if outward(side).x == 0.0 { [corner.y, corner.x] } else { [corner.x, corner.y] };
        (side, place.map(plane::round))
    }
}

fn outward(side: Side) -> Xy {
    Xy::new(side.outward().x as f64, side.outward().y as f64)
}

fn side_towards(direction: Xy) -> Side {
    let likeness = |side: &Side| outward(*side).dot(direction);
    Side::ALL.into_iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b))).unwrap_or(Side::North)
}

/// Applies a builder method, if there is any text for it.
fn with<'a, T>(value: T, text: Option<&'a str>, set: impl FnOnce(T, &'a str) -> T) -> T {
    match text {
        Some(text) if !text.is_empty() => set(value, text),
        _ => value,
    }
}

/// The doorways of each room. One between two dwellings is an entrance of each.
fn faces<'a>(doorways: &'a [Doorway], group_of: &[usize]) -> Vec<Vec<Face<'a>>> {
    let mut faces: Vec<Vec<Face>> = group_of.iter().map(|_| Vec::new()).collect();
    for doorway in doorways {
        let (room, jambs) = (doorway.room, doorway.jambs);
        let beyond = doorway.other.filter(|&other| group_of[other] == group_of[room]);
        // A door is described in the room that it opens into.
        let opens_away =
            doorway.details.opens_towards.is_some_and(|way| jambs.direction().cross(way) > 0.0);
        faces[room].push(Face { doorway, jambs, beyond, is_main: beyond.is_none() || !opens_away });
        if let Some(other) = doorway.other {
            let (jambs, is_main) = (jambs.reversed(), beyond.is_none() || opens_away);
            faces[other].push(Face { doorway, jambs, beyond: beyond.map(|_| room), is_main });
        }
    }
    faces
}

/// What follows the kind's letter in each name: as an export stated, or else the next free number.
fn opening_ids(faces: &[Face], room: &Room) -> Vec<String> {
    let mut taken = BTreeSet::new();
    let stated = |face: &Face| {
        let prefix = format!("{}.{}", room.name, face.doorway.kind);
        let mut names = face.doorway.details.faces.as_deref()?.split(' ');
        let id = names.find_map(|name| name.strip_prefix(&prefix))?.to_owned();
        (is_name(&format!("_{id}")) && taken.insert(id.clone())).then_some(id)
    };
    let ids: Vec<Option<String>> = faces.iter().map(stated).collect();
    let mut free = (1usize..).map(|number| number.to_string()).filter(|id| !taken.contains(id));
    ids.into_iter().filter_map(|id| id.or_else(|| free.next())).collect()
}

fn opening(face: &Face, id: &str, room: &Room) -> Opening {
    let (doorway, details) = (face.doorway, &face.doorway.details);
    let opening = Opening::on_edge(doorway.kind, id, &room.outline, face.jambs)
        .estimated(details.estimated)
        .with_sill(doorway.sill)
        .with_height(details.height);
    if !face.is_main {
        return opening;
    }
    let swing = |way: Xy| if way.dot(face.outward()) > 0.0 { Swing::Out } else { Swing::In };
    let hinge = |way: Xy| Hinge::at(face.jambs, face.jambs.middle() + way * face.jambs.length());
    let opening = opening
        .with_leaf(details.leaf)
        .with_swing(
            details.swings_both_ways.then_some(Swing::Both).or(details.opens_towards.map(swing)),
        )
        .with_hinge(details.hinged_towards.map(hinge))
        .with_threshold(details.threshold);
    let opening = with(opening, details.label.as_deref(), Opening::with_label);
    with(opening, doorway.subject.as_ref().map(|subject| subject.guid.as_str()), Opening::with_guid)
}

//! Splits a building into dwellings by its doors.
//!
//! A *home* is a set of rooms with a kitchen and a bathroom between them. Rooms that doors and
//! stairs join are one dwelling, unless they hold several homes that meet only through halls and
//! outdoor space: those are flats, and what lies between them is common.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use planisyn::ModuleType::{
    self, Bedroom, Circulation, Entry, External, Kitchen, Living, Sanitary,
};
use planisyn::geometry::Region;
use planisyn::{OpeningKind, is_name};

use super::doorways::Doorway;
use super::fixtures::Item;
use super::names::{self, Names};
use super::rooms::Room;
use crate::codes;
use crate::notes::Notes;
use crate::plane::{Index, gap, round};
use crate::sets::Sets;

/// A level away counts as this far in plan, in millimetres.
const LEVEL_APART: i64 = 3000;

/// The rooms of one dwelling.
pub(super) struct Group {
    pub(super) name: String,
    pub(super) rooms: Vec<usize>,
    pub(super) is_common: bool,
}

struct Graph<'a> {
    rooms: &'a [Room<'a>],
    cooks: Vec<bool>,
    doors: Vec<[usize; 2]>,
    /// Passages and stairs, which cannot be locked.
    open: Vec<[usize; 2]>,
}

pub(super) fn split(
    building: &str,
    rooms: &[Room],
    doorways: &[Doorway],
    items: &[Item],
    notes: &mut Notes,
) -> Vec<Group> {
    if let Some(groups) = as_stated(rooms) {
        return groups;
    }
    let graph = Graph::new(rooms, doorways, items);
    let (mut sets, is_common) = graph.flats();
    let mut has_way_in = vec![false; rooms.len()];
    for doorway in doorways.iter().filter(|doorway| doorway.kind.is_traversable()) {
        let is_way_in = |a: usize, b: Option<usize>| {
            b.is_none_or(|b| rooms[b].kind == External || is_common[b]) && rooms[a].kind != External
        };
        has_way_in[doorway.room] |= is_way_in(doorway.room, doorway.other);
        if let Some(other) = doorway.other {
            has_way_in[other] |= is_way_in(other, Some(doorway.room));
        }
    }
    let is_dwelling = |members: &Vec<usize>| {
        let is_lived_in = graph.has(members, &[Bedroom, Living, Kitchen]);
        is_common[members[0]] || is_lived_in && members.iter().any(|&room| has_way_in[room])
    };
    let (mut dwellings, loose): (Vec<_>, Vec<_>) =
        sets.members().into_values().partition(is_dwelling);
    attach(rooms, &mut dwellings, loose, notes);
    name(building, dwellings, &is_common, rooms)
}

fn as_stated(rooms: &[Room]) -> Option<Vec<Group>> {
    let mut groups: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
    for (at, room) in rooms.iter().enumerate() {
        groups.entry(names::scope(room)).or_default().push(at);
    }
    // Rooms that were added in a CAD tool say nothing, and then only the doors can tell.
    groups.keys().all(|name| is_name(name)).then(|| {
        let group =
            |(name, rooms): (&str, _)| Group { name: name.to_owned(), rooms, is_common: false };
        groups.into_iter().map(group).collect()
    })
}

impl<'a> Graph<'a> {
    fn new(rooms: &'a [Room<'a>], doorways: &[Doorway], items: &[Item]) -> Self {
        let pairs = |kind: OpeningKind| {
            let of_kind = doorways.iter().filter(move |doorway| doorway.kind == kind);
            of_kind.filter_map(|doorway| Some([doorway.room, doorway.other?]))
        };
        let stairs = items.iter().filter_map(|item| Some([item.room, item.leads_to?]));
        let mut cooks: Vec<bool> = rooms.iter().map(|room| room.kind == Kitchen).collect();
        items
            .iter()
            .filter(|item| item.class == "cooktop")
            .for_each(|item| cooks[item.room] = true);
        let open = pairs(OpeningKind::Passage).chain(stairs).collect();
        Self { rooms, cooks, doors: pairs(OpeningKind::Door).collect(), open }
    }

    fn has(&self, members: &[usize], kinds: &[ModuleType]) -> bool {
        members.iter().any(|&room| kinds.contains(&self.rooms[room].kind))
    }

    fn is_home(&self, members: &[usize]) -> bool {
        members.iter().any(|&room| self.cooks[room]) && self.has(members, &[Sanitary])
    }

    /// Rooms joined by everything but the doors that could be a front door.
    fn suites(&self) -> Sets {
        let mut sets = Sets::new(self.rooms.len());
        let is_thoroughfare = |room: &usize| self.has(&[*room], &[Circulation, Entry, External]);
        let private = self.doors.iter().filter(|door| !door.iter().any(is_thoroughfare));
        self.open.iter().chain(private).for_each(|&pair| sets.join(pair));
        // A hall that a lone bedroom or bathroom opens off is inside the home, and once a home is
        // whole its other doors are left alone.
        for kinds in [&[Bedroom, Sanitary][..], &[Kitchen, Living]] {
            let is_part = sets.each(|members| self.has(members, kinds) && !self.is_home(members));
            for &[a, b] in &self.doors {
                if (is_part[a] || is_part[b]) && !self.has(&[a, b], &[External]) {
                    sets.join([a, b]);
                }
            }
        }
        sets
    }

    /// The dwellings, and for each room whether it is common to several.
    fn flats(&self) -> (Sets, Vec<bool>) {
        let mut sets = self.suites();
        let in_home = sets.each(|members| self.is_home(members));
        let between = self.doors.iter().filter(|door| !door.iter().any(|&room| in_home[room]));
        between.for_each(|&door| sets.join(door));

        let mut served: BTreeMap<usize, BTreeSet<usize>> = BTreeMap::new();
        for &[a, b] in self.doors.iter().filter(|&&[a, b]| in_home[a] != in_home[b]) {
            let (home, outside) = if in_home[a] { (a, b) } else { (b, a) };
            served.entry(sets.root(outside)).or_default().insert(sets.root(home));
        }
        let is_shared = |root: usize| served.get(&root).is_some_and(|homes| homes.len() > 1);
        let is_common: Vec<bool> =
            (0..in_home.len()).map(|room| is_shared(sets.root(room))).collect();
        let inner = self.doors.iter().filter(|door| !door.iter().any(|&room| is_common[room]));
        inner.for_each(|&door| sets.join(door));
        (sets, is_common)
    }
}

/// Puts each set of rooms that is no dwelling with the nearest that is.
fn attach(
    rooms: &[Room],
    dwellings: &mut Vec<Vec<usize>>,
    loose: Vec<Vec<usize>>,
    notes: &mut Notes,
) {
    if dwellings.is_empty() {
        return dwellings.push((0..rooms.len()).collect());
    }
    let settled: Vec<(usize, usize)> = (dwellings.iter().enumerate())
        .flat_map(|(at, members)| members.iter().map(move |&room| (at, room)))
        .collect();
    let index = Index::new(settled.iter().map(|&(_, room)| (0, rooms[room].outline.bounds())));
    for members in loose {
        let own = &rooms[members[0]];
        let here = own.outline.bounds();
        let distance = |at: usize| {
            let other = &rooms[settled[at].1];
            let there = other.outline.bounds();
            let shared = {
                let [here, there] =
                    [here.grown(1.0), there].map(|it| Region::rectangle(it.min, it.max));
                round(here.intersection(&there).area())
            };
            let levels = own.level.abs_diff(other.level) as i64;
            (round(gap(here, there)) + levels * LEVEL_APART, Reverse(shared), at)
        };
        let nearest_within = |reach: i64| {
            let (found, _, at) =
                index.near(0, here.grown(reach as f64)).into_iter().map(distance).min()?;
            (found <= reach).then_some(settled[at].0)
        };
        let mut reaches = std::iter::successors(Some(LEVEL_APART), |reach| reach.checked_mul(2));
        let nearest = reaches.find_map(nearest_within).unwrap_or(0);
        for &room in members.iter().filter(|_| dwellings.len() > 1) {
            let text = "joined to no dwelling by a door, and put with the nearest";
            notes.remark(codes::ROOM_ATTACHED, text, &rooms[room].subject);
        }
        dwellings[nearest].extend(members);
    }
}

/// One dwelling is called after the building, and several after how their room numbers start.
fn name(
    building: &str,
    mut dwellings: Vec<Vec<usize>>,
    is_common: &[bool],
    rooms: &[Room],
) -> Vec<Group> {
    dwellings.sort_by_key(|members| is_common[members[0]]);
    let (mut names, is_alone) = (Names::default(), dwellings.len() == 1);
    let group = |(at, members): (usize, Vec<usize>)| {
        let is_common = is_common[members[0]];
        let numbers = members.iter().map(|&room| rooms[room].space.number.as_str());
        let wanted = match usual_prefix(numbers) {
            _ if is_alone => names::tidy(building, "dwelling"),
            _ if is_common => "common".to_owned(),
            Some(prefix) => names::tidy(&format!("unit {prefix}"), "unit"),
            None => format!("unit_{}", at + 1),
        };
        Group { name: names.claim("", &wanted), rooms: members, is_common }
    };
    let mut groups: Vec<Group> = dwellings.into_iter().enumerate().map(group).collect();
    groups.sort_by(|a, b| {
        (a.is_common, a.name.len(), &a.name).cmp(&(b.is_common, b.name.len(), &b.name))
    });
    groups
}

/// What most room numbers start with: `A` for `A101`, or `12` for `12.3`.
fn usual_prefix<'a>(numbers: impl ExactSizeIterator<Item = &'a str>) -> Option<&'a str> {
    let prefix = |number: &'a str| {
        let stem = number.trim_end_matches(|letter: char| letter.is_ascii_digit());
        (stem.len() < number.len()).then(|| stem.trim_end_matches(['.', '-', '_', ' ', '/']))
    };
    let total = numbers.len();
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    numbers.filter_map(prefix).for_each(|prefix| *counts.entry(prefix).or_default() += 1);
    counts
        .into_iter()
        .find(|&(prefix, count)| 2 * count > total && !prefix.is_empty())
        .map(|most| most.0)
}

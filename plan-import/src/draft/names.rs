//! Names for the text: readable, and unique.

use planisyn::{is_name, to_name};
use rustc_hash::{FxHashMap, FxHashSet};

use super::rooms::Room;

/// Longer names are cut to this many letters. The label keeps the rest.
const LONGEST: usize = 32;

/// The names in use. They are unique in the whole document, so that a finding's subject tells the
/// element, unless the model itself says which dwelling each room is in.
#[derive(Default)]
pub(super) struct Names {
    taken: FxHashSet<(String, String)>,
    next_number: FxHashMap<String, usize>,
}

impl Names {
    /// `wanted`, with a number after it if it is taken in this scope.
    pub(super) fn claim(&mut self, scope: &str, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while !self.taken.insert((scope.to_owned(), name.clone())) {
            let number = self.next_number.entry(wanted.to_owned()).or_insert(1);
            *number += 1;
            name = format!("{wanted}_{number}");
        }
        name
    }
}

/// The nearest lower-case name to some text, with `noun` before one that starts with no letter.
pub(super) fn tidy(text: &str, noun: &str) -> String {
    let name = to_name(&text.to_lowercase().chars().take(LONGEST).collect::<String>());
    let name = if name.starts_with('_') { format!("{noun}{name}") } else { name };
    name.trim_end_matches('_').to_owned()
}

/// The dwelling that the model puts a room in, or nothing.
pub(super) fn scope<'a>(room: &Room<'a>) -> &'a str {
    room.space.stated.dwelling.as_deref().unwrap_or_default()
}

/// Rooms that are called alike are told apart by their numbers in the model.
pub(super) fn of_rooms(rooms: &mut [Room]) -> Names {
    let plain = |room: &Room| tidy(&room.space.title, "room");
    let mut counts: FxHashMap<String, usize> = FxHashMap::default();
    rooms.iter().for_each(|room| *counts.entry(plain(room)).or_default() += 1);
    let mut names = Names::default();
    for room in rooms {
        let (plain, number) = (plain(room), tidy(&room.space.number, ""));
        let number = number.trim_start_matches('_');
        let wanted = match room.space.stated.name.as_deref() {
            Some(name) if is_name(name) => name.to_owned(),
            _ if counts[&plain] == 1 || number.is_empty() || plain.ends_with(number) => plain,
            _ => format!("{plain}_{number}"),
        };
        room.name = names.claim(scope(room), &wanted);
        room.subject.name.clone_from(&room.name);
    }
    names
}

//! What each room is for: as the model states, or from its name, or from its fixtures.

use planisyn::ModuleType;
use planisyn::room_types::RoomTypes;

use super::fixtures::Item;
use super::rooms::Room;
use crate::notes::Notes;
use crate::{Options, codes, uses};

pub(super) fn assign(rooms: &mut [Room], items: &[Item], options: &Options, notes: &mut Notes) {
    for (at, room) in rooms.iter_mut().enumerate() {
        let space = room.space;
        let names = space.descriptions.iter().map(String::as_str);
        let named = options.room_types.classify_any(names.clone());
        let (stated, is_stand_in) = (space.stated.kind, space.stated.unknown_use);
        let known = if is_stand_in {
            // The plan itself had no use for it, which only the caller's own table can overrule.
            named.filter(|_| named != RoomTypes::default().classify_any(names))
        } else {
            stated.or(named).or(space.is_outdoors.then_some(ModuleType::External))
        };

        let start = items.partition_point(|item| item.room < at);
        let own = &items[start..start + items[start..].partition_point(|item| item.room == at)];
        let guessed = from_fixtures(room, own, options).filter(|_| !is_stand_in);
        room.kind = known.or(guessed).or(stated).unwrap_or(ModuleType::Service);
        room.unknown_use = known.or(guessed).is_none();
        if room.unknown_use {
            let text = "of unknown use, so that only the rules for every room apply";
            notes.remark(codes::UNKNOWN_USE, text, &room.subject);
        } else if known.is_none() {
            let why = if space.is_hall { "its shape and its ways" } else { "what stands in it" };
            let text = format!("taken as {} from {why}", room.kind);
            notes.remark(codes::USE_FROM_FIXTURES, &text, &room.subject);
        }
    }
}

fn from_fixtures(room: &Room, items: &[Item], options: &Options) -> Option<ModuleType> {
    let whole = items.iter().filter(|item| !item.is_offcut).map(|item| item.object);
    let is_stairwell =
        |item: &Item| item.leads_to.is_some() && 3.0 * item.region.area() > room.interior.area();
    uses::told_by_all(whole, options).or_else(|| {
        let is_passed_through = room.space.is_hall || items.iter().any(is_stairwell);
        is_passed_through.then_some(ModuleType::Circulation)
    })
}

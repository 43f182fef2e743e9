//! Tells the ways into a home from doors to rooms that the file lacks.
//!
//! PlaniSyn takes every door with no room beyond it for an entrance, and a wide one could then pass
//! a home whose front door is narrow. But a file may rightly call an entrance an inner door: that
//! of a flat is in a hall, and gives on to a common stair that need not be drawn.

use planisyn::ModuleType::{Circulation, Entry, External};
use planisyn::OpeningKind;

use super::doorways::Doorway;
use super::fixtures::Item;
use super::levels::Levels;
use super::rooms::Room;
use crate::codes;
use crate::notes::Notes;
use crate::sets::Sets;

/// The doors to nowhere, or to the outdoors, of some rooms that are joined indoors.
#[derive(Clone, Copy, Default)]
struct Ways {
    count: usize,
    from_halls: usize,
    has_outer_hall_door: bool,
}

/// Without the inner doors that lead nowhere and are no entrance.
pub(super) fn sift(
    mut doorways: Vec<Doorway>,
    rooms: &[Room],
    items: &[Item],
    levels: &Levels,
    notes: &mut Notes,
) -> Vec<Doorway> {
    let is_hall = |room: usize| [Entry, Circulation].contains(&rooms[room].kind);
    let is_inner = |it: &Doorway| it.other.is_none() && it.details.is_external == Some(false);
    let (mut homes, mut exits) = (Sets::new(rooms.len()), Vec::new());
    items.iter().filter_map(|it| Some([it.room, it.leads_to?])).for_each(|it| homes.join(it));
    for doorway in doorways.iter().filter(|it| it.kind.is_traversable()) {
        match doorway.rooms().filter(|&it| rooms[it].kind != External).collect::<Vec<_>>()[..] {
            [a, b] => homes.join([a, b]),
            [room] => exits.push((room, is_inner(doorway))),
            _ => {}
        }
    }
    let mut ways = vec![Ways::default(); rooms.len()];
    for (room, is_inner) in exits {
        let ways = &mut ways[homes.root(room)];
        ways.count += 1;
        ways.from_halls += usize::from(is_hall(room));
        ways.has_outer_hall_door |= is_hall(room) && !is_inner;
    }
    doorways.retain(|door| {
        let (room, ways) = (&rooms[door.room], ways[homes.root(door.room)]);
        let is_in_question = door.kind == OpeningKind::Door
            && door.other.is_none()
            && door.details.faces.is_none()
            && room.kind != External;
        let Some(subject) = door.subject.as_ref().filter(|_| is_in_question) else { return true };
        let is_upstairs = room.level > 0 && levels.get(room.level).number > 0;
        let is_outranked = ways.has_outer_hall_door || !is_hall(door.room) && ways.from_halls > 0;
        if is_inner(door) && is_outranked {
            let text = "left out, being an inner door with no room beyond it";
            notes.remark(codes::OPENING_LEFT_OUT, text, subject);
            return false;
        } else if is_inner(door) && ways.count > 1 {
            let text = "taken for an entrance, though it is an inner door and there are others";
            notes.remark(codes::ENTRANCE_IN_DOUBT, text, subject);
        } else if is_inner(door) || is_upstairs {
            let text =
                "taken for an entrance, with no space beyond it, though it is internal or upstairs";
            notes.remark(codes::OPENING_ADJUSTED, text, subject);
        }
        true
    });
    doorways
}

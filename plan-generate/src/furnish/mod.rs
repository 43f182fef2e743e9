//! Doors, fixtures and windows for rooms that have their dimensions.

mod windows;

use planisyn::world::{Rect, Segment};

use crate::fitout::{Door, Doorway, Floor, Part, Unit};
use crate::programme::{Need, Programme};
use crate::topology::Link;
use crate::way::Way;

/// The most ways to hang a room's doors that are tried for each set of furniture.
const DOOR_CHOICES: usize = 8;

/// What is in one room.
#[derive(Clone, Debug, Default)]
pub(crate) struct Contents {
    pub(crate) fixtures: Vec<Part>,
    /// On the inner face of the wall.
    pub(crate) windows: Vec<Segment>,
    /// From 0 to 1: how much of what it should have it has.
    pub(crate) merit: f64,
}

/// A furnished layout.
pub(crate) struct Interior {
    pub(crate) rooms: Vec<Contents>,
    pub(crate) doors: Vec<Door>,
}

/// Furnishes the rooms from the farthest to the entrance, each hanging the doors that are still
/// undecided to suit itself. `clear` has each room's floor.
///
/// # Errors
/// The room that could not be furnished.
pub(crate) fn furnish(
    programme: &Programme,
    links: &[Link],
    clear: &[Rect],
) -> Result<Interior, usize> {
    let links = links.iter().filter(|link| link.way != Way::Window);
    let into = |room: usize, side| {
        Doorway::new(room, programme.rooms[room].fitout.door, clear[room], side)
    };
    let inner = links.map(|&Link { host, room, side, way }| {
        let kinds = [room, host].map(|it| programme.rooms[it].kind);
        into(room, side).leading_from(host, clear[host], way, kinds)
    });
    let doorways: Vec<Doorway> =
        [into(programme.entry_room, programme.entry_side)].into_iter().chain(inner).collect();
    let mut order: Vec<usize> = Vec::new();
    for doorway in &doorways {
        if !order.contains(&doorway.room) {
            order.push(doorway.room);
        }
    }

    let mut interior =
        Interior { rooms: vec![Contents::default(); clear.len()], doors: Vec::new() };
    let mut undecided = doorways;
    for &room in order.iter().rev() {
        let ours: Vec<Doorway> = undecided.extract_if(.., |doorway| doorway.joins(room)).collect();
        let outside = windows::outside_walls(programme, clear, room);
        let task = Task { need: &programme.rooms[room], room, clear: clear[room], outside };
        let (hung, contents) = task.furnish(&interior.doors, &ours).ok_or(room)?;
        interior.doors.extend(hung);
        interior.rooms[room] = contents;
    }
    Ok(interior)
}

/// One room to furnish.
struct Task<'a> {
    need: &'a Need,
    room: usize,
    clear: Rect,
    outside: Vec<Segment>,
}

impl Task<'_> {
    /// The best scheme of furniture that fits with some way of hanging the `undecided` doors.
    fn furnish(&self, hung: &[Door], undecided: &[Doorway]) -> Option<(Vec<Door>, Contents)> {
        let choices = door_choices(undecided);
        let hung = hung.iter().filter(|door| door.doorway.joins(self.room));
        let spare_floor = self.clear.area() as f64 - self.need.min_clear_area;
        let is_large = self.clear.area() as f64 >= self.need.large_area();
        let schemes = self.need.fitout.schemes.iter().filter(|scheme| {
            (is_large || !scheme.is_lavish)
                && scheme.footprint() <= spare_floor
                && scheme.fits(self.clear)
        });
        for scheme in schemes {
            let tries = if scheme.is_lavish { 2 } else { DOOR_CHOICES };
            for choice in choices.iter().take(tries) {
                let doors: Vec<Door> = choice.iter().chain(hung.clone()).copied().collect();
                let floor = Floor::new(self.room, self.clear, &doors, self.need.fitout.door.route);
                if let Some((placed, windows)) = self.arrange(&floor, &scheme.units, &doors) {
                    let fixtures =
                        floor.spread(placed).into_iter().flat_map(|unit| unit.parts).collect();
                    return Some((
                        choice.clone(),
                        Contents { fixtures, windows, merit: scheme.merit },
                    ));
                }
            }
        }
        None
    }

    /// Places the units, turning the search about the room until they leave a good wall for a window.
    fn arrange(
        &self,
        floor: &Floor,
        units: &[Unit],
        doors: &[Door],
    ) -> Option<(Vec<Unit>, Vec<Segment>)> {
        let mut fallback = None;
        for attempt in 0..Floor::ATTEMPTS {
            let Some(placed) = floor.place(units, attempt) else { break };
            let fixtures: Vec<Part> = placed.iter().flat_map(|unit| unit.parts.clone()).collect();
            let entrance = doors.iter().filter(|door| door.doorway.host.is_none());
            let taken: Vec<Segment> = entrance.map(|door| door.face_in(self.room)).collect();
            let walls = match (self.need.fitout.window_route, doors.first()) {
                (width @ 1.., Some(door)) => windows::within_reach(
                    &self.outside,
                    self.clear,
                    &fixtures,
                    door.face_in(self.room),
                    width,
                ),
                _ => self.outside.clone(),
            };
            match windows::choose(self.need, &walls, &taken, &fixtures) {
                windows::Choice::Good(windows) => return Some((placed, windows)),
                windows::Choice::Poor(windows) => fallback = fallback.or(Some((placed, windows))),
                windows::Choice::None => {}
            }
        }
        fallback
    }
}

/// Ways to hang all of `doorways`, those nearest to everyone's first choice first.
fn door_choices(doorways: &[Doorway]) -> Vec<Vec<Door>> {
    let mut choices = vec![(0, Vec::new())];
    for doorway in doorways {
        let options = doorway.options();
        let longer = choices.iter().flat_map(|(rank, doors): &(usize, Vec<Door>)| {
            options
                .iter()
                .enumerate()
                .map(move |(at, &door)| (rank + at, [&doors[..], &[door]].concat()))
        });
        choices = longer.collect();
        choices.sort_by_key(|choice| choice.0);
        choices.truncate(DOOR_CHOICES);
    }
    choices.into_iter().map(|choice| choice.1).collect()
}

//! Doors, fixtures and windows for rooms that have their dimensions.

mod catalogue;
mod doors;
mod fitout;
mod placing;
mod windows;

use planisyn::world::{Rect, Segment};

pub(crate) use catalogue::{Item, Part};
pub(crate) use doors::{Door, DoorFigures, Doorway};
pub(crate) use fitout::Fitout;

use crate::programme::{Need, Programme};
use crate::search::topology::{Link, Way};
use crate::sides::SIDES;
use catalogue::Unit;
use placing::Floor;

/// The most ways to hang a room's doors that are tried for each set of furniture.
const DOOR_CHOICES: usize = 8;
/// The step by which a trial room grows until its furniture fits, and the most steps taken.
const GROWTH: i64 = 200;
const MOST_GROWTH: usize = 24;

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
    let inner = links.map(|link| Doorway::between(programme, link, clear));
    let doorways: Vec<Doorway> =
        [Doorway::entrance(programme, clear)].into_iter().chain(inner).collect();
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

/// A small room, short side first, that takes everything on a fitout's list whichever wall its door is in.
pub(crate) fn comfortable_size(fitout: &Fitout, least: [i64; 2], most: i64) -> [i64; 2] {
    let scheme = fitout.usual();
    let envelope = scheme.envelope();
    let mut size = [0, 1].map(|side| least[side].max(envelope[side]));
    for _ in (0..MOST_GROWTH).take_while(|_| !scheme.units.is_empty()) {
        let clear = Rect::sized(size[0], size[1]);
        let fits_with_door_in = |side: usize| {
            let options = Doorway::trial(fitout.door, clear, side).options();
            let mut hinged = options.into_iter().filter(Door::is_hinged).take(2);
            hinged.any(|door| Floor::new(0, clear, &[door], 0).place(&scheme.units, 0).is_some())
        };
        if size[1] > most || (0..2).all(fits_with_door_in) {
            break;
        }
        size[usize::from(4 * size[1] < 5 * size[0])] += GROWTH;
    }
    size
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

/// The side of `rect` with this number.
fn side_of(rect: Rect, side: usize) -> Segment {
    rect.side(SIDES[side])
}

/// Another stretch of the same wall.
fn stretch(wall: Segment, low: i64, high: i64) -> Segment {
    Segment::new(wall.side(), wall.line(), low, high)
}

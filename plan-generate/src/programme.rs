//! A brief and a rule pack, turned into the figures that the search works with.

use std::cmp::Reverse;
use std::ops::Range;

use planisyn::rules::Pack;
use planisyn::syntax::Span;
use rayon::prelude::*;

use crate::brief::{Brief, CutOut, Room};
use crate::figures::Rules;
use crate::fitout::{Fitout, comfortable_size};
use crate::kind::{Habits, Kind};
use crate::sides::Sides;
use crate::way::Way;

/// What one room needs. Lengths are clear millimetres, and areas run from wall to wall.
#[derive(Clone, Debug)]
pub(crate) struct Need {
    pub(crate) name: String,
    pub(crate) span: Option<Span>,
    /// Its place in the brief.
    pub(crate) listed: usize,
    pub(crate) kind: Kind,
    /// For a cut-out, which is placed like a room, its size between centre lines.
    pub(crate) cut_out: Option<[i32; 2]>,
    /// The least short and long side.
    pub(crate) least: [f64; 2],
    /// The short and long side at which its furniture fits with ease.
    pub(crate) comfort: [f64; 2],
    /// The floor that must be left when the fixtures are in.
    pub(crate) min_clear_area: f64,
    pub(crate) min_area: f64,
    pub(crate) max_area: f64,
    /// The area at which it can have all its furniture and still keep that floor.
    pub(crate) good_area: f64,
    /// Its fair share of the footprint.
    pub(crate) target_area: f64,
    pub(crate) max_proportion: f64,
    /// The outside walls that it must be on.
    pub(crate) on: Sides,
    /// If there are any, it must have open air on one of these sides.
    pub(crate) window: Sides,
    pub(crate) may_have_window: bool,
    pub(crate) is_shared: bool,
    /// Whether it is shared, but should have a door and lead nowhere.
    pub(crate) is_study: bool,
    /// The openings that the brief asks for, listed on both sides.
    pub(crate) opens_to: Vec<(usize, Way)>,
    /// The rooms that a door may be added from, best first. None if it has a way in already.
    pub(crate) hosts: Vec<usize>,
    /// For a shared room, the set of those that the brief joins it to, directly or not.
    pub(crate) suite: u32,
    pub(crate) fitout: Fitout,
}

pub(crate) struct Programme {
    pub(crate) size: [i32; 2],
    pub(crate) wall: i32,
    pub(crate) party_walls: Sides,
    /// Cut-outs, then shared rooms from the entry room on, then the rest.
    pub(crate) rooms: Vec<Need>,
    pub(crate) cut_outs: usize,
    pub(crate) shared: Range<usize>,
    pub(crate) entry_room: usize,
    pub(crate) entry_side: usize,
    /// The wall that two rooms must share for a door, and that they should, between centre lines.
    pub(crate) door_span: i32,
    pub(crate) good_door_span: i32,
    /// The least that any room measures between centre lines.
    pub(crate) least_span: i32,
    /// How many rooms can do without an outside wall, and how many without a shared room beside them.
    pub(crate) most_inner_rooms: usize,
    pub(crate) inner_rooms: usize,
}

impl Programme {
    pub(crate) fn new(brief: &Brief, pack: Option<&Pack>) -> Self {
        let cut_outs = brief.cut_outs.len();
        let order = search_order(&brief.rooms);
        let mut rooms: Vec<Need> = brief.cut_outs.iter().map(Need::for_cut_out).collect();
        rooms.extend(order.iter().map(|&listed| Need::new(brief, listed, pack)));
        rooms[cut_outs].is_shared = true;
        rooms[cut_outs].on = rooms[cut_outs].on.with(brief.entry);
        let shared = cut_outs..cut_outs + rooms.iter().filter(|need| need.is_shared).count();
        open_doors(&mut rooms, brief, |listed| {
            cut_outs + order.iter().position(|&each| each == listed).unwrap_or_default()
        });
        find_hosts(&mut rooms, shared.clone());

        let doors = || rooms[cut_outs..].iter().map(|need| need.fitout.door);
        let door_span =
            doors().map(|door| door.least_wall()).max().unwrap_or(0) as i32 + brief.wall;
        let good_door_span =
            doors().map(|door| door.good_wall()).max().unwrap_or(0) as i32 + brief.wall;
        let hall_width = doors().map(|door| door.hall_width()).max().unwrap_or(0) as f64;
        for need in &mut rooms[cut_outs..] {
            let floor = if need.kind.is_hall() { hall_width } else { 0.0 };
            need.least =
                need.least.map(|side| side.max(f64::from(door_span - brief.wall)).max(floor));
            need.min_area = need.min_area.max(need.least[0] * need.least[1]);
        }

        let spans =
            rooms.iter().flat_map(|need| [0, 1].map(|axis| need.least_span(axis, brief.wall)));
        let can_be_inner =
            |need: &&Need| need.on.is_empty() && (need.window.is_empty() || cut_outs > 0);
        let is_apart = |need: &&Need| {
            need.hosts.is_empty() && !need.opens_to.iter().any(|(other, _)| shared.contains(other))
        };
        Self {
            size: brief.size,
            wall: brief.wall,
            party_walls: brief.party_walls,
            cut_outs,
            entry_room: cut_outs,
            entry_side: brief.entry,
            door_span,
            good_door_span,
            least_span: spans.min().unwrap_or(0),
            most_inner_rooms: rooms.iter().filter(can_be_inner).count(),
            inner_rooms: rooms[shared.end..].iter().filter(is_apart).count(),
            shared,
            rooms,
        }
    }

    /// Works out each room's comfortable size and its share of the floor. It takes trial
    /// furnishings, so it is left until the brief is known not to be plainly impossible.
    pub(crate) fn set_targets(&mut self) {
        let longest = i64::from(self.size[0].max(self.size[1]));
        let good_wall = f64::from(self.good_door_span - self.wall);
        self.rooms[self.cut_outs..].par_iter_mut().for_each(|need| {
            let habits = habits(need.kind, need.is_study);
            let least = need.least.map(|side| (side.max(good_wall) as i64).max(habits.usual_width));
            need.comfort = comfortable_size(&need.fitout, least, longest).map(|side| side as f64);
            need.good_area =
                (need.min_clear_area + need.fitout.usual().footprint() + need.fitout.more_worktop)
                    .max(need.min_area);
            let is_sized = need.min_clear_area > 0.0;
            let wanted = if is_sized { need.good_area } else { habits.usual_area * 1e6 };
            need.target_area =
                wanted.max(need.comfort[0] * need.comfort[1]).min(need.max_area).max(need.min_area);
        });
        let wall = f64::from(self.wall);
        let footprint = self.footprint();
        let rooms = &mut self.rooms[self.cut_outs..];
        let spare =
            footprint - rooms.iter().map(|need| with_walls(need.target_area, wall)).sum::<f64>();
        // Spare floor goes to the rooms that can use it, and missing floor comes from those that have some.
        let claim = |need: &Need| {
            if spare < 0.0 {
                need.target_area - need.min_area
            } else if need.max_area.is_finite() {
                0.0
            } else {
                habits(need.kind, need.is_study).growth
            }
        };
        let claims: f64 = rooms.iter().map(claim).sum();
        for need in rooms.iter_mut().filter(|_| claims > 0.0) {
            need.target_area = (need.target_area + spare * claim(need) / claims).max(need.min_area);
        }
    }

    /// The area within the centre lines of the outside walls.
    pub(crate) fn footprint(&self) -> f64 {
        let area = |[width, height]: [i32; 2]| f64::from(width) * f64::from(height);
        area(self.size) - self.rooms.iter().filter_map(|need| need.cut_out).map(area).sum::<f64>()
    }

    /// The clear width and height of a room with these bounds.
    pub(crate) fn clear(&self, bounds: [f64; 4]) -> [f64; 2] {
        [0, 1].map(|axis| bounds[axis + 2] - bounds[axis] - f64::from(self.wall))
    }

    /// Whether a cell on these sides of the footprint can give a room the outside walls that it needs.
    pub(crate) fn suits(&self, need: &Need, outer: Sides) -> bool {
        let is_lit = need.window.is_empty() || need.window.meets(outer.without(self.party_walls));
        need.on.without(outer).is_empty() && (is_lit || self.cut_outs > 0)
    }
}

/// The least that a room of this area takes between centre lines, which is when it is square.
pub(crate) fn with_walls(area: f64, wall: f64) -> f64 {
    (area.sqrt() + wall).powi(2)
}

/// A study is sized like a bedroom.
fn habits(kind: Kind, is_study: bool) -> Habits {
    if is_study { Kind::Bedroom.habits() } else { kind.habits() }
}

/// The entry room, the other shared rooms, and then the rest with the hardest to place first.
fn search_order(rooms: &[Room]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..rooms.len()).collect();
    let entry = order.iter().copied().min_by_key(|&room| rooms[room].kind);
    order.sort_by_key(|&room| {
        (Some(room) != entry, rooms[room].kind, Reverse(rooms[room].min_area as u64))
    });
    order
}

fn open_doors(rooms: &mut [Need], brief: &Brief, place_of: impl Fn(usize) -> usize) {
    for (listed, room) in brief.rooms.iter().enumerate() {
        for &(other, way) in &room.opens_to {
            let (a, b) = (place_of(listed), place_of(other));
            rooms[a].opens_to.push((b, way));
            rooms[b].opens_to.push((a, way));
        }
    }
}

/// Finds the rooms that the brief gives no way into, and where each could be entered from.
fn find_hosts(rooms: &mut [Need], shared: Range<usize>) {
    shared.clone().for_each(|room| rooms[room].suite = 1 << room);
    for room in shared.clone().flat_map(|_| shared.clone()) {
        let joined = rooms[room].opens_to.iter().map(|&(other, _)| rooms[other].suite);
        rooms[room].suite = joined.fold(rooms[room].suite, |suite, other| suite | other);
    }
    for room in shared.start + 1..rooms.len() {
        let kind = rooms[room].kind;
        let leads_in = |&(other, _): &(usize, Way)| {
            shared.contains(&other) || (other < room && kind.can_be_inside(rooms[other].kind))
        };
        if !shared.contains(&room) && rooms[room].opens_to.iter().any(leads_in) {
            continue;
        }
        let fitness = |host: usize| kind.entered_from(rooms[host].kind).unwrap_or(0.0);
        let mut hosts: Vec<usize> = shared
            .clone()
            .filter(|&host| host != room && !rooms[host].is_study && fitness(host) > 0.0)
            .collect();
        hosts.sort_by(|&a, &b| fitness(b).total_cmp(&fitness(a)));
        if hosts.is_empty() {
            hosts.push(shared.start);
        }
        rooms[room].hosts = hosts;
    }
}

impl Need {
    fn new(brief: &Brief, listed: usize, pack: Option<&Pack>) -> Self {
        let room = &brief.rooms[listed];
        let peers = brief.rooms.iter().enumerate().filter(|(_, other)| other.kind == room.kind);
        let standing = |&(at, other): &(usize, &Room)| {
            let bathes = other.kind == Kind::Sanitary && Fitout::is_for_bathing(other);
            (bathes, !Fitout::is_study(other), other.min_area as u64, Reverse(at))
        };
        let is_principal = peers.max_by_key(standing).is_some_and(|(at, _)| at == listed);
        let rules = Rules { pack, kind: room.kind, is_principal, is_ample: false };
        Self { listed, ..Self::for_room(room, &brief.rooms, rules) }
    }

    fn for_room(room: &Room, all: &[Room], rules: Rules<'_>) -> Self {
        let (habits, fitout) =
            (habits(room.kind, Fitout::is_study(room)), Fitout::new(room, all, rules));
        let figures = rules.of("room", &[]);
        let [a, b] = [0, 1].map(|index| figures.argument(&["room_fits"], index));
        let [short, long] = fitout.bare().envelope();
        let width = room.min_width.map_or(habits.min_width, |width| width as i64);
        let short = short
            .max(width)
            .max(a.min(b))
            .max(figures.least(&["room_width"]))
            .max(fitout.door.route);
        let least = [short, long.max(short).max(a.max(b))].map(|side| side as f64);
        let area = |measure| figures.each(measure).map(|(_, area)| area as f64).fold(0.0, f64::max);
        let (min_clear_area, fixtures) =
            (room.min_area.max(area("clear_area")), fitout.bare().footprint());
        let needs_air = room.kind.needs_window() || room.kind == Kind::Outdoor;
        Self {
            name: room.name.clone(),
            span: room.span,
            listed: 0,
            kind: room.kind,
            cut_out: None,
            least,
            comfort: least,
            min_clear_area,
            min_area: (min_clear_area + fixtures).max(area("floor_area")),
            max_area: room.max_area + fixtures,
            good_area: 0.0,
            target_area: 0.0,
            max_proportion: room.max_proportion.unwrap_or(habits.max_proportion),
            on: room.on,
            window: room.window.unwrap_or(if needs_air { Sides::ALL } else { Sides::default() }),
            may_have_window: room.kind != Kind::Outdoor
                && room.window.is_none_or(|sides| !sides.is_empty()),
            is_shared: room.kind.is_shared(),
            is_study: Fitout::is_study(room),
            opens_to: Vec::new(),
            hosts: Vec::new(),
            suite: 0,
            fitout,
        }
    }

    fn for_cut_out(cut_out: &CutOut) -> Self {
        let room = Room {
            on: cut_out.corner,
            window: Some(Sides::default()),
            ..Room::new("", Kind::Outdoor)
        };
        let rules = Rules { pack: None, kind: room.kind, is_principal: false, is_ample: false };
        Self { cut_out: Some(cut_out.size), ..Self::for_room(&room, &[], rules) }
    }

    /// The least that it measures along `axis`, between centre lines.
    pub(crate) fn least_span(&self, axis: usize, wall: i32) -> i32 {
        self.cut_out.map_or(self.least[0] as i32 + wall, |size| size[axis])
    }

    /// The longest that it should be, in widths.
    pub(crate) fn good_proportion(&self) -> f64 {
        if self.kind.is_hall() { self.max_proportion } else { self.max_proportion.min(1.4) }
    }

    /// The area from which it has floor to spare for more furniture.
    pub(crate) fn large_area(&self) -> f64 {
        1.2 * self.comfort[0] * self.comfort[1]
    }

    /// By how much a room of this clear size misses what it must have, as a sum of shares; 0 if it does not.
    pub(crate) fn shortfall(&self, [width, height]: [f64; 2]) -> f64 {
        let (short, long, area) = (width.min(height), width.max(height), width * height);
        let ratios = [
            short / self.least[0],
            long / self.least[1],
            area / self.min_area,
            self.max_area / area,
            self.max_proportion * short / long,
        ];
        ratios.into_iter().map(|ratio| (1.0 - ratio).max(0.0)).sum()
    }
}

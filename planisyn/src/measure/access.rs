//! Which rooms can be reached from which entrance, whatever the widths.

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::doorway::{Doorway, is_way};
use super::ground::Ground;
use crate::{ModuleType, Plan};

/// An outside door of a service room is for vehicles if it is this wide, in millimetres.
const VEHICLE_DOOR: i64 = 2000;

/// The graph of rooms, joined by doorways and by stairs, ramps and lifts.
pub(super) struct Access {
    pub(super) doorways: Vec<Doorway>,
    /// The doorways that routes start from.
    pub(super) main_entrances: Vec<usize>,
    /// For each doorway, whether it is one of those.
    pub(super) is_main_entrance: Vec<bool>,
    /// For each room, whether the only way to it from the first of those is out of doors.
    pub(super) is_outlying: Vec<bool>,
    /// The level of the best entrance.
    pub(super) entry_level: Option<i64>,
    /// For each room, the fewest doorways and links on the way to it.
    pub(super) depth: Vec<Option<usize>>,
    /// For each room, the ways out of it.
    pub(super) ways: Vec<Vec<Way>>,
    /// For each room, whether it can be reached without going through a bedroom.
    pub(super) without_bedrooms: Vec<bool>,
    /// For each room, whether it can be reached without going through a bathroom.
    pub(super) without_bathrooms: Vec<bool>,
    /// The same, if every room of unknown use is a bathroom.
    pub(super) without_possible_bathrooms: Vec<bool>,
    /// For each room, the doorways in its walls.
    pub(super) doorways_of: Vec<Vec<usize>>,
}

/// A way out of a room.
#[derive(Clone, Copy)]
pub(super) struct Way {
    pub(super) to: usize,
    pub(super) via: Via,
}

/// One of the doorways, or one of the plan's links.
#[derive(Clone, Copy)]
pub(super) enum Via {
    Doorway(usize),
    Link(usize),
}

impl Access {
    pub(super) fn new(plan: &Plan, grounds: &[Ground<'_>]) -> Self {
        let mut doorways = doorways(plan, grounds);
        let ways = ways(plan, &doorways);
        let main_entrances = main_entrances(plan, &doorways, &ways);
        let starts: Vec<usize> =
            main_entrances.iter().map(|&at| doorways[at].inside.room).collect();
        let depth = walk(&ways, &starts, |_| true);
        let reached = |allowed: &dyn Fn(usize) -> bool| {
            walk(&ways, &starts, allowed).iter().map(Option::is_some).collect()
        };
        let is = |room: usize, kind| {
            let room = &plan.modules()[room];
            room.kind() == kind && !room.has_unknown_use()
        };
        let mut doorways_of = vec![Vec::new(); ways.len()];
        for (at, doorway) in doorways.iter_mut().enumerate() {
            face_inwards(plan, doorway, &depth);
            for side in doorway.outside.into_iter().chain([doorway.inside]) {
                doorways_of[side.room].push(at);
            }
        }
        let mut is_main_entrance = vec![false; doorways.len()];
        main_entrances.iter().for_each(|&at| is_main_entrance[at] = true);
        let indoors = walk(&ways, &starts[..starts.len().min(1)], |_| true);
        let is_outlying =
            depth.iter().zip(indoors).map(|(all, own)| all.is_some() && own.is_none());
        Self {
            is_outlying: is_outlying.collect(),
            is_main_entrance,
            entry_level: starts.first().map(|&room| plan.modules()[room].level()),
            without_bedrooms: reached(&|from| !is(from, ModuleType::Bedroom)),
            without_bathrooms: reached(&|from| !is(from, ModuleType::Sanitary)),
            without_possible_bathrooms: reached(&|from| {
                !is(from, ModuleType::Sanitary) && !plan.modules()[from].has_unknown_use()
            }),
            doorways,
            main_entrances,
            depth,
            doorways_of,
            ways,
        }
    }
}

fn doorways(plan: &Plan, grounds: &[Ground<'_>]) -> Vec<Doorway> {
    let openings = plan.openings().iter().enumerate();
    openings.filter_map(|(at, opening)| Doorway::new(plan, grounds, at, opening)).collect()
}

fn ways(plan: &Plan, doorways: &[Doorway]) -> Vec<Vec<Way>> {
    let level = doorways.iter().enumerate().filter_map(|(at, doorway)| {
        doorway.indoor_sides().map(|[a, b]| (a.room, b.room, Via::Doorway(at)))
    });
    let between =
        plan.links().iter().enumerate().map(|(at, it)| (it.from(), it.to(), Via::Link(at)));
    let mut ways = vec![Vec::new(); plan.modules().len()];
    for (a, b, via) in level.chain(between) {
        ways[a].push(Way { to: b, via });
        ways[b].push(Way { to: a, via });
    }
    ways
}

/// The best entrances of the dwelling, and of any rooms that a drawn porch or path joins to it.
///
/// A route that only works from the patio door is no route, so an entrance into an entry hall
/// outranks the rest, then one near the ground, then one into a corridor. A door to a balcony
/// never counts, even if no stair is drawn to its level, and a garage door is the last resort.
fn main_entrances(plan: &Plan, doorways: &[Doorway], ways: &[Vec<Way>]) -> Vec<usize> {
    let room = |at: usize| &plan.modules()[doorways[at].inside.room];
    let rank = |at: usize| {
        let (kind, level) = (room(at).kind(), room(at).level());
        (
            kind != ModuleType::Entry,
            level.unsigned_abs(),
            level < 0,
            kind != ModuleType::Circulation,
            is_for_vehicles(plan, &doorways[at]),
        )
    };
    let mut entrances: Vec<usize> =
        (0..doorways.len()).filter(|&at| doorways[at].is_entrance).collect();
    entrances.sort_by_key(|&at| rank(at));
    let ground = entrances.first().map(|&at| room(at).level());
    entrances
        .retain(|&at| room(at).kind() == ModuleType::Entry || Some(room(at).level()) == ground);

    let indoors = groups(ways.len(), |room| ways[room].iter().map(|way| way.to).collect());
    let group = |at: usize| indoors[doorways[at].inside.room];
    let mut best_rank = vec![None; ways.len()];
    entrances.retain(|&at| *best_rank[group(at)].get_or_insert(rank(at)) == rank(at));
    if entrances.iter().all(|&at| group(at) == group(entrances[0])) {
        return entrances;
    }

    // Of equally good ways in, the dwelling's is the one that leads to the most rooms.
    let mut sizes = vec![0_usize; ways.len()];
    indoors.iter().for_each(|&group| sizes[group] += 1);
    entrances.sort_by_key(|&at| (rank(at), Reverse(sizes[group(at)]), room(at).name()));
    let site = groups(ways.len(), |room| {
        let openings = plan.modules()[room].openings().iter().map(|&at| &plan.openings()[at]);
        let faces = openings.filter(|it| is_way(it)).flat_map(|it| it.faces());
        faces.map(|face| face.module()).chain(ways[room].iter().map(|way| way.to)).collect()
    });
    let home = site[doorways[entrances[0]].inside.room];
    entrances.retain(|&at| site[doorways[at].inside.room] == home);
    entrances
}

/// Whether an entrance is the door of a garage, which need not have its car drawn.
pub(super) fn is_for_vehicles(plan: &Plan, entrance: &Doorway) -> bool {
    let room = &plan.modules()[entrance.inside.room];
    room.kind() == ModuleType::Service
        && !room.has_unknown_use()
        && plan.openings()[entrance.opening].width() >= VEHICLE_DOOR
}

/// For each room, the first of the rooms that it is joined to.
fn groups(count: usize, neighbours: impl Fn(usize) -> Vec<usize>) -> Vec<usize> {
    let mut group = vec![usize::MAX; count];
    for first in 0..count {
        let mut waiting = vec![first];
        while let Some(room) = waiting.pop() {
            if group[room] == usize::MAX {
                group[room] = first;
                waiting.extend(neighbours(room));
            }
        }
    }
    group
}

/// The fewest steps to each room, through the rooms that are allowed.
fn walk(
    ways: &[Vec<Way>],
    starts: &[usize],
    allowed: impl Fn(usize) -> bool,
) -> Vec<Option<usize>> {
    let mut depth = vec![None; ways.len()];
    let mut queue: VecDeque<_> = starts.iter().map(|&room| (room, 0)).collect();
    while let Some((room, steps)) = queue.pop_front() {
        if depth[room].is_none() {
            depth[room] = Some(steps);
            let onward = ways[room].iter().filter(|_| allowed(room));
            queue.extend(onward.map(|way| (way.to, steps + 1)));
        }
    }
    depth
}

/// Makes the more private of a doorway's two rooms its inside.
fn face_inwards(plan: &Plan, doorway: &mut Doorway, depth: &[Option<usize>]) {
    let privacy = |room: usize| {
        let module = &plan.modules()[room];
        let seclusion = match module.kind() {
            ModuleType::Living | ModuleType::Kitchen => 1,
            ModuleType::Bedroom => 2,
            ModuleType::Sanitary | ModuleType::Service => 3,
            _ => 0,
        };
        (depth[room], seclusion, module.name())
    };
    if let Some([outside, inside]) = doorway.indoor_sides()
        && privacy(outside.room) > privacy(inside.room)
    {
        (doorway.inside, doorway.outside) = (outside, Some(inside));
    }
}

//! How good a layout is.

use std::fmt;

use crate::kind::{Kind, NEIGHBOURS};
use crate::programme::{Need, Programme};
use crate::sides::{along, opposite};
use crate::topology::Topology;
use crate::way::Way;

/// Each part's name, and the points that it is worth.
const PARTS: [(&str, f64); 7] = [
    ("size", 20.0),
    ("proportion", 15.0),
    ("zoning", 20.0),
    ("circulation", 15.0),
    ("daylight", 12.0),
    ("routes", 8.0),
    ("furniture", 10.0),
];

/// Each is the figure that earns full marks, and the one that earns none.
type Scale = (f64, f64);
/// A room's area over its target, or the reverse.
const AREA_RATIO: Scale = (1.05, 1.8);
/// How many square metres a room has over its target, however large that is.
const EXCESS: Scale = (2.0, 14.0);
/// A room's side over the side that its furniture wants.
const FIT: Scale = (1.0, 0.8);
const PROPORTION: Scale = (1.3, 2.4);
/// The share of the floor that is halls.
const HALL_SHARE: Scale = (0.07, 0.3);
/// The floor of a hall that leads nowhere counts this many times again.
const DEAD_END_WEIGHT: f64 = 2.0;
/// A room's area over the length of its outside walls, in millimetres.
const DEPTH: Scale = (3500.0, 8000.0);
/// The mean walk from the entrance over the footprint's width plus height.
const WALK: Scale = (0.25, 0.6);

/// A layout's merit, out of 100. It displays as the total followed by its parts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Score([f64; PARTS.len()]);

/// The points for one side of a layout's merit. It displays as `daylight 9/12`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScorePart {
    name: &'static str,
    points: f64,
    out_of: f64,
}

impl ScorePart {
    /// What is judged, such as `size`, `zoning` or `daylight`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The points earned.
    pub fn points(&self) -> f64 {
        self.points
    }

    /// The points on offer.
    pub fn out_of(&self) -> f64 {
        self.out_of
    }
}

impl fmt::Display for ScorePart {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:.0}/{}", self.name, self.points, self.out_of)
    }
}

impl Score {
    /// The sum of the parts.
    pub fn total(&self) -> f64 {
        self.parts().map(|part| part.points).sum()
    }

    /// What it is made of. A later release may add parts or weigh them differently.
    pub fn parts(&self) -> impl Iterator<Item = ScorePart> + use<> {
        let shares = PARTS.into_iter().zip(self.0);
        shares.map(|((name, out_of), share)| ScorePart { name, points: out_of * share, out_of })
    }

    pub(crate) fn of(programme: &Programme, topology: &Topology, bounds: &[[f64; 4]]) -> Self {
        let plan = Plan { programme, topology, bounds };
        Self([
            plan.size(),
            plan.proportion(),
            plan.zoning(),
            plan.circulation(),
            plan.daylight(),
            plan.routes(),
            1.0,
        ])
    }

    /// With the marks that each room earned for its furniture. Until then, they are taken to be full.
    pub(crate) fn furnished(mut self, rooms: impl Iterator<Item = f64>) -> Self {
        self.0[PARTS.len() - 1] = overall(rooms);
        self
    }
}

impl fmt::Display for Score {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = self.parts().map(|part| part.to_string());
        write!(f, "{:.1} ({})", self.total(), parts.collect::<Vec<_>>().join(", "))
    }
}

fn marks(figure: f64, (best, worst): Scale) -> f64 {
    ((figure - worst) / (best - worst)).clamp(0.0, 1.0)
}

/// The mean, pulled a third of the way to the worst, so that good rooms do not hide one bad one.
fn overall(marks: impl Iterator<Item = f64>) -> f64 {
    let tally =
        |(sum, count, worst): (f64, f64, f64), mark| (sum + mark, count + 1.0, worst.min(mark));
    let (sum, count, worst) = marks.fold((0.0, 0.0, 1.0), tally);
    if count == 0.0 { 1.0 } else { (2.0 * sum / count + worst) / 3.0 }
}

/// The ends of the stretch of `side` of `ours` that `theirs` is against, if there is one.
pub(crate) fn shared_wall(ours: [f64; 4], theirs: [f64; 4], side: usize) -> Option<[f64; 2]> {
    let axis = along(side);
    let (low, high) = (ours[axis].max(theirs[axis]), ours[axis + 2].min(theirs[axis + 2]));
    (ours[side] == theirs[opposite(side)] && low < high).then_some([low, high])
}

struct Plan<'a> {
    programme: &'a Programme,
    topology: &'a Topology,
    bounds: &'a [[f64; 4]],
}

impl Plan<'_> {
    /// Each room's number, needs, and clear width and height.
    fn rooms(&self) -> impl Iterator<Item = (usize, &Need, [f64; 2])> {
        let rooms = self.programme.rooms.iter().enumerate().skip(self.programme.cut_outs);
        rooms.map(|(room, need)| (room, need, self.programme.clear(self.bounds[room])))
    }

    fn size(&self) -> f64 {
        overall(self.rooms().map(|(_, need, [w, h])| {
            // A hall's area is judged under circulation.
            let ratio = if need.kind.is_hall() { 1.0 } else { w * h / need.target_area };
            let fit = (w.min(h) / need.comfort[0])
                .min(w.max(h) / need.comfort[1])
                .min(w * h / need.good_area);
            let excess = marks((ratio - 1.0) * need.target_area / 1e6, EXCESS);
            marks(ratio.max(1.0 / ratio), AREA_RATIO).min(excess) * marks(fit, FIT)
        }))
    }

    fn proportion(&self) -> f64 {
        let rooms = self.rooms().filter(|(_, need, _)| !need.kind.is_hall());
        overall(rooms.map(|(_, _, [w, h])| marks(w.max(h) / w.min(h), PROPORTION)))
    }

    /// Rooms entered from a fitting place, and beside the rooms that they go with.
    fn zoning(&self) -> f64 {
        let rooms = &self.programme.rooms;
        let added = self.topology.links.iter().filter(|link| {
            link.way != Way::Window && !rooms[link.room].opens_to.iter().any(|to| to.0 == link.host)
        });
        let entered = added.map(|link| rooms[link.room].kind.entered_from(rooms[link.host].kind));
        let beside = NEIGHBOURS.into_iter().filter_map(|(kind, hosts)| {
            let room = self.rooms().find(|each| each.1.kind == kind)?.0;
            let hosts =
                self.rooms().filter(|each| hosts.contains(&each.1.kind) && !each.1.is_study);
            let shared = hosts.map(|host| self.shared_length(room, host.0)).reduce(f64::max)?;
            Some(f64::from(shared >= self.programme.door_span.into()))
        });
        overall(entered.map(|fitness| fitness.unwrap_or(0.0)).chain(beside))
    }

    fn shared_length(&self, a: usize, b: usize) -> f64 {
        let stretches = (0..4).filter_map(|side| shared_wall(self.bounds[a], self.bounds[b], side));
        stretches.map(|[low, high]| high - low).sum()
    }

    fn circulation(&self) -> f64 {
        let halls = self.rooms().filter(|(_, need, _)| need.kind.is_hall());
        let counted = halls.map(|(hall, _, [w, h])| {
            w * h + DEAD_END_WEIGHT * w.min(h) * self.dead_length(hall, usize::from(h > w))
        });
        let floor: f64 = self.rooms().map(|(_, _, [w, h])| w * h).sum();
        marks(counted.sum::<f64>() / floor, HALL_SHARE)
    }

    /// How much shorter a hall could be along `axis`, and still reach all its doors.
    fn dead_length(&self, hall: usize, axis: usize) -> f64 {
        let Programme { entry_room, entry_side, good_door_span, .. } = *self.programme;
        let (ours, door) = (self.bounds[hall], f64::from(good_door_span));
        let links = self.topology.links.iter().filter(|link| link.way != Way::Window);
        let others = links.filter(|link| link.room == hall || link.host == hall);
        let beyond = others.map(|link| self.bounds[link.room + link.host - hall]);
        let mut stretches: Vec<[f64; 2]> =
            beyond.map(|other| [other[axis], other[axis + 2]]).collect();
        if hall == entry_room && entry_side % 2 == axis {
            stretches.push([ours[entry_side]; 2]);
        }
        let first =
            stretches.iter().map(|stretch| stretch[1] - door).fold(ours[axis + 2], f64::min);
        let last = stretches.iter().map(|stretch| stretch[0] + door).fold(ours[axis], f64::max);
        let needed = (last.min(ours[axis + 2]) - first.max(ours[axis])).max(2.0 * door);
        (ours[axis + 2] - ours[axis] - needed).max(0.0)
    }

    fn daylight(&self) -> f64 {
        let lived_in = |need: &Need| need.kind.needs_window() || need.kind == Kind::Kitchen;
        overall(self.rooms().filter(|(_, need, _)| lived_in(need)).map(|(room, _, clear)| {
            let walls = self.topology.rooms[room];
            let outside = |&side: &usize| {
                usize::from(walls[side]) == side && !self.programme.party_walls.has(side)
            };
            let open: f64 = (0..4).filter(outside).map(|side| clear[along(side)]).sum();
            let cut: f64 =
                (0..self.programme.cut_outs).map(|cut| self.shared_length(room, cut)).sum();
            marks(clear[0] * clear[1] / (open + cut), DEPTH)
        }))
    }

    /// Walks run square to the walls, from the middle of one doorway to the middle of the next.
    fn routes(&self) -> f64 {
        let Programme { entry_room, entry_side, size, .. } = *self.programme;
        let middle = |room: usize, side: usize, [low, high]: [f64; 2]| {
            let mut point = [self.bounds[room][side]; 2];
            point[along(side)] = (low + high) / 2.0;
            point
        };
        let (entry, axis) = (self.bounds[entry_room], along(entry_side));
        let mut arrivals = [None; dissections::Enumerator::MAX_RECTS];
        arrivals[entry_room] =
            Some((0.0, middle(entry_room, entry_side, [entry[axis], entry[axis + 2]])));
        for link in &self.topology.links {
            let wall = shared_wall(self.bounds[link.room], self.bounds[link.host], link.side);
            if let (Some((walked, from)), None, Some(wall)) =
                (arrivals[link.host], arrivals[link.room], wall)
            {
                let to = middle(link.room, link.side, wall);
                arrivals[link.room] =
                    Some((walked + (to[0] - from[0]).abs() + (to[1] - from[1]).abs(), to));
            }
        }
        let walked: f64 = arrivals.iter().flatten().map(|arrival| arrival.0).sum();
        let others = (self.rooms().count() - 1).max(1) as f64;
        marks(walked / others / f64::from(size[0] + size[1]), WALK)
    }
}

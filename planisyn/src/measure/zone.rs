//! Open-plan spaces: rooms that passages join into one floor.

use super::doorway::Doorway;
use crate::world::{CellSet, Rect};
use crate::{Mount, OpeningKind, PlacedModule, Plan};

/// One room, or several with only passages between them.
pub(super) struct Zone {
    pub(super) rooms: Vec<usize>,
    /// From wall to wall.
    pub(super) interior: CellSet,
    /// Less whatever stands on it.
    pub(super) floor: CellSet,
    /// The fixtures that stand on it.
    pub(super) obstacles: Vec<usize>,
}

pub(super) struct Zones {
    pub(super) all: Vec<Zone>,
    pub(super) of_room: Vec<usize>,
}

/// A passage, seen from one of its rooms.
#[derive(Clone, Copy)]
struct Passage {
    to: usize,
    gap: Rect,
    /// How much of it joins the two interiors with no wall between.
    contact: i64,
}

impl Zones {
    pub(super) fn new(plan: &Plan, doorways: &[Doorway]) -> Self {
        let passages = passages(plan, doorways);
        let mut all = Vec::new();
        for group in groups(&passages) {
            match Zone::joined(plan, &group, &passages) {
                Some(zone) => all.push(zone),
                None => all.extend(group.into_iter().map(|room| Zone::single(plan, room))),
            }
        }
        let mut of_room = vec![0; passages.len()];
        for (at, zone) in all.iter().enumerate() {
            zone.rooms.iter().for_each(|&room| of_room[room] = at);
        }
        let standing =
            plan.fixtures().iter().enumerate().filter(|(_, f)| f.mount() == Mount::Floor);
        for (at, fixture) in standing {
            for &room in fixture.entangles().iter().chain(&[fixture.module()]) {
                all[of_room[room]].obstacles.push(at);
            }
        }
        Self { all, of_room }
    }
}

impl Zone {
    /// How much there is to look over in it.
    pub(super) fn size(&self) -> usize {
        self.floor.rect_count() + self.obstacles.len() + self.rooms.len()
    }

    fn single(plan: &Plan, room: usize) -> Self {
        let module = &plan.modules()[room];
        let (interior, floor) = (module.interior().clone(), module.free_floor().clone());
        Self { rooms: vec![room], interior, floor, obstacles: Vec::new() }
    }

    /// The rooms as one floor. `None` if a wall with no thickness parts two of them, since joining
    /// their cells would lose it, or if they make too many rectangles.
    fn joined(plan: &Plan, rooms: &[usize], passages: &[Vec<Passage>]) -> Option<Self> {
        if rooms.len() == 1 {
            return None;
        }
        let modules = || rooms.iter().map(|&room| &plan.modules()[room]);
        let passages = || rooms.iter().flat_map(|&room| &passages[room]);
        let union = |part: fn(&PlacedModule) -> &CellSet| {
            CellSet::union_of(modules().map(part).cloned(), plan.most_rectangles)
        };
        let interior = union(PlacedModule::interior)?;
        let apart: i64 = modules().map(|module| edge_length(module.interior())).sum();
        let open: i64 = passages().map(|passage| passage.contact).sum();
        if apart - edge_length(&interior) > open {
            return None;
        }
        let gaps: CellSet = passages().map(|passage| passage.gap).collect();
        let floor = gaps.union(&union(PlacedModule::free_floor)?);
        Some(Self {
            rooms: rooms.to_vec(),
            interior: interior.union(&gaps),
            floor,
            obstacles: Vec::new(),
        })
    }
}

fn edge_length(cells: &CellSet) -> i64 {
    cells.edges().iter().map(|edge| edge.length()).sum()
}

fn passages(plan: &Plan, doorways: &[Doorway]) -> Vec<Vec<Passage>> {
    let mut passages = vec![Vec::new(); plan.modules().len()];
    for doorway in doorways {
        let opening = &plan.openings()[doorway.opening];
        let (OpeningKind::Passage, Some([a, b])) = (opening.kind(), doorway.indoor_sides()) else {
            continue;
        };
        let shared = (a.face.high().min(b.face.high()) - a.face.low().max(b.face.low())).max(0);
        let (gap, contact) = (opening.gap(), if opening.wall_depth() == 0 { shared } else { 0 });
        passages[a.room].push(Passage { to: b.room, gap, contact });
        passages[b.room].push(Passage { to: a.room, gap, contact });
    }
    passages
}

/// The rooms, grouped by the passages between them.
fn groups(passages: &[Vec<Passage>]) -> Vec<Vec<usize>> {
    let mut is_grouped = vec![false; passages.len()];
    let gather = |first: usize| {
        let (mut group, mut waiting) = (Vec::new(), vec![first]);
        while let Some(room) = waiting.pop() {
            if !std::mem::replace(&mut is_grouped[room], true) {
                group.push(room);
                waiting.extend(passages[room].iter().map(|passage| passage.to));
            }
        }
        group
    };
    (0..passages.len()).map(gather).filter(|group| !group.is_empty()).collect()
}

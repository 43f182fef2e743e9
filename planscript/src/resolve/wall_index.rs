//! Finding the wall that an opening names. Of several, it is the first in the plan's order.

use planisyn::world::Side;
use rustc_hash::FxHashMap;

use super::attach::across;
use crate::geometry::{Point, Stretch, edge, lies_on, slopes};
use crate::{Outline, Plan, Wall};

#[derive(Clone, Copy, Debug)]
pub(super) struct Choice {
    pub(super) wall: u32,
    /// Whether another wall between two rooms would have done as well.
    pub(super) among_shared: bool,
    /// Whether a later stretch of the same side has no room beyond it.
    pub(super) passes_outside_wall: bool,
    /// Whether it was named by a side of a room, and that side slopes.
    pub(super) on_sloping_side: bool,
}

impl Choice {
    fn of(wall: u32) -> Self {
        Self { wall, among_shared: false, passes_outside_wall: false, on_sloping_side: false }
    }

    /// Takes note of a later wall of the same side.
    fn pass(&mut self, later: &Wall) {
        self.among_shared |= later.second.is_some();
        self.passes_outside_wall |= later.second.is_none();
    }
}

/// A wall between two rooms, as the earlier of them sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Shared {
    later_room: u32,
    side: Side,
    wall: u32,
}

pub(super) struct WallIndex {
    /// Grouped by the earlier room, and sorted within each group.
    shared: Vec<Shared>,
    /// Where each room's group starts, and where the last one ends.
    starts: Vec<u32>,
    /// By room and side: the walls along the box around the room, or else along a sloping side.
    sides: Vec<[Option<Choice>; 4]>,
}

impl WallIndex {
    pub(super) fn new(plan: &Plan) -> Self {
        let sides = vec![[None; 4]; plan.rooms.len()];
        let mut index = Self { shared: Vec::new(), starts: vec![0], sides };
        index.list_shared(plan);
        index.list_sides(plan);
        index.list_sloping_sides(plan);
        index
    }

    /// The plan lists shared walls first, in the order of their earlier rooms.
    fn list_shared(&mut self, plan: &Plan) {
        let mut walls = plan.walls.iter().zip(0..).peekable();
        for room in 0..plan.rooms.len() as u32 {
            let start = self.shared.len();
            while let Some((wall, index)) =
                walls.next_if(|(wall, _)| wall.second.is_some() && wall.first.room == room)
            {
                let side = wall.side(wall.first);
                self.shared.extend(wall.second.map(|later| Shared {
                    later_room: later.room,
                    side,
                    wall: index,
                }));
            }
            self.shared[start..].sort_unstable();
            self.starts.push(self.shared.len() as u32);
        }
    }

    fn list_sides(&mut self, plan: &Plan) {
        for (wall, index) in plan.walls.iter().zip(0..).filter(|(wall, _)| !wall.slopes()) {
            for (room, side) in wall.faces().map(|face| (face.room as usize, wall.side(face))) {
                let outline = &plan.rooms[room].outline;
                let is_crumb = wall.is_crumb() && !outline.is_rectilinear();
                if is_crumb || wall.start.along(across(side)) != outline.rect.line(side) {
                    continue;
                }
                match &mut self.sides[room][side as usize] {
                    Some(choice) => choice.pass(wall),
                    none => *none = Some(Choice::of(index)),
                }
            }
        }
    }

    fn list_sloping_sides(&mut self, plan: &Plan) {
        let rooms =
            plan.rooms.iter().enumerate().filter(|(_, room)| !room.outline.is_rectilinear());
        let sloping: FxHashMap<usize, [Option<Stretch>; 4]> = rooms
            .map(|(index, room)| {
                let mut sides = [None; 4];
                for side in
                    Side::ALL.into_iter().filter(|&side| self.on_side(index, side).is_none())
                {
                    sides[side as usize] = sloping_side(&room.outline, side);
                }
                (index, sides)
            })
            .collect();
        if sloping.is_empty() {
            return;
        }
        for (wall, index) in plan.walls.iter().zip(0..).filter(|(wall, _)| !wall.is_crumb()) {
            for room in wall.rooms() {
                let sides = sloping.get(&room).into_iter().flatten().zip(&mut self.sides[room]);
                for (_, choice) in
                    sides.filter(|(side, _)| side.is_some_and(|side| lies_on(wall.stretch(), side)))
                {
                    match choice {
                        Some(choice) => choice.pass(wall),
                        None => {
                            *choice = Some(Choice { on_sloping_side: true, ..Choice::of(index) })
                        }
                    }
                }
            }
        }
    }

    pub(super) fn between(&self, a: usize, b: usize) -> Option<Choice> {
        let choices = Side::ALL.into_iter().filter_map(|side| self.towards(a, side, b));
        choices.reduce(|one, other| Choice {
            wall: one.wall.min(other.wall),
            among_shared: true,
            ..one
        })
    }

    /// The wall between `room` and `other` that is on this side of `room`.
    pub(super) fn towards(&self, room: usize, side: Side, other: usize) -> Option<Choice> {
        let (earlier, wanted) = if room < other {
            (room, (other as u32, side))
        } else {
            (other, (room as u32, side.opposite()))
        };
        let group = &self.shared[self.starts[earlier] as usize..self.starts[earlier + 1] as usize];
        let key = |shared: &Shared| (shared.later_room, shared.side);
        let from_first = &group[group.partition_point(|shared| key(shared) < wanted)..];
        let mut found = from_first.iter().take_while(|shared| key(shared) == wanted);
        let wall = found.next()?.wall;
        Some(Choice { among_shared: found.next().is_some(), ..Choice::of(wall) })
    }

    pub(super) fn on_side(&self, room: usize, side: Side) -> Option<Choice> {
        self.sides[room][side as usize]
    }
}

/// What a turned room's `side` is: of the sloping sides that face within 45 degrees of it, the
/// outermost that is parallel to the widest.
fn sloping_side(outline: &Outline, side: Side) -> Option<Stretch> {
    /// The sine of one degree.
    const PARALLEL: f64 = 0.0175;
    let outward = side.outward();
    let out = |point: Point| point.x * outward.x + point.y * outward.y;
    let width = |point: Point| point.y * outward.x - point.x * outward.y;
    let faces_it =
        |&(from, to): &Stretch| slopes((from, to)) && width(to - from) >= out(to - from).abs();
    let facing = || outline.anticlockwise_edges().filter(faces_it);
    // Of two that are as wide, the later going anticlockwise: so a diamond has four sides.
    let widest = facing().max_by_key(|&(from, to)| (width(to - from), width(from + to)))?;
    let normal = edge(widest).direction().right();
    let reach = |&side: &Stretch| edge(side).middle().dot(normal);
    let parallel = facing().filter(|&side| edge(side).direction().dot(normal).abs() <= PARALLEL);
    parallel.max_by(|a, b| reach(a).total_cmp(&reach(b)))
}

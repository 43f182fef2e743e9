//! Finding the wall that an opening names. Of several, it is the first in the plan's order.

use planisyn::world::Side;

use super::attach::across;
use crate::Plan;

#[derive(Clone, Copy, Debug)]
pub(super) struct Choice {
    pub(super) wall: u32,
    /// Whether another wall between two rooms would have done as well.
    pub(super) among_shared: bool,
    /// Whether a later stretch of the same side has no room beyond it.
    pub(super) passes_outside_wall: bool,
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
    /// By room and side: the walls along the box around the room.
    sides: Vec<[Option<Choice>; 4]>,
}

impl WallIndex {
    pub(super) fn new(plan: &Plan) -> Self {
        let sides = vec![[None; 4]; plan.rooms.len()];
        let mut index = Self { shared: Vec::new(), starts: vec![0], sides };
        index.list_shared(plan);
        index.list_sides(plan);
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
                if wall.start.along(across(side)) != plan.rooms[room].outline.rect.line(side) {
                    continue;
                }
                match &mut self.sides[room][side as usize] {
                    Some(choice) if wall.second.is_some() => choice.among_shared = true,
                    Some(choice) => choice.passes_outside_wall = true,
                    none => {
                        *none = Some(Choice {
                            wall: index,
                            among_shared: false,
                            passes_outside_wall: false,
                        })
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
        Some(Choice { wall, among_shared: found.next().is_some(), passes_outside_wall: false })
    }

    pub(super) fn on_side(&self, room: usize, side: Side) -> Option<Choice> {
        self.sides[room][side as usize]
    }
}

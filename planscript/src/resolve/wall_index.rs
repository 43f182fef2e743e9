//! Finding the wall that an opening names. Of several, it is the first in the plan's order.

use planisyn::world::Side;
use rustc_hash::{FxBuildHasher, FxHashMap};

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

impl Choice {
    fn new(wall: u32) -> Self {
        Self { wall, among_shared: false, passes_outside_wall: false }
    }

    fn pass_over(&mut self, is_shared: bool) {
        self.among_shared |= is_shared;
        self.passes_outside_wall |= !is_shared;
    }
}

type BySide = [Option<Choice>; 4];

fn offer(choices: &mut BySide, side: Side, wall: u32, is_shared: bool) {
    match &mut choices[side as usize] {
        Some(choice) => choice.pass_over(is_shared),
        none => *none = Some(Choice::new(wall)),
    }
}

pub(super) struct WallIndex {
    /// By the two rooms, the earlier first, and then by the side of the earlier.
    shared: FxHashMap<(u32, u32), BySide>,
    /// By room and side: the walls along the box around the room.
    sides: Vec<BySide>,
}

impl WallIndex {
    pub(super) fn new(plan: &Plan) -> Self {
        let count = plan.walls.partition_point(|wall| wall.second.is_some());
        let mut shared = FxHashMap::with_capacity_and_hasher(count, FxBuildHasher);
        let mut sides = vec![BySide::default(); plan.rooms.len()];
        for (wall, index) in plan.walls.iter().zip(0..) {
            if let Some(second) = wall.second {
                let choices = shared.entry((wall.first.room, second.room)).or_default();
                offer(choices, wall.side(wall.first), index, true);
            }
            for face in wall.faces().filter(|_| !wall.slopes()) {
                let (room, side) = (face.room as usize, wall.side(face));
                if wall.start.along(across(side)) == plan.rooms[room].outline.rect.line(side) {
                    offer(&mut sides[room], side, index, wall.second.is_some());
                }
            }
        }
        Self { shared, sides }
    }

    pub(super) fn between(&self, a: usize, b: usize) -> Option<Choice> {
        let choices = self.shared_by(a, b)?.iter().flatten();
        let mut first = *choices.clone().min_by_key(|choice| choice.wall)?;
        first.among_shared |= choices.count() > 1;
        Some(first)
    }

    /// The wall between `room` and `other` that is on this side of `room`.
    pub(super) fn towards(&self, room: usize, side: Side, other: usize) -> Option<Choice> {
        let side_of_earlier = if room < other { side } else { side.opposite() };
        self.shared_by(room, other)?[side_of_earlier as usize]
    }

    fn shared_by(&self, a: usize, b: usize) -> Option<&BySide> {
        self.shared.get(&(a.min(b) as u32, a.max(b) as u32))
    }

    pub(super) fn on_side(&self, room: usize, side: Side) -> Option<Choice> {
        self.sides[room][side as usize]
    }
}

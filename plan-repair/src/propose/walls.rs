//! Partitions to move.

use planisyn::PlacedOpening;

use super::idea::{Idea, Proposer, Try};
use crate::concern::Concern;
use crate::edit::{Edit, Partition, partitions_of};
use crate::layout::{door_named, fixture_named, room_named};
use crate::shape::Oblong;

/// No wall is moved farther than this.
pub(crate) const FARTHEST_WALL: f64 = 1800.0;
/// The floor that a wall bounds starts within this of its centre line.
const REACH: f64 = 200.0;
/// What is left for a frame beside a door that a wall has made way for.
const FRAME: f64 = 30.0;

impl Proposer<'_> {
    pub(super) fn walls(&mut self) {
        let (problem, plan) = (self.problem, self.plan);
        if problem.concern == Concern::Width {
            return;
        }
        let is_marked = |room: usize| {
            let floor = plan.modules()[room].true_interior();
            plan.modules()[room].level() == problem.level
                && problem.wanted.iter().any(|patch| floor.contains(patch.centre()))
        };
        let mut rooms: Vec<usize> =
            (0..plan.modules().len()).filter(|&room| is_marked(room)).collect();
        if rooms.is_empty() || problem.concern.is_of_layout() {
            rooms = problem.rooms.iter().copied().take(1).collect();
        }
        // The floor that a door in a corner lacks lies in the next room, but its own can give it.
        let own = problem.rooms.first().filter(|_| problem.concern == Concern::DoorSpace);
        rooms.extend(own.filter(|room| !rooms.contains(room)));
        for wall in rooms.into_iter().flat_map(|room| self.movable_walls(room)).collect::<Vec<_>>()
        {
            let band = Oblong::strip(wall.line(), REACH);
            let mut culprits = problem.culprits.iter().filter_map(|name| fixture_named(plan, name));
            let bears_on_it = problem.wanted.iter().any(|patch| patch.meets(&band))
                || culprits.any(|at| self.layout.hull(at).overlaps(&band));
            if !problem.wanted.is_empty() && !bears_on_it {
                self.back_off(&wall);
                let own = problem.fixture.as_ref().and_then(|name| fixture_named(plan, name));
                let backs_on = own
                    .map(|at| self.layout.hull(at))
                    .is_some_and(|hull| hull.overlaps(&band) && hull.facing.dot(band.facing) > 0.9);
                if let Some(short) = self.short().filter(|_| backs_on) {
                    self.pass_on(&wall, self.grain.up(short + 4.0));
                }
                continue;
            }
            let of_area = problem.shortfall().filter(|_| problem.concern == Concern::Size);
            let least = self.short().or(of_area.map(|area| area / (wall.line().length() - REACH)));
            let guesses = [150.0, 400.0]
                .into_iter()
                .filter(|&by| least.is_none_or(|least| least > FARTHEST_WALL || by > least));
            for by in least.into_iter().chain(guesses).filter(|&by| by <= FARTHEST_WALL) {
                let play =
                    if plan.module(wall.room()).is_some_and(|it| it.true_interior().is_square()) {
                        0.0
                    } else {
                        4.0
                    };
                self.offer(Edit::move_wall(&wall, self.grain.up(by + play)), by);
                if Some(by) == least && problem.concern.is_of_layout() {
                    self.pass_on(&wall, self.grain.up(by + play));
                }
            }
        }
    }

    /// Moves a wall and the next one beyond it, so that a full room between them keeps its size.
    fn pass_on(&mut self, wall: &Partition, by: i64) {
        let rooms = wall.beyond().iter().filter_map(|name| room_named(self.plan, name));
        let full = rooms.filter(|&room| !self.plan.modules()[room].fixtures().is_empty());
        for far in full.flat_map(|room| self.movable_walls(room)).collect::<Vec<_>>() {
            if far.line().direction().dot(wall.line().direction()) > 0.99 {
                let edits = vec![Edit::move_wall(&far, by), Edit::move_wall(wall, by)];
                self.ideas.push(Idea::Try(Try { edits, upset: by as f64, is_a_step: false }));
            }
        }
    }

    /// Moves a wall that meets a door's own, so that the door can be made `lack` wider.
    pub(super) fn make_way(&mut self, door: &PlacedOpening, lack: i64) {
        let by = lack as f64 + FRAME;
        for face in door.faces() {
            let beside = Oblong::strip(face.jambs(), 0.0).grown(2.0 * REACH);
            for wall in self.movable_walls(face.module()) {
                let is_across = wall.line().direction().dot(face.outward()).abs() > 0.7;
                if is_across
                    && beside.overlaps(&Oblong::strip(wall.line(), REACH))
                    && by <= FARTHEST_WALL
                {
                    let edits = vec![Edit::move_wall(&wall, self.grain.up(by))];
                    self.ideas.push(Idea::Try(Try { edits, upset: by, is_a_step: true }));
                }
            }
        }
    }

    /// Moves a wall away from the far side of a door, so that the door can then follow it.
    fn back_off(&mut self, wall: &Partition) {
        let door = self.problem.door.as_ref().and_then(|name| door_named(self.plan, name));
        let door = door.filter(|_| self.problem.concern == Concern::DoorSpace);
        if let (Some((_, face)), Some(short)) = (door, self.short()) {
            let beside = Oblong::strip(face.jambs(), 0.0).grown(REACH);
            let is_across = wall.line().direction().dot(face.outward()).abs() > 0.7;
            if is_across && beside.overlaps(&Oblong::strip(wall.line(), REACH)) {
                let edits = vec![Edit::move_wall(wall, self.grain.up(short))];
                self.ideas.push(Idea::Try(Try { edits, upset: short, is_a_step: true }));
            }
        }
    }

    fn movable_walls(&self, room: usize) -> Vec<Partition> {
        let mut all = partitions_of(self.plan, room);
        all.retain(|wall| self.pins.lets_shift(wall));
        all
    }
}

//! Puts the rooms into the cells of one dissection, by backtracking.
//!
//! Every test here is a necessary condition, so a search that ends with no topology proves that the
//! dissection has none.

use std::ops::ControlFlow;

use crate::programme::{Need, Programme};
use crate::sides::{Sides, along, opposite};
use crate::topology::gaps::{Gap, Play, Walls};
use crate::topology::{Link, Topology};
use crate::way::Way;

/// A set of cells or of rooms, one bit each.
pub(super) type Set = u32;

pub(super) fn members(mut set: Set) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let member = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        member
    })
}

/// Why a search stopped early.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stop {
    OutOfSteps,
    Enough,
}

type Flow = ControlFlow<Stop>;
type Visit<'v> = dyn FnMut(Topology, &[usize]) -> Flow + 'v;

pub(super) struct Assigner<'a> {
    programme: &'a Programme,
    cells: Vec<Walls>,
    /// For each cell, those across one of its walls. Sliding walls can bring any of them alongside.
    neighbours: Vec<Set>,
    /// For each room, the cells that it could take if it were alone.
    domains: Vec<Set>,
    /// Two across each cell, then those of the links.
    gaps: Vec<Gap>,
    play: Play,
    cell_of: Vec<usize>,
    links: Vec<Link>,
    /// Where each room must go, when only the links are to be found.
    fixed: Option<Vec<usize>>,
    steps_left: u64,
    /// Steps taken over all searches.
    pub(super) steps: u64,
}

impl<'a> Assigner<'a> {
    /// `None` if the dissection plainly cannot hold the rooms.
    pub(super) fn new(programme: &'a Programme, cells: Vec<Walls>) -> Option<Self> {
        let inner = cells.iter().filter(|&&walls| outer_sides(walls).is_empty()).count();
        if inner > programme.most_inner_rooms {
            return None;
        }
        let across = |&walls: &Walls| {
            [0, 1].map(|axis| Gap::between(walls, walls, axis, programme.least_span))
        };
        let gaps: Vec<Gap> = cells.iter().flat_map(across).collect();
        let play = Play::new(&cells, programme.size).narrowed(&gaps)?;
        let set_of = |test: &dyn Fn(usize) -> bool| {
            (0..cells.len()).filter(|&cell| test(cell)).fold(0, |set: Set, cell| set | 1 << cell)
        };
        let neighbours: Vec<Set> = cells
            .iter()
            .map(|&walls| set_of(&|other| facing(walls, cells[other]).is_some()))
            .collect();
        let domain = |need: &Need| {
            let domain = set_of(&|cell| {
                neighbours[cell].count_ones() as usize >= need.opens_to.len()
                    && programme.suits(need, outer_sides(cells[cell]))
                    && can_hold(need, cells[cell], &play, programme.wall)
            });
            (domain != 0).then_some(domain)
        };
        let domains: Vec<Set> = programme.rooms.iter().map(domain).collect::<Option<_>>()?;
        let all = domains.iter().fold(0, |all, domain| all | domain);
        (all.count_ones() as usize == cells.len()).then(|| Self {
            programme,
            cell_of: vec![0; cells.len()],
            cells,
            neighbours,
            domains,
            gaps,
            play,
            links: Vec::new(),
            fixed: None,
            steps_left: 0,
            steps: 0,
        })
    }

    /// Hands each topology to `visit`, with the cell of each room, within a number of steps.
    pub(super) fn search(&mut self, steps: u64, visit: &mut Visit<'_>) -> Flow {
        self.steps_left = steps;
        let flow = self.place(0, 0, self.play, visit);
        self.steps += steps - self.steps_left;
        flow
    }

    /// The topology with each room in the given cell and the most fitting doors, if there is one.
    pub(super) fn with_cells(&mut self, cell_of: &[usize]) -> Option<Topology> {
        let rooms = self.programme.rooms.iter().zip(&self.domains).zip(cell_of);
        for ((need, domain), &cell) in rooms {
            let beside =
                |&(other, _): &(usize, Way)| self.neighbours[cell] >> cell_of[other] & 1 == 1;
            if domain >> cell & 1 == 0 || !need.opens_to.iter().all(beside) {
                return None;
            }
        }
        let mut found = None;
        self.fixed = Some(cell_of.to_vec());
        let _ = self.search(4 * cell_of.len() as u64, &mut |topology, _| {
            found = Some(topology);
            ControlFlow::Break(Stop::Enough)
        });
        self.fixed = None;
        found
    }

    /// Places the rooms from `room` on. The programme lists cut-outs, then shared rooms, then the rest.
    fn place(&mut self, room: usize, taken: Set, play: Play, visit: &mut Visit<'_>) -> Flow {
        let programme = self.programme;
        let Some(need) = programme.rooms.get(room) else {
            let rooms = self.cell_of.iter().map(|&cell| self.cells[cell]).collect();
            return visit(Topology::new(programme, rooms, &self.links), &self.cell_of);
        };
        let earlier = need.opens_to.iter().filter(|(other, _)| *other < room);
        let mut options = self.domains[room] & !taken;
        earlier.clone().for_each(|&(other, _)| options &= self.neighbours[self.cell_of[other]]);
        if let Some(fixed) = &self.fixed {
            options &= 1 << fixed[room];
        }
        while let Some(cell) = self.best_of(options, need) {
            options &= !(1 << cell);
            if self.steps_left == 0 {
                return ControlFlow::Break(Stop::OutOfSteps);
            }
            self.steps_left -= 1;
            self.cell_of[room] = cell;
            let mark = (self.gaps.len(), self.links.len());
            self.size_cell(cell, need);
            earlier.clone().for_each(|&(other, way)| self.link(other, room, way));
            let flow = self.narrowed(play, room).map_or(Flow::Continue(()), |play| {
                self.light(room, taken | 1 << cell, play, visit)
            });
            self.undo(mark);
            self.gaps[2 * cell..][..2].iter_mut().for_each(|gap| gap.least = programme.least_span);
            flow?;
        }
        Flow::Continue(())
    }

    /// A room that others open from does best in the cell with the most neighbours.
    fn best_of(&self, options: Set, need: &Need) -> Option<usize> {
        if need.is_shared {
            members(options).max_by_key(|&cell| self.neighbours[cell].count_ones())
        } else {
            members(options).next()
        }
    }

    fn size_cell(&mut self, cell: usize, need: &Need) {
        for axis in 0..2 {
            self.gaps[2 * cell + axis].least = need.least_span(axis, self.programme.wall);
            if need.cut_out.is_some() {
                self.gaps.push(self.gaps[2 * cell + axis].reversed());
            }
        }
    }

    /// Gives `room` its window on a cut-out, if it needs one and has no outside wall for it.
    fn light(&mut self, room: usize, taken: Set, play: Play, visit: &mut Visit<'_>) -> Flow {
        let (programme, walls) = (self.programme, self.walls(room));
        let wanted = programme.rooms[room].window;
        if wanted.is_empty() || wanted.meets(outer_sides(walls).without(programme.party_walls)) {
            return self.connect(room, taken, play, visit);
        }
        for cut_out in 0..programme.cut_outs {
            if facing(walls, self.walls(cut_out)).is_some_and(|side| wanted.has(side)) {
                self.with_link((cut_out, room, Way::Window), room, play, &mut |this, play| {
                    this.connect(room, taken, play, visit)
                })?;
            }
        }
        Flow::Continue(())
    }

    /// Adds the doors that the brief leaves out, as soon as all the rooms that could host them are placed.
    fn connect(&mut self, room: usize, taken: Set, play: Play, visit: &mut Visit<'_>) -> Flow {
        let programme = self.programme;
        let need = &programme.rooms[room];
        if room + 1 == programme.shared.end {
            let reached = programme.rooms[programme.entry_room].suite;
            return if self.can_serve_the_rest(taken) {
                self.join_shared(reached, taken, play, visit)
            } else {
                Flow::Continue(())
            };
        }
        if need.is_shared || need.hosts.is_empty() {
            return self.place(room + 1, taken, play, visit);
        }
        for &host in &need.hosts {
            self.with_link((host, room, Way::Door), room, play, &mut |this, play| {
                this.place(room + 1, taken, play, visit)
            })?;
        }
        Flow::Continue(())
    }

    /// Whether few enough empty cells are out of reach of the shared rooms.
    fn can_serve_the_rest(&self, taken: Set) -> bool {
        let beside = self.programme.shared.clone().map(|room| self.neighbours[self.cell_of[room]]);
        let near = beside.fold(taken, |near, cells| near | cells);
        self.cells.len() - near.count_ones() as usize <= self.programme.inner_rooms
    }

    /// Links shared rooms until the set that is `reached` from the entrance has them all.
    fn join_shared(&mut self, reached: Set, taken: Set, play: Play, visit: &mut Visit<'_>) -> Flow {
        let programme = self.programme;
        let mut apart = programme.shared.clone().filter(|room| reached >> room & 1 == 0).peekable();
        if apart.peek().is_none() {
            return self.place(programme.shared.end, taken, play, visit);
        }
        for room in apart {
            let need = &programme.rooms[room];
            for &host in need.hosts.iter().filter(|&&host| reached >> host & 1 == 1) {
                let last = programme.shared.end - 1;
                let way = if need.is_study { Way::Door } else { Way::Passage };
                self.with_link((host, room, way), last, play, &mut |this, play| {
                    this.join_shared(reached | need.suite, taken, play, visit)
                })?;
            }
        }
        Flow::Continue(())
    }

    /// Runs `then` with one more link, if the rooms up to `last` leave space for it.
    fn with_link(
        &mut self,
        (host, room, way): (usize, usize, Way),
        last: usize,
        play: Play,
        then: &mut dyn FnMut(&mut Self, Play) -> Flow,
    ) -> Flow {
        if self.neighbours[self.cell_of[room]] >> self.cell_of[host] & 1 == 0 {
            return Flow::Continue(());
        }
        if self.steps_left == 0 {
            return ControlFlow::Break(Stop::OutOfSteps);
        }
        self.steps_left -= 1;
        let mark = (self.gaps.len(), self.links.len());
        self.link(host, room, way);
        let flow = self.narrowed(play, last).map_or(Flow::Continue(()), |play| then(self, play));
        self.undo(mark);
        flow
    }

    fn link(&mut self, host: usize, room: usize, way: Way) {
        let (ours, theirs) = (self.walls(room), self.walls(host));
        if let Some(side) = facing(ours, theirs) {
            self.links.push(Link { host, room, side, way });
            self.gaps.extend(Gap::overlap(ours, theirs, along(side), self.programme.door_span));
        }
    }

    fn undo(&mut self, (gaps, links): (usize, usize)) {
        self.gaps.truncate(gaps);
        self.links.truncate(links);
    }

    /// The play under the present gaps, if it still lets each room up to `last` have its size.
    fn narrowed(&self, play: Play, last: usize) -> Option<Play> {
        let play = play.narrowed(&self.gaps)?;
        let Programme { rooms, wall, .. } = self.programme;
        (0..=last)
            .all(|room| can_hold(&rooms[room], self.walls(room), &play, *wall))
            .then_some(play)
    }

    fn walls(&self, room: usize) -> Walls {
        self.cells[self.cell_of[room]]
    }
}

fn outer_sides(walls: Walls) -> Sides {
    (0..4).filter(|&side| usize::from(walls[side]) == side).collect()
}

/// The side of `ours` that `theirs` is across.
fn facing(ours: Walls, theirs: Walls) -> Option<usize> {
    (0..4).find(|&side| ours[side] == theirs[opposite(side)])
}

fn can_hold(need: &Need, walls: Walls, play: &Play, wall: i32) -> bool {
    if let Some(size) = need.cut_out {
        return (0..2)
            .all(|axis| (play.least(walls, axis)..=play.most(walls, axis)).contains(&size[axis]));
    }
    let [short, long] = need.least;
    let most = [0, 1].map(|axis| f64::from(play.most(walls, axis) - wall));
    let least = [0, 1].map(|axis| f64::from(play.least(walls, axis) - wall).max(short));
    most[0].min(most[1]) >= short
        && most[0].max(most[1]) >= long
        && most[0] * most[1] >= need.min_area
        && least[0] * least[1] <= need.max_area
        && least[0] <= most[1] * need.max_proportion
        && least[1] <= most[0] * need.max_proportion
}

//! Floors joined by portals, and how far a square of a given side can travel through them.
//!
//! A square never passes through a doorway, whose width is judged apart. It stands against one
//! side of it, and carries on from against the other.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::shape::fit::{greatest, middle_cell};
use super::shape::positions::{Positions, against, nearest_cell};
use crate::world::{Axis, CellSet, Point, Rect, Segment};

/// How many steps and patches of earlier searches are kept: a few hundred megabytes at most.
const MOST_KEPT: usize = 4_000_000;

/// Where a square must stand to use a portal.
#[derive(Clone, Copy, Debug)]
pub(super) enum Dock {
    /// Against this face, which looks onto the floor.
    Against(Segment),
    /// On some cell of this area.
    Touching(Rect),
}

impl Dock {
    fn positions(self, side: i64) -> Rect {
        match self {
            Self::Against(face) => against(face, side),
            Self::Touching(area) => {
                Rect::between(area.min() - Point::new(side - 1, side - 1), area.max())
            }
        }
    }
}

/// One side of a doorway, or one end of a stair.
#[derive(Clone, Debug)]
pub(super) struct Portal {
    pub(super) floor: usize,
    /// What standing here counts as having reached.
    pub(super) goal: usize,
    pub(super) dock: Dock,
    /// The portal on the other side, if it can be crossed from here.
    pub(super) across: Option<usize>,
    /// A square up to this side has no need to be lifted across, as the floor runs through.
    pub(super) open_width: i64,
    /// A square up to this side reaches the goal just by crossing to here.
    pub(super) admits: i64,
    /// Portals that can be crossed straight from here, with no floor between.
    pub(super) adjoining: Vec<usize>,
}

impl Portal {
    pub(super) fn new(floor: usize, goal: usize, dock: Dock) -> Self {
        Self { floor, goal, dock, across: None, open_width: 0, admits: 0, adjoining: Vec::new() }
    }
}

pub(super) struct Network {
    pub(super) floors: Vec<CellSet>,
    pub(super) portals: Vec<Portal>,
    /// The portals that travel starts by crossing to.
    starts: Vec<usize>,
    portals_on: Vec<Vec<usize>>,
    goals: usize,
    travels: RefCell<FxHashMap<i64, Rc<Travel>>>,
}

impl Network {
    pub(super) fn new(
        floors: Vec<CellSet>,
        portals: Vec<Portal>,
        starts: Vec<usize>,
        goals: usize,
    ) -> Self {
        let mut portals_on = vec![Vec::new(); floors.len()];
        for (at, portal) in portals.iter().enumerate() {
            portals_on[portal.floor].push(at);
        }
        Self { floors, portals, starts, portals_on, goals, travels: RefCell::default() }
    }

    /// The same portals over other floors.
    pub(super) fn over(&self, floors: Vec<CellSet>) -> Self {
        Self::new(floors, self.portals.clone(), self.starts.clone(), self.goals)
    }

    /// Everywhere that a square of this side can go. Searches for different goals try the same
    /// sides, so each is kept while there is room.
    pub(super) fn travel(&self, side: i64) -> Rc<Travel> {
        let mut travels = self.travels.borrow_mut();
        if !travels.contains_key(&side)
            && travels.values().map(|kept| kept.size()).sum::<usize>() > MOST_KEPT
        {
            travels.clear();
        }
        Rc::clone(travels.entry(side).or_insert_with(|| Rc::new(Search::new(self, side).run())))
    }

    /// The side of the largest square that can reach `goal`, looking no further than `enough`.
    pub(super) fn widest(&self, goal: usize, enough: Option<i64>) -> i64 {
        let reaches = |side| self.travel(side).arrivals[goal].is_some();
        let Some(enough) = enough.filter(|&enough| enough > 0) else {
            let spans =
                self.floors.iter().map(|floor| floor.bounds().width().min(floor.bounds().height()));
            return greatest(0, spans.max().unwrap_or(0), reaches);
        };
        if reaches(enough) { enough } else { greatest(0, enough - 1, reaches) }
    }
}

/// A place on the way.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub(super) floor: usize,
    /// The square's bottom-left cell.
    pub(super) position: Point,
    pub(super) arrived_by: Move,
    previous: Option<usize>,
    distance: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Move {
    /// Along this axis, then along the other.
    Slide(Axis),
    /// Across to this portal.
    Cross(usize),
}

/// How a goal was reached.
#[derive(Clone, Copy, Debug)]
pub(super) struct Arrival {
    last: Option<usize>,
    /// The portal of the goal that it came to.
    pub(super) portal: usize,
}

/// One floor, for one size of square.
struct Ground {
    positions: Positions,
    is_reached: Vec<bool>,
    /// A patch, a portal and the positions that they share, by patch.
    docks: Vec<(usize, usize, Rect)>,
}

/// Everywhere that one size of square can go.
pub(super) struct Travel {
    pub(super) side: i64,
    pub(super) arrivals: Vec<Option<Arrival>>,
    grounds: Vec<Option<Ground>>,
    steps: Vec<Step>,
    /// How many patches its grounds have in all.
    patches: usize,
}

impl Travel {
    fn size(&self) -> usize {
        self.steps.len() + self.grounds.len() + self.patches
    }

    /// The steps from the start to an arrival.
    pub(super) fn way_to(&self, arrival: Arrival) -> Vec<Step> {
        let back = std::iter::successors(arrival.last, |&at| self.steps[at].previous);
        let mut steps: Vec<Step> = back.map(|at| self.steps[at]).collect();
        steps.reverse();
        steps
    }

    /// Whether the square can get to any of these positions.
    pub(super) fn reaches(&self, floor: usize, positions: Rect) -> bool {
        self.grounds[floor].as_ref().is_some_and(|ground| {
            ground.positions.within(positions).any(|(patch, _)| ground.is_reached[patch])
        })
    }
}

/// Dijkstra's search over patches, so that the ways it finds are short enough to draw.
struct Search<'a> {
    network: &'a Network,
    travel: Travel,
    is_entered: Vec<bool>,
    /// The distance, the step and its patch.
    queue: BinaryHeap<Reverse<(u64, usize, usize)>>,
}

impl<'a> Search<'a> {
    fn new(network: &'a Network, side: i64) -> Self {
        let travel = Travel {
            side,
            arrivals: vec![None; network.goals],
            grounds: network.floors.iter().map(|_| None).collect(),
            steps: Vec::new(),
            patches: 0,
        };
        Self {
            network,
            travel,
            is_entered: vec![false; network.portals.len()],
            queue: BinaryHeap::new(),
        }
    }

    fn run(mut self) -> Travel {
        for &start in &self.network.starts {
            self.enter(start, None);
        }
        while let Some(Reverse((_, step, patch))) = self.queue.pop() {
            let ground = self.ground(self.travel.steps[step].floor);
            if !std::mem::replace(&mut ground.is_reached[patch], true) {
                self.spread(step, patch);
                self.use_portals(step, patch);
            }
        }
        self.travel
    }

    fn ground(&mut self, floor: usize) -> &mut Ground {
        let (network, side) = (self.network, self.travel.side);
        self.travel.grounds[floor].get_or_insert_with(|| {
            let positions = Positions::new(&network.floors[floor], side);
            self.travel.patches += positions.len();
            let mut docks = Vec::new();
            for &portal in &network.portals_on[floor] {
                let shared = positions.within(network.portals[portal].dock.positions(side));
                docks.extend(shared.map(|(patch, cells)| (patch, portal, cells)));
            }
            docks.sort_by_key(|&(patch, ..)| patch);
            Ground { is_reached: vec![false; positions.len()], positions, docks }
        })
    }

    fn spread(&mut self, from: usize, patch: usize) {
        let Step { floor, position, .. } = self.travel.steps[from];
        let ground = self.ground(floor);
        let onward =
            ground.positions.neighbours(patch).filter(|&(next, _)| !ground.is_reached[next]);
        for (next, landing) in onward.collect::<Vec<_>>() {
            let step =
                self.step(Some(from), floor, nearest_cell(landing, position), Move::Slide(Axis::X));
            self.queue.push(Reverse((self.travel.steps[step].distance, step, next)));
        }
    }

    fn use_portals(&mut self, from: usize, patch: usize) {
        let (floor, side) = (self.travel.steps[from].floor, self.travel.side);
        let docks = &self.ground(floor).docks;
        let here = docks[docks.partition_point(|dock| dock.0 < patch)..].iter();
        for (_, at, cells) in here.take_while(|dock| dock.0 == patch).copied().collect::<Vec<_>>() {
            let portal = &self.network.portals[at];
            // Coming at a doorway square on makes the tidier drawing.
            let (aim, first) = match portal.dock {
                Dock::Against(face) => (middle_cell(against(face, side)), face.side().runs_along()),
                Dock::Touching(_) => (self.travel.steps[from].position, Axis::X),
            };
            let last =
                Some(self.step(Some(from), floor, nearest_cell(cells, aim), Move::Slide(first)));
            self.travel.arrivals[portal.goal].get_or_insert(Arrival { last, portal: at });
            if let Some(across) = portal.across {
                self.enter(across, last);
            }
        }
    }

    /// Crosses to a portal from the step before it.
    fn enter(&mut self, first: usize, last: Option<usize>) {
        let (portals, side) = (&self.network.portals, self.travel.side);
        let mut waiting = vec![first];
        while let Some(at) = waiting.pop() {
            let portal = &portals[at];
            if std::mem::replace(&mut self.is_entered[at], true) {
                continue;
            }
            if side <= portal.admits {
                self.travel.arrivals[portal.goal].get_or_insert(Arrival { last, portal: at });
            }
            if side > portal.open_width {
                self.set_down(at, last);
            }
            waiting.extend(portal.adjoining.iter().filter_map(|&next| portals[next].across));
        }
    }

    fn set_down(&mut self, at: usize, last: Option<usize>) {
        let portal = &self.network.portals[at];
        let dock = portal.dock.positions(self.travel.side);
        let landings: Vec<_> = self.ground(portal.floor).positions.within(dock).collect();
        for (patch, cells) in landings {
            let step = self.step(
                last,
                portal.floor,
                nearest_cell(cells, middle_cell(dock)),
                Move::Cross(at),
            );
            self.queue.push(Reverse((self.travel.steps[step].distance, step, patch)));
        }
    }

    fn step(
        &mut self,
        previous: Option<usize>,
        floor: usize,
        position: Point,
        arrived_by: Move,
    ) -> usize {
        let steps = &mut self.travel.steps;
        let distance = previous.map_or(0, |at| {
            let Point { x, y } = position - steps[at].position;
            steps[at].distance.saturating_add(x.unsigned_abs()).saturating_add(y.unsigned_abs())
        });
        steps.push(Step { floor, position, arrived_by, previous, distance });
        steps.len() - 1
    }
}

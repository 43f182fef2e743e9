//! Everywhere that one size of square can go in a [`Network`].

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::network::{Dock, Network};
use super::pinch::KnownPinches;
use super::shape::fit::middle_cell;
use super::shape::positions::{Positions, against, nearest_cell};
use crate::world::{Axis, Point, Rect};

/// A place on the way.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub(super) floor: usize,
    /// The square's bottom-left cell.
    pub(super) position: Point,
    pub(super) arrived_by: Move,
    previous: Option<usize>,
    /// How many steps lead here, this one included.
    number: usize,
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
    pub(super) pinches: KnownPinches,
}

impl Travel {
    pub(super) fn new(network: &Network, side: i64) -> Self {
        Search::new(network, side).run()
    }

    /// How many steps [`Travel::way_to`] would give.
    pub(super) fn steps_to(&self, arrival: Arrival) -> usize {
        arrival.last.map_or(0, |at| self.steps[at].number)
    }

    /// The steps from the start to an arrival.
    pub(super) fn way_to(&self, arrival: Arrival) -> Vec<Step> {
        let mut steps: Vec<Step> = self.way_back(arrival).map(|(_, step)| step).collect();
        steps.reverse();
        steps
    }

    /// The same in reverse, each with a number that no other step of this search has.
    pub(super) fn way_back(&self, arrival: Arrival) -> impl Iterator<Item = (usize, Step)> {
        std::iter::successors(arrival.last, |&at| self.steps[at].previous)
            .map(|at| (at, self.steps[at]))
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
            pinches: KnownPinches::default(),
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
            let is_admitted = side <= portal.admits;
            if is_admitted {
                self.travel.arrivals[portal.goal].get_or_insert(Arrival { last, portal: at });
            }
            // A room with one door, once reached, leads nowhere else.
            let is_done = is_admitted && self.network.portals_on[portal.floor].len() == 1;
            if side > portal.open_width && !is_done {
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
        let number = previous.map_or(0, |at| steps[at].number) + 1;
        steps.push(Step { floor, position, arrived_by, previous, number, distance });
        steps.len() - 1
    }
}

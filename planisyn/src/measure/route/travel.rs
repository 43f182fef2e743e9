//! Everywhere that one size of disc can go in a [`Network`].

use std::cell::{OnceCell, RefCell};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

use smallvec::SmallVec;

use super::network::Network;
use crate::geometry::{Edge, Xy};

/// A place on the way.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub(super) floor: usize,
    /// The basin that it leads into.
    pub(super) basin: usize,
    /// Where the centre of the disc is.
    pub(super) point: Xy,
    pub(super) by: Move,
    pub(super) previous: Option<usize>,
    /// How many steps lead here, this one included.
    pub(super) number: usize,
    distance: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Move {
    /// Through this gate of the floor.
    Gate(usize),
    /// Up to this face of this portal.
    Dock(usize, Edge),
    /// Across to it, from the other side.
    Cross(usize, Edge),
}

/// How a goal was reached.
#[derive(Clone, Copy, Debug)]
pub(super) struct Arrival {
    pub(super) last: Option<usize>,
    /// The portal of the goal that it came to, if it came to one.
    pub(super) portal: Option<usize>,
}

/// How a line is drawn to a step: from an earlier one, and perhaps round a bend.
#[derive(Clone, Copy)]
pub(super) struct Leg {
    pub(super) from: Option<usize>,
    pub(super) bend: Option<Xy>,
}

/// Everywhere that one size of disc can go.
pub(super) struct Travel {
    pub(super) width: i64,
    pub(super) steps: Vec<Step>,
    /// For each basin of each floor that was come to, the step that leads into it.
    basins: Vec<Vec<Option<usize>>>,
    /// For each portal, the step at which the disc stands against it.
    pub(super) docked: Vec<Option<usize>>,
    /// For each portal that was crossed to, the step before, unless it is a start.
    pub(super) entered: Vec<Option<Option<usize>>>,
    /// For each step, the one at which a disc that is 1 wider is left behind.
    pub(super) pinches: OnceCell<Vec<Option<usize>>>,
    pub(super) legs: RefCell<Vec<Option<Leg>>>,
}

impl Travel {
    /// Searches by the steps that are allowed.
    pub(super) fn new(network: &Network, width: i64, allows: &dyn Fn(&Step) -> bool) -> Self {
        let travel = Self {
            width,
            steps: Vec::with_capacity(4 * network.portals.len()),
            basins: vec![Vec::new(); network.floors.len()],
            docked: vec![None; network.portals.len()],
            entered: vec![None; network.portals.len()],
            pinches: OnceCell::new(),
            legs: RefCell::default(),
        };
        let docks = vec![Vec::new(); network.floors.len()];
        Search { network, allows, travel, docks, queue: BinaryHeap::new() }.run()
    }

    pub(super) fn step_into(&self, floor: usize, basin: usize) -> Option<usize> {
        self.basins[floor].get(basin).copied().flatten()
    }

    /// The steps from `last` back to the start.
    pub(super) fn way_back(&self, last: Option<usize>) -> impl Iterator<Item = usize> {
        std::iter::successors(last, |&at| self.steps[at].previous)
    }
}

/// A place where the disc can stand to use a portal.
#[derive(Clone, Copy)]
struct Dock {
    basin: usize,
    portal: usize,
    face: Edge,
    centre: Xy,
}

/// Dijkstra's search over basins, so that the ways it finds are short enough to draw.
struct Search<'a> {
    network: &'a Network,
    allows: &'a dyn Fn(&Step) -> bool,
    travel: Travel,
    /// Those of each floor that has been come to, by basin.
    docks: Vec<Vec<Dock>>,
    /// The bits of the distance, which sort as it does, and the step.
    queue: BinaryHeap<Reverse<(u64, usize)>>,
}

impl Search<'_> {
    fn run(mut self) -> Travel {
        for &start in &self.network.starts {
            self.enter(start, None);
        }
        while let Some(Reverse((_, at))) = self.queue.pop() {
            let Step { floor, basin, by, .. } = self.travel.steps[at];
            if let Move::Dock(portal, _) | Move::Cross(portal, _) = by {
                self.use_portal(portal, at);
            }
            if self.travel.basins[floor][basin].is_none() {
                self.travel.basins[floor][basin] = Some(at);
                self.spread(at);
            }
        }
        self.travel
    }

    fn use_portal(&mut self, portal: usize, step: usize) {
        if self.travel.docked[portal].is_none() {
            self.travel.docked[portal] = Some(step);
            if let Some(across) = self.network.portals[portal].across {
                self.enter(across, Some(step));
            }
        }
    }

    fn spread(&mut self, from: usize) {
        let Step { floor, basin, .. } = self.travel.steps[from];
        let graph = self.network.floors[floor].graph();
        for at in graph.gates_of(basin) {
            let gate = graph.gates()[at];
            let beyond = gate.beyond(basin);
            if gate.admits(self.travel.width as f64) && self.travel.basins[floor][beyond].is_none()
            {
                self.offer(Some(from), floor, beyond, gate.span().middle(), Move::Gate(at));
            }
        }
        let mut next = self.docks[floor].partition_point(|dock| dock.basin < basin);
        while let Some(&dock) = self.docks[floor].get(next).filter(|dock| dock.basin == basin) {
            if self.travel.docked[dock.portal].is_none() {
                self.offer(
                    Some(from),
                    floor,
                    basin,
                    dock.centre,
                    Move::Dock(dock.portal, dock.face),
                );
            }
            next += 1;
        }
    }

    /// Crosses to a portal from the step before it.
    fn enter(&mut self, first: usize, last: Option<usize>) {
        let (portals, width) = (&self.network.portals, self.travel.width);
        let mut waiting: SmallVec<[usize; 4]> = [first].into_iter().collect();
        while let Some(at) = waiting.pop() {
            let portal = &portals[at];
            let limit = portal.ramp.map(|ramp| ramp.1).or(portal.gate);
            if self.travel.entered[at].is_some() || limit.is_some_and(|limit| limit < width) {
                continue;
            }
            self.travel.entered[at] = Some(last);
            if width as f64 > portal.open_width || last.is_none() {
                self.come_to(portal.floor);
                let own = self.docks[portal.floor].iter().filter(|dock| dock.portal == at);
                for dock in own.copied().collect::<SmallVec<[Dock; 2]>>() {
                    self.offer(
                        last,
                        portal.floor,
                        dock.basin,
                        dock.centre,
                        Move::Cross(at, dock.face),
                    );
                }
            }
            waiting.extend(portal.adjoining.iter().filter_map(|&next| portals[next].across));
        }
    }

    /// Finds a floor's docks, if this is the first time on it.
    fn come_to(&mut self, at: usize) {
        let (network, floor) = (self.network, &self.network.floors[at]);
        if !self.travel.basins[at].is_empty() {
            return;
        }
        self.travel.basins[at] = vec![None; floor.graph().basin_count()];
        for &portal in &network.portals_on[at] {
            for &face in &network.portals[portal].faces {
                let dock = |centre| {
                    Some(Dock { basin: floor.graph().basin_at(centre)?, portal, face, centre })
                };
                let centres = floor.docks(face, self.travel.width as f64);
                self.docks[at].extend(centres.into_iter().filter_map(dock));
            }
        }
        self.docks[at].sort_by_key(|dock| dock.basin);
    }

    fn offer(&mut self, previous: Option<usize>, floor: usize, basin: usize, point: Xy, by: Move) {
        let before = previous.map(|at| self.travel.steps[at]);
        let distance = before.map_or(0.0, |it| it.distance + it.point.distance(point));
        let number = before.map_or(0, |it| it.number) + 1;
        let step = Step { floor, basin, point, by, previous, number, distance };
        if (self.allows)(&step) {
            self.queue.push(Reverse((distance.to_bits(), self.travel.steps.len())));
            self.travel.steps.push(step);
        }
    }
}

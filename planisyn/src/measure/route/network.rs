//! Floors joined by portals, and how large a disc can travel through them.
//!
//! A disc never passes through a doorway, whose width is judged apart. It stands against one side
//! of it, and carries on from against the other.

use std::cell::RefCell;
use std::rc::Rc;

use smallvec::SmallVec;

use super::entry::{Entry, Room};
use super::travel::{Arrival, Travel};
use crate::geometry::Edge;
use crate::measure::effort::{Effort, Task};
use crate::measure::reading::Gap;
use crate::measure::surface::Surface;

/// What a search spends on each corner of a floor, and on each portal.
const CORNER_COST: usize = 30;
const PORTAL_COST: usize = 200;

/// One side of a doorway, or one end of a stair.
#[derive(Clone, Debug)]
pub(super) struct Portal {
    pub(super) floor: usize,
    /// What coming here counts as having reached.
    pub(super) room: usize,
    /// A disc uses it by standing against any of these, each of which has the floor to its left.
    pub(super) faces: SmallVec<[Edge; 1]>,
    /// The portal on the other side, if it can be crossed from here.
    pub(super) across: Option<usize>,
    /// A disc up to this size has no need to be lifted across, as the floor runs through.
    pub(super) open_width: f64,
    /// The ramp that it is an end of, with its width, which no wider disc can cross.
    pub(super) ramp: Option<(usize, i64)>,
    /// The width of the gate that it is a side of, which no rule about doors judges.
    pub(super) gate: Option<i64>,
    /// Portals that can be crossed straight from here, with no floor between.
    pub(super) adjoining: Vec<usize>,
    pub(super) entry: Entry,
}

impl Portal {
    pub(super) fn new(floor: usize, room: usize, faces: impl IntoIterator<Item = Edge>) -> Self {
        Self {
            floor,
            room,
            faces: faces.into_iter().collect(),
            across: None,
            open_width: 0.0,
            ramp: None,
            gate: None,
            adjoining: Vec::new(),
            entry: Entry::default(),
        }
    }
}

/// Where a route is to get to.
#[derive(Clone, Copy)]
pub(super) enum Goal {
    Room(usize),
    /// A floor, and a basin of its clearance graph.
    Basin(usize, usize),
}

/// The diameter of the largest disc that can reach a goal.
#[derive(Clone, Copy)]
pub(super) enum Width {
    Exactly(i64),
    /// It is not enough, and the limit on work came before its exact value.
    AtMost(i64),
}

pub(super) struct Network {
    pub(super) floors: Vec<Rc<Surface>>,
    /// A room on each floor.
    pub(super) room_on: Vec<usize>,
    pub(super) portals: Vec<Portal>,
    /// The portals that travel starts by crossing to.
    pub(super) starts: Vec<usize>,
    pub(super) portals_on: Vec<Vec<usize>>,
    pub(super) rooms: Vec<Rc<Room>>,
    /// Of one search.
    pub(super) cost: usize,
    /// Every search so far, by width. Different goals try the same widths.
    travels: RefCell<Vec<Rc<Travel>>>,
}

impl Network {
    pub(super) fn new(
        floors: Vec<(usize, Rc<Surface>)>,
        portals: Vec<Portal>,
        starts: Vec<usize>,
        rooms: Vec<Rc<Room>>,
    ) -> Self {
        let (room_on, floors): (Vec<_>, Vec<_>) = floors.into_iter().unzip();
        let mut portals_on = vec![Vec::new(); floors.len()];
        for (at, portal) in portals.iter().enumerate() {
            portals_on[portal.floor].push(at);
        }
        let corners: usize = floors.iter().map(|floor| floor.size()).sum();
        let cost = corners * CORNER_COST + portals.len() * PORTAL_COST;
        Self {
            floors,
            room_on,
            portals,
            starts,
            portals_on,
            rooms,
            cost,
            travels: RefCell::default(),
        }
    }

    /// The same, with more places to start from.
    pub(super) fn starting_also(&self, more: impl IntoIterator<Item = usize>) -> Self {
        let floors = self.room_on.iter().copied().zip(self.floors.iter().cloned()).collect();
        let starts = self.starts.iter().copied().chain(more).collect();
        Self::new(floors, self.portals.clone(), starts, self.rooms.clone())
    }

    /// Everywhere that a disc of this diameter can go.
    pub(super) fn travel(
        &self,
        width: i64,
        effort: &Effort,
        task: Task,
    ) -> Result<Rc<Travel>, Gap> {
        let mut travels = self.travels.borrow_mut();
        let at = travels.partition_point(|known| known.width < width);
        if travels.get(at).is_none_or(|known| known.width != width) {
            effort.spend(task, self.cost)?;
            travels.insert(at, Rc::new(Travel::new(self, width, &|_| true)));
        }
        Ok(Rc::clone(&travels[at]))
    }

    pub(super) fn arrival(&self, travel: &Travel, goal: Goal) -> Option<Arrival> {
        match goal {
            Goal::Room(room) => self.arrival_in(travel, room),
            Goal::Basin(floor, basin) => travel
                .step_into(floor, basin)
                .map(|step| Arrival { last: Some(step), portal: None }),
        }
    }

    /// How wide the way to `goal` is, looking no further than `enough`.
    pub(super) fn widest(
        &self,
        goal: Goal,
        enough: Option<i64>,
        effort: &Effort,
    ) -> Result<Width, Gap> {
        let reaches = |width, task| {
            self.travel(width, effort, task).map(|travel| self.arrival(&travel, goal).is_some())
        };
        let enough = enough.filter(|&enough| enough > 0);
        let most = match enough {
            Some(enough) if reaches(enough, Task::Routes)? => return Ok(Width::Exactly(enough)),
            Some(enough) => enough - 1,
            None => self.broadest(),
        };
        let (mut low, mut high) = self.known_range(goal, most);
        // Rooms beyond one pinch have the same width, so what is known is often the answer.
        let mut is_first = low > 0;
        while low < high {
            let next = if is_first { low + 1 } else { high - (high - low) / 2 };
            match reaches(next, Task::Widths) {
                Ok(true) => low = next,
                Ok(false) => high = next - 1,
                Err(gap) => return enough.map(|_| Width::AtMost(high)).ok_or(gap),
            }
            is_first = false;
        }
        Ok(Width::Exactly(low))
    }

    /// No larger disc fits on any floor.
    fn broadest(&self) -> i64 {
        let sizes = self.floors.iter().map(|floor| floor.region().bounds().size());
        sizes.map(|size| size.x.min(size.y).ceil() as i64).max().unwrap_or(0)
    }

    /// The least and the most that the width to `goal` can be, going by the searches so far.
    fn known_range(&self, goal: Goal, most: i64) -> (i64, i64) {
        let travels = self.travels.borrow();
        let travels = &travels[..travels.partition_point(|known| known.width <= most)];
        let (reaching, short) =
            travels.split_at(travels.partition_point(|known| self.arrival(known, goal).is_some()));
        (reaching.last().map_or(0, |it| it.width), short.first().map_or(most, |it| it.width - 1))
    }
}

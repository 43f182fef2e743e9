//! Floors joined by portals, and how far a square of a given side can travel through them.
//!
//! A square never passes through a doorway, whose width is judged apart. It stands against one
//! side of it, and carries on from against the other.

use std::cell::RefCell;
use std::rc::Rc;

use super::effort::{Effort, Task, intricacy};
use super::reading::Gap;
use super::shape::positions::against;
use super::travel::Travel;
use crate::world::{CellSet, Point, Rect, Segment};

/// What a search spends on each patch and portal. It keeps them, so this bounds its memory too.
const STEP_COST: usize = 100;
/// What it spends on each rectangle of a floor, to find where the square can stand.
const FITTING_COST: usize = 10;

/// Where a square must stand to use a portal.
#[derive(Clone, Copy, Debug)]
pub(super) enum Dock {
    /// Against this face, which looks onto the floor.
    Against(Segment),
    /// On some cell of this area.
    Touching(Rect),
}

impl Dock {
    pub(super) fn positions(self, side: i64) -> Rect {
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
    pub(super) starts: Vec<usize>,
    pub(super) portals_on: Vec<Vec<usize>>,
    pub(super) goals: usize,
    /// No larger square fits on any floor.
    broadest: i64,
    /// Of one search.
    pub(super) cost: usize,
    /// Every search so far, by side. Different goals try the same sides.
    travels: RefCell<Vec<Rc<Travel>>>,
}

/// The side of the largest square that can reach a goal.
#[derive(Clone, Copy)]
pub(super) enum Width {
    Exactly(i64),
    /// It is not enough, and the limit on work came before its exact value.
    AtMost(i64),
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
        let of_floor = |floor: &CellSet| {
            intricacy(floor)
                .saturating_mul(FITTING_COST)
                .saturating_add(floor.rect_count() * STEP_COST)
        };
        let cost =
            floors.iter().map(of_floor).fold(portals.len() * STEP_COST, usize::saturating_add);
        let spans = floors.iter().map(|floor| floor.bounds().width().min(floor.bounds().height()));
        let broadest = spans.max().unwrap_or(0);
        Self {
            floors,
            portals,
            starts,
            portals_on,
            goals,
            broadest,
            cost,
            travels: RefCell::default(),
        }
    }

    /// The same portals over other floors.
    pub(super) fn over(&self, floors: Vec<CellSet>) -> Self {
        Self::new(floors, self.portals.clone(), self.starts.clone(), self.goals)
    }

    /// Everywhere that a square of this side can go.
    pub(super) fn travel(&self, side: i64, effort: &Effort, task: Task) -> Result<Rc<Travel>, Gap> {
        let mut travels = self.travels.borrow_mut();
        let at = travels.partition_point(|known| known.side < side);
        if travels.get(at).is_none_or(|known| known.side != side) {
            effort.spend(task, self.cost)?;
            travels.insert(at, Rc::new(Travel::new(self, side)));
        }
        Ok(Rc::clone(&travels[at]))
    }

    /// How wide the way to `goal` is, looking no further than `enough`.
    pub(super) fn widest(
        &self,
        goal: usize,
        enough: Option<i64>,
        effort: &Effort,
    ) -> Result<Width, Gap> {
        let reaches =
            |side, task| self.travel(side, effort, task).map(|it| it.arrivals[goal].is_some());
        let enough = enough.filter(|&enough| enough > 0);
        let most = match enough {
            Some(enough) if reaches(enough, Task::Routes)? => return Ok(Width::Exactly(enough)),
            Some(enough) => enough - 1,
            None => self.broadest,
        };
        let (mut low, mut high) = self.known_range(goal, most);
        while low < high {
            let middle = high - (high - low) / 2;
            match reaches(middle, Task::Widths) {
                Ok(true) => low = middle,
                Ok(false) => high = middle - 1,
                Err(gap) => return enough.map(|_| Width::AtMost(high)).ok_or(gap),
            }
        }
        Ok(Width::Exactly(low))
    }

    /// The least and the most that the width to `goal` can be, going by the searches so far.
    fn known_range(&self, goal: usize, most: i64) -> (i64, i64) {
        let travels = self.travels.borrow();
        let travels = &travels[..travels.partition_point(|known| known.side <= most)];
        let (reaching, short) =
            travels.split_at(travels.partition_point(|known| known.arrivals[goal].is_some()));
        (reaching.last().map_or(0, |it| it.side), short.first().map_or(most, |it| it.side - 1))
    }
}

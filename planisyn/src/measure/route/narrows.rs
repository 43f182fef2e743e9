//! How long a route stays narrow.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::network::{Goal, Network};
use super::travel::{Move, Step, Travel};
use crate::geometry::TOLERANCE;
use crate::measure::effort::{Effort, Task};
use crate::measure::reading::Gap;

/// A stretch is followed this far each way.
const FARTHEST: f64 = 50_000.0;
/// A search that gauges its steps costs about as much as this many that do not.
const SEARCHES_PER_SIEVE: usize = 3;

/// A full width, a floor, and the bits of a point on it.
type Gauge = (i64, usize, [u64; 2]);
/// A search, with the shortest stretch that it was kept out of.
type Sieved = (Rc<Travel>, Option<i64>);

/// The searches of one network that keep out of long narrow stretches.
#[derive(Default)]
pub(super) struct Narrows {
    lengths: RefCell<FxHashMap<Gauge, i64>>,
    /// By the full width, the least width and the longest stretch allowed.
    travels: RefCell<FxHashMap<[i64; 3], Sieved>>,
}

impl Narrows {
    /// The longest stretch narrower than `full` that a route to `room` must pass, if it is never
    /// narrower than `least`.
    pub(super) fn longest(
        &self,
        network: &Network,
        effort: &Effort,
        room: usize,
        (full, least): (i64, i64),
    ) -> Result<i64, Gap> {
        const NO_ROUTE: Gap = Gap::Other("no route is as wide as the least width");
        let arrives = |travel: &Travel| network.arrival(travel, Goal::Room(room)).is_some();
        if !arrives(&*network.travel(least, effort, Task::Routes)?) {
            return Err(NO_ROUTE);
        }
        let mut longest = 0;
        loop {
            let (travel, shortest_refused) =
                self.travel(network, effort, [full, least, longest])?;
            if arrives(&travel) {
                return Ok(longest);
            }
            longest = shortest_refused.ok_or(NO_ROUTE)?;
        }
    }

    fn travel(
        &self,
        network: &Network,
        effort: &Effort,
        key @ [full, least, longest]: [i64; 3],
    ) -> Result<Sieved, Gap> {
        if let Some(known) = self.travels.borrow().get(&key) {
            return Ok(known.clone());
        }
        effort.spend(Task::Widths, network.cost.saturating_mul(SEARCHES_PER_SIEVE))?;
        let refused = RefCell::new(Vec::new());
        let travel = Travel::new(network, least, &|step| {
            let length = self.length(network, step, full);
            refused.borrow_mut().extend((length > longest).then_some(length));
            length <= longest
        });
        let found = (Rc::new(travel), refused.into_inner().into_iter().min());
        self.travels.borrow_mut().insert(key, found.clone());
        Ok(found)
    }

    /// The length of the narrow stretch that a step is in.
    fn length(&self, network: &Network, step: &Step, full: i64) -> i64 {
        let key = (full, step.floor, [step.point.x, step.point.y].map(f64::to_bits));
        *self.lengths.borrow_mut().entry(key).or_insert_with(|| {
            let (floor, full) = (&network.floors[step.floor], full as f64);
            let run = |across| floor.narrow_run(step.point, across, full, FARTHEST);
            let length = match step.by {
                Move::Gate(gate) => {
                    let gate = floor.graph().gates()[gate];
                    if gate.admits(full) { 0.0 } else { run(gate.span().direction()) }
                }
                Move::Dock(_, face) | Move::Cross(_, face)
                    if floor.docks(face, full).is_empty() =>
                {
                    run(face.direction()).max(run(face.direction().left()))
                }
                _ => 0.0,
            };
            (length - TOLERANCE).ceil() as i64
        })
    }
}

//! The way up from the ground to an entrance, through what is drawn out of doors.

use rustc_hash::FxHashSet;

use super::access::Via;
use super::doorway::is_way;
use super::reading::Cause;
use super::survey::Survey;
use super::wheels::{HIGHEST_LIP, is_stepped};
use crate::ModuleType;

/// A way on from an outdoor space: where it leads, unless that is off the plan, and any step on it.
type Onward = (Option<usize>, Option<Cause>);

impl Survey<'_> {
    /// What must be climbed to come to an outdoor space from the ground, if anything is drawn.
    ///
    /// The plan does not say where the street is. It is beyond any way off what is drawn, or else
    /// at the lowest far end of that.
    pub(super) fn climb_to(&self, porch: usize) -> Option<Cause> {
        let (mut found, mut seen) = (vec![(porch, None)], FxHashSet::from_iter([porch]));
        let (mut next, mut ends) = (0, Vec::new());
        while let Some(&(room, so_far)) = found.get(next) {
            let (module, before) = (self.room(room), found.len());
            let end = |is_dead_end: bool, step| {
                let floor = module.floor().filter(|_| is_dead_end).unwrap_or(0);
                ((module.level().unsigned_abs(), is_dead_end, floor), step)
            };
            for (beyond, step) in self.ways_on(room) {
                match beyond {
                    Some(other) => {
                        found.extend(seen.insert(other).then_some((other, so_far.or(step))))
                    }
                    None => ends.push(end(false, so_far.or(step))),
                }
            }
            ends.extend((found.len() == before).then(|| end(true, so_far)));
            next += 1;
        }
        let ground = ends.into_iter().min_by_key(|&(rank, step)| (rank, step.is_some()));
        let within = || self.flight_in(found.iter().map(|it| it.0)).map(Cause::Climb);
        ground.and_then(|(_, step)| step).or_else(within)
    }

    /// The gates of an outdoor space and its links towards the ground, the level ones first.
    fn ways_on(&self, room: usize) -> Vec<Onward> {
        let gates = self.room(room).openings().iter().filter_map(|&at| {
            let opening = Some(&self.plan.openings()[at]).filter(|it| is_way(it))?;
            let height = opening.threshold().unwrap_or(0).max(self.built_step(opening));
            let beyond = opening.faces().iter().map(|it| it.module()).find(|&it| it != room);
            Some((beyond, (height > HIGHEST_LIP).then_some(Cause::StepOutdoors(at, height))))
        });
        let storeys_up = |room: usize| self.room(room).level().unsigned_abs();
        let links = self.access().ways[room].iter().filter_map(|way| match way.via {
            Via::Link(at) if storeys_up(way.to) < storeys_up(room) => {
                Some((Some(way.to), self.bar_on(at)))
            }
            _ => None,
        });
        let is_outdoors = |&(beyond, _): &Onward| {
            beyond.is_none_or(|other| self.room(other).kind() == ModuleType::External)
        };
        let mut ways = Vec::from_iter(gates.chain(links).filter(is_outdoors));
        ways.sort_by_key(|(_, step)| step.is_some());
        ways
    }

    /// The highest flight in some rooms, unless their ramps and lifts climb as far between them.
    fn flight_in(&self, rooms: impl Iterator<Item = usize> + Clone) -> Option<usize> {
        let fixtures = rooms.flat_map(|room| self.room(room).fixtures()).copied();
        let goes_upstairs = |at: usize| self.plan.links().iter().any(|link| link.fixture() == at);
        let flights =
            fixtures.clone().filter(|&at| is_stepped(self.fixture(at)) && !goes_upstairs(at));
        let highest = flights.max_by_key(|&at| (self.rise(at), self.fixture(at).name()))?;
        let by_wheels = fixtures.filter_map(|at| self.lifts_by(at)).reduce(i64::saturating_add);
        let needed = self.rise(highest).map_or(0, |rise| rise - HIGHEST_LIP);
        by_wheels.is_none_or(|climbed| climbed < needed).then_some(highest)
    }
}

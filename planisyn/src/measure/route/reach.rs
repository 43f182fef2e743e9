//! The floor that counts: what a route of the pack's width gets to.
//!
//! A place for something smaller than the route needs a way no wider than itself. Where a room's
//! route is already at fault, or cannot be judged, reach is taken from its own doorways, so that one
//! pinch does not hide what else is right or wrong.

use std::cell::Cell;
use std::rc::Rc;

use super::network::{Goal, Network};
use super::portals::Furnishing;
use super::travel::Travel;
use super::{is_joined, pinch};
use crate::geometry::{Disc, Edge, Frame, Region, Xy};
use crate::measure::effort::Task;
use crate::measure::reading::{Cause, Gap, Reading};
use crate::measure::surface::Space;
use crate::measure::survey::Survey;
use crate::measure::whole::whole;
use crate::measure::{Mark, Shape};
use crate::{ModuleType, Plan};

/// A way to a place is first sought through this many basins round it.
const NEAR: usize = 8;

/// The floor of each module of a plan that a disc of this diameter can get to from an entrance.
///
/// It is empty out of doors, and wherever the plan cannot say.
pub fn reachable_floor(plan: &Plan, width: i64) -> Vec<Region> {
    let survey = Survey::new(plan);
    let mut floors = vec![Region::default(); plan.modules().len()];
    let Ok(network) = survey.network(Furnishing::Furnished) else { return floors };
    let Ok(travel) = network.travel(width.max(1), &survey.effort, Task::Routes) else {
        return floors;
    };
    for (at, zone) in survey.zones().all.iter().enumerate() {
        let floor = &network.floors[at];
        if survey.afford_search(floor).is_ok() {
            let swept =
                floor.swept(travel.width as f64, |basin| travel.step_into(at, basin).is_some());
            for &room in &zone.rooms {
                floors[room] = swept.intersection(survey.room(room).true_outline());
            }
        }
    }
    floors
}

/// What can be reached in one room.
pub(in crate::measure) struct Reach<'a> {
    survey: &'a Survey<'a>,
    room: usize,
    /// The network and the travel of the full width, unless all the floor counts.
    limit: Option<(Rc<Network>, Rc<Travel>)>,
    /// Why some question could not be answered.
    stopped: Cell<Option<Gap>>,
}

/// Why a place cannot be reached.
pub(in crate::measure) struct CutOff {
    /// Of the widest way to it.
    pub(in crate::measure) width: i64,
    cause: Option<Cause>,
    pinch: Option<Mark>,
}

impl CutOff {
    pub(in crate::measure) fn explain(self, mut reading: Reading) -> Reading {
        reading.marks.extend(self.pinch);
        Reading { cause: self.cause, way_to_more: Some(self.width), ..reading }
    }
}

impl<'a> Survey<'a> {
    /// Has reach taken from the doorways of these rooms, whose routes are known to be at fault.
    pub(crate) fn excuse(&self, rooms: impl IntoIterator<Item = usize>) {
        for room in rooms {
            self.routes.is_excused[room].set(true);
            self.routes.excusing.take();
        }
    }

    fn is_excused(&self, room: usize) -> bool {
        self.routes.is_excused[room].get() || is_joined(self, room).is_err()
    }

    /// The furnished network, with a start inside each doorway of the rooms that are excused.
    fn network_excusing(&self) -> Result<Rc<Network>, Gap> {
        let plain = self.network(Furnishing::Furnished)?;
        let mut known = self.routes.excusing.borrow_mut();
        let network = known.get_or_insert_with(|| {
            let mut starts = Vec::new();
            let is_indoors = |room| self.room(room).kind() != ModuleType::External;
            for room in (0..plain.rooms.len()).filter(|&it| is_indoors(it) && self.is_excused(it)) {
                let doorways = self.doorways_of(room).map(|doorway| doorway.inside.room == room);
                // The ends of stairs come after the doorways.
                let is_way_in = doorways.chain(std::iter::repeat(true));
                let portals = plain.rooms[room].portals.iter().zip(is_way_in);
                starts
                    .extend(portals.filter_map(|(&portal, is_way_in)| is_way_in.then_some(portal)));
            }
            if starts.is_empty() { Rc::clone(plain) } else { Rc::new(plain.starting_also(starts)) }
        });
        Ok(Rc::clone(network))
    }

    pub(in crate::measure) fn reach(&'a self, room: usize) -> Result<Reach<'a>, Gap> {
        let everywhere = self.reach_everywhere(room);
        let is_indoors = self.room(room).kind() != ModuleType::External;
        let Some(width) = self.needs.route_width.filter(|_| is_indoors) else {
            return Ok(everywhere);
        };
        let network = self.network_excusing()?;
        let travel = network.travel(width.max(1), &self.effort, Task::Routes)?;
        let is_entered =
            || network.rooms[room].portals.iter().any(|&at| travel.docked[at].is_some());
        if self.is_excused(room) && !is_entered() {
            return Ok(everywhere);
        }
        Ok(Reach { limit: Some((network, travel)), ..everywhere })
    }

    pub(in crate::measure) fn reach_everywhere(&'a self, room: usize) -> Reach<'a> {
        Reach { survey: self, room, limit: None, stopped: Cell::new(None) }
    }
}

impl Reach<'_> {
    pub(in crate::measure) fn is_limited(&self) -> bool {
        self.limit.is_some()
    }

    /// `reading`, unless the limit on work kept a question about reach from being answered.
    pub(in crate::measure) fn settle(&self, reading: Reading) -> Result<Reading, Gap> {
        self.stopped.get().map_or(Ok(reading), Err)
    }

    fn goal(&self, point: Xy) -> Option<(usize, usize)> {
        let basin = self.survey.floor(self.room).graph().basin_at(point)?;
        Some((self.survey.zones().of_room[self.room], basin))
    }

    /// Whether a disc that is free where it stands can be got to.
    pub(in crate::measure) fn holds(&self, disc: Disc) -> bool {
        let Some((network, full)) = &self.limit else { return true };
        let Some((floor, basin)) = self.goal(disc.centre) else { return false };
        let width = whole(disc.diameter).max(1);
        // Most places that the route does not come to are a few gaps away from it.
        let is_near = || {
            let graph = network.floors[floor].graph();
            let (mut found, mut next) = (vec![basin], 0);
            while let Some(&from) = found.get(next).filter(|_| next < NEAR) {
                let gates = graph.gates_of(from).map(|gate| graph.gates()[gate]);
                for beyond in gates.filter(|it| it.admits(width as f64)).map(|it| it.beyond(from)) {
                    found.extend((!found.contains(&beyond)).then_some(beyond));
                }
                next += 1;
            }
            found.iter().any(|&basin| full.step_into(floor, basin).is_some())
        };
        let with_less = || {
            let travel = network.travel(width, &self.survey.effort, Task::Widths);
            let travel = travel.inspect_err(|&gap| self.stopped.set(Some(gap)));
            travel.is_ok_and(|travel| travel.step_into(floor, basin).is_some())
        };
        full.step_into(floor, basin).is_some() || (width < full.width && (is_near() || with_less()))
    }

    /// A place in a space that is cut off, if no place in it can be got to.
    ///
    /// The disc is as wide as the route or as the space is deep. If that cannot stand before the
    /// space at all, it is only as wide as the space.
    pub(in crate::measure) fn misses(&self, space: Space) -> Option<Disc> {
        let (_, full) = self.limit.as_ref()?;
        let (frame, width) = (Frame::along(space.base), space.base.length());
        let (floor, widest) =
            (self.survey.floor(self.room), space.depth.min(full.width as f64).floor());
        let middle = Xy::new(width, space.depth) / 2.0;
        for diameter in [widest, widest.min(width.floor())].into_iter().filter(|&it| it >= 1.0) {
            let (radius, mut missed) = (diameter / 2.0, None);
            let half = Xy::X * radius.max(width / 2.0);
            for ahead in [middle.y, space.depth - radius, radius] {
                let at = Xy::new(middle.x, ahead);
                let line = frame.edge_to_world(Edge::new(at - half, at + half));
                for [low, high] in floor.standing(line, diameter) {
                    let disc = Disc { centre: line.at(half.x.clamp(low, high)), diameter };
                    if self.holds(disc) {
                        return None;
                    }
                    missed = missed.or(Some(disc));
                }
            }
            if missed.is_some() {
                return missed;
            }
        }
        None
    }

    /// What cuts off a disc that cannot be got to.
    pub(in crate::measure) fn cut_off(&self, disc: Disc) -> CutOff {
        let sealed = is_joined(self.survey, self.room) == Ok(false);
        let found = self.limit.as_ref().zip(self.goal(disc.centre)).map(
            |((network, full), (floor, basin))| {
                let enough = whole(disc.diameter).min(full.width);
                pinch::reading(self.survey, network, Goal::Basin(floor, basin), Some(enough))
            },
        );
        let mut found = found.and_then(Result::ok).unwrap_or_default();
        if found.cause == Some(Cause::OrLess) {
            found = Reading::default();
        }
        let pinch = found.marks.pop().filter(|mark| !matches!(mark.shape, Shape::Route { .. }));
        CutOff { width: found.value, cause: found.cause.or(sealed.then_some(Cause::CutOff)), pinch }
    }
}

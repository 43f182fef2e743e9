//! The width of a route, with the line, the pinch and the cause that show it.

use super::line::trace;
use super::network::{Goal, Network, Width};
use super::portals::STEP_IN;
use super::travel::{Arrival, Move, Step, Travel};
use crate::geometry::{Edge, Region};
use crate::measure::effort::Task;
use crate::measure::reading::{Cause, Gap, Reading};
use crate::measure::stance::overlaps;
use crate::measure::survey::Survey;
use crate::measure::whole::{point, whole};
use crate::measure::{Mark, Shape};

/// What following a route spends on each step of it.
const TRACING_COST: usize = 100;

/// The width of the route to `goal`, with its line and, if it falls short, its pinch.
pub(super) fn reading(
    survey: &Survey<'_>,
    network: &Network,
    goal: Goal,
    enough: Option<i64>,
) -> Result<Reading, Gap> {
    let because = |width: i64, cause| Reading { cause, ..Reading::of(width) };
    let width = match network.widest(goal, enough, &survey.effort)? {
        Width::AtMost(width) => return Ok(because(width, Some(Cause::OrLess))),
        Width::Exactly(0) => return Ok(because(0, blockage(survey, network, goal))),
        Width::Exactly(width) => width,
    };
    let task = if enough == Some(width) { Task::Lines } else { Task::Pinches };
    let travel = network.travel(width, &survey.effort, task)?;
    let Some(arrival) = network.arrival(&travel, goal) else { return Ok(Reading::of(width)) };
    let route = Route { survey, network, travel: &travel, arrival };
    let mut reading = Reading { marks: route.line().unwrap_or_default(), ..Reading::of(width) };
    if enough != Some(width) {
        match route.pinch() {
            Ok(Some((mark, cause))) => {
                reading.marks.push(mark);
                reading.cause = Some(cause);
            }
            Ok(None) => {}
            Err(_) => reading.cause = Some(Cause::Unlocated),
        }
    }
    Ok(reading)
}

/// The way of the largest disc to one goal.
struct Route<'a> {
    survey: &'a Survey<'a>,
    network: &'a Network,
    travel: &'a Travel,
    arrival: Arrival,
}

impl Route<'_> {
    fn level_of(&self, floor: usize) -> i64 {
        self.survey.room(self.network.room_on[floor]).level()
    }

    fn line(&self) -> Result<Vec<Mark>, Gap> {
        let steps = self.arrival.last.map_or(0, |at| self.travel.steps[at].number);
        self.survey.effort.spend(Task::Lines, steps * TRACING_COST)?;
        Ok(trace(self.network, self.travel, self.arrival, |floor| self.level_of(floor)))
    }

    fn pinch(&self) -> Result<Option<(Mark, Cause)>, Gap> {
        let Self { survey, network, travel, arrival } = *self;
        let wider = network.travel(travel.width + 1, &survey.effort, Task::Pinches)?;
        let pinches = travel.pinches.get_or_init(|| left_behind(network, travel, &wider));
        let on_way = arrival.last.and_then(|last| pinches[last]);
        let portal = arrival.portal.map(|at| &network.portals[at]);
        let ramp = match on_way.map(|at| travel.steps[at].by) {
            Some(Move::Cross(at, _)) => Some(&network.portals[at]),
            Some(_) => None,
            None => portal,
        };
        let ramp = ramp.and_then(|portal| portal.ramp).filter(|ramp| ramp.1 == travel.width);
        if let Some((ramp, _)) = ramp {
            let fixture = survey.fixture(ramp);
            let (level, shape) =
                (survey.room(fixture.module()).level(), Shape::footprint(fixture.footprint()));
            return Ok(Some((Mark { level, shape }, Cause::On(ramp))));
        }
        let within =
            || portal.and_then(|it| Some((it.floor, network.pinch_within(it, travel.width)?)));
        let Some((floor, gap)) = on_way.map(|at| self.gap_at(at)).or_else(within) else {
            return Ok(None);
        };
        let room = network.room_on[floor];
        survey.effort.spend(Task::Pinches, survey.zone(room).size)?;
        let shape = Shape::Pinch { from: point(gap.from), to: point(gap.to) };
        Ok(Some((Mark { level: self.level_of(floor), shape }, cause(survey, room, gap))))
    }

    /// The floor that a step is on, and the gap that it passes.
    fn gap_at(&self, at: usize) -> (usize, Edge) {
        let Step { floor, basin, point, by, .. } = self.travel.steps[at];
        let surface = &self.network.floors[floor];
        let gap = match by {
            Move::Gate(gate) => {
                let (graph, span) = (surface.graph(), surface.graph().gates()[gate].span());
                // A way that keeps its width is shown at its middle.
                let beyond = graph.peak(basin);
                let is_level = whole(beyond.diameter) <= self.travel.width;
                if is_level { span.moved(beyond.centre - span.middle()) } else { span }
            }
            Move::Dock(_, face) | Move::Cross(_, face) => {
                surface.dock_limit(face, point, self.travel.width as f64, 1.0)
            }
        };
        (floor, gap)
    }
}

/// For each step, the one on the way to it where the `wider` disc is left behind for good. Gaps that
/// it can get round do not matter.
fn left_behind(network: &Network, travel: &Travel, wider: &Travel) -> Vec<Option<usize>> {
    let mut pinches: Vec<Option<usize>> = Vec::with_capacity(travel.steps.len());
    for (at, step) in travel.steps.iter().enumerate() {
        let (is_followed, is_tight) = match step.by {
            Move::Gate(gate) => {
                let gate = network.floors[step.floor].graph().gates()[gate];
                (
                    wider.step_into(step.floor, step.basin).is_some(),
                    !gate.admits(wider.width as f64),
                )
            }
            Move::Dock(portal, _) => (wider.docked[portal].is_some(), true),
            Move::Cross(portal, _) => {
                let is_here = wider.step_into(step.floor, step.basin).is_some();
                (is_here && wider.docked[portal].is_some(), true)
            }
        };
        let earlier = step.previous.and_then(|previous| pinches[previous]);
        pinches.push(earlier.or(is_tight.then_some(at)).filter(|_| !is_followed));
    }
    pinches
}

/// What shuts a goal off altogether: a ceiling, or a fixture across one of its portals.
fn blockage(survey: &Survey<'_>, network: &Network, goal: Goal) -> Option<Cause> {
    let Goal::Room(room) = goal else { return None };
    let own = network.rooms[room].portals.iter().map(|&at| &network.portals[at]);
    let mut sides = own.flat_map(|portal| {
        portal.across.map(|at| &network.portals[at]).into_iter().chain([portal])
    });
    sides.find_map(|portal| {
        let room = network.room_on[portal.floor];
        survey.effort.spend(Task::Pinches, survey.zone(room).size).ok()?;
        let ahead = Region::strip(*portal.faces.first()?, STEP_IN);
        let across = survey.obstacles(room).filter(|obstacle| overlaps(&obstacle.region, &ahead));
        let first = across.map(|it| it.fixture).min_by_key(|&at| survey.fixture(at).name());
        first.map(Cause::Beside).or(survey.low_ceiling(room))
    })
}

fn cause(survey: &Survey<'_>, room: usize, gap: Edge) -> Cause {
    match [gap.from, gap.to].map(|end| survey.obstacle_at(room, end)) {
        [Some(a), Some(b)] if a != b => Cause::Between(a.min(b), a.max(b)),
        [Some(fixture), _] | [_, Some(fixture)] => Cause::Beside(fixture),
        [None, None] => {
            let mut rooms = survey.zone(room).rooms.iter().copied();
            let within = rooms.find(|&at| survey.room(at).true_outline().contains(gap.middle()));
            Cause::Within(within.unwrap_or(room))
        }
    }
}

//! The width of a route, with the line, the pinch and the cause that show it.

use super::effort::Task;
use super::network::{Dock, Network, Width};
use super::pinch::{self, Pinch};
use super::portals::STEP_IN;
use super::reading::{Cause, Gap, Question, Reading};
use super::survey::Survey;
use super::trace::trace;
use super::travel::{Arrival, Step, Travel};
use super::{Mark, Shape};
use crate::world::{Point, Rect};

/// What following a route spends on each step of it.
const TRACING_COST: usize = 100;

/// The width of the route to `goal`, with its line and, if it falls short, its pinch.
pub(super) fn reading(
    survey: &Survey<'_>,
    network: &Network,
    goal: usize,
    question: Question<'_>,
    room_on: impl Fn(usize) -> usize,
) -> Result<Reading, Gap> {
    let because = |width: i64, cause| Reading { cause, ..Reading::of(width) };
    Ok(match network.widest(goal, question.enough, &survey.effort)? {
        Width::AtMost(width) => because(width, Some(Cause::OrLess)),
        Width::Exactly(0) => because(0, blockage(survey, network, goal, room_on)),
        Width::Exactly(width) => {
            let is_enough = question.enough == Some(width);
            let task = if is_enough { Task::Lines } else { Task::Pinches };
            let travel = network.travel(width, &survey.effort, task)?;
            let shown = travel.arrivals[goal].and_then(|arrival| {
                let route = Route { survey, network, travel: &travel, arrival, room_on: &room_on };
                if is_enough { route.traced(task).map(|(line, _)| line) } else { route.pinched() }
                    .ok()
            });
            shown.unwrap_or_else(|| because(width, Some(Cause::Unlocated)))
        }
    })
}

/// The way of the largest square to one goal.
struct Route<'a> {
    survey: &'a Survey<'a>,
    network: &'a Network,
    travel: &'a Travel,
    arrival: Arrival,
    room_on: &'a dyn Fn(usize) -> usize,
}

impl Route<'_> {
    fn level_of(&self, floor: usize) -> i64 {
        self.survey.room((self.room_on)(floor)).level()
    }

    /// Its width and its line, and the steps that they come from.
    fn traced(&self, task: Task) -> Result<(Reading, Vec<Step>), Gap> {
        self.survey.effort.spend(task, self.travel.steps_to(self.arrival) * TRACING_COST)?;
        let (way, width) = (self.travel.way_to(self.arrival), self.travel.side);
        let marks = trace(self.network, &way, self.arrival, width, |floor| self.level_of(floor));
        Ok((Reading { marks, ..Reading::of(width) }, way))
    }

    fn pinched(&self) -> Result<Reading, Gap> {
        let Self { survey, network, travel, arrival, room_on } = *self;
        let wider = network.travel(travel.side + 1, &survey.effort, Task::Pinches)?;
        if let Some(found) = travel.recall_pinch(arrival, &wider) {
            return Ok(self.with_pinch(Reading::of(travel.side), found));
        }
        let (line, way) = self.traced(Task::Pinches)?;
        let floors = way.chunk_by(|a, b| a.floor == b.floor).map(|steps| steps[0].floor);
        let sizes = floors.map(|floor| survey.zone(room_on(floor)).size());
        survey.effort.spend(Task::Pinches, sizes.sum())?;
        let Some(pinch) = pinch::find(network, &way, arrival, &wider) else { return Ok(line) };
        let found = (pinch, cause(survey, room_on(pinch.floor), pinch));
        travel.remember_pinch(arrival, &wider, found);
        Ok(self.with_pinch(line, found))
    }

    fn with_pinch(&self, mut reading: Reading, (pinch, cause): (Pinch, Cause)) -> Reading {
        let [from, to] = pinch.ends;
        reading
            .marks
            .push(Mark { level: self.level_of(pinch.floor), shape: Shape::Pinch { from, to } });
        Reading { cause: Some(cause), ..reading }
    }
}

/// The fixture that stands across a portal of `goal`, on either side.
fn blockage(
    survey: &Survey<'_>,
    network: &Network,
    goal: usize,
    room_on: impl Fn(usize) -> usize,
) -> Option<Cause> {
    survey.effort.spend(Task::Pinches, network.portals.len()).ok()?;
    let own = network.portals.iter().filter(|portal| portal.goal == goal);
    let mut sides = own.flat_map(|portal| {
        portal.across.map(|at| &network.portals[at]).into_iter().chain([portal])
    });
    sides.find_map(|portal| {
        let Dock::Against(face) = portal.dock else { return None };
        let room = room_on(portal.floor);
        survey.effort.spend(Task::Pinches, survey.zone(room).size()).ok()?;
        survey.obstacle(room, face.strip(STEP_IN)).map(Cause::Beside)
    })
}

fn cause(survey: &Survey<'_>, room: usize, pinch: Pinch) -> Cause {
    let around = |end: Point| Rect::between(end - Point::new(1, 1), end + Point::new(1, 1));
    let [from, to] = pinch.ends;
    match pinch.ends.map(|end| survey.obstacle(room, around(end))) {
        [Some(a), Some(b)] if a != b => Cause::Between(a.min(b), a.max(b)),
        [Some(fixture), _] | [_, Some(fixture)] => Cause::Beside(fixture),
        [None, None] => {
            let middle = Point::new(from.x.midpoint(to.x), from.y.midpoint(to.y));
            let mut rooms = survey.zone(room).rooms.iter().copied();
            Cause::Within(
                rooms.find(|&at| survey.room(at).outline().contains(middle)).unwrap_or(room),
            )
        }
    }
}

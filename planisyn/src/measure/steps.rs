//! Changes of level, wherever they are written.

use std::collections::VecDeque;

use super::access::Via;
use super::doorway::Doorway;
use super::pose::{Pose, is_rectangle, least_width};
use super::reading::{Answer, Cause, Gap, Question, Reading};
use super::survey::Survey;
use super::whole::whole;
use super::{Shape, room, route};
use crate::{LinkKind, ModuleType, OpeningKind, PlacedFixture};

/// No standard allows a higher lip than this on a step-free route,
const HIGHEST_LIP: i64 = 25;
/// or a ramp that is steeper than 1 in this.
const STEEPEST_RAMP: f64 = 8.0;
/// A ramp serves a doorway if it comes this near, which leaves room for a landing.
const LANDING: f64 = 2000.0;

/// For each room, what there is to climb on every way to it, if there is anything.
pub(super) struct Steps(Vec<Option<Cause>>);

pub(super) fn is_stepped(fixture: &PlacedFixture) -> bool {
    matches!(fixture.class(), "stair" | "step") && fixture.rise().is_none_or(|it| it > HIGHEST_LIP)
}

/// A ramp's width and its length. Unless its front is given it climbs along its longer side.
pub(super) fn ramp_size(ramp: &PlacedFixture) -> [f64; 2] {
    match ramp.facing().filter(|_| is_rectangle(ramp)) {
        Some(front) => {
            Pose::new(ramp.footprint(), Pose::upright(ramp).squared(front)).size().into()
        }
        None => [least_width(ramp), ramp.footprint().area() / least_width(ramp).max(1.0)],
    }
}

impl Survey<'_> {
    /// What a fixture climbs: as it says, or else from the floor of its room to that which it
    /// leads to.
    pub(super) fn rise(&self, at: usize) -> Option<i64> {
        let height = |room: usize| {
            let (room, levels) = (self.room(room), self.plan.levels());
            let level = levels.iter().find(|level| level.number() == room.level())?;
            let elevation = level.elevation().or((level.number() == 0).then_some(0))?;
            Some(elevation.saturating_add(room.floor().unwrap_or(0)))
        };
        self.fixture(at).rise().or_else(|| {
            let link = self.plan.links().iter().find(|link| link.fixture() == at)?;
            Some(height(link.to())?.saturating_sub(height(link.from())?).saturating_abs())
        })
    }

    /// Whether a fixture takes wheels from one height to another.
    fn carries_wheels(&self, at: usize) -> bool {
        let fixture = self.fixture(at);
        let is_gentle =
            |rise: i64| rise <= HIGHEST_LIP || ramp_size(fixture)[1] >= rise as f64 * STEEPEST_RAMP;
        fixture.class() == "lift"
            || (fixture.class() == "ramp" && self.rise(at).is_none_or(is_gentle))
    }

    /// The step at a doorway: its threshold, or the difference between its floors if that is more
    /// and no ramp or lift makes it up. A passage between level floors has none unless it says.
    pub(super) fn step_at(&self, doorway: &Doorway) -> Option<i64> {
        let opening = &self.plan.openings()[doorway.opening];
        let floor = |room: usize| self.room(room).floor().unwrap_or(0);
        let between_floors = doorway.outside.and_then(|outside| {
            let rooms = [doorway.inside.room, outside.room];
            let drop = floor(rooms[0]).saturating_sub(floor(rooms[1])).saturating_abs();
            let makes_it_up = |&at: &usize| {
                let (fixture, middle) = (self.fixture(at), doorway.inside.face.middle());
                self.carries_wheels(at)
                    && fixture.rise().is_none_or(|rise| rise >= drop - HIGHEST_LIP)
                    && fixture.footprint().edges().any(|edge| edge.distance(middle) <= LANDING)
            };
            let mut fixtures = rooms.into_iter().flat_map(|room| self.room(room).fixtures());
            (drop > 0 && !fixtures.any(makes_it_up)).then_some(drop)
        });
        let is_open = opening.kind() == OpeningKind::Passage && !doorway.is_entrance;
        // A slight difference of floors does not tell how high a door's threshold is.
        let known = opening.threshold().or(is_open.then_some(0));
        known
            .map(|lip| lip.max(between_floors.unwrap_or(0)))
            .or(between_floors.filter(|&drop| drop > HIGHEST_LIP))
    }

    /// The steps that must be climbed to come to a doorway from the ground, if any are drawn.
    fn steps_outside(&self, doorway: &Doorway) -> Option<usize> {
        let mut outdoors: Vec<usize> = doorway.outside.iter().map(|side| side.room).collect();
        let mut next = 0;
        while let Some(&room) = outdoors.get(next) {
            let openings = self.room(room).openings().iter().map(|&at| &self.plan.openings()[at]);
            let faces = openings.filter(|it| it.kind().is_traversable()).flat_map(|it| it.faces());
            for other in faces.map(|face| face.module()) {
                if self.room(other).kind() == ModuleType::External && !outdoors.contains(&other) {
                    outdoors.push(other);
                }
            }
            next += 1;
        }
        let fixtures = || outdoors.iter().flat_map(|&room| self.room(room).fixtures()).copied();
        let goes_upstairs = |at: usize| self.plan.links().iter().any(|link| link.fixture() == at);
        let steep = |at: usize| self.fixture(at).class() == "ramp" && !self.carries_wheels(at);
        let steps = fixtures().filter(|&at| is_stepped(self.fixture(at)) || steep(at));
        let first =
            steps.filter(|&at| !goes_upstairs(at)).min_by_key(|&at| self.fixture(at).name());
        first.filter(|_| !fixtures().any(|at| self.carries_wheels(at)))
    }

    fn barrier(&self, via: Via) -> Option<Cause> {
        match via {
            Via::Doorway(at) => {
                let doorway = &self.doorways()[at];
                let step = self.step_at(doorway).filter(|&step| step > HIGHEST_LIP);
                let outside = || doorway.is_entrance.then(|| self.steps_outside(doorway))?;
                step.map(|step| Cause::Step(at, step)).or_else(|| outside().map(Cause::Climb))
            }
            Via::Link(at) => {
                let link = self.plan.links()[at];
                let is_climb =
                    link.kind() == LinkKind::Stair || !self.carries_wheels(link.fixture());
                is_climb.then_some(Cause::Climb(link.fixture()))
            }
        }
    }
}

impl Steps {
    /// A search that takes every level way before any that is not.
    fn new(survey: &Survey<'_>) -> Self {
        let access = survey.access();
        let mut barriers = vec![None; access.ways.len()];
        let mut is_found = vec![false; access.ways.len()];
        let mut queue: VecDeque<(usize, Option<Cause>)> = VecDeque::new();
        let offer = |queue: &mut VecDeque<_>, room, barrier: Option<Cause>| match barrier {
            None => queue.push_front((room, barrier)),
            Some(_) => queue.push_back((room, barrier)),
        };
        for &at in &access.main_entrances {
            offer(&mut queue, access.doorways[at].inside.room, survey.barrier(Via::Doorway(at)));
        }
        while let Some((room, barrier)) = queue.pop_front() {
            if !std::mem::replace(&mut is_found[room], true) {
                barriers[room] = barrier;
                for way in access.ways[room].iter().filter(|way| !is_found[way.to]) {
                    offer(&mut queue, way.to, barrier.or_else(|| survey.barrier(way.via)));
                }
            }
        }
        Self(barriers)
    }
}

pub(super) fn step_free(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    if survey.access().depth[room].is_none() {
        return room::entry_level(survey, room, question);
    }
    let barrier = survey.steps.get_or_init(|| Steps::new(survey)).0[room];
    let across_floor = || route::steps_across(survey, room).map(|at| at.map(Cause::Climb));
    match barrier.map_or_else(across_floor, |barrier| Ok(Some(barrier))) {
        Ok(cause) => Reading { cause, ..Reading::of(cause.is_none()) }.into(),
        Err(gap) => Answer::Unknown(gap),
    }
}

/// Whether a ramp is no steeper than 1 in the argument.
pub(super) fn gradient(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let Some(rise) = survey.rise(at) else { return Answer::Unknown(Gap::Attribute("rise")) };
    let ramp = survey.fixture(at);
    let (run, needed) = (whole(ramp_size(ramp)[1]), rise.saturating_mul(question.pair().0));
    let reading = Reading::of(run >= needed)
        .marked(survey.room(ramp.module()).level(), [Shape::footprint(ramp.footprint())]);
    Reading { shortfall: Some((run, needed)), cause: Some(Cause::Slope(rise, run)), ..reading }
        .into()
}

//! Changes of level, wherever they are written.

use std::collections::VecDeque;

use super::access::Via;
use super::doorway::Doorway;
use super::reading::{Answer, Cause, Gap, Question, Reading};
use super::survey::Survey;
use super::wheels::{HIGHEST_LIP, most_climbed, ramp_size, takes_a_chair};
use super::whole::whole;
use super::{Shape, room, route};
use crate::{LinkKind, OpeningKind, PlacedOpening};

/// A ramp serves a doorway if it comes this near, which leaves room for a landing.
const LANDING: f64 = 2000.0;
const QUARTER_INCH: f64 = 25.4 / 4.0;

/// What is on a way, from the best to the worst.
#[derive(Clone, Copy)]
enum Going {
    Level,
    /// A ramp whose slope is not known.
    Doubtful,
    Barred(Cause),
}

impl Going {
    fn rank(self) -> usize {
        match self {
            Self::Level => 0,
            Self::Doubtful => 1,
            Self::Barred(_) => 2,
        }
    }
}

/// For each room, what is on the best way to it.
pub(super) struct Steps(Vec<Going>);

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

    /// How far a fixture can take wheels up, if it can at all.
    pub(super) fn lifts_by(&self, at: usize) -> Option<i64> {
        let fixture = Some(self.fixture(at)).filter(|it| takes_a_chair(it))?;
        let most = most_climbed(fixture);
        self.rise(at).map_or(Some(most), |rise| (rise <= most).then_some(rise))
    }

    /// The step at a doorway: its threshold, or the difference between its floors if that is more
    /// and no ramp or lift makes it up. A passage between level floors has none unless it says.
    pub(super) fn step_at(&self, doorway: &Doorway) -> Option<i64> {
        let opening = &self.plan.openings()[doorway.opening];
        let is_open = opening.kind() == OpeningKind::Passage && !doorway.is_entrance;
        let known = opening.threshold().or(is_open.then_some(0));
        // A slight difference of floors does not tell how high a door's threshold is.
        let built = self.built_step(opening);
        known.map(|lip| lip.max(built)).or((built > HIGHEST_LIP).then_some(built))
    }

    /// The step that an opening's sill and its two floors make.
    pub(super) fn built_step(&self, opening: &PlacedOpening) -> i64 {
        let sill = opening.sill().unwrap_or(0);
        let [near, far] = opening.faces() else { return sill };
        let rooms = [near, far].map(|face| self.room(face.module()));
        let [a, b] = rooms.map(|room| room.floor().unwrap_or(0));
        let (drop, middle) = (a.saturating_sub(b).saturating_abs(), near.jambs().middle());
        let makes_it_up = |&at: &usize| {
            self.lifts_by(at).is_some_and(|rise| match self.fixture(at).rise() {
                Some(_) => rise >= drop - HIGHEST_LIP,
                None => rise >= drop,
            }) && self.fixture(at).footprint().edges().any(|edge| edge.distance(middle) <= LANDING)
        };
        let mut fixtures = rooms.into_iter().flat_map(|room| room.fixtures());
        if drop > 0 && !fixtures.any(makes_it_up) { sill.max(drop) } else { sill }
    }

    /// What keeps wheels off a link, if anything is known to.
    pub(super) fn bar_on(&self, link: usize) -> Option<Cause> {
        match self.going(Via::Link(link)) {
            Going::Barred(cause) => Some(cause),
            _ => None,
        }
    }

    fn going(&self, via: Via) -> Going {
        match via {
            Via::Doorway(at) => {
                let doorway = &self.doorways()[at];
                let step = self.step_at(doorway).filter(|&step| step > HIGHEST_LIP);
                let outside =
                    || doorway.is_entrance.then(|| self.climb_to(doorway.outside?.room))?;
                let cause = step.map(|step| Cause::Step(at, step)).or_else(outside);
                cause.map_or(Going::Level, Going::Barred)
            }
            Via::Link(at) => {
                let (link, at) = (self.plan.links()[at], self.plan.links()[at].fixture());
                match link.kind() {
                    LinkKind::Stair => Going::Barred(Cause::Climb(at)),
                    _ if !takes_a_chair(self.fixture(at)) => Going::Barred(Cause::TooSmall(at)),
                    _ if self.lifts_by(at).is_none() => Going::Barred(Cause::Climb(at)),
                    LinkKind::Ramp if self.rise(at).is_none() => Going::Doubtful,
                    _ => Going::Level,
                }
            }
        }
    }

    fn going_to(&self, room: usize) -> Going {
        self.steps.get_or_init(|| Steps::new(self)).0[room]
    }

    /// Whether a link is one that wheels cannot take, between rooms that they come to by another.
    pub(super) fn is_bypassed(&self, link: usize) -> bool {
        let ends = [self.plan.links()[link].from(), self.plan.links()[link].to()];
        let is_level = |going| matches!(going, Going::Level);
        !is_level(self.going(Via::Link(link)))
            && ends.into_iter().all(|room| is_level(self.going_to(room)))
    }
}

impl Steps {
    /// A search that takes every better way before any worse one.
    fn new(survey: &Survey<'_>) -> Self {
        let access = survey.access();
        let mut found = vec![None; access.ways.len()];
        let mut queues: [VecDeque<(usize, Going)>; 3] = Default::default();
        for &at in &access.main_entrances {
            let going = survey.going(Via::Doorway(at));
            queues[going.rank()].push_back((access.doorways[at].inside.room, going));
        }
        while let Some((room, going)) = queues.iter_mut().find_map(VecDeque::pop_front) {
            if found[room].is_none() {
                found[room] = Some(going);
                for way in access.ways[room].iter().filter(|way| found[way.to].is_none()) {
                    let onward = survey.going(way.via);
                    let worse = if onward.rank() > going.rank() { onward } else { going };
                    queues[worse.rank()].push_back((way.to, worse));
                }
            }
        }
        Self(found.into_iter().map(|going| going.unwrap_or(Going::Level)).collect())
    }
}

pub(super) fn step_free(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    if survey.access().depth[room].is_none() {
        return room::entry_level(survey, room, question);
    }
    let barred = |cause| Reading { cause: Some(cause), ..Reading::of(false) }.into();
    match survey.going_to(room) {
        Going::Barred(cause) => barred(cause),
        going => match (route::steps_across(survey, room), going) {
            (Ok(Some(at)), _) => barred(Cause::Climb(at)),
            (Err(gap), _) => Answer::Unknown(gap),
            (_, Going::Doubtful) => Answer::Unknown(Gap::Rise),
            _ => Answer::of(true),
        },
    }
}

/// Whether a ramp is no steeper than 1 in the argument.
pub(super) fn gradient(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let Some(rise) = survey.rise(at) else { return Answer::Unknown(Gap::Attribute("rise")) };
    let ramp = survey.fixture(at);
    // A rise in inches was rounded to the millimetre, and the slope would multiply the difference.
    let in_inches = (rise as f64 / QUARTER_INCH).round() * QUARTER_INCH;
    let exact = if in_inches.round() == rise as f64 { in_inches } else { rise as f64 };
    let needed = whole(exact.min(rise as f64) * question.pair().0 as f64);
    let run = whole(ramp_size(ramp)[1]);
    let reading = Reading::of(run >= needed)
        .marked(survey.room(ramp.module()).level(), [Shape::footprint(ramp.footprint())]);
    Reading { shortfall: Some((run, needed)), cause: Some(Cause::Slope(rise, run)), ..reading }
        .into()
}

//! A thing is moved as far as it will go, so that it stops against what is in its way.

use plan_repair::Edit;
use recpol::planisyn::geometry::Xy;
use recpol::planisyn::{Plan, Units};

use super::{Made, edited};
use crate::refusal::Refusal;
use crate::thing::{Thing, compass};

/// In millimetres.
const FARTHEST: f64 = 1e6;

pub(super) fn moved(
    plan: &Plan,
    thing: &Thing,
    by: Xy,
    units: Units,
) -> Result<Made<Plan>, Refusal> {
    let (id, what) = (thing.id(plan), thing.words(plan));
    if by.length() > FARTHEST {
        return Err("that is too far".into());
    }
    let cell = plan.cell() as f64;
    let along = |way: Xy, step: Xy| (step.dot(way) / cell).round() as i64 * plan.cell();
    let (taken, plan) = match thing {
        Thing::Room(_) => return Err("a room is changed by moving its walls".into()),
        Thing::Fixture(_, fixture) => {
            let attempt = |step: Xy| {
                let edit = Edit::drag(plan, &id, (step / cell).round() * cell, 0.0);
                edited(plan, edit.ok_or("it is not there")?)
            };
            sliding(by, fixture.axis(), attempt)?
        }
        Thing::Door(door) => {
            let way = door.faces()[0].jambs().direction();
            let attempt = |step| edited(plan, Edit::move_door(&id, along(way, step)));
            farthest(Xy::ZERO, only(way, by, &what)?, &attempt)?
        }
        Thing::Wall(_, wall) => {
            let way = wall.line().direction().right();
            let attempt = |step| edited(plan, Edit::move_wall(wall, along(way, step)));
            farthest(Xy::ZERO, only(way, by, &what)?, &attempt)?
        }
    };
    let distance = units.length(taken.length().round() as i64);
    let words = format!("Moved the {what} {distance} {}", compass(taken));
    Ok(Made { result: plan, words, added: None })
}

/// The part of a step that is along the one line that something can move on.
fn only(way: Xy, step: Xy, what: &str) -> Result<Xy, Refusal> {
    match step.dot(way).round() {
        0.0 => Err(format!("the {what} moves only {} or {}", compass(way), compass(-way)).into()),
        distance => Ok(way * distance),
    }
}

type Reached = Result<(Xy, Plan), Refusal>;

/// What meets a wall at a slant goes on along it.
fn sliding(step: Xy, axis: Xy, attempt: impl Fn(Xy) -> Result<Plan, Refusal>) -> Reached {
    let mut best = farthest(Xy::ZERO, step, &attempt);
    for way in [axis, axis.left()] {
        let from = best.as_ref().map_or(Xy::ZERO, |(taken, _)| *taken);
        let rest = way * (step - from).dot(way);
        // Straight on has been tried already.
        if rest.length() >= 1.0 && (step - from - rest).length() >= 1.0 {
            best = farthest(from, rest, &attempt).or(best);
        }
    }
    best
}

/// The whole step from `start`, or else as much of it as holds, to the millimetre.
fn farthest(start: Xy, step: Xy, attempt: &impl Fn(Xy) -> Result<Plan, Refusal>) -> Reached {
    let mut best = attempt(start + step).map(|plan| (start + step, plan));
    if best.is_ok() {
        return best;
    }
    let (mut clear, mut blocked) = (0, step.length().round() as i64);
    while blocked - clear > 1 {
        // What is already against something is found out at once.
        let next = if clear == 0 { 1 } else { (clear + blocked) / 2 };
        let place = start + step.unit() * next as f64;
        match attempt(place) {
            Ok(plan) => (clear, best) = (next, Ok((place, plan))),
            Err(_) => blocked = next,
        }
    }
    best
}

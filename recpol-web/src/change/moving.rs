//! A thing is moved as far as it will go, so that it stops against what is in its way.

use plan_repair::{Edit, Editor, compass};
use recpol::planisyn::geometry::{Edge, Xy};
use recpol::planisyn::{Mount, PlacedFixture, Plan, Units};

use super::Made;
use crate::refusal::Refusal;
use crate::thing::Thing;

/// In millimetres.
const FARTHEST: f64 = 1e6;

/// Whether a thing can be moved by a step.
type Holds<'a> = &'a dyn Fn(Xy) -> bool;

pub(super) fn moved(
    editor: &Editor,
    thing: &Thing,
    by: Xy,
    units: Units,
) -> Result<Made<Plan>, Refusal> {
    let plan = editor.plan();
    let (id, what) = (thing.id(plan), thing.words(plan));
    if by.length() > FARTHEST {
        return Err("that is too far".into());
    }
    let cell = plan.cell() as f64;
    let along = |way: Xy, step: Xy| (step.dot(way) / cell).round() as i64 * plan.cell();
    let straight = |step, holds: Holds| farthest(Xy::ZERO, step, None, holds);
    let (taken, plan) = match thing {
        Thing::Room(_) => return Err("a room is changed by moving its walls".into()),
        Thing::Fixture(_, fixture) => {
            let edit = |step: Xy| editor.drag(&id, (step / cell).round() * cell, 0.0);
            reached(editor, by, edit, |step, holds| sliding(plan, fixture, step, holds))?
        }
        Thing::Door(door) => {
            let way = door.faces()[0].jambs().direction();
            let edit = |step| Some(Edit::move_door(&id, along(way, step)));
            reached(editor, only(way, by, &what)?, edit, straight)?
        }
        Thing::Wall(_, wall) => {
            let way = wall.line().direction().right();
            let edit = |step| Some(Edit::move_wall(wall, along(way, step)));
            reached(editor, only(way, by, &what)?, edit, straight)?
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

/// As much of a step as a `search` finds to hold, and the plan that it makes. The search goes by the
/// editor's quick guess, and is made again in earnest if that has misled it.
fn reached(
    editor: &Editor,
    step: Xy,
    edit: impl Fn(Xy) -> Option<Edit>,
    search: impl Fn(Xy, Holds) -> Option<Xy>,
) -> Result<(Xy, Plan), Refusal> {
    let made = |step: Xy| -> Result<(Xy, Plan), Refusal> {
        Ok((step, editor.apply(&[edit(step).ok_or("it is not there")?])?))
    };
    let guessed = search(step, &|step| edit(step).is_some_and(|it| editor.may_apply(&[it])));
    match guessed.map(made) {
        Some(Ok(reached)) => Ok(reached),
        _ => made(search(step, &|step| made(step).is_ok()).unwrap_or(step)),
    }
}

/// What meets a wall at a slant goes on along it.
fn sliding(plan: &Plan, fixture: &PlacedFixture, step: Xy, holds: Holds) -> Option<Xy> {
    let go = |from, step| farthest(from, step, contact(plan, fixture, from, step), holds);
    let mut best = go(Xy::ZERO, step);
    for way in [fixture.axis(), fixture.axis().left()] {
        let from = best.unwrap_or(Xy::ZERO);
        let rest = way * (step - from).dot(way);
        // Straight on has been tried already.
        if rest.length() >= 1.0 && (step - from - rest).length() >= 1.0 {
            best = go(from, rest).or(best);
        }
    }
    best
}

/// How far along a step from `start` a fixture first meets a wall or another fixture of its room.
fn contact(plan: &Plan, fixture: &PlacedFixture, start: Xy, step: Xy) -> Option<i64> {
    let own = fixture.footprint().map(|corner| corner + start);
    let room = &plan.modules()[fixture.module()];
    let others = room.fixtures().iter().map(|&at| &plan.fixtures()[at]);
    let others = others.filter(|it| it.mount() == Mount::Floor && it.name() != fixture.name());
    let mut distances = Vec::new();
    for other in others.map(PlacedFixture::footprint).chain([room.true_interior()]) {
        for (moving, still, step) in [(&own, other, step), (other, &own, -step)] {
            for &corner in moving.corners() {
                let hits =
                    still.edges().filter_map(|it| Edge::new(corner, corner + step).crossing(it));
                distances.extend(hits.map(|hit| hit.distance(corner).round() as i64));
            }
        }
    }
    distances.into_iter().filter(|&distance| distance > 1).min()
}

/// The whole step from `start`, or else as much of it as holds, to the millimetre. A good `guess`
/// at that distance saves most of the attempts, and a bad one only adds two.
fn farthest(start: Xy, step: Xy, guess: Option<i64>, holds: Holds) -> Option<Xy> {
    if holds(start + step) {
        return Some(start + step);
    }
    let place = |distance: i64| start + step.unit() * distance as f64;
    let (mut clear, mut blocked) = (0, step.length().round() as i64);
    while blocked - clear > 1 {
        // With 1, what is already against something is found out at once.
        let mut likely = [1].into_iter().chain(guess).chain(guess.map(|it| it + 1));
        let next = likely.find(|&it| clear < it && it < blocked).unwrap_or((clear + blocked) / 2);
        match holds(place(next)) {
            true => clear = next,
            false => blocked = next,
        }
    }
    (clear > 0).then(|| place(clear))
}

//! The widest route from an entrance to a room.

use std::cell::{OnceCell, RefCell};

use rustc_hash::FxHashMap;

use super::doorway::Approach;
use super::network::{Dock, Network, Portal};
use super::pinch::{self, Pinch};
use super::portals::{STEP_IN, network};
use super::reading::{Answer, Cause, Gap, Question, Reading};
use super::shape::fit::{greatest, swept_by_square};
use super::survey::Survey;
use super::trace::trace;
use super::{Mark, Shape};
use crate::world::{CellSet, Point, Rect};
use crate::{ModuleType, OpeningKind, Plan};

/// The side of the largest square that can travel from an entrance to each module of a plan.
///
/// Doorways are judged apart, and do not narrow it. It is `None` where the plan cannot say: out of
/// doors, with no entrance, or on a level that no stair, ramp or lift leads to.
pub fn route_widths(plan: &Plan) -> Vec<Option<i64>> {
    let survey = Survey::new(plan);
    let width = |room| {
        is_reached(&survey, room).ok().map(|_| Routes::furnished(&survey).widest(room, None))
    };
    (0..plan.modules().len()).map(width).collect()
}

/// The networks of one plan.
#[derive(Default)]
pub(super) struct Routes {
    furnished: OnceCell<Network>,
    bare: OnceCell<Network>,
    /// By the full width, the least width and the longest pinch allowed.
    past_pinches: RefCell<FxHashMap<(i64, i64, i64), Vec<bool>>>,
    levels_reached: OnceCell<Vec<i64>>,
}

impl Routes {
    fn furnished<'s>(survey: &'s Survey<'_>) -> &'s Network {
        survey.routes.furnished.get_or_init(|| network(survey, |zone| &zone.floor))
    }

    fn bare<'s>(survey: &'s Survey<'_>) -> &'s Network {
        survey.routes.bare.get_or_init(|| network(survey, |zone| &zone.interior))
    }
}

pub(super) fn route_width(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    from_entrance(survey, Routes::furnished(survey), room, question)
}

pub(super) fn corridor_width(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    from_entrance(survey, Routes::bare(survey), room, question)
}

fn from_entrance(
    survey: &Survey<'_>,
    network: &Network,
    room: usize,
    question: Question<'_>,
) -> Answer {
    match is_reached(survey, room) {
        Err(gap) => Answer::Unknown(gap),
        Ok(false) => Reading { cause: Some(Cause::CutOff), ..Reading::of(0) }.into(),
        Ok(true) => {
            let room_on = |floor: usize| survey.zones().all[floor].rooms[0];
            reading(survey, network, room, question, room_on).into()
        }
    }
}

/// Whether doorways and links join a room to an entrance, if the plan can say.
fn is_reached(survey: &Survey<'_>, room: usize) -> Result<bool, Gap> {
    let (access, module) = (survey.access(), survey.room(room));
    if module.kind() == ModuleType::External {
        return Err(Gap::Other("routes are measured indoors"));
    }
    if access.depth[room].is_some() {
        return Ok(true);
    }
    let levels = survey.routes.levels_reached.get_or_init(|| {
        let reached =
            survey.plan.modules().iter().zip(&access.depth).filter(|(_, depth)| depth.is_some());
        let mut levels: Vec<i64> = reached.map(|(module, _)| module.level()).collect();
        levels.sort_unstable();
        levels
    });
    let may_be_a_shaft = survey.kind(room).is_none_or(|kind| kind == ModuleType::Service);
    if levels.is_empty() {
        Err(Gap::Undrawn("entrance"))
    } else if levels.binary_search(&module.level()).is_err() {
        Err(Gap::Other("no stair, ramp or lift is drawn to its level"))
    } else if may_be_a_shaft && access.doorways_of[room].is_empty() {
        Err(Gap::Other("it has no door, and may be a shaft or a void"))
    } else {
        Ok(false)
    }
}

/// The widest route from a room's door to one of its windows.
pub(super) fn window_route(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    const DOOR: usize = 0;
    const WINDOW: usize = 1;
    let doorways = survey.access().doorways_of[room].iter().map(|&at| &survey.doorways()[at]);
    let doors = doorways.filter(|doorway| doorway.inside.room == room && !doorway.is_entrance);
    let mut portals: Vec<Portal> =
        doors.map(|door| Portal::new(0, DOOR, Dock::Against(door.inside.face))).collect();
    let starts: Vec<usize> = (0..portals.len()).collect();
    let openings = survey.room(room).openings().iter().map(|&at| &survey.plan.openings()[at]);
    let windows = openings.filter(|opening| opening.kind() == OpeningKind::Window);
    let faces = windows.filter_map(|window| window.face_in(room));
    portals.extend(
        faces.map(|face| {
            Portal::new(0, WINDOW, Dock::Against(Approach::new(survey.plan, face).face))
        }),
    );
    if starts.is_empty() || portals.len() == starts.len() {
        return Answer::Unknown(Gap::Undrawn(if starts.is_empty() { "door" } else { "window" }));
    }
    let network = Network::new(vec![survey.room(room).free_floor().clone()], portals, starts, 2);
    reading(survey, &network, WINDOW, question, |_| room).into()
}

/// The longest stretch narrower than the first argument that a route must pass, if it is never
/// narrower than the second.
pub(super) fn pinch_length(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    let (full, least) = question.pair();
    let network = Routes::furnished(survey);
    match is_reached(survey, room) {
        Err(gap) => return Answer::Unknown(gap),
        Ok(_) if network.travel(least).arrivals[room].is_some() => {}
        Ok(_) => return Answer::Unknown(Gap::Other("no route is as wide as the least width")),
    }
    let passes = |longest: i64| {
        let mut known = survey.routes.past_pinches.borrow_mut();
        known.entry((full, least, longest)).or_insert_with(|| {
            let floors = network
                .floors
                .iter()
                .map(|floor| without_long_pinches(floor, full, least, longest));
            network
                .over(floors.collect())
                .travel(least)
                .arrivals
                .iter()
                .map(Option::is_some)
                .collect()
        })[room]
    };
    let bounds = survey.plan.bounds();
    Answer::of(greatest(-1, bounds.width().max(bounds.height()), |longest| !passes(longest)) + 1)
}

fn without_long_pinches(floor: &CellSet, full: i64, least: i64, longest: i64) -> CellSet {
    let passable = swept_by_square(floor, least);
    let pinches = passable.difference(&swept_by_square(floor, full)).components();
    let is_long = |pinch: &CellSet| {
        let (width, height) = (pinch.bounds().width(), pinch.bounds().height());
        // One side lies across the route and is between the two widths. The other is the length.
        let length = if width.max(height) < full { width.min(height) } else { width.max(height) };
        length > longest
    };
    passable.difference(&pinches.into_iter().filter(is_long).collect())
}

/// The width of the route to `goal`, with its line and, if it falls short, its pinch.
fn reading(
    survey: &Survey<'_>,
    network: &Network,
    goal: usize,
    question: Question<'_>,
    room_on: impl Fn(usize) -> usize,
) -> Reading {
    let width = network.widest(goal, question.enough);
    let mut reading = Reading::of(width);
    if width == 0 {
        return Reading { cause: blockage(survey, network, goal, &room_on), ..reading };
    }
    let level_of = |floor| survey.room(room_on(floor)).level();
    reading.marks = trace(network, goal, width, level_of);
    if question.enough != Some(width)
        && let Some(pinch) = pinch::find(network, goal, width)
    {
        let [from, to] = pinch.ends;
        reading.cause = Some(cause(survey, room_on(pinch.floor), pinch));
        reading.marks.push(Mark { level: level_of(pinch.floor), shape: Shape::Pinch { from, to } });
    }
    reading
}

/// The fixture that stands across a portal of `goal`, on either side.
fn blockage(
    survey: &Survey<'_>,
    network: &Network,
    goal: usize,
    room_on: impl Fn(usize) -> usize,
) -> Option<Cause> {
    let own = network.portals.iter().filter(|portal| portal.goal == goal);
    let mut sides = own.flat_map(|portal| {
        portal.across.map(|at| &network.portals[at]).into_iter().chain([portal])
    });
    sides.find_map(|portal| {
        let Dock::Against(face) = portal.dock else { return None };
        survey.obstacle(room_on(portal.floor), face.strip(STEP_IN)).map(Cause::Beside)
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

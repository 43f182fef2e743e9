//! The widest route from an entrance to a room, and the floor that a route gets to.

mod entry;
mod line;
mod narrows;
mod network;
mod obstructions;
mod pinch;
mod portals;
mod reach;
mod travel;

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use self::entry::Room;
use self::narrows::Narrows;
use self::network::{Goal, Network, Portal, Width};
pub(super) use self::obstructions::{pinch_spacing, pinch_to_corner, pinch_to_door};
use self::portals::Furnishing;
pub(super) use self::reach::Reach;
pub use self::reach::reachable_floor;
use super::approach::Approach;
use super::reading::{Answer, Cause, Gap, Question, Reading};
use super::survey::Survey;
use super::wheels::{NARROWEST_CHAIR, is_stepped};
use crate::{ModuleType, OpeningKind, Plan};

/// The diameter of the largest disc that can travel from an entrance to each module of a plan.
///
/// Doorways are judged apart, and do not narrow it. It is `None` where the plan cannot say: out of
/// doors, with no entrance, on a level that no stair, ramp or lift leads to, or past the limit on
/// work.
pub fn route_widths(plan: &Plan) -> Vec<Option<i64>> {
    let survey = Survey::new(plan);
    let width = |room| {
        is_joined(&survey, room).ok()?;
        let network = survey.network(Furnishing::Furnished).ok()?;
        match network.widest(Goal::Room(room), None, &survey.effort).ok()? {
            Width::Exactly(width) => Some(width),
            Width::AtMost(_) => None,
        }
    };
    (0..plan.modules().len()).map(width).collect()
}

/// The networks of one plan.
#[derive(Default)]
pub(super) struct Routes {
    furnished: OnceCell<Result<Rc<Network>, Gap>>,
    bare: OnceCell<Result<Rc<Network>, Gap>>,
    /// For each room, whether its route is known to be at fault.
    is_excused: Vec<Cell<bool>>,
    excusing: RefCell<Option<Rc<Network>>>,
    narrows: Narrows,
    levels_reached: OnceCell<Vec<i64>>,
    /// The steps indoors that lead to no other level.
    loose_steps: OnceCell<Vec<usize>>,
}

impl Routes {
    pub(super) fn new(plan: &Plan) -> Self {
        Self { is_excused: vec![Cell::new(false); plan.modules().len()], ..Self::default() }
    }

    pub(super) fn restart(&mut self) {
        self.is_excused.fill(Cell::new(false));
        self.excusing.take();
    }
}

impl Survey<'_> {
    fn network(&self, furnishing: Furnishing) -> Result<&Rc<Network>, Gap> {
        let kept = match furnishing {
            Furnishing::Bare => &self.routes.bare,
            Furnishing::Furnished => &self.routes.furnished,
        };
        kept.get_or_init(|| portals::network(self, furnishing).map(Rc::new))
            .as_ref()
            .map_err(|&gap| gap)
    }
}

pub(super) fn route_width(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    from_entrance(survey, Furnishing::Furnished, room, question.enough).into()
}

pub(super) fn corridor_width(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    from_entrance(survey, Furnishing::Bare, room, question.enough).into()
}

fn from_entrance(
    survey: &Survey<'_>,
    furnishing: Furnishing,
    room: usize,
    enough: Option<i64>,
) -> Result<Reading, Gap> {
    if !is_joined(survey, room)? {
        return Ok(Reading { cause: Some(Cause::CutOff), ..Reading::of(0) });
    }
    pinch::reading(survey, survey.network(furnishing)?, Goal::Room(room), enough)
}

/// Whether doorways and links join a room to an entrance, if the plan can say.
fn is_joined(survey: &Survey<'_>, room: usize) -> Result<bool, Gap> {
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
    let may_be_a_store = survey.kind(room).is_none_or(|kind| kind == ModuleType::Service);
    if levels.is_empty() {
        Err(Gap::Undrawn("entrance"))
    } else if levels.binary_search(&module.level()).is_err() {
        Err(Gap::Undrawn("stair, ramp or lift to its level"))
    } else if may_be_a_store && access.doorways_of[room].is_empty() {
        Err(Gap::Other("it has no door, and may be a shaft or a void"))
    } else if may_be_a_store && survey.doorways_of(room).all(|doorway| doorway.is_entrance) {
        Err(Gap::Undrawn("path to it"))
    } else {
        Ok(false)
    }
}

/// The steps within a storey that there is no way round to `room`, if there are any.
pub(super) fn steps_across(survey: &Survey<'_>, room: usize) -> Result<Option<usize>, Gap> {
    let steps = survey.routes.loose_steps.get_or_init(|| {
        let mut is_link = vec![false; survey.plan.fixtures().len()];
        survey.plan.links().iter().for_each(|link| is_link[link.fixture()] = true);
        let is_loose = |&at: &usize| {
            let fixture = survey.fixture(at);
            is_stepped(fixture) && !is_link[at] && survey.access().depth[fixture.module()].is_some()
        };
        (0..is_link.len()).filter(is_loose).collect()
    });
    if steps.is_empty() {
        return Ok(None);
    }
    let found = from_entrance(survey, Furnishing::Bare, room, Some(NARROWEST_CHAIR))?;
    let depth = |room: usize| survey.access().depth[room];
    let blamed = match found.cause {
        _ if found.value >= NARROWEST_CHAIR => [None; 2],
        Some(Cause::Beside(at)) => [Some(at), None],
        Some(Cause::Between(a, b)) => [Some(a), Some(b)],
        // Steps from wall to wall leave no gap to be named by.
        _ if found.value == 0 => [
            steps.iter().copied().find(|&at| depth(survey.fixture(at).module()) <= depth(room)),
            None,
        ],
        _ => [None; 2],
    };
    Ok(blamed.into_iter().flatten().find(|at| steps.contains(at)))
}

/// The widest route from a room's door to one of its windows.
pub(super) fn window_route(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    const DOOR: usize = 0;
    const WINDOW: usize = 1;
    let doors = survey.doorways_of(room).filter(|it| it.inside.room == room && !it.is_entrance);
    let mut portals: Vec<Portal> =
        doors.map(|door| Portal::new(0, DOOR, [door.inside.face])).collect();
    let starts: Vec<usize> = (0..portals.len()).collect();
    let (ground, openings) = (survey.ground(room), survey.room(room).openings().iter());
    let windows = openings
        .map(|&at| &survey.plan.openings()[at])
        .filter(|it| it.kind() == OpeningKind::Window);
    let faces = windows.filter_map(|window| window.face_in(room));
    portals.extend(
        faces.map(|it| Portal::new(0, WINDOW, [Approach::new(it, ground.interior()).face])),
    );
    if starts.is_empty() || portals.len() == starts.len() {
        return Answer::Unknown(Gap::Undrawn(if starts.is_empty() { "door" } else { "window" }));
    }
    let goals = vec![
        Room::new(starts.clone(), None),
        Room::new((starts.len()..portals.len()).collect(), None),
    ];
    let network = Network::new(vec![(room, Rc::clone(ground.free()))], portals, starts, goals);
    pinch::reading(survey, &network, Goal::Room(WINDOW), question.enough).into()
}

/// The longest stretch narrower than the first argument that a route must pass, if it is never
/// narrower than the second.
pub(super) fn pinch_length(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    let longest = is_joined(survey, room).and_then(|_| {
        let network = survey.network(Furnishing::Furnished)?;
        survey.routes.narrows.longest(network, &survey.effort, room, question.pair())
    });
    longest.map(Reading::of).into()
}

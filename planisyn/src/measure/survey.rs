//! A plan with what its measures share, each part worked out when it is first needed.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use super::Shape;
use super::access::Access;
use super::doorway::{self, Doorway};
use super::effort::{Effort, Task};
use super::ground::{Ground, HEADROOM, Obstacle};
use super::leaf::Unswept;
use super::reading::{Cause, Gap, Question, Reading};
use super::route::Routes;
use super::runs::Horseshoes;
use super::stance::Stance;
use super::steps::Steps;
use super::surface::{Space, Surface};
use super::whole::whole;
use super::zone::{Zone, Zones};
use crate::geometry::Xy;
use crate::{LinkKind, ModuleType, PlacedFixture, PlacedModule, Plan, Units};

/// What looking for the best place on a floor spends on each corner of it.
const SEARCH_COST: usize = 100;
/// A point this near to an obstacle is on it.
const TOUCHING: f64 = 0.5;

/// What a condition is about. A door is one of [`Survey::doorways`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Subject {
    Dwelling,
    Room(usize),
    Door(usize),
    Fixture(usize),
}

/// Who is to use the floor.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Needs {
    /// Floor counts only where a route this wide gets to it. With none, all of it counts.
    pub(crate) route_width: Option<i64>,
    pub(crate) headroom: i64,
    /// Whether routes keep off a stair where a lift or a ramp serves instead.
    pub(crate) is_wheeled: bool,
    pub(crate) units: Units,
}

impl Default for Needs {
    fn default() -> Self {
        Self { route_width: None, headroom: HEADROOM, is_wheeled: false, units: Units::Metric }
    }
}

pub(crate) struct Survey<'a> {
    pub(crate) plan: &'a Plan,
    pub(super) needs: Needs,
    grounds: Vec<Ground<'a>>,
    access: OnceCell<Access>,
    zones: OnceCell<Zones>,
    pub(super) steps: OnceCell<Steps>,
    /// What each group has chosen so far, or else what keeps it from saying, if anything does.
    chosen: RefCell<Vec<Result<Subject, Option<Gap>>>>,
    pub(super) effort: Effort,
    pub(super) routes: Routes,
    pub(super) stances: Vec<OnceCell<Vec<Stance>>>,
    pub(super) closets: Vec<OnceCell<Result<bool, Gap>>>,
    pub(super) unswept: Unswept,
    pub(super) horseshoes: Horseshoes,
    pub(super) gross_area: OnceCell<i64>,
}

impl<'a> Survey<'a> {
    pub(crate) fn new(plan: &'a Plan) -> Self {
        Self::with_needs(plan, Needs::default())
    }

    pub(crate) fn with_needs(plan: &'a Plan, needs: Needs) -> Self {
        Self {
            plan,
            needs,
            grounds: Ground::of_each_room(plan, needs.headroom),
            access: OnceCell::new(),
            zones: OnceCell::new(),
            steps: OnceCell::new(),
            chosen: RefCell::default(),
            effort: Effort::new(plan),
            routes: Routes::new(plan),
            stances: vec![OnceCell::new(); plan.fixtures().len()],
            closets: vec![OnceCell::new(); plan.modules().len()],
            unswept: Unswept::default(),
            horseshoes: Horseshoes::default(),
            gross_area: OnceCell::new(),
        }
    }

    /// Whether the floor and the ways that it has found are those for these needs too.
    pub(crate) fn serves(&self, needs: Needs) -> bool {
        let (plan, own) = (self.plan, self.needs.headroom);
        let is_between = |height| (height < own) != (height < needs.headroom);
        let undersides = plan.fixtures().iter().filter_map(PlacedFixture::underside);
        let has_wheelway = plan.links().iter().any(|link| link.kind() != LinkKind::Stair);
        if has_wheelway && self.needs.is_wheeled != needs.is_wheeled {
            return false;
        }
        own == needs.headroom
            || !(plan
                .modules()
                .iter()
                .filter_map(PlacedModule::height)
                .chain(undersides)
                .any(is_between)
                || plan.fixtures().iter().any(|fixture| fixture.class() == "ceiling"))
    }

    /// Forgets all that came of the last pack, and keeps all that came of the plan.
    pub(crate) fn restart(&mut self, needs: Needs) {
        (self.needs, self.effort) = (needs, Effort::new(self.plan));
        self.chosen.get_mut().clear();
        self.routes.restart();
    }

    pub(crate) fn units(&self) -> Units {
        self.needs.units
    }

    /// Records the choice of the next group.
    pub(crate) fn choose(&self, choice: Result<Subject, Option<Gap>>) {
        self.chosen.borrow_mut().push(choice);
    }

    pub(crate) fn chosen(&self, group: usize) -> Result<Subject, Option<Gap>> {
        self.chosen.borrow().get(group).copied().unwrap_or(Err(None))
    }

    pub(crate) fn room(&self, room: usize) -> &'a PlacedModule {
        &self.plan.modules()[room]
    }

    pub(crate) fn fixture(&self, fixture: usize) -> &'a PlacedFixture {
        &self.plan.fixtures()[fixture]
    }

    /// A room's type, unless its use is unknown.
    pub(crate) fn kind(&self, room: usize) -> Option<ModuleType> {
        Some(self.room(room)).filter(|room| !room.has_unknown_use()).map(PlacedModule::kind)
    }

    pub(super) fn is_hall(&self, room: usize) -> bool {
        matches!(self.kind(room), Some(ModuleType::Entry | ModuleType::Circulation))
    }

    /// Pays for a look at each fixture and opening of a room.
    pub(super) fn afford_contents(&self, room: usize) -> Result<(), Gap> {
        let room = self.room(room);
        self.effort.spend(Task::Floors, room.fixtures().len() + room.openings().len())
    }

    /// Pays for a look over the space that a room is part of.
    pub(super) fn afford_zone(&self, room: usize) -> Result<(), Gap> {
        self.afford_contents(room)?;
        self.effort.spend(Task::Floors, self.zone(room).size)
    }

    /// Pays for finding the best place for a shape on `floor`, or for cutting it.
    pub(super) fn afford_search(&self, floor: &Surface) -> Result<(), Gap> {
        self.effort.spend(Task::Floors, floor.size().saturating_mul(SEARCH_COST))
    }

    /// The room that a subject is, is in or leads into.
    pub(crate) fn room_of(&self, subject: Subject) -> Option<usize> {
        match subject {
            Subject::Dwelling => None,
            Subject::Room(room) => Some(room),
            Subject::Door(door) => Some(self.doorways()[door].inside.room),
            Subject::Fixture(fixture) => Some(self.fixture(fixture).module()),
        }
    }

    pub(super) fn fixtures_in(&self, room: usize) -> impl Iterator<Item = &'a PlacedFixture> {
        self.room(room).fixtures().iter().map(|&fixture| self.fixture(fixture))
    }

    pub(super) fn grounds(&self) -> &[Ground<'a>] {
        &self.grounds
    }

    pub(super) fn ground(&self, room: usize) -> &Ground<'a> {
        &self.grounds()[room]
    }

    pub(super) fn access(&self) -> &Access {
        self.access.get_or_init(|| Access::new(self.plan, self.grounds()))
    }

    /// Every door and passage that serves a room indoors.
    pub(crate) fn doorways(&self) -> &[Doorway] {
        &self.access().doorways
    }

    pub(super) fn doorways_of(&self, room: usize) -> impl Iterator<Item = &Doorway> {
        self.access().doorways_of[room].iter().map(|&at| &self.doorways()[at])
    }

    /// The doorways that rules about doors apply to.
    pub(crate) fn doors(&self) -> Vec<usize> {
        doorway::judged(self.plan, self.doorways())
    }

    pub(super) fn zones(&self) -> &Zones {
        self.zones.get_or_init(|| Zones::new(self.plan, self.doorways(), self.grounds()))
    }

    /// The open-plan space that a room is part of.
    pub(super) fn zone(&self, room: usize) -> &Zone {
        &self.zones().all[self.zones().of_room[room]]
    }

    /// The free floor of that space.
    pub(super) fn floor(&self, room: usize) -> &Rc<Surface> {
        self.zone(room).floor(self.grounds())
    }

    /// The part of it that is level.
    pub(super) fn level_floor(&self, room: usize) -> &Rc<Surface> {
        self.zone(room).level(self.grounds())
    }

    pub(super) fn obstacles(&self, room: usize) -> impl Iterator<Item = &Obstacle<'a>> {
        self.zone(room).obstacles(self.grounds())
    }

    /// The fixture that takes the floor at `point`, in the space that `room` is part of.
    pub(super) fn obstacle_at(&self, room: usize, point: Xy) -> Option<usize> {
        self.one_at(self.obstacles(room), point)
    }

    fn one_at<'s>(
        &self,
        among: impl Iterator<Item = &'s Obstacle<'s>>,
        point: Xy,
    ) -> Option<usize> {
        let is_there = |obstacle: &&Obstacle<'_>| {
            let is_by = || obstacle.region.edges().any(|edge| edge.distance(point) < TOUCHING);
            obstacle.bounds.grown(TOUCHING).contains(point)
                && (obstacle.region.contains(point) || is_by())
        };
        let found = among.filter(is_there).map(|obstacle| obstacle.fixture);
        found.min_by_key(|&fixture| self.fixture(fixture).name())
    }

    /// The reading for a clear space in `room`, with the fixture that cuts it short.
    pub(super) fn clearance(&self, room: usize, found: Space, question: Question<'_>) -> Reading {
        let depth = whole(found.depth);
        let is_short = question.enough.is_none_or(|enough| depth < enough);
        let all = self.obstacles(room).chain(self.zone(room).slopes(self.grounds()));
        let stop = is_short.then(|| self.one_at(all, found.stop)).flatten();
        let shape = Shape::space(found.base, depth, question.enough);
        let cause = stop.map(Cause::StoppedBy).or(self.low_ceiling(room));
        Reading { cause, ..Reading::of(depth).marked(self.room(room).level(), [shape]) }
    }

    /// Why a room has no floor at all, if that is its height.
    pub(super) fn low_ceiling(&self, room: usize) -> Option<Cause> {
        self.ground(room).is_low.then_some(Cause::LowCeiling(room))
    }
}

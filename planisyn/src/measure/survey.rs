//! A plan with what its measures share, each part worked out when it is first needed.

use std::cell::OnceCell;

use super::access::Access;
use super::doorway::{self, Doorway};
use super::effort::{Effort, Task, intricacy};
use super::reading::{Cause, Gap, Question, Reading};
use super::route::Routes;
use super::shape::clearance::Clearance;
use super::stance::Stance;
use super::zone::{Zone, Zones};
use crate::world::{CellSet, Rect};
use crate::{ModuleType, PlacedFixture, PlacedModule, Plan};

/// What looking for the best place on a floor spends on each rectangle of it.
const SEARCH_COST: usize = 200;

/// What a condition is about. A door is one of [`Survey::doorways`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Subject {
    Dwelling,
    Room(usize),
    Door(usize),
    Fixture(usize),
}

pub(crate) struct Survey<'a> {
    pub(crate) plan: &'a Plan,
    access: OnceCell<Access>,
    zones: OnceCell<Zones>,
    pub(super) effort: Effort,
    pub(super) routes: Routes,
    pub(super) stances: Vec<OnceCell<Vec<Stance>>>,
}

impl<'a> Survey<'a> {
    pub(crate) fn new(plan: &'a Plan) -> Self {
        Self {
            plan,
            access: OnceCell::new(),
            zones: OnceCell::new(),
            effort: Effort::new(plan),
            routes: Routes::default(),
            stances: plan.fixtures().iter().map(|_| OnceCell::new()).collect(),
        }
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
        self.effort.spend(Task::Floors, self.zone(room).size())
    }

    /// Pays for finding the best place for a shape on `floor`.
    pub(super) fn afford_search(&self, floor: &CellSet) -> Result<(), Gap> {
        // The first payment is for working out the second.
        self.effort.spend(Task::Floors, floor.rect_count() * SEARCH_COST)?;
        let more = intricacy(floor) - floor.rect_count();
        self.effort.spend(Task::Floors, more.saturating_mul(SEARCH_COST))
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

    pub(super) fn access(&self) -> &Access {
        self.access.get_or_init(|| Access::new(self.plan))
    }

    /// Every door and passage that serves a room indoors.
    pub(crate) fn doorways(&self) -> &[Doorway] {
        &self.access().doorways
    }

    /// The doorways that rules about doors apply to.
    pub(crate) fn doors(&self) -> Vec<usize> {
        doorway::judged(self.plan, self.doorways())
    }

    pub(super) fn zones(&self) -> &Zones {
        self.zones.get_or_init(|| Zones::new(self.plan, self.doorways()))
    }

    /// The open-plan space that a room is part of.
    pub(super) fn zone(&self, room: usize) -> &Zone {
        &self.zones().all[self.zones().of_room[room]]
    }

    /// The fixture that stands on `cells`, in the space that `room` is part of.
    pub(super) fn obstacle(&self, room: usize, cells: Rect) -> Option<usize> {
        let stands_there = |&fixture: &usize| {
            let footprint = self.fixture(fixture).cells();
            footprint.bounds().overlaps(cells) && footprint.overlaps(&cells.into())
        };
        let found = self.zone(room).obstacles.iter().copied().filter(stands_there);
        found.min_by_key(|&fixture| self.fixture(fixture).name())
    }

    /// The reading for a clear space in `room`, with the fixture that cuts it short.
    pub(super) fn clearance(
        &self,
        room: usize,
        found: Clearance,
        question: Question<'_>,
    ) -> Reading {
        let is_short = question.enough.is_none_or(|enough| found.depth() < enough);
        let stop = is_short.then(|| self.obstacle(room, found.beyond())).flatten();
        let reading = Reading::of_clearance(found, self.room(room).level(), question);
        Reading { cause: stop.map(Cause::StoppedBy), ..reading }
    }
}

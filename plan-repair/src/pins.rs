//! What a search must leave alone.

use planisyn::syntax::{Diagnostic, Diagnostics};
use planisyn::{PlacedFixture, Plan};

use crate::classes;
use crate::codes::EDIT;
use crate::costs::Trade;
use crate::edit::{Edit, Partition};
use crate::layout::{door_name, door_named, fixture_named, room_named};
use crate::options::Options;

/// No room is left with less than this share of its floor, since few rules guard an empty one.
const LEAST_SHARE: f64 = 0.75;

#[derive(Default)]
pub(crate) struct Pins {
    trades: Vec<Trade>,
    rooms: Vec<String>,
    fixtures: Vec<String>,
    doors: Vec<String>,
    walls: Vec<[String; 2]>,
}

/// Whether [`Options::keeping`] can keep something of this name in a plan.
pub fn can_keep(plan: &Plan, name: &str) -> bool {
    Pins::default().keep(plan, name).is_some()
}

impl Pins {
    pub(crate) fn new(plan: &Plan, options: &Options) -> Result<Self, Diagnostics> {
        let mut own = Self { trades: options.trades.clone(), ..Self::default() };
        let unknown =
            options.kept.iter().filter(|name| own.keep(plan, name).is_none()).map(|name| {
                let known = plan
                    .modules()
                    .iter()
                    .map(|it| it.name())
                    .chain(plan.fixtures().iter().map(|it| it.name()));
                Diagnostic::error(
                    EDIT,
                    format!("`{}` has no `{}` to keep", plan.name(), name.escape_debug()),
                )
                .with_hint(
                    "name a room, a fixture, a door as in `bath.D1`, or a wall as in `hall/bath`",
                )
                .with_suggestion(name, known)
            });
        let errors: Vec<_> = unknown.collect();
        if errors.is_empty() { Ok(own) } else { Err(errors.into()) }
    }

    fn keep(&mut self, plan: &Plan, name: &str) -> Option<()> {
        if let Some((a, b)) = name.split_once('/') {
            room_named(plan, a).zip(room_named(plan, b))?;
            self.walls.push([a.into(), b.into()]);
        } else if let Some((at, _)) = door_named(plan, name) {
            self.doors.push(door_name(plan, &plan.openings()[at]));
        } else if let Some(room) = plan.module(name) {
            self.rooms.push(name.into());
            self.fixtures
                .extend(room.fixtures().iter().map(|&at| plan.fixtures()[at].name().into()));
            self.doors
                .extend(room.openings().iter().map(|&at| door_name(plan, &plan.openings()[at])));
        } else {
            fixture_named(plan, name)?;
            self.fixtures.push(name.into());
        }
        Some(())
    }

    /// Whether anything is ruled out that a search could otherwise do.
    pub(crate) fn bind(&self) -> bool {
        Trade::ALL.iter().any(|it| !self.trades.contains(it))
            || !(self.rooms.is_empty()
                && self.fixtures.is_empty()
                && self.doors.is_empty()
                && self.walls.is_empty())
    }

    pub(crate) fn lets_move(&self, fixture: &PlacedFixture) -> bool {
        classes::moving(fixture).is_some_and(|job| self.trades.contains(&job.trade()))
            && !self.fixtures.iter().any(|name| name == fixture.name())
    }

    pub(crate) fn lets_shift(&self, partition: &Partition) -> bool {
        let parts = |[a, b]: [&String; 2]| a == partition.room() && partition.beyond().contains(b);
        self.trades.contains(&Trade::Walls)
            && !self
                .rooms
                .iter()
                .any(|room| room == partition.room() || partition.beyond().contains(room))
            && !self.walls.iter().any(|[a, b]| parts([a, b]) || parts([b, a]))
    }

    pub(crate) fn permit(&self, edit: &Edit, plan: &Plan) -> bool {
        let is_kept = |name: &str| {
            [&self.rooms, &self.fixtures, &self.doors]
                .iter()
                .any(|all| all.iter().any(|it| it == name))
        };
        let others = match edit {
            Edit::Move { room, .. } => [Some(room), None],
            Edit::Fit { room, replaces, .. } => [Some(room), replaces.as_ref()],
            _ => [None, None],
        };
        edit.job(plan).is_some_and(|job| self.trades.contains(&job.trade()))
            && !is_kept(edit.subject())
            && !others.into_iter().flatten().any(|name| is_kept(name))
    }

    /// Whether nothing that is to stay has been carried off by a wall or with another fixture.
    pub(crate) fn hold(&self, before: &Plan, after: &Plan) -> bool {
        let must_stay = |fixture: &&PlacedFixture| {
            let trade = classes::moving(fixture).map(|job| job.trade());
            self.fixtures.iter().any(|name| name == fixture.name())
                || trade == Some(Trade::Plumbing) && !self.trades.contains(&Trade::Plumbing)
        };
        let stays = |was: &PlacedFixture| {
            fixture_named(after, was.name())
                .is_some_and(|at| after.fixtures()[at].footprint() == was.footprint())
        };
        let is_in_place = |name: &String| {
            let middle = |plan| door_named(plan, name).map(|(_, face)| face.jambs().middle());
            middle(before).zip(middle(after)).is_some_and(|(was, now)| was.distance(now) < 3.0)
        };
        let mut rooms = before.modules().iter().zip(after.modules());
        before.fixtures().iter().filter(must_stay).all(stays)
            && self.doors.iter().all(is_in_place)
            && rooms.all(|(was, now)| {
                now.true_interior().area() >= LEAST_SHARE * was.true_interior().area()
            })
    }
}

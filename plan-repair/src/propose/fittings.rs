//! Rooms to lay out afresh, with any fixture that a rule asks for.

use planisyn::expr::Comparison;
use planisyn::geometry::Xy;
use planisyn::rules::{Bound, Rule};
use planisyn::{FixtureClass, Hinge, Plan, Swing};

use super::idea::{Idea, Proposer, Scheme};
use crate::arrange::Arrival;
use crate::classes::{self, STOCK};
use crate::concern::{Concern, words};
use crate::edit::{Edit, partitions_of};
use crate::layout::{door_name, fixture_named, leaves, room_named};
use crate::problem::{Problem, Site};

/// Only the longest walls of a room are moved in pairs.
const MOST_PAIRED: usize = 4;
/// To make do with a compact fixture is as much of an upset as a move of this length.
const MAKING_DO: f64 = 20_000.0;

/// The fixtures that could be put in to meet a problem's rule.
pub(crate) fn wanted_stock(problem: &Problem) -> impl Iterator<Item = (&'static str, [i64; 2])> {
    let is_of_contents = matches!(problem.concern, Concern::Count | Concern::Fixed);
    let requirement =
        problem.rule().filter(|_| is_of_contents).map_or("", |rule| rule.requirement());
    // A bath or a shower that is too small is replaced.
    let is_too_small = move |class: &str| {
        let applies =
            |rule: &Rule| rule.applies_to().iter().any(|it| it.rsplit('.').next() == Some(class));
        classes::replaces(class).is_some()
            && problem.rule().is_some_and(applies)
            && problem.bound.as_ref().is_some_and(|it| least_size(it).is_some())
    };
    STOCK
        .into_iter()
        .filter(move |it| words(requirement).any(|word| word == it.0) || is_too_small(it.0))
}

/// The least width and depth that a bound asks of a fixture, if it asks for either.
fn least_size(bound: &Bound) -> Option<[i64; 2]> {
    let figure = Some(bound.figure()).filter(|_| bound.comparison() == Comparison::AtLeast)?;
    match bound.measure() {
        "short_side" => Some([figure; 2]),
        "width" | "long_side" => Some([figure, 0]),
        "depth" => Some([0, figure]),
        _ => None,
    }
}

fn free_name(plan: &Plan, class: &str) -> String {
    let names = (1..).map(|at| if at == 1 { class.to_owned() } else { format!("{class}_{at}") });
    let mut free = names
        .filter(|name| fixture_named(plan, name).is_none() && room_named(plan, name).is_none());
    free.next().unwrap_or_default()
}

impl Proposer<'_> {
    pub(super) fn fittings(&mut self) {
        let (problem, plan) = (self.problem, self.plan);
        for (class, size) in wanted_stock(problem) {
            let is_open =
                problem.rule().is_some_and(|rule| rule.one_is_enough() || rule.group().is_some());
            let kind = match problem.site {
                Site::Room(room) => Some(plan.modules()[room].kind()),
                _ => FixtureClass::find(class).and_then(FixtureClass::home),
            };
            for (room, own) in plan.modules().iter().enumerate() {
                let may_serve =
                    problem.site == Site::Room(room) || is_open || problem.site == Site::Dwelling;
                let has_one = own.fixtures().iter().any(|&at| plan.fixtures()[at].class() == class);
                let is_too_small = problem.fixture.is_some()
                    && problem.site == Site::Room(room)
                    && problem.bound.is_some();
                if may_serve && Some(own.kind()) == kind && (!has_one || is_too_small) {
                    self.fit_either_size(Scheme::of(room), (class, size), !has_one);
                }
            }
        }
        // A level shower gives back the floor that a bath takes, unless a rule is for a bath alone.
        let names = |rule: &Rule, class: &str| words(rule.requirement()).any(|word| word == class);
        let mut rules = self.judged.outcomes().map(|it| it.rule());
        let may_swap = problem.concern.is_of_layout()
            && !rules.any(|it| it.one_is_enough() && names(it, "bath") && !names(it, "shower"));
        if let Some(&room) = problem.rooms.first().filter(|_| may_swap) {
            STOCK
                .into_iter()
                .filter(|it| it.0 == "shower")
                .for_each(|shower| self.fit(Scheme::of(room), shower, false));
        }
        self.elsewhere();
    }

    /// Where any one room of a kind may meet a group of rules, fits out another to do so.
    fn elsewhere(&mut self) {
        let (problem, plan) = (self.problem, self.plan);
        let is_of_a_group = problem.concern.is_of_layout()
            && problem.rule().is_some_and(|rule| rule.group().is_some());
        let (Site::Room(home), true) = (problem.site.clone(), is_of_a_group) else { return };
        let has = |room: usize, class: &str| {
            plan.modules()[room].fixtures().iter().any(|&at| plan.fixtures()[at].class() == class)
        };
        for stock in STOCK.into_iter().filter(|it| has(home, it.0)) {
            let mut rules = self.judged.outcomes().map(|it| it.rule());
            if !rules
                .any(|it| it.one_is_enough() && words(it.requirement()).any(|it| it == stock.0))
            {
                continue;
            }
            for (room, own) in plan.modules().iter().enumerate() {
                if own.kind() == plan.modules()[home].kind() && !has(room, stock.0) {
                    let scheme = Scheme { instead_of: Some(home), ..Scheme::of(room) };
                    self.fit_either_size(scheme, stock, true);
                }
            }
        }
    }

    fn fit_either_size(&mut self, plain: Scheme, (class, size): (&str, [i64; 2]), may_add: bool) {
        self.fit(plain.clone(), (class, size), may_add);
        if let Some(size) = classes::compact(class) {
            self.fit(Scheme { upset: MAKING_DO, ..plain }, (class, size), may_add);
        }
    }

    fn fit(&mut self, plain: Scheme, (class, size): (&str, [i64; 2]), may_add: bool) {
        let (plan, own) = (self.plan, &self.plan.modules()[plain.room]);
        let rules = self.judged.outcomes().map(|it| it.rule());
        let of_class = rules
            .filter(|rule| rule.applies_to().iter().any(|it| it.rsplit('.').next() == Some(class)));
        let asked = of_class.flat_map(Rule::bounds).filter_map(|bound| least_size(&bound));
        let size = asked
            .fold(size, |a, b| [a[0].max(b[0]), a[1].max(b[1])])
            .map(|it| self.grain.cells_up(it as f64));
        let new = |centre, facing| {
            Edit::fit(class, &free_name(plan, class), size, own.name(), centre, facing)
        };
        let gives_way = |&&at: &&usize| {
            let old = &plan.fixtures()[at];
            let is_too_small = self.problem.concern == Concern::Fixed
                && self.problem.fixture.as_deref() == Some(old.name());
            (Some(old.class()) == classes::replaces(class) || old.class() == class && is_too_small)
                && old.prerequisites().is_empty()
        };
        let swaps = own.fixtures().iter().filter(gives_way).map(|&at| {
            let hull = self.layout.hull(at);
            new(hull.centre, hull.facing).in_place_of(plan.fixtures()[at].name())
        });
        let outside = own.true_outline().bounds().min - Xy::X;
        for fit in swaps.chain(may_add.then(|| new(outside, Xy::Y))).collect::<Vec<_>>() {
            self.schemes(Scheme { arrival: Some(Arrival::New(fit)), ..plain.clone() });
        }
    }

    /// A scheme as it is, with its room's doors out of the way, and with its walls moved out.
    pub(super) fn schemes(&mut self, plain: Scheme) {
        let (plan, room) = (self.plan, plain.room);
        let (mut outwards, mut moves) = (Vec::new(), Vec::new());
        for door in self.doors_of(room).filter(|door| door.faces().len() == 2) {
            let name = door_name(plan, door);
            if door.face_in(room).is_some_and(|face| !leaves(door, face).is_empty()) {
                let swing = if door.module() == room { Swing::Out } else { Swing::In };
                outwards.push(Edit::rehang(&name, swing, door.hinge().unwrap_or(Hinge::Low)));
            }
            let [low, high] = self.room_beside(door, 50.0);
            let steps = [-low, high, self.grain.up((high - low) as f64 / 2.0)].into_iter();
            moves.extend(steps.filter(|by| by.abs() >= 100).map(|by| Edit::move_door(&name, by)));
        }
        outwards.retain(|edit| self.pins.permit(edit, plan));
        moves.truncate(6);
        let mut walls = partitions_of(plan, room);
        walls.retain(|wall| self.pins.lets_shift(wall));
        walls.sort_by(|a, b| b.line().length().total_cmp(&a.line().length()));

        let mut all = vec![plain.clone()];
        let opened = Scheme { prelude: outwards, ..plain };
        all.extend((!opened.prelude.is_empty()).then(|| opened.clone()));
        all.extend(moves.into_iter().map(|edit| Scheme {
            prelude: [&opened.prelude[..], &[edit]].concat(),
            ..opened.clone()
        }));
        for (at, wall) in walls.iter().enumerate() {
            all.push(Scheme { walls: vec![wall.clone()], ..opened.clone() });
            let pairs = walls[..at].iter().filter(|_| at < MOST_PAIRED);
            all.extend(pairs.map(|first| Scheme {
                walls: vec![first.clone(), wall.clone()],
                ..opened.clone()
            }));
        }
        self.ideas.extend(all.into_iter().map(Idea::Scheme));
    }
}

//! Fixtures to nudge, to move across their room, or to take out of it.

use planisyn::geometry::Xy;
use planisyn::{ModuleType, Mount};

use super::idea::{Idea, Proposer, Scheme};
use crate::arrange::Arrival;
use crate::classes;
use crate::concern::Concern;
use crate::costs::Job;
use crate::edit::Edit;
use crate::grain::WORTHWHILE;
use crate::layout::fixture_named;
use crate::shape::{Enclosure, Oblong};

/// A fixture is slid clear of a witness by steps of this length, and no more of them than this.
const SLIDE: (f64, u32) = (10.0, 200);
/// To go to another room is as much of an upset as a move of this length, and the way there.
const ELSEWHERE: f64 = 10_000.0;
const MOST_ROOMS: usize = 5;
const MOST_SUSPECTS: usize = 6;

impl Proposer<'_> {
    pub(super) fn fixtures(&mut self) {
        for at in self.suspects() {
            self.nudge(at);
            let (own, problem) = (&self.plan.fixtures()[at], self.problem);
            if !problem.concern.is_of_layout() || problem.fixture.as_deref() != Some(own.name()) {
                self.evict(at);
            }
        }
    }

    /// Those that the finding names, and any others on the floor that it lacks.
    fn suspects(&self) -> Vec<usize> {
        let (problem, plan) = (self.problem, self.plan);
        let mut all: Vec<usize> =
            problem.fixtures().filter_map(|name| fixture_named(plan, name)).collect();
        for (at, own) in plan.fixtures().iter().enumerate() {
            let is_there = plan.modules()[own.module()].level() == problem.level
                && problem.wanted.iter().any(|patch| patch.meets(&self.layout.hull(at)));
            let is_unexplained = problem.wanted.is_empty()
                && problem.rooms.first() == Some(&own.module())
                && matches!(problem.concern, Concern::Other | Concern::Route);
            if own.mount() == Mount::Floor
                && (is_there && problem.concern != Concern::Size || is_unexplained)
            {
                all.push(at);
            }
        }
        let mut suspects = Vec::new();
        for at in all {
            let host = self.layout.host(at);
            let is_set_in = host.is_some() && plan.fixtures()[at].mount() == Mount::Overhead;
            for at in Some(at).filter(|_| !is_set_in).into_iter().chain(host) {
                if !suspects.contains(&at) && self.pins.lets_move(&plan.fixtures()[at]) {
                    suspects.push(at);
                }
            }
        }
        suspects.truncate(MOST_SUSPECTS);
        suspects
    }

    /// Slides it by the shortfall, or just clear of the witness.
    fn nudge(&mut self, at: usize) {
        let (layout, own) = (self.layout, &self.plan.fixtures()[at]);
        let (hull, room) = (layout.hull(at), &self.plan.modules()[own.module()]);
        let party: Vec<usize> = layout.riders(at).chain([at]).collect();
        let body: Vec<Oblong> = party.iter().flat_map(|&it| layout.body(it)).collect();
        let others = room
            .fixtures()
            .iter()
            .filter(|it| !party.contains(it) && self.plan.fixtures()[**it].mount() == Mount::Floor);
        let others: Vec<Oblong> = others.flat_map(|&it| layout.body(it)).collect();
        let walls = Enclosure::new(room.true_interior().clone());
        let moved =
            |step: Xy| body.iter().map(move |part| Oblong { centre: part.centre + step, ..*part });
        let is_subject = self.problem.fixture.as_deref() == Some(own.name());
        let is_on_witness =
            |step: Xy| moved(step).any(|part| self.problem.wanted.iter().any(|it| it.meets(&part)));
        // What needs a wall may go back to one, but does not leave it.
        let is_backed = !walls.holds_oblong(Oblong {
            centre: hull.centre - hull.facing * 160.0,
            ..hull.grown(-20.0)
        });
        let may_advance = !(classes::needs_a_wall(own.class()) && is_backed);
        let ways = [hull.facing.right(), hull.facing.left(), -hull.facing]
            .into_iter()
            .chain(may_advance.then_some(hull.facing));
        for way in ways {
            let mut lengths = Vec::from_iter(self.short());
            if !is_subject && is_on_witness(Xy::ZERO) {
                lengths.extend(
                    (1..SLIDE.1)
                        .map(|it| f64::from(it) * SLIDE.0)
                        .find(|&it| !is_on_witness(way * it)),
                );
            }
            let play =
                if own.footprint().is_square() && walls.region().is_square() { 0.0 } else { 2.0 };
            for length in lengths {
                let fits = |by: &f64| {
                    let mut parts = moved(way * *by).map(|part| part.grown(-2.0 * play));
                    parts.all(|part| {
                        walls.holds_oblong(part) && !others.iter().any(|it| it.overlaps(&part))
                    })
                };
                let lengths =
                    [self.grain.up(length + play), self.grain.cells_up(length)].map(|it| it as f64);
                let least = lengths.into_iter().find(fits);
                let worthwhile = Some(self.grain.up(WORTHWHILE) as f64)
                    .filter(|by| least.is_some_and(|least| least < *by) && fits(by));
                for by in least.into_iter().chain(worthwhile) {
                    self.offer(
                        Edit::move_fixture(
                            own.name(),
                            room.name(),
                            hull.centre + way * by,
                            hull.facing,
                        ),
                        if by < WORTHWHILE { 2.0 * WORTHWHILE + by } else { by },
                    );
                }
            }
        }
    }

    /// Finds it a place off the witness: in its room, or for furniture in another.
    fn evict(&mut self, at: usize) {
        let (plan, problem) = (self.plan, self.problem);
        let (own, home) = (&plan.fixtures()[at], plan.fixtures()[at].module());
        let clear = |is_cautious: bool| {
            [&problem.wanted[..], if is_cautious { &problem.route } else { &[] }].concat()
        };
        for is_cautious in [false, true] {
            let evicted = vec![own.name().to_owned()];
            self.ideas.push(Idea::Scheme(Scheme {
                evicted,
                clear: clear(is_cautious),
                is_cautious,
                ..Scheme::of(home)
            }));
        }
        let belongs = planisyn::FixtureClass::find(own.class()).and_then(|it| it.home());
        if classes::moving(own) != Some(Job::MoveFurniture)
            || self.layout.host(at).is_some()
            || own.class() == "bed"
        {
            return;
        }
        let apart = |room: usize| {
            plan.modules()[room]
                .true_interior()
                .bounds()
                .middle()
                .distance(self.layout.hull(at).centre)
        };
        let mut rooms: Vec<usize> = (0..plan.modules().len()).collect();
        rooms.retain(|&room| {
            let other = &plan.modules()[room];
            let suits = belongs.map_or(
                !matches!(other.kind(), ModuleType::Sanitary | ModuleType::External),
                |it| it == other.kind(),
            );
            room != home && suits && other.level() == plan.modules()[home].level()
        });
        rooms.sort_by(|&a, &b| apart(a).total_cmp(&apart(b)));
        for room in rooms.into_iter().take(MOST_ROOMS) {
            let (arrival, upset) =
                (Some(Arrival::From(own.name().into())), ELSEWHERE + apart(room));
            self.ideas.push(Idea::Scheme(Scheme {
                arrival,
                upset,
                clear: clear(true),
                is_cautious: true,
                ..Scheme::of(room)
            }));
        }
    }
}

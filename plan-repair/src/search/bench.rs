//! Where edits are tried: the plan as it was, the limits on them, and the count of the work.

use std::rc::Rc;
use std::sync::atomic::Ordering;

use planisyn::syntax::Diagnostics;
use planisyn::{Dwelling, PlacedFixture, Plan};

use crate::classes;
use crate::costs::Job;
use crate::edit::{Draft, Edit};
use crate::grain::Grain;
use crate::judge::Judged;
use crate::layout::Layout;
use crate::options::{Options, Progress};
use crate::pins::Pins;
use crate::propose::FARTHEST_WALL;

/// How many ways of moving the walls are remembered.
const MOST_REMEMBERED: usize = 48;

/// A set of edits, and what the checker makes of it.
pub(crate) struct Node {
    pub(crate) edits: Vec<Edit>,
    pub(crate) cost: u64,
    pub(crate) judged: Judged,
}

pub(crate) struct Bench<'a> {
    pub(crate) options: &'a Options<'a>,
    pub(crate) pins: Pins,
    pub(crate) grain: Grain,
    pub(crate) root: Rc<Node>,
    /// Work that an alternative must do without.
    pub(super) bans: Vec<(Job, String)>,
    pub(super) steps: u64,
    pub(super) last_step: u64,
    pub(crate) progress: Progress,
    original: Rc<Draft>,
    walled: Vec<(Vec<Edit>, Option<Rc<Draft>>)>,
    watcher: &'a mut dyn FnMut(Progress),
}

impl<'a> Bench<'a> {
    pub(crate) fn new(
        plan: &Plan,
        options: &'a Options<'a>,
        watcher: &'a mut dyn FnMut(Progress),
    ) -> Result<Self, Diagnostics> {
        let (original, pins) = (Rc::new(Draft::new(plan)?), Pins::new(plan, options)?);
        let judged = Judged::first(&original.dwelling, &options.checking)?;
        let errors = judged.problems.len();
        Ok(Self {
            options,
            pins,
            grain: Grain { cell: plan.cell(), units: options.units() },
            root: Rc::new(Node { edits: Vec::new(), cost: 0, judged }),
            bans: Vec::new(),
            steps: 0,
            last_step: 0,
            progress: Progress { checks: 1, errors, left: errors },
            original,
            walled: Vec::new(),
            watcher,
        })
    }

    pub(crate) fn plan(&self) -> &Plan {
        &self.original.layout.plan
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        self.options.cancel.is_some_and(|flag| flag.load(Ordering::Relaxed))
    }

    pub(super) fn must_stop(&self) -> bool {
        self.steps >= self.last_step || self.is_cancelled()
    }

    pub(super) fn cost(&self, edits: &[Edit]) -> u64 {
        edits.iter().map(|edit| edit.cost(self.plan(), &self.options.costs)).sum()
    }

    pub(super) fn is_banned(&self, job: Job, subject: &str) -> bool {
        self.bans.iter().any(|ban| ban.0 == job && ban.1 == subject)
    }

    pub(super) fn permits(&self, edit: &Edit) -> bool {
        !matches!(edit, Edit::MoveWall { by, .. } if *by as f64 > FARTHEST_WALL + 15.0)
            && self.pins.permit(edit, self.plan())
            && edit.job(self.plan()).is_some_and(|job| !self.is_banned(job, edit.subject()))
    }

    /// What it would add to the cost of some edits to move a fixture, if it may be moved.
    pub(super) fn price(&self, fixture: &PlacedFixture, edits: &[Edit]) -> Option<u64> {
        let job = classes::moving(fixture)
            .filter(|&job| self.pins.lets_move(fixture) && !self.is_banned(job, fixture.name()))?;
        let is_paid = |edit: &Edit| {
            matches!(edit, Edit::Move { .. } | Edit::Fit { .. }) && edit.subject() == fixture.name()
        };
        Some(if edits.iter().any(is_paid) { 0 } else { self.options.costs.of(job) })
    }

    fn with_walls(&mut self, walls: &[Edit]) -> Option<Rc<Draft>> {
        let Some((last, rest)) = walls.split_last() else { return Some(self.original.clone()) };
        if let Some((_, known)) = self.walled.iter().find(|it| it.0 == walls) {
            return known.clone();
        }
        let draft = self.with_walls(rest).and_then(|draft| draft.rebuilt(last).ok()).map(Rc::new);
        if self.walled.len() == MOST_REMEMBERED {
            self.walled.remove(0);
        }
        self.walled.push((walls.to_vec(), draft.clone()));
        draft
    }

    pub(crate) fn declare(&mut self, edits: &[Edit]) -> Option<Dwelling> {
        let walls: Vec<Edit> = edits.iter().filter(|edit| edit.is_wall()).cloned().collect();
        self.with_walls(&walls)?.furnished(&self.original, edits).ok()
    }

    /// Where some edits leave everything, without a check.
    pub(crate) fn lay(&mut self, edits: &[Edit]) -> Option<Layout> {
        let plan = self.declare(edits)?.resolve().ok()?;
        self.pins.hold(self.plan(), &plan).then(|| Layout::new(plan))
    }

    /// Checks some edits. `None` if they break the plan or a limit, or hide anything from a rule.
    pub(crate) fn check(&mut self, edits: Vec<Edit>) -> Option<Node> {
        self.steps += 1;
        let dwelling = self.declare(&edits)?;
        self.progress.checks += 1;
        (self.watcher)(self.progress);
        let judged = self.root.judged.edited(&dwelling, &self.options.checking)?;
        self.pins.hold(self.plan(), &judged.layout.plan).then(|| Node {
            cost: self.cost(&edits),
            edits,
            judged,
        })
    }
}

//! One thing to try.

use planisyn::Plan;

use crate::arrange::Arrival;
use crate::edit::{Edit, Partition};
use crate::grain::Grain;
use crate::judge::Judged;
use crate::layout::Layout;
use crate::pins::Pins;
use crate::problem::Problem;
use crate::shape::{Oblong, Patch};

#[expect(clippy::large_enum_variant, reason = "ideas are few, and are taken apart at once")]
pub(crate) enum Idea {
    Try(Try),
    Scheme(Scheme),
}

/// Edits to check as they are.
pub(crate) struct Try {
    pub(crate) edits: Vec<Edit>,
    /// How much they disturb, as a length. It settles ties of cost.
    pub(crate) upset: f64,
    /// Whether they only clear the way for other edits.
    pub(crate) is_a_step: bool,
}

/// A room to lay out afresh, which takes some work before there is anything to check.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Scheme {
    pub(crate) room: usize,
    /// Edits of its doors to make first.
    pub(crate) prelude: Vec<Edit>,
    /// Walls to move out by as little as will do.
    pub(crate) walls: Vec<Partition>,
    pub(crate) arrival: Option<Arrival>,
    /// Another room, whose part in the rules this one is to take over.
    pub(crate) instead_of: Option<usize>,
    pub(crate) evicted: Vec<String>,
    pub(crate) clear: Vec<Patch>,
    pub(crate) barred: Vec<(String, Oblong)>,
    pub(crate) is_cautious: bool,
    /// How much it disturbs before anything is placed.
    pub(crate) upset: f64,
}

impl Scheme {
    pub(super) fn of(room: usize) -> Self {
        Self { room, ..Self::default() }
    }
}

pub(super) struct Proposer<'a> {
    pub(super) problem: &'a Problem,
    pub(super) judged: &'a Judged,
    pub(super) layout: &'a Layout,
    pub(super) plan: &'a Plan,
    pub(super) pins: &'a Pins,
    pub(super) grain: Grain,
    pub(super) ideas: Vec<Idea>,
}

impl Proposer<'_> {
    pub(super) fn offer(&mut self, edit: Edit, upset: f64) {
        self.ideas.push(Idea::Try(Try { edits: vec![edit], upset, is_a_step: false }));
    }

    /// The shortfall, if it is a length.
    pub(super) fn short(&self) -> Option<f64> {
        let is_a_length = self.problem.diagnostic.measurement().is_some_and(|it| it.unit() == "mm");
        self.problem.shortfall().filter(|&short| is_a_length && short > 0.0)
    }
}

//! A bound on the work of measuring one plan.
//!
//! Some measures read a whole floor for each door or fixture on it, and each width of route takes
//! a search of its own. On a hall with thousands of rooms that is quadratic, so costly work is paid
//! for in advance, and what cannot be paid for is reported as not checked.

use std::cell::Cell;

use super::reading::Gap;
use crate::Plan;

// Costs are in units of one corner passed over, which is a few nanoseconds.

/// Work that costs no more than this is always done, so an ordinary room is always measured.
const TRIFLE: usize = 10_000;
/// Each task may spend this many times the limit on rectangles,
const ALLOWANCE: usize = 20;
/// and as much again as that limit for each so many rooms, openings and fixtures.
const ITEMS_PER_EXTRA: usize = 2_000;

const TOO_INTRICATE: Gap =
    Gap::Other("the plan is too intricate to measure within the limit on work");

/// Each has an allowance of its own, so that detail is never bought at the price of a verdict.
#[derive(Clone, Copy)]
pub(super) enum Task {
    /// Measuring what is on a floor.
    Floors,
    /// Whether a route is wide enough.
    Routes,
    /// How narrow it is, if it is not.
    Widths,
    /// Where it narrows.
    Pinches,
    /// The line of a route.
    Lines,
}

pub(super) struct Effort {
    left: [Cell<usize>; Task::Lines as usize + 1],
}

impl Effort {
    pub(super) fn new(plan: &Plan) -> Self {
        let items = plan.modules().len() + plan.openings().len() + plan.fixtures().len();
        let allowance = plan.most_rectangles.saturating_mul(ALLOWANCE + items / ITEMS_PER_EXTRA);
        Self { left: std::array::from_fn(|_| Cell::new(allowance)) }
    }

    /// Takes `cost` from a task's allowance, or says why the work is not to be done.
    pub(super) fn spend(&self, task: Task, cost: usize) -> Result<(), Gap> {
        if cost > TRIFLE {
            let left = &self.left[task as usize];
            left.set(left.get().checked_sub(cost).ok_or(TOO_INTRICATE)?);
        }
        Ok(())
    }
}

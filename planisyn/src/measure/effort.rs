//! A bound on the work of measuring one plan.
//!
//! Some measures read a whole floor for each door or fixture on it, and each width of route takes
//! a search of its own. On a hall with thousands of rooms that is quadratic, so costly work is paid
//! for in advance, and what cannot be paid for is reported as not checked.

use std::cell::Cell;

use super::reading::Gap;
use crate::Plan;
use crate::world::{CellSet, Side};

// Costs are in units of one rectangle passed over, which is a few nanoseconds.

/// Work that costs no more than this is always done, so an ordinary room is always measured.
const TRIFLE: usize = 10_000;
/// Each task may spend this many times the limit on rectangles,
const ALLOWANCE: usize = 20;
/// and as much again as that limit for each so many rooms, openings and fixtures.
const ITEMS_PER_EXTRA: usize = 2_000;
/// A set with up to this many rectangles is simple whichever way it is cut.
const FEW_RECTS: usize = 16;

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
    /// The line of a route that is wide enough.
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

/// How many rectangles a set has when it is cut into rows or into columns, whichever gives more.
/// Fitting a shape on it takes both, and one can be the square of the other.
pub(super) fn intricacy(cells: &CellSet) -> usize {
    if cells.rect_count() <= FEW_RECTS {
        return cells.rect_count();
    }
    let edges = cells.edges();
    let mut cuts: Vec<i64> = (edges.iter())
        .filter(|edge| matches!(edge.side(), Side::West | Side::East))
        .map(|edge| edge.line())
        .collect();
    cuts.sort_unstable();
    cuts.dedup();
    let before = |x: i64| cuts.partition_point(|&cut| cut < x);
    let bottoms = edges.iter().filter(|edge| edge.side() == Side::South);
    let columns = bottoms.map(|edge| before(edge.high()) - before(edge.low()));
    columns.fold(0, usize::saturating_add).max(cells.rect_count())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::world::{Rect, Symmetry};

    #[test]
    fn intricacy_counts_the_columns_without_cutting_them() {
        let teeth = (1..=40).map(|at| Rect::new(0, 2 * at, at, 2 * at + 1));
        let comb: CellSet = teeth.chain([Rect::new(-1, 0, 0, 100)]).collect();
        let turned = comb.transformed(Symmetry::rotation(1));
        assert!(turned.rect_count() > 10 * comb.rect_count());
        assert_eq!([intricacy(&comb), intricacy(&turned)], [turned.rect_count(); 2]);
    }
}

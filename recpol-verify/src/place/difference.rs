//! Difference constraints over positions, with their least solution kept up to date.

use std::collections::VecDeque;

use recpol_world::{Axis, GRID_END, Point, Rect};

/// A position to be found, or [`WORLD`].
pub(super) type Variable = usize;

/// The variable that is always at the origin. What is placed hangs from it.
pub(super) const WORLD: Variable = 0;

/// `high - low >= gap`, along an axis.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bound {
    axis: Axis,
    low: Variable,
    high: Variable,
    gap: i64,
}

/// Two variables, for stating bounds on the first less the second.
#[derive(Clone, Copy, Debug)]
pub(super) struct Offset(pub(super) Variable, pub(super) Variable);

impl Offset {
    pub(super) fn at_least(self, axis: Axis, gap: i64) -> Bound {
        Bound { axis, high: self.0, low: self.1, gap }
    }

    pub(super) fn below(self, axis: Axis, limit: i64) -> Bound {
        Bound { axis, high: self.1, low: self.0, gap: 1 - limit }
    }

    pub(super) fn within_along(self, axis: Axis, rect: Rect) -> [Bound; 2] {
        [self.at_least(axis, rect.min().along(axis)), self.below(axis, rect.max().along(axis))]
    }

    pub(super) fn within(self, rect: Rect) -> Vec<Bound> {
        Axis::ALL.into_iter().flat_map(|axis| self.within_along(axis, rect)).collect()
    }

    /// The four ways to be outside a rectangle. No offset is in two of them.
    pub(super) fn outside(self, rect: Rect) -> [Vec<Bound>; 4] {
        let [left, right] = self.within_along(Axis::X, rect);
        [
            vec![self.at_least(Axis::X, rect.max().x)],
            vec![left, right, self.at_least(Axis::Y, rect.max().y)],
            vec![self.below(Axis::X, rect.min().x)],
            vec![left, right, self.below(Axis::Y, rect.min().y)],
        ]
    }
}

enum Undo {
    Added(usize),
    Raised(usize, i64),
}

/// A node is one variable along one axis.
pub(super) struct System {
    values: Vec<i64>,
    /// For each node, the nodes that must stay some gap above it.
    above: Vec<Vec<(usize, i64)>>,
    trail: Vec<Undo>,
    raised: VecDeque<(usize, i64)>,
}

fn node(variable: Variable, axis: Axis) -> usize {
    2 * variable + axis as usize
}

impl System {
    pub(super) fn new(variables: usize) -> Self {
        let mut values = vec![-4 * GRID_END; 2 * variables];
        values[..2].fill(0);
        let above = vec![Vec::new(); 2 * variables];
        Self { values, above, trail: Vec::new(), raised: VecDeque::new() }
    }

    pub(super) fn position(&self, variable: Variable) -> Point {
        Point::new(self.values[node(variable, Axis::X)], self.values[node(variable, Axis::Y)])
    }

    /// Adds a bound, and says whether there is still a solution. If not, rewind before going on.
    pub(super) fn add(&mut self, bound: Bound, work: &mut u64) -> bool {
        let (low, high) = (node(bound.low, bound.axis), node(bound.high, bound.axis));
        self.above[low].push((high, bound.gap));
        self.trail.push(Undo::Added(low));
        self.raised.clear();
        self.raised.push_back((high, self.values[low] + bound.gap));
        while let Some((at, least)) = self.raised.pop_front() {
            *work += 1;
            if least <= self.values[at] {
                continue;
            }
            // Coming back round to the new bound means a loop that would climb for ever.
            if at == low || at == node(WORLD, bound.axis) {
                return false;
            }
            self.trail.push(Undo::Raised(at, std::mem::replace(&mut self.values[at], least)));
            self.raised.extend(self.above[at].iter().map(|&(next, gap)| (next, least + gap)));
        }
        true
    }

    pub(super) fn mark(&self) -> usize {
        self.trail.len()
    }

    pub(super) fn rewind(&mut self, mark: usize) {
        for undo in self.trail.drain(mark..).rev() {
            match undo {
                Undo::Added(at) => drop(self.above[at].pop()),
                Undo::Raised(at, value) => self.values[at] = value,
            }
        }
    }
}

//! Disjoint sets of small numbers.

use std::collections::BTreeMap;

/// Each set is known by its least member.
#[derive(Clone)]
pub struct Sets(Vec<usize>);

impl Sets {
    /// Each of this many on its own.
    pub fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    pub(crate) fn root(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    /// Makes one set of those that two members are in.
    pub fn join(&mut self, [a, b]: [usize; 2]) {
        let (a, b) = (self.root(a), self.root(b));
        self.0[a.max(b)] = a.min(b);
    }

    /// Each set, in order.
    pub fn members(&mut self) -> BTreeMap<usize, Vec<usize>> {
        let mut members: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        (0..self.0.len()).for_each(|it| members.entry(self.root(it)).or_default().push(it));
        members
    }

    /// For each member, whether its set passes a test.
    pub(crate) fn each(&mut self, test: impl Fn(&[usize]) -> bool) -> Vec<bool> {
        let mut passes = vec![false; self.0.len()];
        for set in self.members().values().filter(|set| test(set)) {
            set.iter().for_each(|&member| passes[member] = true);
        }
        passes
    }
}

//! Finds which old element became which new one.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// A one-to-one match between two lists, built up in passes.
pub(super) struct Pairing<'a, T> {
    old: &'a [T],
    new: &'a [T],
    /// For each old element, the index of the new one.
    successors: Vec<Option<usize>>,
    predecessors: Vec<Option<usize>>,
}

impl<'a, T> Pairing<'a, T> {
    pub(super) fn new(old: &'a [T], new: &'a [T]) -> Self {
        Self { old, new, successors: vec![None; old.len()], predecessors: vec![None; new.len()] }
    }

    /// Pairs, in order, the elements still single that have equal keys.
    pub(super) fn by<K: Hash + Eq>(mut self, key: impl Fn(&'a T) -> Option<K>) -> Self {
        let mut waiting: FxHashMap<K, Vec<usize>> = FxHashMap::default();
        for (at, element) in self.old.iter().enumerate().rev() {
            if let Some(key) = key(element).filter(|_| self.successors[at].is_none()) {
                waiting.entry(key).or_default().push(at);
            }
        }
        for (at, element) in self.new.iter().enumerate() {
            let key = key(element).filter(|_| self.predecessors[at].is_none());
            if let Some(old) = key.and_then(|key| waiting.get_mut(&key)?.pop()) {
                (self.successors[old], self.predecessors[at]) = (Some(at), Some(old));
            }
        }
        self
    }

    pub(super) fn successor(&self, old: usize) -> Option<&'a T> {
        self.successors[old].map(|at| &self.new[at])
    }

    /// The removed elements, and then every new one with what it was.
    pub(super) fn pairs(&self) -> impl Iterator<Item = (Option<&'a T>, Option<&'a T>)> {
        let old = self.old.iter().zip(&self.successors);
        let removed = old.filter(|(_, next)| next.is_none()).map(|(old, _)| (Some(old), None));
        let new = self.new.iter().zip(&self.predecessors);
        removed.chain(new.map(|(new, was)| (was.map(|at| &self.old[at]), Some(new))))
    }
}

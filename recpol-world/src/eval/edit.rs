//! What only an edit needs: removing entities, and finding all that a change reaches.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::{Evaluator, references};
use crate::{Definition, Id, Slot};

impl Evaluator {
    pub(crate) fn remove(&mut self, id: &Id) {
        match self.world.slot(id).filter(|&slot| self.world.definition_at(slot).is_some()) {
            Some(slot) => {
                self.replace(slot, None);
                self.dirty.extend_from_slice(self.world.mentions(slot));
            }
            None => self.report(references::undefined(id), id),
        }
    }

    /// Moves each replaced slot from the mention lists of its old definition to those of its new.
    pub(super) fn relink(&mut self) {
        let mut replaced = std::mem::take(&mut self.replaced);
        // A slot that was removed and then defined is listed twice, with its old definition first.
        replaced.sort_by_key(|&(slot, _)| slot);
        replaced.dedup_by_key(|&mut (slot, _)| slot);
        let mut changes = Vec::new();
        for (user, old) in replaced {
            let new = self.world.records.entry(user).definition.clone();
            let (before, after) = (self.named_by(old.as_deref()), self.named_by(new.as_deref()));
            changes.extend(before.symmetric_difference(&after).map(|&target| (target, user)));
        }
        self.world.mentions.toggle(changes);
    }

    fn named_by(&mut self, definition: Option<&Definition>) -> BTreeSet<Slot> {
        let mut named = BTreeSet::new();
        if let Some(definition) = definition {
            definition.for_each_reference(|it| _ = named.insert(self.world.names.intern(it.id)));
        }
        named
    }

    /// Marks everything that is made from something dirty, and clears what it had resolved to.
    pub(super) fn spread_dirt(&mut self) {
        let mut seen = HashSet::new();
        // Kept, since one definition may name thousands of dirty slots.
        let mut needs: HashMap<Slot, Vec<Slot>> = HashMap::new();
        let mut pending = std::mem::take(&mut self.dirty);
        while let Some(slot) = pending.pop() {
            if self.world.definition_at(slot).is_none() || !seen.insert(slot) {
                continue;
            }
            for &user in self.world.mentions(slot).iter().filter(|user| !seen.contains(user)) {
                let needs = needs.entry(user).or_insert_with(|| self.needs_of(user));
                pending.extend(needs.binary_search(&slot).is_ok().then_some(user));
            }
            self.set_entity(slot, None);
            self.dirty.push(slot);
        }
        self.dirty.sort_unstable();
    }

    /// The slots that `user` is made from, sorted.
    fn needs_of(&self, user: Slot) -> Vec<Slot> {
        let mut needs = Vec::new();
        if let Some(definition) = self.world.definition_at(user) {
            definition.for_each_reference(|it| {
                needs.extend(self.world.slot(it.id).filter(|_| it.needed))
            });
        }
        needs.sort_unstable();
        needs
    }
}

use std::sync::Arc;

use smallvec::SmallVec;

use super::{SharedVec, Slot};

/// Most entities are named by one or two others.
type Users = SmallVec<[Slot; 4]>;

/// For each slot, the slots whose definitions name it, sorted.
#[derive(Clone, Debug, Default)]
pub(crate) struct Mentions {
    users: SharedVec<Option<Arc<Users>>>,
}

impl Mentions {
    pub(crate) fn of(&self, target: Slot) -> &[Slot] {
        self.users.get(target).and_then(Option::as_deref).map_or(&[], Users::as_slice)
    }

    /// Takes out each `(target, user)` that is listed, and puts in each that is not. A repeat counts
    /// once. Each list is copied once, however many join or leave it.
    pub(crate) fn toggle(&mut self, mut pairs: Vec<(Slot, Slot)>) {
        // Users come in order, and many share a target, which a stable sort makes short work of.
        pairs.sort_by_key(|&(target, _)| target);
        for changes in pairs.chunk_by_mut(|a, b| a.0 == b.0) {
            changes.sort_unstable();
            let target = changes[0].0;
            let mut rest = self.of(target);
            let mut users = Users::with_capacity(rest.len() + changes.len());
            for user in changes.chunk_by(|a, b| a == b).map(|same| same[0].1) {
                let found = rest.binary_search(&user);
                let (Ok(at) | Err(at)) = found;
                if at > 0 {
                    users.extend_from_slice(&rest[..at]);
                }
                if found.is_err() {
                    users.push(user);
                }
                rest = &rest[at + usize::from(found.is_ok())..];
            }
            users.extend_from_slice(rest);
            *self.users.entry(target) = Some(Arc::new(users));
        }
        self.users.seal();
    }
}

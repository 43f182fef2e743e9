use std::sync::Arc;

use indexmap::{Equivalent, IndexSet};
use recpol_syntax::Plane;

use super::Slot;
use crate::Id;

/// How many ids an edit may have to copy before they are folded into the shared set.
const MOST_RECENT: usize = 512;

type Ids = IndexSet<Id, foldhash::fast::RandomState>;

/// Gives ids their slots, in the order first seen. A slot is never given out again.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    settled: Arc<Ids>,
    recent: Ids,
}

/// Hashes as an [`Id`] does, so that looking one up allocates nothing.
#[derive(Hash)]
struct Borrowed<'a>(Plane, &'a str);

impl Equivalent<Id> for Borrowed<'_> {
    fn equivalent(&self, id: &Id) -> bool {
        (self.0, self.1) == (id.plane(), id.name())
    }
}

impl Names {
    pub(crate) fn with_capacity(ids: usize) -> Self {
        Self { recent: Ids::with_capacity_and_hasher(ids, Default::default()), ..Self::default() }
    }

    pub(crate) fn slot(&self, plane: Plane, name: &str) -> Option<Slot> {
        let key = Borrowed(plane, name);
        let recent = || Some(self.settled.len() + self.recent.get_index_of(&key)?);
        self.settled.get_index_of(&key).or_else(recent).map(Slot::new)
    }

    pub(crate) fn intern(&mut self, id: &Id) -> Slot {
        let recent = || self.settled.len() + self.recent.insert_full(id.clone()).0;
        Slot::new(self.settled.get_index_of(id).unwrap_or_else(recent))
    }

    pub(crate) fn seal(&mut self) {
        if self.settled.is_empty() {
            self.settled = Arc::new(std::mem::take(&mut self.recent));
        } else if self.recent.len() > MOST_RECENT {
            Arc::make_mut(&mut self.settled).extend(std::mem::take(&mut self.recent));
        }
    }
}

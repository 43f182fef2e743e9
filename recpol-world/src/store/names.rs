use std::sync::Arc;

use indexmap::{Equivalent, IndexSet};
use recpol_syntax::Plane;

use crate::Id;

/// How many ids an edit may have to copy before they are folded into the shared set.
const MOST_RECENT: usize = 512;

/// Numbers ids in the order first seen. A number is never given out again.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    settled: Arc<IndexSet<Id>>,
    /// Added while `settled` was shared with another world.
    recent: Arc<IndexSet<Id>>,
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
    pub(crate) fn number(&self, plane: Plane, name: &str) -> Option<usize> {
        let key = Borrowed(plane, name);
        let recent = || Some(self.settled.len() + self.recent.get_index_of(&key)?);
        self.settled.get_index_of(&key).or_else(recent)
    }

    pub(crate) fn intern(&mut self, id: &Id) -> usize {
        if self.recent.len() >= MOST_RECENT {
            let recent = std::mem::take(&mut self.recent);
            Arc::make_mut(&mut self.settled).extend(recent.iter().cloned());
        }
        if let Some(settled) = Arc::get_mut(&mut self.settled).filter(|_| self.recent.is_empty()) {
            return settled.insert_full(id.clone()).0;
        }
        self.number(id.plane(), id.name()).unwrap_or_else(|| {
            self.settled.len() + Arc::make_mut(&mut self.recent).insert_full(id.clone()).0
        })
    }
}

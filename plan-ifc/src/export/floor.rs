//! What all that is written on one storey has in common.

use super::Options;
use super::fabric::Fabric;
use super::step::Ref;
use super::storeys::{Room, Storey};

/// One storey while it is being written.
pub(super) struct Floor<'a> {
    pub(super) storey: &'a Storey<'a>,
    pub(super) storeys: &'a [Storey<'a>],
    pub(super) fabric: &'a Fabric,
    pub(super) placement: Ref,
    pub(super) options: &'a Options,
}

impl Floor<'_> {
    /// Above the room's own floor.
    pub(super) fn ceiling(&self, room: &Room) -> i64 {
        let most = (self.storey.height - room.floor()).max(1);
        room.module.height().unwrap_or(most).min(most)
    }
}

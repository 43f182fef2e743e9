//! A door or passage that is declared once for both its rooms.

use super::{Distance, Opening, OpeningKind};
use crate::world::Side;

/// `{ DOOR hall main width=900 }`, which stands for an opening and a coupling in each room.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Joint {
    pub(crate) rooms: [String; 2],
    /// The side of the first room that it is in, if they share several walls.
    pub(crate) wall: Option<Side>,
    /// Without one, it is in the middle.
    pub(crate) distance: Option<Distance>,
    /// The end that it hangs at, if its hinge is given by the compass.
    pub(crate) hinge: Option<Side>,
    /// Its kind and attributes, as the first room sees them. It has no name or place yet.
    pub(crate) opening: Opening,
}

impl Joint {
    /// The words that declare one, and what each declares.
    pub(crate) const VERBS: [(&str, OpeningKind); 2] =
        [("DOOR", OpeningKind::Door), ("PASSAGE", OpeningKind::Passage)];

    pub(crate) fn new(kind: OpeningKind, rooms: [String; 2]) -> Self {
        let opening = Opening::new(kind, "", Side::North, 0);
        Self { rooms, wall: None, distance: None, hinge: None, opening }
    }

    pub(crate) fn verb(&self) -> &'static str {
        Self::VERBS.iter().find(|it| it.1 == self.opening.kind).map_or("", |it| it.0)
    }

    /// Its rooms' names without their types.
    pub(crate) fn room_names(&self) -> [&str; 2] {
        self.rooms.each_ref().map(|room| room.rsplit('.').next().unwrap_or(room))
    }
}

//! A fixture that is to be given a place, and one place for it.

use super::needs::Need;
use super::wants::{Around, Want, Zone};
use crate::classes;
use crate::shape::{Enclosure, Oblong};

/// The floor that anything needs before it, or a bed beside it, whatever the rules say.
const ELBOW_ROOM: f64 = 550.0;

/// A fixture, with all that goes with it.
pub(super) struct Piece {
    pub(super) name: String,
    pub(super) class: String,
    pub(super) hull: Oblong,
    pub(super) body: Vec<Oblong>,
    /// Whether it takes floor. If not, it still shares its place with no other piece.
    pub(super) is_solid: bool,
    /// What it costs to move, if it may be moved.
    pub(super) price: Option<u64>,
    /// Whether its hull is where it stands in this room now.
    pub(super) is_here: bool,
    pub(super) must_move: bool,
    /// Its own, and those of anything set into it.
    pub(super) needs: Vec<Need>,
}

/// A piece in one place.
#[derive(Clone)]
pub(super) struct Placement {
    pub(super) hull: Oblong,
    pub(super) body: Vec<Oblong>,
    pub(super) is_solid: bool,
    pub(super) is_basin: bool,
    pub(super) wants: Vec<Want>,
    /// How far it has come.
    pub(super) upset: f64,
}

impl Piece {
    /// Each space that it wants at `hull`, with whether it could be done without where it stands.
    pub(super) fn wants(
        &self,
        hull: Oblong,
        floor: &Enclosure,
        play: f64,
    ) -> impl Iterator<Item = (Want, bool)> {
        let around = Around { hull, floor, play };
        let usual = match self.class.as_str() {
            "bed" => Some(around.sides(Some(hull.half.y), ELBOW_ROOM).concat()),
            class if classes::is_used_from_the_front(class) || !self.is_here => Some(around.ahead(
                hull.half.y,
                Some((2.0 * hull.half.x - 8.0 * play).min(ELBOW_ROOM)),
                ELBOW_ROOM,
            )),
            _ => None,
        };
        let of_rules = self.needs.iter().flat_map(move |need| {
            around.wants(&need.bound).into_iter().map(|want| (want, need.is_met))
        });
        of_rules.chain(usual.map(|want| (want, true)))
    }

    pub(super) fn at(&self, hull: Oblong, upset: f64) -> Placement {
        let body = self.body.iter().map(|part| part.carried(&self.hull, &hull)).collect();
        Placement {
            hull,
            body,
            is_solid: self.is_solid,
            is_basin: self.class == "basin",
            wants: Vec::new(),
            upset,
        }
    }
}

impl Placement {
    pub(super) fn blocks(&self, zone: &Zone) -> bool {
        let patch = if self.is_basin { zone.core.as_ref() } else { Some(&zone.patch) };
        self.is_solid && patch.is_some_and(|patch| patch.meets_any(&self.body))
    }

    pub(super) fn overlaps(&self, other: &Self) -> bool {
        self.body.iter().any(|own| other.body.iter().any(|it| own.overlaps(it)))
    }

    /// Whether it leaves some place for each of these spaces.
    pub(super) fn spares(&self, wants: &[Want]) -> bool {
        wants.iter().all(|want| want.iter().any(|zone| !self.blocks(zone)))
    }

    pub(super) fn suits(&self, other: &Self) -> bool {
        !self.overlaps(other) && self.spares(&other.wants) && other.spares(&self.wants)
    }
}

/// The places of a space that none of `others` blocks, if any is left.
pub(super) fn left_by<'a>(
    want: &Want,
    others: impl Iterator<Item = &'a Placement> + Clone,
) -> Option<Want> {
    let left: Want =
        want.iter().filter(|zone| !others.clone().any(|it| it.blocks(zone))).copied().collect();
    (!left.is_empty()).then_some(left)
}

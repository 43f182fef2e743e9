//! The leaves of doors: which way they may hang, what they sweep and how far they open.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::approach::Approach;
use super::doorway::Doorway;
use super::reading::Gap;
use super::surface::{Surface, trimmed};
use super::survey::Survey;
use crate::geometry::{Edge, Region, Xy};
use crate::{Hinge, Leaf, OpeningKind, PlacedOpening, Swing};

/// How far the outline of a sweep may stand outside its arc.
const SWEEP_ERROR: f64 = 0.1;

/// The ways that a leaf can be opened.
pub(super) const WAYS: &[Swing] = &[Swing::In, Swing::Out];

/// One leaf, as it opens into one room.
#[derive(Clone, Copy)]
pub(super) struct Hung {
    /// From its hinge to its tip, when it is shut.
    shut: Edge,
    is_anticlockwise: bool,
}

impl Hung {
    /// What it sweeps, less a band `spared` wide along the arc.
    fn sweep(self, spared: f64) -> Region {
        let arm = trimmed(self.shut, [0.0, spared.min(self.shut.length())]);
        Region::sector(arm, if self.is_anticlockwise { 90.0 } else { -90.0 }, SWEEP_ERROR)
    }
}

pub(super) fn is_hinged(opening: &PlacedOpening) -> bool {
    opening.kind() == OpeningKind::Door && matches!(opening.leaf(), Leaf::Single | Leaf::Double)
}

pub(super) fn is_pair(opening: &PlacedOpening) -> bool {
    is_hinged(opening) && opening.leaf() == Leaf::Double
}

/// The jambs that a door may hang on. A pair hangs on both.
pub(super) fn hinges(opening: &PlacedOpening) -> impl Iterator<Item = Hinge> + use<> {
    let given = opening.hinge().filter(|_| !is_pair(opening));
    Hinge::ALL.iter().copied().filter(move |&hinge| given.is_none_or(|given| given == hinge))
}

/// The leaf on each jamb that a door may hang on, across a `face` that starts at the jamb `start`.
fn leaves(opening: &PlacedOpening, face: Edge, start: Hinge) -> impl Iterator<Item = Hung> {
    let spare = if is_pair(opening) { face.length() / 2.0 } else { 0.0 };
    hinges(opening).map(move |hinge| {
        let whole = if hinge == start { face } else { face.reversed() };
        Hung { shut: trimmed(whole, [0.0, spare]), is_anticlockwise: hinge == start }
    })
}

/// The floor of a room that doors sweep: as one list if the plan says, or else as the least and
/// the most that it could be.
pub(super) fn sweeps_in(survey: &Survey<'_>, room: usize) -> Vec<Vec<Region>> {
    sweeps_sparing(survey, room, 0.0)
}

/// The same, less a band along each arc.
fn sweeps_sparing(survey: &Survey<'_>, room: usize, spared: f64) -> Vec<Vec<Region>> {
    let (mut certain, mut possible) = (Vec::new(), Vec::new());
    let openings = survey.room(room).openings().iter().map(|&at| &survey.plan.openings()[at]);
    for opening in openings.filter(|opening| is_hinged(opening)) {
        let Some(face) = opening.face_in(room).filter(|face| face.swing() != Some(Swing::Out))
        else {
            continue;
        };
        let is_certain = face.swing().is_some() && (is_pair(opening) || opening.hinge().is_some());
        let jambs = face.inner_jambs();
        let (shut, start) = match jambs.direction().cross(face.outward()) < 0.0 {
            true => (jambs, Hinge::Low),
            false => (jambs.reversed(), Hinge::High),
        };
        let sweeps = if is_certain { &mut certain } else { &mut possible };
        sweeps.extend(leaves(opening, shut, start).map(|leaf| leaf.sweep(spared)));
    }
    if possible.is_empty() {
        return vec![certain];
    }
    possible.extend(certain.iter().cloned());
    vec![certain, possible]
}

/// A room, which of the survey's floors, and the band that is spared.
type Cut = (usize, *const Surface, i64);

/// The floors that doors' sweeps have been cut from so far.
#[derive(Default)]
pub(super) struct Unswept(RefCell<FxHashMap<Cut, Rc<[Surface]>>>);

/// One of the survey's own floors less each case of a room's [sweeps](sweeps_sparing).
pub(super) fn unswept(
    survey: &Survey<'_>,
    room: usize,
    floor: &Rc<Surface>,
    spared: i64,
) -> Result<Rc<[Surface]>, Gap> {
    survey.afford_search(floor)?;
    let mut known = survey.unswept.0.borrow_mut();
    let cases = known.entry((room, Rc::as_ptr(floor), spared)).or_insert_with(|| {
        let less = |sweeps| floor.with_region(Region::combine([floor.region()], sweeps));
        sweeps_sparing(survey, room, spared as f64).iter().map(less).collect()
    });
    Ok(Rc::clone(cases))
}

/// The ways that a door may open, seen from its inside. One that does not swing counts as `In`,
/// and one that swings both ways as `Out`.
pub(super) fn swings(opening: &PlacedOpening, doorway: &Doorway) -> &'static [Swing] {
    let given = opening.face_in(doorway.inside.room).and_then(|face| face.swing());
    match if is_hinged(opening) { given } else { Some(Swing::In) } {
        Some(Swing::In) => &[Swing::In],
        Some(_) => &[Swing::Out],
        None => WAYS,
    }
}

/// How far one leaf opens.
#[derive(Clone, Copy)]
pub(super) struct Travel {
    /// The share of its width that is then clear.
    pub(super) share: f64,
    /// The room that it opens into, and the point there that it hits.
    pub(super) hit: Option<(usize, Xy)>,
}

impl Travel {
    const FULL: Self = Self { share: 1.0, hit: None };
}

/// How far a door opens into `side`, for each way that it may hang. Of a pair, the freer leaf counts.
pub(super) fn travels(
    survey: &Survey<'_>,
    opening: &PlacedOpening,
    side: Option<Approach>,
) -> SmallVec<[Travel; 2]> {
    let Some(side) = side.filter(|side| is_hinged(opening) && !survey.ground(side.room).is_low)
    else {
        return [Travel::FULL].into_iter().collect();
    };
    let travel = |leaf: Hung| {
        let hit = survey.floor(side.room).first_hit(leaf.shut, leaf.is_anticlockwise);
        hit.map_or(Travel::FULL, |point| Travel {
            share: leaf.shut.direction().cross((point - leaf.shut.from).unit()).abs(),
            hit: Some((side.room, point)),
        })
    };
    let all = leaves(opening, side.face, side.start).map(travel);
    match is_pair(opening) {
        true => all.max_by(|a, b| a.share.total_cmp(&b.share)).into_iter().collect(),
        false => all.collect(),
    }
}

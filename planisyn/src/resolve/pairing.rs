//! Which two faces are the sides of one opening, and what they say between them.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::figure::{Boxes, SLACK};
use crate::geometry::{Bounds, Xy};
use crate::{Hinge, PlacedOpening, Swing};

/// For each of `near`, which of `far` is in the same place, give or take the slack of a skew plan.
///
/// Openings may be one above another, so those with the same sill are paired first.
pub(super) fn answers(
    near: &[&PlacedOpening],
    far: &[&PlacedOpening],
    is_skew: bool,
) -> Vec<Option<usize>> {
    let middle = |it: &&PlacedOpening| {
        let middle = it.faces[0].jambs().middle();
        Bounds::between(middle, middle)
    };
    let boxes = is_skew.then(|| Boxes::new(far.iter().map(middle)));
    let mut by_segment: FxHashMap<_, SmallVec<[usize; 2]>> = FxHashMap::default();
    for (at, opening) in far.iter().enumerate().filter(|_| !is_skew) {
        by_segment.entry(opening.faces[0].segment.reversed()).or_default().push(at);
    }
    let in_line = |own: &&PlacedOpening| match &boxes {
        Some(boxes) => boxes.meeting(middle(own).grown(SLACK)).into_iter().collect(),
        None => by_segment.get(&own.faces[0].segment).cloned().unwrap_or_default(),
    };
    let mut waiting: Vec<_> = (0..far.len()).map(Some).collect();
    let mut answers = vec![None; near.len()];
    for by_sill in [true, false] {
        for (own, answer) in near.iter().zip(&mut answers).filter(|it| it.1.is_none()) {
            let mut alike =
                in_line(own).into_iter().filter(|&at| !by_sill || far[at].sill == own.sill);
            *answer = alike.find_map(|at| waiting[at].take());
        }
    }
    answers
}

/// Makes the jambs of a far side run the way of the near side's. Rounding can put the two on either
/// side of the angle at which low and high change places.
pub(super) fn align(far: &mut PlacedOpening, along: Xy) {
    if let Some(slope) = &mut far.faces[0].slope
        && slope.jambs.direction().dot(along) < 0.0
    {
        slope.jambs = slope.jambs.reversed();
        far.hinge = far.hinge.map(Hinge::opposite);
    }
}

/// Adds the far face, and whatever only the far side says.
pub(super) fn merge(near: &mut PlacedOpening, far: PlacedOpening) {
    let swing = near.swing().or(far.swing().map(Swing::opposite));
    near.basis = near.basis.max(far.basis);
    near.leaf = near.leaf.or(far.leaf);
    near.hinge = near.hinge.or(far.hinge);
    near.threshold = near.threshold.or(far.threshold);
    near.sill = near.sill.or(far.sill);
    near.height = near.height.or(far.height);
    near.identity.label = near.identity.label.take().or(far.identity.label);
    near.identity.guid = near.identity.guid.take().or(far.identity.guid);
    near.faces.extend(far.faces);
    for (face, swing) in near.faces.iter_mut().zip([swing, swing.map(Swing::opposite)]) {
        face.swing = swing;
    }
}

//! Which two faces are the sides of one opening, and what they say between them.

use rustc_hash::FxHashMap;

use crate::figure::{Boxes, SLACK};
use crate::geometry::{Bounds, Xy};
use crate::{Face, Hinge, PlacedOpening, Swing};

/// For each of `near`, which of `far` is in the same place, give or take the slack of a skew plan.
pub(super) fn answers(near: &[&Face], far: &[&Face], is_skew: bool) -> Vec<Option<usize>> {
    if !is_skew {
        let mut waiting: FxHashMap<_, _> =
            far.iter().map(|it| it.segment.reversed()).zip(0..).collect();
        return near.iter().map(|face| waiting.remove(&face.segment)).collect();
    }
    let middle = |face: &&Face| Bounds::between(face.jambs().middle(), face.jambs().middle());
    let boxes = Boxes::new(far.iter().map(middle));
    let mut waiting: Vec<_> = (0..far.len()).map(Some).collect();
    let answer = |face| {
        boxes.meeting(middle(face).grown(SLACK)).into_iter().find_map(|at| waiting[at].take())
    };
    near.iter().map(answer).collect()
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

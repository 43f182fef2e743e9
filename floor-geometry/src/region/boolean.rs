//! Unions, intersections and differences, worked exactly on a fine grid.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::{Overlay, ShapeType};
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::i_float::int::point::IntPoint;
use smallvec::SmallVec;

use super::Region;
use super::simple::{is_plainly_simple, orient, turn};
use super::weld::weld;
use crate::Xy;

/// Grid steps in one unit.
const STEPS: f64 = 1024.0;
/// Coordinates are clamped to this many steps, within which an `f64` holds each one exactly.
const FARTHEST: f64 = (1u64 << 53) as f64;

pub(super) type Node = IntPoint<i64>;
pub(super) type Ring = Vec<Node>;

fn snap(point: Xy) -> Node {
    // A cast takes NaN to 0.
    let steps = |length: f64| (length * STEPS).round().clamp(-FARTHEST, FARTHEST) as i64;
    Node::new(steps(point.x), steps(point.y))
}

fn snapped(region: &Region) -> impl Iterator<Item = Ring> {
    region.rings().map(|ring| ring.iter().copied().map(snap).collect())
}

fn assemble(rings: impl IntoIterator<Item = Ring>) -> Region {
    let height = |node: &Node| (node.y, node.x);
    let mut rings: SmallVec<[Ring; 4]> = rings.into_iter().collect();
    for ring in &mut rings {
        let lowest = (0..ring.len()).min_by_key(|&at| height(&ring[at]));
        ring.rotate_left(lowest.unwrap_or(0));
    }
    // An outside comes before a hole that touches it at its lowest corner.
    rings.sort_by_key(|ring| (height(&ring[0]), turn(ring[ring.len() - 1], ring[0], ring[1]) < 0));
    let mut region = Region::default();
    for ring in rings {
        let corners = ring.iter().map(|node| Xy::new(node.x as f64, node.y as f64) / STEPS);
        region.corners.extend(corners);
        region.ends.push(region.corners.len() as u32);
    }
    region
}

fn overlay(
    subject: impl IntoIterator<Item = Ring>,
    clip: impl IntoIterator<Item = Ring>,
    rule: OverlayRule,
    fill: FillRule,
) -> Vec<Vec<Ring>> {
    let mut rings: SmallVec<[Ring; 8]> = subject.into_iter().collect();
    let subjects = rings.len();
    rings.extend(clip);
    weld(&mut rings);
    let mut overlay = Overlay::<i64>::new(32);
    for (at, ring) in rings.iter().enumerate() {
        overlay.add_contour(ring, if at < subjects { ShapeType::Subject } else { ShapeType::Clip });
    }
    overlay.overlay(rule, fill)
}

pub(super) fn even_odd<R: IntoIterator<Item = Xy>>(rings: impl IntoIterator<Item = R>) -> Region {
    let mut rings: SmallVec<[Ring; 1]> =
        rings.into_iter().map(|ring| ring.into_iter().map(snap).collect()).collect();
    if is_plainly_simple(&rings) {
        orient(&mut rings);
        return assemble(rings);
    }
    assemble(overlay(rings, [], OverlayRule::Subject, FillRule::EvenOdd).into_iter().flatten())
}

pub(super) fn pieces(region: &Region) -> Vec<Region> {
    let shapes = overlay(snapped(region), [], OverlayRule::Subject, FillRule::NonZero);
    let mut pieces: Vec<_> = shapes.into_iter().map(assemble).collect();
    pieces.sort_by_key(|piece| piece.corners.first().map(|&it| snap(it)).map(|it| (it.y, it.x)));
    pieces
}

impl Region {
    /// What is in either.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self::combine([self, other], [])
    }

    /// What is in this and not in `other`.
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        Self::combine([self], [other])
    }

    /// What is in both.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        if !self.bounds().meets(other.bounds()) {
            return Self::default();
        }
        let rule = OverlayRule::Intersect;
        assemble(
            overlay(snapped(self), snapped(other), rule, FillRule::NonZero).into_iter().flatten(),
        )
    }

    /// What is in any of `parts` and in none of `cuts`, in one pass.
    pub fn combine<'a>(
        parts: impl IntoIterator<Item = &'a Self>,
        cuts: impl IntoIterator<Item = &'a Self>,
    ) -> Self {
        let parts: SmallVec<[_; 8]> = parts.into_iter().filter(|it| !it.is_empty()).collect();
        let cuts: SmallVec<[_; 8]> = cuts.into_iter().filter(|it| !it.is_empty()).collect();
        match (&parts[..], &cuts[..]) {
            ([], _) => Self::default(),
            ([only], []) => (*only).clone(),
            _ => {
                let [parts, cuts] = [parts, cuts].map(|all| all.into_iter().flat_map(snapped));
                let shapes = overlay(parts, cuts, OverlayRule::Difference, FillRule::NonZero);
                assemble(shapes.into_iter().flatten())
            }
        }
    }
}

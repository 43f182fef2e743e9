//! The floor that two outlines share, or that one has beyond another.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::Overlay;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::i_float::int::point::IntPoint;

use planisyn::geometry::Region;

use super::{Boxes, NEAR_MISS_MILLIMETRES, Outline, Point, Rect, cross};
use crate::Area;

/// Against so few sides, the crossings are at most a small multiple of the other outline's sides.
const FEW_SIDES: usize = 8;

/// A piece of floor that is not empty.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Patch {
    pub(crate) area: Area,
    pub(crate) bounds: Rect,
}

/// Whether two outlines may be compared. `may_compare` is asked for each batch of work.
///
/// Two combs laid across each other cross at every pair of teeth, so the cost has to be known
/// beforehand: it is their sides, and the pairs of them that may cross.
pub(crate) fn may_overlay(
    a: &Outline,
    b: &Outline,
    mut may_compare: impl FnMut(usize) -> bool,
) -> bool {
    let sides = [a, b].map(|outline| outline.points().len());
    if !may_compare(sides[0] + sides[1]) {
        return false;
    }
    if sides[0].min(sides[1]) <= FEW_SIDES {
        return true;
    }
    let around = |(from, to)| Rect::between(from, to);
    let mut boxes = Boxes::new(a.edges().map(around).collect::<Vec<_>>().into_iter());
    b.edges().all(|side| may_compare(boxes.touching(around(side)).len()))
}

/// What is inside both.
pub(crate) fn common(a: &Outline, b: &Outline) -> Option<Patch> {
    let bounds = a.rect.intersection(b.rect)?;
    if a.is_rectangle() && b.is_rectangle() {
        return Some(Patch { area: bounds.area(), bounds });
    }
    overlay(a, b, OverlayRule::Intersect)
}

/// What is inside `inner` and not inside `outer`.
pub(crate) fn outside(inner: &Outline, outer: &Outline) -> Option<Patch> {
    overlay(inner, outer, OverlayRule::Difference)
}

/// Sides that run along each other or meet end on are handled exactly. Only the point where two
/// truly cross is rounded, to a nanometre. What a near miss on a slope leaves does not count.
fn overlay(subject: &Outline, clip: &Outline, rule: OverlayRule) -> Option<Patch> {
    let contour = |outline: &Outline| -> Vec<IntPoint<i64>> {
        outline.points().map(|vertex| IntPoint::new(vertex.x, vertex.y)).collect()
    };
    let mut shapes =
        Overlay::with_contour(&contour(subject), &contour(clip)).overlay(rule, FillRule::NonZero);
    let plain = |vertex: &IntPoint<i64>| Point::new(vertex.x, vertex.y);
    if !subject.is_rectilinear() || !clip.is_rectilinear() {
        shapes.retain(|rings| {
            let corners = rings.iter().map(|ring| ring.iter().map(|vertex| plain(vertex).xy()));
            !is_near_miss(&Region::from_rings(corners))
        });
    }
    // Holes run the other way round, so they subtract themselves.
    let sides =
        shapes.iter().flatten().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    let winding =
        sides.fold(0_i128, |sum, (from, to)| sum.wrapping_add(cross(plain(from), plain(to))));
    let bounds = Rect::around(shapes.iter().flatten().flatten().map(plain))?;
    (winding != 0).then_some(Patch { area: Area { doubled: winding.wrapping_abs() }, bounds })
}

/// Whether a piece has a sloping side, and is nowhere thicker than a near miss.
pub(crate) fn is_near_miss(piece: &Region) -> bool {
    let perimeter: f64 = piece.edges().map(|edge| edge.length()).sum();
    let half = NEAR_MISS_MILLIMETRES / 2.0;
    piece.is_empty()
        || (!piece.is_square()
            && piece.area() <= perimeter * half
            && piece.inset(|_| half).is_empty())
}

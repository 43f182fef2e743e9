//! The floor that two outlines share, or that one has beyond another.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::Overlay;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::i_float::int::point::IntPoint;

use super::{Outline, Point, Rect, cross};
use crate::Area;

/// A piece of floor that is not empty.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Patch {
    pub(crate) area: Area,
    pub(crate) bounds: Rect,
}

/// What comparing two outlines may cost, in edges and crossings.
///
/// Two combs laid across each other cross at every pair of teeth, so it has to be known beforehand.
pub(crate) fn overlay_cost(a: &Outline, b: &Outline) -> usize {
    let (a, b) = (a.points().len(), b.points().len());
    (a.saturating_mul(b) / 4).saturating_add(a + b)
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
/// truly cross is rounded, to a nanometre.
fn overlay(subject: &Outline, clip: &Outline, rule: OverlayRule) -> Option<Patch> {
    let contour = |outline: &Outline| -> Vec<IntPoint<i64>> {
        outline.points().map(|vertex| IntPoint::new(vertex.x, vertex.y)).collect()
    };
    let shapes =
        Overlay::with_contour(&contour(subject), &contour(clip)).overlay(rule, FillRule::NonZero);
    let plain = |vertex: &IntPoint<i64>| Point::new(vertex.x, vertex.y);
    // Holes run the other way round, so they subtract themselves.
    let sides =
        shapes.iter().flatten().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    let winding =
        sides.fold(0_i128, |sum, (from, to)| sum.wrapping_add(cross(plain(from), plain(to))));
    let bounds = Rect::around(shapes.iter().flatten().flatten().map(plain))?;
    (winding != 0).then_some(Patch { area: Area { doubled: winding.wrapping_abs() }, bounds })
}

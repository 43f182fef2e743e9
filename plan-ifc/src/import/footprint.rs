//! The floor that a fixture covers, as a shape simple enough to edit.

use planisyn::geometry::{Region, Xy};

use super::solid::Solid;
use crate::plane::{self, Oblong, filled, tidy};

/// A shape that takes this share of its box is the box, unless it was drawn as an outline.
const FILLS_ITS_BOX: f64 = 0.8;
/// A mesh with more triangles is moulded, and not an L or a U that is worth tracing.
const MOST_TRIANGLES: usize = 400;
/// A traced shape with more corners is untidy, and its box serves.
const MOST_CORNERS: usize = 64;
/// A moulded shape that is nowhere this wide, in millimetres, is too small to be worth tracing.
const SMALL: f64 = 900.0;
/// A stair that takes this share of its box is a straight one.
const STRAIGHT_FLIGHT: f64 = 0.97;
/// Treads no further apart than twice this, in millimetres, are one flight.
const BETWEEN_TREADS: f64 = 40.0;
/// A stair whose outline has more corners is too ornate to trace, and its hull serves.
const MOST_STAIR_CORNERS: usize = 400;
/// A traced outline may stray this far, in millimetres.
const DETAIL: f64 = 0.5;

/// What a fixture covers, and one of its own axes.
pub(super) fn of(body: &Solid, own_axis: Option<Xy>) -> (Region, Xy) {
    let oblong = body.oblong(own_axis);
    let traced = (body.triangles.len() <= MOST_TRIANGLES).then(|| filled(&body.shadow()));
    let traced = traced.filter(|shape| {
        let corners = shape.corners().len();
        let is_extruded_outline = body.triangles.len() <= 4 * corners;
        let bends = oblong.thickness() >= SMALL && shape.area() < FILLS_ITS_BOX * oblong.area();
        shape.rings().len() == 1 && corners <= MOST_CORNERS && (is_extruded_outline || bends)
    });
    let axis = match &traced {
        // The smallest box round an L can lie along its open side.
        Some(shape) if shape.area() < FILLS_ITS_BOX * oblong.area() => longest_side(shape),
        _ => oblong.frame.x_axis(),
    };
    (traced.unwrap_or_else(|| oblong.region()), axis)
}

/// What the flights and landings of a stair cover together, and one of its own axes. One that winds
/// must not come out as its box, which is a straight one.
pub(super) fn of_stair(bodies: &[Solid], own_axis: Option<Xy>) -> (Region, Xy) {
    let hull = plane::hull(bodies.iter().flat_map(|body| body.hull.iter().copied()));
    let oblong = Oblong::tightest(&hull, own_axis.into_iter().chain([Xy::X]));
    let shadow = Region::combine(&bodies.iter().map(Solid::shadow).collect::<Vec<_>>(), []);
    let closed = tidy(&shadow.outset(|_| BETWEEN_TREADS), DETAIL).inset(|_| BETWEEN_TREADS);
    let shape = filled(&tidy(&closed.union(&shadow), DETAIL));
    let is_traced = shape.rings().len() == 1 && shape.corners().len() <= MOST_STAIR_CORNERS;
    if shape.area() >= STRAIGHT_FLIGHT * oblong.area() {
        return (oblong.region(), oblong.frame.x_axis());
    }
    let shape = if is_traced { shape } else { tidy(&Region::polygon(hull), DETAIL) };
    let axis = longest_side(&shape);
    (shape, axis)
}

fn longest_side(shape: &Region) -> Xy {
    let longest = shape.edges().max_by(|a, b| a.length().total_cmp(&b.length()));
    longest.map_or(Xy::X, |side| side.direction())
}

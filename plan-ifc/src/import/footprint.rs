//! The floor that a fixture covers, as a shape simple enough to edit.

use eyes_proofs::ElementId;
use planisyn::world::CellSet;

use super::frame::{Solid, Source, Vector, extent};
use super::raster::{Lines, Raster};
use super::stated;

/// The steps round a fixture that is turned off the axes, in millimetres.
const STEP: i64 = 200;
/// A shape that takes this share of its box, in percent, is the box.
const FILLS_ITS_BOX: u64 = 80;
/// A mesh with more triangles is moulded, and not an L or a U that is worth tracing.
const MOST_TRIANGLES: usize = 400;
/// A traced shape with more rectangles is untidy, and its box serves.
const MOST_RECTS: usize = 6;
/// An outline that is nowhere this wide, in millimetres, is too small to be worth tracing.
const SMALL: i64 = 900;

/// Cells that cover the element.
pub(super) fn of(source: &Source, id: ElementId, body: &Solid) -> CellSet {
    let whole = CellSet::from(body.plan);
    let product = source.product(id);
    if stated::is_exported(product) {
        return covering(&source.footprint(id));
    }
    let direction = product.placement().and_then(|at| source.level_direction(at.x_axis()));
    let is_smaller = |shape: &CellSet| 100 * shape.area() < FILLS_ITS_BOX * whole.area();
    let turned = direction.map(|direction| covering(&[turned_box(body, direction)]));
    let traced = || {
        let may_bend = body.triangles.len() <= MOST_TRIANGLES
            && body.plan.width().min(body.plan.height()) >= SMALL;
        let outer = |ring: &Vec<Vector>| signed_area(ring) > 0.0;
        let rings = may_bend.then(|| source.footprint(id))?.into_iter().filter(outer);
        let shape = covering(&rings.collect::<Vec<_>>());
        (shape.is_connected() && shape.rect_count() <= MOST_RECTS).then_some(shape)
    };
    let shape = turned.filter(is_smaller).or_else(|| traced().filter(is_smaller));
    shape.map_or(whole.clone(), |shape| shape.intersection(&whole))
}

fn covering(rings: &[Vec<Vector>]) -> CellSet {
    Raster::new(rings, &Lines::through(rings.iter().flatten()), STEP).outer()
}

fn turned_box(body: &Solid, [x, y]: Vector) -> Vec<Vector> {
    let ([u0, u1], [v0, v1]) = (extent(&body.vertices, [x, y]), extent(&body.vertices, [-y, x]));
    [[u0, v0], [u1, v0], [u1, v1], [u0, v1]].map(|[u, v]| [u * x - v * y, u * y + v * x]).to_vec()
}

fn signed_area(ring: &[Vector]) -> f64 {
    let sides = ring.iter().zip(ring.iter().cycle().skip(1));
    sides.map(|(a, b)| a[0] * b[1] - b[0] * a[1]).sum::<f64>() / 2.0
}

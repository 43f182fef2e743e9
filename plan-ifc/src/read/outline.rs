//! The outline of a space that has a footprint and no body.

use ifc_lite_core::DecodedEntity;
use planisyn::geometry::{Bounds, Xy};

use super::Placement;
use super::curves::{Tracer, plan};
use crate::plane::Index;

/// Curves whose ends are this close, in metres, continue each other.
const JOINED: f64 = 5e-3;

type Curve = Vec<[f64; 3]>;

/// Closed rings in world metres, and the height of the floor.
pub(super) fn read(
    tracer: &mut Tracer,
    space: &DecodedEntity,
    placement: &Placement,
) -> Option<(Vec<Vec<[f64; 2]>>, f64)> {
    let records = tracer.records;
    let shape = tracer.follow(space, "Representation").pop()?;
    let is_footprint = |representation: &DecodedEntity| {
        let identifier = records.text_of(representation, "RepresentationIdentifier");
        identifier.is_some_and(|name| name.eq_ignore_ascii_case("FootPrint"))
    };
    let footprint = tracer.follow(&shape, "Representations").into_iter().find(is_footprint)?;

    let mut curves: Vec<Curve> = Vec::new();
    for item in tracer.follow(&footprint, "Items") {
        let members = tracer.follow(&item, "Elements");
        for curve in if members.is_empty() { vec![item] } else { members } {
            curves
                .push(tracer.trace(&curve)?.into_iter().map(|it| placement.to_world(it)).collect());
        }
    }
    let rings = rings(curves)?;
    let floor = rings.first()?[0][2];
    Some((rings.iter().map(|ring| ring.iter().map(|&[x, y, _]| [x, y]).collect()).collect(), floor))
}

/// The curves of a set come in any order, and run either way. `None` if they fork or leave gaps,
/// since any shape made of those would be a guess.
fn rings(curves: Vec<Curve>) -> Option<Vec<Curve>> {
    let is_closed = |curve: &Curve| end(curve, 0).distance(end(curve, 1)) <= JOINED;
    let (mut rings, open): (Vec<Curve>, Vec<Curve>) =
        curves.into_iter().filter(|curve| curve.len() > 1).partition(is_closed);
    rings.retain(|ring| ring.len() > 2);

    // The ends of curve `n` are numbered `2n` and `2n + 1`.
    let spot = |at: usize| Bounds::of([end(&open[at / 2], at % 2)]).unwrap_or_default();
    let index = Index::new((0..2 * open.len()).map(|at| (0, spot(at))));
    let mut onward = Vec::new();
    for at in 0..2 * open.len() {
        match index.near(0, spot(at).grown(JOINED))[..] {
            [a, b] => onward.push(Some(a + b - at)),
            [_] => onward.push(None),
            _ => return None,
        }
    }
    let mut is_used = vec![false; open.len()];
    for first in 0..open.len() {
        let (mut ring, mut entry) = (Curve::new(), Some(2 * first));
        while let Some(at) = entry.filter(|at| !is_used[at / 2]) {
            let points = open[at / 2].iter().copied();
            let points: Curve = if at % 2 == 0 { points.collect() } else { points.rev().collect() };
            ring.extend(&points[usize::from(!ring.is_empty())..]);
            (is_used[at / 2], entry) = (true, onward[at ^ 1]);
        }
        // One curve by itself need not repeat its first point.
        let is_alone = onward[2 * first].is_none() && onward[2 * first + 1].is_none();
        match ring.len() {
            0 => {}
            3.. if entry == Some(2 * first) || is_alone && (open.len() == 1 || ring.len() > 3) => {
                rings.push(ring)
            }
            2 if is_alone && !rings.is_empty() => {}
            _ => return None,
        }
    }
    Some(rings)
}

fn end(curve: &Curve, which: usize) -> Xy {
    plan(curve[which * (curve.len() - 1)])
}

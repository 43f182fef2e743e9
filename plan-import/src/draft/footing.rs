//! A fixture's footprint in figures that the text can hold: whole corners on its own axes.

use planisyn::Mount;
use planisyn::geometry::{Frame, Region, Xy};

use super::fixtures::Item;
use crate::plane::{self, Lean, NOISE, Oblong, is_thicker, largest_piece, tidy};

/// A box whose sides stray less than this from the axes, in millimetres, is square.
const SQUARE: f64 = 0.45;
/// A kink or a spike no thicker than this, in millimetres, is left by cutting.
const HAIRLINE: f64 = 0.3;
/// A turned rectangle that rounding has nicked by no more than this, in millimetres, is whole. The
/// text allows that much between things that are not square.
const NICK: f64 = 2.0;
/// The text gives a turn to this many parts of a degree.
const TURN_STEPS: f64 = 1000.0;

/// A shape with whole corners, and how far it is then turned anticlockwise.
#[derive(Clone)]
pub(super) struct Turned {
    pub(super) shape: Region,
    pub(super) degrees: f64,
}

/// What a fixture covers of the `free` floor, and how it is turned if it is.
pub(super) fn fit(item: &Item, free: &Region) -> (Region, Option<Turned>) {
    // What can be wheeled over is measured for its own size, and the rest for what they leave.
    let lean = if item.mount == Some(Mount::Flush) { Lean::In } else { Lean::Out };
    // Of its four axes, the one nearest to east gives the least turn.
    let axes = std::iter::successors(Some(item.object.axis), |axis| Some(axis.left())).take(4);
    let axis =
        axes.max_by(|a, b| (a.x + a.y * 1e-6).total_cmp(&(b.x + b.y * 1e-6))).unwrap_or(Xy::X);
    let degrees = (axis.angle() * TURN_STEPS).round() / TURN_STEPS;
    let size = item.region.bounds().size();
    if axis.y.abs() * size.x.max(size.y) < SQUARE {
        return (square(&item.region, lean, free), None);
    }
    // A plan's own fixture has whole sizes already.
    let lean = if item.object.stated.name.is_some() { Lean::Either } else { lean };
    turned(&item.region, degrees, lean, free)
}

fn square(region: &Region, lean: Lean, free: &Region) -> Region {
    let rounded = plane::whole(&tidy(region, NOISE), |_| lean);
    if !is_thicker(&rounded.difference(free), NOISE) {
        return largest_piece(&rounded);
    }
    let within = largest_piece(&tidy(&rounded.intersection(free), HAIRLINE));
    largest_piece(&plane::whole(&within, |_| Lean::In))
}

fn turned(region: &Region, degrees: f64, lean: Lean, free: &Region) -> (Region, Option<Turned>) {
    let within = largest_piece(&tidy(&region.intersection(free), HAIRLINE));
    let oblong = Oblong::round(within.corners(), Xy::at_angle(degrees));
    let is_rectangle = !oblong.grown(-NICK).region().is_empty()
        && oblong.grown(-NICK).region().difference(&within).is_empty();
    let shape = if is_rectangle { oblong.region() } else { within };
    let corner = oblong.frame.to_world(Xy::new(oblong.along.low, oblong.across.low));
    let frame = Frame::new(corner, oblong.frame.x_axis());
    let shape = largest_piece(&plane::whole(&shape.map(|it| frame.to_local(it)), |_| lean));
    // An anchor is a whole point too.
    let placed = shape.map(|it| frame.to_world(it));
    let step = placed.bounds().min.round() - placed.bounds().min;
    (placed.map(|it| it + step), Some(Turned { shape, degrees }))
}

//! Sizes, directions and movements, in words.

use rustc_hash::FxHashSet;

use super::motion::SAME_ONCE_TURNED;
use crate::figure::{nearest_side, point, xy};
use crate::geometry::{Edge, Frame, Region, Xy};
use crate::world::Side;

const SQUARE_MILLIMETRES_IN_A_SQUARE_METRE: f64 = 1e6;
/// Past this many, corners that changed are counted and not listed.
const MOST_LISTED: usize = 4;
/// How far rounding its ends can take a wall off its line.
const OFF_LINE: f64 = 1.5;

/// `4400 by 4600 mm`: a rectangle's own sides, or else those of the box, with the area.
pub(super) fn size(shape: &Region) -> String {
    let by = |size: Xy| format!("{} by {} mm", size.x.round(), size.y.round());
    match rectangle(shape) {
        Some((size, 0.0)) => by(size),
        Some((size, degrees)) => format!("{} at {}", by(size), turn(degrees)),
        None => format!("{} ({})", by(shape.bounds().size()), area(shape)),
    }
}

/// The sides of a rectangle, and how far it is turned from the nearest square position.
fn rectangle(shape: &Region) -> Option<(Xy, f64)> {
    let &[a, b, c, d] = shape.corners() else { return None };
    let base = shape.edges().max_by(|a, b| a.direction().x.total_cmp(&b.direction().x))?;
    let degrees = base.direction().angle();
    let is_even = (a + c).distance(b + d) <= SAME_ONCE_TURNED
        && (a.distance(c) - b.distance(d)).abs() <= SAME_ONCE_TURNED;
    (shape.is_square() || (is_even && degrees.abs() >= 0.1))
        .then(|| (Xy::new(base.length(), shape.area() / base.length()), degrees))
}

pub(super) fn area(shape: &Region) -> String {
    format!("{:.2} m²", shape.area() / SQUARE_MILLIMETRES_IN_A_SQUARE_METRE)
}

/// `300 mm east and 50 mm south`.
pub(super) fn movement(by: Xy) -> String {
    let by = point(by);
    let legs = [(by.x, Side::East), (by.y, Side::North)].into_iter().filter(|&(by, _)| by != 0);
    let leg = |(by, side): (i64, Side)| {
        format!("{} mm {}", by.abs(), if by > 0 { side } else { side.opposite() })
    };
    legs.map(leg).collect::<Vec<_>>().join(" and ")
}

/// `22.5° clockwise`, for -22.5.
pub(super) fn turn(degrees: f64) -> String {
    let way = if degrees > 0.0 { "anticlockwise" } else { "clockwise" };
    format!("{}° {way}", (degrees.abs() * 10.0).round() / 10.0)
}

/// `south`, or off the square `south-east (150°)`, with the bearing clockwise from north.
pub(super) fn direction(unit: Xy) -> String {
    const POINTS: [&str; 8] =
        ["north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west"];
    if unit.x == 0.0 || unit.y == 0.0 {
        return nearest_side(unit).to_string();
    }
    let bearing = ((90.0 - unit.angle()).round() as i64).rem_euclid(360) as usize;
    format!("{} ({bearing}°)", POINTS[(bearing + 22) / 45 % 8])
}

/// How `new` differs from `old`, given that it is not just moved.
pub(super) fn reshaping(old: &Region, new: &Region) -> String {
    let mut details =
        if old.is_square() && new.is_square() { sides(old, new) } else { edges(old, new) };
    if details.is_empty() {
        details.push("reshaped within its box".into());
    }
    format!("{} -> {}, {}", size(old), size(new), details.join(", "))
}

fn side_moved(outward: Xy, by: f64) -> String {
    let way = if by > 0.0 { "out" } else { "in" };
    format!("{} side {} mm {way}", direction(outward), by.abs().round())
}

/// The sides of the box that moved.
fn sides(old: &Region, new: &Region) -> Vec<String> {
    let shift = |side: Side| {
        let outward = xy(side.outward());
        let reach =
            |shape: &Region| shape.bounds().min.dot(outward).max(shape.bounds().max.dot(outward));
        let by = (reach(new) - reach(old)).round();
        (by != 0.0).then(|| side_moved(outward, by))
    };
    Side::ALL.into_iter().filter_map(shift).collect()
}

/// The edges that moved in or out if that is all that happened, and otherwise the corners.
fn edges(old: &Region, new: &Region) -> Vec<String> {
    let only_in = |one: &Region, other: &Region| -> Vec<Xy> {
        let others: FxHashSet<_> = other.corners().iter().copied().map(point).collect();
        one.corners().iter().copied().filter(|&corner| !others.contains(&point(corner))).collect()
    };
    let (lost, gained) = (only_in(old, new), only_in(new, old));
    if lost.len().max(gained.len()) > MOST_LISTED {
        return vec![format!("{} corners became {} others", lost.len(), gained.len())];
    }
    let touching = |shape: &Region, corners: &[Xy]| -> Vec<Edge> {
        shape.edges().filter(|it| corners.contains(&it.from) || corners.contains(&it.to)).collect()
    };
    let (before, after) = (touching(old, &lost), touching(new, &gained));
    let shifts = after.iter().map(|&edge| Some((edge, shift(&before, edge)?)));
    let shifts = shifts.collect::<Option<Vec<_>>>().filter(|_| before.len() == after.len());
    let moved = shifts.into_iter().flatten().filter(|(_, by)| by.abs() > OFF_LINE);
    let moved: Vec<_> = moved.map(|(edge, by)| side_moved(edge.direction().right(), by)).collect();
    if moved.is_empty() { corners(&lost, &gained) } else { moved }
}

/// How far `edge` lies outside the nearest of `before` that is parallel to it.
fn shift(before: &[Edge], edge: Edge) -> Option<f64> {
    let offset = |&old: &Edge| {
        // The longer of the two gives the truer line.
        let (line, other, sign) =
            if old.length() >= edge.length() { (old, edge, -1.0) } else { (edge, old, 1.0) };
        let [from, to] = [other.from, other.to].map(|end| Frame::along(line).to_local(end));
        (to.x > from.x && (to.y - from.y).abs() <= 2.0 * OFF_LINE)
            .then(|| sign * from.y.midpoint(to.y))
    };
    before.iter().filter_map(offset).min_by(|a, b| a.abs().total_cmp(&b.abs()))
}

fn corners(lost: &[Xy], gained: &[Xy]) -> Vec<String> {
    let at = |&corner: &Xy| format!("({}, {})", corner.round().x, corner.round().y);
    if let ([old], [new]) = (lost, gained) {
        return vec![format!("corner {} moved {}", at(old), movement(new.round() - old.round()))];
    }
    let list = |(corners, what): (&[Xy], &str)| {
        let noun = if corners.len() == 1 { "corner" } else { "corners" };
        let places: Vec<_> = corners.iter().map(at).collect();
        (!corners.is_empty()).then(|| format!("{noun} {} {what}", places.join(" ")))
    };
    [(lost, "removed"), (gained, "added")].into_iter().filter_map(list).collect()
}

//! Geometry that knows nothing of proofs. Lengths are metres and Z is up.

mod axes;
mod body;
mod edge_index;
mod oriented;
mod overlap;
mod region;
mod sets;
mod tree;
mod tube;
mod unite;

use std::array::from_fn;

pub(crate) use axes::{building_rotation, off_axis};
pub(crate) use body::Body;
pub(crate) use oriented::{OrientedBox, Turn, convex_hull};
pub(crate) use overlap::{shared_space, volume};
pub(crate) use region::{Region, crossing, edges, ring_area, ring_bounds};
pub(crate) use sets::DisjointSets;
pub(crate) use tree::Tree;
pub(crate) use tube::Tube;

pub(crate) type Point = [f64; 3];
/// A point in plan.
pub(crate) type Plan = [f64; 2];
pub(crate) type Triangle = [Point; 3];

/// Differences below this are rounding: meshers work in single precision.
pub(crate) const NOISE: f64 = 5e-5;

pub(crate) fn sub<const N: usize>(a: [f64; N], b: [f64; N]) -> [f64; N] {
    from_fn(|axis| a[axis] - b[axis])
}

/// The point `distance` times `direction` away from `start`.
pub(crate) fn step<const N: usize>(
    start: [f64; N],
    direction: [f64; N],
    distance: f64,
) -> [f64; N] {
    from_fn(|axis| start[axis] + direction[axis] * distance)
}

pub(crate) fn dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    (0..N).map(|axis| a[axis] * b[axis]).sum()
}

pub(crate) fn length<const N: usize>(vector: [f64; N]) -> f64 {
    dot(vector, vector).sqrt()
}

pub(crate) fn distance<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    length(sub(a, b))
}

/// The vector scaled to length one; a zero vector stays zero.
pub(crate) fn unit<const N: usize>(vector: [f64; N]) -> [f64; N] {
    let length = length(vector).max(f64::MIN_POSITIVE);
    vector.map(|value| value / length)
}

pub(crate) fn cross(a: Point, b: Point) -> Point {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/// Twice the signed area of a triangle in plan, positive when it runs anticlockwise.
pub(crate) fn winding(a: Plan, b: Plan, c: Plan) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

pub(crate) fn plan([x, y, _]: Point) -> Plan {
    [x, y]
}

pub(crate) fn at_height([x, y]: Plan, z: f64) -> Point {
    [x, y, z]
}

pub(crate) fn distance_to_segment<const N: usize>(point: [f64; N], [a, b]: [[f64; N]; 2]) -> f64 {
    let along = sub(b, a);
    let share = dot(sub(point, a), along) / dot(along, along).max(f64::MIN_POSITIVE);
    distance(point, step(a, along, share.clamp(0.0, 1.0)))
}

pub(crate) fn greatest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(f64::NEG_INFINITY, f64::max)
}

pub(crate) fn least(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(f64::INFINITY, f64::min)
}

/// The middle value, or the lower of the middle two.
pub(crate) fn median(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<f64> = values.into_iter().collect();
    let middle = values.len().checked_sub(1)? / 2;
    Some(*values.select_nth_unstable_by(middle, f64::total_cmp).1)
}

/// A ring with a corner at each of these distances from the origin, evenly spread round it.
#[cfg(test)]
pub(crate) fn star(radii: &[f64]) -> Vec<Plan> {
    let corner = |(nth, radius): (usize, &f64)| {
        let (sin, cos) = (std::f64::consts::TAU * nth as f64 / radii.len() as f64).sin_cos();
        [radius * cos, radius * sin]
    };
    radii.iter().enumerate().map(corner).collect()
}

//! The walls of a PlanScript plan as one area, mitred at any angle.

use std::collections::BTreeMap;

use planscript::{Plan, Point};

use super::point;
use crate::scene::{Edge, Region, Xy, merged};
use crate::symbols::opening::Gap;

/// A corner whose point would stand out by more than this many half-thicknesses is cut off.
const MITRE_LIMIT: f64 = 4.0;

/// A wall, as it leaves one of its ends.
#[derive(Clone, Copy)]
struct Arm {
    joint: Xy,
    direction: Xy,
    depth: f64,
}

/// Half a wall's thickness, or `least` if that is more.
pub(super) fn depth(wall: &planscript::Wall, least: f64) -> f64 {
    (wall.thickness().millimetres() / 2.0).max(least)
}

pub(super) fn deepest(plan: &Plan, least: f64) -> f64 {
    plan.walls().iter().map(|wall| depth(wall, least)).fold(least, f64::max)
}

pub(super) fn walls(plan: &Plan, gaps: &[Gap], least_depth: f64) -> Region {
    let mut joints: BTreeMap<[i64; 2], Vec<Arm>> = BTreeMap::new();
    let mut pieces = Vec::new();
    for wall in plan.walls() {
        let depth = depth(wall, least_depth);
        for (from, to) in [(wall.start(), wall.end()), (wall.end(), wall.start())] {
            let (joint, direction) = (point(from), (point(to) - point(from)).unit());
            joints.entry(exact(from)).or_default().push(Arm { joint, direction, depth });
            // Each half has the joint for a corner, as the mitre does. That leaves no slit.
            pieces.push(Region::strip(Edge::new(joint, point(to)), depth));
        }
    }
    for arms in joints.values_mut() {
        let bearing = |arm: &Arm| arm.direction.y.atan2(arm.direction.x);
        arms.sort_by(|a, b| bearing(a).total_cmp(&bearing(b)));
        let neighbours = arms.iter().zip(arms.iter().cycle().skip(1));
        pieces.extend(neighbours.filter_map(|(&first, &next)| mitre(first, next)));
    }
    let holes = gaps.iter().map(|gap| gap.hole()).collect();
    let [whole, holes] = [pieces, holes].map(|it| merged(it, usize::MAX).unwrap_or_default());
    whole.difference(&holes)
}

fn exact(point: Point) -> [i64; 2] {
    [point.x().nanometres(), point.y().nanometres()]
}

/// What fills the notch between two walls, if the turn anticlockwise from one to the next is reflex.
fn mitre(first: Arm, next: Arm) -> Option<Region> {
    let sine = first.direction.cross(next.direction);
    if sine > -f64::EPSILON {
        return None;
    }
    let (from, to) = (first.direction.left() * first.depth, next.direction.left() * -next.depth);
    let tip = from + first.direction * ((to - from).cross(next.direction) / sine);
    let is_short = tip.length() <= MITRE_LIMIT * first.depth.max(next.depth);
    let corners = [Some(Xy::ZERO), Some(from), is_short.then_some(tip), Some(to)];
    Some(Region::polygon(corners.into_iter().flatten().map(|corner| first.joint + corner)))
}

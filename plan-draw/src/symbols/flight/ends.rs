//! Where a flight starts and ends, which a plan leaves to be seen from its footprint.

use super::side::Side;
use crate::scene::{Edge, Oblong, Region, Xy};

/// No flight is narrower than this many millimetres.
const NARROWEST: f64 = 400.0;
/// The outline turns by this many degrees at least at each corner of an end, and at the two together.
const CORNER: f64 = 30.0;
const BOTH_CORNERS: f64 = 130.0;
/// The share of its box that a straight flight fills, with its corners rounded off.
const NEARLY_FULL: f64 = 0.88;
/// A round flight's box is no longer than this many times its width.
const NEARLY_SQUARE: f64 = 1.2;

/// The left and right sides of a flight that fills `footprint`, going from one end to the other.
///
/// Where it could be climbed either of two ways, it is climbed along `front`.
pub(super) fn sides(footprint: &Region, front: Xy) -> Option<[Side; 2]> {
    let ring = footprint.rings().next()?;
    if let Some(well) = footprint.rings().nth(1) {
        return round_a_well(ring, well);
    }
    let (edge, turn) = (|at| edge(ring, at), |at| turn(ring, at));
    let whole = Oblong::holding(ring.iter().copied(), front);
    let ends = ends(ring, NARROWEST.min(whole.shortest_side() / 2.0));

    let looking =
        |way: Xy| ends.iter().copied().find(|&it| edge(it).direction().right().dot(way) > 0.9);
    let is_convex = (0..ring.len()).all(|at| turn(at) > -CORNER / 10.0);
    let straight = looking(front).zip(looking(-front)).filter(|_| is_convex);
    match (straight, &ends[..]) {
        (Some((foot, head)), _) | (None, &[foot, head, ..]) => Some(between(ring, foot, head)),
        (None, &[only]) if is_convex && edge(only).length() >= 3.0 * NARROWEST => {
            Some(doubling_back(ring, only))
        }
        _ if footprint.area() >= whole.area() * NEARLY_FULL => {
            let [foot, head] = [front, -front].map(|it| whole.side(it));
            Some([Side::new(foot.from, [head.to]), Side::new(foot.to, [head.from])])
        }
        _ => {
            let is_round = whole.size.x.max(whole.size.y) <= whole.shortest_side() * NEARLY_SQUARE;
            let newel = Side::new(whole.centre, []);
            let outer =
                || all_round(ring, Edge::new(whole.centre, whole.centre + front * whole.size.x));
            Some([newel, outer().filter(|_| is_convex && is_round)?])
        }
    }
}

/// The arms of a stair that forks, past the two that its flight takes: each an end and a length.
pub(super) fn branches(footprint: &Region) -> Vec<(Edge, f64)> {
    let Some(ring) = footprint.rings().next() else { return Vec::new() };
    let ends = ends(ring, NARROWEST);
    let widest = ends.first().map_or(0.0, |&it| 2.0 * edge(ring, it).length());
    let arms = ends.into_iter().filter_map(|at| {
        // An arm's side runs back to an inside corner. Both sides of the stem do.
        let before = at + ring.len() - 1;
        let sides = [(before, before), (at + 1, at + 2)].into_iter();
        let sides = sides.filter(|&(_, corner)| turn(ring, corner) < -CORNER);
        let lengths: Vec<f64> = sides.map(|(side, _)| edge(ring, side).length()).collect();
        let (end, length) = (edge(ring, at), lengths.iter().copied().reduce(f64::min)?);
        (length >= NARROWEST && end.length() <= widest).then_some((lengths.len() < 2, end, length))
    });
    let mut arms: Vec<_> = arms.collect();
    arms.sort_by_key(|&(is_wing, ..)| is_wing);
    arms.into_iter().skip(2).map(|(_, end, length)| (end, length)).collect()
}

fn edge(ring: &[Xy], at: usize) -> Edge {
    Edge::new(ring[at % ring.len()], ring[(at + 1) % ring.len()])
}

/// In degrees to the left, at the start of an edge.
fn turn(ring: &[Xy], at: usize) -> f64 {
    let [before, after] = [at + ring.len() - 1, at].map(|it| edge(ring, it).direction());
    before.cross(after).atan2(before.dot(after)).to_degrees()
}

/// The edges that could be a foot or a head, from the shortest.
fn ends(ring: &[Xy], narrowest: f64) -> Vec<usize> {
    let is_end = |&at: &usize| {
        let (first, second) = (turn(ring, at), turn(ring, at + 1));
        let is_wide = edge(ring, at).length() >= narrowest;
        is_wide && first.min(second) >= CORNER && first + second >= BOTH_CORNERS
    };
    let mut ends: Vec<usize> = (0..ring.len()).filter(is_end).collect();
    ends.sort_by(|&a, &b| edge(ring, a).length().total_cmp(&edge(ring, b).length()));
    ends
}

/// The corners after the one at `first`, as far as the one at `last`.
fn onwards(ring: &[Xy], first: usize, last: usize) -> Side {
    let count = (last + ring.len() - first % ring.len()) % ring.len();
    Side::new(ring[first % ring.len()], (1..=count).map(|it| ring[(first + it) % ring.len()]))
}

fn between(ring: &[Xy], foot: usize, head: usize) -> [Side; 2] {
    [onwards(ring, head + 1, foot).reversed(), onwards(ring, foot + 1, head)]
}

/// Both ends are on one edge, and the flight turns about a spine from the middle of it.
fn doubling_back(ring: &[Xy], both: usize) -> [Side; 2] {
    let outer = onwards(ring, both + 1, both);
    let edge = Edge::new(ring[both], outer.at(0.0));
    let (start, inwards) = (edge.middle(), edge.direction().left());
    let depth = Oblong::holding(ring.iter().copied(), inwards).reach(inwards) - start.dot(inwards);
    let tip = start + inwards * (depth - edge.length() / 2.0).max(0.0);
    [Side::new(start, [tip, start]), outer]
}

/// Once round, from the middle of the well's longest edge.
fn round_a_well(ring: &[Xy], well: &[Xy]) -> Option<[Side; 2]> {
    let inner: Vec<Xy> = well.iter().rev().copied().collect();
    let edges = (0..inner.len()).map(|at| edge(&inner, at));
    let longest = edges.max_by(|a, b| a.length().total_cmp(&b.length()))?;
    let (start, outwards) = (longest.middle(), longest.direction().right());
    let far = start + outwards * Oblong::holding(ring.iter().copied(), outwards).size.x;
    let ray = Edge::new(start - outwards, far);
    Some([all_round(&inner, ray)?, all_round(ring, ray)?])
}

/// A whole ring, from where a ray meets it.
fn all_round(ring: &[Xy], ray: Edge) -> Option<Side> {
    let whole = Side::new(ring[0], ring[1..].iter().chain(&ring[..1]).copied());
    let along = whole.met_by(ray)?;
    let (start, next) = (whole.at(along), 1 + whole.bends().filter(|it| it.0 <= along).count());
    Some(Side::new(start, (next..next + ring.len()).map(|it| ring[it % ring.len()]).chain([start])))
}

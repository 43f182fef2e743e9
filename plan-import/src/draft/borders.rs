//! The line within its wall to which each edge of a clear interior moves.
//!
//! Each edge moves as one, so that a room with four corners keeps four wherever it can. The longest
//! choose first, and those across a wall from them take the same line, so that the two meet exactly
//! even where the faces of the wall are not quite parallel.

use planisyn::geometry::{Edge, Frame, Region, Xy};

use super::rooms::{Edges, THICKEST_WALL};
use crate::plane::{self, Span, height_at, is_square, seen_from};
use crate::walls::Walls;

/// A wall whose ends differ by more than this in thickness, in millimetres, tapers.
const TAPER: f64 = 10.0;
/// How far past the centre of an outside wall an edge may go to meet another, in millimetres.
const OFF_CENTRE: f64 = 20.0;
/// A corner is cut off where its tip would lie more than this many borders away.
const SHARPEST: f64 = 4.0;

/// For each edge, its line, which runs the same way and ends beside it.
pub(super) fn lines(edges: &Edges, walls: &Walls) -> Vec<Edge> {
    let faces = &edges.faces.all;
    let mut order: Vec<usize> = (0..faces.len()).collect();
    order.sort_by_key(|&at| -plane::round(faces[at].edge.length()));
    let mut lines: Vec<Option<Edge>> = vec![None; faces.len()];
    for at in order {
        let (frame, length) = (Frame::along(faces[at].edge), faces[at].edge.length());
        let [first, last] = margins(edges, walls, &lines, at);
        let [from, to] = [[0.0, first], [length, last]].map(|end| frame.to_world(Xy::from(end)));
        lines[at] = Some(Edge::new(from, to));
    }
    lines.into_iter().flatten().collect()
}

/// How far each end of an edge moves.
fn margins(edges: &Edges, walls: &Walls, lines: &[Option<Edge>], at: usize) -> [f64; 2] {
    let (edge, across) = (edges.faces.all[at].edge, &edges.across[at]);
    let (frame, whole) = (Frame::along(edge), Span::new(0.0, edge.length()));
    let outside = outer(edges, walls, at);
    let ends = |line: Edge| whole.ends().map(|x| height_at(line, x));
    let is_in_wall = |&line: &Edge| {
        let most = outside.map_or(THICKEST_WALL, |centre| centre + OFF_CENTRE);
        let mut gaps = across.iter().flat_map(|it| it.stretch.ends().into_iter().zip(it.gaps));
        ends(line).iter().all(|&margin| (0.0..=most).contains(&margin))
            && gaps.all(|(x, gap)| height_at(line, x) <= gap + plane::NOISE)
    };
    let chosen = across.iter().filter_map(|it| Some((it, seen_from(frame, lines[it.face]?))));
    let middle = |line: &Edge| height_at(*line, whole.middle());
    let nearest = chosen.clone().map(|it| it.1).min_by(|a, b| middle(a).total_cmp(&middle(b)));
    let tapering = match across[..] {
        [only] if only.greatest_gap() - only.least_gap() > TAPER => {
            let end = |end: usize| Xy::new(only.stretch.ends()[end], only.gaps[end] / 2.0);
            Some(Edge::new(end(0), end(1)))
        }
        _ => None,
    };
    if let Some(line) = nearest.or(tapering).filter(is_in_wall) {
        return ends(line);
    }
    // Of a wall that is an odd number thick, the room to its south or west has the odd one.
    let odd_one = f64::from(frame.y_axis().x + frame.y_axis().y > 0.0);
    let halves = across.iter().map(|it| (it.least_gap() + odd_one) / 2.0);
    let left = chosen.flat_map(|(it, line)| it.stretch.ends().map(|x| height_at(line, x)));
    let margin = halves.chain(left).chain(outside).min_by(f64::total_cmp).unwrap_or(0.0);
    [(margin + plane::NOISE).floor().max(0.0); 2]
}

/// To the centre of an edge's wall, if that is an outside wall for much of its length.
fn outer(edges: &Edges, walls: &Walls, at: usize) -> Option<f64> {
    let (face, across) = (edges.faces.all[at], &edges.across[at]);
    let whole = Span::new(0.0, face.edge.length());
    let exposed = whole.longest_outside(across.iter().map(|facing| facing.stretch))?;
    let is_outer = across.is_empty() || exposed.length() > THICKEST_WALL;
    let centre = is_outer.then(|| walls.centre_line(face.level, Frame::along(face.edge), exposed));
    // The room's own edge has been rounded to the grid, and the wall has not.
    centre?.map(
        |centre| {
            if is_square(face.edge.direction()) { plane::round(centre) as f64 } else { centre }
        },
    )
}

/// An interior with each edge moved to its line. The lines are in the order of its edges.
pub(super) fn moved(interior: &Region, mut lines: &[Edge]) -> Region {
    let mut band = Vec::new();
    for ring in interior.rings() {
        let (own, rest) = lines.split_at(ring.len());
        let count = ring.len();
        lines = rest;
        let joint = |at: usize| {
            let (before, after) = ((at + count - 1) % count, (at + 1) % count);
            let is_convex = (ring[at] - ring[before]).cross(ring[after] - ring[at]) > 0.0;
            joint(ring[at], is_convex, own[before].reversed(), own[at].reversed())
        };
        let joints: Vec<Joint> = (0..count).map(joint).collect();
        for (at, next) in (0..count).map(|at| (at, (at + 1) % count)) {
            band.push(Region::polygon([ring[at], joints[at].start, joints[next].end, ring[next]]));
            if joints[at].is_convex {
                band.push(Region::polygon([ring[at], joints[at].end, joints[at].start]));
            }
        }
    }
    Region::combine(band.iter().chain([interior]), [])
}

/// Where one line ends and the next starts.
struct Joint {
    end: Xy,
    start: Xy,
    is_convex: bool,
}

/// Round a corner that juts out, the lines run on until they meet, unless that is far away.
fn joint(corner: Xy, is_convex: bool, before: Edge, after: Edge) -> Joint {
    let (u, v) = (before.direction(), after.direction());
    let plain = Joint { end: before.to, start: after.from, is_convex };
    let tip = before.to + u * ((after.from - before.to).cross(v) / u.cross(v));
    let reach = SHARPEST * corner.distance(plain.end).max(corner.distance(plain.start));
    // Where one border is much the deeper, its line meets the other before its own edge ends.
    let is_on_both = (tip - before.middle()).dot(u) > 0.0 && (after.middle() - tip).dot(v) > 0.0;
    if plain.is_convex && is_on_both && tip.distance(corner) <= reach {
        Joint { end: tip, start: tip, ..plain }
    } else {
        plain
    }
}

//! From exact outlines with sloping sides to polygons with whole-millimetre corners.

use planisyn::geometry::{Edge, Region, Xy};
use planisyn::world::Side;
use rustc_hash::FxHashMap;

use super::grid::{half, snap};
use crate::geometry::{self, Boxes, NEAR_MISS, NEAR_MISS_MILLIMETRES, Point, Rect};
use crate::length::MILLIMETRE;
use crate::{Outline, Wall};

pub(super) fn rounded(outline: &Outline) -> Region {
    Region::polygon(outline.points().map(snap).map(|it| Xy::new(it.x as f64, it.y as f64)))
}

/// An outline with its corners rounded, in as many pieces as that pinches it into, less any crumbs.
pub(super) fn pieces(outline: &Outline) -> Vec<Region> {
    let mut pieces = rounded(outline).pieces();
    pieces.retain(|piece| !geometry::is_near_miss(piece));
    pieces
}

/// What is left of a room inside its walls, unless `may_compare` refuses the work.
pub(super) fn interior(
    outline: &Region,
    walls: &[(&Wall, Side)],
    mut may_compare: impl FnMut(usize) -> bool,
) -> Option<Region> {
    let edges: Vec<Edge> = outline.edges().collect();
    let mut boxes = Boxes::new(edges.iter().map(|&edge| around(edge)));
    let mut thinnest: FxHashMap<Point, i64> = FxHashMap::default();
    let mut seated = Vec::with_capacity(walls.len());
    for &(wall, _) in walls {
        let line = geometry::edge(wall.stretch());
        // The faces of walls that are this close may cross, and each crossing takes work.
        let near = boxes.touching(around(line).grown(wall.thickness + NEAR_MISS));
        if !may_compare(near.len()) {
            return None;
        }
        let distance = |edge: &Edge| edge.distance(line.from).max(edge.distance(line.to));
        let nearest =
            near.iter().map(|&at| edges[at]).min_by(|a, b| distance(a).total_cmp(&distance(b)));
        let own = nearest.filter(|edge| distance(edge) <= 2.0 * NEAR_MISS_MILLIMETRES);
        if let Some(edge) = own {
            let least = thinnest.entry(key(edge)).or_insert(i64::MAX);
            *least = half(wall).min(*least);
        }
        seated.push((half(wall), line, own));
    }

    let least = thinnest.values().copied().min().unwrap_or(0);
    let margin = |edge: Edge| thinnest.get(&key(edge)).copied().unwrap_or(least);
    let body = |(half, line, own): (i64, Edge, Option<Edge>)| {
        let line = match own {
            Some(edge) if half == margin(edge) => return None,
            Some(edge) => Edge::new(edge.nearest(line.from), edge.nearest(line.to)),
            None => line,
        };
        Some(Region::strip(line.moved(line.direction().right() * half as f64), 2.0 * half as f64))
    };
    let thicker: Vec<Region> = seated.into_iter().filter_map(body).collect();
    Some(Region::combine([&outline.inset(|edge| margin(edge) as f64)], &thicker))
}

fn exact(point: Xy) -> Point {
    Point::new((point.x * MILLIMETRE as f64) as i64, (point.y * MILLIMETRE as f64) as i64)
}

fn around(edge: Edge) -> Rect {
    Rect::between(exact(edge.from), exact(edge.to))
}

/// No two edges of a region have the same middle.
fn key(edge: Edge) -> Point {
    exact(edge.middle())
}

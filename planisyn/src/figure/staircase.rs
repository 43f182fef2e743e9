//! Cells that lie inside a polygon: a staircase of level bands.

use smallvec::SmallVec;

use super::Boundary;
use crate::geometry::{Bounds, Edge, Region, Xy};
use crate::world::{CellSet, Point, Rect};

/// The height of a step in a fine staircase, unless that would take more than `MOST_STEPS`.
const FINE_STEP: f64 = 10.0;
const MOST_STEPS: f64 = 1024.0;

/// The cell that holds `point`.
pub(crate) fn cell_at(point: Xy) -> Point {
    Point::new(point.x.floor() as i64, point.y.floor() as i64)
}

/// Small steps along each sloping edge, and exact along the others.
pub(super) fn fine_cells(region: &Region) -> CellSet {
    let boundary = Boundary::new(region.edges().collect());
    let Bounds { min, max } = boundary.bounds();
    let step = FINE_STEP.max((max.y - min.y) / MOST_STEPS).ceil();
    let steps = (0..((max.y - min.y) / step).ceil() as i64).map(|at| min.y + at as f64 * step);
    let level = region.edges().filter(|edge| edge.from.y == edge.to.y).map(|edge| edge.from.y);
    let mut lines: Vec<_> = level
        .chain([max.y])
        .flat_map(|y| [y.floor(), y.ceil()])
        .chain(steps.map(f64::ceil))
        .collect();
    lines.sort_unstable_by(f64::total_cmp);
    lines.dedup();
    bands(&boundary, &lines, 0.0)
}

/// At most `count` bands, which keep `margin` from every edge.
pub(crate) fn coarse_cells(boundary: &Boundary, count: u8, margin: f64) -> CellSet {
    let Bounds { min, max } = boundary.bounds();
    let (bottom, top) = ((min.y + margin).ceil(), (max.y - margin).floor());
    let line =
        |at: u8| (bottom + (top - bottom).max(0.0) * f64::from(at) / f64::from(count)).round();
    bands(boundary, &(0..=count).map(line).collect::<SmallVec<[_; 8]>>(), margin)
}

/// What fits between each line and the next, or else a single cell.
fn bands(boundary: &Boundary, lines: &[f64], margin: f64) -> CellSet {
    let between = lines.windows(2).filter(|pair| pair[0] < pair[1]);
    let cells: CellSet =
        between.flat_map(|pair| band(boundary, pair[0], pair[1], margin)).collect();
    if !cells.is_empty() {
        return cells;
    }
    let inside = boundary.heart(margin).or_else(|| boundary.heart(0.0));
    Rect::cell(cell_at(inside.unwrap_or(boundary.bounds().middle()))).into()
}

/// The rectangles of one band: the gaps between the edges that enter it, where those are inside.
fn band(boundary: &Boundary, bottom: f64, top: f64, margin: f64) -> SmallVec<[Rect; 2]> {
    let (low, high, Bounds { min, max }) = (bottom - margin, top + margin, boundary.bounds());
    let entering = boundary.near(Bounds::between(Xy::new(min.x, low), Xy::new(max.x, high)));
    let mut taken: SmallVec<[_; 8]> =
        entering.filter_map(|(_, edge)| extent_between(edge, low, high)).collect();
    taken.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
    let (mut rects, mut reached) = (SmallVec::new(), f64::NEG_INFINITY);
    for [start, end] in taken {
        let (west, east) = ((reached + margin).ceil(), (start - margin).floor());
        if west < east && boundary.contains(Xy::new(west.midpoint(east), bottom.midpoint(top))) {
            rects.push(Rect::new(west as i64, bottom as i64, east as i64, top as i64));
        }
        reached = reached.max(end);
    }
    rects
}

/// From where to where in `x` an edge runs while it is strictly between two heights.
fn extent_between(edge: Edge, low: f64, high: f64) -> Option<[f64; 2]> {
    let Edge { from, to } = edge;
    if from.y.max(to.y) <= low || from.y.min(to.y) >= high {
        return None;
    }
    let clipped = |end: Xy| match end.y.clamp(low, high) {
        y if y == end.y => end.x,
        y => from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y),
    };
    let [a, b] = [from, to].map(clipped);
    Some([a.min(b), a.max(b)])
}

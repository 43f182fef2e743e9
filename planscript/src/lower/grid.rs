//! From exact outlines to millimetre cells.

use planisyn::world::{self, CellSet, Margins, Rect, Side};

use crate::length::MILLIMETRE;
use crate::{Outline, Point, Wall};

/// A sloping side becomes steps of this many millimetres, measured across the slope's longer way.
const STEP: i64 = 10;
/// A long side takes larger steps, to bound what measuring the room costs.
const MOST_STEPS: i64 = 256;

/// To the nearest millimetre. Rounding keeps order, so rooms that met still meet and none overlap.
pub(super) fn millimetres(nanometres: i64) -> i64 {
    (nanometres + MILLIMETRE / 2).div_euclid(MILLIMETRE)
}

pub(super) fn snap(point: Point) -> world::Point {
    world::Point::new(millimetres(point.x), millimetres(point.y))
}

/// The cells of an outline. Where a side slopes, only cells that are wholly inside it.
pub(super) fn cells(outline: &Outline) -> CellSet {
    let mut corners = Vec::with_capacity(outline.points().len());
    let mut cut = Vec::new();
    for (from, to) in outline.edges() {
        if from.x == to.x || from.y == to.y {
            corners.push(snap(from));
            continue;
        }
        // Any path through the steps' boxes will do, since the boxes are then taken out.
        for (from, to) in steps(from, to) {
            corners.extend([snap(from), snap(Point::new(to.x, from.y))]);
            cut.push(cells_around(from, to));
        }
    }
    let stepped = CellSet::from_outline(&corners).unwrap_or_default();
    if stepped.is_rect() && cut.is_empty() {
        return stepped;
    }
    // A sharp corner can leave crumbs.
    let pieces = stepped.difference(&union(cut)).components();
    pieces.into_iter().max_by_key(CellSet::area).unwrap_or_default()
}

/// How far inside a sloping side its steps may stay, in millimetres.
pub(super) fn deepest_step(outline: &Outline) -> Option<i64> {
    let sloping = outline.edges().filter(|(from, to)| from.x != to.x && from.y != to.y);
    let steps =
        sloping.flat_map(|(from, to)| steps(from, to)).map(|(from, to)| cells_around(from, to));
    steps.map(|step| step.width().min(step.height())).max()
}

fn steps(from: Point, to: Point) -> impl Iterator<Item = (Point, Point)> {
    let run = to - from;
    let count = (run.x.abs().min(run.y.abs()) / (STEP * MILLIMETRE)).clamp(1, MOST_STEPS);
    let point = move |step| from + run.scaled(step, count);
    (0..count).map(move |step| (point(step), point(step + 1)))
}

/// The cells that the box between two exact points reaches into.
fn cells_around(a: Point, b: Point) -> Rect {
    let down = |nanometres: i64| nanometres.div_euclid(MILLIMETRE);
    let up = |nanometres: i64| -down(-nanometres);
    Rect::new(down(a.x.min(b.x)), down(a.y.min(b.y)), up(a.x.max(b.x)), up(a.y.max(b.y)))
}

fn union(rects: Vec<Rect>) -> CellSet {
    rects.into_iter().collect()
}

/// Half a wall, rounded up so that no room comes out larger than it is.
fn half(wall: &Wall) -> i64 {
    (wall.thickness + 2 * MILLIMETRE - 1) / (2 * MILLIMETRE)
}

/// What is left of a room's cells inside its walls, each given with the side of the room it is on.
pub(super) fn interior(cells: &CellSet, walls: &[(&Wall, Side)]) -> CellSet {
    let thinnest = |side: Option<Side>| {
        let on_side = walls.iter().filter(|(_, facing)| side.is_none_or(|side| side == *facing));
        on_side.map(|(wall, _)| half(wall)).min()
    };
    let margins = Side::ALL.into_iter().fold(Margins::default(), |margins, side| {
        margins.with(side, thinnest(Some(side)).or_else(|| thinnest(None)).unwrap_or(0))
    });
    let thicker =
        walls.iter().filter(|(wall, side)| wall.slopes() || half(wall) > margins.get(*side));
    cells.inset(margins).difference(&union(thicker.flat_map(|(wall, _)| body(wall)).collect()))
}

/// Rectangles that cover a wall.
fn body(wall: &Wall) -> Vec<Rect> {
    let grown = |rect: Rect, by: world::Point| Rect::between(rect.min() - by, rect.max() + by);
    if wall.slopes() {
        let all_round = world::Point::new(half(wall), half(wall));
        return steps(wall.start, wall.end)
            .map(|(a, b)| grown(cells_around(a, b), all_round))
            .collect();
    }
    let sideways = if wall.start.y == wall.end.y {
        world::Point::new(0, half(wall))
    } else {
        world::Point::new(half(wall), 0)
    };
    vec![grown(Rect::between(snap(wall.start), snap(wall.end)), sideways)]
}

/// How many corners an outline has once its sloping sides are steps.
pub(super) fn corners(outline: &Outline) -> usize {
    outline.edges().map(|(from, to)| steps(from, to).count()).sum()
}

/// At most how many rectangles an outline's cells take. A band starts at each corner and step, and
/// two sides bound each rectangle of it.
pub(super) fn cost(outline: &Outline) -> usize {
    let corners = outline.edges().flat_map(|(from, to)| steps(from, to));
    let mut bands: Vec<i64> = corners.map(|(corner, _)| millimetres(corner.y)).collect();
    bands.sort_unstable();
    bands.dedup();
    let band = |point: Point| bands.partition_point(|&y| y < millimetres(point.y));
    let crossed = outline.edges().map(|(from, to)| band(from).abs_diff(band(to)));
    crossed.fold(0, usize::saturating_add) / 2
}

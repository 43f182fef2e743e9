//! From exact square outlines to millimetre cells.

use planisyn::world::{self, CellSet, Margins, Rect, Side};

use crate::length::MILLIMETRE;
use crate::{Outline, Point, Wall};

/// To the nearest millimetre. Rounding keeps order, so rooms that met still meet and none overlap.
pub(super) fn millimetres(nanometres: i64) -> i64 {
    (nanometres + MILLIMETRE / 2).div_euclid(MILLIMETRE)
}

pub(super) fn snap(point: Point) -> world::Point {
    world::Point::new(millimetres(point.x), millimetres(point.y))
}

/// The cells of an outline that has no sloping side.
pub(super) fn cells(outline: &Outline) -> CellSet {
    let corners: Vec<_> = outline.edges().map(|(from, _)| snap(from)).collect();
    let cells = CellSet::from_outline(&corners).unwrap_or_default();
    if cells.is_rect() {
        return cells;
    }
    // Rounding can close a neck, and leave crumbs beyond it.
    cells.components().into_iter().max_by_key(CellSet::area).unwrap_or_default()
}

/// Half a wall, rounded up so that no room comes out larger than it is.
pub(super) fn half(wall: &Wall) -> i64 {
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
    let thicker = walls.iter().filter(|(wall, side)| half(wall) > margins.get(*side));
    cells.inset(margins).difference(&thicker.map(|(wall, _)| body(wall)).collect())
}

fn body(wall: &Wall) -> Rect {
    let sideways = if wall.start.y == wall.end.y {
        world::Point::new(0, half(wall))
    } else {
        world::Point::new(half(wall), 0)
    };
    Rect::between(snap(wall.start) - sideways, snap(wall.end) + sideways)
}

/// At most how many rectangles an outline's cells take. A band starts at each corner, and two sides
/// bound each rectangle of it.
pub(super) fn cost(outline: &Outline) -> usize {
    let mut bands: Vec<i64> = outline.points().map(|corner| millimetres(corner.y)).collect();
    bands.sort_unstable();
    bands.dedup();
    let band = |point: Point| bands.partition_point(|&y| y < millimetres(point.y));
    let crossed = outline.edges().map(|(from, to)| band(from).abs_diff(band(to)));
    crossed.fold(0, usize::saturating_add) / 2
}

//! Whether rectangles fit on a floor.

use crate::measure::whole::greatest;
use crate::world::{CellSet, GRID_END, Point, Rect};

/// A place on `floor` for a `width` by `length` rectangle, either way round. `None` if there is
/// none, or if either side is less than 1.
///
/// ```
/// use planisyn::measure::fit_rectangle;
/// use planisyn::world::{CellSet, Rect};
///
/// let room = CellSet::from(Rect::sized(4000, 3000));
/// assert!(fit_rectangle(&room, 3000, 3500).is_some());
/// assert!(fit_rectangle(&room, 3001, 3500).is_none());
/// ```
pub fn fit_rectangle(floor: &CellSet, width: i64, length: i64) -> Option<Rect> {
    let (short, long) = (width.min(length), width.max(length));
    let bounds = floor.bounds();
    if short < 1 || long > bounds.width().max(bounds.height()).min(GRID_END) {
        return None;
    }
    let place = |size: Rect| Some(size.translated(middle(&floor.offsets_covering(&size.into()))?));
    let turned = || (width != length).then(|| place(Rect::sized(length, width))).flatten();
    place(Rect::sized(width, length)).or_else(turned)
}

/// The largest square on `floor` with sides along the grid. `None` if the floor is empty.
pub fn largest_square(floor: &CellSet) -> Option<Rect> {
    let shorter = |rect: Rect| rect.width().min(rect.height());
    let sure = floor.rects().map(shorter).max()?.min(GRID_END);
    let fits = |side| fit_rectangle(floor, side, side);
    fits(greatest(sure, shorter(floor.bounds()), |side| fits(side).is_some()))
}

/// The middle cell of the largest rectangle of a set.
fn middle(cells: &CellSet) -> Option<Point> {
    cells.rects().max_by_key(|rect| rect.area()).map(middle_cell)
}

/// The middle cell of a rectangle that has cells.
fn middle_cell(rect: Rect) -> Point {
    rect.min() + Point::new((rect.width() - 1) / 2, (rect.height() - 1) / 2)
}

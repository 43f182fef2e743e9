//! Sizes and movements, in words.

use crate::world::{CellSet, Point, Side};

const SQUARE_MILLIMETRES_IN_A_SQUARE_METRE: f64 = 1e6;

/// `4400 by 4600 mm`, with the area if the shape is not a rectangle.
pub(super) fn size(cells: &CellSet) -> String {
    let Point { x, y } = cells.bounds().size();
    if cells.is_rect() {
        format!("{x} by {y} mm")
    } else {
        format!("{x} by {y} mm ({})", area(cells))
    }
}

pub(super) fn area(cells: &CellSet) -> String {
    format!("{:.2} m²", cells.area() as f64 / SQUARE_MILLIMETRES_IN_A_SQUARE_METRE)
}

/// `300 mm east and 50 mm south`.
pub(super) fn movement(by: Point) -> String {
    let legs = [(by.x, Side::East), (by.y, Side::North)].into_iter().filter(|&(by, _)| by != 0);
    let leg = |(by, side): (i64, Side)| {
        format!("{} mm {}", by.abs(), if by > 0 { side } else { side.opposite() })
    };
    legs.map(leg).collect::<Vec<_>>().join(" and ")
}

/// How `new` differs from `old`, given that it is not just moved.
pub(super) fn reshaping(old: &CellSet, new: &CellSet) -> String {
    let (before, after) = (old.bounds(), new.bounds());
    let shift = |side: Side| {
        let across = side.runs_along().other();
        let by =
            (after.side(side).line() - before.side(side).line()) * side.outward().along(across);
        (by != 0)
            .then(|| format!("{side} side {} mm {}", by.abs(), if by > 0 { "out" } else { "in" }))
    };
    let sides: Vec<_> = Side::ALL.into_iter().filter_map(shift).collect();
    let detail =
        if sides.is_empty() { "reshaped within its box".to_owned() } else { sides.join(", ") };
    format!("{} -> {}, {detail}", size(old), size(new))
}

//! Ways to place the walls of one dissection. `sides` is the width and height, where fixed.

use super::{ROUND_OFF, round_off};
use crate::constraint::newton::{self, Product};
use crate::constraint::{Linear, Variable};
use crate::dissection::MAX_WALLS;
use crate::{Cell, Dissection, Wall};

/// The coordinate of each wall, by its index.
pub(super) type Positions = [f64; MAX_WALLS];

/// Puts each wall on a grid line of its own, so that no two dissections look alike.
pub(super) fn diagonal(dissection: &Dissection, sides: [Option<f64>; 2]) -> Positions {
    let count = dissection.cells().len();
    let line = |wall: usize| if wall <= Wall::TOP.index() { count } else { count + 3 - wall };
    spread(dissection, sides, |_, wall| line(wall) as f64)
}

/// Uses as few grid lines as can be, for a whole that is too small for [`diagonal`].
pub(super) fn compact(dissection: &Dissection, sides: [Option<f64>; 2]) -> Positions {
    let depths = [dissection.depths(0), dissection.depths(1)];
    spread(dissection, sides, |axis, wall| depths[axis][wall].into())
}

/// Stretches grid lines over the whole. `line` numbers any wall but the left and the bottom one.
fn spread(
    dissection: &Dissection,
    sides: [Option<f64>; 2],
    line: impl Fn(usize, usize) -> f64,
) -> Positions {
    let mut walls = [0.0; MAX_WALLS];
    for (axis, side) in sides.into_iter().enumerate() {
        let last = line(axis, Cell::WHOLE.span(axis).1);
        for (_, high) in dissection.cells().iter().map(|cell| cell.span(axis)) {
            walls[high] = line(axis, high) * side.unwrap_or(last) / last;
        }
    }
    walls
}

/// The one placing that gives every rectangle the same area. Both sides must be fixed.
pub(super) fn equal_area(dissection: &Dissection, sides: [Option<f64>; 2]) -> Option<Positions> {
    // Areas scale with the whole, so the solve is done on a square, where it is best conditioned.
    let count = dissection.cells().len() as f64;
    let mut walls = diagonal(dissection, [None; 2]);
    let first_inner = Wall::TOP.index() + 1;
    let at = |wall: usize| match wall.checked_sub(first_inner) {
        Some(inner) => Linear::from(Variable(inner)),
        None => Linear::from(walls[wall]),
    };
    let length = |(low, high): (usize, usize)| at(high) - at(low);
    let area = |cell: &Cell| Product {
        first: length(cell.span(0)),
        second: length(cell.span(1)),
        product: count.into(),
    };
    let system: Vec<Product> = dissection.cells().iter().map(area).collect();
    let inner = first_inner..dissection.wall_count();
    let root = newton::solve(&system, walls[inner.clone()].to_vec())?;
    walls[inner].copy_from_slice(&root);
    Some(spread(dissection, sides, |_, wall| walls[wall]))
}

/// The placing, if there is one, in which rectangle `k` stands when bit `k` of `standing` is set and
/// lies otherwise. Proportions fix all but the scale, so a side must be fixed. Lengths may be negative.
pub(super) fn proportioned(
    dissection: &Dissection,
    sides: [Option<f64>; 2],
    proportion: f64,
    standing: u64,
) -> Option<Positions> {
    let unknowns = dissection.wall_count();
    let row = |terms: &[(usize, f64)], total: f64| {
        let mut row = vec![0.0; unknowns + 1];
        terms.iter().for_each(|&(wall, factor)| row[wall] = factor);
        row[unknowns] = total;
        row
    };
    let fixed_axis = sides.iter().position(Option::is_some)?;
    let mut rows = vec![
        row(&[(Wall::LEFT.index(), 1.0)], 0.0),
        row(&[(Wall::BOTTOM.index(), 1.0)], 0.0),
        row(&[(Cell::WHOLE.span(fixed_axis).1, 1.0)], sides[fixed_axis]?),
    ];
    for (index, cell) in dissection.cells().iter().enumerate() {
        let long_axis = usize::from(standing >> index & 1 == 1);
        let (long, short) = (cell.span(long_axis), cell.span(1 - long_axis));
        let terms = [(long.1, 1.0), (long.0, -1.0), (short.1, -proportion), (short.0, proportion)];
        rows.push(row(&terms, 0.0));
    }
    let mut walls = [0.0; MAX_WALLS];
    walls[..unknowns].copy_from_slice(&newton::eliminate(rows, unknowns));
    let tolerance = round_off(&walls).max(ROUND_OFF);
    let height = walls[Wall::TOP.index()];
    sides[1].is_none_or(|wanted| (height - wanted).abs() <= tolerance).then_some(walls)
}

//! Lays a dissection out in bricks, from the bottom-left one on.

use super::walls::Positions;
use crate::dissection::MAX_WALLS;
use crate::{Cell, Dissection, Wall};

const BRICKS: [[f64; 2]; 3] = [[1.0, 2.0], [2.0, 1.0], [1.0, 1.0]];

/// Calls `found` with each placing of the walls that makes every rectangle a brick or a half-brick.
pub(super) fn lay(
    dissection: &Dissection,
    sides: [Option<f64>; 2],
    found: &mut dyn FnMut(&Positions),
) {
    let mut walls = [None; MAX_WALLS];
    walls[Wall::LEFT.index()] = Some(0.0);
    walls[Wall::BOTTOM.index()] = Some(0.0);
    [walls[Wall::RIGHT.index()], walls[Wall::TOP.index()]] = sides;
    lay_cells(dissection.cells(), &mut walls, found);
}

/// The last of `cells` has its left and bottom walls placed by the cells already laid.
fn lay_cells(
    cells: &[Cell],
    walls: &mut [Option<f64>; MAX_WALLS],
    found: &mut dyn FnMut(&Positions),
) {
    let Some((cell, rest)) = cells.split_last() else {
        return found(&walls.map(|at| at.unwrap_or(0.0)));
    };
    let [left, bottom, right, top] = cell.walls().map(Wall::index);
    let (Some(x), Some(y)) = (walls[left], walls[bottom]) else { return };
    let before = (walls[right], walls[top]);
    for [width, height] in BRICKS {
        if before.0.is_none_or(|at| at == x + width) && before.1.is_none_or(|at| at == y + height) {
            (walls[right], walls[top]) = (Some(x + width), Some(y + height));
            lay_cells(rest, walls, found);
        }
    }
    (walls[right], walls[top]) = before;
}

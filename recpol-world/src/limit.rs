//! The errors for geometry that is past a limit.

use recpol_syntax::{Diagnostic, Limits};

use crate::{GRID_END, Point};

pub(crate) fn too_many_rects(most: usize) -> Diagnostic {
    Limits::exceeded("the expanded geometry", "rectangles", most)
}

/// Refuses grid points that are too far out.
pub(crate) fn too_far(points: [Point; 2], limits: &Limits) -> Result<(), Diagnostic> {
    // Well inside the grid, so that nothing within the limit is ever clamped.
    let limit = limits.coordinate.clamp(0, GRID_END / 16);
    if points.iter().flat_map(|point| [point.x, point.y]).all(|at| (-limit..=limit).contains(&at)) {
        return Ok(());
    }
    Err(Limits::exceeded("a cell", "coordinate", format_args!("±{limit}")))
}

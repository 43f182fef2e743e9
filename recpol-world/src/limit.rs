//! The errors for geometry that is past a limit.

use recpol_syntax::{Diagnostic, Limits};

use crate::{GRID_END, Point};

pub(crate) fn too_many_rects(most: usize) -> Diagnostic {
    Limits::exceeded("the expanded geometry", "rectangles", most)
}

/// Refuses grid points that are too far out.
#[inline]
pub(crate) fn too_far(points: [Point; 2], limits: &Limits) -> Result<(), Diagnostic> {
    // Well inside the grid, so that nothing within the limit is ever clamped.
    let limit = limits.coordinate.clamp(0, GRID_END / 16);
    let is_near = |at: i64| at.unsigned_abs() <= limit.unsigned_abs();
    if points.iter().all(|it| is_near(it.x) && is_near(it.y)) { Ok(()) } else { Err(past(limit)) }
}

#[cold]
fn past(limit: i64) -> Diagnostic {
    Limits::exceeded("a cell", "coordinate", format_args!("±{limit}"))
}

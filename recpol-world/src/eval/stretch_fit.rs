//! `StretchFit`: the stretch that another Instance's side calls for.

use recpol_syntax::Diagnostic;

use crate::edge_run::{longest, unbroken_runs};
use crate::{CellSet, EdgeRun, Instance, Ranges, Segment, Transform, codes};

pub(super) fn measure(
    target: &Instance,
    runs: &[EdgeRun],
    ranges: &Ranges,
) -> Result<Transform, Diagnostic> {
    let id = target.id();
    if target.origin().is_none() {
        let message = format!("`{id}` has no place, so there is nothing to fit to");
        return Err(Diagnostic::error(codes::STRETCHFIT_UNPLACED_TARGET, message)
            .with_related(target.span(), "defined without a `Place`")
            .with_hint(format!("add `{{ Place x,y }}` to `{id}`")));
    }
    let is_diagonal = |run: &&EdgeRun| matches!(run, EdgeRun::Points(a, b) if a.abs_diff(*b) == 2);
    if let Some(run) = runs.iter().find(is_diagonal) {
        let message = format!("`{run}` is a diagonal, which gives no axis to stretch along");
        return Err(Diagnostic::error(codes::STRETCHFIT_DIAGONAL_POINTS, message)
            .with_hint("`p1 : p4` is the width and `p1 : p2` the height"));
    }
    let cells = target.body().cells();
    let Some(side) = runs.iter().find_map(|&run| straight_side(run, cells, ranges)) else {
        return Err(no_match(target, runs));
    };
    let (axis, length) = (side.side().runs_along(), side.length());
    if ranges.permits_stretch(axis, length) {
        return Ok(Transform::Stretch(length, axis));
    }
    let message = format!("`{id}` measures {length} along {axis}, which is outside RangeStretch");
    let error = Diagnostic::error(codes::STRETCHFIT_RANGE_VIOLATION, message)
        .with_hint("widen the range, or measure another side");
    Err(match ranges.stretch(axis) {
        Some(range) => {
            let (shortest, longest) = range.lengths().into_inner();
            error
                .with_measurement(length as f64, length.clamp(shortest, longest) as f64, "cells")
                .with_related(range.span, format!("permits {shortest} to {longest}"))
        }
        None => error.with_related(
            ranges.stretch(axis.other()).and_then(|range| range.span),
            format!("permits no stretch along {axis}"),
        ),
    })
}

fn straight_side(run: EdgeRun, cells: &CellSet, ranges: &Ranges) -> Option<Segment> {
    match run {
        EdgeRun::Points(..) => run.straight(cells.bounds()),
        EdgeRun::Longest(axis) => longest(&cells.perimeter(), axis, |side| {
            ranges.permits_stretch(side.side().runs_along(), side.length())
        }),
        _ => run.select(cells).filter(|pieces| pieces.len() == 1)?.pop(),
    }
}

/// A lone run gets the code for its own failure; several share the general one.
fn no_match(target: &Instance, runs: &[EdgeRun]) -> Diagnostic {
    let id = target.id();
    match *runs {
        [run @ EdgeRun::Longest(_)] => {
            let message = format!("`{run}` finds no side of `{id}` that RangeStretch permits");
            Diagnostic::error(codes::NO_APPLICABLE_EDGE, message).with_hint("widen the range")
        }
        [run] if let Some(pieces) = run.select(target.body().cells()) => {
            let message = match unbroken_runs(&pieces) {
                1 => format!("`{run}` turns a corner of `{id}`"),
                count => format!("`{run}` names {count} separate runs of `{id}`"),
            };
            Diagnostic::error(codes::STRETCHFIT_NON_AXIAL_EDGE, message)
                .with_hint(format!("name one straight side, such as `{}`", pieces[0]))
        }
        _ => Diagnostic::error(
            codes::NO_VALID_EDGE_SPEC,
            format!("no run listed is a side of `{id}`"),
        )
        .with_hint("cells count from the target's own 1,1; `p1 : p4` is always its width"),
    }
}

//! The cells that stand for the modules and fixtures of a plan that is not square.
//!
//! A staircase fine enough to judge by would be thousands of rectangles. So each stand-in is a few
//! bands well inside its true shape, which can meet nothing, and a cell or so at each place where
//! true geometry shows that it does meet something.

use rustc_hash::FxHashMap;

use super::source::Source;
use crate::figure::{Boundary, Boxes, Figure, SLACK, cell_at, coarse_cells, nearest_side};
use crate::geometry::Edge;
use crate::syntax::{Diagnostic, Limits};
use crate::world::{CellSet, Point, Rect};
use crate::{Mount, Plan};

/// How far the bands keep inside a shape: past the slack, and past a witness at that depth.
const MARGIN: i64 = SLACK as i64 + 3;

/// What the core sees of one module or fixture.
#[derive(Clone)]
pub(super) struct StandIn {
    pub(super) cells: CellSet,
    /// What those cells must keep within, if anything encases it.
    pub(super) range: Option<CellSet>,
}

/// One module or fixture of any plan, while its witnesses are found.
struct Part<'a> {
    source: Source<'a>,
    boundary: Boundary,
    witnesses: Vec<Rect>,
}

/// For each plan, a stand-in for each module and then each fixture, or none if it is square.
/// How many `bands` each has makes no difference to a verdict.
pub(super) fn of_plans(
    plans: &[Plan],
    bands: u8,
    limits: &Limits,
) -> Result<Vec<Vec<StandIn>>, Diagnostic> {
    if !plans.iter().any(|plan| plan.is_skew) {
        return Ok(Vec::new());
    }
    let sources = plans.iter().flat_map(Source::all_of);
    let mut parts: Vec<_> = sources
        .map(|source| Part { source, boundary: source.figure().boundary(), witnesses: Vec::new() })
        .collect();
    witness_overlaps(&mut parts, limits)?;
    let mut rest = &mut parts[..];
    let of_plan = |plan: &Plan| {
        let own =
            rest.split_off_mut(..plan.modules.len() + plan.fixtures.len()).unwrap_or_default();
        if plan.is_skew { stand_ins(plan, own, bands) } else { Vec::new() }
    };
    Ok(plans.iter().map(of_plan).collect())
}

/// Gives both of each pair that overlap the cells round a point that they share.
fn witness_overlaps(parts: &mut [Part], limits: &Limits) -> Result<(), Diagnostic> {
    let mut lanes: FxHashMap<_, Vec<usize>> = FxHashMap::default();
    for (at, Part { source, .. }) in parts.iter().enumerate() {
        if source.fixture.is_none_or(|fixture| fixture.mount == Mount::Floor) {
            lanes.entry((source.module.level, source.fixture.is_some())).or_default().push(at);
        }
    }
    let (mut compared, mut found) = (0_usize, 0);
    for lane in lanes.values() {
        let boxes = Boxes::new(lane.iter().map(|&at| parts[at].boundary.bounds()));
        for [a, b] in boxes.meetings().map(|pair| pair.map(|at| lane[at])) {
            compared += parts[a].boundary.edges().len().min(parts[b].boundary.edges().len());
            if compared > limits.rectangles {
                let Source { plan, .. } = parts[b].source;
                let subject = format_args!("comparing the outlines of `{}`", plan.name());
                return Err(
                    Limits::exceeded(subject, "rectangles", limits.rectangles).at(plan.span())
                );
            }
            let is_skew = parts[a].source.plan.is_skew || parts[b].source.plan.is_skew;
            let Some(spot) =
                is_skew.then(|| parts[a].boundary.overlap(&parts[b].boundary)).flatten()
            else {
                continue;
            };
            // The spot is on an edge of one, so it takes the cells on all sides to be sure of that one.
            let (cell, step) = (cell_at(spot), Point::new(1, 1));
            for at in [a, b] {
                parts[at].witnesses.push(Rect::between(cell - step, cell + step + step));
            }
            found += 1;
            if found > limits.findings {
                return Ok(());
            }
        }
    }
    Ok(())
}

fn stand_ins<'a>(plan: &Plan, parts: &mut [Part<'a>], bands: u8) -> Vec<StandIn> {
    for contact in &plan.contacts {
        let [a, b] = contact.modules;
        let shared = parts[a].boundary.shared_with(&parts[b].boundary);
        let longest = shared.max_by(|a, b| a.length().total_cmp(&b.length()));
        for (at, cell) in [a, b].into_iter().zip(longest.into_iter().flat_map(cells_either_side)) {
            parts[at].witnesses.push(Rect::cell(cell));
        }
    }
    // Fixtures follow one another by module, so the last container is most often the next.
    let mut last: Option<(&Figure, Boundary)> = None;
    let stand_in = |part: &mut Part<'a>| {
        let range = part.source.container().map(|container| {
            last.take_if(|(figure, _)| !std::ptr::eq(*figure, container));
            let (_, boundary) = last.get_or_insert_with(|| (container, container.boundary()));
            let range = CellSet::from(container.bounds()).outset(MARGIN);
            let Some(spot) = part.boundary.escape(boundary, SLACK) else { return range };
            part.witnesses.push(Rect::cell(cell_at(spot)));
            range.difference(&Rect::cell(cell_at(spot)).into())
        });
        let inside = coarse_cells(&part.boundary, bands, MARGIN as f64);
        let cells = if part.witnesses.is_empty() {
            inside
        } else {
            inside.rects().chain(part.witnesses.drain(..)).collect()
        };
        StandIn { cells, range }
    };
    parts.iter_mut().map(stand_in).collect()
}

/// Two cells that abut at the middle of a stretch of wall: the one behind it, and the one in front.
fn cells_either_side(stretch: Edge) -> [Point; 2] {
    let outward = stretch.direction().right();
    let behind = cell_at(stretch.middle() - outward / 2.0);
    [behind, behind + nearest_side(outward).outward()]
}

//! Outlines and borders, turned into figures in millimetres.

use super::context::Context;
use super::placement::Placement;
use super::{trail, walk};
use crate::figure::{Figure, SLACK, thickness};
use crate::model::{Geometry, Identity, Origin};
use crate::syntax::{Diagnostic, Span};
use crate::world::{CellSet, Margins, Side};
use crate::{Border, Outline, codes};

/// How far rounding can take a corner of an interior outside the sloping edge that it lies on.
const ROUNDING: f64 = 2.0;

/// An outline and its clear interior, in one frame.
pub(super) struct Body {
    pub(super) outline: Figure,
    pub(super) interior: Figure,
    /// The inset from one to the other, if it is the same all round.
    even_inset: Option<i64>,
}

impl Body {
    /// That of a fixture, which has no interior.
    pub(super) fn solid(outline: Figure) -> Self {
        Self { outline, interior: CellSet::empty().into(), even_inset: None }
    }

    /// In another frame. If that is turned off the grid, each corner is rounded once: an even
    /// border is taken from the rounded outline.
    pub(super) fn placed(&self, at: Placement) -> Self {
        let outline = at.whole_figure(&self.outline);
        let interior = match self.even_inset {
            _ if at.is_square() => at.figure(&self.interior),
            Some(inset) => outline.inset(Margins::uniform(inset)),
            None => at.whole_figure(&self.interior),
        };
        Self { outline, interior, even_inset: self.even_inset }
    }

    /// The same, unless the turn and its rounding leave next to nothing of it.
    pub(super) fn placed_whole(&self, at: Placement, owner: &Identity) -> Result<Self, Diagnostic> {
        let placed = self.placed(at);
        if !at.is_square() && (is_sliver(&placed.outline, SLACK) || placed.interior.is_empty()) {
            return Err(about(owner, None, sliver()));
        }
        Ok(placed)
    }
}

/// An outline, with the bottom-left of its bounds at the origin. A sloping one must be `thinnest`.
pub(super) fn outline(
    identity: &Identity,
    geometry: &Geometry,
    (cell, thinnest): (i64, f64),
    context: &mut Context,
) -> Option<Figure> {
    let limits = context.limits;
    let figure = match geometry.outline.as_ref()? {
        &Outline::Rectangle { width, height } => {
            walk::rectangle(width, height, limits).map(|cells| scaled(cells, cell))
        }
        Outline::Walk { moves, holes } => {
            walk::walk_with_holes(moves, holes, limits).map(|cells| scaled(cells, cell))
        }
        Outline::Sloping { trails } => trail::outline(trails, cell, limits)
            .and_then(|it| if is_sliver(&it, thinnest) { Err(sliver()) } else { Ok(it) }),
    };
    context.keep(figure.map_err(|finding| about(identity, geometry.outline_origin.0, finding)))
}

/// An outline with what a border leaves of it.
pub(super) fn body(
    identity: &Identity,
    outline: Figure,
    (border, origin): (&Border, Origin),
    cell: i64,
    context: &mut Context,
) -> Option<Body> {
    let (limits, mut even_inset) = (context.limits, None);
    let interior = match border {
        Border::Inset(margins) => {
            let scale = |all: Margins, side| all.with(side, all.get(side).saturating_mul(cell));
            let margins = Side::ALL.into_iter().fold(*margins, scale);
            even_inset = Some(margins.get(Side::North)).filter(|&it| margins == it.into());
            Ok(outline.inset(margins))
        }
        Border::Interior(walks) => walk::interior(walks, limits).map(|cells| scaled(cells, cell)),
        Border::Sloping { trails } => trail::interior(trails, cell, limits),
    };
    let checked = interior.and_then(|interior| {
        if interior.is_empty() {
            return Err(no_interior(&identity.name, &outline, cell));
        }
        if !matches!(border, Border::Inset(_)) && !covers(&outline, &interior) {
            return Err(outside(&identity.name));
        }
        Ok(Body { outline, interior, even_inset })
    });
    context.keep(checked.map_err(|finding| about(identity, origin.0, finding)))
}

fn scaled(cells: CellSet, cell: i64) -> Figure {
    if cell == 1 { cells } else { cells.scaled(cell, cell) }.into()
}

fn covers(outline: &Figure, interior: &Figure) -> bool {
    match outline.as_square().zip(interior.as_square()) {
        Some((outline, interior)) => outline.covers(interior),
        None => interior.boundary().escape(&outline.boundary(), ROUNDING).is_none(),
    }
}

fn is_sliver(figure: &Figure, thinnest: f64) -> bool {
    figure.is_empty() || figure.is_skew() && thickness(figure.region()) < thinnest
}

fn about(identity: &Identity, span: Option<Span>, finding: Diagnostic) -> Diagnostic {
    finding.at(span.or(identity.origin.0)).with_subject(&identity.name)
}

fn sliver() -> Diagnostic {
    Diagnostic::error(codes::PERIMETER, "the outline is a sliver, with next to no width")
        .with_hint("its sides lie along one another; check the length and direction of each move")
}

fn no_interior(name: &str, outline: &Figure, cell: i64) -> Diagnostic {
    let size = outline.bounds().size();
    let hint = format!(
        "the outline is {} by {} cells, of 1 mm unless `cell=` says otherwise; \
         make it larger or `B:` smaller",
        size.x / cell,
        size.y / cell
    );
    Diagnostic::error(codes::BORDER, format!("the border of `{name}` leaves no clear interior"))
        .with_hint(hint)
}

fn outside(name: &str) -> Diagnostic {
    let message = format!("the clear interior of `{name}` goes outside its outline");
    Diagnostic::error(codes::BORDER, message)
        .with_hint("a walk's `@dx,dy` counts from the bottom-left of the outline's bounding box")
}

//! An outline on the millimetre grid, and the module that covers it.

use planisyn::geometry::Region;
use planisyn::syntax::{Diagnostic, Span};
use planisyn::world::{CellSet, Side};
use planisyn::{Border, Module, ModuleType};

use super::{grid, left_out, sloping};
use crate::findings::Findings;
use crate::geometry::is_near_miss;
use crate::{Outline, Wall, codes};

/// Square outlines stay in whole numbers throughout, which is exact and quicker.
pub(super) enum Floor {
    Square(CellSet),
    Sloping(Region),
}

impl Floor {
    /// `None` with the reason reported, if the grid has no room for it.
    pub(super) fn of(
        outline: &Outline,
        name: &str,
        span: Span,
        findings: &mut Findings,
    ) -> Option<Self> {
        if !findings.may_compare(outline.points().len(), span) {
            return None;
        }
        let floor = if outline.is_rectilinear() {
            let cells =
                findings.may_compare(grid::cost(outline), span).then(|| grid::cells(outline))?;
            (!cells.is_empty()).then_some(Self::Square(cells))
        } else {
            let mut pieces = sloping::pieces(outline);
            if pieces.len() > 1 {
                let message = format!("`{name}` touches itself, to the nearest millimetre");
                let fault = Diagnostic::error(codes::SELF_CROSSING, message).with_subject(name);
                findings.push(fault.at(span).with_hint("widen its neck, or make it two rooms"));
                return None;
            }
            pieces.pop().map(Self::Sloping)
        };
        if floor.is_none() {
            findings.push(left_out(name, span, "it is too thin to cover a millimetre cell"));
        }
        floor
    }

    pub(super) fn module(&self, kind: ModuleType, name: impl Into<String>) -> Module {
        match self {
            Self::Square(cells) => Module::covering(kind, name, cells),
            Self::Sloping(region) => Module::covering_region(kind, name, region),
        }
    }

    /// Half of each wall. `None` with the reason reported, if that leaves no floor.
    pub(super) fn border(
        &self,
        walls: &[(&Wall, Side)],
        name: &str,
        span: Span,
        findings: &mut Findings,
    ) -> Option<Border> {
        let border = match self {
            Self::Square(cells) => {
                let interior = grid::interior(cells, walls);
                (!interior.is_empty()).then(|| Border::between(cells, &interior))
            }
            Self::Sloping(region) => {
                let interior =
                    sloping::interior(region, walls, |pairs| findings.may_compare(pairs, span))?;
                (!is_near_miss(&interior)).then(|| Border::between_regions(region, &interior))
            }
        };
        if border.is_none() {
            let hint = "rooms are given to the centre lines of their walls; see `wall_thickness`";
            findings.push(left_out(name, span, "its walls fill it").with_hint(hint));
        }
        border
    }
}

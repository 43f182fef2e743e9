//! From declarations to a [`Plan`]: names, anchors, transforms, openings and interactions.
//!
//! What is broken is reported once and left out, with whatever depends on it. Whether the pieces
//! overlap, touch and keep inside one another is left to the core.

mod anchor;
mod arc;
mod assemble;
mod backing;
mod berth;
mod context;
mod couple;
mod edges;
mod entangle;
mod interaction;
mod joint;
mod layout;
mod link;
mod mismatch;
mod opening;
mod order;
mod overlap;
mod pairing;
mod party_wall;
mod placement;
mod rounding;
mod run;
mod scope;
mod seats;
mod setting;
mod shape;
mod site;
mod slope;
mod slot;
mod trail;
mod validate;
mod walk;
mod wall;

use self::context::Context;
use self::layout::Layout;
pub(crate) use self::mismatch::not_adjacent;
pub(crate) use self::rounding::to_millimetres;
pub(crate) use self::seats::{Seats, intruders};
use crate::syntax::{Diagnostic, Diagnostics, Limits};
use crate::{Dwelling, Plan};

/// The plans that could be made, and what was wrong.
pub(crate) struct Resolution {
    pub(crate) plans: Vec<Plan>,
    pub(crate) findings: Vec<Diagnostic>,
    /// Whether there was no error. The findings cannot tell, since they stop at their limit.
    pub(crate) is_whole: bool,
}

impl Resolution {
    /// The plans, if nothing had to be left out.
    pub(crate) fn whole(mut self, limits: &Limits) -> Result<Vec<Plan>, Diagnostics> {
        if self.is_whole {
            return Ok(self.plans);
        }
        self.findings.sort_by_key(Diagnostic::span);
        limits.cap_findings(&mut self.findings);
        Err(self.findings.into())
    }
}

/// Resolves to plans in millimetres.
pub(crate) fn resolve(dwellings: &[Dwelling], limits: &Limits) -> Resolution {
    let mut context = Context { limits, findings: Vec::new(), errors: 0 };
    let layouts: Vec<_> = dwellings.iter().map(|each| Layout::new(each, &mut context)).collect();
    let placements = site::place(dwellings, &layouts, &mut context);
    let placed = layouts.into_iter().zip(placements).filter_map(|(layout, at)| layout.zip(at));
    let plans = placed.map(|(layout, at)| assemble::plan(&layout, at, &mut context)).collect();
    Resolution { plans, findings: context.findings, is_whole: context.errors == 0 }
}

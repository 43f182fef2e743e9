//! From declarations to a [`Plan`]: names, anchors, transforms, openings and interactions.
//!
//! What is broken is reported once and left out, with whatever depends on it. Whether the pieces
//! overlap, touch and keep inside one another is left to the core.

mod anchor;
mod arc;
mod assemble;
mod berth;
mod couple;
mod edges;
mod entangle;
mod interaction;
mod layout;
mod link;
mod mismatch;
mod opening;
mod order;
mod overlap;
mod placement;
mod scope;
mod seats;
mod shape;
mod site;
mod slope;
mod trail;
mod validate;
mod walk;
mod wall;

use self::layout::Layout;
pub(crate) use self::mismatch::not_adjacent;
pub(crate) use self::seats::{Seats, intruders};
use crate::syntax::{Diagnostic, Diagnostics, Limits};
use crate::world::GRID_END;
use crate::{Document, Dwelling, Plan};

/// Looking for a near name reads every name, so only the first findings get a suggestion.
const FINDINGS_WITH_SUGGESTIONS: usize = 50;

/// The limits in force and the findings so far.
pub(crate) struct Context<'a> {
    limits: &'a Limits,
    findings: Vec<Diagnostic>,
    errors: usize,
}

impl Context<'_> {
    fn report(&mut self, finding: Diagnostic) {
        self.errors += usize::from(finding.is_error());
        // One more than the limit, so that whoever caps the list sees that it overflowed.
        if self.findings.len() <= self.limits.findings {
            self.findings.push(finding);
        }
    }

    fn keep<T>(&mut self, outcome: Result<T, Diagnostic>) -> Option<T> {
        outcome.map_err(|finding| self.report(finding)).ok()
    }

    fn can_suggest(&self) -> bool {
        self.findings.len() < FINDINGS_WITH_SUGGESTIONS
    }
}

/// The largest coordinate or length, in millimetres.
fn reach(limits: &Limits) -> i64 {
    limits.coordinate.clamp(1, GRID_END / 4)
}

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

impl Document {
    /// Works out where everything is, giving one plan for each dwelling.
    ///
    /// This is not a check: rooms that overlap resolve. See [`Document::check`].
    ///
    /// # Errors
    /// Everything that has no place or no meaning, such as an open outline or an unknown name.
    pub fn resolve(&self) -> Result<Vec<Plan>, Diagnostics> {
        self.resolve_with(&Limits::default())
    }

    /// As [`Document::resolve`], under other limits.
    ///
    /// # Errors
    /// As [`Document::resolve`].
    pub fn resolve_with(&self, limits: &Limits) -> Result<Vec<Plan>, Diagnostics> {
        resolve(&self.dwellings, limits).whole(limits)
    }
}

impl Dwelling {
    /// Works out where everything is.
    ///
    /// This is not a check: rooms that overlap resolve. See [`Dwelling::check`].
    ///
    /// # Errors
    /// Everything that has no place or no meaning, such as an open outline or an unknown name.
    pub fn resolve(&self) -> Result<Plan, Diagnostics> {
        let limits = Limits::default();
        let mut plans = resolve(std::slice::from_ref(self), &limits).whole(&limits)?;
        plans.pop().ok_or_else(|| Vec::new().into())
    }
}

//! What every step of resolving shares: the limits, and the findings so far.

use crate::syntax::{Diagnostic, Limits};
use crate::world::GRID_END;

/// Looking for a near name reads every name, so only the first findings get a suggestion.
const FINDINGS_WITH_SUGGESTIONS: usize = 50;

/// The limits in force and the findings so far.
pub(super) struct Context<'a> {
    pub(super) limits: &'a Limits,
    pub(super) findings: Vec<Diagnostic>,
    pub(super) errors: usize,
}

impl Context<'_> {
    pub(super) fn report(&mut self, finding: Diagnostic) {
        self.errors += usize::from(finding.is_error());
        // One more than the limit, so that whoever caps the list sees that it overflowed.
        if self.findings.len() <= self.limits.findings {
            self.findings.push(finding);
        }
    }

    pub(super) fn keep<T>(&mut self, outcome: Result<T, Diagnostic>) -> Option<T> {
        outcome.map_err(|finding| self.report(finding)).ok()
    }

    pub(super) fn can_suggest(&self) -> bool {
        self.findings.len() < FINDINGS_WITH_SUGGESTIONS
    }
}

/// The largest coordinate or length, in millimetres.
pub(super) fn reach(limits: &Limits) -> i64 {
    limits.coordinate.clamp(1, GRID_END / 4)
}

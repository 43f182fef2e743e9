//! What a run has found so far, and what it may still spend.

use planisyn::syntax::{Diagnostic, Limits, Span};

use crate::length::MILLIMETRE;
use crate::{Unit, codes};

/// Beyond 10¹¹ mm, products of nanometres would overflow.
const FARTHEST_MILLIMETRES: i64 = 100_000_000_000;
/// A suggestion is sought among all names, so only the first few misses get one.
const MOST_SUGGESTIONS: usize = 100;

pub(crate) struct Findings {
    list: Vec<Diagnostic>,
    limits: Limits,
    /// The unit that messages use.
    pub(crate) unit: Unit,
    errors: usize,
    comparisons: usize,
    suggestions: usize,
}

impl Findings {
    pub(crate) fn new(limits: &Limits) -> Self {
        let (list, limits, unit) = (Vec::new(), *limits, Unit::default());
        Self { list, limits, unit, errors: 0, comparisons: 0, suggestions: 0 }
    }

    pub(crate) fn push(&mut self, finding: Diagnostic) {
        self.errors += usize::from(finding.is_error());
        if !self.is_full() {
            self.list.push(finding);
        }
    }

    /// The value, or `None` with the fault reported.
    pub(crate) fn accept<T>(&mut self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|fault| self.push(fault)).ok()
    }

    pub(crate) fn no_effect(&mut self, span: Span, message: &str, hint: &str) {
        self.push(Diagnostic::warning(codes::NO_EFFECT, message).at(span).with_hint(hint));
    }

    pub(crate) fn errors(&self) -> usize {
        self.errors
    }

    pub(crate) fn last_span(&self) -> Option<Span> {
        self.list.last()?.span()
    }

    pub(crate) fn is_full(&self) -> bool {
        self.list.len() > self.limits.findings
    }

    pub(crate) fn may_suggest(&mut self) -> bool {
        self.suggestions += 1;
        self.suggestions <= MOST_SUGGESTIONS
    }

    /// Accounts for comparing `count` edges or boxes. Once it says no, it has reported the limit.
    ///
    /// Plans cost a few comparisons a room, but shapes can be contrived so that every box meets
    /// every other.
    pub(crate) fn may_compare(&mut self, count: usize, span: Span) -> bool {
        let limit = self.limits.rectangles;
        let was_within = self.comparisons <= limit;
        self.comparisons = self.comparisons.saturating_add(count);
        if was_within && self.comparisons > limit {
            let fault = Limits::exceeded("comparing these shapes", "rectangles", limit);
            self.push(fault.at(span).with_hint("draw curves and slopes with fewer points"));
        }
        self.comparisons <= limit && !self.is_full()
    }

    /// How far from the origin a point may be, in nanometres.
    pub(crate) fn farthest(&self) -> i64 {
        self.limits.coordinate.clamp(0, FARTHEST_MILLIMETRES) * MILLIMETRE
    }

    pub(crate) fn too_far(&self, subject: &str) -> Diagnostic {
        Limits::exceeded(subject, "coordinate", format_args!("{} mm", self.farthest() / MILLIMETRE))
    }

    /// The findings in source order.
    pub(crate) fn finish(mut self) -> Vec<Diagnostic> {
        self.list.sort_by_key(|finding| finding.span().map(Span::start));
        self.limits.cap_findings(&mut self.list);
        self.list
    }
}

impl Extend<Diagnostic> for Findings {
    fn extend<I: IntoIterator<Item = Diagnostic>>(&mut self, findings: I) {
        findings.into_iter().for_each(|finding| self.push(finding));
    }
}

//! What the ordinary checker says of a plan, in the terms of a search.

use std::collections::BTreeSet;

use planisyn::rules::{Outcome, Verdict};
use planisyn::syntax::Diagnostic;
use planisyn::syntax::codes::NOT_CHECKED;
use planisyn::{Dwelling, Options, Report};

use crate::edit::faults;
use crate::layout::Layout;
use crate::nuisance;
use crate::problem::Problem;

pub(crate) struct Judged {
    pub(crate) layout: Layout,
    pub(crate) report: Report,
    /// Every error of a requirement, and every nuisance that is new.
    pub(crate) problems: Vec<Problem>,
    /// The keys of the nuisances that the plan had to begin with.
    pub(crate) tolerated: BTreeSet<String>,
    warnings: usize,
}

impl Judged {
    /// A plan before any edit.
    ///
    /// # Errors
    /// The plan's own faults.
    pub(crate) fn first(dwelling: &Dwelling, options: &Options) -> Result<Self, Vec<Diagnostic>> {
        let mut own = Self::of(dwelling, options)?;
        own.tolerated = nuisance::all(&own.layout.plan).into_iter().map(|it| it.key).collect();
        Ok(own)
    }

    /// The same plan after some edits, unless they have broken it or hidden anything from a rule.
    pub(crate) fn edited(&self, dwelling: &Dwelling, options: &Options) -> Option<Self> {
        let mut next = Self::of(dwelling, options).ok()?;
        if next.warnings > self.warnings || next.hides_more_than(self) {
            return None;
        }
        next.problems.extend(self.new_nuisances(&next.layout));
        Some(next)
    }

    pub(crate) fn new_nuisances(&self, layout: &Layout) -> impl Iterator<Item = Problem> {
        nuisance::all(&layout.plan).into_iter().filter(|it| !self.tolerated.contains(&it.key))
    }

    fn of(dwelling: &Dwelling, options: &Options) -> Result<Self, Vec<Diagnostic>> {
        let report = dwelling.check(options);
        let (errors, warnings): (Vec<_>, Vec<_>) =
            faults(&report).cloned().partition(Diagnostic::is_error);
        let Some(plan) = report.plans().first().filter(|_| errors.is_empty()) else {
            return Err(errors);
        };
        let mut problems = Vec::new();
        for (_, of_pack) in report.rule_reports() {
            let failed = of_pack.findings().iter().filter(|it| it.diagnostic().is_error());
            problems.extend(failed.map(|it| Problem::of_rule(it, of_pack.pack(), plan)));
        }
        // Prerequisites, and the rules of a room's own category, come with no witness.
        let others = report.findings().iter().filter(|it| it.is_error());
        let others: Vec<_> =
            others.filter(|it| problems.iter().all(|known| known.diagnostic != **it)).collect();
        for finding in others {
            problems.push(Problem::of_condition(finding, plan));
        }
        let layout = Layout::new(plan.clone());
        Ok(Self { layout, problems, tolerated: BTreeSet::new(), warnings: warnings.len(), report })
    }

    pub(crate) fn outcomes(&self) -> impl Iterator<Item = &Outcome> {
        self.report.rule_reports().flat_map(|(_, report)| report.outcomes())
    }

    /// Whether a rule is not checked on something that it was, or now waits for something.
    fn hides_more_than(&self, before: &Self) -> bool {
        fn unseen(outcome: &Outcome) -> impl Iterator<Item = &String> {
            outcome.unchecked().iter().flat_map(|it| it.subjects())
        }
        let has_lapsed = |(now, was): (&Outcome, &Outcome)| {
            now.is_incomplete() && !was.is_incomplete()
                || was.passed() + was.failed() > 0
                    && unseen(now).any(|name| unseen(was).all(|it| it != name))
        };
        // The note on a prerequisite opens by quoting it.
        let open_prerequisites = |own: &Self| {
            own.report
                .findings()
                .iter()
                .filter(|it| it.is(NOT_CHECKED) && it.message().starts_with('`'))
                .count()
        };
        self.outcomes().zip(before.outcomes()).any(has_lapsed)
            || open_prerequisites(self) > open_prerequisites(before)
    }

    pub(crate) fn problem(&self, key: &str) -> Option<&Problem> {
        self.problems.iter().find(|it| it.key == key)
    }

    pub(crate) fn verdict(&self) -> Verdict {
        let least = if self.report.is_ok() { Verdict::Passes } else { Verdict::Fails };
        self.report.rule_reports().map(|(_, report)| report.verdict()).fold(least, Verdict::max)
    }
}

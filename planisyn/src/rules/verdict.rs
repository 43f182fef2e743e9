//! What a report comes to, and what it would take to complete it.

use std::fmt;
use std::iter::once;

use indexmap::IndexMap;
use serde::Serialize;

use super::{Outcome, Report};
use crate::syntax::Span;
use crate::{BindingKind, Plan};

/// What a dwelling comes to under a pack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// Every rule that applies was checked, and none has failed with an error.
    Passes,
    /// None has failed with an error, but the plan leaves out something that could make one fail.
    Incomplete,
    /// A rule has failed with an error, or the plan has an error of its own.
    Fails,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Passes => "passes",
            Self::Incomplete => "incomplete",
            Self::Fails => "fails",
        })
    }
}

/// One thing that a plan must say before it can pass.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Wanted {
    pub(super) what: String,
    pub(super) subject: Option<String>,
    #[serde(skip)]
    pub(super) span: Option<Span>,
    pub(super) rules: Vec<String>,
}

impl Wanted {
    /// One that no rule waits on.
    pub(super) fn apart(what: String, subject: Option<String>, span: Option<Span>) -> Self {
        Self { what, subject, span, rules: Vec::new() }
    }

    /// What to do, such as ``give its `threshold` ``.
    pub fn what(&self) -> &str {
        &self.what
    }

    /// Where, such as `main` or `hall.D1`. `None` if it is the dwelling as a whole.
    pub fn subject(&self) -> Option<&str> {
        self.subject.as_deref()
    }

    /// Where that is written.
    pub fn span(&self) -> Option<Span> {
        self.span
    }

    /// The ids of the rules that wait on it.
    pub fn rules(&self) -> &[String] {
        &self.rules
    }
}

/// What the `lost:` bindings of a plan, its modules and its fixtures ask for.
pub(super) fn losses(plan: &Plan) -> Vec<Wanted> {
    let modules = plan.modules().iter().map(|it| (Some(it.name()), it.span(), it.bindings()));
    let fixtures = plan.fixtures().iter().map(|it| (Some(it.name()), it.span(), it.bindings()));
    let mut losses = Vec::new();
    for (name, span, bindings) in
        once((None, plan.span(), plan.bindings())).chain(modules).chain(fixtures)
    {
        for loss in bindings.iter().filter(|it| it.kind() == BindingKind::Lost) {
            let what =
                format!("make good what was lost, and delete its `lost:` tag: {}", loss.value());
            losses.push(Wanted::apart(what, name.map(str::to_owned), span));
        }
    }
    losses
}

impl Report {
    /// Whether the dwelling passes. A rule that does not apply, or that only warns, has no say.
    ///
    /// ```
    /// use planisyn::rules::{Pack, Verdict};
    ///
    /// let sealed = planisyn::parse("< DWL.flat | { < LIV.a | D: 4000,4000 > } >")?.resolve()?;
    /// let report = Pack::builtin("ada-2010").unwrap().check(&sealed[0]);
    /// assert_ne!(report.verdict(), Verdict::Passes);
    /// assert!(report.wanted().iter().any(|it| it.what() == "draw the entrance"));
    /// # Ok::<(), planisyn::syntax::Diagnostics>(())
    /// ```
    pub fn verdict(&self) -> Verdict {
        let own = if !self.is_ok() {
            Verdict::Fails
        } else if !self.is_whole
            || !self.doubts.is_empty()
            || self.outcomes.iter().any(Outcome::is_incomplete)
        {
            Verdict::Incomplete
        } else {
            Verdict::Passes
        };
        own.max(self.at_best)
    }

    /// All that the plan must say before it can pass, once each.
    pub fn wanted(&self) -> Vec<Wanted> {
        let mut all: IndexMap<(&str, Option<&str>), Wanted> = IndexMap::new();
        for outcome in &self.outcomes {
            for wanted in &outcome.wanted {
                let known =
                    all.entry((&wanted.what, wanted.subject())).or_insert_with(|| wanted.clone());
                let id = outcome.rule().id();
                if known.rules.last().is_none_or(|last| last != id) {
                    known.rules.push(id.to_owned());
                }
            }
        }
        let faults = (!self.is_whole || self.at_best == Verdict::Incomplete).then(|| {
            Wanted::apart("mend the faults that were passed over".to_owned(), None, self.span)
        });
        faults.into_iter().chain(self.doubts.iter().cloned()).chain(all.into_values()).collect()
    }

    /// Whether any rule is met only if an estimated door width is right.
    pub fn rests_on_estimates(&self) -> bool {
        self.outcomes.iter().any(|outcome| outcome.estimated > 0)
    }
}

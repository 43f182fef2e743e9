//! What came of checking a plan against a pack.

use std::fmt;

use indexmap::{IndexMap, IndexSet};
use serde::Serialize;

use super::{Bound, Pack, Rule, Verdict, Wanted};
use crate::Units;
use crate::measure::{Mark, listed};
use crate::syntax::{Diagnostic, Span, codes};

/// The outcome of every rule of a pack on one dwelling.
#[derive(Clone, Debug)]
pub struct Report {
    pub(super) pack: Pack,
    pub(super) span: Option<Span>,
    pub(super) units: Units,
    pub(super) is_whole: bool,
    /// What is wanted apart from any rule.
    pub(super) doubts: Vec<Wanted>,
    /// The best that the plan can come to, given the faults that it has whatever the pack.
    pub(crate) at_best: Verdict,
    pub(super) outcomes: Vec<Outcome>,
    pub(super) findings: Vec<Finding>,
}

impl Report {
    /// The pack that was checked, which also lists what it never checks.
    pub fn pack(&self) -> &Pack {
        &self.pack
    }

    /// The units that its messages are in.
    pub fn units(&self) -> Units {
        self.units
    }

    /// Whether no rule has failed with an error. Some may not have been checked.
    pub fn is_ok(&self) -> bool {
        !self.findings.iter().any(|finding| finding.diagnostic.is_error())
    }

    /// One outcome for each rule, in the pack's order.
    pub fn outcomes(&self) -> &[Outcome] {
        &self.outcomes
    }

    /// The outcome of the rule with this id.
    pub fn outcome(&self, id: &str) -> Option<&Outcome> {
        self.outcomes.iter().find(|outcome| outcome.rule().id().eq_ignore_ascii_case(id))
    }

    /// How many rules ended one way.
    pub fn count(&self, status: Status) -> usize {
        self.outcomes.iter().filter(|outcome| outcome.status() == status).count()
    }

    /// Everything that failed, in the pack's order and numbered from 1.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The findings, and then `NOT_CHECKED` notes: one for each reason that kept rules from being
    /// checked on something, and one for all the rules that found nothing drawn to check.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let mut by_reason: IndexMap<&str, Vec<(&str, &Unchecked)>> = IndexMap::new();
        let mut idle = Vec::new();
        for outcome in &self.outcomes {
            for unchecked in &outcome.unchecked {
                let entry = (outcome.rule().id(), unchecked);
                if unchecked.subjects.is_empty() {
                    idle.push(entry);
                } else {
                    by_reason.entry(&unchecked.reason).or_default().push(entry);
                }
            }
        }
        let findings = self.findings.iter().map(|finding| finding.diagnostic.clone());
        let notes = by_reason.iter().map(|(reason, entries)| note_on_subjects(reason, entries));
        findings.chain(notes).chain(self.note_on_idle_rules(&idle)).collect()
    }

    fn note_on_idle_rules(&self, idle: &[(&str, &Unchecked)]) -> Option<Diagnostic> {
        let note = match idle {
            [] => return None,
            [(id, only)] => Diagnostic::note(
                codes::NOT_CHECKED,
                format!("{id} was not checked: {}", only.reason),
            ),
            _ => {
                let message = format!(
                    "{} rules were not checked: what they are about is not drawn",
                    idle.len()
                );
                let lines = idle.iter().map(|(id, entry)| format!("{id}: {}", entry.reason));
                lines.fold(Diagnostic::note(codes::NOT_CHECKED, message), Diagnostic::with_note)
            }
        };
        Some(note.at(self.span))
    }
}

fn note_on_subjects(reason: &str, entries: &[(&str, &Unchecked)]) -> Diagnostic {
    let rules: Vec<&str> = entries.iter().map(|&(id, _)| id).collect();
    let subjects: IndexSet<&String> =
        entries.iter().flat_map(|(_, entry)| &entry.subjects).collect();
    let subjects = Vec::from_iter(subjects);
    let verb = if rules.len() == 1 { "was" } else { "were" };
    let (rules, place) = (listed(&rules, "and"), listed(&subjects, "and"));
    let note = Diagnostic::note(
        codes::NOT_CHECKED,
        format!("{rules} {verb} not checked for {place}: {reason}"),
    );
    let span = entries.iter().find_map(|(_, entry)| entry.span);
    subjects.into_iter().fold(note.at(span), Diagnostic::with_subject)
}

/// One line with the counts, how many figures are second-hand, and [the notice](Pack::NOTICE).
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [passed, failed, open] =
            [Status::Passed, Status::Failed, Status::NotChecked].map(|s| self.count(s));
        write!(f, "{}: {passed} passed, {failed} failed, {open} not checked. ", self.pack.name())?;
        match self.pack.rules().iter().filter(|rule| rule.via().is_some()).count() {
            0 => {}
            all if all == self.outcomes.len() => {
                f.write_str("All its figures are from secondary sources. ")?
            }
            some => write!(f, "Secondary sources give the figures of {some} of its rules. ")?,
        }
        f.write_str(Pack::NOTICE)
    }
}

/// How a rule ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    /// Everything that it applies to meets it.
    Passed,
    /// Something does not. The rule's severity says whether that is an error.
    Failed,
    /// Nothing failed, but something could not be measured or there was nothing to measure.
    NotChecked,
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Passed => "passed",
            Self::Failed => "failed",
            Self::NotChecked => "not checked",
        })
    }
}

/// What came of one rule.
#[derive(Clone)]
pub struct Outcome {
    pub(super) pack: Pack,
    pub(super) rule: usize,
    pub(super) passed: usize,
    pub(super) estimated: usize,
    pub(super) failed: usize,
    pub(super) unchecked: Vec<Unchecked>,
    pub(super) wanted: Vec<Wanted>,
    pub(super) witness: Vec<Mark>,
}

impl Outcome {
    /// The rule.
    pub fn rule(&self) -> &Rule {
        &self.pack.rules()[self.rule]
    }

    /// How it ended.
    pub fn status(&self) -> Status {
        match (self.failed, self.passed) {
            (1.., _) => Status::Failed,
            (0, 1..) if self.unchecked.is_empty() => Status::Passed,
            _ => Status::NotChecked,
        }
    }

    /// Why it was not checked, in full or in part.
    pub fn reason(&self) -> Option<String> {
        let reasons: Vec<&str> = self.unchecked.iter().map(Unchecked::reason).collect();
        if reasons.is_empty() {
            return (self.status() == Status::NotChecked)
                .then(|| "it applies to nothing in this plan".to_owned());
        }
        Some(reasons.join("; "))
    }

    /// How many rooms, doors or fixtures meet it.
    pub fn passed(&self) -> usize {
        self.passed
    }

    /// How many of those passes rest on an estimated door width.
    pub fn passed_on_estimates(&self) -> usize {
        self.estimated
    }

    /// How many do not meet it.
    pub fn failed(&self) -> usize {
        self.failed
    }

    /// What it could not be checked on, by reason.
    pub fn unchecked(&self) -> &[Unchecked] {
        &self.unchecked
    }

    /// Whether the plan leaves out something that could make it fail with an error. If it was not
    /// checked and this is false, it does not apply or it only warns.
    pub fn is_incomplete(&self) -> bool {
        !self.wanted.is_empty()
    }

    /// The circles, routes and spaces that show where it is met.
    pub fn witness(&self) -> &[Mark] {
        &self.witness
    }
}

impl fmt::Debug for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Outcome").field("rule", &self.rule().id()))
            .field("passed", &self.passed)
            .field("failed", &self.failed)
            .field("unchecked", &self.unchecked)
            .finish_non_exhaustive()
    }
}

/// One reason that kept a rule from being checked.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Unchecked {
    pub(super) reason: String,
    pub(super) subjects: Vec<String>,
    #[serde(skip)]
    pub(super) span: Option<Span>,
}

impl Unchecked {
    /// The reason, such as `no bed is drawn`.
    pub fn reason(&self) -> &str {
        &self.reason
    }

    /// What it holds for, such as `main` or `hall.D1`. It is empty if that is the whole dwelling.
    pub fn subjects(&self) -> &[String] {
        &self.subjects
    }
}

/// Something that fails a rule.
#[derive(Clone, Debug)]
pub struct Finding {
    pub(super) number: usize,
    pub(super) diagnostic: Diagnostic,
    pub(super) module: Option<usize>,
    pub(super) bound: Option<Bound>,
    pub(super) is_estimate: bool,
    pub(super) witness: Vec<Mark>,
}

impl Finding {
    /// Its number in the report and on a drawing, from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// What is wrong, under the rule's id, with the figures measured and required.
    pub fn diagnostic(&self) -> &Diagnostic {
        &self.diagnostic
    }

    /// The index of the module that it is about. `None` if it is about the whole dwelling.
    pub fn module(&self) -> Option<usize> {
        self.module
    }

    /// The comparison that does not hold. `None` if that is of a count.
    pub fn bound(&self) -> Option<&Bound> {
        self.bound.as_ref()
    }

    /// Whether it rests on an estimated door width.
    pub fn is_estimate(&self) -> bool {
        self.is_estimate
    }

    /// What to draw, with the place to look at last. It is empty for a count or an area.
    pub fn witness(&self) -> &[Mark] {
        &self.witness
    }
}

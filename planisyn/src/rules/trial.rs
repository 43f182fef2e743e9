//! One rule, on its way through everything that it applies to.

use std::iter::Sum;

use indexmap::IndexMap;

use super::group::Group;
use super::selector::{Selected, Selector, Thing};
use super::subjects::Subjects;
use super::{Bound, Finding, Outcome, Report, Rule, Unchecked, Wanted};
use crate::expr::compile::Quantity;
use crate::expr::evaluate::{Evidence, Miss, Verdict};
use crate::measure::listed;
use crate::measure::reading::{Answer, Cause, Gap};
use crate::measure::registry::Scope;
use crate::measure::survey::{Subject, Survey};
use crate::syntax::Severity;

/// How far something is from meeting some rules. The least is the best.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub(super) struct Standing {
    errors: usize,
    /// The sizes of those misses, as shares of what is required.
    size: f64,
    doubts: usize,
    warnings: usize,
}

impl Standing {
    pub(super) fn fails(self) -> bool {
        self.errors > 0
    }
}

impl Sum for Standing {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        all.fold(Self::default(), |a, b| Self {
            errors: a.errors + b.errors,
            size: a.size + b.size,
            doubts: a.doubts + b.doubts,
            warnings: a.warnings + b.warnings,
        })
    }
}

/// Why a rule was not checked on a subject.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Reason {
    Gap(Gap),
    /// Nothing that the rule applies to is drawn.
    Undrawn,
    /// It holds, but what it needs is not drawn.
    Unfurnished,
    /// The rule is about what must be drawn, and it is not.
    Unmet,
    /// There is nothing for its group to choose from.
    Vacant,
}

pub(super) struct Trial<'a> {
    survey: &'a Survey<'a>,
    rule: &'a Rule,
    /// The group that it is tried for, and how many things that had to choose from.
    group: Option<(&'a Group, usize)>,
    /// The room of each subject that the rule selects.
    rooms_seen: Vec<Option<usize>>,
    passes: Vec<Evidence>,
    failures: Vec<(Subject, Vec<Miss<'a>>)>,
    open: Vec<(Reason, Option<Subject>)>,
    /// How many of those are in doubt by their use, but would fail whatever that is.
    hopeless: usize,
}

impl<'a> Trial<'a> {
    fn new(survey: &'a Survey<'a>, rule: &'a Rule) -> Self {
        Self {
            survey,
            rule,
            group: None,
            rooms_seen: Vec::new(),
            passes: Vec::new(),
            failures: Vec::new(),
            open: Vec::new(),
            hopeless: 0,
        }
    }

    /// The rule on all of a plan's `subjects`.
    pub(super) fn on(
        survey: &'a Survey<'a>,
        rule: &'a Rule,
        subjects: impl Iterator<Item = Subject>,
    ) -> Self {
        let mut trial = Self::new(survey, rule);
        subjects.for_each(|subject| trial.consider(subject));
        if rule.one_is_enough {
            trial.settle_for_one();
        } else {
            trial.note_empty_rooms();
        }
        if trial.rooms_seen.is_empty() && trial.open.is_empty() {
            trial.open.push((Reason::Undrawn, None));
        }
        trial
    }

    /// The rule on one room or door, and what belongs to it.
    pub(super) fn within(
        survey: &'a Survey<'a>,
        rule: &'a Rule,
        owner: Subject,
        all: &Subjects,
    ) -> Self {
        let mut trial = Self::new(survey, rule);
        match (owner, rule.scope()) {
            (Subject::Room(room), Scope::Door) => {
                all.doors_of[room].iter().for_each(|&it| trial.consider(it))
            }
            (Subject::Room(room), Scope::Fixture) => {
                survey
                    .room(room)
                    .fixtures()
                    .iter()
                    .for_each(|&at| trial.consider(Subject::Fixture(at)));
            }
            _ => trial.consider(owner),
        }
        if rule.one_is_enough {
            trial.settle_for_one();
        }
        if trial.rooms_seen.is_empty() && trial.open.is_empty() {
            trial.open.push((Reason::Undrawn, Some(owner).filter(|_| !rule.is_optional)));
        }
        trial
    }

    /// The rule of a group that has nothing to choose, or only something in `doubt`.
    pub(super) fn vacant(
        survey: &'a Survey<'a>,
        rule: &'a Rule,
        group: &'a Group,
        doubt: Option<(Gap, Subject)>,
    ) -> Self {
        let open = doubt.map_or((Reason::Vacant, None), |(gap, it)| (Reason::Gap(gap), Some(it)));
        Self { open: vec![open], ..Self::new(survey, rule).standing_for(group, 0) }
    }

    pub(super) fn standing_for(self, group: &'a Group, rivals: usize) -> Self {
        Self { group: Some((group, rivals)), ..self }
    }

    pub(super) fn rooms_failed(&self) -> impl Iterator<Item = usize> {
        self.failures.iter().filter_map(|&(subject, _)| self.survey.room_of(subject))
    }

    pub(super) fn standing(&self) -> Standing {
        let (failed, doubts) = (usize::from(!self.failures.is_empty()), self.missing().count());
        match self.rule.severity {
            Severity::Error => {
                let misses = self.failures.iter().flat_map(|(_, misses)| misses);
                let size = misses.map(Miss::relative_size).fold(0.0, |sum, size| sum + size);
                Standing { errors: failed, size, doubts, warnings: 0 }
            }
            _ => Standing { warnings: failed, ..Standing::default() },
        }
    }

    fn consider(&mut self, subject: Subject) {
        let (survey, rule) = (self.survey, self.rule);
        if rule.one_is_enough && rule.selectors.iter().any(|it| it.finds_astray(survey, subject)) {
            return;
        }
        let fails = || matches!(rule.require.condition.judge(survey, subject), Verdict::Fails(_));
        match rule.selectors.iter().map(|selector| selector.selects(survey, subject)).max() {
            Some(Selected::Yes) => self.rooms_seen.push(survey.room_of(subject)),
            Some(Selected::Perhaps) => {
                self.hopeless += usize::from(rule.one_is_enough && fails());
                return self.open.push((Reason::Gap(Gap::Use), Some(subject)));
            }
            Some(Selected::No) | None => return,
        }
        let doubt = match rule.when.as_ref().map(|when| when.condition.judge(survey, subject)) {
            Some(Verdict::Fails(_)) => return,
            Some(Verdict::Open(gap)) => Some(gap),
            Some(Verdict::Holds(_)) | None => None,
        };
        // What meets a rule need not be known to come under it, unless it is to stand for the rest.
        match (rule.require.condition.judge(survey, subject), doubt) {
            (Verdict::Holds(_), Some(gap)) if rule.one_is_enough => {
                self.open.push((Reason::Gap(gap), Some(subject)))
            }
            (Verdict::Holds(_), _) if self.is_unfurnished(subject) => {
                self.open.push((Reason::Unfurnished, Some(subject)))
            }
            (Verdict::Holds(evidence), _) => self.passes.push(evidence),
            (Verdict::Fails(_), None) if rule.is_of_drawing => {
                self.open.push((Reason::Unmet, Some(subject)))
            }
            (Verdict::Fails(misses), None) => self.failures.push((subject, misses)),
            (Verdict::Open(Gap::Moot(_)), _) if rule.one_is_enough => {}
            (Verdict::Open(gap), _) | (_, Some(gap)) => {
                self.open.push((Reason::Gap(gap), Some(subject)))
            }
        }
    }

    fn is_unfurnished(&self, subject: Subject) -> bool {
        let count = self.rule.needs.as_ref().map(|needs| needs.tally.count(self.survey, subject));
        matches!(count, Some(Answer::Sure(reading)) if reading.value == 0)
    }

    /// What is left out that could make the rule fail with an error.
    fn missing(&self) -> impl Iterator<Item = (Reason, Option<Subject>)> {
        let rule = self.rule;
        let is_unmet = self.passes.is_empty() && self.failures.is_empty() && self.open.is_empty();
        let nothing_for_one = (rule.one_is_enough && is_unmet).then_some((Reason::Undrawn, None));
        let is_missing = move |&(reason, subject): &(Reason, Option<Subject>)| match reason {
            Reason::Undrawn => !rule.is_optional && (subject.is_some() || rule.one_is_enough),
            Reason::Vacant => self.group.is_some_and(|(group, _)| !group.is_optional),
            Reason::Gap(Gap::Moot(_)) => false,
            _ => true,
        };
        let all = self.open.iter().copied().chain(nothing_for_one);
        all.filter(move |open| rule.severity == Severity::Error && is_missing(open))
    }

    fn wanted(&self, (reason, subject): (Reason, Option<Subject>)) -> Wanted {
        let what = match reason {
            Reason::Gap(gap) => gap.remedy(),
            Reason::Undrawn if !self.rooms_seen.is_empty() && subject.is_none() => {
                format!("draw what this needs: {}", lowered(self.rule.title()))
            }
            Reason::Undrawn => format!("draw the {}", nouns(&self.rule.selectors)),
            Reason::Unfurnished if self.rule.needs() == Some("fixture") => {
                "draw the furniture".to_owned()
            }
            Reason::Unfurnished => format!("draw the {}", self.needed()),
            Reason::Unmet => {
                self.rule.hint().map_or_else(|| lowered(self.rule.title()), str::to_owned)
            }
            Reason::Vacant => format!("draw {}", self.group.map_or("", |(group, _)| &group.title)),
        };
        let span = self.survey.span(subject.unwrap_or(Subject::Dwelling));
        let subject =
            subject.filter(|&it| it != Subject::Dwelling).map(|it| self.survey.reference(it));
        Wanted { what, subject, span, rules: Vec::new() }
    }

    fn needed(&self) -> String {
        self.rule.needs.as_ref().map(|needs| needs.tally.noun()).unwrap_or_default()
    }

    pub(super) fn conclude(mut self, rule: usize, report: &mut Report) {
        let (failed, unchecked) = (self.failures.len(), self.unchecked());
        let wanted = self.missing().map(|open| self.wanted(open)).collect();
        for (subjects, miss) in merged(std::mem::take(&mut self.failures)) {
            report.findings.push(self.finding(report.findings.len() + 1, &subjects, miss));
        }
        report.outcomes.push(Outcome {
            pack: report.pack.clone(),
            rule,
            passed: self.passes.len(),
            estimated: self.passes.iter().filter(|pass| pass.is_estimate).count(),
            failed,
            unchecked,
            wanted,
            witness: self.passes.into_iter().flat_map(|pass| pass.marks).collect(),
        });
    }

    /// One pass settles it. With none it fails, on the nearest miss, only if nothing is in doubt.
    fn settle_for_one(&mut self) {
        let is_past_saving = !self.failures.is_empty() && self.hopeless == self.open.len();
        if !self.passes.is_empty() || is_past_saving {
            self.open.clear();
        }
        let size = |misses: &[Miss<'_>]| misses.iter().map(Miss::relative_size).sum::<f64>();
        let nearest = self.failures.drain(..).min_by(|a, b| size(&a.1).total_cmp(&size(&b.1)));
        self.failures.extend(nearest.filter(|_| self.passes.is_empty() && self.open.is_empty()));
    }

    /// A rule about `BED.bed` has not been checked in a bedroom with no bed.
    fn note_empty_rooms(&mut self) {
        let expects_fixture = |room| {
            let mut selectors =
                self.rule.selectors.iter().filter(|s| matches!(s.thing, Thing::Fixture(_)));
            selectors
                .any(|selector| selector.room.is_some() && selector.room == self.survey.kind(room))
        };
        self.rooms_seen.sort_unstable();
        let rooms = (0..self.survey.plan.modules().len()).filter(|&room| expects_fixture(room));
        let empty = rooms.filter(|&room| self.rooms_seen.binary_search(&Some(room)).is_err());
        self.open.extend(empty.map(|room| (Reason::Undrawn, Some(Subject::Room(room)))));
    }

    fn unchecked(&self) -> Vec<Unchecked> {
        let mut by_reason: IndexMap<Reason, Vec<Subject>> = IndexMap::new();
        for &(reason, subject) in &self.open {
            by_reason.entry(reason).or_default().extend(subject);
        }
        let entry = |(reason, subjects): (Reason, Vec<Subject>)| Unchecked {
            reason: self.describe(reason),
            span: subjects.first().and_then(|&first| self.survey.span(first)),
            subjects: subjects.into_iter().map(|subject| self.survey.reference(subject)).collect(),
        };
        by_reason.into_iter().map(entry).collect()
    }

    fn describe(&self, reason: Reason) -> String {
        match reason {
            Reason::Gap(gap) => gap.to_string(),
            Reason::Undrawn => format!("no {} is drawn", nouns(&self.rule.selectors)),
            Reason::Unfurnished => {
                format!("no {} is drawn, though there is room on the bare floor", self.needed())
            }
            Reason::Unmet => "something that it needs is not drawn".to_owned(),
            Reason::Vacant => {
                format!(
                    "nothing is drawn that could be {}",
                    self.group.map_or("", |it| &it.0.title)
                )
            }
        }
    }

    fn finding(&self, number: usize, subjects: &[Subject], miss: Miss<'_>) -> Finding {
        let rule = self.rule;
        let mut diagnostic = miss.diagnostic(self.survey, subjects, rule.severity, rule.id.clone());
        if let Some(hint) = rule.hint() {
            diagnostic = diagnostic.with_hint(hint);
        }
        if miss.has_alternatives {
            diagnostic =
                diagnostic.with_note("the rule can be met in other ways, and this comes nearest");
        }
        if let Some((group, 2..)) = self.group {
            let note = format!(
                "{} has to meet all its rules by itself, and this comes nearest",
                group.title
            );
            diagnostic = diagnostic.with_note(note);
        }
        if rule.one_is_enough && self.rooms_seen.len() > 1 {
            diagnostic =
                diagnostic.with_note("only one has to meet this rule, and this comes nearest");
        }
        if let Some(citation) = rule.citation() {
            diagnostic = diagnostic.with_note(citation);
        }
        let room = subjects.first().and_then(|&first| self.survey.room_of(first));
        Finding {
            number,
            diagnostic,
            module: room,
            bound: Bound::of(miss.test, miss.required),
            is_estimate: miss.reading.is_estimate,
            witness: miss.reading.marks,
        }
    }
}

fn nouns(selectors: &[Selector]) -> String {
    let nouns: indexmap::IndexSet<String> = selectors.iter().map(Selector::noun).collect();
    listed(&Vec::from_iter(nouns), "or")
}

/// A title as part of a sentence.
fn lowered(title: &str) -> String {
    let mut letters = title.chars();
    letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
}

/// The misses, with the rooms that lie beyond one pinch gathered into one.
fn merged(failures: Vec<(Subject, Vec<Miss<'_>>)>) -> Vec<(Vec<Subject>, Miss<'_>)> {
    #[derive(PartialEq, Eq, Hash)]
    enum Key {
        Pinch(&'static str, Cause, i64, i64),
        Alone(usize),
    }
    let mut merged: IndexMap<Key, (Vec<Subject>, Miss<'_>)> = IndexMap::new();
    for (subject, misses) in failures {
        for miss in misses {
            let key = match (&miss.test.quantity, miss.reading.cause, subject) {
                (Quantity::Measure(measure, _), Some(cause), Subject::Room(_))
                    if cause.is_on_route() && miss.reading.way_to_more.is_none() =>
                {
                    Key::Pinch(measure.name(), cause, miss.reading.value, miss.required)
                }
                _ => Key::Alone(merged.len()),
            };
            merged.entry(key).or_insert_with(|| (Vec::new(), miss)).0.push(subject);
        }
    }
    merged.into_values().collect()
}

//! Applying a pack's rules to a plan.

use indexmap::IndexMap;

use super::selector::{Selected, Thing};
use super::{Finding, Outcome, Pack, Report, Rule, Unchecked};
use crate::Plan;
use crate::expr::compile::Quantity;
use crate::expr::evaluate::{Evidence, Miss, Verdict};
use crate::measure::listed;
use crate::measure::reading::{Answer, Cause, Gap};
use crate::measure::registry::Scope;
use crate::measure::survey::{Needs, Subject, Survey};
use crate::syntax::Severity;

pub(super) fn run(pack: &Pack, plan: &Plan) -> Report {
    let headroom = pack.0.headroom.unwrap_or(Needs::default().headroom);
    let survey = Survey::with_needs(plan, Needs { route_width: pack.route_width(), headroom });
    let rooms: Vec<_> = (0..plan.modules().len()).map(Subject::Room).collect();
    let doors: Vec<_> = survey.doors().into_iter().map(Subject::Door).collect();
    let fixtures: Vec<_> = (0..plan.fixtures().len()).map(Subject::Fixture).collect();
    let mut report = Report {
        pack: pack.clone(),
        span: plan.span(),
        outcomes: Vec::new(),
        findings: Vec::new(),
    };
    let trial = |rule| {
        let mut trial = Trial::new(&survey, rule);
        let candidates = match rule.selectors.first().map(|selector| selector.scope()) {
            Some(Scope::Room) => &rooms[..],
            Some(Scope::Door) => &doors,
            Some(Scope::Fixture) => &fixtures,
            Some(Scope::Dwelling) | None => &[Subject::Dwelling],
        };
        candidates.iter().for_each(|&subject| trial.consider(subject));
        trial
    };
    // Routes are tried first, so that a room beyond a pinch is not failed again for all that is in it.
    let is_route = |rule: &Rule| {
        rule.severity == Severity::Error
            && !rule.one_is_enough
            && rule.least_route_width().is_some()
    };
    let routes = pack.rules().iter().enumerate().filter(|(_, rule)| is_route(rule));
    let routes: Vec<_> = routes.map(|(at, rule)| (at, trial(rule))).collect();
    let failures = routes.iter().flat_map(|(_, trial)| &trial.failures);
    survey.excuse(failures.filter_map(|&(subject, _)| survey.room_of(subject)));
    let mut routes = routes.into_iter().peekable();
    for (at, rule) in pack.rules().iter().enumerate() {
        let tried = routes.next_if(|&(tried, _)| tried == at).map(|(_, trial)| trial);
        tried.unwrap_or_else(|| trial(rule)).conclude(at, &mut report);
    }
    report
}

/// Why a rule was not checked on a subject.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Reason {
    Gap(Gap),
    /// Nothing that the rule applies to is drawn.
    Undrawn,
    /// It holds, but what it needs is not drawn.
    Unfurnished,
}

/// One rule, on its way through everything that it applies to.
struct Trial<'a> {
    survey: &'a Survey<'a>,
    rule: &'a Rule,
    /// The room of each subject that the rule selects.
    rooms_seen: Vec<Option<usize>>,
    passes: Vec<Evidence>,
    failures: Vec<(Subject, Vec<Miss<'a>>)>,
    open: Vec<(Reason, Option<Subject>)>,
}

impl<'a> Trial<'a> {
    fn new(survey: &'a Survey<'a>, rule: &'a Rule) -> Self {
        Self {
            survey,
            rule,
            rooms_seen: Vec::new(),
            passes: Vec::new(),
            failures: Vec::new(),
            open: Vec::new(),
        }
    }

    fn consider(&mut self, subject: Subject) {
        let (survey, rule) = (self.survey, self.rule);
        match rule.selectors.iter().map(|selector| selector.selects(survey, subject)).max() {
            Some(Selected::Yes) => self.rooms_seen.push(survey.room_of(subject)),
            Some(Selected::Perhaps) => {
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
            (Verdict::Fails(misses), None) => self.failures.push((subject, misses)),
            (Verdict::Open(gap), _) | (_, Some(gap)) => {
                self.open.push((Reason::Gap(gap), Some(subject)))
            }
        }
    }

    fn is_unfurnished(&self, subject: Subject) -> bool {
        let count = self
            .rule
            .needs
            .as_ref()
            .map(|needs| needs.tally.count(self.survey, self.survey.room_of(subject)));
        matches!(count, Some(Answer::Sure(reading)) if reading.value == 0)
    }

    fn conclude(mut self, rule: usize, report: &mut Report) {
        if self.rule.one_is_enough {
            self.settle_for_one();
        } else {
            self.note_empty_rooms();
        }
        if self.rooms_seen.is_empty() && self.open.is_empty() {
            self.open.push((Reason::Undrawn, None));
        }
        let (failed, unchecked) = (self.failures.len(), self.unchecked());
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
            witness: self.passes.into_iter().flat_map(|pass| pass.marks).collect(),
        });
    }

    /// One pass settles it. With none it fails, on the nearest miss, only if nothing is in doubt.
    fn settle_for_one(&mut self) {
        if !self.passes.is_empty() {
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
            Reason::Undrawn => {
                let nouns: indexmap::IndexSet<String> =
                    self.rule.selectors.iter().map(|s| s.noun()).collect();
                format!("no {} is drawn", listed(&Vec::from_iter(nouns), "or"))
            }
            Reason::Unfurnished => {
                let needed =
                    self.rule.needs.as_ref().map(|needs| needs.tally.noun()).unwrap_or_default();
                format!("no {needed} is drawn, though there is room on the bare floor")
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
            diagnostic = diagnostic
                .with_note(format!("no alternative holds either: `{}`", rule.require.text));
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
            is_estimate: miss.reading.is_estimate,
            witness: miss.reading.marks,
        }
    }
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

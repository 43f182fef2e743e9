//! Checking the `[ ]` conditions that a dwelling states for itself.

use std::cell::LazyCell;

use super::codes::SOFT_PREREQUISITE;
use crate::codes::PREREQUISITE;
use crate::expr::Requirement;
use crate::expr::compile::Vocabulary;
use crate::expr::evaluate::Verdict;
use crate::measure::registry::Scope;
use crate::measure::survey::{Subject, Survey};
use crate::syntax::codes::NOT_CHECKED;
use crate::syntax::{Diagnostic, Severity};
use crate::{Plan, Prerequisite};

/// The findings of every prerequisite of a plan, its modules and its fixtures.
///
/// A hard one that fails is an error and a soft one a warning. One that the plan gives no means to
/// judge is a `NOT_CHECKED` note, and one that names nothing known is an error.
pub fn prerequisites(plan: &Plan) -> Vec<Diagnostic> {
    let survey = LazyCell::new(|| Survey::new(plan));
    let classes = LazyCell::new(|| {
        let mut classes: Vec<String> =
            plan.fixtures().iter().map(|fixture| fixture.written_class().to_owned()).collect();
        classes.sort_unstable();
        classes.dedup();
        classes
    });
    let rooms = plan.modules().iter().enumerate();
    let fixtures = plan.fixtures().iter().enumerate();
    let bearers = std::iter::once((Subject::Dwelling, Scope::Dwelling, plan.prerequisites()))
        .chain(rooms.map(|(at, room)| (Subject::Room(at), Scope::Room, room.prerequisites())))
        .chain(
            fixtures.map(|(at, item)| (Subject::Fixture(at), Scope::Fixture, item.prerequisites())),
        );
    let mut findings = Vec::new();
    for (subject, scope, prerequisites) in bearers {
        for prerequisite in prerequisites {
            let judged = judge(
                &survey,
                subject,
                Vocabulary { scope, classes: &classes, groups: &[] },
                prerequisite,
            );
            findings.extend(judged.unwrap_or_else(|fault| {
                let place = fault.span().or(prerequisite.span()).or(survey.span(subject));
                vec![
                    survey
                        .identifiers(subject)
                        .into_iter()
                        .fold(fault.at(place), Diagnostic::with_subject),
                ]
            }));
        }
    }
    findings
}

/// Its misses, or the one reason that it could not be judged.
fn judge(
    survey: &Survey<'_>,
    subject: Subject,
    vocabulary: Vocabulary<'_>,
    prerequisite: &Prerequisite,
) -> Result<Vec<Diagnostic>, Diagnostic> {
    let (text, span) = (prerequisite.text(), prerequisite.span());
    // A prerequisite that was lowered from another language is not written at its span.
    let requirement = match span.filter(|span| span.range().len() == text.len()) {
        Some(span) => Requirement::parse(text, span.start())?,
        None => text.parse()?,
    };
    let (severity, code) = if requirement.is_soft() {
        (Severity::Warning, SOFT_PREREQUISITE)
    } else {
        (Severity::Error, PREREQUISITE)
    };
    match vocabulary.compile(&requirement)?.judge(survey, subject) {
        Verdict::Holds(_) => Ok(Vec::new()),
        Verdict::Open(gap) => {
            let message =
                format!("`{requirement}` was not checked for {}: {gap}", survey.describe(subject));
            Err(Diagnostic::note(NOT_CHECKED, message))
        }
        Verdict::Fails(misses) => {
            let findings =
                misses.iter().map(|miss| miss.diagnostic(survey, &[subject], severity, code));
            let hint = if requirement.is_soft() {
                format!("change the plan to meet `[{requirement}]`, or remove it")
            } else {
                format!(
                    "change the plan to meet it, or write `[SOFT {requirement}]` to be only warned"
                )
            };
            let placed = findings.map(|finding| finding.at_labelled(span, "required here"));
            Ok(placed.map(|finding| finding.with_hint(hint.clone())).collect())
        }
    }
}

//! Checking the `[ ]` conditions that a dwelling states for itself.

use std::cell::LazyCell;
use std::fmt::Display;

use super::codes::SOFT_PREREQUISITE;
use crate::codes::PREREQUISITE;
use crate::expr::Requirement;
use crate::expr::compile::{Condition, Vocabulary};
use crate::expr::evaluate::{Miss, Verdict};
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
    let unchecked = |subject, why: &dyn Display| {
        let subject = survey.describe(subject);
        Diagnostic::note(
            NOT_CHECKED,
            format!("`{requirement}` was not checked for {subject}: {why}"),
        )
    };
    let misses = |condition: &Condition, subject, hint: &str| match condition.judge(survey, subject)
    {
        Verdict::Holds(_) => Ok(Vec::new()),
        Verdict::Open(gap) => Err(unchecked(subject, &gap)),
        Verdict::Fails(misses) => {
            let finding = |miss: &Miss<'_>| {
                let finding = miss.diagnostic(survey, &[subject], severity, code);
                finding.at_labelled(span, "required here").with_hint(hint)
            };
            Ok(misses.iter().map(finding).collect())
        }
    };
    let Some((class, each)) = vocabulary.stretch_fit(&requirement).transpose()? else {
        let hint = match requirement.is_soft() {
            true => format!("change the plan to meet `[{requirement}]`, or remove it"),
            false => format!(
                "change the plan to meet it, or write `[SOFT {requirement}]` to be only warned"
            ),
        };
        return misses(&vocabulary.compile(&requirement)?, subject, &hint);
    };
    let mut fixtures = fixtures_of(survey, subject);
    fixtures.retain(|&at| class.includes(survey.fixture(at)));
    if fixtures.is_empty() {
        return Err(unchecked(subject, &format!("no {} is drawn", class.noun())));
    }
    let hint = format!("narrow the {} by the difference, or move what faces it", class.noun());
    let of =
        |at| misses(&each, Subject::Fixture(at), &hint).unwrap_or_else(|note| vec![note.at(span)]);
    Ok(fixtures.into_iter().flat_map(of).collect())
}

/// The fixtures that a subject is or holds.
fn fixtures_of(survey: &Survey<'_>, subject: Subject) -> Vec<usize> {
    match subject {
        Subject::Fixture(at) => vec![at],
        Subject::Room(room) => survey.room(room).fixtures().to_vec(),
        Subject::Dwelling | Subject::Door(_) => (0..survey.plan.fixtures().len()).collect(),
    }
}

//! Applying packs to a plan.

use super::subjects::Subjects;
use super::trial::Trial;
use super::{Pack, Report, Rule, Verdict};
use crate::measure::survey::{Needs, Survey};
use crate::syntax::Severity;
use crate::{Plan, Units};

/// A report for each pack. What the plan measures is worked out once for them all.
pub(crate) fn run<'p>(
    packs: impl IntoIterator<Item = &'p Pack>,
    plan: &Plan,
    units: Option<Units>,
) -> Vec<Report> {
    let mut surveys: Vec<(Survey<'_>, Subjects)> = Vec::new();
    let report = |pack: &Pack| {
        let needs = Needs {
            route_width: pack.route_width(),
            headroom: pack.0.headroom.unwrap_or(Needs::default().headroom),
            is_wheeled: pack.0.is_wheeled,
            units: units.unwrap_or(pack.units()),
        };
        let at = surveys.iter().position(|(survey, _)| survey.serves(needs)).unwrap_or_else(|| {
            let survey = Survey::with_needs(plan, needs);
            let subjects = Subjects::of(&survey);
            surveys.push((survey, subjects));
            surveys.len() - 1
        });
        let (survey, subjects) = &mut surveys[at];
        survey.restart(needs);
        judge(pack, survey, subjects)
    };
    packs.into_iter().map(report).collect()
}

fn judge(pack: &Pack, survey: &Survey<'_>, subjects: &Subjects) -> Report {
    let rules = pack.rules();
    let mut trials: Vec<Option<Trial<'_>>> = rules.iter().map(|_| None).collect();
    let on_all = |rule| Trial::on(survey, rule, subjects.in_scope(rule));

    // Routes are tried first, so that a room beyond a pinch is not failed again for all that is in it.
    for (at, rule) in rules.iter().enumerate().filter(|(_, rule)| is_route(rule)) {
        let trial = trials[at].insert(on_all(rule));
        survey.excuse(trial.rooms_failed());
    }
    for group in &pack.0.groups {
        for (at, trial) in group.choose(survey, rules, subjects) {
            trials[at] = Some(trial);
        }
    }
    let mut report = Report {
        pack: pack.clone(),
        span: survey.plan.span(),
        units: survey.units(),
        is_whole: survey.plan.is_whole(),
        at_best: Verdict::Passes,
        outcomes: Vec::with_capacity(rules.len()),
        findings: Vec::new(),
    };
    for (at, (rule, trial)) in rules.iter().zip(trials).enumerate() {
        trial.unwrap_or_else(|| on_all(rule)).conclude(at, &mut report);
    }
    report
}

fn is_route(rule: &Rule) -> bool {
    rule.severity == Severity::Error
        && !(rule.one_is_enough || rule.is_of_drawing || rule.group.is_some() || rule.names_a_group)
        && rule.least_route_width().is_some()
}

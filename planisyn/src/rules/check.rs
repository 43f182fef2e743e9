//! Applying packs to a plan.

use super::group::Group;
use super::subjects::Subjects;
use super::trial::Trial;
use super::verdict::losses;
use super::{Outcome, Pack, Report, Rule, Verdict, doubts};
use crate::measure::survey::{Needs, Subject, Survey};
use crate::syntax::Severity;
use crate::{Plan, Units};

/// No home has more equal choices than this, and each costs a check.
const MOST_RETRIES: usize = 8;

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
        judge_at_its_best(pack, survey, needs, subjects)
    };
    packs.into_iter().map(report).collect()
}

/// Where two rooms suit a group equally, what is asked of other rooms may depend on which is taken.
/// The order that they were written in must not decide, so a failure is tried again with the other.
fn judge_at_its_best(
    pack: &Pack,
    survey: &mut Survey<'_>,
    needs: Needs,
    subjects: &Subjects,
) -> Report {
    let attempt = |survey: &mut Survey<'_>, preferred: &[Option<Subject>]| {
        survey.restart(needs);
        judge(pack, survey, subjects, preferred)
    };
    let rank = |report: &Report| {
        (report.findings.iter().filter(|it| it.diagnostic.is_error()).count(), report.verdict())
    };
    let mut preferred = vec![None; pack.0.groups.len()];
    let mut best = attempt(survey, &preferred);
    if !best.outcomes.iter().any(|it| may_be_down_to_a_choice(pack, it)) {
        return best;
    }
    for (group, other) in other_choices(pack, survey, subjects) {
        let earlier = preferred[group].replace(other);
        match attempt(survey, &preferred) {
            report if rank(&report) < rank(&best) => best = report,
            _ => preferred[group] = earlier,
        }
    }
    best
}

fn may_be_down_to_a_choice(pack: &Pack, outcome: &Outcome) -> bool {
    let rule = outcome.rule();
    let follows_another = |group: &Group| {
        rule.group.as_ref() == Some(&group.name)
            && group.when.as_ref().is_some_and(|when| when.condition.names_a_group())
    };
    outcome.failed > 0
        && rule.severity == Severity::Error
        && (rule.names_a_group || pack.0.groups.iter().any(follows_another))
}

/// Each group that others rely on, with each thing that it might as well have chosen.
fn other_choices(pack: &Pack, survey: &Survey<'_>, subjects: &Subjects) -> Vec<(usize, Subject)> {
    let (rules, groups) = (pack.rules(), &pack.0.groups);
    let equals = |(at, group): (usize, &Group)| {
        let of_rules = rules
            .iter()
            .filter(|it| it.names_a_group)
            .flat_map(|it| it.when.iter().chain([&it.require]));
        let stated = of_rules.chain(groups.iter().filter_map(|it| it.when.as_ref()));
        let reliance = stated.map(|it| it.condition.reliance_on(at)).max()?;
        let others = group.equals(survey.chosen(at).ok()?, reliance, survey, rules, subjects);
        Some(others.into_iter().map(move |other| (at, other)))
    };
    groups.iter().enumerate().filter_map(equals).flatten().take(MOST_RETRIES).collect()
}

fn judge(
    pack: &Pack,
    survey: &Survey<'_>,
    subjects: &Subjects,
    preferred: &[Option<Subject>],
) -> Report {
    let rules = pack.rules();
    let mut trials: Vec<Option<Trial<'_>>> = rules.iter().map(|_| None).collect();
    let on_all = |rule| Trial::on(survey, rule, subjects.in_scope(rule));

    // Routes are tried first, so that a room beyond a pinch is not failed again for all that is in it.
    for (at, rule) in rules.iter().enumerate().filter(|(_, rule)| is_route(rule)) {
        let trial = trials[at].insert(on_all(rule));
        survey.excuse(trial.rooms_failed());
    }
    for (group, &preferred) in pack.0.groups.iter().zip(preferred) {
        for (at, trial) in group.choose(survey, rules, subjects, preferred) {
            trials[at] = Some(trial);
        }
    }
    let mut report = Report {
        pack: pack.clone(),
        span: survey.plan.span(),
        units: survey.units(),
        is_whole: survey.plan.is_whole(),
        doubts: losses(survey.plan),
        at_best: Verdict::Passes,
        outcomes: Vec::with_capacity(rules.len()),
        findings: Vec::new(),
    };
    for (at, (rule, trial)) in rules.iter().zip(trials).enumerate() {
        trial.unwrap_or_else(|| on_all(rule)).conclude(at, &mut report);
    }
    if pack.0.is_lived_in && report.is_ok() {
        report.doubts.extend(doubts::of(survey, pack));
        // Most packs ask for a bedroom themselves.
        if report.verdict() == Verdict::Passes {
            report.doubts.extend(doubts::of_sleeping(survey));
        }
    }
    report
}

fn is_route(rule: &Rule) -> bool {
    rule.severity == Severity::Error
        && !(rule.one_is_enough || rule.is_of_drawing || rule.group.is_some() || rule.names_a_group)
        && rule.least_route_width().is_some()
}

//! Text or a model to a verdict, in one call.

mod judge;
mod options;

use self::judge::{Judgement, judge};
pub use self::options::Options;
use crate::resolve::{Resolution, resolve};
use crate::rules::Verdict;
use crate::syntax::{Diagnostic, Limits, Severity};
use crate::{Dwelling, Plan, functor, rules, text};

/// What every pass had to say.
#[derive(Clone, Debug)]
#[must_use]
pub struct Report {
    findings: Vec<Diagnostic>,
    plans: Vec<Plan>,
    is_whole: bool,
    /// With the index of each one's plan.
    rule_reports: Vec<(usize, rules::Report)>,
}

impl Report {
    /// Whether there are no errors. Warnings and notes are allowed.
    pub fn is_ok(&self) -> bool {
        !self.findings.iter().any(Diagnostic::is_error)
    }

    /// The findings of the language in source order, and then those of the rule packs.
    pub fn findings(&self) -> &[Diagnostic] {
        &self.findings
    }

    /// The findings, by value.
    pub fn into_findings(self) -> Vec<Diagnostic> {
        self.findings
    }

    /// A plan for each dwelling that could be resolved, whether or not it passes.
    pub fn plans(&self) -> &[Plan] {
        &self.plans
    }

    /// The plans, by value.
    pub fn into_plans(self) -> Vec<Plan> {
        self.plans
    }

    /// Whether the plans hold all that was declared, and so are what [`Document::resolve`](crate::Document::resolve) gives.
    /// They may still overlap, or miss a rule.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    /// Each plan, once for each pack that it was checked against, with the outcome of every rule and its witnesses.
    pub fn rule_reports(&self) -> impl Iterator<Item = (&Plan, &rules::Report)> {
        self.rule_reports.iter().map(|(plan, report)| (&self.plans[*plan], report))
    }
}

/// Parses, resolves and verifies a text, and checks its prerequisites and its rule pack.
pub fn check(source: &str, options: &Options) -> Report {
    let (document, errors) = text::read_all(source, options.limits());
    if !errors.is_empty() && (!options.is_lenient() || document.dwellings.is_empty()) {
        let (plans, rule_reports) = (Vec::new(), Vec::new());
        return Report { findings: errors, plans, is_whole: false, rule_reports };
    }
    let mut resolution = resolve(&document.dwellings, options.limits());
    // The later passes of a large text reuse its memory.
    drop(document);
    if !errors.is_empty() {
        resolution.is_whole = false;
        resolution.plans.iter_mut().for_each(|plan| plan.is_whole = false);
        resolution.findings.splice(..0, errors);
    }
    conclude(resolution, options)
}

/// The same for dwellings that are already read or were built.
pub(crate) fn check_all(dwellings: &[Dwelling], options: &Options) -> Report {
    conclude(resolve(dwellings, options.limits()), options)
}

/// Verifies and judges what could be resolved.
fn conclude(resolution: Resolution, options: &Options) -> Report {
    let Resolution { plans, mut findings, is_whole } = resolution;
    let limits = options.limits();
    findings.extend(functor::verify(&plans, limits));

    let (mut rule_reports, mut of_packs) = (Vec::new(), Vec::new());
    let mut counted = findings.iter().filter(counts).count();
    for (index, plan) in plans.iter().enumerate() {
        if counted > limits.findings {
            break;
        }
        let Judgement { of_language, of_rules, reports } = judge(plan, options);
        counted += of_language.iter().chain(&of_rules).filter(counts).count();
        findings.extend(of_language);
        of_packs.extend(of_rules);
        rule_reports.extend(reports.into_iter().map(|report| (index, report)));
    }

    // A pass that stopped at a limit says so last, with no place.
    findings.sort_by_key(|finding| (finding.span().is_none(), finding.span()));
    let at_best = if options.is_lenient() { Verdict::Incomplete } else { Verdict::Fails };
    let is_faulty = faulty(&plans, &findings);
    for (_, report) in rule_reports.iter_mut().filter(|(plan, _)| is_faulty[*plan]) {
        report.at_best = at_best;
    }
    // With nothing left to check, a pass would say nothing.
    if options.is_lenient() && !plans.is_empty() {
        findings = findings.into_iter().map(Diagnostic::softened).collect();
    }
    findings.append(&mut of_packs);
    findings.extend(judge::idleness(rule_reports.iter().map(|(_, report)| report)));
    cap(&mut findings, limits);
    Report { findings, plans, is_whole, rule_reports }
}

/// For each plan, whether any of the errors is in it. One that has no place may be in any.
fn faulty(plans: &[Plan], findings: &[Diagnostic]) -> Vec<bool> {
    let mut is_faulty = vec![false; plans.len()];
    for error in findings.iter().filter(|finding| finding.is_error()) {
        let others = error.related().iter().map(|label| Some(label.span()));
        for place in others.chain([error.span()]) {
            match place.map(|_| plans.partition_point(|plan| plan.span() <= place)) {
                Some(after @ 1..) if plans[after - 1].span().is_some() => {
                    is_faulty[after - 1] = true
                }
                _ => return vec![true; plans.len()],
            }
        }
    }
    is_faulty
}

/// Notes do not count towards the limit on findings, since every sound dwelling has a few.
fn counts(finding: &&Diagnostic) -> bool {
    finding.severity() != Severity::Note
}

fn cap(findings: &mut Vec<Diagnostic>, limits: &Limits) {
    let mut counted = findings.iter().enumerate().filter(|(_, finding)| counts(finding));
    if let Some((one_too_many, _)) = counted.nth(limits.findings) {
        findings.truncate(one_too_many);
        let stopped = Limits::exceeded("the report", "findings", limits.findings);
        findings.push(stopped.with_hint("the rest was not checked; mend these and run again"));
    }
}

//! Text or a model to a verdict, in one call.

use crate::resolve::resolve;
use crate::rules::{self, Pack};
use crate::syntax::codes::NOT_CHECKED;
use crate::syntax::{Diagnostic, Limits, Severity};
use crate::{Category, Document, Dwelling, PlacedModule, Plan, functor, text};

/// How to check.
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Options<'a> {
    pack: Option<&'a Pack>,
    lenient: bool,
    pub(crate) limits: Limits,
}

impl<'a> Options<'a> {
    /// Checks every dwelling against this pack. With none, a dwelling's `category` picks one.
    pub fn with_pack(self, pack: impl Into<Option<&'a Pack>>) -> Self {
        Self { pack: pack.into(), ..self }
    }

    /// Leaves out what is broken, warns of it and goes on. A missed rule is still an error.
    pub fn lenient(self, lenient: bool) -> Self {
        Self { lenient, ..self }
    }

    /// Under other limits.
    pub fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }
}

/// What every pass had to say.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Report {
    findings: Vec<Diagnostic>,
    plans: Vec<Plan>,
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

    /// Each plan that was checked against a pack, with the outcome of every rule and its witnesses.
    pub fn rule_reports(&self) -> impl Iterator<Item = (&Plan, &rules::Report)> {
        self.rule_reports.iter().map(|(plan, report)| (&self.plans[*plan], report))
    }
}

/// Parses, resolves and verifies a text, and checks its prerequisites and its rule pack.
pub fn check(source: &str, options: &Options) -> Report {
    let (document, errors) = text::read_all(source, &options.limits);
    if !errors.is_empty() && (!options.lenient || document.dwellings.is_empty()) {
        return Report { findings: errors, ..Report::default() };
    }
    let is_read_whole = errors.is_empty();
    let mut report = check_dwellings(&document.dwellings, errors, options);
    report.plans.iter_mut().for_each(|plan| plan.is_whole &= is_read_whole);
    report
}

impl Document {
    /// As [`check`], for a document that is already read or was built.
    pub fn check(&self, options: &Options) -> Report {
        check_dwellings(&self.dwellings, Vec::new(), options)
    }
}

impl Dwelling {
    /// As [`check`], for one dwelling.
    pub fn check(&self, options: &Options) -> Report {
        check_dwellings(std::slice::from_ref(self), Vec::new(), options)
    }
}

fn check_dwellings(
    dwellings: &[Dwelling],
    mut findings: Vec<Diagnostic>,
    options: &Options,
) -> Report {
    let resolution = resolve(dwellings, &options.limits);
    let plans = resolution.plans;
    findings.extend(resolution.findings);
    findings.extend(functor::verify(&plans, &options.limits));

    let (mut rule_reports, mut of_packs) = (Vec::new(), Vec::new());
    let mut counted = findings.iter().filter(counts).count();
    for (index, plan) in plans.iter().enumerate() {
        if counted > options.limits.findings {
            break;
        }
        let Judgement { of_prerequisites, of_rules, report } = judge(plan, options);
        counted += of_prerequisites.iter().chain(&of_rules).filter(counts).count();
        findings.extend(of_prerequisites);
        of_packs.extend(of_rules);
        rule_reports.extend(report.map(|report| (index, report)));
    }

    // A pass that stopped at a limit says so last, with no place.
    findings.sort_by_key(|finding| (finding.span().is_none(), finding.span()));
    // With nothing left to check, a pass would say nothing.
    if options.lenient && !plans.is_empty() {
        findings = findings.into_iter().map(Diagnostic::softened).collect();
    }
    findings.append(&mut of_packs);
    cap(&mut findings, &options.limits);
    Report { findings, plans, rule_reports }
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

/// What one plan's requirements have to say.
#[derive(Default)]
struct Judgement {
    of_prerequisites: Vec<Diagnostic>,
    of_rules: Vec<Diagnostic>,
    report: Option<rules::Report>,
}

fn judge(plan: &Plan, options: &Options) -> Judgement {
    if !plan.is_whole && !options.lenient {
        return Judgement {
            of_prerequisites: Vec::from_iter(postponed(plan, options)),
            ..Judgement::default()
        };
    }
    let report =
        options.pack.or(plan.category.map(Pack::for_category)).map(|pack| pack.check(plan));
    let mut of_rules = report.as_ref().map(rules::Report::diagnostics).unwrap_or_default();
    if options.pack.is_none() {
        of_rules.extend(of_module_categories(plan));
    }
    Judgement { of_prerequisites: rules::prerequisites(plan), of_rules, report }
}

/// The note for requirements that would be judged on a dwelling with parts missing.
fn postponed(plan: &Plan, options: &Options) -> Option<Diagnostic> {
    let has_requirements = options.pack.is_some()
        || plan.category.is_some()
        || !plan.prerequisites().is_empty()
        || plan
            .modules
            .iter()
            .any(|each| each.category.is_some() || !each.prerequisites().is_empty())
        || plan.fixtures.iter().any(|each| !each.prerequisites().is_empty());
    has_requirements.then(|| {
        let name = plan.name();
        let message =
            format!("the prerequisites and rules of `{name}` wait until its errors are mended");
        Diagnostic::note(NOT_CHECKED, message).at(plan.span()).with_subject(name)
    })
}

/// What each module misses of its own category, where that is not its dwelling's.
fn of_module_categories(plan: &Plan) -> Vec<Diagnostic> {
    let mut missed = Vec::new();
    for &category in Category::ALL.iter().filter(|&&each| plan.category != Some(each)) {
        let is_own = |module: &PlacedModule| module.category == Some(category);
        if plan.modules.iter().any(is_own) {
            let report = Pack::for_category(category).check(plan);
            let own = report
                .findings()
                .iter()
                .filter(|it| it.module().is_some_and(|at| is_own(&plan.modules[at])));
            missed.extend(own.map(|finding| finding.diagnostic().clone()));
        }
    }
    missed
}

//! Text or a model to a verdict, in one call.

use crate::resolve::resolve;
use crate::syntax::{Diagnostic, Limits};
use crate::{Document, Dwelling, Plan, functor, text};

/// How to check.
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Options<'a> {
    pack: std::marker::PhantomData<&'a ()>,
    lenient: bool,
    pub(crate) limits: Limits,
}

impl<'a> Options<'a> {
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
}

/// Parses, resolves and verifies a text, and checks its prerequisites and its rule pack.
pub fn check(source: &str, options: &Options) -> Report {
    let (document, errors) = text::read_all(source, &options.limits);
    if !errors.is_empty() && (!options.lenient || document.dwellings.is_empty()) {
        return Report { findings: errors, ..Report::default() };
    }
    check_dwellings(&document.dwellings, errors, options)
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

fn check_dwellings(dwellings: &[Dwelling], mut findings: Vec<Diagnostic>, options: &Options) -> Report {
    let resolution = resolve(dwellings, &options.limits);
    let plans = resolution.plans;
    findings.extend(resolution.findings);
    findings.extend(functor::verify(&plans, &options.limits));
    findings.sort_by_key(Diagnostic::span);
    // With nothing left to check, a pass would say nothing.
    if options.lenient && !plans.is_empty() {
        findings = findings.into_iter().map(Diagnostic::softened).collect();
    }
    options.limits.cap_findings(&mut findings);
    Report { findings, plans }
}

//! Changes to a dwelling that make its errors go.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicBool, Ordering};

use plan_repair::{Editor, Work, repair, rewrite};
use recpol::planisyn::Plan;
use recpol::syntax::Span;
use recpol::{Analysis, Diagnostic as Finding, Language, Options};

use super::diagnostics::place;
use crate::document::Document;
use crate::text::touch;

/// A title names this many works, and counts the rest.
const MOST_NAMED: usize = 3;

pub(crate) struct Repair {
    pub(crate) title: String,
    /// The whole file afterwards.
    pub(crate) text: String,
    pub(crate) mends: Vec<Finding>,
}

/// The index of the dwelling that has an error at `span`, if it can be rewritten.
pub(crate) fn dwelling_at(document: &Document, span: Span) -> Option<usize> {
    let analysis = document.analysis();
    let report = analysis.dwellings()?;
    let error = errors(analysis).find(|error| touch(place(error), span))?;
    let is_rewritable = document.language == Language::Planisyn && report.is_whole();
    report.plans().iter().rposition(|plan| is_rewritable && plan.span() <= error.span())
}

fn errors(analysis: &Analysis) -> impl Iterator<Item = &Finding> {
    analysis.findings().iter().filter(|finding| finding.is_error())
}

/// Whether they are one error, though its figures or its place in the text have changed.
fn is_same(a: &Finding, b: &Finding) -> bool {
    (a.code(), a.subjects()) == (b.code(), b.subjects())
}

/// The works for each error by itself, where they stand alone, and then all the works together.
pub(crate) fn find(
    analysis: &Analysis,
    dwelling: usize,
    options: &Options,
    cancel: &AtomicBool,
) -> Vec<Repair> {
    let Some(plan) = analysis.dwellings().and_then(|it| it.plans().get(dwelling)) else {
        return Vec::new();
    };
    let search = plan_repair::Options::default()
        .with_packs(options.packs())
        .with_units(options.units())
        .with_cancel(cancel);
    let (Ok(outcome), Ok(editor)) = (repair(plan, &search, |_| {}), Editor::new(plan)) else {
        return Vec::new();
    };
    let works = outcome.best().works();
    let for_error = |error: &Finding| {
        let mends = |&at: &usize| works[at].mends().iter().any(|it| is_same(it, error));
        Vec::from_iter((0..works.len()).filter(mends))
    };
    let parts: BTreeSet<Vec<usize>> = works.iter().flat_map(Work::mends).map(for_error).collect();
    let parts = parts.iter().filter(|part| part.len() < works.len());
    let parts = parts.take_while(|_| !cancel.load(Ordering::Relaxed)).filter_map(|part| {
        let part = Vec::from_iter(part.iter().map(|&at| &works[at]));
        let edits = Vec::from_iter(part.iter().map(|work| work.edit().clone()));
        proved(analysis, options, plan, editor.apply(&edits).ok()?, &part)
    });
    let mut repairs = Vec::from_iter(parts);
    let all = Vec::from_iter(works);
    let whole = proved(analysis, options, plan, outcome.best().plan().clone(), &all);
    repairs.extend(whole.map(|whole| match whole.mends.len() {
        1 => whole,
        count => {
            let title = format!("Mend {count} errors of {}: {}", plan.name(), in_brief(&all));
            Repair { title, ..whole }
        }
    }));
    repairs
}

/// The repair that makes `before` into `after`, if its text has fewer errors and no new one.
fn proved(
    analysis: &Analysis,
    options: &Options,
    before: &Plan,
    after: Plan,
    works: &[&Work],
) -> Option<Repair> {
    let text = rewrite(analysis.text(), &[after]).ok()?;
    let again = recpol::check(analysis.name(), Language::Planisyn, &text, options);
    let [old, new] = [analysis, &again].map(|it| errors_of(it, before.name()));
    let is_in = |error: &Finding, all: &[&Finding]| all.iter().any(|it| is_same(it, error));
    let mends = Vec::from_iter(old.iter().filter(|it| !is_in(it, &new)).map(|&it| it.clone()));
    let is_better = errors(&again).count() < errors(analysis).count();
    let mut title = in_brief(works);
    title.get_mut(..1)?.make_ascii_uppercase();
    (is_better && new.iter().all(|it| is_in(it, &old))).then_some(Repair { title, text, mends })
}

/// The errors of one dwelling. Another may have rooms of the same names.
fn errors_of<'a>(analysis: &'a Analysis, dwelling: &str) -> Vec<&'a Finding> {
    let plans = analysis.dwellings().map_or(&[][..], |report| report.plans());
    let is_own = |error: &&Finding| {
        let before = plans.partition_point(|plan| plan.span() <= error.span());
        plans[..before].last().is_some_and(|plan| plan.name() == dwelling)
    };
    errors(analysis).filter(is_own).collect()
}

/// Semicolons part them, since each has commas and an `and` of its own.
fn in_brief(works: &[&Work]) -> String {
    let mut words = Vec::from_iter(works.iter().take(MOST_NAMED).map(|it| it.words().to_owned()));
    let unnamed = works.len().saturating_sub(MOST_NAMED);
    words.extend((unnamed > 0).then(|| format!("and {unnamed} more")));
    words.join("; ")
}

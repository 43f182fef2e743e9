//! Holding a plan to its prerequisites and its packs, and saying so where that cannot be done.

use rustc_hash::FxHashSet;

use super::Options;
use crate::rules::{self, Pack};
use crate::syntax::Diagnostic;
use crate::syntax::codes::NOT_CHECKED;
use crate::{Category, Plan};

/// What one plan's requirements have to say.
#[derive(Default)]
pub(super) struct Judgement {
    pub(super) of_language: Vec<Diagnostic>,
    pub(super) of_rules: Vec<Diagnostic>,
    pub(super) reports: Vec<rules::Report>,
}

pub(super) fn judge(plan: &Plan, options: &Options) -> Judgement {
    if !plan.is_whole && !options.is_lenient() {
        let of_language = Vec::from_iter(postponed(plan, options));
        return Judgement { of_language, ..Judgement::default() };
    }
    let own = plan.category.filter(|_| options.packs().is_empty()).map(Pack::for_category);
    let reports = rules::check_all(options.packs().iter().chain(own), plan, options.units());
    let mut of_rules: Vec<_> = reports.iter().flat_map(rules::Report::diagnostics).collect();
    if options.pack().is_none() {
        of_rules.extend(Category::ALL.iter().flat_map(|&each| of_module_category(plan, each)));
    }
    let mut of_language = rules::prerequisites(plan);
    of_language.extend(emptiness(plan));
    Judgement { of_language, of_rules, reports }
}

/// The note for requirements that would be judged on a dwelling with parts missing.
fn postponed(plan: &Plan, options: &Options) -> Option<Diagnostic> {
    let has_requirements = options.pack().is_some()
        || plan.category.is_some()
        || !plan.prerequisites().is_empty()
        || plan
            .modules
            .iter()
            .any(|each| each.category.is_some() || !each.prerequisites().is_empty())
        || plan.fixtures.iter().any(|each| !each.prerequisites().is_empty());
    has_requirements.then(|| {
        let name = plan.written_name();
        let message =
            format!("the prerequisites and rules of `{name}` wait until its errors are mended");
        Diagnostic::note(NOT_CHECKED, message).at(plan.span()).with_subject(name)
    })
}

/// The warning for a dwelling that would otherwise pass because it holds nothing.
fn emptiness(plan: &Plan) -> Option<Diagnostic> {
    (plan.is_whole && plan.modules.is_empty()).then(|| {
        let name = plan.written_name();
        Diagnostic::warning(NOT_CHECKED, format!("`{name}` has no modules to check"))
            .at(plan.span())
            .with_subject(name)
            .with_hint("nest its rooms in it, as in `{ < LIV.lounge | D: 4000,5000 > }`")
    })
}

/// The warning for packs none of whose rules could be checked, which is no kind of pass.
pub(super) fn idleness<'a>(
    reports: impl Iterator<Item = &'a rules::Report> + Clone,
) -> Option<Diagnostic> {
    let pack = reports.clone().next()?.pack().name();
    let mut outcomes = reports.flat_map(rules::Report::outcomes);
    outcomes.all(|outcome| outcome.passed() + outcome.failed() == 0).then(|| {
        let message = format!("no rule of `{pack}` could be checked; the notes say why");
        Diagnostic::warning(NOT_CHECKED, message)
    })
}

/// What the pack of `category` misses or cannot check in the modules that have it as their own.
fn of_module_category(plan: &Plan, category: Category) -> Vec<Diagnostic> {
    let is_own = |module: usize| plan.own_category(&plan.modules[module]) == Some(category);
    let own_modules = (0..plan.modules.len()).filter(|&module| is_own(module));
    let rooms: FxHashSet<&str> = own_modules.map(|module| plan.modules[module].name()).collect();
    if rooms.is_empty() {
        return Vec::new();
    }
    let own_fixtures = plan.fixtures.iter().filter(|fixture| is_own(fixture.module));
    let fixtures: FxHashSet<&str> = own_fixtures.map(|fixture| fixture.name()).collect();
    let report = Pack::for_category(category).check(plan);

    // The rooms beyond one pinch share a finding, whose module is only the first of them. A door's
    // finding names the rooms on both sides, but it belongs to the one that the door leads into.
    let is_shared_with_own = |subjects: &[String]| {
        subjects.iter().all(|subject| room_of_door(subject).is_none())
            && subjects.iter().any(|subject| rooms.contains(subject.as_str()))
    };
    let missed = report.findings().iter().filter(|finding| {
        let subjects = finding.diagnostic().subjects();
        finding.module().is_some_and(|first| is_own(first) || is_shared_with_own(subjects))
    });
    let is_about_own = |subject: &String| {
        let name = room_of_door(subject).unwrap_or(subject);
        rooms.contains(name) || fixtures.contains(name)
    };
    let unchecked = (report.diagnostics().into_iter())
        .filter(|note| note.is(NOT_CHECKED) && note.subjects().iter().any(is_about_own));
    missed.map(|finding| finding.diagnostic().clone()).chain(unchecked).collect()
}

/// `hall`, for the subject `hall.D1`.
fn room_of_door(subject: &str) -> Option<&str> {
    subject.split_once('.').map(|(room, _)| room)
}

//! What the reports for a client say, whether on a web page or on paper.

use planisyn::rules::{Outcome, Pack, Verdict};
use planisyn::syntax::{Diagnostic, Severity};

use super::parts::{Source, tally, wanted};
use crate::analysis::Analysis;
use crate::meanings;
use crate::verdict::Judgement;

pub(super) const NOTES: &str = "Assumed, or not checked in this plan";
pub(super) const RULE_HEADINGS: [&str; 4] =
    ["Rule", "Result", "Requirement (mm)", "Source of the figure"];
pub(super) const PROOF_HEADINGS: [&str; 5] =
    ["Proof", "Proven", "Violated", "Skipped", "Why skipped"];
/// So that a sound plan is not taken for one that meets a standard.
pub(super) const NO_STANDARD: &str = "It was not held to any standard.";

/// What the whole file comes to, as in "Fails: 2 errors".
pub(super) fn headline(analysis: &Analysis, judged: &[Judgement<'_>]) -> (Verdict, String) {
    if analysis.is_passed_over {
        return (Verdict::Incomplete, "Not checked".to_owned());
    }
    let wanted = wanted(analysis, judged);
    let counts = tally(analysis.count(Severity::Error), analysis.count(Severity::Warning), wanted);
    let (verdict, word) = match (analysis.is_ok(), wanted) {
        (false, _) => (Verdict::Fails, "Fails"),
        (true, Some(_)) => (Verdict::Incomplete, "Incomplete"),
        (true, None) => (Verdict::Passes, "Passes"),
    };
    (verdict, format!("{word}: {counts}"))
}

/// What one dwelling comes to under one pack.
pub(super) fn judgement(judged: &Judgement<'_>) -> String {
    let (name, pack) = (judged.plan.written_name(), judged.report.pack().title());
    format!("{name} against {pack}: {}", judged.summary())
}

/// A finding's figures and its line, as far as it has them.
pub(super) fn facts(finding: &Diagnostic, source: &Source<'_>) -> impl Iterator<Item = String> {
    let figures = finding.measurement().map(|it| {
        let (measured, required, unit) = (it.measured(), it.required(), it.unit());
        format!("measured {measured} {unit}, required {required} {unit}")
    });
    figures.into_iter().chain(source.position(finding).map(|(line, _)| format!("line {line}")))
}

/// What to do about a finding, and what else there is to know.
pub(super) fn remarks(finding: &Diagnostic) -> impl Iterator<Item = &str> {
    finding.hint().into_iter().chain(finding.notes().iter().map(String::as_str))
}

pub(super) fn notes(analysis: &Analysis) -> impl Iterator<Item = String> {
    analysis.findings.iter().filter(|it| it.severity() == Severity::Note).map(in_full)
}

/// A finding in one line.
pub(super) fn in_full(finding: &Diagnostic) -> String {
    match finding.notes() {
        [] => finding.message().to_owned(),
        details => format!("{} ({})", finding.message(), details.join("; ")),
    }
}

pub(super) fn rule_row(outcome: &Outcome) -> [String; 4] {
    let (rule, reason) = (outcome.rule(), outcome.reason().map(|why| format!(": {why}")));
    let source = Vec::from_iter(rule.citation().into_iter().chain(rule.note().map(str::to_owned)));
    [
        rule.title().to_owned(),
        outcome.status().to_string() + &reason.unwrap_or_default(),
        meanings::requirement(rule),
        source.join(". "),
    ]
}

pub(super) fn proof_row(outcome: &eyes_proofs::Outcome) -> [String; 5] {
    let [proven, violated, skipped] =
        [outcome.proven(), outcome.violated(), outcome.skipped()].map(|count| count.to_string());
    [outcome.proof().code().to_owned(), proven, violated, skipped, outcome.remarks()]
}

/// For each pack that was used, two lists under their headings: what it leaves out, and its sources.
pub(super) fn about_packs(judged: &[Judgement<'_>]) -> Vec<(String, Vec<String>)> {
    let mut packs: Vec<&Pack> = Vec::new();
    for pack in judged.iter().map(|it| it.report.pack()) {
        if packs.iter().all(|known| known.name() != pack.name()) {
            packs.push(pack);
        }
    }
    let about = |pack: &Pack| {
        let omissions = pack.not_checked().iter().map(|it| format!("{}: {}", it.what(), it.why()));
        [
            (format!("What {} does not check", pack.name()), omissions.collect()),
            (format!("Sources of {}", pack.name()), pack.references().to_vec()),
        ]
    };
    packs.into_iter().flat_map(about).collect()
}

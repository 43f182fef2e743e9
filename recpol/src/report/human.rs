//! The report for a terminal.

use eyes_proofs::Status;
use planisyn::rules::Verdict;
use planisyn::syntax::{Diagnostic, Severity};

use super::parts::{Reporter, Source, tally, wanted};
use super::repeats::{self, Repeats};
use super::snippet;
use crate::analysis::Analysis;
use crate::verdict::Judgement;
use crate::words::{count, printable};

/// With a terminal's colours.
pub(super) struct Coloured;

pub(super) struct Human;

impl Reporter for Human {
    type Part = Part;

    fn part(analysis: &Analysis, position: usize) -> Part {
        let part = Coloured::part(analysis, position);
        Part { text: snippet::plain(&part.text), ..part }
    }

    fn whole(parts: Vec<Part>) -> Vec<u8> {
        Coloured::whole(parts)
    }
}

pub(super) struct Part {
    name: String,
    text: String,
    errors: usize,
    warnings: usize,
    wanted: Option<usize>,
    /// Whether it was passed over as holding no plan.
    is_left_out: bool,
}

impl Reporter for Coloured {
    type Part = Part;

    fn part(analysis: &Analysis, _: usize) -> Part {
        let has_rules = analysis.rule_reports().next().is_some();
        let name = printable(&analysis.name);
        let mut text = match &analysis.proofs {
            Some(proofs) if !has_rules => format!("{name}\n\n{}\n", proofs.table()),
            _ => String::new(),
        };
        let source = Source::of(analysis);
        // The end is what stays on the screen, so the numbered findings are there, with the verdict.
        let numbered = repeats::others(analysis).map(|(at, it)| (at.filter(|_| has_rules), it));
        let mut others = Vec::from_iter(numbered);
        others.sort_by_key(|(number, _)| number.is_some());
        text.extend(repeats::gathered(analysis).iter().map(of_one_proof));
        text.extend(others.into_iter().map(|(number, it)| snippet::render(&source, it, number)));

        if let Some(proofs) = analysis.proofs.as_ref().filter(|_| has_rules) {
            let with = |status| proofs.outcomes().iter().filter(|it| it.status() == status).count();
            let (proven, violated) = (with(Status::Proven), with(Status::Violated));
            let skipped = proofs.outcomes().len() - proven - violated;
            text += &format!(
                "building proofs: {proven} proven, {violated} violated, {skipped} skipped; check without --rules for the table\n"
            );
        }
        let judged = analysis.judgements();
        text.extend(judged.iter().map(|each| printable(&verdict(each, &source))));
        Part {
            name,
            text,
            wanted: wanted(analysis, &judged),
            is_left_out: analysis.is_passed_over && !analysis.was_to_be_judged,
            errors: analysis.count(Severity::Error),
            warnings: analysis.count(Severity::Warning),
        }
    }

    fn whole(parts: Vec<Part>) -> Vec<u8> {
        let mut report: String = parts.iter().map(|part| part.text.as_str()).collect();
        let (left_out, checked): (Vec<_>, Vec<_>) = parts.iter().partition(|it| it.is_left_out);
        report += &match (left_out.len(), checked.len()) {
            (0, _) => format!("{}\n", summary(&checked)),
            (left_out, 0) => format!("{}: not checked\n", count(left_out, "file")),
            (left_out, _) => {
                format!("{}; {} not checked\n", summary(&checked), count(left_out, "other file"))
            }
        };
        report.into_bytes()
    }
}

/// What all these files come to. It says "no errors" only if none fails or is incomplete.
fn summary(parts: &[&Part]) -> String {
    let (errors, warnings) =
        parts.iter().fold((0, 0), |(a, b), it| (a + it.errors, b + it.warnings));
    let open = || parts.iter().filter(|part| part.errors == 0).filter_map(|part| part.wanted);
    let counts = tally(errors, warnings, open().reduce(|a, b| a + b));
    let (failed, all) = (parts.iter().filter(|part| part.errors > 0).count(), parts.len());
    match (parts, failed, open().count()) {
        ([only], _, 0) => format!("{}: {counts}", only.name),
        ([only], ..) => format!("{}: incomplete: {counts}", only.name),
        (_, 0, 0) => format!("{}: {counts}", count(all, "file")),
        (_, 0, open) => format!("{open} of {all} files incomplete: {counts}"),
        (_, _, 0) => format!("{failed} of {all} files fail: {counts}"),
        (_, _, open) => format!("{failed} of {all} files fail, and {open} incomplete: {counts}"),
    }
}

/// The line for one dwelling and pack, and if it is incomplete, a line for each thing to supply.
fn verdict(judged: &Judgement<'_>, source: &Source<'_>) -> String {
    let (name, verdict) = (judged.plan.written_name(), judged.summary());
    let mut text = format!("{name} {verdict} under {}\n", judged.report);
    for wanted in judged.wanted.iter().filter(|_| judged.verdict == Verdict::Incomplete) {
        let position = wanted.span.map(|span| source.lines.position(span.start()));
        let place = position.map(|(line, column)| format!("{}:{line}:{column}: ", source.name));
        text += &format!("  {}{wanted}\n", place.unwrap_or_default());
    }
    text
}

/// A building has no source line to show, so its findings are set close.
fn of_one_proof(group: &Repeats<'_>) -> String {
    if let Some((_, finding)) = group.only() {
        return printable(&format!("{finding}\n{}\n", details(finding, "  ")));
    }
    let (examples, left) = group.examples();
    let mut text = format!("{}[{}]: {}\n", group.severity, group.proof.code(), group.summary());
    text += &details(group.first().1, "  ");
    text.extend(examples.map(|it| format!("  also: {}\n{}", it.message(), details(it, "    "))));
    if left > 0 {
        text += &format!("  and {left} more; --proofs {} lists them\n", group.proof.id());
    }
    printable(&text) + "\n"
}

fn details(finding: &Diagnostic, indent: &str) -> String {
    let figures = finding.measurement().map(|it| {
        format!(
            "measured {} {unit}, allowed {} {unit}",
            it.measured(),
            it.required(),
            unit = it.unit()
        )
    });
    finding.notes().iter().chain(&figures).map(|line| format!("{indent}{line}\n")).collect()
}

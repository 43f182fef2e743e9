//! Findings as people and programs read them.

mod csv;
mod html;
mod human;
mod json;
mod sarif;
mod snippet;

use anyhow::Result;
pub(crate) use csv::Csv;
pub(crate) use html::Html;
pub(crate) use human::Human;
pub(crate) use json::{Json, Versioned, number};
use planisyn::rules::Verdict;
use recpol_syntax::{Diagnostic, LineIndex};
pub(crate) use sarif::Sarif;

use crate::analysis::Analysis;
use crate::output;
use crate::verdict::Judged;

/// A form of report. Files are checked in parallel, so each makes its own part.
pub(crate) trait Reporter {
    type Part: Send;

    /// The part for the file at `position` among the inputs.
    fn part(analysis: &Analysis, position: usize) -> Self::Part;

    fn whole(parts: Vec<Self::Part>) -> Result<String>;
}

/// The forms of a report that has no findings to draw.
#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Listing {
    Human,
    Json,
}

/// Shows findings on standard error, for commands whose result is something else.
pub(crate) fn remark(name: &str, text: &str, findings: &[Diagnostic]) {
    if !findings.is_empty() {
        let source = Source::new(name, text);
        output::remark(
            &findings.iter().map(|it| snippet::render(&source, it, None)).collect::<String>(),
        );
    }
}

/// A file that findings point into.
struct Source<'a> {
    name: &'a str,
    text: &'a str,
    lines: LineIndex<'a>,
}

impl<'a> Source<'a> {
    fn new(name: &'a str, text: &'a str) -> Self {
        Self { name, text, lines: LineIndex::new(text) }
    }

    fn of(analysis: &'a Analysis) -> Self {
        Self::new(
            &analysis.name,
            if analysis.findings.is_empty() && analysis.rule_reports().next().is_none() {
                ""
            } else {
                &analysis.text
            },
        )
    }

    /// The line and column where a finding starts.
    fn position(&self, finding: &Diagnostic) -> Option<(usize, usize)> {
        Some(self.lines.position(finding.span()?.start()))
    }
}

/// How many things a file must supply, if that is what keeps it from passing.
fn wanted(analysis: &Analysis, judged: &[Judged<'_>]) -> Option<usize> {
    let count = || judged.iter().map(|each| each.wanted.len()).sum();
    (analysis.verdict(judged) > Some(Verdict::Passes)).then(count)
}

/// "2 errors, 1 warning", or "no errors". If it is incomplete, `wanted` counts what it lacks.
fn tally(errors: usize, warnings: usize, wanted: Option<usize>) -> String {
    let errors = match (errors, wanted) {
        (0, None) => "no errors".to_owned(),
        (0, Some(0)) => "its rules were not checked".to_owned(),
        (0, Some(wanted)) => format!("{} to supply", output::count(wanted, "thing")),
        _ => output::count(errors, "error"),
    };
    if warnings == 0 { errors } else { format!("{errors}, {}", output::count(warnings, "warning")) }
}

//! What every form of report is made with.

use planisyn::rules::Verdict;
use planisyn::syntax::{Diagnostic, LineIndex};

use crate::analysis::Analysis;
use crate::verdict::Judgement;
use crate::words::count;

/// A form of report. Files are checked in parallel, so each makes its own part.
pub(super) trait Reporter {
    type Part: Send;

    /// The part for the file at `position` among the inputs.
    fn part(analysis: &Analysis, position: usize) -> Self::Part;

    fn whole(parts: Vec<Self::Part>) -> Vec<u8>;
}

/// A file that findings point into.
pub(super) struct Source<'a> {
    pub(super) name: &'a str,
    pub(super) text: &'a str,
    pub(super) lines: LineIndex<'a>,
}

impl<'a> Source<'a> {
    pub(super) fn new(name: &'a str, text: &'a str) -> Self {
        Self { name, text, lines: LineIndex::new(text) }
    }

    pub(super) fn of(analysis: &'a Analysis) -> Self {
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
    pub(super) fn position(&self, finding: &Diagnostic) -> Option<(usize, usize)> {
        Some(self.lines.position(finding.span()?.start()))
    }
}

/// How many things a file must supply, if that is what keeps it from passing.
pub(super) fn wanted(analysis: &Analysis, judged: &[Judgement<'_>]) -> Option<usize> {
    let total = || judged.iter().map(|each| each.wanted.len()).sum();
    (analysis.worst_of(judged) > Some(Verdict::Passes)).then(total)
}

/// "2 errors, 1 warning", or "no errors". If it is incomplete, `wanted` counts what it lacks.
pub(super) fn tally(errors: usize, warnings: usize, wanted: Option<usize>) -> String {
    let errors = match (errors, wanted) {
        (0, None) => "no errors".to_owned(),
        (0, Some(0)) => "not everything was checked".to_owned(),
        (0, Some(wanted)) => format!("{} to supply", count(wanted, "thing")),
        _ => count(errors, "error"),
    };
    if warnings == 0 { errors } else { format!("{errors}, {}", count(warnings, "warning")) }
}

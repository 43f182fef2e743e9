//! The report for a spreadsheet: a row for each dwelling and rule.

use planisyn::rules::{Outcome, Status};

use super::parts::Reporter;
use crate::analysis::Analysis;
use crate::verdict::Judgement;
use crate::words::printable;

const HEADINGS: [&str; 16] = [
    "file", "dwelling", "pack", "verdict", "rule", "title", "clause", "severity", "result",
    "passed", "failed", "measured", "required", "unit", "findings", "reason",
];

pub(super) struct Csv;

/// Words as a cell. A spreadsheet would run, or make a number or a date of, any that starts with
/// something other than a letter, so an apostrophe goes before those.
fn text(words: &str) -> String {
    let words = printable(words).replace(['\n', '\r'], " ").replace('"', "\"\"");
    let is_plain = words.chars().next().is_none_or(char::is_alphabetic)
        && !["true", "false"].iter().any(|word| words.eq_ignore_ascii_case(word));
    format!("\"{}{words}\"", if is_plain { "" } else { "'" })
}

fn line(cells: impl IntoIterator<Item = String>) -> String {
    let mut cells: Vec<String> = cells.into_iter().collect();
    cells.resize(HEADINGS.len(), String::new());
    cells.join(",") + "\r\n"
}

fn row(file: &str, judged: &Judgement<'_>, outcome: &Outcome) -> String {
    let rule = outcome.rule();
    let result = match outcome.status() {
        Status::NotChecked if outcome.is_incomplete() => "incomplete".to_owned(),
        status => status.to_string(),
    };
    let findings = judged.report.findings().iter().map(|finding| finding.diagnostic());
    let findings: Vec<_> = findings.filter(|finding| finding.code() == rule.id()).collect();
    let figures = findings.iter().filter_map(|finding| finding.measurement());
    let share =
        |measured: f64, required: f64| (measured - required).abs() / required.abs().max(1.0);
    let worst = figures.max_by(|a, b| {
        share(a.measured(), a.required()).total_cmp(&share(b.measured(), b.required()))
    });
    let messages: Vec<&str> = findings.iter().map(|finding| finding.message()).collect();
    let words = [
        file,
        judged.plan.written_name(),
        judged.report.pack().name(),
        &judged.verdict.to_string(),
        rule.id(),
        rule.title(),
        rule.clause().unwrap_or_default(),
        &rule.severity().to_string(),
        &result,
    ];
    let rest = [
        outcome.passed().to_string(),
        outcome.failed().to_string(),
        worst.map(|it| it.measured().to_string()).unwrap_or_default(),
        worst.map(|it| it.required().to_string()).unwrap_or_default(),
        text(worst.map_or("", |it| it.unit())),
        text(&messages.join(". ")),
        text(&outcome.reason().unwrap_or_default()),
    ];
    line(words.map(text).into_iter().chain(rest))
}

impl Reporter for Csv {
    type Part = String;

    fn part(analysis: &Analysis, _: usize) -> String {
        let judged = analysis.judgements();
        let mut rows = String::new();
        // No file goes missing from the sheet because it is broken, or was held to no pack.
        let faults: Vec<&str> =
            analysis.faults().filter(|it| it.is_error()).map(|it| it.message()).collect();
        if judged.is_empty() || !faults.is_empty() {
            let verdict = analysis.worst_of(&judged).map(|it| it.to_string()).unwrap_or_default();
            let result = if faults.is_empty() { "not checked" } else { "failed" };
            let words =
                [&analysis.name, "", "", &verdict, "", "The file itself", "", "error", result];
            let excuse = analysis.findings.first().filter(|_| analysis.is_passed_over);
            let reason = text(excuse.map_or("", |it| it.message()));
            let figures = ["", "", "", "", ""].map(str::to_owned);
            let rest = figures.into_iter().chain([text(&faults.join(". ")), reason]);
            rows += &line(words.map(text).into_iter().chain(rest));
        }
        for each in &judged {
            rows.extend(each.report.outcomes().iter().map(|it| row(&analysis.name, each, it)));
        }
        rows
    }

    fn whole(parts: Vec<String>) -> Vec<u8> {
        // Without the mark, a spreadsheet reads the names in the system's code page.
        format!("\u{feff}{}{}", line(HEADINGS.map(str::to_owned)), parts.concat()).into_bytes()
    }
}

//! Findings as an editor shows them.

use lsp_types::{Code, Diagnostic, DiagnosticRelatedInformation, DiagnosticSeverity, Message};
use recpol::syntax::codes::NOT_CHECKED;
use recpol::syntax::{Label, Span};
use recpol::{Diagnostic as Finding, Judgement, Severity, Verdict};

use crate::document::Document;

/// A list in a message has this many lines, and counts the rest.
const MOST_LISTED: usize = 12;

/// `faults` are those of the settings. Without them, a plan under no pack would seem to pass one.
pub(crate) fn all(document: &Document, faults: &[String]) -> Vec<Diagnostic> {
    let analysis = document.analysis();
    let incomplete = Vec::from_iter(analysis.judgements().iter().filter_map(incompleteness));
    let faults = faults.iter().filter(|_| document.language.has_rooms()).cloned().map(unchecked);
    let findings = analysis.findings().iter().chain(&incomplete);
    findings.map(|finding| of(document, finding)).chain(faults).collect()
}

/// A plan with no errors has not passed if it leaves out what a rule reads.
fn incompleteness(judgement: &Judgement) -> Option<Finding> {
    if judgement.verdict() != Verdict::Incomplete {
        return None;
    }
    let (plan, pack) = (judgement.plan(), judgement.report().pack());
    let message = format!("`{}` is incomplete under {}", plan.written_name(), pack.name());
    let warning = Finding::warning(NOT_CHECKED, message).at(plan.span());
    Some(judgement.wanted().iter().fold(warning, |warning, wanted| {
        warning.with_note(wanted.to_string()).with_related(wanted.span(), wanted.what())
    }))
}

pub(crate) fn of(document: &Document, finding: &Finding) -> Diagnostic {
    let mut lines = vec![finding.message().to_owned()];
    lines.extend(finding.hint().map(str::to_owned));
    lines.extend(finding.notes().iter().take(MOST_LISTED).cloned());
    let unlisted = finding.notes().len().saturating_sub(MOST_LISTED);
    lines.extend((unlisted > 0).then(|| format!("and {unlisted} more")));
    let related = |label: &Label| DiagnosticRelatedInformation {
        location: document.location(label.span()),
        message: if label.text().is_empty() { "also here" } else { label.text() }.to_owned(),
    };
    let related = Vec::from_iter(finding.related().iter().map(related));
    Diagnostic {
        range: document.text.range(place(finding)),
        severity: Some(match finding.severity() {
            Severity::Error => DiagnosticSeverity::Error,
            Severity::Warning => DiagnosticSeverity::Warning,
            _ => DiagnosticSeverity::Information,
        }),
        code: Some(Code::String(finding.code().to_owned())),
        related_information: (!related.is_empty()).then_some(related),
        ..unchecked(lines.join("\n"))
    }
}

/// A finding about the whole file stands at its start.
pub(super) fn place(finding: &Finding) -> Span {
    finding.span().unwrap_or_default()
}

/// A warning, at the start of a file, that something kept it from being checked.
pub(crate) fn unchecked(why: String) -> Diagnostic {
    Diagnostic {
        severity: Some(DiagnosticSeverity::Warning),
        code: Some(Code::String(NOT_CHECKED.name().to_owned())),
        source: Some("recpol".to_owned()),
        message: Message::String(why),
        ..Diagnostic::default()
    }
}

//! The quick fixes for the findings at a place.

use lsp_types::{CodeAction, CodeActionKind, TextEdit};
use recpol::Diagnostic as Finding;
use recpol::syntax::Span;

use super::diagnostics::{self, place};
use super::repairs::Repair;
use super::spelling;
use crate::document::Document;
use crate::text::touch;

pub(crate) fn at(document: &Document, span: Span, repairs: &[Repair]) -> Vec<CodeAction> {
    let is_here = |finding: &&Finding| touch(place(finding), span);
    let action = |title: String, edits: Vec<TextEdit>, findings: &[&Finding]| CodeAction {
        title,
        kind: Some(CodeActionKind::QuickFix),
        diagnostics: Some(findings.iter().map(|it| diagnostics::of(document, it)).collect()),
        edit: Some(document.edited(edits)),
        ..CodeAction::default()
    };
    let findings = document.analysis().findings().iter().filter(is_here);
    let corrections = findings.filter_map(|finding| {
        let (title, edits) = spelling::correction(document, finding)?;
        Some(CodeAction { is_preferred: Some(true), ..action(title, edits, &[finding]) })
    });
    let repairs = repairs.iter().filter_map(|repair| {
        let mended = Vec::from_iter(repair.mends.iter().filter(is_here));
        (!mended.is_empty())
            .then(|| action(repair.title.clone(), document.text.edits_to(&repair.text), &mended))
    });
    corrections.chain(repairs).collect()
}

//! What is under the cursor: its measures or its meaning, and the rules that it misses.

use std::collections::HashSet;

use lsp_types::{Contents, Hover};
use recpol::planisyn::rules::Rule;
use recpol::syntax::Span;
use recpol::{Diagnostic as Finding, Pack, catalogue};

use super::card::Card;
use super::measures;
use crate::document::Document;
use crate::index::terms;
use crate::text::touch;

pub(crate) fn at(document: &Document, offset: usize, is_markdown: bool) -> Option<Hover> {
    let (index, mut card) = (document.index(), Card::new(is_markdown));
    let word = index.word_at(offset);
    if let Some(symbol) = word.and_then(|word| word.symbol).map(|at| &index.symbols[at]) {
        card.heading(&symbol.label, &symbol.detail);
        measures::describe(document, symbol, &mut card);
    } else if let Some(word) = word {
        let (terms, written) = (terms(word.vocabulary), &document.source()[word.span.range()]);
        let exact = terms.iter().find(|term| term.word() == written);
        let term =
            exact.or_else(|| terms.iter().find(|it| it.word().eq_ignore_ascii_case(written)));
        if let Some(term) = term.filter(|term| !term.about.is_empty()) {
            card.heading(term.word(), &term.about);
        }
    }
    // The editor shows the findings themselves. This adds where each comes from.
    let is_here = |it: &&Finding| it.span().is_some_and(|it| touch(it, Span::new(offset, offset)));
    let mut seen = HashSet::new();
    for finding in document.analysis().findings().iter().filter(is_here) {
        if seen.insert(finding.code()) {
            explain(document, finding.code(), &mut card);
        }
    }
    let range = word.map(|word| document.text.range(word.span));
    card.finish().map(|content| Hover { contents: Contents::MarkupContent(content), range })
}

fn explain(document: &Document, code: &str, card: &mut Card) {
    if let Some(known) = catalogue::codes().find(|known| known.name() == code) {
        return card.heading(code, known.summary());
    }
    let Some(report) = document.analysis().dwellings() else { return };
    // A room may pick a pack of its own by its category.
    let modules = report.plans().iter().flat_map(|plan| plan.modules());
    let by_category = modules.filter(|_| document.options.packs().is_empty());
    let by_category =
        by_category.filter_map(|it| it.category()).map(|it| -> &Pack { Pack::for_category(it) });
    let mut seen = HashSet::new();
    for pack in report.rule_reports().map(|(_, report)| report.pack()).chain(by_category) {
        if let Some(rule) = pack.rule(code).filter(|_| seen.insert(pack.name())) {
            describe(pack, rule, card);
        }
    }
}

fn describe(pack: &Pack, rule: &Rule, card: &mut Card) {
    card.heading(rule.id(), rule.title());
    card.row("Pack", pack.name());
    card.row("Requires", format_args!("`{}`", rule.requirement()));
    rule.when().into_iter().for_each(|when| card.row("Where", format_args!("`{when}`")));
    rule.citation().into_iter().for_each(|source| card.row("Source", source));
    rule.note().into_iter().for_each(|note| card.paragraph(note));
}

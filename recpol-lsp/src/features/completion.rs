//! What could be written at a place.

use lsp_types::{CompletionItem, CompletionItemKind, CompletionItemTextEdit};
use recpol::syntax::Span;

use crate::document::Document;
use crate::index::{Fitting, Index, Kind, Symbol, Word, terms};

/// Stands for a word that has not been begun.
const PLACEHOLDER: &str = "x";

pub(crate) fn at(document: &Document, offset: usize) -> Vec<CompletionItem> {
    let (source, index) = (document.source(), document.index());
    if let Some(word) = index.word_at(offset) {
        return items(document, source, index, word, word.span);
    }
    let probe = [&source[..offset], PLACEHOLDER, &source[offset..]].concat();
    let index = Index::of(&probe, document.language);
    let word = index.word_at(offset).filter(|word| word.span.start() == offset);
    word.map_or_else(Vec::new, |word| {
        items(document, &probe, &index, word, (offset..offset).into())
    })
}

/// `word` is of `index`, which is of `source`. `replaced` is its place in the document.
fn items(
    document: &Document,
    source: &str,
    index: &Index,
    word: &Word,
    replaced: Span,
) -> Vec<CompletionItem> {
    let item = |label: &str, written: &str, detail: &str, kind| CompletionItem {
        label: label.to_owned(),
        kind: Some(kind),
        detail: (!detail.is_empty()).then(|| detail.to_owned()),
        text_edit: Some(CompletionItemTextEdit::TextEdit(document.text.edit(replaced, written))),
        ..CompletionItem::default()
    };
    let names = index.symbols.iter().filter_map(|symbol| {
        let name = offered(symbol, word, source)?;
        Some(item(name, name, &symbol.detail, CompletionItemKind::Variable))
    });
    let has_sign = source[word.span.end()..].starts_with([':', '=']);
    let terms = terms(word.vocabulary);
    let keywords = terms.iter().map(|term| {
        let written = if has_sign { term.word() } else { &term.spelling };
        item(term.word(), written, &term.about, CompletionItemKind::Keyword)
    });
    names.chain(keywords).collect()
}

/// How a symbol is written in the place of `word`, if it makes sense there.
fn offered<'a>(symbol: &'a Symbol, word: &Word, source: &'a str) -> Option<&'a str> {
    let (lookup, name) = (word.lookup?, &source[symbol.name.range()]);
    if !lookup.namespaces.contains(&symbol.namespace?) {
        return None;
    }
    match lookup.fitting {
        Fitting::Any => Some(name),
        Fitting::Rooms => (symbol.kind == Kind::Room).then_some(name),
        Fitting::Either(rooms) => {
            rooms.iter().any(|it| &source[it.range()] == name).then_some(name)
        }
        Fitting::Prefixed => Some(&symbol.label),
    }
}

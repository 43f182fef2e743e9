//! Going from a name to its declaration and its references, and changing it in all of them.

use lsp_types::{Location, Range, WorkspaceEdit};
use recpol::syntax::{self, Span};
use recpol::{Language, planisyn};

use crate::document::Document;
use crate::index::{Index, Kind, Symbol};
use crate::refusal::Refusal;

/// The word at `offset` and its symbol, if that has a name.
fn named(document: &Document, offset: usize) -> Option<(Span, usize, &Symbol)> {
    let index = document.index();
    let word = index.word_at(offset).or_else(|| {
        // The prefix of an id counts as part of it.
        let next = index.word_at(offset + 2)?;
        document.source()[..next.span.start()].ends_with('^').then_some(next)
    })?;
    let symbol = &index.symbols[word.symbol?];
    symbol.namespace.and(Some((word.span, word.symbol?, symbol)))
}

pub(crate) fn definition(document: &Document, offset: usize) -> Option<Location> {
    named(document, offset).map(|(.., symbol)| document.location(symbol.name))
}

pub(crate) fn references(
    document: &Document,
    offset: usize,
    with_declaration: bool,
) -> Option<Vec<Location>> {
    let (_, at, symbol) = named(document, offset)?;
    let mentions =
        document.index().mentions(at).filter(|&it| with_declaration || it != symbol.name);
    Some(mentions.map(|span| document.location(span)).collect())
}

pub(crate) fn renamable(document: &Document, offset: usize) -> Option<Range> {
    named(document, offset).map(|(span, ..)| document.text.range(span))
}

pub(crate) fn rename(
    document: &Document,
    offset: usize,
    new: &str,
) -> Result<WorkspaceEdit, Refusal> {
    let (_, at, symbol) = named(document, offset)
        .ok_or_else(|| Refusal::failed("there is no name here to change"))?;
    let (source, index) = (document.source(), document.index());
    let old = &source[symbol.name.range()];
    let prefix = symbol.label.strip_suffix(old).unwrap_or_default();
    let new = new.strip_prefix(prefix).unwrap_or(new);
    check_spelling(document.language, symbol.kind, old, new)?;

    let taken = |span: Span| {
        let line = document.text.position(span.start()).line + 1;
        Refusal::failed(format!("`{new}` would mean something else on line {line}"))
    };
    let is_rival = |it: &&Symbol| it.namespace == symbol.namespace && it.name != symbol.name;
    if let Some(rival) =
        index.symbols.iter().filter(is_rival).find(|it| &source[it.name.range()] == new)
    {
        return Err(taken(rival.name));
    }
    // Every word must go on meaning what it did: the new name may hide another, or be a keyword.
    let (mut renamed, mut copied) = (String::new(), 0);
    for span in index.mentions(at) {
        renamed.extend([&source[copied..span.start()], new]);
        copied = span.end();
    }
    renamed.push_str(&source[copied..]);
    let after = Index::of(&renamed, document.language);
    if let Some((word, _)) =
        index.words.iter().zip(&after.words).find(|(a, b)| a.symbol != b.symbol)
    {
        return Err(taken(word.span));
    }
    Ok(document.edited(index.mentions(at).map(|span| document.text.edit(span, new)).collect()))
}

fn check_spelling(language: Language, kind: Kind, old: &str, new: &str) -> Result<(), Refusal> {
    let is_planisyn = language == Language::Planisyn;
    let (is_name, letters) = match is_planisyn {
        true => (planisyn::is_name(new), "letters"),
        false => (syntax::is_name(new), "the letters A to Z"),
    };
    if !is_name {
        let why = format!("a name is {letters}, digits and `_`, and does not start with a digit");
        return Err(Refusal::failed(why));
    }
    match old.chars().next().filter(|_| is_planisyn && kind == Kind::Opening) {
        Some(first) if !new.starts_with(first) => Err(Refusal::failed(format!(
            "the name must start with `{first}`, which says what kind of opening it is"
        ))),
        _ => Ok(()),
    }
}

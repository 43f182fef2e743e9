//! "Did you mean", as an edit.

use lsp_types::TextEdit;
use recpol::Diagnostic as Finding;
use recpol::syntax::{Span, closest};

use crate::document::Document;
use crate::index::continues_word;

/// A title and its edits, if the finding has a suggestion.
pub(super) fn correction(
    document: &Document,
    finding: &Finding,
) -> Option<(String, Vec<TextEdit>)> {
    let meant = finding.hint()?.strip_prefix("did you mean `")?.strip_suffix("`?")?;
    // The plane of an id is never the slip.
    let meant = meant.rsplit('^').next()?;
    let (source, index) = (document.source(), document.index());

    // A finding may point at a whole clause, or only at the head of the declaration that has it.
    let span = finding.span()?;
    let is_inside = |inner: Span, outer: Span| outer.to(inner) == outer;
    let headed = index.symbols.iter().find(|symbol| is_inside(symbol.name, span));
    let scope = headed.map_or(span, |symbol| symbol.extent.to(span));
    let slip = [span, scope].into_iter().find_map(|within| slip(source, within, finding, meant))?;

    let written = &source[slip.range()];
    let references = index.words.iter().filter(|word| word.lookup.is_some()).map(|word| word.span);
    let repeats = references.filter(|&other| {
        other != slip && is_inside(other, scope) && &source[other.range()] == written
    });
    let edits = [slip].into_iter().chain(repeats).map(|span| document.text.edit(span, meant));
    Some((format!("Change `{written}` to `{meant}`"), edits.collect()))
}

/// Where the word is that `meant` was suggested for.
fn slip(source: &str, within: Span, finding: &Finding, meant: &str) -> Option<Span> {
    let (text, start) = (source.get(within.range())?, within.start());
    let span = |at: usize, word: &str| Span::new(start + at, start + at + word.len());
    if meant.contains('.') {
        // The name is right, and the type before it is wrong.
        let written = finding.subjects().first()?;
        return text.find(written.as_str()).map(|at| span(at, written));
    }
    let quoted = finding.message().split('`').skip(1).step_by(2);
    let quoted = Vec::from_iter(quoted.flat_map(words).map(|(_, word)| word));
    let near = Vec::from_iter(
        words(text).filter(|&(_, it)| it != meant && closest(it, [meant]).is_some()),
    );
    // Others nearby may be as close to it, and be right. The message quotes the one that is not.
    let is_named = |word: &str| quoted.contains(&word);
    let names_another = quoted.iter().any(|it| *it != meant && closest(it, [meant]).is_some());
    let found = near.iter().find(|it| is_named(it.1)).or(near.first().filter(|_| !names_another));
    found.map(|&(at, word)| span(at, word))
}

/// Each word with its offset.
fn words(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let pieces = text.split_inclusive(|letter| !continues_word(letter)).scan(0, |end, piece| {
        *end += piece.len();
        Some((*end - piece.len(), piece.trim_end_matches(|letter| !continues_word(letter))))
    });
    pieces.filter(|(_, word)| !word.is_empty())
}

//! Any text of the three languages as tokens, without its comments.

use recpol::Language;
use recpol::syntax::Span;
use unicode_ident::is_xid_continue;

const DOCSTRING: &str = "\"\"\"";
/// A straight quote, and the curly ones that editors put in its place.
pub(super) const QUOTES: [char; 4] = ['"', '\u{201c}', '\u{201d}', '\u{201e}'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    Word,
    /// With any unit that is joined to it.
    Number,
    /// With its quotes.
    Text,
    Sign(char),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub(super) class: Class,
    pub(super) text: &'a str,
    pub(super) span: Span,
}

pub(crate) fn continues_word(letter: char) -> bool {
    is_xid_continue(letter)
}

pub(super) fn tokens(source: &str, language: Language) -> Vec<Token<'_>> {
    let is_blank = |it: char| it.is_whitespace() || matches!(it, '\u{feff}' | '\u{200b}');
    let (mut tokens, mut rest) = (Vec::new(), source.trim_start_matches(is_blank));
    while let Some(first) = rest.chars().next() {
        let (class, length) = match comment(rest, language) {
            Some(length) => (None, length),
            None => token(rest, first, language),
        };
        let (start, text) = (source.len() - rest.len(), &rest[..length]);
        tokens.extend(class.map(|class| Token {
            class,
            text,
            span: (start..start + length).into(),
        }));
        rest = rest[length..].trim_start_matches(is_blank);
    }
    tokens
}

/// The length of the comment that `rest` starts with.
fn comment(rest: &str, language: Language) -> Option<usize> {
    let is_script = language == Language::Planscript;
    if rest.starts_with('#') || (is_script && rest.starts_with("//")) {
        return Some(rest.find('\n').unwrap_or(rest.len()));
    }
    let (opener, closer) = if is_script { ("/*", "*/") } else { (DOCSTRING, DOCSTRING) };
    let end = rest.strip_prefix(opener)?.find(closer);
    Some(end.map_or(rest.len(), |at| opener.len() + at + closer.len()))
}

fn token(rest: &str, first: char, language: Language) -> (Option<Class>, usize) {
    let run = |goes_on: fn(char) -> bool| rest.len() - rest.trim_start_matches(goes_on).len();
    let (class, length) = match first {
        '0'..='9' => (Class::Number, run(|letter| continues_word(letter) || letter == '.')),
        _ if continues_word(first) => (Class::Word, run(continues_word)),
        _ if QUOTES.contains(&first) && language != Language::Recpol => {
            (Class::Text, quoted(rest, first, language))
        }
        _ => (Class::Sign(first), first.len_utf8()),
    };
    (Some(class), length)
}

/// The length of the text that `rest` starts with. One that is never closed ends with its line.
fn quoted(rest: &str, opener: char, language: Language) -> usize {
    let is_script = language == Language::Planscript;
    let (mut line_end, mut has_brace, mut is_escaped) = (None, false, false);
    for (at, letter) in rest.char_indices().skip(1) {
        let closes = letter == '"' || (opener != '"' && QUOTES.contains(&letter));
        if closes && !is_escaped {
            return at + letter.len_utf8();
        }
        is_escaped = !is_script && !is_escaped && letter == '\\';
        line_end = line_end.or((letter == '\n').then_some(at));
        has_brace |= matches!(letter, '{' | '}');
        // PlanScript's texts may run over lines, unless they take in a brace too.
        if let Some(end) = line_end.filter(|_| has_brace || !is_script) {
            return end;
        }
    }
    rest.len()
}

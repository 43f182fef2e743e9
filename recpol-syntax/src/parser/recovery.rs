//! Finding where a broken block ends.

use crate::token::{DOCSTRING, is_blank, is_word_byte, skip_trivia};

/// The most bytes looked at to find a line's indentation.
const DEEPEST_INDENT: usize = 256;

/// The offset where reading can resume after the broken text that begins at `start`.
///
/// Brackets may be missing, so counting them is not enough: a `<` also starts a new block when it
/// cannot be an argument, or when it is laid out like the block before it.
pub(super) fn block_end(source: &str, start: usize) -> usize {
    let margin = indentation(source, start).unwrap_or_default();
    let mut open: Vec<u8> = Vec::new();
    let mut wants_argument = false;
    let mut previous = b' ';
    let mut rest = &source[start..];
    while let Some(&byte) = rest.as_bytes().first()
        && !rest.starts_with(DOCSTRING)
    {
        let at = source.len() - rest.len();
        match byte {
            b'<' if at > start && looks_like_block(rest) => {
                let at_margin = indentation(source, at).is_some_and(|indent| indent <= margin);
                if open.is_empty() || (at_margin && !(wants_argument && open.last() == Some(&b'{')))
                {
                    return at;
                }
                if open == b"<" && matches!(previous, b'}' | b';') {
                    return at;
                }
                open.push(byte);
            }
            b'<' if at == start => open.push(byte),
            b'{' | b'[' | b'(' if !open.is_empty() => open.push(byte),
            b'>' if matches!(open.last(), Some(b'[' | b'(')) => {}
            b'>' => close(&mut open, b'<'),
            b'}' => close(&mut open, b'{'),
            b']' => close(&mut open, b'['),
            b')' => close(&mut open, b'('),
            _ => {}
        }
        let word = rest.bytes().take_while(|&byte| is_word_byte(byte)).count();
        wants_argument = byte == b';' || (word > 0 && previous == b'{');
        previous = byte;
        rest = skip_trivia(&rest[rest.ceil_char_boundary(word.max(1))..]);
    }
    source.len()
}

/// Closes the innermost `opener`, and one bracket left open inside it.
fn close(open: &mut Vec<u8>, opener: u8) {
    match **open {
        [.., last] if last == opener => drop(open.pop()),
        // A stray `}` must not close the predicate around its block.
        [.., outer, _] if outer == opener && opener == b'<' => open.truncate(open.len() - 2),
        _ => {}
    }
}

/// Whether a word follows this `<`, which rules out `<=` in an extension predicate.
fn looks_like_block(rest: &str) -> bool {
    skip_trivia(&rest[1..]).bytes().next().is_some_and(|byte| is_word_byte(byte) || byte == b'|')
}

/// How far in the token at `at` stands, if it is the first on its line.
fn indentation(source: &str, at: usize) -> Option<usize> {
    let mut before = source[..at].chars().rev().take(DEEPEST_INDENT).enumerate();
    match before.find(|&(_, c)| c == '\n' || c == '\r' || !is_blank(c)) {
        Some((indent, '\n' | '\r')) => Some(indent),
        Some(_) => None,
        None => (at < DEEPEST_INDENT).then_some(at),
    }
}

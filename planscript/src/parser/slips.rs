//! Habits from other notations, which explain a syntax error better than the grammar does.

use planisyn::syntax::Span;

use super::keywords::UNITS;
use super::token::{MINUSES, is_word_letter};

/// How many bytes to each side of a fault are searched for its cause.
const REACH: usize = 60;

/// The number with a comma in it that caused the fault at `at`, if one did.
///
/// `(3,5)` is a point, so in parentheses it takes a third number to show that a comma is amiss.
pub(super) fn decimal_comma(source: &str, at: usize) -> Option<Span> {
    let from = source.floor_char_boundary(at.saturating_sub(REACH));
    let near = &source[from..source.floor_char_boundary(at + REACH)];
    let (before, after) = near.split_at(at - from);
    let ends_pair = |letter| "(){}[]#\n\r".contains(letter);
    let (start, end) = match before.rfind(ends_pair).filter(|&open| near[open..].starts_with('(')) {
        Some(open) => {
            let end = before.len() + after.find(ends_pair).unwrap_or(after.len());
            let items =
                near[open + 1..end].split(|it: char| it.is_whitespace() || ",;".contains(it));
            items.filter(|item| !item.is_empty()).nth(2).map(|_| (open + 1, end))?
        }
        None => {
            let end = near.len() - after.trim_start_matches(is_in_number).len();
            (end > before.len()).then(|| (before.trim_end_matches(is_in_number).len(), end))?
        }
    };
    let mut numbers = near[start..end].split(|letter| !is_in_number(letter));
    let number = numbers.find_map(|it| Some(it.trim_matches(',')).filter(|it| it.contains(',')))?;
    let start = from + start + near[start..].find(number)?;
    Some(Span::new(start, start + number.len()))
}

fn is_in_number(letter: char) -> bool {
    letter.is_ascii_digit() || letter == ',' || letter == '.'
}

/// A hint for the unexpected token `found`, which follows the text `before`.
pub(super) fn habit(before: &str, found: &str) -> Option<&'static str> {
    let last_word = before.trim_end_matches([' ', '\u{a0}']);
    let follows_number = last_word.ends_with(|letter: char| letter.is_ascii_digit());
    let is_hyphenated = before.ends_with(is_word_letter) && found.starts_with(MINUSES);
    Some(match found {
        "'" | "\u{2019}" | "\u{2032}" if follows_number => {
            "write feet and inches as one length: `10.5ft` or `126in`"
        }
        "'" | "\u{2018}" | "\u{ab}" => "a text goes in double quotes",
        ";" => "statements need nothing between them, and the two numbers of a point need a `,`",
        "=" | ":" => "a value follows its keyword with no sign between them, as in `width 0.9`",
        "\u{2265}" => "write `>=`",
        _ if found.ends_with('²') => "an area is a bare number, in the square of the plan's unit",
        _ if follows_number && UNITS.find(found).is_some() => {
            "a unit follows its number with no space, as in `900mm`"
        }
        _ if is_hyphenated && !follows_number => "join the words of a name with `_`",
        _ => return None,
    })
}

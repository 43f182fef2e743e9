//! What may be a name, and the letters that stand for other things.

use unicode_ident::{is_xid_continue, is_xid_start};

use crate::world::Side;

/// The version of the concrete syntax that this crate reads and prints.
pub const LANGUAGE_VERSION: &str = "1.0";

/// The type of a dwelling's declaration.
pub(crate) const DWELLING: &str = "DWL";

/// A hyphen-minus, and what word processors and PDF viewers put in its place.
pub(crate) const MINUS: [char; 5] = ['-', '\u{2212}', '\u{2013}', '\u{2010}', '\u{2011}'];

pub(crate) fn starts_name(letter: char) -> bool {
    letter == '_' || is_xid_start(letter)
}

pub(crate) fn continues_name(letter: char) -> bool {
    is_xid_continue(letter)
}

/// Whether `text` is a name: letters of any script, digits and `_`, with no digit first.
pub fn is_name(text: &str) -> bool {
    text.starts_with(starts_name) && text.chars().all(continues_name)
}

/// The nearest name to any text. Different texts can give one name.
///
/// ```
/// assert_eq!(planisyn::to_name("Küche / Essen"), "Küche_Essen");
/// assert_eq!(planisyn::to_name("101"), "_101");
/// ```
pub fn to_name(text: &str) -> String {
    let words = text.split(|letter| !continues_name(letter)).filter(|word| !word.is_empty());
    let joined = words.collect::<Vec<_>>().join("_");
    if joined.starts_with(starts_name) { joined } else { format!("_{joined}") }
}

/// Whether a declaration of this type is a fixture.
pub(crate) fn is_class(word: &str) -> bool {
    is_name(word) && !word.starts_with(char::is_uppercase)
}

/// White space, with the no-break and zero-width kinds and a byte-order mark.
pub(crate) fn is_blank(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}')
}

pub(crate) fn side_letter(side: Side) -> &'static str {
    match side {
        Side::North => "N",
        Side::East => "E",
        Side::South => "S",
        Side::West => "W",
    }
}

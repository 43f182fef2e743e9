//! What may be a name.

use unicode_ident::{is_xid_continue, is_xid_start};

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

//! RecPol names, which are ASCII, for PlaniSyn names, which are not.
//!
//! No two names meet, because the letter after each `_` says what it is: a lower-case letter or a
//! digit for itself, `U` or `V` for an escape of four or six digits, and `_` for a separator.

use crate::world::Lane;

const SEPARATOR: &str = "__";

/// The name of a module's or a fixture's Shape, Form and Instance.
pub(super) fn entity(dwelling: &str, name: &str) -> String {
    let mut joined = String::with_capacity(dwelling.len() + SEPARATOR.len() + name.len());
    escape(dwelling, &mut joined);
    joined.push_str(SEPARATOR);
    escape(name, &mut joined);
    joined
}

/// The name of one Shape of an entity that is in several pieces.
pub(super) fn piece(entity: &str, index: usize) -> String {
    format!("{entity}{SEPARATOR}{}", index + 1)
}

/// `level_1`, or `level_minus_1`.
pub(super) fn lane(prefix: &str, level: i64) -> Lane {
    format!("{prefix}_{}{}", if level < 0 { "minus_" } else { "" }, level.unsigned_abs()).into()
}

fn escape(name: &str, into: &mut String) {
    let stands_for_itself = |next: char| next.is_ascii_lowercase() || next.is_ascii_digit();
    for (at, letter) in name.char_indices() {
        if letter.is_ascii_alphanumeric()
            || (letter == '_' && name[at + 1..].starts_with(stands_for_itself))
        {
            into.push(letter);
        } else if let Ok(short) = u16::try_from(letter) {
            into.push_str(&format!("_U{short:04X}"));
        } else {
            into.push_str(&format!("_V{:06X}", u32::from(letter)));
        }
    }
}

//! How the formatter spells a verb's arguments.

use crate::{Term, Verb};

/// Words that ignore letter case, as they are printed.
const KEYWORDS: [&str; 11] =
    ["X", "Y", "e*", "e*X", "e*Y", "Required", "Allowed", "Forbidden", "Empty", "Partial", "Full"];

/// The interface verbs read as a phrase: bare ids, with no semicolons between them.
pub(super) fn is_declaration(verb: Verb) -> bool {
    use Verb::{ConsBilateral, DeclLane, DeclSemIface, DeclTransIface, DeclVerifIface};
    matches!(verb, DeclSemIface | DeclTransIface | DeclVerifIface | DeclLane | ConsBilateral)
}

pub(super) fn separator(verb: Verb) -> &'static str {
    if is_declaration(verb) { "" } else { " ;" }
}

/// The term at argument `position`. Lanes are the user's own words, so they keep their case.
pub(super) fn term(verb: Verb, position: usize, written: &Term<'_>) -> String {
    let is_lane = match verb {
        Verb::ConsOccupancy => position >= 1,
        Verb::ConsLatchment => position >= 2,
        _ => false,
    };
    match written {
        _ if is_lane => written.to_string(),
        Term::Word(word) => keyword(verb, word),
        Term::Negated(word) => format!("-{}", keyword(verb, word)),
        Term::List(items) => {
            items.iter().map(|item| term(verb, position, item)).collect::<Vec<_>>().join(",")
        }
        _ => written.to_string(),
    }
}

fn keyword(verb: Verb, word: &str) -> String {
    let (letter, number) = word.split_at(1);
    let is_index = "eEpPcC".contains(letter) && number.parse::<u64>().is_ok();
    match KEYWORDS.iter().find(|keyword| keyword.eq_ignore_ascii_case(word)) {
        Some(keyword) => (*keyword).to_owned(),
        None if is_index => word.to_ascii_lowercase(),
        None if is_declaration(verb) => word.to_ascii_uppercase(),
        None => word.to_owned(),
    }
}

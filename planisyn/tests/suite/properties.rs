//! Round trips and symmetries, on seeded random dwellings.

use planisyn::{Document, Dwelling, Options, format, parse};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::random::{config, scatter, sound, symmetry};
use crate::support::FLAT;

fn verdict(dwelling: &Dwelling) -> Vec<(String, Vec<String>)> {
    let report = dwelling.check(&Options::default());
    let mut verdict: Vec<_> = report
        .findings()
        .iter()
        .map(|each| (each.code().to_owned(), each.subjects().to_vec()))
        .collect();
    verdict.sort();
    verdict
}

fn canonical(dwelling: Dwelling) -> String {
    Document::from(dwelling).canonical().unwrap()
}

/// `text` with each piece put in at a random place that `is_place` allows.
fn with_insertions(text: &str, pieces: &[(Index, &str)], is_place: fn(char) -> bool) -> String {
    pieces.iter().fold(text.to_owned(), |mut text, (index, piece)| {
        let places: Vec<_> = text.char_indices().filter(|&(_, letter)| is_place(letter)).collect();
        text.insert_str(index.get(&places).0, piece);
        text
    })
}

const SLIPS: &[&str] = &[
    "<",
    ">",
    "{",
    "}",
    "[",
    "]",
    "(",
    ")",
    "|",
    ";",
    ":",
    "@",
    ".",
    ",",
    "\"",
    "\"\"\"",
    "#",
    "-",
    "~",
    "=",
    "é",
    "\\",
    "\0",
    "9999999",
    "9223372036854775",
    "\n",
    " N1",
    "{ ACCEPTS single }",
    "(Rotate 1)",
    "| A: cell=7 |",
];

proptest! {
    #![proptest_config(config())]

    #[test]
    fn printing_and_reading_give_the_dwelling_back(dwelling in sound("d")) {
        let text = dwelling.to_string();
        prop_assert_eq!(text.parse::<Dwelling>()?, dwelling);
        prop_assert_eq!(format(&text)?, text);
    }

    #[test]
    fn the_canonical_form_is_a_fixed_point_with_the_same_world(dwelling in sound("d")) {
        let document = Document::from(dwelling);
        let text = document.canonical()?;
        let reread = parse(&text)?;
        prop_assert_eq!(&reread.canonical()?, &text);
        prop_assert_eq!(reread.to_recpol()?, document.to_recpol()?);
        prop_assert!(reread.check(&Options::default()).is_ok());
        prop_assert_eq!(format(&text)?, text);
    }

    #[test]
    fn the_order_of_modules_leaves_no_trace(dwelling in sound("d")) {
        let mut reversed = dwelling.clone();
        reversed.modules_mut().reverse();
        prop_assert_eq!(canonical(reversed), canonical(dwelling));
    }

    #[test]
    fn turning_in_two_steps_is_turning_once(dwelling in sound("d"), turn in symmetry()) {
        let settled: Dwelling = canonical(dwelling.clone()).parse()?;
        prop_assert_eq!(canonical(settled.transformed(turn)), canonical(dwelling.transformed(turn)));
    }

    #[test]
    fn turning_or_mirroring_changes_no_verdict(dwelling in scatter(), turn in symmetry()) {
        prop_assert_eq!(verdict(&dwelling.clone().transformed(turn)), verdict(&dwelling));
    }

    #[test]
    fn formatting_keeps_every_comment_and_is_idempotent(
        pieces in prop::collection::vec((any::<Index>(), select(vec!["#c\n", "\n#c\n\n", "\n\n", "\"\"\"#c\"\"\""])), 0..8),
    ) {
        let text = with_insertions(FLAT, &pieces, |letter| matches!(letter, '|' | '{' | '}' | '<' | '>' | 'w' | 'A'));
        let tidy = format(&text)?;
        prop_assert_eq!(tidy.matches("#c").count(), text.matches("#c").count());
        prop_assert_eq!(parse(&tidy)?, parse(FLAT)?);
        prop_assert_eq!(format(&tidy)?, tidy);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 800, ..config() })]

    #[test]
    fn damaged_text_gets_located_findings_and_no_panic(
        pieces in prop::collection::vec((any::<Index>(), select(SLIPS)), 1..4),
        lenient in any::<bool>(),
    ) {
        let text = with_insertions(FLAT, &pieces, |_| true);
        for finding in planisyn::check(&text, &Options::default().lenient(lenient)).findings() {
            prop_assert!(finding.span().is_some_and(|span| text.get(span.range()).is_some()), "{finding}");
        }
        if let Ok(tidy) = format(&text) {
            prop_assert_eq!(parse(&tidy).ok(), parse(&text).ok());
        }
    }
}

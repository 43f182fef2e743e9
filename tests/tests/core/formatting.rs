use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use recpol_verify::syntax::format;

use crate::documents::{self, world};
use crate::seeded;

/// What may stand between two tokens. `%` becomes a comment's serial number.
const GAPS: &[&str] = &[
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    " ",
    "\t",
    "\u{a0}",
    "\n",
    "\r\n\r\n",
    "\r",
    " # <%> { é\n",
    "\n\n#<%>\r\n",
    "\"\"\"<%> # \"\n > \"\"\"",
];

fn serial_numbers(text: &str) -> Vec<&str> {
    let numbered = text.split('<').filter_map(|after| Some(after.split_once('>')?.0));
    numbered.filter(|number| number.parse::<usize>().is_ok()).collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn formatting_is_stable_and_keeps_meaning_and_comments(
        source in documents::document(3),
        gaps in vec(select(GAPS), 61),
    ) {
        let gaps = gaps.iter().cycle().enumerate().map(|(at, gap)| gap.replace('%', &at.to_string()));
        let messy: String = source.split_whitespace().zip(gaps).map(|(token, gap)| token.to_owned() + &gap).collect();
        let tidy = format(&messy).unwrap();
        assert_eq!(&format(&tidy).unwrap(), &tidy);
        assert_eq!(world(&tidy), world(&source));
        assert_eq!(serial_numbers(&tidy), serial_numbers(&messy));
        assert!(!tidy.contains(['\t', '\r', '\u{a0}']));
    }
}

//! Texts as they are halfway through being typed.

use serde_json::Value;

use crate::session::{CURSOR, Session, examples, list};

const SCRAPS: [&str; 24] = [
    "<", ">", "{", "}", "[", "]", "(", ")", "|", ":", ";", ".", "@", "^", "=", "\"", "“", "#",
    "/*", "é", "🛏", "\r\n", " to=\"", "\"\"\"",
];

fn assert_nested(symbols: &Value, within: Option<&Value>) {
    let place = |it: &Value| (it["line"].as_u64(), it["character"].as_u64());
    let is_inside = |a: &Value, b: &Value| {
        place(&b["start"]) <= place(&a["start"]) && place(&a["end"]) <= place(&b["end"])
    };
    for symbol in list(symbols) {
        // VS Code drops the whole outline for a symbol that breaks one of these.
        assert!(symbol["name"] != "" && is_inside(&symbol["selectionRange"], &symbol["range"]));
        assert!(within.is_none_or(|outer| is_inside(&symbol["range"], outer)), "{symbol}");
        assert_nested(&symbol["children"], Some(&symbol["range"]));
    }
}

#[test]
fn every_question_is_answered_whatever_is_typed_or_cut() {
    let mut seed = 7_u64;
    let mut below = |bound: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 33) as usize % bound
    };
    let mut session = Session::new();
    for (extension, text) in examples() {
        for _ in 0..15 {
            let mut text = text.clone();
            for scrap in [SCRAPS[below(SCRAPS.len())], SCRAPS[below(SCRAPS.len())]] {
                let start = text.floor_char_boundary(below(text.len()));
                let end = text.floor_char_boundary(start + below(40));
                text.replace_range(start..end, scrap);
            }
            text.insert(text.floor_char_boundary(below(text.len())), CURSOR);
            assert_nested(&session.open(&extension, &text).ask("documentSymbol"), None);
            assert!(!format!("{:?}", session.diagnostics).contains("a fault in recpol"), "{text}");
            for feature in ["hover", "completion", "definition", "references", "formatting"] {
                session.ask(feature);
            }
        }
    }
}

#[test]
fn nesting_without_end_does_not_overflow_the_stack() {
    let mut session = Session::new();
    for (extension, opener) in
        [("psyn", "< a.b | {"), ("psc", "zone a {"), ("rp", "< f^a | { Pass ")]
    {
        assert_nested(&session.open(extension, &opener.repeat(2000)).ask("documentSymbol"), None);
    }
}

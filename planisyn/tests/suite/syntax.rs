//! What the parser accepts, what it refuses, and how it goes on.

use planisyn::syntax::Limits;
use planisyn::{Document, Dwelling, parse, parse_with};

use crate::support::{FLAT, assert_error, dwelling, errors, flat_with, only_error, plan};

#[test]
fn pasted_text_reads_as_typed_text() {
    let typed = flat_with("An: lobby.E 0", "An: lobby.E -20 | A: label=\"Guest room\"");
    for pasted in [
        typed.replace(" |", "\u{a0}|").replace(": ", ":\u{202f}"),
        typed.replace('-', "\u{2212}"),
        typed.replace("\"Guest room\"", "\u{201c}Guest room\u{201d}"),
        typed.replace("\"Guest room\"", "\u{201e}Guest room\u{201c}"),
        format!("\u{feff}{}", typed.replace('\n', "\r\n").replace("  ", "\t")),
        typed.replace('\n', " # a remark with < and \"\r"),
        format!("\"\"\" Two\nlines \"\"\"{typed}"),
    ] {
        assert_eq!(parse(&pasted), parse(&typed), "{pasted}");
    }
}

#[test]
fn groups_come_in_any_order_and_need_no_spaces() {
    let spaced = dwelling(&["LIV.a | P: N10 E8 S10 W8 | B: 1 | An: 1,1"]);
    assert_eq!(parse("<DWL.home|{<LIV.a|An:1,1|B:1|P:N10E8S10W8>}>"), parse(&spaced));
}

#[test]
fn fractions_and_units_are_named() {
    for (old, new, at, words) in [
        ("width=920", "width=920,5", "920,5", "decimal comma"),
        ("D: 2000,4000", "D: 2,5,4,2", "2,5,4,2", "decimal comma"),
        ("D: 2000,4000", "D: 2,5, 4,2", "2,5, 4,2", "decimal comma"),
        ("D: 2000,4000", "D: 2,5;4,2", "2,5;4,2", "decimal comma"),
        ("D: 2000,4000", "D: 2,5 x 4,2", "2,5 x 4,2", "decimal comma"),
        ("D: 2000,4000", "D: 2,000,4,000", "2,000,4,000", "thousands"),
        ("D: 2000,4000", "P: N4,5 E2 S4 W2", "4,5", "decimal comma"),
        ("B: 60", "B: 0.06", "0.06", "decimal point"),
        ("B: 60", "(Rotate 1m)", "1m", "no unit"),
    ] {
        let found = only_error(&flat_with(old, new), "ERR_SYNTAX", at);
        assert!(found.message().contains(words), "{found}");
    }
}

#[test]
fn each_slip_gives_one_located_error() {
    for (old, new, code, at) in [
        ("ENT.lobby", "HAL.lobby", "ERR_SYNTAX", "HAL.lobby"),
        ("bed.single", "bed.my bed", "ERR_SYNTAX", "my bed"),
        ("bed.single", "bed.2nd", "ERR_SYNTAX", "2nd"),
        ("bed.single", "bed", "ERR_SYNTAX", "|"),
        ("D: 2000,4000", "D: 2000x4000", "ERR_SYNTAX", "x4000"),
        ("D: 2000,4000", "X: 2000,4000", "ERR_SYNTAX", "X"),
        ("D: 2000,4000 |", "D: 2000,4000", "ERR_SYNTAX", "B"),
        ("B: 60", "D: 1,1", "ERR_SYNTAX", "D: 1,1"),
        ("B: 60", "B: -60", "ERR_BORDER", "-60"),
        ("B: 60", "B: 60 N1 N2", "ERR_SYNTAX", "2"),
        ("An: 1,1", "An: 0,1", "ERR_ZERO_COORDINATE", "0,1"),
        ("lobby.E 0", "lobby 0", "ERR_SYNTAX", "lobby"),
        ("D1@S500", "X1@S500", "ERR_SYNTAX", "X1@S500"),
        ("D1@S500", "D1@500", "ERR_SYNTAX", "500"),
        ("COUPLING bedroom D2", "COUPLING bedroom", "ERR_SYNTAX", "}"),
        ("COUPLING bedroom D2", "COUPLES bedroom D2", "ERR_UNKNOWN_VERB", "COUPLES"),
        ("B: 60", "(Rotate 90)", "ERR_SYNTAX", "Rotate 90"),
        ("B: 60", "(Mirror Z)", "ERR_SYNTAX", "Z"),
        ("B: 60", "(Flip X)", "ERR_UNKNOWN_VERB", "Flip"),
        ("B: 60", "[D >= 1", "ERR_SYNTAX", "["),
        ("B: 60", "A: label=\"open", "ERR_SYNTAX", "\""),
        ("B: 60", "A: guid=2O2Fr$t4X7", "ERR_SYNTAX", "O2Fr"),
        ("1880 > }", "1880 }", "ERR_SYNTAX", "bed.single"),
        ("1880 > }", "1880 >", "ERR_SYNTAX", "{"),
        ("D2 }\n  > }", "D2 }\n", "ERR_SYNTAX", "ENT.lobby"),
        ("> }\n>", "> }\n", "ERR_SYNTAX", "DWL.flat"),
        ("D: 2000,4000 | ", "", "ERR_PERIMETER", "ENT.lobby"),
    ] {
        assert_error(&flat_with(old, new), code, at);
    }
}

#[test]
fn a_misspelt_attribute_is_an_error_with_a_suggestion() {
    for (old, new, at, meant) in [
        ("width=920", "widht=920", "widht", "width"),
        ("B: 60", "A: levl=1", "levl", "level"),
        ("B: 60", "A: category=fully-accessible", "category", "fully_accessible"),
        ("width=920", "leaf=slidng", "leaf", "sliding"),
        ("B: 60", "[activty: sleeping]", "activty", "activity"),
    ] {
        let found = only_error(&flat_with(old, new), "ERR_ATTRIBUTE", at);
        assert_eq!(found.hint().unwrap(), format!("did you mean `{meant}`?"));
    }
    assert_error(&flat_with("width=920", "width=920 width=900"), "ERR_ATTRIBUTE", "width=900");
    assert_error(&flat_with("width=920", "width=wide"), "ERR_ATTRIBUTE", "width=wide");
    assert_error(&flat_with("width=920", "width=0"), "ERR_ATTRIBUTE", "D1");
    assert_error(&flat_with("B: 60", "A: front=N"), "ERR_ATTRIBUTE", "front");
    assert_error(&flat_with("flat |", "flat | A: cell=0 |"), "ERR_ATTRIBUTE", "DWL.flat");
}

#[test]
fn one_run_reports_every_error() {
    let text = flat_with("D: 2000,4000", "D: 2000")
        .replace("width=920", "width=")
        .replace("D2@E400", "D2@Q400")
        .replace("B: 60 | An: lobby", "A: hight=2400 | An: lobby")
        .replace("@2500,1880", "@2500");
    let lines = |span: planisyn::syntax::Span| text[..span.start()].lines().count();
    let found: Vec<_> = errors(&text).iter().map(|error| lines(error.span().unwrap())).collect();
    assert_eq!(found, [2, 3, 4, 7, 10]);
}

#[test]
fn nesting_has_three_levels() {
    for (text, at) in [
        ("< LIV.a | D: 1,1 >".to_owned(), "LIV.a"),
        (dwelling(&["bed.b | D: 1,1"]), "bed.b"),
        (dwelling(&["DWL.b"]), "DWL.b"),
        (dwelling(&["LIV.a | D: 9,9 | { < SAN.b | D: 1,1 > }"]), "SAN.b"),
        (dwelling(&["LIV.a | D: 9,9 | { < bed.b | D: 2,2 | { < rug.c | D: 1,1 > } > }"]), "rug.c"),
        (dwelling(&["LIV.a | D: 9,9 | { < bed.b | D: 2,2 | O: D1@N0 > }"]), "D1"),
        (dwelling(&["LIV.a | D: 9,9 | { < bed.b | D: 2,2 | B: 1 > }"]), "B: 1"),
        (dwelling(&["LIV.a | D: 9,9 | { LEVEL 1 }"]), "{ LEVEL"),
        ("< DWL.a | { ENGAGING b } >".to_owned(), "{ ENGAGING"),
    ] {
        assert_error(&text, "ERR_NESTING", at);
    }
}

#[test]
fn names_and_labels_take_any_script() {
    let plan = plan(&dwelling(&[
        r#"KIT.Küche | D: 9,9 | A: label="Küche \"A\" \u{1f373} # 1"; guid="2O2Fr$t4X7Zf8NOew3FLOH""#,
        "BED.寝室 | D: 9,9 | An: Küche.E",
        "BED.शयनकक्ष | D: 9,9 | An: BED.寝室.E",
    ]));
    assert_eq!(plan.modules()[0].label(), Some("Küche \"A\" 🍳 # 1"));
    assert_eq!(plan.modules()[0].guid(), Some("2O2Fr$t4X7Zf8NOew3FLOH"));
    assert_eq!(plan.bounds().width(), 27);
}

#[test]
fn a_text_without_a_dwelling_does_not_pass() {
    assert_error("# only a remark\n", "ERR_SYNTAX", "");
    assert_error("hello", "ERR_SYNTAX", "hello");
}

#[test]
fn a_dwelling_is_read_from_a_text_that_holds_just_one() {
    assert_eq!(FLAT.parse::<Dwelling>().unwrap().modules().len(), 2);
    assert!(FLAT.repeat(2).parse::<Dwelling>().is_err());
    assert_eq!(FLAT.repeat(2).parse::<Document>().unwrap().dwellings().len(), 2);
}

#[test]
fn limits_are_enforced_and_can_be_changed() {
    assert_error(&format!("< DWL.a | {}", "{ < LIV.a | ".repeat(100_000)), "ERR_LIMIT", "<");
    assert_error(&flat_with("2000,", "99999999999999999999,"), "ERR_LIMIT", "9999");
    assert_error(&flat_with("An: 1,1", "An: 1000000000,1"), "ERR_LIMIT", "ENT.lobby");
    assert_error(&flat_with("An: 1,1", "An: -9223372036854775807,1"), "ERR_LIMIT", "ENT.lobby");
    assert_error(
        &dwelling(&["LIV.a | D: 9,9"]).replace("home |", "home | A: cell=200000000 |"),
        "ERR_LIMIT",
        "LIV.a",
    );

    let mut limits = Limits::default();
    limits.findings = 3;
    let capped = parse_with(&dwelling(&["LIV.a | D: x"; 9]), &limits).unwrap_err();
    assert_eq!((capped.len(), capped[3].code()), (4, "ERR_LIMIT"));
    limits.coordinate = 6199;
    let flat = parse(FLAT).unwrap();
    for refused in [
        flat.resolve_with(&limits).err(),
        flat.canonical_with(&limits).err(),
        planisyn::to_world_with(&flat.resolve().unwrap(), &limits).err(),
    ] {
        assert_eq!(refused.unwrap()[0].code(), "ERR_LIMIT");
    }
    limits.text_bytes = 10;
    assert_eq!(parse_with(FLAT, &limits).unwrap_err()[0].code(), "ERR_LIMIT");
}

//! What is offered at a place, held to what the parsers take there.

use std::collections::BTreeSet;

use crate::session::{CURSOR, Session, list, string};

const DWELLING: &str =
    "< DWL.a | { < ENT.hall | D: 3m,3m > } { < BED.main | D: 3m,3m | An: hall.E > } ";
const PLAN: &str = "plan { footprint rect (0, 0) (9, 9) room a { rect (0, 0) (3, 3) } ";

fn offered(session: &mut Session, extension: &str, text: &str) -> BTreeSet<String> {
    list(&session.open(extension, text).ask("completion"))
        .iter()
        .map(|it| string(&it["label"]))
        .collect()
}

#[test]
fn names_are_offered_where_they_fit() {
    let shapes = "< s^A | { MakeShape 1,1 : 2,2 } > < f^B | { CallShape < s^A > } > ";
    let mut session = Session::new();
    for (extension, start, rest, expected) in [
        ("psyn", DWELLING, "{ < SAN.c | { < wc.d > } > } { DOOR ‸", "c hall main"),
        ("psyn", DWELLING, "{ < SAN.c > } { DOOR hall main swing=‸ }", "both hall main"),
        ("psyn", DWELLING, "{ < SAN.c | O: D7@N0 | { COUPLING hall ‸ } > }", "D7"),
        ("psyn", DWELLING, "{ < SAN.c | An: hall.‸", "E N S W"),
        ("psyn", DWELLING, "{ < SAN.c | { < wc.d | An: ‸", "c corner d hall main wall"),
        ("psyn", DWELLING, "> < DWL.b | An: ‸", "a b"),
        ("psyn", DWELLING, "{ < SAN.c | ‸", "A An B D O P"),
        ("psyn", DWELLING, "{ < ‸ > }", "BED CIR ENT EXT KIT LIV SAN SVC"),
        ("psyn", DWELLING, "# { DOOR ‸", ""),
        ("psyn", DWELLING, "A: label=\"{ DOOR ‸\"", ""),
        ("psyn", DWELLING, "{ < SAN.c | D: 1.‸", ""),
        ("psc", PLAN, "zone z { } room b { attach east_of ‸", "a b z"),
        ("psc", PLAN, "zone z { } opening door d { on ‸ }", "a shared_edge"),
        ("rp", shapes, "< f^C | { CallShape < s^‸ > } >", "A"),
        ("rp", shapes, "< f^C | { MakeCompound < ‸ > } >", "f^B f^C s^A"),
        ("rp", shapes, "< s^C | { Mak‸", "EdgeRun MakeComposite MakeShape"),
    ] {
        let found = Vec::from_iter(offered(&mut session, extension, &format!("{start}{rest}")));
        assert_eq!(found.join(" "), expected, "{rest}");
    }
}

#[test]
fn the_word_that_is_begun_is_replaced_and_its_sign_is_written_once() {
    let mut session = Session::new();
    for (text, completed) in [("le‸", "level="), ("‸", "level="), ("l‸vl=1", "level=1")] {
        let start = "< DWL.é | A: label=\"🛏\"; ";
        let items = list(&session.open("psyn", &format!("{start}{text}")).ask("completion"));
        let level = items.iter().find(|it| it["label"] == "level").unwrap();
        assert_eq!(
            session.edited(&vec![level["textEdit"].clone()].into()),
            [start, completed].concat()
        );
    }
}

/// Each parser lists what it takes when it is given something else.
#[test]
fn the_words_offered_are_those_that_the_parser_lists() {
    let mut session = Session::new();
    let psyn = [
        "A: ‸=1 >",
        "A: category=‸ >",
        "{ LEVEL 1 ‸=1 } >",
        "{ < SAN.c | D: 9,9 | A: ‸=1 > } >",
        "{ < SAN.c | D: 9,9 | O: D1@N0 ‸=1 > } >",
        "{ < SAN.c | D: 9,9 | O: D1@N0 leaf=‸ > } >",
        "{ < SAN.c | D: 9,9 | O: D1@N0 swing=‸ > } >",
        "{ < SAN.c | D: 9,9 | { < wc.d | D: 1,1 | A: ‸=1 > } > } >",
        "{ < SAN.c | D: 9,9 | { < wc.d | D: 1,1 | A: mount=‸ > } > } >",
        "{ DOOR hall main hinge=‸ } >",
    ];
    let psc = [
        "‸ }",
        "room b { ‸ } }",
        "room b { rect ‸ } }",
        "room b { attach ‸ } }",
        "room b { align ‸ } }",
        "zone z { ‸ } }",
        "courtyard c { ‸ } }",
        "opening door d { ‸ } }",
        "opening window w { ‸ } }",
        "assert ‸ }",
        "assert orientation a ‸ }",
        "assert orientation a has_window ‸ }",
    ];
    let psyn = psyn.map(|rest| ("psyn", format!("{DWELLING}{rest}")));
    for (extension, text) in
        psyn.into_iter().chain(psc.map(|rest| ("psc", format!("{PLAN}{rest}"))))
    {
        let found = offered(&mut session, extension, &text);
        session.open(extension, &text.replace(CURSOR, "qqqqq"));
        let message = string(&session.diagnostics[0]["message"]);
        let list =
            message.lines().find(|it| it.starts_with("it takes") || it.starts_with("expected"));
        let listed = list.unwrap().split('`').skip(1).step_by(2);
        let listed = listed.filter(|&it| it != "qqqqq" && it != "}").map(str::to_owned);
        assert_eq!(found, listed.collect(), "{text}");
    }
}

#[test]
fn the_words_offered_to_a_verb_are_those_that_it_lists() {
    let mut session = Session::new();
    for predicate in
        ["ConsOccupancy ‸ ; a", "DeclTransIface ‸", "TransReflect ‸", "ConsLatchment e* ; ‸ ; a"]
    {
        let text = format!(
            "< s^A | {{ MakeShape 1,1 }} > < f^A | {{ CallShape s^A }} {{ {predicate} }} >"
        );
        let found = offered(&mut session, "rp", &text);
        let message =
            string(&session.open("rp", &text.replace(CURSOR, "qqqqq")).diagnostics[0]["message"]);
        assert!(
            found.len() > 1 && found.iter().all(|word| message.contains(word)),
            "{found:?} {message}"
        );
    }
}

#[test]
fn a_condition_is_offered_only_what_it_can_name() {
    let mut session = Session::new();
    for holder in ["[‸]", "{ < SAN.c | D: 9,9 | An: 1,-99 | [‸] > }"] {
        let text = format!("{DWELLING}{holder} >");
        let mut names = offered(&mut session, "psyn", &text.replace('[', "[NOT "));
        assert!(names.contains("floor_area") && !names.contains("clear_side"));
        assert_eq!(names.contains("turning_diameter"), holder.contains("SAN"));
        names.retain(|name| !["SOFT", "IF", "THEN", "ELSE", "AND", "OR", "NOT"].contains(&&**name));
        names.insert("qqqqq".to_owned());
        session.open("psyn", &text.replace(CURSOR, &Vec::from_iter(names).join("] [")));
        let unknown = session.diagnostics.iter().map(|it| string(&it["message"]));
        let unknown = Vec::from_iter(unknown.filter(|it| it.contains("is not a measure")));
        assert!(unknown.len() == 1 && unknown[0].contains("qqqqq"), "{:?}", session.diagnostics);
    }
}

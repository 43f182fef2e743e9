//! The expression language, through prerequisites.

use planisyn::expr::Requirement;
use planisyn::measure::Measure;
use planisyn::rules::prerequisites;
use planisyn::syntax::{Diagnostic, Severity};
use proptest::prelude::*;

use crate::sketch::{plan, room, seeded};

/// A 3 m by 4 m bedroom with a bed, a window and one door, stating `condition`.
fn judged(condition: &str) -> (String, Vec<Diagnostic>) {
    let sketch = room("BED", 3000, 4000).opening("W1@N500 width=900").with(
        "bed.single",
        [900, 2000],
        [2100, 2000],
        "",
    );
    let text = sketch.stating(&format!("[{condition}]")).to_string();
    let findings = planisyn::check(&text, &planisyn::Options::default()).into_findings();
    (text, findings)
}

#[track_caller]
fn only(condition: &str) -> (String, Diagnostic) {
    let (text, mut findings) = judged(condition);
    assert_eq!(findings.len(), 1, "{condition}: {findings:?}");
    (text[findings[0].span().unwrap().range()].to_owned(), findings.remove(0))
}

#[test]
fn conditions_that_hold_say_nothing() {
    let conditions = [
        "D >= 1",
        "W = 1",
        "P = 0",
        "KIT_fixture = 0",
        "BED_fixture = 1",
        "bed",
        "NOT robe",
        "ENT = 1",
        "W >= D",
        "floor_area = 12 m2",
        "clear_area = 10200000",
        "room_width = 3 m",
        "fits(2100, 4000)",
        "type = BED",
        "type != SAN",
        "level = 0",
        "sleeps = 1",
        "IF level_transition THEN handrail >= 1",
        "robe OR bed AND W",
        "IF robe THEN D = 9 ELSE D = 1",
        "NOT (IF bed THEN robe)",
        "height >= 2400 OR W ≥ 1",
        "IF height < 2400 THEN W = 1",
    ];
    for condition in conditions {
        assert_eq!(judged(condition).1, [], "{condition}");
    }
}

#[test]
fn a_miss_says_what_was_found_and_what_is_wanted() {
    let cases = [
        ("W >= 2", "room has 1 window; at least 2 is required"),
        ("bed = 0", "room has 1 bed; none is allowed"),
        ("NOT bed", "room has 1 bed; none is allowed"),
        ("IF bed THEN robe", "room has no robe; at least 1 is required"),
        ("SAN >= 1", "room opens to no bathroom; at least 1 is required"),
        ("floor_area > 12 m2", "room has a floor area of 12 m²; more than 12 m² is required"),
        ("clear_area <= 10 m2", "room has 10.2 m² of clear floor; at most 10 m² is allowed"),
        ("type = LIV", "the type of room is `BED`; it must be `LIV`"),
        (
            "room_fits(3100, 3500)",
            "3100 by 3500 mm does not fit between the walls of room; 3000 by 3500 mm does",
        ),
        ("NOT entry_level", "room is on the entry level"),
        ("height >= 2400 AND D = 2", "room has 1 door; exactly 2 is required"),
    ];
    for (condition, message) in cases {
        let (place, finding) = only(condition);
        assert_eq!(
            (finding.code(), finding.message(), &*place),
            ("ERR_PREREQUISITE", message, condition)
        );
    }
}

#[test]
fn a_miss_carries_its_figures() {
    let figures = |condition| {
        only(condition)
            .1
            .measurement()
            .map(|it| (it.measured(), it.required(), it.unit().to_owned()))
    };
    assert_eq!(figures("turning_diameter >= 2.5 m").map(|it| it.1), Some(2500.0));
    assert_eq!(figures("room_fits(3000, 4001)"), Some((4000.0, 4001.0, "mm".to_owned())));
    assert_eq!(figures("floor_area >= 13.5 m2"), Some((12e6, 13.5e6, "mm²".to_owned())));
}

#[test]
fn a_miss_says_what_to_do() {
    assert!(only("W>=2").1.hint().unwrap().contains("`[SOFT W >= 2]`"));
    assert!(only("soft W>=2").1.hint().unwrap().ends_with("or remove it"));
}

#[test]
fn a_comma_in_a_figure_is_never_read_as_two_figures() {
    for (condition, written) in [("room_width >= 1,5 m", "1,5"), ("fits(1,065)", "1,065")] {
        let (place, finding) = only(condition);
        assert!(finding.message().contains("decimal comma") && place == written, "{finding}");
    }
    assert_eq!(judged("fits(900,1200)").1, []);
}

#[test]
fn a_soft_one_only_warns() {
    let (_, finding) = only("SOFT W >= 2");
    assert_eq!((finding.code(), finding.severity()), ("WARN_PREREQUISITE", Severity::Warning));
}

#[test]
fn what_the_plan_does_not_say_is_not_checked() {
    for condition in
        ["height >= 2400", "NOT height >= 2400", "IF height < 2400 THEN robe", "category = robust"]
    {
        assert_eq!(only(condition).1.code(), "NOT_CHECKED", "{condition}");
    }
}

#[test]
fn a_slip_is_an_error_wherever_it_stands() {
    let cases = [
        ("hnadrail = 0", "hnadrail", "did you mean `handrail`?"),
        (
            "IF robe THEN turning_diamter >= 1",
            "turning_diamter",
            "did you mean `turning_diameter`?",
        ),
        ("bed OR KIT_fixtures = 0", "KIT_fixtures", "did you mean `KIT_fixture`?"),
        ("SOFT d >= 1", "d", "did you mean `D`?"),
        ("clear_width >= 900", "clear_width", "state the condition on a door"),
        ("category != robsut", "robsut", "did you mean `robust`?"),
        ("floor_area >= 12", "12", "write `12 m2` for square metres"),
        ("room_width >= 3 m2", "3 m2", "a length is in `mm` or `m`, or in `cm`, `in` or `ft`"),
        ("fits(900)", "fits", "it is written `fits(w, h)`"),
        ("room_width", "room_width", "compare it, as in `room_width >= 1000`"),
        ("closet = 0", "closet", "write `closet` or `NOT closet`"),
        ("D >= 1 ADN W >= 1", "ADN", "did you mean `AND`?"),
        (
            "room_width >= 1.5",
            "1.5",
            "write whole millimetres, or add a unit as in `1.2 m`, `32in`, `3ft 6in`, `13.5 m2` or `70 ft2`",
        ),
    ];
    for (condition, word, hint) in cases {
        let (place, finding) = only(condition);
        assert!(finding.is_error() && finding.code() != "ERR_PREREQUISITE", "{finding}");
        assert_eq!((&*place, finding.hint()), (word, Some(hint)));
    }
}

#[test]
fn dwellings_and_fixtures_state_conditions_too() {
    let sketch = room("LIV", 3000, 4000)
        .stating("{ < piano.grand | D: 1500,2000 | An: @1500,2000 | A: front=S | [clear_front >= 2001] [piano = 1] > }")
        .beside("[BED >= 1] [storeys = 1] [piano = 1]");
    let findings = prerequisites(&plan(&sketch.to_string()));
    let messages: Vec<&str> = findings.iter().map(Diagnostic::message).collect();
    let piano =
        "the clear space in front of the grand piano in room is 2000 mm deep; 2001 mm is required";
    assert_eq!(messages, ["flat has no bedroom; at least 1 is required", piano]);
}

#[test]
fn deep_nesting_meets_the_limit_and_long_chains_do_not() {
    for opener in ["(", "NOT ", "IF bed THEN "] {
        assert_eq!(opener.repeat(100_000).parse::<Requirement>().unwrap_err().code(), "ERR_LIMIT");
    }
    assert_eq!(judged(&["D = 1"; 5000].join(" AND ")).1, []);
}

#[test]
fn the_manual_lists_every_measure() {
    let manual = include_str!("../../../docs/measures.md");
    for measure in Measure::all() {
        let row = format!("| `{}` | {} |", measure.signature(), measure.summary());
        assert!(manual.contains(&row), "docs/measures.md lacks {row}");
    }
}

/// A condition with its truth in the bedroom of [`judged`].
fn condition() -> impl Strategy<Value = (String, bool)> {
    let facts = [("bed", true), ("robe", false), ("W < 1", false), ("room_width <= 3.05 m", true)];
    let fact =
        prop::sample::select(facts.to_vec()).prop_map(|(text, truth)| (text.to_owned(), truth));
    fact.prop_recursive(4, 24, 3, |part| {
        (0..5, part.clone(), part.clone(), part).prop_map(|(form, (a, p), (b, q), (c, r))| {
            match form {
                0 => (format!("not ({a})"), !p),
                1 => (format!("({a}) and ({b})"), p && q),
                2 => (format!("({a}) OR ({b})"), p || q),
                3 => (format!("IF ({a}) THEN ({b})"), !p || q),
                _ => (format!("IF ({a}) THEN ({b}) ELSE ({c})"), if p { q } else { r }),
            }
        })
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn printing_keeps_the_meaning_and_the_meaning_is_boolean((text, truth) in condition()) {
        let requirement: Requirement = text.parse().unwrap();
        let printed = requirement.to_string();
        prop_assert_eq!(&printed.parse::<Requirement>().unwrap(), &requirement);
        prop_assert_eq!(judged(&printed).1.is_empty(), truth);
    }

    #[test]
    fn any_text_is_read_or_refused_in_its_place(text in "([a-zD0-9.,()<>=!≥² -]|IF |THEN |NOT | m2){0,16}") {
        if let Err(fault) = Requirement::parse(&text, 0) {
            prop_assert!(text.get(fault.span().unwrap().range()).is_some());
        }
    }
}

/// A galley 2400 across with a bench of this depth on each side, and the findings of `tag` in it.
fn galley(depth: i64, tag: &str) -> Vec<planisyn::syntax::Diagnostic> {
    let bench =
        |name, side| format!("{{ < worktop.{name} | D: 2000,{depth} | An: wall {side} > }}");
    let text = format!(
        "< DWL.d | {{ < KIT.k | D: 2400,4000 | {tag} {} {} > }} >",
        bench("a", "W"),
        bench("b", "E")
    );
    planisyn::check(&text, &planisyn::Options::default()).into_findings()
}

#[test]
fn stretch_fit_keeps_a_gap_before_each_bench() {
    const TAG: &str = "[ StretchFit bench_width 1200 ]";
    assert_eq!(galley(600, TAG), []);
    let missed = galley(601, TAG);
    assert!(missed.len() == 2 && missed.iter().all(|it| it.code() == "ERR_PREREQUISITE"));
    assert_eq!(missed[0].measurement().unwrap().measured(), 1198.0);
    assert_eq!(missed[0].hint(), Some("narrow the bench by the difference, or move what faces it"));
    for (tag, code) in [
        ("[SOFT stretchfit bench_width 1.2m]", "WARN_PREREQUISITE"),
        ("[StretchFit island_width 1200]", "NOT_CHECKED"),
        ("[StretchFit bnech_width 1200]", "ERR_UNKNOWN_MEASURE"),
        ("[StretchFit bench 1200]", "ERR_SYNTAX"),
        ("[StretchFit bench_width]", "ERR_SYNTAX"),
        ("[StretchFit bench_width 2 m2]", "ERR_CONDITION"),
    ] {
        assert_eq!(galley(601, tag)[0].code(), code, "{tag}");
    }
    let read: Requirement = " stretchfit  bench_width 4ft".parse().unwrap();
    assert_eq!(read.to_string(), "StretchFit bench_width 4ft");
}

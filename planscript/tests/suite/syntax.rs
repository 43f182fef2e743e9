//! Reading text, and what is said of text that cannot be read.

use planscript::{Unit, canonical, compile, format};

use crate::support::{bounds, file, finding, findings, plan};

#[test]
fn keywords_ignore_case_and_comments_go_anywhere() {
    let plan = plan(
        "\u{feff}UNITS Meters origin (0,0) axis x:right y:up grid 0.5 // one\r\
         Plan \"A # b\" { /* two } */ Footprint RECT (0, # three\n 0) (9,9)
           ROOM Top { Polygon [(0,0), (2,0), (2,2),] LABEL \"Küche\" }
           room room { rect size (1, 2) attach EAST_OF Top }
           room shared_edge { rect (5,5) (7,7) }
           opening door door { on shared_edge.edge North } }",
    );
    assert_eq!(plan.name(), Some("A # b"));
    assert_eq!(plan.room("Top").unwrap().label(), Some("Küche"));
    assert_eq!(bounds(&plan, "room"), [2.0, 0.0, 3.0, 2.0]);
    assert_eq!(plan.openings().len(), 1);
}

#[test]
fn suffixes_convert_and_defaults_keep_their_size_in_any_unit() {
    let plan = plan(
        "units ft plan { footprint rect (0,0) (20,20) room a { rect (0,0) (10, 120in) }
         opening door d { on a.edge south at 1524mm } opening window w { on a.edge west width 90CM } }",
    );
    assert_eq!(bounds(&plan, "a"), [0.0, 0.0, 3.048, 3.048]);
    let [door, window] = plan.openings() else { panic!() };
    assert_eq!(door.position().in_unit(Unit::Foot), 5.0);
    assert_eq!([door.width(), window.width()].map(|width| width.millimetres()), [900.0, 900.0]);
    assert_eq!(plan.walls()[0].thickness().millimetres(), 150.0);
}

#[test]
fn a_float_that_was_printed_too_long_lands_on_the_round_figure() {
    let plan =
        plan(&file("room a { rect (0,0) (7.199999999999999, 0.30000000000000004000000001) }"));
    assert_eq!(bounds(&plan, "a"), [0.0, 0.0, 7.2, 0.3]);
}

#[test]
fn a_fault_is_named_and_located() {
    let cases = [
        ("rom a { rect (0,0) (1,1) }", "rom", "did you mean `room`?"),
        ("room a { rect sise (1,1) }", "sise", "did you mean `size`?"),
        ("room a { rect size (1,1) attach est_of b }", "est_of", "did you mean `east_of`?"),
        ("room a { rect size (1,1) align centre }", "centre", "did you mean `center`?"),
        ("room baño { rect (0,0) (1,1) }", "baño", "put others in a `label`"),
        ("room 1st { rect (0,0) (1,1) }", "1st", "starts with no digit"),
        ("room a { rect (0,0) (1,2yd) }", "2yd", "the units are"),
        ("room a { rect (0,0) (1,1.2.3) }", "1.2.3", "numbers look like"),
        ("room a { rect (0,0) }", "}", "a point looks like"),
        ("room a { polygon (0,0) (1,0) (1,x) }", "x", "numbers look like"),
        ("room a { polygon [(0,0) (1,0)] }", "(", ""),
        ("room a { label \"open }\nroom b { label \"b\" rect (0,0) (1,1) }", "\"", "close it"),
        ("room a { label \"a\" }", "room a", "give it one"),
        ("room a { rect size (0, 1) }", "0", ""),
        ("room a rect (0,0) (1,1) }", "rect", ""),
        ("opening door d { width -1 }", "-1", ""),
        ("opening door d { on shared_egde }", "shared_egde", "write `on shared_edge`"),
        ("opening door d { sill 1 }", "sill", ""),
        ("assert insde footprint all_rooms", "insde", "did you mean `inside`?"),
        ("assert min_room_area a > 3", ">", ""),
        ("room a { rect at (4,4) size (2, -1) }", "-1", ""),
        ("room a { label “open }\nroom b { label “b” rect (0,0) (1,1) }", "“", "close it"),
        ("room a { label 'Bed' }", "'", "double quotes"),
        ("room a { rect (0,0) (10', 9') }", "'", "feet and inches"),
        ("room a { rect (0;0) (1;1) }", ";", "need a `,`"),
        ("room living-room { rect (0,0) (1,1) }", "-room", "with `_`"),
        ("opening door d { width = 1 }", "=", "no sign"),
        ("opening door d { width 900 mm }", "mm", "no space"),
        ("assert min_room_area a ≥ 3", "≥", "`>=`"),
        ("assert min_room_area a >= 3m²", "3m²", "bare number"),
        ("opening window w { sill -1 }", "-1", ""),
        ("defaults { door_width 1 }", "defaults", "top of the file"),
        ("room a { rect (0,0) (1,1) wall_thickness a.north 1 }", "wall_thickness", "inside `plan"),
        ("zone z { opening door d { at 1 } }", "opening", "inside `plan"),
        ("/* never", "/*", "close it"),
        ("} room", "room", "a `}` too many"),
    ];
    for (body, place, hint) in cases {
        let source = file(body);
        assert_eq!(findings(&source), [format!("error ERR_SYNTAX: {place}")], "{body}");
        assert!(finding(&source).hint().unwrap_or_default().contains(hint), "{body}");
        assert!(compile(&source).plan().is_none());
    }
}

#[test]
fn a_file_needs_one_plan_with_a_footprint() {
    let cases = [
        ("", "this file has no plan"),
        ("units m # only", "this file has no plan"),
        ("plan { room a { rect (0,0) (1,1) } }", "this plan has no footprint"),
        ("plan { footprint rect (0,0) (1,1)", "this block is never closed"),
        (
            "plan { footprint rect (0,0) (1,1) zone z { room a { rect (0,0) (1,1)",
            "this block is never closed",
        ),
        ("plan { footprint rect (0,0) (1,1) } plan { }", "this stands after the end of the plan"),
        ("plan { footprint rect (0,0) (1,", "expected a number, but the file ends here"),
        ("site { } plan { footprint rect (0,0) (1,1) }", "this site has no street"),
        (
            "grid 5 units mm plan { footprint rect (0,0) (1,1) }",
            "`units` comes after lengths that need it",
        ),
        ("{\"rooms\": []}", "this is JSON, and solving a JSON intent is not supported"),
    ];
    for (source, message) in cases {
        assert_eq!(finding(source).message(), message);
    }
}

#[test]
fn one_run_reports_every_broken_statement() {
    let source = file(
        "room a {\n rect (0,0) (1;1)\n lable \"A\"\n }
         room b { rect (0,0) (1,1)
         opening dor d { at 1 }
         room c { rect (0,0) (1,1) }
         assert no_overlap room",
    );
    let places = [";", "lable", "", "dor", "room"];
    assert_eq!(findings(&source), places.map(|place| format!("error ERR_SYNTAX: {place}")));
}

#[test]
fn nothing_is_dropped_in_silence() {
    let idle = |source: &str, clause: &str| {
        assert_eq!(findings(source), [format!("warning WARN_NO_EFFECT: {clause}")]);
    };
    let with_a = |body: &str| file(&format!("room a {{ rect (0,0) (4,4) }} {body}"));
    idle(&format!("origin (1, 1) {}", file("")), "origin (1, 1)");
    idle(&format!("axis x:right y:down {}", file("")), "axis x:right y:down");
    idle(&file("footprint rect (0,0) (1,1)"), "footprint rect (-50, -50) (50, 50)");
    idle(&file("room b { label \"1\" rect (0,0) (1,1) label \"2\" }"), "label \"1\"");
    idle(&file("room b { rect (0,0) (1,1) gap 1 }"), "gap 1");
    idle(&file("room b { rect (0,0) (1,1) width 1 }"), "width 1");
    idle(&file("zone z { }"), "zone z");
    idle(&file("zone z { align top room b { rect (0,0) (1,1) } }"), "align top");
    idle(&with_a("room b { rect size (1,1) attach east_of a align left }"), "align left");
    idle(
        &with_a("room b { rect size (1,1) attach east_of a align my left with a.left }"),
        "attach east_of a",
    );
    let extend = "extend from a.top to a.bottom";
    idle(&with_a(&format!("room b {{ rect size (auto,1) attach east_of a {extend} }}")), extend);
    idle(
        &with_a("room b { rect (9,9) (12,12) } opening door d { on a.edge south swing b }"),
        "swing b",
    );
    idle(&with_a("wall_thickness a.east 1 wall_thickness a.east 2"), "wall_thickness a.east 1");
}

#[test]
fn what_a_word_processor_types_reads_as_the_clean_file_and_is_tidied_to_it() {
    let clean = "plan \"A # b\" {\n  footprint rect (-1, 0) (4, 3) # “a” \u{2212}1\n  \
                 room a { rect (0, 0) (4, 3) label \"Küche\" }\n}\n";
    let quoted = |open: &str, close: &str| {
        let name = clean.replace("\"A # b\"", &format!("{open}A # b{close}"));
        name.replace("\"Küche\"", &format!("{open}Küche{close}"))
    };
    let typed = [
        quoted("“", "”"),
        quoted("„", "“"),
        quoted("”", "”"),
        quoted("“", "\""),
        quoted("\"", "”"),
        clean.replace("(-1", "(\u{2212}1"),
        clean.replace("(-1", "(\u{2013}1"),
        clean.replace("rect ", "rect\u{a0}\u{200b}"),
    ];
    for source in typed {
        assert_eq!(canonical(&source).unwrap(), canonical(clean).unwrap(), "{source}");
        assert_eq!(format(&source).unwrap(), clean);
    }
    let nested = plan(&file("room a { rect (0,0) (1,1) label \"The “Nook”\" }"));
    assert_eq!(nested.rooms()[0].label(), Some("The “Nook”"));
}

#[test]
fn a_decimal_comma_is_named_wherever_it_stands() {
    let cases = [
        ("room a { rect (0, 0) (3,5, 4,2) }", "3,5"),
        ("room a { rect (0, 0) (3, 4,2) }", "4,2"),
        ("room a { rect (0, 0) (3,5; 4,2) }", "3,5"),
        ("room a { rect (0, 0) (3,500 4,200) }", "3,500"),
        ("room a { rect (0,0) (3,5,4) }", "3,5,4"),
        ("room a { rect size (0,9, 2) }", "0,9"),
        ("room a { polygon [(0,0), (2,5, 0), (0,2)] }", "2,5"),
        ("opening door d { width 0,9 }", "0,9"),
        ("opening door d { at 12,5% }", "12,5"),
        ("assert min_room_area a >= 12,5", "12,5"),
    ];
    for (body, place) in cases {
        assert_eq!(findings(&file(body)), [format!("error ERR_SYNTAX: {place}")], "{body}");
        assert!(finding(&file(body)).message().contains("decimal comma"), "{body}");
    }
    for body in
        ["room a { rect (0,0 (3,4) }", "room a { rect size (0,1) }", "room a { rect (0, 0, 1) }"]
    {
        assert!(!finding(&file(body)).message().contains("comma"), "{body}");
    }
}

#[test]
fn a_statement_in_the_wrong_block_is_told_from_a_block_that_is_never_closed() {
    let stray = format!("defaults {{ wall_thickness 0.2 door_width 0.8 }} {}", file(""));
    assert_eq!(findings(&stray), ["error ERR_SYNTAX: wall_thickness"]);
    let open = format!("defaults {{ door_width 0.8\n{}", file(""));
    assert_eq!(finding(&open).message(), "this block is never closed");
}

//! Doors and windows.

use planscript::compile;

use crate::support::{file, finding, findings, metres, plan};

/// `b` takes the north half of `a`'s east side, and `c` stands apart.
const ROOMS: &str = "room a { rect (0,0) (4,6) } room b { rect (4,3) (8,6) } room c { polygon (9,0) (12,0) (10,3) }";

fn with_rooms(body: &str) -> String {
    file(&format!("{ROOMS} {body}"))
}

#[test]
fn at_gives_the_centre_from_the_west_or_south_end() {
    let cases = [
        ("between b and a on shared_edge at 1 width 1", [[4.0, 3.5], [4.0, 4.5]]),
        ("on a.edge north at 25% width 2", [[0.0, 6.0], [2.0, 6.0]]),
        ("on a.edge west", [[0.0, 2.55], [0.0, 3.45]]),
        ("between a and b on a.edge east at 2.5 width 1", [[4.0, 5.0], [4.0, 6.0]]),
    ];
    for (clauses, jambs) in cases {
        let source =
            with_rooms(&format!("opening door d {{ {clauses} }} assert openings_on_walls"));
        assert_eq!(findings(&source), [""; 0]);
        assert_eq!(plan(&source).openings()[0].jambs().map(metres), jambs, "{clauses}");
    }
}

#[test]
fn one_that_misses_its_wall_warns_and_fails_when_asserted() {
    let cases = [
        ("between a and c", "E310: between a and c"),
        ("between a and a", "E310: between a and a"),
        ("on c.edge north", "E310: on c.edge north"),
        ("on shared_edge", "E310: opening door d"),
        ("on a.edge south at 0.449999", "E311: at 0.449999"),
        ("on a.edge south at 110%", "E311: at 110%"),
        ("between a and b width 3.1", "E311: opening door d"),
    ];
    for (clauses, expected) in cases {
        let door = format!("opening door d {{ {clauses} }}");
        assert_eq!(findings(&with_rooms(&door)), [format!("warning {expected}")]);
        let asserted = with_rooms(&format!("{door} assert openings_on_walls"));
        assert_eq!(findings(&asserted), [format!("error {expected}")]);
    }
}

#[test]
fn the_message_says_by_how_much() {
    let past = finding(&with_rooms("opening window w { on a.edge south at 3.7 }"));
    assert_eq!(past.message(), "the window `w` runs 0.3 m past the end of its wall");
    assert_eq!(past.hint(), Some("`at` gives its centre, which can be from 0.6 m to 3.4 m"));
    let apart = finding(&with_rooms("opening door d { between b and c }"));
    assert!(apart.hint().unwrap().starts_with("they are 1 m apart"));
}

#[test]
fn a_side_that_is_shared_in_part_means_the_shared_stretch_and_says_so() {
    let source = with_rooms("opening door d { on a.edge east }");
    assert_eq!(findings(&source), ["note NOTE_INSIDE_WALL: on a.edge east"]);
    assert_eq!(plan(&source).openings()[0].wall(), 0);
}

#[test]
fn a_courtyard_is_not_taken_for_a_misspelt_room() {
    let source =
        with_rooms("courtyard patio { rect (4,0) (8,3) } opening door d { between a and patio }");
    assert_eq!(finding(&source).message(), "`patio` is a courtyard, not a room");
}

#[test]
fn openings_may_touch_but_not_clash() {
    let pair = |at| {
        with_rooms(&format!(
            "opening door d {{ on a.edge south at 1 width 1 }} opening window w {{ on a.edge south at {at} width 1 }}"
        ))
    };
    assert_eq!(findings(&pair("2")), [""; 0]);
    assert_eq!(finding(&pair("1.75")).message(), "`d` and `w` take the same 0.25 m of their wall");
}

#[test]
fn swing_and_sill_reach_the_json() {
    let source = with_rooms(
        "opening door d { between a and b swing b } opening window w { on a.edge west sill 0.9 }",
    );
    let json: serde_json::Value = serde_json::from_str(&plan(&source).to_json()).unwrap();
    let expected = serde_json::json!([
        {"id": "d", "type": "door", "wallId": "wall_0", "position": 1.5, "width": 0.9, "swing": "b"},
        {"id": "w", "type": "window", "wallId": "wall_4", "position": 3, "width": 1.2, "sill": 0.9},
    ]);
    assert_eq!(json["geometry"]["openings"], expected);
}

#[test]
fn inspection_works_on_a_plan_that_fails() {
    let zone = "zone z { room a { rect (0,0) (3,4.8) } } assert min_room_area a >= 99";
    let compiled = compile(&format!("site {{ street east }} {}", file(zone)));
    assert!(!compiled.is_ok());
    let json = serde_json::to_value(compiled.plan().unwrap().inspect()).unwrap();
    assert_eq!(json["zones"], serde_json::json!([{"name": "z", "rooms": ["a"]}]));
    assert_eq!(json["site"], serde_json::json!({"street": "east", "hemisphere": "north"}));
    assert_eq!(json["rooms"][0]["area"], 14.4);
}

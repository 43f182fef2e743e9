//! Diffs and inspections of plans that are not square.

use planisyn::diff::Diff;
use planisyn::{Document, Options, inspect, parse};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::random::{config, sound};
use crate::support::{FLAT, flat_with};

/// A trapezium of 18 m², whose east wall is 5 m long and faces 53° from north.
const WEDGE: &str = "
< DWL.flat |
  { < LIV.den | P: N4000 E3000 S4000+E3000 W6000 | B: 50 |
      O: D1@S500 width=900; W1@3+1000 width=1500
      { < table.desk | D: 1000,600 | An: @1000,1000 | A: front=S > } > }
>";

fn lines(old: &str, new: &str) -> Vec<String> {
    let [old, new] = [old, new].map(|text| parse(text).unwrap().resolve().unwrap());
    Diff::between(&old, &new).changes().iter().map(ToString::to_string).collect()
}

fn inspected(text: &str) -> Value {
    serde_json::to_value(inspect(text, &Options::default()).unwrap()).unwrap()
}

#[test]
fn each_edit_is_told_as_it_is() {
    let mut wrong = Vec::new();
    for (old, new, expected) in [
        (
            "E3000 S4000+E3000 W6000",
            "E3500 S4000+E3000 W6500",
            &[
                "~ room den: 6000 by 4000 mm (18.00 m²) -> 6500 by 4000 mm (20.00 m²), north-east (53°) side 400 mm out; clear interior 17.11 m² -> 19.06 m²",
                "~ window den.W1: moved 500 mm east",
            ][..],
        ),
        (
            "N4000 E3000",
            "N4000+E300 E2700",
            &[
                "~ room den: 6000 by 4000 mm (18.00 m²) -> 6000 by 4000 mm (17.40 m²), corner (0, 4000) moved 300 mm east; clear interior 17.11 m² -> 16.53 m²",
                "~ fixture desk: moved 4 mm east",
            ],
        ),
        ("3+1000", "3+1500", &["~ window den.W1: moved 300 mm east and 400 mm south"]),
        (
            "; W1@3+1000 width=1500",
            "",
            &["- window den.W1: 1500 mm wide, in the north-east (53°) wall"],
        ),
        ("An: @1000,1000", "(Turn 30) | An: @917,790", &["~ fixture desk: turned 30° clockwise"]),
        (
            "An: @1000,1000",
            "(Turn 120) | An: @1490,717",
            &["~ fixture desk: turned 120° clockwise, and its centre moved 500 mm east"],
        ),
        ("front=S", "front=S; underside=700", &["~ fixture desk: underside 700 mm added"]),
        ("B: 50", "B: 50 | A: floor=-150", &["~ room den: floor -150 mm added"]),
    ] {
        let found = lines(WEDGE, &WEDGE.replacen(old, new, 1));
        if found != expected {
            wrong.push((new, found));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_turned_fixture_has_its_own_size_and_front() {
    let turned = WEDGE.replace("An: @", "(Turn 30) | An: @");
    assert_eq!(
        lines(
            &turned,
            &turned.replace("1000,600", "1000,600 | A: guid=x").replace("front=S", "front=W")
        ),
        [
            "~ fixture desk: front south-west (210°) -> north-west (300°)",
            "~ fixture desk: guid \"x\" added"
        ]
    );
    let bare = WEDGE.replace("{ < table.desk | D: 1000,600 | An: @1000,1000 | A: front=S > }", "");
    assert_eq!(
        lines(&bare, &turned),
        ["+ fixture desk: table, 1000 by 600 mm at 30° clockwise, in den"]
    );
}

#[test]
fn what_turns_with_its_room_or_its_dwelling_is_not_listed() {
    let hung = flat_with("width=920", "width=920 hinge=low");
    for degrees in [1, 30, 45, 120, 179] {
        let turned = hung.replace("flat |", &format!("flat | (Turn {degrees}) |"));
        let [only] = &lines(&hung, &turned)[..] else { panic!("{:#?}", lines(&hung, &turned)) };
        assert!(
            only.starts_with(&format!("~ dwelling flat: turned {degrees}° clockwise")),
            "{only}"
        );
    }
    let found = lines(WEDGE, &WEDGE.replace("B: 50", "B: 50 | (Turn 20)"));
    assert!(
        found.len() == 1 && found[0].starts_with("~ room den: turned 20° clockwise"),
        "{found:#?}"
    );
}

#[test]
fn inspection_gives_true_areas_and_corners() {
    let text = WEDGE
        .replace("An: @", "(Turn 30) | A: underside=700 | An: @")
        .replace("B: 50", "B: 50 | A: floor=20");
    let json = inspected(&text);
    let (room, desk, window) = (&json["modules"][0], &json["fixtures"][0], &json["openings"][1]);
    assert_eq!(
        room["true_outline"],
        json!([[[0.0, 0.0], [6000.0, 0.0], [3000.0, 4000.0], [0.0, 4000.0]]])
    );
    assert_eq!(
        room["true_interior"],
        json!([[[50.0, 50.0], [5900.0, 50.0], [2975.0, 3950.0], [50.0, 3950.0]]])
    );
    assert_eq!((&room["bbox"], &room["floor"]), (&json!([1, 1, 6000, 4000]), &json!(20)));
    let [floor, clear] = ["floor_area", "clear_area"].map(|key| room[key].as_i64().unwrap());
    assert_eq!(floor, (5850 + 2925) * 3900 / 2);
    assert!((floor - clear - 600_000).abs() < 2000, "{clear}");

    assert_eq!((&desk["underside"], &desk["facing"]), (&json!(700), &json!([-0.5, -0.866025])));
    assert_eq!(desk["footprint"][0].as_array().unwrap().len(), 4);
    assert_eq!(window["jambs"], json!([[4500.0, 2000.0], [3600.0, 3200.0]]));
    assert_eq!((&window["outward"], &window["width"]), (&json!([0.8, 0.6]), &json!(1500)));
    assert_eq!(window["bbox"], json!([3601, 2001, 4500, 3200]));
}

#[test]
fn inspection_gives_the_true_turning_circle() {
    let text = "< DWL.d | { < LIV.den | P: N3000 S3000+E4000 W4000 > } >";
    // The circle in a triangle with sides of 3, 4 and 5 has a radius of 1.
    assert_eq!(inspected(text)["modules"][0]["turning_diameter"], 2000);
}

#[test]
fn a_square_plan_gains_no_key() {
    let text = inspected(FLAT).to_string();
    for key in [
        "true_outline",
        "true_interior",
        "floor",
        "footprint",
        "facing",
        "underside",
        "jambs",
        "outward",
    ] {
        assert!(!text.contains(&format!("\"{key}\":")), "{key}");
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_turned_plan_differs_from_the_square_one_and_not_from_its_canonical_form(
        square in sound("d"),
        degrees in 5.0..85.0,
    ) {
        let turned = square.clone().turned(degrees);
        let Ok(plan) = turned.resolve() else { return Ok(()) };
        let (plans, canonical) = ([plan], Document::from(turned).canonical()?);
        prop_assert_eq!(Diff::between(&plans, &parse(&canonical)?.resolve()?).to_string(), "");
        prop_assert!(!Diff::between(&[square.resolve()?], &plans).is_empty());
    }
}

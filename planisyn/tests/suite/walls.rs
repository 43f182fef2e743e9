//! Fixtures against walls and in corners, and other words for their classes.

use planisyn::geometry::Xy;
use planisyn::rules::Pack;
use planisyn::{Options, check, format};

use crate::support::{
    assert_error, canonical, codes, dwelling, findings, fixture, only_error, plan,
};

const BATH: &str = "SAN.bath | D: 3100,2100 | B: 50";

fn room_with(room: &str, fixture: &str) -> String {
    dwelling(&[&format!("{room} | {{ < {fixture} > }}")])
}

#[test]
fn it_has_its_back_to_the_wall() {
    for (place, long) in [
        ("wall N", "D: 400,700 | An: @1300,1300 | A: front=S"),
        ("wall S 250", "D: 400,700 | An: @250,0 | A: front=N"),
        ("wall E 250 from N", "D: 700,400 | An: @2300,1350 | A: front=W"),
        ("wall W", "D: 700,400 | An: @0,800 | A: front=E"),
        ("wall 1 100", "D: 700,400 | An: @0,100 | A: front=E"),
        ("corner NE", "D: 400,700 | An: @2600,1300 | A: front=S"),
        ("corner EN", "D: 700,400 | An: @2300,1600 | A: front=W"),
        ("corner WS | A: front=N", "D: 700,400 | An: @0,0 | A: front=N"),
        ("corner SW | (Rotate 1)", "D: 700,400 | An: @0,0 | A: front=N"),
    ] {
        for turn in ["", "| (Mirror X) (Rotate 1)"] {
            let room = format!("{BATH} {turn}");
            let short = room_with(&room, &format!("wc.pan | D: 400,700 | An: {place}"));
            assert_eq!(
                canonical(&short),
                canonical(&room_with(&room, &format!("wc.pan | {long}"))),
                "{place}"
            );
            assert!(format(&short).unwrap().contains(place));
        }
    }
}

#[test]
fn it_turns_to_a_sloping_wall_and_keeps_out_of_a_sharp_corner() {
    let room = "LIV.den | P: N4000 S4000+E3000 W3000 | B: 50";
    for place in ["wall 2", "wall E", "wall 2 0 from N", "corner ES", "corner EN"] {
        let placed = plan(&room_with(room, &format!("desk.d | D: 1000,500 | An: {place}")));
        assert!(fixture(&placed, "d").facing().unwrap().distance(Xy::new(-0.8, -0.6)) < 1e-3);
        let desk = fixture(&placed, "d").footprint().corners().iter();
        let gap = desk.map(|it| 2350.0 - it.dot(Xy::new(0.8, 0.6))).fold(f64::MAX, f64::min);
        assert!(gap.abs() < 1.5, "{place}: {gap}");
    }
    assert_eq!(findings(&room_with(room, "desk.d | D: 1000,500 | An: corner SE")), []);
}

#[test]
fn of_several_walls_it_takes_the_longest_that_answers() {
    let room = "LIV.den | P: N2000 E3000 N1000 E1000 S3000 W4000";
    let corner = |place: &str| {
        let placed = plan(&room_with(room, &format!("desk.d | D: 500,500 | An: {place}")));
        fixture(&placed, "d").footprint().bounds().min
    };
    assert_eq!(corner("wall N"), Xy::new(1250.0, 1500.0));
    assert_eq!(corner("wall 4"), Xy::new(3250.0, 2500.0));
    assert_eq!(corner("corner NE"), Xy::new(3500.0, 2500.0));
}

#[test]
fn each_fault_says_what_to_write() {
    for (written, code, at, hint) in [
        ("D: 2001,700 | An: wall E", "ERR_NOT_ENCASED", "An:", "along the wall"),
        ("D: 400,700 | An: wall E 1601", "ERR_NOT_ENCASED", "An:", "up to 1600"),
        ("D: 400,700 | An: wall E 5 from W", "ERR_NOT_ENCASED", "An:", "`from N`"),
        ("D: 400,700 | An: wall 5", "ERR_NOT_ENCASED", "An:", "`wall N`"),
        ("D: 400,700 | An: wall.N", "ERR_UNDEFINED_REFERENCE", "An:", "`An: wall N`"),
        ("D: 400,700 | An: corner NS", "ERR_SYNTAX", "NS", "`NE`"),
        ("D: 400,700 | An: wall north", "ERR_SYNTAX", "north", "wall N"),
    ] {
        let error = only_error(&room_with(BATH, &format!("wc.pan | {written}")), code, at);
        assert!(error.hint().unwrap().contains(hint), "{error:?}");
    }
    assert_error(&dwelling(&["LIV.a | D: 9,9 | An: wall N"]), "ERR_NESTING", "An:");
}

#[test]
fn a_room_may_still_be_called_wall_or_corner() {
    let rooms =
        ["LIV.wall | D: 9,9", "LIV.corner | D: 9,9 | An: wall.E", "LIV.c | D: 9,9 | An: corner.E"];
    assert_eq!(findings(&dwelling(&rooms)), []);
}

#[test]
fn another_word_counts_as_its_class_and_as_itself() {
    let text = room_with(
        &format!("{BATH} | [wc = 1] [toilet = 1] [SAN_fixture = 1]"),
        "toilet.t | D: 400,700",
    );
    assert_eq!(findings(&text), []);
    assert_eq!(codes(&text.replace("[wc = 1]", "[wc = 0]")), ["ERR_PREREQUISITE"]);
    let placed = plan(&text);
    assert_eq!(
        (placed.fixtures()[0].class(), placed.fixtures()[0].written_class()),
        ("wc", "toilet")
    );
    assert!(canonical(&text).contains("< toilet.t | D: 400,700 | An: 51,51 >"));
    for word in ["wc", "toilet"] {
        let pack = format!(
            "version = 1\nname = 't'\ntitle = 't'\nclasses = ['toilet']\n[[rule]]\nid = 'T-1'\ntitle = 't'\napplies_to = ['{word}']\nrequire = 'depth >= 3ft'"
        );
        let pack: Pack = pack.parse().unwrap();
        let report = check(&text, &Options::default().with_pack(Some(&pack)));
        assert!(report.findings().iter().any(|it| it.code() == "T-1"), "{word}");
    }
}

#[test]
fn stairs_lead_somewhere() {
    let hall = "CIR.hall | D: 3000,3000 | { < stairs.up | D: 900,2000 | A: to=loft > }";
    assert_eq!(plan(&dwelling(&[hall, "LIV.loft | D: 3000,3000 | A: level=1"])).links().len(), 1);
}

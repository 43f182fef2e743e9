//! One line for a door between two rooms.

use planisyn::geometry::Xy;
use planisyn::{Hinge, format, parse};

use crate::support::{assert_error, canonical, dwelling, findings, only_error, plan};

const HALL: &str = "ENT.hall | D: 2000,4000 | B: 50";
const MAIN: &str = "BED.main | D: 4000,3000 | B: 100 | An: hall.E 500";
const STUDIO: [&str; 2] = [
    "BED.room | D: 6000,5000 | B: 50 | { ACCEPTS ensuite }",
    "SAN.ensuite | D: 2400,2400 | B: 100 | An: 3601,2601 | { ENTANGLING room }",
];

fn joined(rooms: &[&str], lines: &str) -> String {
    dwelling(rooms).replace("\n>\n", &format!("\n  {lines}\n>\n"))
}

#[test]
fn a_door_has_the_canonical_form_of_its_two_sides() {
    // The wall is clear from 600 to 3400 along the hall.
    for (line, offset, attributes) in [
        ("hall main width=900", 1550, ""),
        ("main hall width=900", 1550, ""),
        ("hall main 0 width=900 swing=main hinge=N", 600, "swing=out hinge=high"),
        ("main hall 300 from S width=900 swing=main hinge=low", 900, "swing=out hinge=low"),
        ("ENT.hall main 300 from N width=900 swing=hall hinge=S", 2200, "swing=in hinge=low"),
        (
            "hall main wall E width=900 leaf=sliding label=a threshold=5",
            1550,
            "leaf=sliding label=a threshold=5",
        ),
    ] {
        let long = dwelling(&[
            &format!("{HALL} | O: D1@E{offset} width=900 {attributes} | {{ COUPLING main D1 }}"),
            &format!("{MAIN} | O: D1@W{} width=900 | {{ COUPLING hall D1 }}", offset - 500),
        ]);
        let short = joined(&[HALL, MAIN], &format!("{{ DOOR {line} }}"));
        assert_eq!(findings(&short), [], "{line}");
        assert_eq!(canonical(&short), canonical(&long), "{line}");
        assert_eq!(format(&short).unwrap(), short);
        assert_eq!(parse(&parse(&short).unwrap().to_string()), parse(&short));
    }
}

#[test]
fn it_takes_the_first_free_name_in_each_room() {
    let hall = format!("{HALL} | O: D1@S500 width=900");
    let lines = "{ DOOR hall main 0 width=800 } { PASSAGE hall main 0 from N width=900 }";
    let text = canonical(&joined(&[&hall, MAIN], lines));
    for coupling in ["main D2", "main P1", "hall D1", "hall P1"] {
        assert!(text.contains(&format!("COUPLING {coupling}")), "{text}");
    }
}

#[test]
fn it_is_written_in_the_dwellings_frame() {
    let line = "{ DOOR main hall 300 from N width=900 hinge=N }";
    let turned = "BED.main | D: 3000,4000 | B: 100 | (Rotate 3) (Mirror X) | An: hall.E 500";
    let plain = joined(&[HALL, MAIN], line);
    assert_eq!(canonical(&joined(&[HALL, turned], line)), canonical(&plain));
    let mirrored = plan(&plain.replace("DWL.home |", "DWL.home | (Mirror X)"));
    let door = &mirrored.openings()[0];
    assert_eq!((door.faces()[0].jambs().from.y, door.hinge()), (900.0, Some(Hinge::Low)));
}

#[test]
fn on_a_coarse_grid_it_keeps_to_the_cells() {
    let rooms = ["LIV.a | D: 20,30 | B: 1", "LIV.b | D: 20,30 | B: 1 | An: a.E 0"];
    let text = joined(&rooms, "{ DOOR a b width=9 }").replace("home |", "home | A: cell=100 |");
    assert!(canonical(&text).contains("D1@E10 width=9"), "{}", canonical(&text));
}

#[test]
fn it_goes_in_a_sloping_or_curved_wall() {
    for (bow, back) in [("", ""), ("^300", "^-300")] {
        let hall = format!("ENT.hall | P: N4000 E1500 S4000+E3000{bow} W4500 | B: 50");
        let lounge =
            format!("LIV.lounge | P: N4000+W3000{back} E7000 S4000 W4000 | B: 50 | An: 1501,1");
        for place in ["", "400 from N", "0 from S"] {
            let text = joined(
                &[&hall, &lounge],
                &format!("{{ DOOR hall lounge {place} width=900 hinge=N }}"),
            );
            assert_eq!(findings(&text), [], "{text}");
            assert_eq!(canonical(&canonical(&text)), canonical(&text));
            let jambs = plan(&text).openings()[0].faces()[0].jambs();
            let from_top = jambs.middle().distance(Xy::new(1500.0, 4000.0));
            let expected = match place {
                "" => 2500.0,
                "0 from S" => 4450.0,
                _ => 950.0,
            };
            assert!((from_top - expected).abs() < 70.0, "{from_top} in {text}");
        }
    }
}

#[test]
fn it_goes_in_a_wing_at_any_angle() {
    for turn in (0..360).step_by(17) {
        let [hall, main] = [HALL, MAIN].map(|room| format!("{room} | (Turn {})", turn % 45));
        let text = joined(&[&hall, &main], "{ PASSAGE hall main width=2800 }");
        let text = text.replace("home |", &format!("home | (Turn {turn})"));
        assert_eq!(plan(&text).openings()[0].faces().len(), 2, "{text}");
    }
}

#[test]
fn of_several_walls_one_is_named() {
    let error = only_error(
        &joined(&STUDIO, "{ DOOR ensuite room width=900 }"),
        "ERR_OPENING_OFF_EDGE",
        "{ DOOR",
    );
    assert!(
        error.hint().unwrap().ends_with("`DOOR ensuite room wall S` or `DOOR ensuite room wall W`")
    );
    let text = joined(&STUDIO, "{ DOOR ensuite room wall S 100 from E width=900 }");
    assert!(canonical(&text).contains("D1@S1300 width=900"), "{}", canonical(&text));
}

#[test]
fn each_fault_says_what_to_write() {
    for (line, code, at, hint) in [
        ("DOOR hall main width=2801", "ERR_OPENING_OFF_EDGE", "{ DOOR", "`width=2800`"),
        ("DOOR hall main 1901 width=900", "ERR_OPENING_OFF_EDGE", "{ DOOR", "up to 1900"),
        ("DOOR hall main 10 from E", "ERR_OPENING_OFF_EDGE", "{ DOOR", "`from N`"),
        ("DOOR hall main wall N", "ERR_OPENING_OFF_EDGE", "{ DOOR", "wall E`"),
        ("DOOR hall main hinge=E", "ERR_ATTRIBUTE", "{ DOOR", "`hinge=N`"),
        ("DOOR hall main swing=in", "ERR_ATTRIBUTE", "swing", "`swing=main`"),
        ("DOOR hall main width=0", "ERR_ATTRIBUTE", "{ DOOR", "at least 1"),
        ("PASSAGE hall main hinge=N", "ERR_ATTRIBUTE", "{ PASSAGE", "`DOOR`"),
        ("DOOR hall main 32in", "ERR_SYNTAX", "32in", "`width=`"),
        ("DOOR hall main width=900 300", "ERR_SYNTAX", "300", "300 from N width"),
        ("DOOR hall main -5", "ERR_SYNTAX", "-5", "other end"),
        ("DOOR hall width=900", "ERR_SYNTAX", "width", "`O:`"),
        ("DOOR hall hall", "ERR_NESTING", "{ DOOR", "two different"),
        ("DOOR hall mian", "ERR_UNDEFINED_REFERENCE", "{ DOOR", "`main`"),
        ("DOOR hall shed", "ERR_NOT_ADJACENT", "{ DOOR", "An: hall.N"),
        ("DOOR hall loft", "ERR_NOT_ADJACENT", "{ DOOR", "`stair`"),
    ] {
        let rooms = [
            HALL,
            MAIN,
            "SVC.shed | D: 900,900 | An: 1,9001",
            "LIV.loft | D: 900,900 | An: hall.W 0 | A: level=1",
        ];
        let error = only_error(&joined(&rooms, &format!("{{ {line} }}")), code, at);
        assert!(error.hint().unwrap().contains(hint), "{error:?}");
    }
    assert_error(&dwelling(&[&format!("{HALL} | {{ DOOR hall main }}")]), "ERR_NESTING", "{ DOOR");
}

#[test]
fn two_in_one_place_overlap() {
    let text = joined(&[HALL, MAIN], "{ DOOR hall main width=900 } { DOOR main hall width=800 }");
    assert!(findings(&text).iter().any(|it| it.code() == "ERR_OPENING_OVERLAP"));
}

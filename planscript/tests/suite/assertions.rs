//! Each assertion, passing and failing.

use planscript::compile;

use crate::support::{file, finding, findings};

fn codes(source: &str) -> Vec<String> {
    compile(source).findings().iter().map(|finding| finding.code().to_owned()).collect()
}

#[test]
fn overlap_is_judged_by_area() {
    let cases = [
        ("rect (4,0) (8,4)", None),
        ("rect (4,4) (8,8)", None),
        ("polygon (3,5) (5,3) (6,6)", None),
        ("polygon (4,0) (6,0) (6,6) (0,6) (0,4) (4,4)", None),
        ("rect (0,0) (4,4)", Some(16e6)),
        ("rect (3,0) (8,4)", Some(4e6)),
        ("rect (1,-1) (2,5)", Some(4e6)),
        ("polygon (2,5) (5,2) (6,6)", Some(0.5e6)),
        ("polygon (1,1) (1,2) (2,1)", Some(0.5e6)),
        ("rect (3.999999, 0) (8, 1)", Some(1.0)),
    ];
    for (shape, area) in cases {
        let rooms = format!("room a {{ rect (0,0) (4,4) }} room b {{ {shape} }}");
        assert_eq!(findings(&file(&rooms)), [""; 0]);
        let compiled =
            compile(&file(&format!("{rooms} assert no_overlap rooms assert no_overlap rooms")));
        let measured =
            compiled.findings().iter().map(|fault| fault.measurement().unwrap().measured());
        assert_eq!(measured.collect::<Vec<_>>(), Vec::from_iter(area), "{shape}");
        assert!(
            compiled
                .findings()
                .iter()
                .all(|fault| fault.code() == "E201" && fault.subjects() == ["a", "b"])
        );
    }
}

#[test]
fn containment_is_judged_by_area_for_the_rooms_that_are_named() {
    let source = |shape: &str, rooms: &str| {
        format!(
            "plan {{ footprint polygon (0,0) (12,0) (9,9) (6,9) (6,3) (3,3) (3,9) (0,9)
             room a {{ rect (0,0) (1,1) }} room b {{ {shape} }} assert inside footprint {rooms} }}"
        )
    };
    for inside in ["rect (6,0) (9,9)", "rect (1,1) (2,8)", "polygon (9,0) (11,3) (10,6)"] {
        assert_eq!(findings(&source(inside, "all_rooms")), [""; 0]);
    }
    for outside in
        ["rect (1,4) (8,5)", "rect (4,4) (5,5)", "rect (3,3) (6,9)", "rect (9,0) (11,3.01)"]
    {
        assert_eq!(findings(&source(outside, "all_rooms")), ["error E130: room b"]);
        assert_eq!(findings(&source(outside, "b")), ["error E130: room b"]);
        assert_eq!(findings(&source(outside, "a")), [""; 0]);
    }
    let message = "`b` is outside the footprint by 3 m², between (3, 4) and (6, 5)";
    assert_eq!(finding(&source("rect (1,4) (8,5)", "b")).message(), message);
}

#[test]
fn least_area_is_exact_and_in_the_square_of_the_unit() {
    let source = |unit, least| {
        format!(
            "units {unit} {}",
            file(&format!("room a {{ rect (0,0) (3.6,4) }} assert min_room_area a >= {least}"))
        )
    };
    for unit in ["m", "ft", "mm"] {
        assert_eq!(codes(&source(unit, "14.4")), [""; 0]);
        assert_eq!(codes(&source(unit, "14.400001")), ["E501"]);
    }
    let measurement = finding(&source("m", "160ft")).measurement().cloned().unwrap();
    assert_eq!((measurement.measured(), measurement.required()), (14.4e6, 14_864_486.4));
}

#[test]
fn no_room_may_cover_a_courtyard() {
    let source = |east| {
        file(&format!(
            "room a {{ rect (0,0) ({east},4) }} courtyard c {{ polygon (4,0) (8,0) (4,4) }}"
        ))
    };
    assert_eq!(findings(&source(4)), [""; 0]);
    assert_eq!(findings(&source(5)), ["error E701: room a"]);
}

#[test]
fn rooms_connect_by_walls_and_not_by_corners() {
    let source = |south| {
        file(&format!(
            "room a {{ rect (0,0) (2,2) }} room b {{ rect (2,{south}) (4,4) }} room c {{ rect (4,2) (6,4) }} assert rooms_connected"
        ))
    };
    assert_eq!(findings(&source(1)), [""; 0]);
    assert_eq!(finding(&source(2)).message(), "no chain of shared walls joins `a` to `b`");
}

#[test]
fn orientation_follows_the_site() {
    let source = |site: &str, claim: &str| {
        format!(
            "{site} plan {{ footprint rect (0,0) (10,10) room a {{ rect (0.6,0.5) (10,6) }}
             opening window n {{ on a.edge north }} opening window e {{ on a.edge east }}
             opening door d {{ on a.edge west }} assert orientation a {claim} }}"
        )
    };
    let cases = [
        ("has_window north", "street south", None),
        ("has_window south", "street south", Some("E602")),
        ("has_window morning_sun", "street south", None),
        ("has_window afternoon_sun", "street south", Some("E602")),
        ("has_window good_sun", "street south hemisphere south", None),
        ("has_window good_sun", "street south", Some("E602")),
        ("has_window street", "street east", None),
        ("has_window street", "street west", Some("E602")),
        ("near street", "street south", None),
        ("near street", "street west", Some("E603")),
        ("away_from street", "street west", None),
        ("away_from street", "street south", Some("E604")),
        ("garden_view", "street south", None),
        ("garden_view", "street north", Some("E605")),
    ];
    for (claim, site, code) in cases {
        assert_eq!(
            codes(&source(&format!("site {{ {site} }}"), claim)),
            Vec::from_iter(code),
            "{claim}, {site}"
        );
        assert_eq!(codes(&source("", claim)), ["E601"]);
    }
}

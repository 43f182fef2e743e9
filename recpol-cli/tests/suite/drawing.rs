//! The flags that choose what a drawing shows.

use serde_json::Value;

use crate::corpus::{corpus, items, on, wants_all_flats};
use crate::sandbox::Sandbox;

const SHADED: &str = "reach\">";

#[test]
fn reach_shades_the_floor_at_the_width_given_or_at_the_pack_s() {
    let sandbox = Sandbox::new();
    let drawn = |arguments: &str| {
        sandbox.recpol(&format!("draw examples/{arguments} -o a.svg")).exits(0);
        sandbox.read("a.svg")
    };
    assert!(!drawn("typical.psyn --rules ada-2010").contains(SHADED));
    for file in ["typical.psyn", "cottage.psc"] {
        let svg = drawn(&format!("{file} --reach 700"));
        assert!(svg.contains(SHADED) && svg.contains("by a route 700 mm wide"), "{file}");
    }
    assert!(drawn("typical.psyn --rules ada-2010 --reach").contains("route 32 in"));
    let metric = drawn("typical.psyn --rules ada-2010 --reach 700 --units metric");
    assert!(metric.contains("route 700 mm") && !metric.contains("feet"));
}

#[test]
fn the_html_report_takes_reach_too() {
    let line = "check examples/house.psyn examples/warehouse.rp --format html --reach 800";
    Sandbox::new().recpol(line).exits(0).says(SHADED);
}

#[test]
fn reach_is_refused_where_it_could_show_nothing() {
    let sandbox = Sandbox::new();
    sandbox.write("a.psyn", "< DWL.d | { < LIV.a | D: 3000,3000 > } >");
    for (line, words) in [
        ("draw a.psyn --reach -o a.svg", "as in --reach 900"),
        ("draw a.psyn --reach 0 -o a.svg", "invalid value '0'"),
        ("draw examples/warehouse.rp --reach 900 -o a.svg", "needs rooms"),
        ("check a.psyn --reach 900", "--format html"),
    ] {
        sandbox.recpol(line).exits(2).says(words);
    }
    assert!(!sandbox.path("a.svg").exists());
}

#[test]
#[ignore = "needs RECPOL_CORPUS"]
fn real_flats_are_drawn_with_each_of_their_rooms_named() {
    let flats = corpus("flats");
    let expected = std::fs::read(flats.join("expected.json")).unwrap();
    let expected: Value = serde_json::from_slice(&expected).unwrap();
    let (sandbox, step) = (Sandbox::new(), if wants_all_flats() { 1 } else { 26 });
    for (name, flat) in expected.as_object().unwrap().iter().step_by(step) {
        let file = flats.join(format!("ifc/{name}.ifc"));
        on(&sandbox, &file, "draw --reach 750 --dimensions -o a.svg");
        let svg = sandbox.read("a.svg");
        let labels = svg.split("<g id=\"labels\">").nth(1).and_then(|it| it.split("</g>").next());
        let named = labels.unwrap().matches("font-weight").count();
        assert!(named >= items(&flat["rooms"]).count(), "{name}");
        std::fs::remove_file(sandbox.path("a.svg")).unwrap();
    }
}

//! The pictures in the docs are what the library draws. `RECPOL_BLESS=1` draws them again.

use std::{env, fs};

use plan_draw::Options;

use crate::{dwelling, example, repository};

#[test]
fn the_pictures_in_the_docs_are_fresh() {
    let plain = Options::default();
    let pictures = [
        ("typical", dwelling(&example("typical.psyn"), Some("sda-fully-accessible"), &plain)),
        ("house", dwelling(&example("house.psyn"), None, &plain)),
        ("skew", dwelling(&example("skew.psyn"), None, &plain.clone().dimensions(true))),
        ("stairs", dwelling(include_str!("../plans/stairs.psyn"), None, &plain.labels(false))),
    ];
    for (name, drawing) in pictures {
        let (svg, path) =
            (drawing.unwrap().to_svg(), repository().join(format!("docs/images/{name}.svg")));
        if env::var_os("RECPOL_BLESS").is_some_and(|it| it == "1") {
            fs::write(&path, &svg).unwrap();
        }
        let is_fresh = fs::read_to_string(&path).is_ok_and(|it| it.replace("\r\n", "\n") == svg);
        assert!(is_fresh, "docs/images/{name}.svg is stale: run the tests with RECPOL_BLESS=1");
    }
}

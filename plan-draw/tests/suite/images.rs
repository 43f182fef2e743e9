//! The pictures in the docs are what the library draws. `RECPOL_BLESS=1` draws them again.

use std::{env, fs};

use plan_draw::Options;

use crate::{dwelling, example, repository};

#[test]
fn the_pictures_in_the_docs_are_fresh() {
    for (name, pack) in [("typical", Some("sda-fully-accessible")), ("house", None)] {
        let drawing = dwelling(&example(&format!("{name}.psyn")), pack, &Options::default());
        let (svg, path) =
            (drawing.unwrap().to_svg(), repository().join(format!("docs/images/{name}.svg")));
        if env::var_os("RECPOL_BLESS").is_some_and(|it| it == "1") {
            fs::write(&path, &svg).unwrap();
        }
        let is_fresh = fs::read_to_string(&path).is_ok_and(|it| it.replace("\r\n", "\n") == svg);
        assert!(is_fresh, "docs/images/{name}.svg is stale: run the tests with RECPOL_BLESS=1");
    }
}

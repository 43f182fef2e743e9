use recpol::syntax::{Limits, codes};
use recpol::{Analysis, Language, Options, Pack, Verdict, catalogue, check, draw, dxf};

use crate::{HUT, example, psyn, under};

#[test]
fn every_format_with_rooms_gives_plans_a_drawing_and_text_that_reads_back() {
    for name in ["us-flat.psyn", "cottage.psc", "bungalow.sh3d", "flat.dxf"] {
        let analysis = example(name, &Options::default());
        assert!(analysis.is_ok(), "{analysis:?}");
        assert!(analysis.drawing(&draw::Options::default()).is_ok(), "{name}");
        let again = psyn(&analysis.to_planisyn().unwrap(), &Options::default());
        let rooms = |it: &Analysis| it.plans().unwrap()[0].modules().len();
        assert!(rooms(&analysis) > 1 && rooms(&analysis) == rooms(&again), "{name}");
    }
}

#[test]
fn bytes_that_are_not_what_they_claim_are_findings_and_never_a_pass() {
    for &language in Language::ALL {
        let analysis = check("a", language, b"\x01\x02\0\xff", &under("ada-2010"));
        assert!(!analysis.is_ok(), "{language:?}");
        assert_eq!(analysis.verdict(), language.has_rooms().then_some(Verdict::Fails));
        assert!(!analysis.plans().unwrap_err().is_empty() && analysis.to_planisyn().is_err());
        assert!(analysis.drawing(&draw::Options::default()).is_err());
        assert!(analysis.findings().iter().all(|it| catalogue::explain(it.code()).is_some()));
    }
}

#[test]
fn a_file_that_was_not_fetched_fails_its_packs() {
    let why = Limits::exceeded("the file", "size", "1 MiB");
    let analysis = recpol::shell::unread("a.ifc", Language::Ifc, why, &under("ada-2010"));
    assert_eq!(analysis.verdict(), Some(Verdict::Fails));
    assert!(analysis.findings()[0].is(codes::LIMIT));
}

#[test]
fn a_script_does_not_pass_for_having_lost_a_door_or_a_room() {
    let pack =
        "name = 'p'\n[[rule]]\nid = 'W'\napplies_to = 'door'\nrequire = 'clear_width >= 800'";
    let options = Options::default().with_packs(Pack::parse(pack)).lenient(true);
    let verdict = |more: &str| {
        let text = format!(
            "plan {{ footprint rect (0, 0) (20, 5)
               room living {{ rect (0, 0) (5, 5) }} room bed {{ rect (5, 0) (9, 5) }}
               opening door front {{ on living.edge south }}
               opening door inner {{ between living and bed }} {more} }}"
        );
        let script = check("a.psc", Language::Planscript, text, &options);
        if let Ok(converted) = script.plans().and_then(|_| script.to_planisyn()) {
            assert_eq!(psyn(&converted, &options).verdict(), script.verdict(), "{converted}");
        }
        script.verdict()
    };
    assert_eq!(verdict(""), Some(Verdict::Passes));
    for lost in [
        "opening door past { between living and bed at 4.9 width 0.6 }",
        "room bath { rect (10, 0) (12, 2) } opening door adrift { between bed and bath width 0.6 }",
        "room bath { rect size (2, 2) attach east_of nowhere }",
    ] {
        assert_eq!(verdict(lost), Some(Verdict::Incomplete), "{lost}");
    }
}

#[test]
fn spans_point_into_the_decoded_text() {
    let saved = format!("\u{feff}# é\r\n\r\n{HUT}\r\n");
    let analysis = psyn(&saved, &under("sda-fully-accessible"));
    let spans = analysis.findings().iter().filter_map(|it| it.span());
    assert!(spans.map(|it| &analysis.text()[it.range()]).any(|it| it.starts_with("D1@S500")));
}

#[test]
fn a_world_has_a_drawing_but_no_plans_and_no_verdict() {
    let analysis = example("warehouse.rp", &under("ada-2010"));
    assert!(analysis.world().is_some() && analysis.drawing(&draw::Options::default()).is_ok());
    assert_eq!(analysis.plans().unwrap_err()[0].message(), "this file has no rooms");
    assert_eq!(analysis.verdict(), None);
}

#[test]
fn a_drawing_is_surveyed_even_when_the_layer_asked_for_is_not_in_it() {
    let wrong = dxf::Options::default().with_wall_layers(["no such layer"]);
    let analysis = example("flat.dxf", &Options::default().with_dxf(wrong));
    assert!(analysis.findings()[0].is(dxf::codes::DXF_NO_MATCH) && analysis.import().is_none());
    assert!(analysis.dxf().unwrap().survey().layers.iter().any(|it| it.role == "walls"));
}

#[test]
fn the_floor_is_shaded_only_while_a_reach_is_set() {
    let mut analysis = example("cottage.psc", &Options::default());
    let is_shaded = |it: &Analysis| {
        it.drawing(&draw::Options::default()).unwrap().to_svg().contains("<g id=\"reach\">")
    };
    assert!(!is_shaded(&analysis) && analysis.route_width().is_none());
    analysis.set_reach(Some(600));
    assert!(is_shaded(&analysis));
    assert!(psyn(HUT, &under("sda-fully-accessible")).route_width() > Some(900));
}

#[test]
fn a_language_is_told_by_its_extension_in_any_case() {
    assert_eq!(Language::of("plans/A.IfcZip"), Some(Language::Ifc));
    assert_eq!(["psyn", "a.txt", ".psyn"].map(Language::of), [None; 3]);
}

#[test]
fn threads_can_share_what_they_need() {
    fn shared<T: Send + Sync>() {}
    shared::<(Analysis, Options, recpol::Report)>();
}

#[test]
fn planisyn_claims_stretch_fit_in_a_world() {
    let said = |tag: &str| {
        let text =
            format!("< s^A | {{ MakeShape 1,1 : 2,2 }} > < f^A | {{ CallShape s^A }} ; {tag} >");
        let analysis = check("a.rp", Language::Recpol, &text, &Options::default());
        Vec::from_iter(
            analysis.findings().iter().map(|it| format!("{} {}", it.severity(), it.code())),
        )
    };
    assert_eq!(said("[ StretchFit bench_width 1200 ]"), ["note NOT_CHECKED"]);
    assert_eq!(said("[ StretchFit 1200 ]"), ["warning NOT_CHECKED"]);
    assert_eq!(said("[ Aisle 1200 ]"), ["warning WARN_UNCLAIMED_EXTENSION"]);
}

//! The entry points: strict and lenient, prerequisites, packs and inspection.

use planisyn::rules::Pack;
use planisyn::syntax::{Severity, Span};
use planisyn::world::Rect;
use planisyn::{Dwelling, Module, ModuleType, Options, Prerequisite, check, inspect};

use crate::support::{FLAT, assert_error, codes, dwelling, findings, flat_with};

#[test]
fn a_sound_dwelling_has_no_findings() {
    assert_eq!(findings(FLAT), []);
}

#[test]
fn a_hard_prerequisite_fails_and_a_soft_one_warns() {
    assert_error(&flat_with("An: 1,1", "[D >= 3]"), "ERR_PREREQUISITE", "D >= 3");
    assert_eq!(findings(&flat_with("An: 1,1", "[D >= 2]")), []);
    let soft = findings(&flat_with("An: 1,1", "[SOFT D >= 3]"));
    assert_eq!(soft.iter().map(|each| each.severity()).collect::<Vec<_>>(), [Severity::Warning]);
}

#[test]
fn prerequisites_are_not_judged_on_a_dwelling_with_parts_missing() {
    let text = flat_with("An: 1,1", "[D >= 2]").replace("D1@S500", "D1@S5000");
    assert_eq!(codes(&text), ["NOT_CHECKED", "ERR_OPENING_OFF_EDGE"]);
}

#[test]
fn lenient_checking_leaves_out_what_is_broken_and_goes_on() {
    let text = dwelling(&[
        "LIV.a | P: N1",
        "LIV.b | D: 5,5",
        "LIV.c | D: 5,5 | A: levl=1",
        "LIV.d | D: 5,5",
    ]);
    let report = check(&text, &Options::default().lenient(true));
    assert!(report.is_ok());
    let found: Vec<_> = report.findings().iter().map(|each| each.code()).collect();
    assert_eq!(found, ["ERR_PERIMETER", "ERR_ATTRIBUTE", "INV-I-01"]);
    assert_eq!(report.plans()[0].modules().len(), 2);
    assert!(!check(&text, &Options::default()).is_ok());
    assert!(!check("not a dwelling", &Options::default().lenient(true)).is_ok());
}

#[test]
fn a_pack_is_given_or_picked_by_the_category() {
    let narrow = FLAT.replace("width=900", "width=899");
    let misses_by_one = |text: &str, options: &Options| {
        let report = check(text, options);
        let figures = report
            .findings()
            .iter()
            .filter(|each| each.is_error())
            .filter_map(|each| each.measurement());
        figures.map(|each| (each.measured(), each.required())).any(|pair| pair == (899.0, 900.0))
    };
    let with = |name| Options::default().with_pack(Pack::builtin(name).unwrap());
    let categorised = narrow.replace("flat |", "flat | A: category=fully_accessible |");
    assert!(!misses_by_one(&narrow, &Options::default()));
    assert!(misses_by_one(&narrow, &with("sda-fully-accessible")));
    assert!(misses_by_one(&narrow, &with("sda-fully-accessible").lenient(true)));
    assert!(misses_by_one(&categorised, &Options::default()));
    assert!(!misses_by_one(&categorised, &with("livable-housing")));
}

#[test]
fn findings_on_a_built_dwelling_point_at_the_callers_source() {
    let room = |name, at: usize| {
        Module::covering(ModuleType::Living, name, &Rect::sized(9, 9).into())
            .at(Span::new(at, at + 1))
    };
    let wish = Prerequisite::new("W >= 1").at(Span::new(30, 36));
    let built =
        Dwelling::new("d").with_modules([room("a", 10), room("b", 20).with_prerequisite(wish)]);
    let report = built.check(&Options::default());
    let places: Vec<_> =
        report.findings().iter().map(|each| (each.code(), each.span().unwrap().start())).collect();
    assert_eq!(places, [("INV-I-01", 20), ("ERR_PREREQUISITE", 30)]);
}

#[test]
fn a_built_dwelling_is_held_to_what_text_can_say() {
    let room = |name| Module::covering(ModuleType::Living, name, &Rect::sized(9, 9).into());
    for module in [
        room("a > b"),
        room("a").with_height(0),
        room("a").with_prerequisite(Prerequisite::new("] [")),
    ] {
        assert!(!Dwelling::new("d").with_module(module).check(&Options::default()).is_ok());
    }
}

#[test]
fn a_slip_for_a_known_class_is_warned_of_and_any_other_class_is_fine() {
    assert_eq!(codes(&flat_with("bed.", "showr.")), ["WARN_UNKNOWN_CLASS"]);
    assert_eq!(codes(&flat_with("bed.", "toilet.")), [""; 0]);
    assert!(codes(&flat_with("bed.", "piano.")).is_empty());
}

#[test]
fn inspection_gives_the_model_even_where_a_check_fails() {
    let overlapping = flat_with("An: lobby.E 0", "An: 1901,1 | A: guid=\"0$x\"");
    let json = serde_json::to_value(inspect(&overlapping, &Options::default()).unwrap()).unwrap();
    let [lobby, bedroom] = [0, 1].map(|at| &json["modules"][at]);
    assert_eq!(
        (&lobby["name"], &lobby["type"], &lobby["level"]),
        (&"lobby".into(), &"ENT".into(), &0.into())
    );
    assert_eq!(
        (&lobby["clear_area"], &lobby["turning_diameter"]),
        (&(1880 * 3880).into(), &1880.into())
    );
    assert_eq!(
        (&bedroom["guid"], &bedroom["clear_area"]),
        (&"0$x".into(), &(4080 * 3880 - 2_000_000).into())
    );
    assert_eq!(json["fixtures"][0]["module"], "bedroom");
    assert_eq!(json["openings"][0]["entrance"], true);
    assert!(inspect("< DWL.a", &Options::default()).is_err());
}

#[test]
fn inspection_says_what_it_left_out() {
    let losses = |text: &str, options: Options| {
        let inspection = inspect(text, &options).map_err(|errors| errors.len())?;
        Ok(inspection.losses().iter().map(|loss| loss.code().to_owned()).collect::<Vec<_>>())
    };
    let (strict, lenient) = (Options::default(), Options::default().lenient(true));
    assert_eq!(losses(&flat_with("bed.", "toilet."), strict), Ok(vec![]));
    let off_edge = flat_with("D1@S500", "D1@S5000");
    assert_eq!(losses(&off_edge, strict), Ok(vec!["ERR_OPENING_OFF_EDGE".into()]));
    let unreadable = flat_with("D: 1000,2000", "D: 1000");
    assert_eq!(losses(&unreadable, strict), Err(1));
    assert_eq!(losses(&unreadable, lenient), Ok(vec!["ERR_SYNTAX".into()]));
}

#[test]
fn a_report_is_whole_unless_something_was_left_out() {
    let lenient = Options::default().lenient(true);
    let overlapping = flat_with("An: lobby.E 0", "An: lobby.E 0 | { < bed.b | D: 3000,3000 > }");
    let report = check(&overlapping, &Options::default());
    assert!(report.is_whole() && !report.is_ok());
    assert_eq!(report.into_plans(), planisyn::parse(&overlapping).unwrap().resolve().unwrap());
    for broken in [flat_with("D1@S500", "D1@S5000"), flat_with(",2000", ""), FLAT.repeat(2)] {
        assert!(!check(&broken, &lenient).is_whole(), "{broken}");
    }
}

#[test]
fn an_error_past_the_cap_on_findings_still_stops_resolving() {
    let mut limits = planisyn::syntax::Limits::default();
    limits.findings = 1;
    let warned = "LIV.a | D: 9,9 | { < showr.x | D: 1,1 > } { < showr.y | D: 1,1 > }";
    let resolve = |last| planisyn::parse(&dwelling(&[warned, last])).unwrap().resolve_with(&limits);
    assert!(resolve("LIV.b | D: 9,9").is_ok());
    assert!(resolve("LIV.b | P: N9").is_err());
}

#[test]
fn a_check_with_nothing_to_look_at_warns() {
    let warnings = |text: &str, options: Options| {
        let all = check(text, &options).into_findings().into_iter();
        let warnings = all.filter(|finding| finding.severity() == Severity::Warning);
        warnings.map(|finding| finding.message().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(warnings("< DWL.a >", Options::default()), ["`a` has no modules to check"]);
    let pack =
        "name = 'areas'\n[[rule]]\nid = 'A'\napplies_to = 'room'\nrequire = 'floor_area > 0'";
    let pack: Pack = pack.parse().unwrap();
    let areas = Options::default().with_pack(&pack);
    assert_eq!(
        warnings(&dwelling(&["EXT.yard | D: 4000,4000"]), areas),
        ["no rule of `areas` could be checked; the notes say why"]
    );
    assert!(warnings(FLAT, areas).is_empty());
}

#[test]
fn a_module_with_its_own_category_answers_for_a_pinch_that_it_shares() {
    let beyond = |hall: i64| {
        dwelling(&[
            &format!(
                "ENT.hall | D: {hall},4000 | O: D1@S0 width=850; P1@N0 width={hall} |
                 {{ COUPLING lounge P1 }}"
            ),
            &format!(
                "LIV.lounge | D: 6000,6000 | An: hall.N | O: P1@S0 width={hall}; D1@E2000 width=1000 |
                 {{ COUPLING hall P1 }} {{ COUPLING main D1 }}"
            ),
            "BED.main | D: 6000,6000 | An: lounge.E | A: category=fully_accessible |
             O: D1@W2000 width=1000 | { COUPLING lounge D1 }",
        ])
    };
    assert_error(&beyond(1000), "SDA-ROUTE", "ENT.hall");
    // The narrow front door is not the bedroom's, but the bed that is not drawn is.
    let notes = findings(&beyond(2000));
    assert!(notes.iter().all(|note| note.code() == "NOT_CHECKED"), "{notes:#?}");
    assert!(notes.iter().any(|note| note.message().ends_with("main: no bed is drawn")));
}

#[test]
fn a_condition_takes_a_pasted_minus_and_a_zero_width_space() {
    assert_eq!(findings(&flat_with("An: 1,1", "[level\u{200b} > \u{2212}1]")), []);
    assert_error(&flat_with("An: 1,1", "[level = \u{2212}1]"), "ERR_PREREQUISITE", "level");
}

#[test]
fn the_coordinate_limit_holds_for_heights_on_a_coarse_grid_and_for_the_start_of_a_walk() {
    let tall = |height| {
        let room = format!("LIV.a | D: 3,4 | A: height={height}");
        dwelling(&[&room]).replace("home |", "home | A: cell=1000 |")
    };
    assert_eq!(findings(&tall(1_000_000)), []);
    assert_error(&tall(1_000_001), "ERR_LIMIT", "LIV.a");
    let far = format!("LIV.a | D: 30,40 | B: @{},0 N5 E5 S5 W5", i64::MAX);
    assert_error(&dwelling(&[&far]), "ERR_LIMIT", "B:");
}

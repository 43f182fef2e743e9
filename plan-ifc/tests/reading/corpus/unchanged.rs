//! The proofs on real models as they are. Every finding here is a fault of the model.

use eyes_proofs::{
    Band, Check, Diff, Element, Model, MultisetComparison, Severity, Status, Tolerances,
    TracedComparison, Vocabulary,
};

use super::{NAMES, model, text};

/// Such as `P05 P06x2`.
fn summary(model: &Model) -> String {
    let report = Check::new().run(model);
    let runs = report.findings().chunk_by(|a, b| a.code() == b.code());
    let describe = |run: &[eyes_proofs::Finding]| match run.len() {
        1 => run[0].proof().id().to_owned(),
        count => format!("{}x{count}", run[0].proof().id()),
    };
    runs.map(describe).collect::<Vec<_>>().join(" ")
}

#[test]
#[ignore = "needs the corpus"]
fn the_findings_are_those_examined() {
    let cutaway = "M02x3 P10b P11x2 P12x2 P13 P25x2 P26";
    let expected =
        ["", "", "", "P05 P06x2", "", "P06x2 P26x2", "P21x6 P12 P25 P26", cutaway, cutaway];
    assert_eq!(NAMES.map(|name| summary(model(name))), expected);
}

#[test]
#[ignore = "needs the corpus"]
fn the_turned_house_has_the_same_report() {
    assert!((model("fzk-haus-turned").rotation().to_degrees() - 30.0).abs() < 1e-4);
    assert_eq!(Check::new().run(model("fzk-haus-turned")), Check::new().run(model("fzk-haus")));
}

#[test]
#[ignore = "needs the corpus"]
fn every_model_has_the_same_verdicts_when_turned_and_moved() {
    let (sin, cos) = 71_f64.to_radians().sin_cos();
    let onto_the_map =
        |[x, y, z]: [f64; 3]| [cos * x - sin * y + 5e5, sin * x + cos * y + 5.4e6, z];
    for name in NAMES {
        let moved = model(name).edited(|_, element| Some(element.transformed(onto_the_map)));
        assert_eq!(
            Check::new().run(&moved).outcomes(),
            Check::new().run(model(name)).outcomes(),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs the corpus"]
fn rooms_and_buildings_are_proven_valid_and_complete() {
    for name in ["fzk-haus", "sample-house", "duplex-architecture"] {
        let report = Check::new().run(model(name));
        assert_eq!(
            ["P25", "P26"].map(|id| report.outcome(id).unwrap().status()),
            [Status::Proven; 2],
            "{name}"
        );
    }
}

/// A model as the BIMEyes tables hold it: boxes, classes, names and storeys of unknown height.
fn as_boxes(source: &Model) -> Model {
    let mut model = Model::new();
    let storeys: Vec<_> = source
        .storeys()
        .iter()
        .map(|s| model.add_storey(eyes_proofs::Storey::new(s.name(), None)))
        .collect();
    for old in source.elements().iter().filter(|element| !element.class().is_a("IfcOpeningElement"))
    {
        let Some(bounds) = old.bounds() else { continue };
        let element =
            Element::new(old.guid(), old.class().clone()).with_name(old.name()).with_bounds(bounds);
        model.add(
            old.storey()
                .into_iter()
                .fold(element, |element, s| element.with_storey(storeys[s.index()])),
        );
    }
    model
}

#[test]
#[ignore = "needs the corpus"]
fn boxes_alone_raise_no_new_error() {
    let errors = |model: &Model| {
        let report = Check::new().run(model);
        report
            .findings()
            .iter()
            .filter(|f| f.severity() == Severity::Error)
            .map(|f| f.to_string())
            .collect::<Vec<_>>()
    };
    for name in NAMES {
        assert_eq!(errors(&as_boxes(model(name))), errors(model(name)), "{name}");
    }
    assert_eq!(
        ["fzk-haus", "fzk-haus-turned"].map(|name| summary(&as_boxes(model(name)))),
        [""; 2]
    );
}

#[test]
#[ignore = "needs the corpus"]
fn a_model_and_its_boxes_have_equivalent_fingerprints() {
    let (source, tolerances) = (model("sample-house"), Tolerances::default());
    assert!(MultisetComparison::new(source, &as_boxes(source), &tolerances).is_equivalent());
    let traced = TracedComparison::new(source, &as_boxes(source), &tolerances);
    assert_eq!((traced.paired(), traced.both_rate()), (62, 100.0));
}

#[test]
#[ignore = "needs the corpus"]
fn the_two_pcert_houses_differ_in_one_class_and_in_the_attributes_of_their_rooms() {
    let diff =
        Diff::new(model("pcert-house-ifc4"), model("pcert-house-ifc4x3"), &Tolerances::default());
    let [living, hall, sand] = diff.changes() else { panic!("{diff}") };
    assert_eq!(
        living.details(),
        [r#"long name "living room" removed"#, r#"predefined type set to "BERTH""#]
    );
    assert_eq!((hall.after().unwrap().name(), hall.details().len()), ("entry hall", 2));
    assert_eq!((sand.band(), sand.after().unwrap().name()), (Band::Exact, "sand bedding"));
    assert_eq!(
        sand.details()[0],
        r#"class changed from "IfcBuildingElementProxy" to "IfcEarthworksFill""#
    );
}

#[test]
#[ignore = "needs the corpus"]
fn a_model_agrees_with_itself_even_with_fresh_ids() {
    for name in NAMES {
        let model = model(name);
        let fresh = model.edited(|id, element| Some(element.with_guid(&id.index().to_string())));
        for other in [model, &fresh] {
            assert_eq!(Diff::new(model, other, &Tolerances::default()).changes(), [], "{name}");
        }
        let mut vocabulary = Vocabulary::new();
        vocabulary.learn(name, model);
        let check = Check::new()
            .only(["tier4"])
            .unwrap()
            .with_reference(model)
            .with_vocabulary(&vocabulary);
        assert_eq!(check.run(model).findings(), [], "{name}");
    }
}

#[test]
#[ignore = "needs the corpus"]
fn half_a_real_file_is_an_error() {
    let text = text("fzk-haus.ifc");
    let error = plan_ifc::read(&text.as_bytes()[..text.len() / 2]).unwrap_err();
    assert!(matches!(error, plan_ifc::ReadError::Truncated { .. }));
}

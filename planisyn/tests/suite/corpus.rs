//! The cases in the folder that `RECPOL_CORPUS` names.

use std::fs;
use std::path::PathBuf;

use planisyn::Options;
use planisyn::rules::Pack;
use serde_json::{Map, Value};

#[test]
#[ignore = "needs RECPOL_CORPUS"]
fn every_case_gives_its_expected_result() {
    let folder =
        PathBuf::from(std::env::var_os("RECPOL_CORPUS").expect("RECPOL_CORPUS")).join("planisyn");
    let read = |name: &str| fs::read_to_string(folder.join(name)).unwrap();
    let cases: Map<String, Value> = serde_json::from_str(&read("expected.json")).unwrap();
    assert!(!cases.is_empty());
    for (name, expected) in &cases {
        let text = read(name);
        check_verdict(name, &text, expected);
        check_modules(name, &text, expected);
        let tidy = planisyn::format(&text).unwrap();
        assert_eq!(planisyn::parse(&tidy), planisyn::parse(&text), "{name}");
    }
}

fn check_verdict(name: &str, text: &str, expected: &Value) {
    let pack = expected["rules"].as_str().map(|pack| Pack::builtin(pack).unwrap());
    let report = planisyn::check(text, &Options::default().with_pack(pack));
    let findings = report.findings();
    assert_eq!(expected["ok"], report.is_ok(), "{name}: {findings:#?}");
    for code in expected["codes"].as_array().unwrap() {
        assert!(
            findings.iter().any(|each| code == each.code()),
            "{name}: no {code} in {findings:#?}"
        );
    }
    if let Some(finding) = expected.get("finding") {
        let wanted = [finding["measured"].as_f64(), finding["required"].as_f64()];
        let mut figures = findings.iter().filter_map(|each| each.measurement());
        assert!(
            figures.any(|each| [Some(each.measured()), Some(each.required())] == wanted),
            "{name}"
        );
    }
}

fn check_modules(name: &str, text: &str, expected: &Value) {
    let found =
        serde_json::to_value(planisyn::inspect(text, &Options::default()).unwrap()).unwrap();
    for (module, fields) in expected["modules"].as_object().into_iter().flatten() {
        let found =
            found["modules"].as_array().unwrap().iter().find(|each| each["name"] == **module);
        for (field, value) in fields.as_object().unwrap() {
            assert_eq!(&found.unwrap()[field], value, "{name}: {field} of {module}");
        }
    }
}

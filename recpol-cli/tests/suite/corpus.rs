//! Each case of the corpus through the command. `RECPOL_CORPUS` names its folder.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;

use crate::sandbox::{RECPOL, Run, Sandbox};

pub(crate) fn corpus(folder: &str) -> PathBuf {
    std::fs::canonicalize(
        PathBuf::from(std::env::var_os("RECPOL_CORPUS").expect("RECPOL_CORPUS")).join(folder),
    )
    .unwrap()
}

/// Whether the slowest tests are to take every flat, and not a sample.
pub(crate) fn wants_all_flats() -> bool {
    std::env::var("RECPOL_FLATS").is_ok_and(|it| it == "all")
}

pub(crate) fn on(sandbox: &Sandbox, file: &PathBuf, line: &str) -> Run {
    sandbox.run(Command::new(RECPOL).args(line.split_whitespace()).arg(file), "")
}

pub(crate) fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn has_fields(actual: &Value, expected: &Value) -> bool {
    expected.as_object().unwrap().iter().all(|(field, value)| actual[field] == *value)
}

fn holds(folder: &str) {
    let (folder, sandbox) = (corpus(folder), Sandbox::new());
    let cases: Value =
        serde_json::from_slice(&std::fs::read(folder.join("expected.json")).unwrap()).unwrap();
    assert!(!cases.as_object().unwrap().is_empty());
    for (name, expected) in cases.as_object().unwrap() {
        let file = folder.join(name);
        let rules =
            expected["rules"].as_str().map(|pack| format!("--rules {pack}")).unwrap_or_default();
        let run = on(&sandbox, &file, &format!("check --audit --format json {rules}"));
        let findings = run.findings();
        assert_eq!(run.status, Some(i32::from(expected["ok"] == false)), "{name}: {findings:#?}");
        for code in items(&expected["codes"]) {
            assert!(
                findings.iter().any(|it| it["code"] == *code),
                "{name}: no {code} in {findings:#?}"
            );
        }
        if expected["finding"].is_object() {
            assert!(
                findings.iter().any(|it| has_fields(it, &expected["finding"])),
                "{name}: {findings:#?}"
            );
        }
        if expected["overlaps"].is_array() {
            let pair = |ids| items(ids).map(Value::to_string).collect::<BTreeSet<_>>();
            let found = findings
                .iter()
                .filter(|it| it["code"] == "INV-I-01")
                .map(|it| pair(&it["subjects"]));
            assert_eq!(
                found.collect::<BTreeSet<_>>(),
                items(&expected["overlaps"]).map(pair).collect(),
                "{name}"
            );
        }
        for (list, key) in [("entities", "id"), ("modules", "name")] {
            let Some(wanted) = expected[list].as_object() else { continue };
            let model = on(&sandbox, &file, "inspect").json();
            for (id, fields) in wanted {
                let actual = items(&model[list]).find(|it| it[key] == *id).unwrap();
                assert!(has_fields(actual, fields), "{name}: {actual} is not {fields}");
            }
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn recpol_cases() {
    holds("recpol/cases");
    let published = corpus("recpol/cases/published-living-kitchen.rp");
    on(&Sandbox::new(), &published, "check").says("overlap in 2 cells: 12,6 : 12,7");
}

#[test]
#[ignore = "needs the corpus"]
fn recpol_buildings() {
    holds("recpol/buildings");
}

#[test]
#[ignore = "needs the corpus"]
fn planisyn_cases() {
    holds("planisyn");
}

#[test]
#[ignore = "needs the corpus"]
fn planscript_cases() {
    holds("planscript/faults");
    on(&Sandbox::new(), &corpus("planscript/examples"), "check").exits(0).says("10 files");
}

#[test]
#[ignore = "needs the corpus"]
fn a_real_house_is_checked_converted_drawn_and_reported_on() {
    let (sandbox, house) = (Sandbox::new(), corpus("ifc/fzk-haus.ifc"));
    on(&sandbox, &house, "convert -o house.psyn").exits(0);
    sandbox.recpol("check house.psyn").exits(0);
    on(&sandbox, &house, "check --rules sda-fully-accessible --format html")
        .exits(1)
        .says("Schlafzimmer")
        .says("P05_NO_DUPLICATE_POSITION")
        .says("<svg");
}

//! The corpus's small models with one trouble each, through the command.

use std::path::Path;

use serde_json::Value;

use crate::corpus::{corpus, items, on};
use crate::sandbox::Sandbox;

/// What is wrong with the outcome of a case.
fn misses(folder: &Path, name: &str, expected: &Value) -> Vec<String> {
    let (sandbox, file) = (Sandbox::new(), folder.join(name));
    if expected["by_eye"] == true {
        by_eye(&sandbox, folder, name);
        return Vec::new();
    }
    if let Some(other) = expected["differs_from"].as_str() {
        let line = format!("diff {}", folder.join(other).display());
        on(&sandbox, &file, &line).exits(1).says("not compared");
        on(&sandbox, &folder.join(other), &line).exits(0).says("not compared");
        return Vec::new();
    }
    let rules =
        expected["rules"].as_str().map(|pack| format!("--rules {pack}")).unwrap_or_default();
    let findings = on(&sandbox, &file, &format!("check --format json {rules}")).findings();
    let faults = findings.iter().filter(|it| it["severity"] != "note");
    let codes: Vec<&str> = faults.filter_map(|it| it["code"].as_str()).collect();
    let listed = |key: &str| items(&expected[key]).filter_map(Value::as_str);
    let missing =
        listed("has").filter(|code| !codes.contains(code)).map(|it| format!("{name} lacks {it}"));
    let unwanted = listed("lacks").filter(|start| codes.iter().any(|code| code.starts_with(start)));
    missing.chain(unwanted.map(|it| format!("{name} has {it}"))).collect()
}

fn by_eye(sandbox: &Sandbox, folder: &Path, name: &str) {
    let file = folder.join(name);
    match name {
        "revolving-door.ifc" => {
            for pack in ["livable-housing", "sda-fully-accessible", "ada-2010"] {
                on(sandbox, &file, &format!("check --rules {pack}"))
                    .exits(1)
                    .says("revolving door");
            }
            on(sandbox, &file, "convert -o flat.psyn");
            let text = sandbox.read("flat.psyn");
            let mentions = Vec::from_iter(text.lines().filter(|line| line.contains("BathDoor")));
            assert!(matches!(mentions[..], [only] if only.contains("[lost:")), "{mentions:?}");
        }
        "map-conversion.ifc" => {
            on(sandbox, &file, "convert -o flat.psyn").exits(0);
            assert!(sandbox.read("flat.psyn").contains("north=90"));
        }
        "element-ref-output.db" => {
            let line =
                format!("diff --format json {}", folder.join("element-ref-reference.db").display());
            let diff = on(sandbox, &file, &line).json();
            let changes = items(&diff["changes"])
                .map(|it| format!("{} {} {}", it["new"]["name"], it["band"], it["distance"]));
            assert_eq!(changes.collect::<Vec<_>>(), [r#""w1" "SHIFT" 2000.0"#]);
        }
        "wal-mode.db" => {
            let writable = tempfile::tempdir().unwrap();
            let copy = writable.path().join(name);
            std::fs::copy(&file, &copy).unwrap();
            for database in [&file, &copy] {
                assert_eq!(items(&on(sandbox, database, "inspect").json()["elements"]).count(), 2);
            }
            assert_eq!(std::fs::read_dir(writable.path()).unwrap().count(), 1);
        }
        _ => panic!("{name} has no test"),
    }
}

#[test]
#[ignore = "needs the corpus"]
fn every_trouble_is_met() {
    let folder = corpus("ifc-faults");
    let cases: Value =
        serde_json::from_slice(&std::fs::read(folder.join("expected.json")).unwrap()).unwrap();
    let cases = cases.as_object().unwrap();
    assert!(!cases.is_empty());
    let misses: Vec<String> =
        cases.iter().flat_map(|(name, it)| misses(&folder, name, it)).collect();
    assert!(misses.is_empty(), "{misses:#?}");
}

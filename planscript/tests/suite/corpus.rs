//! Plans of the original compiler beside its JSON, and plans that it gets wrong.

use std::path::{Path, PathBuf};

use planscript::syntax::Severity;
use planscript::{canonical, compile, format};
use serde_json::Value;

use crate::printing::built;
use crate::support::plan;

fn folder(name: &str) -> PathBuf {
    let corpus = std::env::var_os("RECPOL_CORPUS").expect("RECPOL_CORPUS names the corpus");
    Path::new(&corpus).join("planscript").join(name)
}

fn read_json(path: &Path) -> Value {
    serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

/// Each example's path and text.
pub(crate) fn examples() -> Vec<(PathBuf, String)> {
    let paths = std::fs::read_dir(folder("examples")).unwrap().map(|entry| entry.unwrap().path());
    let mut paths: Vec<PathBuf> =
        paths.filter(|path| path.extension().is_some_and(|end| end == "psc")).collect();
    paths.sort();
    assert!(paths.len() >= 10);
    paths.into_iter().map(|path| (path.clone(), std::fs::read_to_string(path).unwrap())).collect()
}

fn assert_close(ours: &Value, theirs: &Value, place: &str) {
    match (ours, theirs) {
        (Value::Number(a), Value::Number(b)) => {
            assert!((a.as_f64().unwrap() - b.as_f64().unwrap()).abs() <= 1e-6, "{place}: {a}, {b}");
        }
        (Value::Array(a), Value::Array(b)) if a.len() == b.len() => {
            (0..a.len()).for_each(|at| assert_close(&a[at], &b[at], &format!("{place}[{at}]")));
        }
        (Value::Object(a), Value::Object(b)) if a.len() == b.len() => {
            a.iter().for_each(|(key, value)| {
                assert_close(value, &theirs[key], &format!("{place}.{key}"))
            });
        }
        _ => assert_eq!(ours, theirs, "{place}"),
    }
}

#[test]
#[ignore = "needs RECPOL_CORPUS"]
fn the_json_matches_the_originals() {
    for (path, source) in examples() {
        let ours = serde_json::from_str(&plan(&source).to_json()).unwrap();
        assert_close(&ours, &read_json(&path.with_extension("json")), &path.display().to_string());
    }
}

#[test]
#[ignore = "needs RECPOL_CORPUS"]
fn only_openings_that_miss_their_walls_are_remarked_on() {
    let mut found = Vec::new();
    for (path, source) in examples() {
        for finding in compile(&source).findings() {
            assert_eq!(finding.severity(), Severity::Warning, "{finding}");
            found.push(format!(
                "{} {} {}",
                path.file_stem().unwrap().display(),
                finding.code(),
                finding.subjects()[0]
            ));
        }
    }
    let expected = [
        "advanced_positioning E310 d_hall_closet",
        "orientation E310 d_entry_living",
        "reference-l-shaped-house E310 d1",
        "reference-l-shaped-house E310 d2",
        "zones E311 w_dining_n",
    ];
    assert_eq!(found, expected);
}

#[test]
#[ignore = "needs RECPOL_CORPUS"]
fn printing_changes_nothing_that_is_built() {
    for (_, source) in examples() {
        let tidy = format(&source).unwrap();
        assert_eq!(plan(&tidy).to_json(), plan(&source).to_json());
        assert_eq!(tidy.matches('#').count(), source.matches('#').count());
        assert_eq!(format(&tidy).unwrap(), tidy);
        assert_eq!(built(&canonical(&source).unwrap()), built(&source));
    }
}

#[test]
#[ignore = "needs RECPOL_CORPUS"]
fn each_fault_gives_its_expected_result() {
    let expected = read_json(&folder("faults").join("expected.json"));
    let cases = expected.as_object().unwrap();
    assert!(cases.len() >= 12);
    for (name, expected) in cases {
        let compiled = compile(&std::fs::read_to_string(folder("faults").join(name)).unwrap());
        let codes: Vec<&str> = compiled.findings().iter().map(|finding| finding.code()).collect();
        assert_eq!(compiled.is_ok(), expected["ok"], "{name}");
        assert_eq!(Value::from(codes), expected["codes"], "{name}");
    }
}

//! The corpus's small dwellings that are unusable or sound in ways that are easy to miss.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::corpus::{corpus, items};
use crate::sandbox::Sandbox;

fn check(sandbox: &Sandbox, file: &str, pack: &str) -> Value {
    sandbox.recpol(&format!("check {file} --rules {pack} --format json")).json()["files"][0].take()
}

/// The code and the subjects of each error.
fn errors(report: &Value) -> BTreeSet<(String, Vec<String>)> {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let errors = items(&report["findings"]).filter(|finding| finding["severity"] == "error");
    errors.map(|it| (text(&it["code"]), items(&it["subjects"]).map(text).collect())).collect()
}

#[test]
#[ignore = "needs the corpus"]
fn each_gets_its_verdict() {
    let (folder, sandbox) = (corpus("verdicts"), Sandbox::new());
    let read = |name: &str| std::fs::read_to_string(folder.join(name)).unwrap();
    let cases: Value = serde_json::from_str(&read("expected.json")).unwrap();
    let mut wrong = Vec::new();
    for (name, expected) in cases.as_object().unwrap() {
        let words = |key: &str| items(&expected[key]).map(|word| word.as_str().unwrap());
        let mend = |text: String, pair: &Value| {
            text.replace(pair[0].as_str().unwrap(), pair[1].as_str().unwrap())
        };
        let mended = format!("mended-{name}");
        sandbox
            .write(name, read(name))
            .write(&mended, items(&expected["mend"]).fold(read(name), mend));
        for pack in words("rules") {
            let report = check(&sandbox, name, pack);
            let found = errors(&report);
            let is_about = |word| found.iter().any(|it| it.1.iter().any(|subject| subject == word));
            let is_right = match () {
                () if expected["mend"].is_array() => {
                    let left = errors(&check(&sandbox, &mended, pack));
                    found.iter().any(|error| left.iter().all(|other| other.0 != error.0))
                }
                () if expected["error_about"].is_array() => words("error_about").any(is_about),
                () if expected["verdict_not"].is_string() => {
                    let verdict = &report["rules"][0]["verdict"];
                    verdict.is_string() && *verdict != expected["verdict_not"]
                }
                () => words("no_error_starting")
                    .all(|code| found.iter().all(|it| !it.0.starts_with(code))),
            };
            wrong.extend((!is_right).then(|| format!("{name} under {pack}: {found:?}")));
        }
    }
    assert_eq!(wrong, [""; 0]);
}

//! Today's command, held to what each release made of the files stored with it.
//!
//! `docs/promises.md` describes the folders under `tests/releases`, and how one is recorded.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use eyes_proofs::Vocabulary;
use rayon::prelude::*;
use serde_json::Value;

use crate::sandbox::{Sandbox, repository};

/// Measures may be corrected, and messages reworded.
const NOT_HELD: [&str; 2] = ["turning_diameter", "message"];

fn entries(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
}

fn releases() -> Vec<PathBuf> {
    let list = fs::read_to_string(repository().join(".ci/releases")).unwrap();
    entries(&list).map(|commit| repository().join("tests/releases").join(commit)).collect()
}

/// Every value by its path. An item of a list goes by its id or name, if it has one.
fn values(path: &str, value: &Value, facts: &mut BTreeSet<String>) {
    match value {
        Value::Object(fields) => {
            for (key, value) in fields.iter().filter(|(key, _)| !NOT_HELD.contains(&key.as_str())) {
                values(&format!("{path}.{key}"), value, facts);
            }
        }
        Value::Array(items) if items.iter().any(Value::is_object) => {
            facts.insert(format!("{path} has {} items", items.len()));
            for (index, item) in items.iter().enumerate() {
                let name = ["id", "guid", "name"].iter().find_map(|key| item[key].as_str());
                values(&format!("{path}[{}]", name.unwrap_or(&index.to_string())), item, facts);
            }
        }
        _ => drop(facts.insert(format!("{path} = {value}"))),
    }
}

/// Every key by its path, and the types that it has.
fn keys(path: &str, value: &Value, facts: &mut BTreeSet<String>) {
    facts.insert(path.to_owned());
    let kind = match value {
        Value::Null => return,
        Value::Bool(_) => "a boolean",
        Value::Number(_) => "a number",
        Value::String(_) => "a string",
        Value::Array(items) => {
            items.iter().for_each(|item| keys(&format!("{path}[]"), item, facts));
            "a list"
        }
        Value::Object(fields) => {
            fields.iter().for_each(|(key, value)| keys(&format!("{path}.{key}"), value, facts));
            "an object"
        }
    };
    facts.insert(format!("{path} is {kind}"));
}

/// The commands and flags in a page of help, and the values that each flag may take.
fn flags(help: &str, facts: &mut BTreeSet<String>) {
    for line in help.lines().filter(|line| line.starts_with("  ")) {
        let usage = line.trim_start().split("  ").next().unwrap();
        let names = usage.split([' ', ',']).filter(|word| !word.is_empty());
        let names: Vec<_> = names.filter(|word| !word.starts_with(['<', '['])).collect();
        let takes = if usage.contains('<') { " VALUE" } else { "" };
        facts.extend(names.iter().map(|name| format!("{name}{takes}")));
        let choices = line.split_once("[possible values: ").and_then(|it| it.1.split(']').next());
        let choices = choices.into_iter().flat_map(|list| list.split(", "));
        facts.extend(choices.map(|it| format!("{} {it}", names.last().unwrap_or(&"argument"))));
    }
}

/// What must still be true of an output. Words after the kind keep only the facts that have one.
fn facts(held: &str, output: &str) -> BTreeSet<String> {
    let (kind, only) = held.split_once(' ').unwrap_or((held, ""));
    let json = || serde_json::from_str(output).unwrap_or_else(|_| panic!("no JSON in\n{output}"));
    let mut facts = BTreeSet::new();
    match kind {
        "bytes" => {
            let lines = output.split('\n').chain(["the end"]).zip(1..);
            facts.extend(lines.map(|(line, number)| format!("{number:4}: {line}")));
        }
        "lines" => facts.extend(output.lines().map(String::from)),
        "words" => facts.extend(output.lines().flat_map(|it| it.split(' ').next()).map(Into::into)),
        "values" => values("", &json(), &mut facts),
        "keys" => keys("", &json(), &mut facts),
        "flags" => flags(output, &mut facts),
        _ => panic!("`{kind}` is nothing that can be held"),
    }
    facts.retain(|fact| only.split(' ').any(|word| fact.contains(word)));
    facts
}

fn lost(held: &str, then: &str, now: &str) -> Vec<String> {
    let promised = facts(held, then);
    assert!(!promised.is_empty(), "`{held}` holds nothing of\n{then}");
    promised.difference(&facts(held, now)).cloned().collect()
}

fn sandbox_with(stored: &Path) -> Sandbox {
    let sandbox = Sandbox::new();
    for entry in walkdir::WalkDir::new(stored) {
        let path = entry.unwrap().into_path();
        if path.is_file() {
            let name = path.strip_prefix(stored).unwrap().to_str().unwrap();
            sandbox.write(name, fs::read(&path).unwrap());
        }
    }
    sandbox
}

/// How one line of `commands.txt` is broken, if it is.
fn breach(release: &Path, line: &str) -> Option<String> {
    let [name, status, held, command] = line.splitn(4, " | ").collect::<Vec<_>>()[..] else {
        panic!("`{line}` does not have four columns");
    };
    let (status, stored) = (status.parse().unwrap(), release.join("stored"));
    let record = release.join("printed").join(format!("{name}.txt"));
    if let Ok(programs) = std::env::var("RECPOL_RELEASED")
        && !record.exists()
    {
        let run = sandbox_with(&stored).shell(&format!("PATH='{programs}':$PATH; {command}"));
        let run = run.exits(status);
        if held != "status" {
            fs::create_dir_all(record.parent().unwrap()).unwrap();
            fs::write(&record, run.stdout).unwrap();
        }
    }

    let run = sandbox_with(&stored).shell(command);
    if run.status != Some(status) {
        return Some(format!("`{command}` exited with {status}, and now: {run:#?}"));
    }
    if held == "status" {
        return None;
    }
    let then = fs::read_to_string(&record).unwrap_or_else(|_| panic!("{name} is not recorded"));
    let mut lost = lost(held, &then, &run.stdout);
    lost.truncate(10);
    (!lost.is_empty()).then(|| format!("`{command}` no longer gives\n  {}", lost.join("\n  ")))
}

#[test]
fn each_releases_commands_do_what_they_did() {
    for release in releases() {
        let commands = fs::read_to_string(release.join("commands.txt")).unwrap();
        let lines: Vec<_> = entries(&commands).collect();
        let breaches: Vec<_> = lines.par_iter().filter_map(|it| breach(&release, it)).collect();
        assert!(breaches.is_empty(), "{}\n{}", release.display(), breaches.join("\n"));
    }
}

#[test]
fn each_releases_vocabulary_is_read_whole() {
    for release in releases() {
        let stored = fs::read_to_string(release.join("stored/vocabulary.json")).unwrap();
        let rewritten = Vocabulary::from_json(&stored).unwrap().to_json();
        assert_eq!(lost("values", &stored, &rewritten), [""; 0]);
    }
}

#[test]
fn an_output_may_gain_but_not_lose() {
    let json = r#"{"rooms": [{"name": "hall", "area": 8}]}"#;
    let help = "  -o, --output <OUT>  Where [possible values: a, b]\n      --quiet  Hush\n";
    for (held, then, (old, new), expected) in [
        ("values", json, ("8", r#"8, "level": 0"#), None),
        ("values", json, ("8", "9"), Some(".rooms[hall].area = 8")),
        ("values .name", json, ("8", "9"), None),
        ("keys", json, ("8", "9"), None),
        ("keys", json, ("8", r#""8""#), Some(".rooms[].area is a number")),
        ("keys", json, ("area", "size"), Some(".rooms[].area")),
        ("flags", help, ("a, b", "a, c, b"), None),
        ("flags", help, ("a, b", "a"), Some("--output b")),
        ("flags", help, ("-o, ", "    "), Some("-o VALUE")),
        ("flags", help, ("--quiet", "--quiet <HOW>"), Some("--quiet")),
        ("bytes", "a\nb", ("b", "b\n"), Some("   3: the end")),
    ] {
        let lost = lost(held, then, &then.replace(old, new));
        assert_eq!(lost.first().map(String::as_str), expected, "{held}: {old} to {new}");
    }
}

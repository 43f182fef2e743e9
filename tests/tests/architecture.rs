//! The crates depend on one another as docs/architecture.md says, and the core stays light.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::process::Command;

use serde_json::Value;

const PAGE: &str = include_str!("../../docs/architecture.md");

fn cargo(arguments: &[&str]) -> String {
    let run = Command::new(env!("CARGO")).args(arguments).output().unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    String::from_utf8(run.stdout).unwrap()
}

fn quoted(cell: &str) -> BTreeSet<String> {
    cell.split('`').skip(1).step_by(2).map(str::to_owned).collect()
}

#[test]
fn each_library_depends_on_the_crates_named_beside_it() {
    let rows = PAGE
        .lines()
        .take_while(|line| !line.starts_with("## "))
        .map(|line| line.split('|').collect::<Vec<_>>())
        .filter(|row| row.len() == 5);
    let mut documented: BTreeMap<_, _> =
        rows.filter_map(|row| Some((quoted(row[1]).pop_first()?, quoted(row[3])))).collect();
    let libraries = documented.keys().filter(|name| *name != "recpol-cli").cloned().collect();
    documented.insert("recpol-cli".into(), libraries);

    let metadata: Value =
        serde_json::from_str(&cargo(&["metadata", "--no-deps", "--format-version=1"])).unwrap();
    let name = |item: &Value| item["name"].as_str().unwrap().to_owned();
    let published =
        metadata["packages"].as_array().unwrap().iter().filter(|it| it["publish"].is_null());
    let actual: BTreeMap<_, BTreeSet<_>> = published
        .map(|package| {
            let dependencies = package["dependencies"].as_array().unwrap().iter();
            (
                name(package),
                dependencies
                    .filter(|it| it["path"].is_string() && it["kind"].is_null())
                    .map(name)
                    .collect(),
            )
        })
        .collect();
    assert_eq!(actual, documented);
}

#[test]
fn planisyn_builds_without_ifc_sqlite_or_a_renderer() {
    let tree =
        |name| cargo(&["tree", "--offline", "--edges=normal", "--prefix=none", "--package", name]);
    let (light, everything) = (tree("planisyn"), tree("recpol-cli"));
    for heavy in ["ifc-lite", "rusqlite", "resvg"] {
        assert!(everything.contains(heavy) && !light.contains(heavy), "{heavy}");
    }
}

fn sources(folder: &Path) -> Vec<String> {
    let entries = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    entries
        .flat_map(|path| {
            if path.is_dir() {
                sources(&path)
            } else {
                vec![std::fs::read_to_string(path).unwrap()]
            }
        })
        .collect()
}

#[test]
fn the_core_knows_no_dwelling_word() {
    for name in ["recpol-syntax", "recpol-world", "recpol-verify"] {
        for text in
            sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(name).join("src"))
        {
            let text = text.to_lowercase();
            let mut words = text.split(|c: char| !c.is_alphabetic());
            let found = words.find(|word| {
                ["dwelling", "bedroom", "kitchen", "door", "wall", "storey"].contains(word)
            });
            assert_eq!(found, None, "in {name}");
        }
    }
}

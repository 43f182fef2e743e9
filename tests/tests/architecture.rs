//! The crates depend on one another as docs/architecture.md says, and so do the layers of
//! `planisyn`. The core stays light.

mod imports;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::process::Command;

use serde_json::Value;

use self::imports::Imports;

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
    // The command's row names the libraries that it does not depend on.
    let exceptions = documented.remove("recpol-cli").unwrap();
    let libraries = documented.keys().filter(|name| !exceptions.contains(*name)).cloned().collect();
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

#[test]
fn the_library_builds_without_them_too_once_its_features_are_off() {
    let tree = cargo(&[
        "tree",
        "--offline",
        "--edges=normal",
        "--prefix=none",
        "--package=recpol",
        "--no-default-features",
    ]);
    assert!(tree.contains("plan-dxf"));
    for heavy in ["ifc-lite", "rusqlite", "resvg", "clap"] {
        assert!(!tree.contains(heavy), "{heavy}");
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
    for name in ["recpol-syntax", "recpol-world", "recpol-verify", "floor-geometry"] {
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

/// The layers of `planisyn` from the top, as the page lists them.
fn layers() -> Vec<BTreeSet<String>> {
    let section = PAGE.lines().skip_while(|line| *line != "## Inside PlaniSyn").skip(1);
    let rows = section.take_while(|line| !line.starts_with("## "));
    let layers = rows.filter_map(|line| line.strip_prefix('|')?.split('|').next()).map(quoted);
    layers.filter(|layer| !layer.is_empty()).collect()
}

fn planisyn() -> Imports {
    Imports::of(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../planisyn/src"))
}

#[test]
fn each_layer_of_planisyn_imports_only_from_those_below() {
    let (layers, imports) = (layers(), planisyn());
    let depth = |file: &[String]| {
        let found = layers.iter().position(|layer| layer.contains(&file[0]));
        found.unwrap_or_else(|| panic!("`{}` is in no layer of docs/architecture.md", file[0]))
    };
    let edges: Vec<_> = imports.edges().filter(|(from, _)| !from.is_empty()).collect();
    assert!(edges.iter().any(|(from, to)| from[0] == "text" && to[0] == "model"));
    for (from, to) in edges {
        let looks_down = !to.is_empty() && (from[0] == to[0] || depth(from) < depth(&to));
        assert!(looks_down, "{} imports {}", from.join("/"), to.join("/"));
    }
}

#[test]
fn no_files_of_the_language_import_one_another_in_a_ring() {
    // A measure may be defined by another, and a pack is loaded, checked and reported on.
    let is_of_language =
        |file: &[String]| file.first().is_some_and(|it| it != "measure" && it != "rules");
    assert_no_ring(planisyn().edges().filter(|(from, _)| is_of_language(from)).collect());
}

#[test]
fn no_files_of_plan_ifc_import_one_another_in_a_ring() {
    let imports = Imports::of(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../plan-ifc/src"));
    assert_no_ring(imports.edges().collect());
}

fn assert_no_ring(mut edges: Vec<(&[String], Vec<String>)>) {
    assert!(!edges.is_empty());
    while !edges.is_empty() {
        let importers: BTreeSet<_> = edges.iter().map(|&(from, _)| from).collect();
        let before = edges.len();
        edges.retain(|(_, to)| importers.contains(&to[..]));
        assert!(edges.len() < before, "there is a ring among {edges:?}");
    }
}

#[test]
fn a_document_and_a_dwelling_have_methods_only_at_the_top_and_the_bottom() {
    for (file, code) in planisyn().files() {
        let mut heads = code.lines().filter(|line| line.starts_with("impl"));
        let adds = heads.any(|it| it.ends_with(" Document {") || it.ends_with(" Dwelling {"));
        assert!(!adds || ["methods", "model"].contains(&&*file[0]), "in {}", file.join("/"));
    }
}

#[test]
fn an_import_is_followed_through_braces_and_re_exports() {
    let imports = Imports::from_files([
        ("", "pub use a::{One, b::Two as Second};\npub use other as geometry;"),
        ("a", "pub struct One; // crate::c::Ignored"),
        ("a/b", "use super::One;"),
        ("c", "use crate::{\n    Second,\n    geometry::Xy,\n};\nfn f() { crate::One::new() }"),
    ]);
    let edges = imports.edges().map(|(from, to)| format!("{} {}", from.join("/"), to.join("/")));
    assert_eq!(edges.collect::<Vec<_>>(), ["a/b a", "c a", "c a/b"]);
}

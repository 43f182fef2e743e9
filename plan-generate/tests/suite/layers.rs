//! The crate's modules import downward.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// The top-level modules that the files at a path name, tests apart.
fn imports(path: &Path) -> BTreeSet<String> {
    if path.is_dir() {
        let files = path.read_dir().unwrap().map(|it| it.unwrap().path());
        return files.filter(|it| !it.ends_with("tests.rs")).flat_map(|it| imports(&it)).collect();
    }
    let text = std::fs::read_to_string(path).unwrap();
    let name =
        |rest: &str| rest.chars().take_while(|it| it.is_alphanumeric() || *it == '_').collect();
    text.split("use crate::").skip(1).map(name).collect()
}

#[test]
fn no_modules_import_one_another_in_a_ring() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let paths = source.read_dir().unwrap().map(|it| it.unwrap().path());
    let mut left: BTreeMap<String, _> =
        paths.map(|it| (it.file_stem().unwrap().to_str().unwrap().into(), imports(&it))).collect();
    let unknown = left.values().flatten().find(|it| !left.contains_key(*it));
    assert_eq!(unknown, None, "an import by way of a re-export could hide a ring");
    for _ in 0..left.len() {
        let names = Vec::from_iter(left.keys().cloned());
        left.retain(|own, all| all.iter().any(|it| it != own && names.contains(it)));
    }
    assert!(left.is_empty(), "{left:#?}");
}

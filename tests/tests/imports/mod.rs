//! Which files of a crate import which, read from its source.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// A path from the crate's root, whose own file is the empty one.
type Module = Vec<String>;

/// The code of each file, without its comments and its unit tests.
pub(crate) struct Imports(BTreeMap<Module, String>);

impl Imports {
    pub(crate) fn of(root: &Path) -> Self {
        let (mut files, mut pending) = (Vec::new(), vec![root.to_owned()]);
        while let Some(path) = pending.pop() {
            if path.is_dir() {
                pending.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
            } else if path.extension().is_some_and(|it| it == "rs") && !path.ends_with("tests.rs") {
                let name = path.strip_prefix(root).unwrap().with_extension("");
                let name = name.to_str().unwrap().replace('\\', "/");
                files.push((name, std::fs::read_to_string(path).unwrap()));
            }
        }
        Self::from_files(files.iter().map(|(name, text)| (name.as_str(), text.as_str())))
    }

    pub(crate) fn from_files<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let file = |(name, text): (&str, &str)| {
            let parts = name.split('/').filter(|part| !["", "lib", "mod"].contains(part));
            let lines = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            let code: Vec<_> = lines.map(|line| line.split("//").next().unwrap()).collect();
            (parts.map(str::to_owned).collect(), code.join("\n"))
        };
        Self(files.into_iter().map(file).collect())
    }

    pub(crate) fn files(&self) -> impl Iterator<Item = (&Module, &String)> {
        self.0.iter()
    }

    /// Each file, with each other file that defines something that it names. To re-export an item
    /// is not to import it.
    pub(crate) fn edges(&self) -> impl Iterator<Item = (&[String], Module)> {
        self.0.iter().flat_map(|(file, code)| {
            let (uses, rest) = split_uses(code);
            let imported = uses.into_iter().filter(|it| !it.is_public).map(|it| it.path);
            let words =
                rest.split(|letter: char| !letter.is_alphanumeric() && !"_:".contains(letter));
            let inline = words.filter(|word| word.contains("::")).map(str::to_owned);
            let homes: BTreeSet<_> =
                imported.chain(inline).filter_map(|it| self.home(file, &it)).collect();
            homes.into_iter().filter(move |home| home != file).map(move |home| (&file[..], home))
        })
    }

    /// The file that defines what `path` names in `file`, unless another crate does.
    fn home(&self, file: &[String], path: &str) -> Option<Module> {
        let (mut module, mut parts) = (file.to_vec(), path.split("::").enumerate());
        while let Some((at, part)) = parts.next() {
            let child = [&module[..], &[part.to_owned()]].concat();
            match part {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                "self" => {}
                _ if self.0.contains_key(&child) => module = child,
                _ if at == 0 => return None,
                _ => {
                    let Some(import) =
                        split_uses(&self.0[&module]).0.into_iter().find(|it| it.name == part)
                    else {
                        break;
                    };
                    let rest = parts.fold(import.path, |path, (_, part)| path + "::" + part);
                    return self.home(&module, &rest);
                }
            }
        }
        Some(module)
    }
}

/// One item of a `use`.
struct Use {
    path: String,
    name: String,
    is_public: bool,
}

/// The items that some code uses, and the rest of that code.
fn split_uses(code: &str) -> (Vec<Use>, String) {
    let (mut uses, mut rest, mut lines) = (Vec::new(), String::new(), code.lines().map(str::trim));
    while let Some(line) = lines.next() {
        let starts = ["use ", "pub use ", "pub(crate) use ", "pub(super) use "];
        let Some(start) = starts.iter().find_map(|start| line.strip_prefix(start)) else {
            rest.extend([line, "\n"]);
            continue;
        };
        let mut tree = start.to_owned();
        while !tree.ends_with(';') {
            tree += lines.next().unwrap();
        }
        uses.extend(leaves(&tree).into_iter().map(|leaf| {
            let (path, name) =
                leaf.split_once(" as ").unwrap_or((&leaf, leaf.rsplit("::").next().unwrap()));
            Use { path: path.to_owned(), name: name.to_owned(), is_public: line.starts_with("pub") }
        }));
    }
    (uses, rest)
}

/// `a::b` and `a::c::d`, for `a::{b, c::{d}};`.
fn leaves(tree: &str) -> Vec<String> {
    let (mut leaves, mut prefixes) = (Vec::new(), Vec::new());
    for piece in tree.split_inclusive(['{', '}', ',', ';']) {
        let (word, mark) = piece.split_at(piece.len() - 1);
        if mark == "{" {
            prefixes.push(word.trim());
        } else if !word.trim().is_empty() {
            leaves.push(prefixes.concat() + word.trim());
        }
        if mark == "}" {
            prefixes.pop();
        }
    }
    leaves
}

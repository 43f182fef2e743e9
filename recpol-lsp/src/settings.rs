//! The editor's settings, and the rule packs that they name.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use percent_encoding::percent_decode_str;
use recpol::planisyn::Units;
use recpol::syntax::{self, LineIndex};
use recpol::{Options, Pack};
use serde_json::Value;

const LARGEST_PACK_MIB: u64 = 16;

pub(crate) struct Settings {
    /// What the server was started with.
    base: Options,
    /// The folder that a pack's path starts from.
    root: PathBuf,
    rules: Value,
    units: Value,
    pub(crate) options: Arc<Options>,
    /// Why some of what is set is not in the options.
    pub(crate) faults: Vec<String>,
}

impl Settings {
    pub(crate) fn new(base: Options) -> Self {
        let (options, (root, rules, units, faults)) = (Arc::new(base.clone()), Default::default());
        Self { base, root, rules, units, options, faults }
    }

    pub(crate) fn set_root(&mut self, uri: &str) {
        let Some(path) = uri.strip_prefix("file://") else { return };
        let path = percent_decode_str(path).decode_utf8_lossy();
        let on_drive = path.strip_prefix('/').filter(|_| cfg!(windows));
        self.root = on_drive.unwrap_or(&path).into();
    }

    /// Takes the keys that are given, under `recpol` or bare, and keeps the others as they were.
    pub(crate) fn update(&mut self, given: &Value) {
        let given = given.get("recpol").unwrap_or(given);
        for (key, held) in [("rules", &mut self.rules), ("units", &mut self.units)] {
            given.get(key).into_iter().for_each(|value| held.clone_from(value));
        }
        self.reload();
    }

    /// Reads the packs again.
    pub(crate) fn reload(&mut self) {
        let (mut options, mut faults) = (self.base.clone(), Vec::new());
        let names = self.rules.as_array().map_or(std::slice::from_ref(&self.rules), Vec::as_slice);
        for name in names.iter().filter(|name| !name.is_null() && *name != "") {
            let not_a_name = || format!("`{name}` is not the name or the path of a pack");
            match name.as_str().ok_or_else(not_a_name).and_then(|name| load(name, &self.root)) {
                Ok(pack) if options.packs().iter().any(|it| is_same(it, &pack)) => {}
                Ok(pack) => options = options.with_packs([pack]),
                Err(why) => faults.push(format!("some rules are not checked: {why}")),
            }
        }
        match self.units.as_str() {
            Some("metric") => options = options.with_units(Units::Metric),
            Some("imperial") => options = options.with_units(Units::Imperial),
            _ if self.units.is_null() || self.units == "" => {}
            _ => faults.push(format!("`units` is {}, not `metric` or `imperial`", self.units)),
        }
        (self.options, self.faults) = (Arc::new(options), faults);
    }
}

/// Two files may give one name to different rules, and then both count.
fn is_same(a: &Pack, b: &Pack) -> bool {
    fn asked(pack: &Pack) -> impl Iterator<Item = (&str, &str)> {
        pack.rules().iter().map(|rule| (rule.id(), rule.requirement()))
    }
    a.name() == b.name() && asked(a).eq(asked(b))
}

/// A built-in pack by its name, or else a file.
fn load(name: &str, root: &Path) -> Result<Pack, String> {
    if let Some(pack) = Pack::builtin(&name.to_ascii_lowercase()) {
        return Ok(pack.clone());
    }
    if !name.to_ascii_lowercase().ends_with(".toml") {
        let advice = match syntax::closest(name, Pack::builtin_names()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => "give a .toml file, or a name from `recpol rules`".to_owned(),
        };
        return Err(format!("there is no rule pack `{name}`; {advice}"));
    }
    let path = root.join(name);
    let unreadable = |error| format!("cannot read {}: {error}", path.display());
    let file = fs::metadata(&path).map_err(unreadable)?;
    if !file.is_file() || file.len() > LARGEST_PACK_MIB << 20 {
        return Err(format!("{name} is not a file of {LARGEST_PACK_MIB} MiB or less"));
    }
    let bytes = fs::read(&path).map_err(unreadable)?;
    let text = syntax::decode(&bytes).map_err(|error| format!("{name}: {}", error.message()))?;
    Pack::parse(&text).map_err(|errors| {
        let described = errors.first().map(|error| {
            let (line, _) = LineIndex::new(&text).position(error.span().map_or(0, |it| it.start()));
            format!("{name}, line {line}: {}", error.message())
        });
        described.unwrap_or_default()
    })
}

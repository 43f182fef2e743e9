//! The kinds of file that can be read.

use std::path::Path;

use clap::ValueEnum;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Language {
    #[value(alias = "rp")]
    Recpol,
    #[value(alias = "psyn")]
    Planisyn,
    #[value(alias = "psc")]
    Planscript,
    #[value(alias = "ifczip")]
    Ifc,
    Sh3d,
    Dxf,
    Db,
}

/// A path's extension in lower case, or nothing.
pub(crate) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

/// Each extension with its language, in the order that messages list them.
const EXTENSIONS: &[(&str, Language)] = &[
    ("rp", Language::Recpol),
    ("psyn", Language::Planisyn),
    ("psc", Language::Planscript),
    ("ifc", Language::Ifc),
    ("ifczip", Language::Ifc),
    ("sh3d", Language::Sh3d),
    ("dxf", Language::Dxf),
    ("db", Language::Db),
];

/// The extensions of the languages that pass a test, as in ".rp, .psyn or .psc".
pub(crate) fn extensions(test: impl Fn(Language) -> bool) -> String {
    one_of(EXTENSIONS.iter().filter(|it| test(it.1)).map(|it| format!(".{}", it.0)))
}

/// What `--language` takes for standard input, which cannot be a database.
pub(crate) fn names() -> String {
    let piped = Language::value_variants().iter().filter(|&&it| it != Language::Db);
    one_of(piped.filter_map(|it| Some(it.to_possible_value()?.get_name().to_owned())))
}

fn one_of(words: impl Iterator<Item = String>) -> String {
    match &words.collect::<Vec<_>>()[..] {
        [most @ .., last] if !most.is_empty() => format!("{} or {last}", most.join(", ")),
        few => few.concat(),
    }
}

impl Language {
    pub(crate) fn of(path: &Path) -> Option<Self> {
        let extension = extension(path);
        EXTENSIONS.iter().find(|it| it.0 == extension).map(|it| it.1)
    }

    /// Whether it is one of the notations, which people write and `fmt` tidies.
    pub(crate) fn is_text(self) -> bool {
        matches!(self, Self::Recpol | Self::Planisyn | Self::Planscript)
    }

    /// Whether it holds solids, on which the building proofs run.
    pub(crate) fn is_building(self) -> bool {
        matches!(self, Self::Ifc | Self::Db)
    }

    /// Whether it describes rooms, so that a rule pack can be applied to it.
    pub(crate) fn has_rooms(self) -> bool {
        !matches!(self, Self::Recpol | Self::Db)
    }

    /// Whether its rooms come through [`sources`](crate::sources).
    pub(crate) fn is_imported(self) -> bool {
        self.has_rooms() && !self.is_text()
    }
}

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
    Db,
}

/// A path's extension in lower case, or nothing.
pub(crate) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

impl Language {
    pub(crate) fn of(path: &Path) -> Option<Self> {
        match extension(path).as_str() {
            "rp" => Some(Self::Recpol),
            "psyn" => Some(Self::Planisyn),
            "psc" => Some(Self::Planscript),
            "ifc" | "ifczip" => Some(Self::Ifc),
            "db" => Some(Self::Db),
            _ => None,
        }
    }

    pub(crate) fn is_text(self) -> bool {
        !matches!(self, Self::Ifc | Self::Db)
    }

    /// Whether it describes rooms, so that a rule pack can be applied to it.
    pub(crate) fn has_rooms(self) -> bool {
        !matches!(self, Self::Recpol | Self::Db)
    }
}

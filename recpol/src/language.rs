//! The kinds of file that can be read.

use std::path::Path;

use planisyn::syntax::Limits;

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// RecPol: any rectilinear layout.
    Recpol,
    /// PlaniSyn: dwellings.
    Planisyn,
    /// PlanScript.
    Planscript,
    /// An IFC model, zipped or not.
    Ifc,
    /// A Sweet Home 3D file.
    Sh3d,
    /// A CAD drawing.
    Dxf,
    /// An SQLite file of the BIMEyes tables. See [`check_model`](crate::check_model).
    Db,
}

impl Language {
    /// Every one, in the order that messages list them.
    pub const ALL: &[Self] = &[
        Self::Recpol,
        Self::Planisyn,
        Self::Planscript,
        Self::Ifc,
        Self::Sh3d,
        Self::Dxf,
        Self::Db,
    ];

    /// That of a file with this name, by its extension in any letter case.
    pub fn of(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?;
        let has_it =
            |it: &Self| it.extensions().iter().any(|it| extension.eq_ignore_ascii_case(it));
        Self::ALL.iter().copied().find(has_it)
    }

    /// Its name in lower case, such as `planisyn`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Recpol => "recpol",
            Self::Planisyn => "planisyn",
            Self::Planscript => "planscript",
            Self::Ifc => "ifc",
            Self::Sh3d => "sh3d",
            Self::Dxf => "dxf",
            Self::Db => "db",
        }
    }

    /// The extensions of its files, without the dot. The usual one is first.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Recpol => &["rp"],
            Self::Planisyn => &["psyn"],
            Self::Planscript => &["psc"],
            Self::Ifc => &["ifc", "ifczip"],
            Self::Sh3d => &["sh3d"],
            Self::Dxf => &["dxf"],
            Self::Db => &["db"],
        }
    }

    /// The most bytes that are worth fetching of such a file.
    pub fn size_limit(self) -> u64 {
        match self {
            Self::Ifc | Self::Db => 2 << 30,
            // It holds its models and textures too, so it may be far larger than its home.
            Self::Sh3d => 1 << 30,
            _ => Limits::default().text_bytes as u64,
        }
    }

    /// Whether it is one of the notations, which people write and findings point into.
    pub fn is_text(self) -> bool {
        matches!(self, Self::Recpol | Self::Planisyn | Self::Planscript)
    }

    /// Whether it describes rooms, so that a rule pack can be applied to it.
    pub fn has_rooms(self) -> bool {
        !matches!(self, Self::Recpol | Self::Db)
    }
}

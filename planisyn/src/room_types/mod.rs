//! From what people call a room to its module type.
//!
//! PlanScript and IFC give a room a name, not a type. [`RoomTypes`] knows the usual names in
//! English, German, Spanish, French, Italian, Dutch, Portuguese and the Nordic languages, and a
//! user's file adds to them or overrides them.
//!
//! ```
//! use planisyn::room_types::RoomTypes;
//!
//! let built_in = RoomTypes::default();
//! assert_eq!(built_in.classify("master_bath2"), built_in.classify("Gäste-WC"));
//! assert_eq!(built_in.classify("cubby"), None);
//!
//! let ours = RoomTypes::from_toml("version = 1\n[names]\nBED = [\"cubby\"]")?;
//! assert_eq!(ours.classify("Cubby 2"), ours.classify("Schlafzimmer"));
//! # Ok::<(), planisyn::syntax::Diagnostics>(())
//! ```

pub mod codes;
mod file;
mod table;
mod words;

use std::sync::{Arc, LazyLock};

use self::table::Table;
use crate::ModuleType;
use crate::syntax::Diagnostics;

static BUILT_IN: LazyLock<Arc<Table>> = LazyLock::new(|| {
    let mut table = Table::default();
    // A test holds that the file is sound.
    table.extend(file::read(include_str!("built_in.toml")).unwrap_or_default(), false);
    Arc::new(table)
});

/// A table from room names to module types. The default is the built-in one.
///
/// Letter case, accents, umlaut spellings, separators and numbering make no difference, and a
/// compound word counts as its parts. When a name has words of several types, the room that serves
/// the other wins, so a `bedroom closet` is a closet. The order is `SAN`, `SVC`, `EXT`, `ENT`,
/// `CIR`, `KIT`, `BED`, `LIV`.
#[derive(Clone, Debug)]
pub struct RoomTypes {
    table: Arc<Table>,
}

impl Default for RoomTypes {
    fn default() -> Self {
        Self { table: Arc::clone(&BUILT_IN) }
    }
}

impl RoomTypes {
    /// The built-in table with a user's file laid over it.
    ///
    /// ```toml
    /// version = 1
    ///
    /// [names]              # words or phrases, by module type
    /// BED = ["study", "box room"]
    ///
    /// [hints]              # words that count only when no name does
    /// BED = ["granny"]
    /// ```
    ///
    /// # Errors
    /// `ERR_ROOM_TYPES` for each fault, with its place in `text`.
    pub fn from_toml(text: &str) -> Result<Self, Diagnostics> {
        let mut table = Table::clone(&BUILT_IN);
        table.extend(crate::syntax::with_plain_toml(text, file::read)?, true);
        Ok(Self { table: Arc::new(table) })
    }

    /// The type of a room called `name`, or `None` if the table does not know it.
    pub fn classify(&self, name: &str) -> Option<ModuleType> {
        self.classify_any([name])
    }

    /// The type of a room that goes by several names, such as an id and a label.
    ///
    /// A name that the user's file lists in full comes first. After that, the first name to tell.
    pub fn classify_any<'a>(&self, names: impl IntoIterator<Item = &'a str>) -> Option<ModuleType> {
        let verdicts = names.into_iter().filter_map(|name| self.table.judge(name));
        verdicts.min_by_key(|verdict| verdict.certainty).map(|verdict| verdict.kind)
    }
}

#[cfg(test)]
mod tests;

//! What a name in a file says that a thing is.
//!
//! Letter case, accents, separators and numbering make no difference. The use of a room is told by
//! [`RoomTypes`](planisyn::room_types::RoomTypes), which an import applies itself.

mod lexicon;
mod tables;

use std::sync::LazyLock;

use planisyn::{Leaf, OpeningKind};

use self::lexicon::Lexicon;

type Words<T> = LazyLock<Lexicon<T>>;

/// What a name says that an object is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Thing {
    /// A fixture of this PlaniSyn class.
    Fixture(&'static str),
    /// A lamp, a tap, a mirror or the like, which no rule looks for.
    Fitting,
}

/// The fixture or fitting that a name speaks of.
pub fn fixture(name: &str) -> Option<Thing> {
    static WORDS: Words<&str> = LazyLock::new(|| Lexicon::new(tables::FIXTURES));
    WORDS.find(name).map(|it| if it.is_empty() { Thing::Fitting } else { Thing::Fixture(it) })
}

/// The class of stair, ramp or lift that a name speaks of.
pub fn climb(name: &str) -> Option<&'static str> {
    static WORDS: Words<&str> = LazyLock::new(|| Lexicon::new(tables::CLIMBS));
    WORDS.find(name)
}

/// Whether a name speaks of a door, a window or an empty doorway.
pub fn opening(name: &str) -> Option<OpeningKind> {
    static WORDS: Words<Option<OpeningKind>> = LazyLock::new(|| Lexicon::new(tables::OPENINGS));
    WORDS.find(name).flatten()
}

/// The kind of leaf that the name of a door speaks of, if it is not a single one on hinges.
pub fn leaf(name: &str) -> Option<Leaf> {
    static WORDS: Words<Leaf> = LazyLock::new(|| Lexicon::new(tables::LEAVES));
    WORDS.find(name)
}

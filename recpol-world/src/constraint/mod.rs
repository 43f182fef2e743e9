//! What Forms and Instances ask of their surroundings. `recpol-verify` holds them to it.

mod interface;
mod policy;
mod range;
mod relation;

pub use interface::{TransformInterface, Turns, Visibility};
pub use policy::{Facing, Latch, Latchment, Occupancy};
pub(crate) use range::Range;
pub use range::{Breach, Ranges, StretchRange, Zone};
pub use relation::{Bilateral, Cascade, LaneScope, Relation};

/// A closed set of words that text spells in any letter case.
pub(crate) trait Keyword: Copy + PartialEq + 'static {
    /// Each value's words, the canonical one first.
    const WORDS: &[(&str, Self)];

    fn word(self) -> &'static str {
        Self::WORDS.iter().find(|(_, value)| *value == self).map_or("", |(word, _)| word)
    }

    fn from_word(written: &str) -> Option<Self> {
        Self::WORDS.iter().find(|(word, _)| word.eq_ignore_ascii_case(written)).map(|found| found.1)
    }
}

impl Keyword for crate::Axis {
    const WORDS: &[(&str, Self)] = &[("X", Self::X), ("Y", Self::Y)];
}

impl Keyword for crate::Side {
    const WORDS: &[(&str, Self)] = &[
        ("W", Self::West),
        ("N", Self::North),
        ("E", Self::East),
        ("S", Self::South),
        ("e1", Self::West),
        ("e2", Self::North),
        ("e3", Self::East),
        ("e4", Self::South),
    ];
}

macro_rules! display_as_keyword {
    ($($keyword:ty),+) => {$(
        impl std::fmt::Display for $keyword {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str(self.word())
            }
        }
    )+};
}

display_as_keyword!(Occupancy, Latchment, Visibility, Cascade, LaneScope);

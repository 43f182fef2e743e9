//! Tells the names of rooms from the other texts on a plan.

use planisyn::ModuleType;
use planisyn::geometry::Xy;

use crate::words::{self, Thing};
use crate::{Label, Options};

/// A text with more words is a remark.
const MOST_WORDS: usize = 5;
/// A name has a word of this many letters, unless it is a known one. Units and symbols have fewer.
const SHORTEST_WORD: usize = 4;

/// How likely a text is to be a room's name, the likeliest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    RoomName,
    /// Such as "shower" or "robe".
    RoomOrFixture,
    Unknown,
}

pub(super) struct Text {
    pub(super) words: String,
    pub(super) at: Xy,
    pub(super) kind: Option<ModuleType>,
    pub(super) rank: Rank,
}

impl Text {
    /// Nothing for a text that can be no name. Of several lines, the likeliest is taken.
    pub(super) fn new(label: &Label, options: &Options) -> Option<Self> {
        let whole =
            label.text.lines().filter(|line| !is_figure(line)).collect::<Vec<_>>().join(" ");
        let lines = std::iter::once(whole.as_str()).chain(label.text.lines());
        lines.filter_map(|line| Self::of_line(line, label.at, options)).min_by_key(|text| text.rank)
    }

    fn of_line(line: &str, at: Xy, options: &Options) -> Option<Self> {
        let words: Vec<&str> = line.split_whitespace().collect();
        let kind = options.room_types.classify(line).filter(|_| words.len() <= MOST_WORDS);
        // A kitchen is also the name of its bench.
        let is_thing = match words::fixture(line) {
            Some(Thing::Fixture("bed")) => kind != Some(ModuleType::Bedroom),
            Some(_) => kind != Some(ModuleType::Kitchen),
            None => words::opening(line).is_some() || words::climb(line).is_some(),
        };
        let rank = match kind {
            Some(_) if is_thing => Rank::RoomOrFixture,
            Some(_) => Rank::RoomName,
            None if is_thing || words.len() > MOST_WORDS || is_figure(line) => return None,
            None => Rank::Unknown,
        };
        Some(Self { words: words.join(" "), at, kind, rank })
    }
}

/// An area, a height, a number or the like.
fn is_figure(line: &str) -> bool {
    let has_word = line.split(|letter: char| !letter.is_alphabetic()).any(|word| {
        word.chars().count() >= SHORTEST_WORD || word.chars().any(|letter| letter >= '\u{2e80}')
    });
    let has_digit = line.contains(char::is_numeric);
    !has_word || has_digit && line.contains(['=', ':', '²', '%'])
}

/// The likeliest name, and of those the highest on the plan.
pub(super) fn best<'a>(texts: &[&'a Text]) -> Option<&'a Text> {
    let order = |a: &&Text, b: &&Text| {
        a.rank.cmp(&b.rank).then(b.at.y.total_cmp(&a.at.y)).then(a.at.x.total_cmp(&b.at.x))
    };
    texts.iter().copied().min_by(order)
}

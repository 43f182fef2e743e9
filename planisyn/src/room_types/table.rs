//! Finding a name's words in the table.

use rustc_hash::FxHashMap;

use super::words;
use crate::ModuleType;

/// The types that a room can have. When a name has words of several, the first here wins.
pub(super) const PRECEDENCE: [ModuleType; 8] = [
    ModuleType::Sanitary,
    ModuleType::Service,
    ModuleType::External,
    ModuleType::Entry,
    ModuleType::Circulation,
    ModuleType::Kitchen,
    ModuleType::Bedroom,
    ModuleType::Living,
];

/// Endings that say only "room", which leaves the type to the start of the compound.
const ANY_ROOM: [&str; 13] = [
    "room", "area", "space", "zimmer", "raum", "raume", "bereich", "stube", "ecke", "kamer",
    "ruimte", "rum", "rom",
];
/// What a plural, or the joint of a German compound, adds to a word.
const INFLECTIONS: [&str; 6] = ["", "s", "es", "e", "n", "en"];
/// Shorter words are abbreviations or accidents, and are not inflected or sought in a compound.
const SHORTEST_PART: usize = 3;
/// A word this long is not the end of another by accident, whatever comes before it.
const TELLING_ENDING: usize = 5;
/// No compound is longer, and trying every split is quadratic.
const LONGEST_COMPOUND: usize = 48;

/// How sure a verdict is, surest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Certainty {
    ListedByUser,
    Name,
    Hint,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Verdict {
    pub(super) kind: ModuleType,
    pub(super) certainty: Certainty,
}

/// One word or phrase of a file.
pub(super) struct Listing {
    pub(super) words: Vec<String>,
    pub(super) verdict: Verdict,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    verdict: Verdict,
    by_user: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Table {
    /// By phrase: its words, joined by spaces.
    entries: FxHashMap<String, Entry>,
    most_words: usize,
}

impl Table {
    pub(super) fn extend(&mut self, listings: Vec<Listing>, by_user: bool) {
        for Listing { words, verdict } in listings {
            self.most_words = self.most_words.max(words.len());
            self.entries.insert(words.join(" "), Entry { verdict, by_user });
        }
    }

    pub(super) fn judge(&self, name: &str) -> Option<Verdict> {
        let words = words::split(name);
        self.listed_by_user(&words).or_else(|| {
            let rank = |kind| PRECEDENCE.iter().position(|&listed| listed == kind);
            self.verdicts(&words).into_iter().min_by_key(|v| (v.certainty, rank(v.kind)))
        })
    }

    /// The user's entry for the whole name, with or without its numbering.
    fn listed_by_user(&self, words: &[String]) -> Option<Verdict> {
        let numbering = words.iter().rev().take_while(|word| word.starts_with(char::is_numeric));
        let unnumbered = &words[..words.len() - numbering.count()];
        let entry =
            [words, unnumbered].iter().find_map(|name| self.entries.get(&name.join(" ")))?;
        (entry.by_user && entry.verdict.certainty == Certainty::Name)
            .then_some(Verdict { certainty: Certainty::ListedByUser, ..entry.verdict })
    }

    /// Reads from the left, taking the longest phrase each time.
    fn verdicts(&self, mut words: &[String]) -> Vec<Verdict> {
        let mut verdicts = Vec::new();
        while let Some(word) = words.first() {
            let phrase = (1..=self.most_words.min(words.len()))
                .rev()
                .find_map(|count| Some((count, self.find(&words[..count].join(" "))?)));
            verdicts.extend(phrase.map(|(_, verdict)| verdict).or_else(|| self.compound(word)));
            words = &words[phrase.map_or(1, |(count, _)| count)..];
        }
        verdicts
    }

    fn find(&self, phrase: &str) -> Option<Verdict> {
        INFLECTIONS.iter().find_map(|ending| {
            let stem = phrase.strip_suffix(ending)?;
            let entry = self.entries.get(stem)?;
            (ending.is_empty() || stem.len() >= SHORTEST_PART).then_some(entry.verdict)
        })
    }

    /// A compound is what its last part says: a `Wohnküche` is a kitchen.
    fn compound(&self, word: &str) -> Option<Verdict> {
        if word.len() > LONGEST_COMPOUND {
            return None;
        }
        let mut splits = (SHORTEST_PART..word.len()).filter_map(|at| word.split_at_checked(at));
        splits.find_map(|(start, ending)| {
            if ANY_ROOM.contains(&ending) {
                return self.find(start);
            }
            let verdict = self.entries.get(ending)?.verdict;
            let telling = ending.len() >= TELLING_ENDING && verdict.certainty == Certainty::Name;
            (telling || self.find(start).is_some()).then_some(verdict)
        })
    }
}

//! Finds the words of a table in a name.

use rustc_hash::FxHashMap;

use crate::text::words;

/// No phrase has more words.
const MOST_WORDS: usize = 4;
/// No compound has more bytes, and trying every split is quadratic.
const LONGEST_COMPOUND: usize = 48;

/// Rows of words and phrases with commas between. `-bett` also ends compounds, and `schiebe-` also
/// starts them. The first row that has any word of a name wins.
pub(super) struct Lexicon<T: 'static> {
    table: &'static [(T, &'static str)],
    /// The first row of each whole phrase, of each ending, and of each start.
    phrases: FxHashMap<String, usize>,
    endings: FxHashMap<String, usize>,
    starts: FxHashMap<String, usize>,
}

impl<T: Copy> Lexicon<T> {
    pub(super) fn new(table: &'static [(T, &'static str)]) -> Self {
        let [mut phrases, mut endings, mut starts] = [(); 3].map(|()| FxHashMap::default());
        for (row, (_, listed)) in table.iter().enumerate() {
            for phrase in listed.split(',') {
                let rows = match phrase {
                    _ if phrase.starts_with('-') => &mut endings,
                    _ if phrase.ends_with('-') => &mut starts,
                    _ => &mut phrases,
                };
                rows.entry(words(phrase).join(" ")).or_insert(row);
            }
        }
        Self { table, phrases, endings, starts }
    }

    pub(super) fn find(&self, name: &str) -> Option<T> {
        let words = words(name);
        let phrases = (1..=MOST_WORDS).flat_map(|count| words.windows(count));
        let whole = phrases.filter_map(|phrase| row(&self.phrases, &phrase.join(" ")));
        let compounds = words.iter().filter(|word| word.len() <= LONGEST_COMPOUND);
        let splits =
            compounds.flat_map(|it| (0..=it.len()).filter_map(|at| it.split_at_checked(at)));
        let parts =
            splits.flat_map(|(start, end)| [row(&self.starts, start), row(&self.endings, end)]);
        whole.chain(parts.flatten()).min().map(|row| self.table[row].0)
    }
}

/// Of a word, or of its plural.
fn row(rows: &FxHashMap<String, usize>, word: &str) -> Option<usize> {
    rows.get(word).or_else(|| rows.get(word.strip_suffix('s')?)).copied()
}

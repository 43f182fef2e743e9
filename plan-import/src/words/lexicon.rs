//! Finds the words of a table in a name.

use rustc_hash::FxHashMap;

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

/// In lower case and without accents, split at separators, digits and capitals.
fn words(name: &str) -> Vec<String> {
    let mut text = String::new();
    let mut after_lower_case = false;
    for letter in name.chars() {
        if letter.is_uppercase() && after_lower_case {
            text.push(' ');
        }
        after_lower_case = letter.is_lowercase();
        for lower in letter.to_lowercase() {
            match lower {
                'ä' | 'æ' => text.push_str("ae"),
                'ö' | 'ø' => text.push_str("oe"),
                'ü' => text.push_str("ue"),
                'ß' => text.push_str("ss"),
                'á' | 'à' | 'â' | 'ã' | 'å' => text.push('a'),
                'é' | 'è' | 'ê' | 'ë' | '\u{308}' => text.push('e'),
                'í' | 'ì' | 'î' | 'ï' => text.push('i'),
                'ó' | 'ò' | 'ô' | 'õ' => text.push('o'),
                'ú' | 'ù' | 'û' => text.push('u'),
                'ç' => text.push('c'),
                'ñ' => text.push('n'),
                '\u{300}'..='\u{36f}' => {}
                other => text.push(if other.is_alphabetic() { other } else { ' ' }),
            }
        }
    }
    text.split_whitespace().map(String::from).collect()
}

//! A name as a list of words, in one spelling.

/// The words of `name`, split at separators, digits and capitals: `masterBath_2` has three.
pub(super) fn split(name: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = ' ';
    for letter in name.chars().filter(|&letter| !is_combining_accent(letter)) {
        if letter.is_alphanumeric() {
            match words.last_mut() {
                Some(word) if continues(previous, letter) => push_plain(word, letter),
                _ => push_plain(words.push_mut(String::new()), letter),
            }
        }
        previous = letter;
    }
    words
}

fn is_combining_accent(letter: char) -> bool {
    ('\u{300}'..='\u{36f}').contains(&letter)
}

fn continues(previous: char, letter: char) -> bool {
    previous.is_alphanumeric()
        && previous.is_numeric() == letter.is_numeric()
        && !(previous.is_lowercase() && letter.is_uppercase())
}

/// Appends in lower case without accents, so that `Küche`, `Kueche` and `Kuche` are one word.
fn push_plain(word: &mut String, letter: char) {
    for letter in letter.to_lowercase() {
        match letter {
            'e' if word.ends_with(['a', 'o', 'u']) => {}
            'ä' | 'á' | 'à' | 'â' | 'ã' | 'å' | 'æ' => word.push('a'),
            'é' | 'è' | 'ê' | 'ë' => word.push('e'),
            'í' | 'ï' | 'î' | 'ì' => word.push('i'),
            'ö' | 'ó' | 'ô' | 'ò' | 'õ' | 'ø' => word.push('o'),
            'ü' | 'ú' | 'û' | 'ù' => word.push('u'),
            'ç' => word.push('c'),
            'ñ' => word.push('n'),
            'ß' => word.push_str("ss"),
            other => word.push(other),
        }
    }
}

//! Names as words, and names in messages.

/// A message names this many things, and counts the rest.
const NAMED: usize = 6;

/// The words of a name, in lower case and without accents, split at separators, digits and capitals.
pub fn words(name: &str) -> Vec<String> {
    let mut text = String::with_capacity(name.len());
    let mut is_after_lower_case = false;
    for letter in name.chars() {
        if letter.is_uppercase() && is_after_lower_case {
            text.push(' ');
        }
        is_after_lower_case = letter.is_lowercase();
        letter.to_lowercase().for_each(|lower| fold(lower, &mut text));
    }
    text.split_whitespace().map(String::from).collect()
}

fn fold(letter: char, text: &mut String) {
    text.push_str(match letter {
        'ä' | 'æ' => "ae",
        'ö' | 'ø' => "oe",
        'ü' => "ue",
        'ß' => "ss",
        'á' | 'à' | 'â' | 'ã' | 'å' | 'ă' | 'ą' => "a",
        'é' | 'è' | 'ê' | 'ë' | 'ě' | 'ę' | '\u{308}' => "e",
        'í' | 'ì' | 'î' | 'ï' | 'ı' => "i",
        'ó' | 'ò' | 'ô' | 'õ' | 'ő' => "o",
        'ú' | 'ù' | 'û' | 'ů' => "u",
        'ç' | 'č' => "c",
        'ñ' => "n",
        'ř' => "r",
        'ś' | 'š' | 'ș' | 'ş' => "s",
        '\u{300}'..='\u{36f}' => "",
        _ => return text.push(if letter.is_alphabetic() { letter } else { ' ' }),
    });
}

/// Names for a message, with a count where one comes several times in a row.
pub fn listed<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let names: Vec<&str> = names.into_iter().collect();
    let mut runs = names.chunk_by(|a, b| a == b);
    let describe = |run: &[&str]| match run.len() {
        1 => format!("`{}`", run[0]),
        count => format!("`{}` ({count})", run[0]),
    };
    let named = runs.by_ref().take(NAMED).map(describe).collect::<Vec<_>>().join(", ");
    match runs.map(<[_]>::len).sum() {
        0usize => named,
        more => format!("{named} and {more} more"),
    }
}

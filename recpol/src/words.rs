//! What the reports and the command both write.

use serde::Serialize;
use serde_json::Number;

/// Users' text with control characters spelt out, so that it cannot drive a terminal.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\n' => safe.push(character),
            _ if character.is_control() => safe.extend(character.escape_default()),
            _ => safe.push(character),
        }
    }
    safe
}

/// "1 error", "2 errors".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// A whole figure is written without a fraction.
pub fn number(figure: f64) -> Option<Number> {
    let whole = figure as i64;
    if whole as f64 == figure { Some(whole.into()) } else { Number::from_f64(figure) }
}

/// A JSON document, with the version of its format.
#[derive(Serialize)]
pub struct Versioned<T> {
    version: u32,
    #[serde(flatten)]
    body: T,
}

impl<T> Versioned<T> {
    /// The present version, then the fields of `body`.
    pub fn new(body: T) -> Self {
        Self { version: 1, body }
    }
}

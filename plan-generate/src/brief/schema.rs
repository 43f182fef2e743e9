//! The brief as TOML has it, with the place of each value.

use planisyn::syntax::{Diagnostic, Span, codes::SYNTAX};
use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, Deserializer};

use super::Brief;
use crate::codes::BRIEF;

pub(super) type Word = Spanned<String>;
pub(super) type Number = Spanned<f64>;
pub(super) type Length = Spanned<Amount>;
pub(super) type Pair = Spanned<Vec<Length>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct File {
    /// Judged before the rest is read.
    #[serde(rename = "version")]
    _version: Option<serde::de::IgnoredAny>,
    pub(super) name: Option<Word>,
    pub(super) size: Pair,
    pub(super) entry: Option<Word>,
    #[serde(default)]
    pub(super) porch: bool,
    pub(super) rules: Option<Word>,
    pub(super) wall: Option<Length>,
    #[serde(default)]
    pub(super) party_walls: Vec<Word>,
    #[serde(default)]
    pub(super) cut_out: Vec<CutOut>,
    #[serde(default)]
    pub(super) room: Vec<Room>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a `[[cut_out]]` table")]
pub(super) struct CutOut {
    pub(super) corner: Word,
    pub(super) size: Pair,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a `[[room]]` table")]
pub(super) struct Room {
    pub(super) name: Word,
    #[serde(rename = "type")]
    pub(super) kind: Word,
    pub(super) min_area: Option<Number>,
    pub(super) max_area: Option<Number>,
    pub(super) min_width: Option<Length>,
    pub(super) max_proportion: Option<Number>,
    pub(super) position: Option<Word>,
    pub(super) window: Option<Spanned<Window>>,
    #[serde(default)]
    pub(super) doors: Vec<Word>,
    #[serde(default)]
    pub(super) open_to: Vec<Word>,
    pub(super) fixtures: Option<Vec<Word>>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "`window` is true, false, or a side such as \"N\"")]
pub(super) enum Window {
    Wanted(bool),
    Facing(String),
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "a length is a number of millimetres, or text such as \"12ft 6in\"")]
pub(super) enum Amount {
    Millimetres(f64),
    WithUnit(String),
}

pub(super) fn span<T>(value: &Spanned<T>) -> Span {
    Span::new(value.span().start, value.span().end)
}

pub(super) fn parse(text: &str) -> Result<File, Diagnostic> {
    let place = |error: &toml::de::Error| error.span().map(|at| Span::new(at.start, at.end));
    let table = DeTable::parse(text).map_err(|error| {
        Diagnostic::error(SYNTAX, format!("this is not TOML: {}", error.message()))
            .at(place(&error))
    })?;
    check_version(table.get_ref())?;
    File::deserialize(Deserializer::from(table))
        .map_err(|error| in_plain_words(error.message()).at(place(&error)))
}

/// A later version may have keys that this one does not, so its number is the error to give.
fn check_version(table: &DeTable<'_>) -> Result<(), Diagnostic> {
    let Some(version) = table.get("version") else { return Ok(()) };
    let (known, written) = (Brief::VERSION, version.get_ref().as_integer());
    let (message, hint) = match written
        .and_then(|number| i64::from_str_radix(number.as_str(), number.radix()).ok())
        .or_else(|| version.get_ref().as_str()?.trim().parse().ok())
    {
        Some(number) if number == known => return Ok(()),
        Some(later) if later > known => (
            format!("the brief is of version {later}, and this release reads only version {known}"),
            "use a later release".to_owned(),
        ),
        _ => (
            "`version` is not a version of the brief format".to_owned(),
            format!("write `version = {known}`"),
        ),
    };
    Err(Diagnostic::error(BRIEF, message).at(span(version)).with_hint(hint))
}

/// Serde's messages, in the terms of someone who wrote TOML.
fn in_plain_words(message: &str) -> Diagnostic {
    if let Some(rest) = message.strip_prefix("unknown field `") {
        let (key, expected) = rest.rsplit_once("`, expected ").unwrap_or((rest, ""));
        let known: Vec<&str> = expected.split('`').skip(1).step_by(2).collect();
        return Diagnostic::error(BRIEF, format!("`{key}` is not a key here"))
            .with_hint(format!("the keys are {}", known.join(", ")))
            .with_suggestion(key, known);
    }
    let plain = [
        ("missing field", "missing key"),
        ("invalid type: ", "found "),
        ("f64", "a number"),
        ("a sequence", "a list in `[ ]`"),
        ("sequence", "a list"),
        ("found map", "found a table"),
    ];
    let message =
        plain.iter().fold(message.to_owned(), |text, (from, to)| text.replacen(from, to, 1));
    Diagnostic::error(BRIEF, message)
}

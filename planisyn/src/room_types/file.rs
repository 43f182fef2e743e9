//! Reading a room types file.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Deserialize;
use toml::Spanned;

use super::table::{Certainty, Listing, PRECEDENCE, Verdict};
use super::{codes, words};
use crate::ModuleType;
use crate::syntax::{Diagnostic, Diagnostics, Span};

const FORMAT_VERSION: i64 = 1;
/// Every position in a name is tried against phrases of every length up to the longest.
const MOST_WORDS: usize = 16;

type Section = BTreeMap<Spanned<String>, Vec<Spanned<String>>>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    version: Option<Spanned<toml::Value>>,
    #[serde(default)]
    names: Section,
    #[serde(default)]
    hints: Section,
}

/// With or without quotes.
fn number(value: &toml::Value) -> Option<i64> {
    value.as_integer().or_else(|| value.as_str()?.trim().parse().ok())
}

pub(super) fn read(text: &str) -> Result<Vec<Listing>, Diagnostics> {
    let file: File = toml::from_str(text)
        .map_err(|error| fault(error.message()).at(error.span().map(Span::from)))?;
    if let Some(version) =
        file.version.filter(|version| number(version.get_ref()) != Some(FORMAT_VERSION))
    {
        let message = match number(version.get_ref()) {
            Some(number) => format!("version {number} of this format is not known"),
            None => "this is not a version of the format".to_owned(),
        };
        let hint = format!("this release reads `version = {FORMAT_VERSION}`");
        return Err(fault(message).at(span(&version)).with_hint(hint).into());
    }
    let mut reader = Reader::default();
    reader.section(&file.names, Certainty::Name);
    reader.section(&file.hints, Certainty::Hint);
    reader.faults.sort_by_key(Diagnostic::span);
    if reader.faults.is_empty() { Ok(reader.listings) } else { Err(reader.faults.into()) }
}

#[derive(Default)]
struct Reader {
    listings: Vec<Listing>,
    seen: FxHashMap<Vec<String>, (ModuleType, Span)>,
    faults: Vec<Diagnostic>,
}

impl Reader {
    fn section(&mut self, section: &Section, certainty: Certainty) {
        for (code, phrases) in section {
            match module_type(code) {
                Ok(kind) => {
                    phrases.iter().for_each(|p| self.phrase(p, Verdict { kind, certainty }))
                }
                Err(fault) => self.faults.push(fault),
            }
        }
    }

    fn phrase(&mut self, phrase: &Spanned<String>, verdict: Verdict) {
        let words = words::split(phrase.get_ref());
        if !(1..=MOST_WORDS).contains(&words.len()) {
            let message = format!("a name needs from 1 to {MOST_WORDS} words");
            return self.faults.push(fault(message).at(span(phrase)));
        }
        let (kind, place) = *self.seen.entry(words.clone()).or_insert((verdict.kind, span(phrase)));
        if kind != verdict.kind {
            let message = format!("`{}` is both {kind} and {}", phrase.get_ref(), verdict.kind);
            self.faults.push(fault(message).at(span(phrase)).with_related(place, "also here"));
        }
        self.listings.push(Listing { words, verdict });
    }
}

fn module_type(code: &Spanned<String>) -> Result<ModuleType, Diagnostic> {
    let written = code.get_ref();
    let known = PRECEDENCE.map(|kind| kind.to_string());
    let position = known.iter().position(|code| code.eq_ignore_ascii_case(written));
    position.map(|at| PRECEDENCE[at]).ok_or_else(|| {
        fault(format!("`{written}` is not a type of room"))
            .at(span(code))
            .with_hint(format!("the types are {}", known.join(", ")))
            .with_suggestion(written, &known)
    })
}

fn fault(message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(codes::ROOM_TYPES, message)
}

fn span<T>(value: &Spanned<T>) -> Span {
    value.span().into()
}

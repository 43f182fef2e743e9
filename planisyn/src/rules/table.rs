//! Reading a TOML table by hand, so that every fault is found and has its place.

use std::cell::RefCell;
use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::codes;
use crate::Length;
use crate::syntax::{Diagnostic, Span};

/// No length that a pack sets for all its rules is more than this.
const LONGEST: i64 = 10_000;

/// The faults found so far.
#[derive(Default)]
pub(super) struct Faults(RefCell<Vec<Diagnostic>>);

impl Faults {
    pub(super) fn add(&self, fault: Diagnostic) {
        self.0.borrow_mut().push(fault);
    }

    /// The value of `result`, or nothing and one more fault.
    pub(super) fn take<T>(&self, result: Result<T, Diagnostic>) -> Option<T> {
        result.map_err(|fault| self.add(fault)).ok()
    }

    pub(super) fn into_sorted(self) -> Vec<Diagnostic> {
        let mut faults = self.0.into_inner();
        faults.sort_by_key(Diagnostic::span);
        faults
    }
}

pub(super) fn fault(span: impl Into<Span>, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(codes::PACK, message).at(span.into())
}

/// A whole number, also as it may have been pasted: `"1"` or `1.0`.
pub(super) fn whole_number(value: &DeValue<'_>) -> Option<i64> {
    let written = match value {
        DeValue::Integer(it) => return i64::from_str_radix(it.as_str(), it.radix()).ok(),
        DeValue::Float(it) => it.as_str(),
        other => other.as_str()?.trim(),
    };
    written.strip_suffix(".0").unwrap_or(written).parse().ok()
}

/// A string, and where it is written with its quotes.
#[derive(Clone, Copy)]
pub(super) struct Text<'a> {
    pub(super) value: &'a str,
    pub(super) span: Span,
}

pub(super) struct Table<'a> {
    entries: &'a DeTable<'a>,
    /// What to call it, such as `a rule`.
    noun: &'static str,
    span: Range<usize>,
    faults: &'a Faults,
}

impl<'a> Table<'a> {
    /// Opens a table, refusing every key that is not among `keys`.
    pub(super) fn new(
        entries: &'a DeTable<'a>,
        span: Range<usize>,
        noun: &'static str,
        keys: &[&str],
        faults: &'a Faults,
    ) -> Self {
        for key in entries.keys().filter(|key| !keys.contains(&key.get_ref().as_ref())) {
            let unknown = fault(key.span(), format!("{noun} has no key `{}`", key.get_ref()));
            let choices = format!("its keys are `{}`", keys.join("`, `"));
            faults.add(unknown.with_hint(choices).with_suggestion(key.get_ref(), keys));
        }
        Self { entries, noun, span, faults }
    }

    pub(super) fn get(&self, key: &str) -> Option<&'a Spanned<DeValue<'a>>> {
        self.entries.get(key)
    }

    pub(super) fn text(&self, key: &str) -> Option<Text<'a>> {
        self.as_text(key, self.get(key)?)
    }

    pub(super) fn string(&self, key: &str) -> Option<String> {
        self.text(key).map(|text| text.value.trim().to_owned())
    }

    /// `true` or `false`, which it is if it is left out.
    pub(super) fn flag(&self, key: &str) -> bool {
        let value = self.get(key).map(|value| {
            let quoted = || value.get_ref().as_str()?.trim().to_ascii_lowercase().parse().ok();
            value.get_ref().as_bool().or_else(quoted).ok_or_else(|| {
                fault(value.span(), format!("`{key}` is `true` or `false`"))
                    .with_hint(format!("write `{key} = true`, or leave it out"))
            })
        });
        value.and_then(|value| self.faults.take(value)).unwrap_or(false)
    }

    /// Whole millimetres, or text with any unit.
    pub(super) fn length(&self, key: &str) -> Option<i64> {
        let value = self.get(key)?;
        let typed = || value.get_ref().as_str()?.trim().parse::<Length>().ok();
        let length = whole_number(value.get_ref()).or_else(|| Some(typed()?.millimetres() as i64));
        self.faults.take(length.filter(|length| (1..=LONGEST).contains(length)).ok_or_else(|| {
            fault(value.span(), format!("`{key}` takes a length from 1 to {LONGEST} mm"))
                .with_hint(format!("write it as in `{key} = 900` or `{key} = \"36in\"`"))
        }))
    }

    /// Reports a key that is missing, with an `example` of its value.
    pub(super) fn require(&self, key: &str, example: &str) {
        if self.get(key).is_none() {
            let missing = fault(self.span.clone(), format!("{} needs `{key}`", self.noun));
            self.faults
                .add(missing.with_hint(format!("add a line such as `{key} = \"{example}\"`")));
        }
    }

    /// One string or a list of them.
    pub(super) fn texts(&self, key: &str) -> Vec<Text<'a>> {
        self.items(key).iter().filter_map(|item| self.as_text(key, item)).collect()
    }

    /// The value that goes with one of a fixed set of words.
    pub(super) fn choice<T: Copy>(&self, key: &str, choices: &[(&str, T)]) -> Option<T> {
        let text = self.text(key)?;
        let found = choices.iter().find(|(word, _)| word.eq_ignore_ascii_case(text.value.trim()));
        self.faults.take(found.map(|&(_, value)| value).ok_or_else(|| {
            let words: Vec<&str> = choices.iter().map(|&(word, _)| word).collect();
            fault(text.span, format!("`{key}` cannot be `{}`", text.value))
                .with_hint(format!("it is one of `{}`", words.join("`, `")))
                .with_suggestion(text.value, words)
        }))
    }

    /// The tables written as `[[key]]`.
    pub(super) fn tables(&self, key: &str, noun: &'static str, keys: &[&str]) -> Vec<Self> {
        let open = |item: &'a Spanned<DeValue<'a>>| {
            let entries = item.get_ref().as_table().ok_or_else(|| {
                fault(item.span(), format!("`{key}` must be a table"))
                    .with_hint(format!("start each with `[[{key}]]`"))
            });
            Some(Self::new(self.faults.take(entries)?, item.span(), noun, keys, self.faults))
        };
        self.items(key).iter().filter_map(open).collect()
    }

    fn items(&self, key: &str) -> &'a [Spanned<DeValue<'a>>] {
        let Some(value) = self.get(key) else { return &[] };
        value.get_ref().as_array().map_or(std::slice::from_ref(value), |items| &items[..])
    }

    fn as_text(&self, key: &str, value: &'a Spanned<DeValue<'a>>) -> Option<Text<'a>> {
        let text =
            value.get_ref().as_str().map(|text| Text { value: text, span: value.span().into() });
        self.faults.take(text.ok_or_else(|| {
            let message = format!("`{key}` takes text, not this {}", value.get_ref().type_str());
            fault(value.span(), message).with_hint("put it in double quotes")
        }))
    }
}

//! The words of a language that can stand in one place.

use std::collections::HashSet;

pub(crate) struct Term {
    /// With the `:` or `=` that always follows it, if one does.
    pub(crate) spelling: String,
    /// What it means, if its spelling does not say.
    pub(crate) about: String,
}

impl Term {
    pub(super) fn new(spelling: impl ToString, about: impl ToString) -> Self {
        Self { spelling: spelling.to_string(), about: about.to_string() }
    }

    pub(crate) fn word(&self) -> &str {
        self.spelling.trim_end_matches([':', '='])
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Words {
    /// With spaces between them.
    Plain(&'static str),
    /// Each with what it means.
    Told(&'static [(&'static str, &'static str)]),
    /// From one of the language's own registers.
    Listed(fn() -> Vec<Term>),
}

pub(crate) type Vocabulary = &'static [Words];

/// Of two with one spelling, the first is kept.
pub(crate) fn terms(vocabulary: Vocabulary) -> Vec<Term> {
    let listed = |words: &Words| match words {
        Words::Plain(words) => bare(words.split(' ')),
        Words::Told(words) => words.iter().map(|(word, about)| Term::new(word, about)).collect(),
        Words::Listed(list) => list(),
    };
    let mut seen = HashSet::new();
    vocabulary.iter().flat_map(listed).filter(|it| seen.insert(it.spelling.clone())).collect()
}

pub(super) fn bare(words: impl IntoIterator<Item: ToString>) -> Vec<Term> {
    words.into_iter().map(|word| Term::new(word, "")).collect()
}

//! What a text declares, and what each word of it is there for.
//!
//! The languages' own parsers leave out what is broken, and a text is broken for most of the time
//! that it is being typed. These readers judge nothing: they follow the grammar as far as it is
//! kept to, and note what could stand in each place.

mod planisyn;
mod planscript;
mod recpol;
mod scanner;
mod token;
mod vocabulary;

use std::collections::HashMap;

use ::recpol::Language;
use ::recpol::syntax::{Plane, Span};

use self::scanner::Scanner;
pub(crate) use self::token::continues_word;
pub(crate) use self::vocabulary::{Term, Vocabulary, terms};
use crate::text::touch;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    /// Or a PlanScript plan.
    Dwelling,
    Zone,
    Room,
    Courtyard,
    Fixture,
    Opening,
    Entity(Plane),
}

/// A set of names that must all differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Namespace {
    pub(crate) of: Kind,
    /// The symbol that it is inside.
    pub(crate) owner: Option<usize>,
}

pub(crate) struct Symbol {
    pub(crate) kind: Kind,
    /// What an outline calls it.
    pub(crate) label: String,
    /// Its type or class.
    pub(crate) detail: String,
    /// Its name, or the word that starts it if it has none.
    pub(crate) name: Span,
    pub(crate) extent: Span,
    pub(crate) parent: Option<usize>,
    /// `None` if nothing can refer to it.
    pub(crate) namespace: Option<Namespace>,
}

/// Which of the names that a word could mean make sense in its place.
#[derive(Clone, Copy)]
pub(crate) enum Fitting {
    Any,
    Rooms,
    /// The two that are written there.
    Either([Span; 2]),
    /// Any, with its prefix. The word as it stands means none of them.
    Prefixed,
}

/// Where the name in some place is looked up, in turn.
#[derive(Clone, Copy)]
pub(crate) struct Lookup {
    pub(crate) namespaces: [Namespace; 2],
    pub(crate) fitting: Fitting,
}

impl Lookup {
    fn of(of: Kind, owner: Option<usize>) -> Self {
        Self { namespaces: [Namespace { of, owner }; 2], fitting: Fitting::Any }
    }

    fn or(self, of: Kind) -> Self {
        let [first, _] = self.namespaces;
        Self { namespaces: [first, Namespace { of, ..first }], ..self }
    }

    fn fitting(self, fitting: Fitting) -> Self {
        Self { fitting, ..self }
    }
}

pub(crate) struct Word {
    pub(crate) span: Span,
    /// The language's own words that could stand here.
    pub(crate) vocabulary: Vocabulary,
    /// There if a reference could stand here.
    pub(crate) lookup: Option<Lookup>,
    /// What it declares or refers to.
    pub(crate) symbol: Option<usize>,
}

/// Symbols and words, both in the order of the text.
#[derive(Default)]
pub(crate) struct Index {
    pub(crate) symbols: Vec<Symbol>,
    pub(crate) words: Vec<Word>,
}

impl Index {
    pub(crate) fn of(text: &str, language: Language) -> Self {
        let mut scanner = Scanner::new(text, language);
        match language {
            Language::Recpol => recpol::read(&mut scanner),
            Language::Planscript => planscript::read(&mut scanner),
            _ => planisyn::read(&mut scanner),
        }
        let mut index = scanner.finish();
        index.resolve(text);
        index
    }

    /// A name that is declared twice goes on meaning the first.
    fn resolve(&mut self, text: &str) {
        let named = self.symbols.iter().enumerate().rev();
        let named: HashMap<_, _> = named
            .filter_map(|(at, it)| Some(((it.namespace?, &text[it.name.range()]), at)))
            .collect();
        for word in &mut self.words {
            if let Some(lookup) = word.lookup.filter(|it| !matches!(it.fitting, Fitting::Prefixed))
            {
                let name = &text[word.span.range()];
                word.symbol =
                    lookup.namespaces.iter().find_map(|&it| named.get(&(it, name)).copied());
            }
        }
    }

    /// The word that an offset is in, or at the end of.
    pub(crate) fn word_at(&self, offset: usize) -> Option<&Word> {
        let begun = self.words.partition_point(|word| word.span.start() <= offset);
        self.words[..begun].last().filter(|word| touch(word.span, Span::new(offset, offset)))
    }

    /// The declaration of a symbol, and every reference to it.
    pub(crate) fn mentions(&self, symbol: usize) -> impl Iterator<Item = Span> {
        self.words.iter().filter(move |word| word.symbol == Some(symbol)).map(|word| word.span)
    }
}

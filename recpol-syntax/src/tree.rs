//! The syntax tree. It borrows its words from the source, and every node knows its place.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Extension, Plane, Span, Verb};

/// The blocks of one text, in the order written.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Document<'a> {
    #[serde(borrow)]
    pub(crate) blocks: Vec<Block<'a>>,
}

impl<'a> Document<'a> {
    /// The top-level blocks.
    pub fn blocks(&self) -> &[Block<'a>] {
        &self.blocks
    }
}

/// `s^Name`: a name projected onto a plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Identifier<'a> {
    pub(crate) plane: Plane,
    pub(crate) name: &'a str,
    pub(crate) span: Span,
}

impl<'a> Identifier<'a> {
    /// The plane.
    pub fn plane(&self) -> Plane {
        self.plane
    }

    /// The part after the `^`.
    pub fn name(&self) -> &'a str {
        self.name
    }

    /// Where it is written.
    pub fn span(&self) -> Span {
        self.span
    }
}

impl fmt::Display for Identifier<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}^{}", self.plane.prefix(), self.name)
    }
}

/// `< id | predicates >`: a definition at the top level, and a reference anywhere else.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Block<'a> {
    #[serde(borrow)]
    pub(crate) id: Identifier<'a>,
    pub(crate) predicates: Box<[Predicate<'a>]>,
    pub(crate) span: Span,
}

impl<'a> Block<'a> {
    /// What it defines or refers to.
    pub fn id(&self) -> Identifier<'a> {
        self.id
    }

    /// Its predicates, in the order written.
    pub fn predicates(&self) -> &[Predicate<'a>] {
        &self.predicates
    }

    /// Where it is written, brackets included.
    pub fn span(&self) -> Span {
        self.span
    }
}

/// One statement about a block's entity.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Predicate<'a> {
    /// `{ Verb arguments }`.
    #[serde(borrow)]
    Core(Clause<'a>),
    /// A predicate of an applied grammar, which the core keeps but does not read.
    Extension(Box<Extension>),
}

impl Predicate<'_> {
    /// Where it is written.
    pub fn span(&self) -> Span {
        match self {
            Self::Core(clause) => clause.span,
            Self::Extension(extension) => extension.span().unwrap_or_default(),
        }
    }
}

/// `{ Verb arguments }`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Clause<'a> {
    pub(crate) verb: Verb,
    #[serde(borrow)]
    pub(crate) arguments: Box<[Argument<'a>]>,
    pub(crate) span: Span,
}

impl<'a> Clause<'a> {
    /// The verb.
    pub fn verb(&self) -> Verb {
        self.verb
    }

    /// What follows the verb.
    pub fn arguments(&self) -> &[Argument<'a>] {
        &self.arguments
    }

    /// Where it is written, braces included.
    pub fn span(&self) -> Span {
        self.span
    }
}

/// A value after a verb.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Argument<'a> {
    #[serde(borrow)]
    pub(crate) value: Value<'a>,
    pub(crate) span: Span,
}

impl<'a> Argument<'a> {
    /// The value.
    pub fn value(&self) -> &Value<'a> {
        &self.value
    }

    /// Where it is written.
    pub fn span(&self) -> Span {
        self.span
    }
}

/// What an [`Argument`] holds. The verb decides what it means.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Value<'a> {
    /// `s^A`, `< s^A >` or `< s^A | predicates >`.
    #[serde(borrow)]
    Reference(Block<'a>),
    /// `3`, `X`, `1,1` or `1,1,e3`.
    Term(Term<'a>),
    /// Two terms around a `:`.
    Range(Term<'a>, Term<'a>),
}

/// A number, a word, or several joined by commas.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Term<'a> {
    /// `-3`.
    Integer(i64),
    /// `floor`, `e1` or `e*X`.
    Word(&'a str),
    /// `-e1` or `-c2`, held without the sign.
    Negated(&'a str),
    /// Exactly two integers: `4,3`.
    Pair(i64, i64),
    /// Any other run of integers and words: `4,3,e1`.
    List(Box<[Term<'a>]>),
}

impl fmt::Display for Term<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(value) => write!(f, "{value}"),
            Self::Word(word) => f.write_str(word),
            Self::Negated(word) => write!(f, "-{word}"),
            Self::Pair(x, y) => write!(f, "{x},{y}"),
            Self::List(items) => items
                .iter()
                .enumerate()
                .try_for_each(|(at, item)| write!(f, "{}{item}", if at == 0 { "" } else { "," })),
        }
    }
}

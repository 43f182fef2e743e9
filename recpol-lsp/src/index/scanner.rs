//! What the three readers share: a place among the tokens, and the index so far.

use recpol::Language;
use recpol::syntax::Span;

use super::token::{Class, Token, tokens};
use super::{Index, Kind, Lookup, Namespace, Symbol, Vocabulary, Word};

pub(super) struct Scanner<'a> {
    text: &'a str,
    tokens: Vec<Token<'a>>,
    taken: usize,
    index: Index,
    /// The symbols that have begun and not ended, outermost first.
    open: Vec<usize>,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str, language: Language) -> Self {
        let tokens = tokens(text, language);
        Self { text, tokens, taken: 0, index: Index::default(), open: Vec::new() }
    }

    pub(super) fn finish(mut self) -> Index {
        self.close_to(0);
        self.index
    }

    /// The tokens that are left.
    pub(super) fn rest(&self) -> &[Token<'a>] {
        &self.tokens[self.taken..]
    }

    pub(super) fn peek(&self) -> Option<Token<'a>> {
        self.rest().first().copied()
    }

    /// Whether the token this far ahead is one of these signs.
    pub(super) fn sees(&self, ahead: usize, signs: &str) -> bool {
        let class = self.rest().get(ahead).map(|token| token.class);
        matches!(class, Some(Class::Sign(sign)) if signs.contains(sign))
    }

    pub(super) fn starts_line(&self, token: Token) -> bool {
        self.text[..token.span.start()].ends_with('\n')
    }

    pub(super) fn skip(&mut self) {
        self.take_if(|_| true);
    }

    pub(super) fn take_if(&mut self, test: impl FnOnce(&Token) -> bool) -> Option<Token<'a>> {
        self.peek().filter(|token| test(token)).inspect(|_| self.taken += 1)
    }

    pub(super) fn take(&mut self, class: Class) -> Option<Token<'a>> {
        self.take_if(|token| token.class == class)
    }

    pub(super) fn eat(&mut self, sign: char) -> bool {
        self.take(Class::Sign(sign)).is_some()
    }

    /// Takes a word, in a place for those of `vocabulary`.
    pub(super) fn keyword(&mut self, vocabulary: Vocabulary) -> Option<Token<'a>> {
        self.take(Class::Word).inspect(|word| self.note(word.span, vocabulary, None))
    }

    /// Takes a word, in a place for a reference or for those of `vocabulary`.
    pub(super) fn reference(&mut self, lookup: Lookup, or: Vocabulary) -> Option<Token<'a>> {
        self.take(Class::Word).inspect(|word| self.note(word.span, or, Some(lookup)))
    }

    pub(super) fn note(&mut self, span: Span, vocabulary: Vocabulary, lookup: Option<Lookup>) {
        self.index.words.push(Word { span, vocabulary, lookup, symbol: None });
    }

    /// Begins a symbol at `start`, inside those that are open.
    pub(super) fn open(
        &mut self,
        kind: Kind,
        start: Span,
        name: Token,
        detail: &str,
        namespace: Option<Namespace>,
    ) -> &mut Symbol {
        let (at, span) = (self.index.symbols.len(), name.span);
        match self.index.words.last_mut().filter(|word| word.span == span) {
            Some(word) => word.symbol = Some(at),
            None => self.index.words.push(Word {
                span,
                vocabulary: &[],
                lookup: None,
                symbol: Some(at),
            }),
        }
        self.index.symbols.push(Symbol {
            kind,
            label: name.text.to_owned(),
            detail: detail.to_owned(),
            name: span,
            extent: start.to(span),
            parent: self.open.last().copied(),
            namespace,
        });
        self.open.push(at);
        &mut self.index.symbols[at]
    }

    pub(super) fn depth(&self) -> usize {
        self.open.len()
    }

    /// The symbol that is open at a depth, counted from 0.
    pub(super) fn open_at(&self, depth: usize) -> Option<usize> {
        self.open.get(depth).copied()
    }

    pub(super) fn innermost(&mut self) -> Option<&mut Symbol> {
        self.open.last().map(|&at| &mut self.index.symbols[at])
    }

    /// Ends all but `depth` of the open symbols, with the token that was last taken.
    pub(super) fn close_to(&mut self, depth: usize) {
        let Some(last) = self.tokens[..self.taken].last() else { return };
        for at in self.open.drain(depth.min(self.open.len())..) {
            let extent = &mut self.index.symbols[at].extent;
            *extent = extent.to(last.span);
        }
    }

    pub(super) fn close(&mut self) {
        self.close_to(self.depth().saturating_sub(1));
    }
}

//! Statements between braces, and carrying on after one that is broken.

use nom::Parser;
use planisyn::syntax::{Diagnostic, Span, closest};

use super::Reader;
use super::fault::{Fault, syntax};
use super::keywords::{FILE, PLAN, Words};
use super::terms::{Rule, letters, one_of, sign};
use super::token::{self, LINE_ENDS, skip_blank};
use crate::codes;
use crate::tree::{Clause, Spanned};

/// What is left after a statement.
pub(super) type Step<'a> = Result<&'a str, nom::Err<Fault<'a>>>;

/// A statement whose keyword has been read.
#[derive(Clone, Copy)]
pub(super) struct Head<'a> {
    pub(super) start: &'a str,
    pub(super) rest: &'a str,
}

impl<'a> Reader<'a, '_> {
    /// Reads `{ statements }`. Once it is open it cannot fail: faults inside are reported.
    pub(super) fn block<K: Copy>(
        &self,
        input: &'a str,
        words: &'static Words<K>,
        mut statement: impl FnMut(K, Head<'a>) -> Step<'a>,
    ) -> Step<'a> {
        let opener = skip_blank(input);
        let mut input = match sign("{").parse(opener) {
            Ok((rest, ())) => rest,
            Err(fault) if starts_with(words, opener) => self.reported(fault, None, opener),
            Err(fault) => return Err(fault),
        };
        loop {
            let end_of_last = input;
            input = skip_blank(input);
            if let Some(rest) = input.strip_prefix('}') {
                return Ok(rest);
            }
            let is_stray = !starts_with(words, input) && home_of(input).is_some();
            if input.is_empty() || is_stray && !self.braces_balance() {
                self.unclosed(opener, end_of_last);
                return Ok(end_of_last);
            }
            input = self.statement(input, words, &mut statement);
        }
    }

    /// Reads one statement, or reports it and skips to the next.
    pub(super) fn statement<K: Copy>(
        &self,
        start: &'a str,
        words: &'static Words<K>,
        read: &mut impl FnMut(K, Head<'a>) -> Step<'a>,
    ) -> &'a str {
        if self.findings.borrow().is_full() {
            return "";
        }
        self.mark(start, |marks| &mut marks.statements);
        let step =
            one_of(words).parse(start).and_then(|(rest, word)| read(word, Head { start, rest }));
        step.unwrap_or_else(|fault| {
            let home = home_of(start).filter(|_| !starts_with(words, start));
            self.reported(fault, home, next_statement(start, words))
        })
    }

    /// Whether the file closes as many blocks as it opens. If so, a stray statement is only in the
    /// wrong block.
    fn braces_balance(&self) -> bool {
        *self.braces_balance.get_or_init(|| {
            let (mut input, mut depth) = (skip_blank(self.source), 0_isize);
            while let Some((_, token)) = token::first(input) {
                depth += isize::from(token == "{") - isize::from(token == "}");
                input = skip_blank(&input[token.len()..]);
            }
            depth == 0
        })
    }

    fn reported(&self, fault: nom::Err<Fault<'a>>, hint: Option<&str>, rest: &'a str) -> &'a str {
        if let nom::Err::Error(fault) | nom::Err::Failure(fault) = fault {
            self.report(hint.into_iter().fold(fault.diagnose(self), Diagnostic::with_hint));
        }
        rest
    }

    fn unclosed(&self, opener: &str, end: &str) {
        let span = self.span(end, end);
        // Whatever swallowed the end of the file has been reported, as has an inner block.
        let explained = end.is_empty() && self.errors() > 0;
        if !explained && self.findings.borrow().last_span() != Some(span) {
            let opener = self.offset(opener);
            let fault = syntax("this block is never closed", "end it with `}`");
            self.report(fault.at(span).with_related(Span::new(opener, opener + 1), "opened here"));
        }
    }

    /// Reads the rest of a statement, and gives the whole of it as its span.
    pub(super) fn spanned<T>(
        &self,
        head: Head<'a>,
        mut rule: impl Rule<'a, T>,
    ) -> Result<(&'a str, Spanned<T>), nom::Err<Fault<'a>>> {
        let (rest, value) = rule.parse(head.rest)?;
        Ok((rest, Spanned { value, span: self.span(head.start, rest) }))
    }

    /// Reads a clause that a block has once. Of several, the last counts.
    pub(super) fn set<T>(
        &self,
        slot: &mut Clause<T>,
        head: Head<'a>,
        rule: impl Rule<'a, T>,
    ) -> Step<'a> {
        let (rest, clause) = self.spanned(head, rule)?;
        let later = clause.span;
        if let Some(earlier) = slot.replace(clause) {
            self.overruled(earlier.span, later);
        }
        Ok(rest)
    }

    pub(super) fn overruled(&self, earlier: Span, later: Span) {
        let warning = Diagnostic::warning(codes::NO_EFFECT, "a later clause overrules this one");
        self.report(
            warning
                .at(earlier)
                .with_related(later, "this one counts")
                .with_hint("remove one of them"),
        );
    }

    pub(super) fn append<T>(
        &self,
        list: &mut Vec<Spanned<T>>,
        head: Head<'a>,
        rule: impl Rule<'a, T>,
    ) -> Step<'a> {
        let (rest, clause) = self.spanned(head, rule)?;
        list.push(clause);
        Ok(rest)
    }
}

fn starts_with<K: Copy>(words: &Words<K>, input: &str) -> bool {
    letters(input).is_ok_and(|(_, word)| words.find(word).is_some())
}

/// Where the statement that `input` starts with belongs, if that is in the plan or before it.
fn home_of(input: &str) -> Option<&'static str> {
    if starts_with(PLAN, input) {
        return Some("this goes directly inside `plan { ... }`");
    }
    starts_with(FILE, input).then_some("this goes at the top of the file, outside any block")
}

/// Whether `input` starts with one of `words`, or with a slip for one.
fn resembles<K: Copy>(words: &Words<K>, input: &str) -> bool {
    letters(input).is_ok_and(|(_, word)| closest(word, words.spellings).is_some())
}

/// Skips a broken statement: up to a line that starts another, or the brace that ends the block.
fn next_statement<'a, K: Copy>(start: &'a str, words: &Words<K>) -> &'a str {
    let mut input = start;
    let mut depth = 0_usize;
    while let Some((_, token)) = token::first(input) {
        match token {
            "{" => depth += 1,
            "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
        let after = &input[token.len()..];
        input = skip_blank(after);
        let may_start = token == "}" || after[..after.len() - input.len()].contains(LINE_ENDS);
        let starts = || may_start && (resembles(words, input) || starts_with(PLAN, input));
        if depth == 0 && (starts() || input.starts_with('}')) {
            return after;
        }
    }
    input
}

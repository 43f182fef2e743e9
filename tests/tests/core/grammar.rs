//! The grammar in the language reference is LL(1), and is the one that the parser reads.

use std::collections::{BTreeMap, BTreeSet};

use proptest::collection::vec;
use proptest::prelude::*;
use recpol_verify::syntax::parse;

use crate::seeded;

const EMPTY: &str = "ε";
const END: &str = "$";

type Symbols = BTreeSet<&'static str>;

/// A rule's name and a token of look-ahead.
type Cell = (&'static str, &'static str);

struct Grammar {
    start: &'static str,
    rules: Vec<(&'static str, Vec<&'static str>)>,
    first: BTreeMap<&'static str, Symbols>,
    follow: BTreeMap<&'static str, Symbols>,
}

impl Grammar {
    fn documented() -> Self {
        let page = include_str!("../../../docs/recpol.md");
        Self::new(page.split("```bnf\n").nth(1).unwrap().split("```").next().unwrap())
    }

    fn new(bnf: &'static str) -> Self {
        let mut rules = Vec::new();
        for (name, body) in bnf.lines().filter_map(|line| line.split_once(" = ")) {
            let symbols =
                |it: &'static str| it.split_whitespace().filter(|it| *it != EMPTY).collect();
            rules.extend(body.split(" | ").map(|alternative| (name.trim(), symbols(alternative))));
        }
        let blank: BTreeMap<_, _> = rules.iter().map(|(name, _)| (*name, Symbols::new())).collect();
        let mut grammar = Self { start: rules[0].0, rules, first: blank.clone(), follow: blank };
        grammar.follow.insert(grammar.start, [END].into());
        while grammar.grow() {}
        grammar
    }

    /// One round towards the fixed point of FIRST and FOLLOW. Says whether either grew.
    fn grow(&mut self) -> bool {
        let before = (self.first.clone(), self.follow.clone());
        for (name, body) in self.rules.clone() {
            let first = self.first_of(&body);
            self.first.get_mut(name).unwrap().extend(first);
            for (at, symbol) in body.iter().enumerate() {
                let after = self.predicts(name, &body[at + 1..]);
                self.follow.entry(symbol).and_modify(|follow| follow.extend(after));
            }
        }
        before != (self.first.clone(), self.follow.clone())
    }

    fn first_of(&self, symbols: &[&'static str]) -> Symbols {
        let Some((head, rest)) = symbols.split_first() else { return [EMPTY].into() };
        let mut first = self.first.get(head).cloned().unwrap_or_else(|| [*head].into());
        if first.remove(EMPTY) {
            first.extend(self.first_of(rest));
        }
        first
    }

    /// The tokens that can come next when `symbols` are what is left of a `name`.
    fn predicts(&self, name: &str, symbols: &[&'static str]) -> Symbols {
        let mut tokens = self.first_of(symbols);
        if tokens.remove(EMPTY) {
            tokens.extend(&self.follow[name]);
        }
        tokens
    }

    /// The parsing table, or the first cell that two alternatives claim.
    fn table(&self) -> Result<BTreeMap<Cell, &[&'static str]>, Cell> {
        let mut table = BTreeMap::new();
        for (name, body) in &self.rules {
            for token in self.predicts(name, body) {
                if table.insert((*name, token), &body[..]).is_some() {
                    return Err((name, token));
                }
            }
        }
        Ok(table)
    }

    fn accepts(&self, tokens: &[&str]) -> bool {
        let (table, mut stack, mut at) = (self.table().unwrap(), vec![END, self.start], 0);
        let mut previous = "";
        while let Some(top) = stack.pop() {
            let token = tokens.get(at).copied().unwrap_or(END);
            // The same text is another token by where it stands: a verb is a word anywhere else,
            // and between extension brackets everything but a bracket is opaque.
            let in_group = top == "contents" || top == "OPAQUE";
            let token = match token {
                _ if in_group && token != END && !token.contains(['[', ']', '(', ')']) => "OPAQUE",
                "VERB" | "WORD" if previous == "\"{\"" && top == "VERB" => "VERB",
                "VERB" | "OPAQUE" => "WORD",
                other => other,
            };
            match table.get(&(top, token)) {
                Some(body) => stack.extend(body.iter().rev()),
                None if top == token => (at, previous) = (at + 1, token),
                None => return false,
            }
        }
        true
    }

    /// A sentence, choosing alternatives by `dice` and the last ones when those run out.
    fn derive(
        &self,
        symbol: &'static str,
        dice: &mut std::slice::Iter<'_, usize>,
    ) -> Vec<&'static str> {
        let bodies: Vec<_> = self.rules.iter().filter(|rule| rule.0 == symbol).collect();
        let Some(last) = bodies.last() else { return vec![symbol] };
        let body =
            dice.next().map_or(last, |roll| &bodies[roll % (bodies.len() + 1) % bodies.len()]);
        body.1.iter().flat_map(|symbol| self.derive(symbol, dice)).collect()
    }
}

fn spell(token: &str) -> String {
    match token {
        "ID" => "s^A ".into(),
        "VERB" | "WORD" | "OPAQUE" => "Place ".into(),
        "INTEGER" => "12 ".into(),
        "\".\"" | "\"@\"" => token.trim_matches('"').into(),
        symbol => format!("{} ", symbol.trim_matches('"')),
    }
}

#[test]
fn the_documented_grammar_is_ll1() {
    let grammar = Grammar::documented();
    assert!(grammar.table().is_ok(), "{:?}", grammar.table());
    assert_eq!(grammar.first["argument"], ["\"<\"", "ID", "INTEGER", "WORD"].into());
    assert_eq!(grammar.follow["predicates"], ["\">\""].into());
}

#[test]
fn a_grammar_that_needs_more_look_ahead_is_caught() {
    assert_eq!(Grammar::new("cell = N | N \",\" N").table(), Err(("cell", "N")));
    assert_eq!(Grammar::new("list = sign N\nsign = N | ε").table(), Err(("sign", "N")));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_parser_accepts_what_the_table_accepts(dice in vec(0..60_usize, 10..90), slip in any::<(usize, usize, bool)>()) {
        let grammar = Grammar::documented();
        let parses = |tokens: &[&str]| parse(&tokens.iter().map(|it| spell(it)).collect::<String>()).errors().is_empty();
        let mut tokens = grammar.derive("block", &mut dice.iter());
        assert!(grammar.accepts(&tokens) && parses(&tokens), "{tokens:?}");

        let (at, with, delete) = (slip.0 % tokens.len(), slip.1 % tokens.len(), slip.2);
        let replacement = if delete { vec![] } else { vec![tokens[with], tokens[at]] };
        tokens.splice(at..=at, replacement);
        // A sign is spelt against what follows it, which only a word can stand.
        prop_assume!(tokens.windows(2).all(|it| !it[0].contains(['.', '@']) || it[1] != "INTEGER"));
        assert_eq!(grammar.accepts(&tokens), parses(&tokens), "{tokens:?}");
    }
}

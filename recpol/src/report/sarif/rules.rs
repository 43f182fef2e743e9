//! What a log says of each code that its results have.

use std::collections::{BTreeMap, BTreeSet};

use eyes_proofs::Proof;
use serde_json::{Value, json};

use super::message;
use crate::analysis::Analysis;
use crate::meanings;

/// GitHub takes 1,024 characters of a description, and escaping may double them.
const LONGEST_DESCRIPTION: usize = 512;

/// Each code met, with its meaning in each pack that has it as a rule.
#[derive(Default)]
pub(super) struct Codes(BTreeMap<String, BTreeSet<Meaning>>);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Meaning {
    short: String,
    full: String,
    help: String,
}

impl Codes {
    pub(super) fn of(analysis: &Analysis) -> Self {
        let packs =
            analysis.rule_reports().map(|(_, report)| (report.pack().name(), report.pack()));
        let packs: BTreeMap<_, _> = packs.collect();
        let meanings = |code: &str| {
            let rules = packs.iter().filter_map(|(name, pack)| Some((name, pack.rule(code)?)));
            let meaning = |(pack, rule): (_, &planisyn::rules::Rule)| Meaning {
                short: rule.title().to_owned(),
                full: format!("In {pack}, {}.", meanings::requirement(rule)),
                help: format!("In {pack}, {}", meanings::describe_rule(rule)),
            };
            (code.to_owned(), rules.map(meaning).collect())
        };
        let codes: BTreeSet<&str> = analysis.findings.iter().map(|it| it.code()).collect();
        Self(codes.into_iter().map(meanings).collect())
    }

    pub(super) fn add(&mut self, other: Self) {
        other.0.into_iter().for_each(|(code, its)| self.0.entry(code).or_default().extend(its));
    }

    pub(super) fn into_rules(self) -> Value {
        let rule = |(code, in_packs): (String, BTreeSet<Meaning>)| {
            let joined = in_packs.into_iter().reduce(|a, b| Meaning {
                full: format!("{} {}", a.full, b.full),
                help: format!("{}\n{}", a.help, b.help),
                ..a
            });
            let Meaning { short, full, help } = joined.unwrap_or_else(|| catalogued(&code));
            json!({
                "id": code,
                "shortDescription": message(&cut(&short)),
                "fullDescription": message(&cut(&full)),
                "help": message(&help),
            })
        };
        self.0.into_iter().map(rule).collect()
    }
}

fn catalogued(name: &str) -> Meaning {
    let code = meanings::codes().find(|code| code.name() == name);
    let words = code.map(|it| (it.summary(), it.explanation().to_string()));
    let words = words.or_else(|| Proof::find(name).map(|it| (it.what(), it.why().to_owned())));
    // A room may pick a built-in pack that no dwelling is held to.
    let of_rule = || meanings::rules(name).map(|(_, it)| (it.title(), meanings::requirement(it)));
    let (short, why) = words.or_else(|| of_rule().next()).unwrap_or((name, String::new()));
    Meaning {
        short: short.to_owned(),
        full: Vec::from_iter(short.split_whitespace().chain(why.split_whitespace())).join(" "),
        help: meanings::explain(name).unwrap_or_else(|| name.to_owned()),
    }
}

fn cut(text: &str) -> String {
    match text.char_indices().nth(LONGEST_DESCRIPTION - 1) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

//! The findings that are on one side only.

use rustc_hash::FxHashMap;

use super::{Change, ChangeKind};
use crate::syntax::{Diagnostic, Severity};

/// What makes two findings the same, wherever they are written and whatever was renamed.
#[derive(PartialEq, Eq, Hash)]
struct Key<'a> {
    code: &'a str,
    severity: Severity,
    subjects: Vec<String>,
    /// The figures if it has them, and otherwise the message.
    content: String,
}

type Renames<'a> = FxHashMap<&'a str, &'a str>;

/// Those that only `old` has, and those that only `new` has.
pub(super) fn unmatched(
    old: &[Diagnostic],
    new: &[Diagnostic],
    changes: &[Change],
) -> (Vec<Diagnostic>, Vec<Diagnostic>) {
    let renamed = changes.iter().filter(|change| change.kind == ChangeKind::Renamed);
    let renames: Renames =
        renamed.filter_map(|change| change.before().zip(change.after())).collect();
    let old_keys: Vec<_> = old.iter().map(|finding| key(finding, &renames)).collect();
    let new_keys: Vec<_> = new.iter().map(|finding| key(finding, &Renames::default())).collect();
    (surplus(old, &old_keys, &new_keys), surplus(new, &new_keys, &old_keys))
}

fn surplus(findings: &[Diagnostic], own: &[Key], others: &[Key]) -> Vec<Diagnostic> {
    let mut unclaimed: FxHashMap<&Key, usize> = FxHashMap::default();
    for key in others {
        *unclaimed.entry(key).or_default() += 1;
    }
    let mut claim = |key| unclaimed.get_mut(key).filter(|left| **left > 0).map(|left| *left -= 1);
    findings
        .iter()
        .zip(own)
        .filter(|&(_, key)| claim(key).is_none())
        .map(|(it, _)| it.clone())
        .collect()
}

fn key<'a>(finding: &'a Diagnostic, renames: &Renames) -> Key<'a> {
    // Names stand between backticks in a message, and an opening's follows its module's and a dot.
    let rename = |text: &str| {
        let words = text.split_inclusive(['`', '.']).map(|piece| {
            let word = piece.trim_end_matches(['`', '.']);
            format!("{}{}", renames.get(word).unwrap_or(&word), &piece[word.len()..])
        });
        words.collect::<String>()
    };
    let mut subjects: Vec<_> = finding.subjects().iter().map(|subject| rename(subject)).collect();
    subjects.sort();
    let content = match finding.measurement() {
        Some(figures) => format!("{} {}", figures.measured(), figures.required()),
        None => rename(finding.message()),
    };
    Key { code: finding.code(), severity: finding.severity(), subjects, content }
}

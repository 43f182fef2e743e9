//! What tells a service that a result is one that it has seen before.

use std::collections::{BTreeSet, HashMap};

use planisyn::syntax::Diagnostic;

use crate::analysis::Analysis;

/// Those of one file. Each is made of a finding's code and what it is about, so it outlasts a change
/// of figure, of line, and of the order in which a model is written.
#[derive(Default)]
pub(super) struct Fingerprints {
    /// How often each hash has been given.
    given: HashMap<u64, usize>,
}

impl Fingerprints {
    pub(super) fn next(&mut self, analysis: &Analysis, finding: &Diagnostic) -> String {
        // The name of an imported room may depend on which others there are. Its id does not.
        let id = |name: &str| analysis.import().and_then(|import| import.global_id(name));
        let subjects = finding.subjects().iter().map(|name| id(name).unwrap_or(name));
        let subjects: BTreeSet<&str> = subjects.collect();
        let words = subjects.is_empty().then(|| finding.message().replace(char::is_numeric, ""));
        let hash = hash([finding.code()].into_iter().chain(subjects).chain(words.as_deref()));
        let times = self.given.entry(hash).or_default();
        *times += 1;
        format!("{hash:016x}:{times}")
    }
}

/// FNV-1a, which unlike the standard library's hasher is the same in every release.
fn hash<'a>(parts: impl Iterator<Item = &'a str>) -> u64 {
    let bytes = parts.flat_map(|part| part.bytes().chain([0]));
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, it| {
        (hash ^ u64::from(it)).wrapping_mul(0x100_0000_01b3)
    })
}

//! The names of one kind of thing.

use indexmap::IndexMap;
use indexmap::map::Entry;
use planisyn::syntax::{Diagnostic, Span};
use planisyn::world::codes;
use rustc_hash::FxBuildHasher;

use crate::findings::Findings;
use crate::tree::Name;

pub(super) struct Names<'a> {
    kind: &'static str,
    first: IndexMap<&'a str, (u32, Span), FxBuildHasher>,
    /// In ascending order.
    repeats: Vec<usize>,
}

impl<'a> Names<'a> {
    /// Reports each name that is repeated. It goes on meaning the first.
    pub(super) fn new(
        kind: &'static str,
        names: impl ExactSizeIterator<Item = Name<'a>>,
        findings: &mut Findings,
    ) -> Self {
        let mut first = IndexMap::with_capacity_and_hasher(names.len(), FxBuildHasher);
        let mut repeats = Vec::new();
        for (index, name) in names.enumerate() {
            match first.entry(name.value) {
                Entry::Vacant(place) => _ = place.insert((index as u32, name.span)),
                Entry::Occupied(taken) => {
                    repeats.push(index);
                    findings.push(repeated(kind, name, taken.get().1));
                }
            }
        }
        Self { kind, first, repeats }
    }

    pub(super) fn is_first(&self, index: usize) -> bool {
        self.repeats.binary_search(&index).is_err()
    }

    /// The indices that repeat an earlier name, in ascending order.
    pub(super) fn into_repeats(self) -> Vec<usize> {
        self.repeats
    }

    pub(super) fn get(&self, name: &str) -> Option<usize> {
        self.first.get(name).map(|&(index, _)| index as usize)
    }
}

/// Reports that `name` is in none of `tables`.
pub(super) fn undefined(name: Name<'_>, tables: &[&Names<'_>], findings: &mut Findings) {
    let kinds: Vec<&str> = tables.iter().map(|names| names.kind).collect();
    let message = format!("there is no {} called `{}`", kinds.join(" or "), name.value);
    let mut fault = Diagnostic::error(codes::UNDEFINED_REFERENCE, message).at(name.span);
    if findings.may_suggest() {
        fault =
            fault.with_suggestion(name.value, tables.iter().flat_map(|names| names.first.keys()));
    }
    findings.push(fault.with_subject(name.value));
}

fn repeated(kind: &str, name: Name<'_>, other: Span) -> Diagnostic {
    // Loose rooms are listed before a zone's, wherever they were written.
    let (earlier, later) = (other.min(name.span), other.max(name.span));
    Diagnostic::error(codes::DUPLICATE_ENTITY, format!("two {kind}s are called `{}`", name.value))
        .at(later)
        .with_related(earlier, "first used here")
        .with_subject(name.value)
        .with_hint("rename one of them")
}

//! The names of one dwelling, or of the dwellings of a document.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::context::Context;
use crate::model::Identity;
use crate::syntax::{Diagnostic, Span};
use crate::world::codes;

/// Finds things by `name` or by `TYPE.name`, as the index at which they were declared.
pub(super) struct Scope<'a> {
    /// What a message calls the things in it.
    noun: &'static str,
    declared: Vec<(&'a str, &'a Identity)>,
    by_name: FxHashMap<&'a str, usize>,
}

impl<'a> Scope<'a> {
    pub(super) fn new(noun: &'static str, capacity: usize) -> Self {
        let by_name = FxHashMap::with_capacity_and_hasher(capacity, Default::default());
        Self { noun, declared: Vec::with_capacity(capacity), by_name }
    }

    /// Gives the next index to `identity`. A name that is taken stays with its first holder.
    pub(super) fn declare(
        &mut self,
        kind: &'a str,
        identity: &'a Identity,
    ) -> Result<(), Diagnostic> {
        self.declared.push((kind, identity));
        let name = identity.name.as_str();
        match self.by_name.entry(name) {
            Entry::Vacant(free) => {
                free.insert(self.declared.len() - 1);
                Ok(())
            }
            Entry::Occupied(taken) => Err(Diagnostic::error(
                codes::DUPLICATE_ENTITY,
                format!("`{name}` is declared twice"),
            )
            .at(identity.origin.0)
            .with_related(self.declared[*taken.get()].1.origin.0, "first declared here")
            .with_subject(name)
            .with_hint(format!("each {} needs a name of its own", self.noun))),
        }
    }

    /// The first of `D1`, `D2` and so on that is not taken, for the prefix `D`.
    pub(super) fn free_name(&self, prefix: &str) -> String {
        let mut names = (1_usize..).map(|number| format!("{prefix}{number}"));
        names.find(|name| !self.by_name.contains_key(name.as_str())).unwrap_or_default()
    }

    /// The index that `reference` means. If there is none, that is reported at `span`.
    pub(super) fn find(
        &self,
        reference: &str,
        span: Option<Span>,
        context: &mut Context,
    ) -> Option<usize> {
        let (kind, name) = match reference.split_once('.') {
            Some((kind, name)) => (Some(kind), name),
            None => (None, reference),
        };
        let found = self.by_name.get(name).copied();
        if found.is_some_and(|index| kind.is_none_or(|kind| kind == self.declared[index].0)) {
            return found;
        }
        let message = format!("there is no {} called `{reference}`", self.noun);
        let mut finding =
            Diagnostic::error(codes::UNDEFINED_REFERENCE, message).at(span).with_subject(reference);
        if let Some(index) = found {
            finding =
                finding.with_hint(format!("did you mean `{}.{name}`?", self.declared[index].0));
        } else if name == "wall" {
            finding = finding
                .with_hint("declare it; or to set a fixture against a wall, write `An: wall N`");
        } else if context.can_suggest() {
            let names = self.declared.iter().map(|(_, identity)| &identity.name);
            finding =
                finding.with_hint("declare it, or correct the name").with_suggestion(name, names);
        }
        context.report(finding);
        None
    }
}

//! From the core's entities back to what was declared. Places need no map: each definition
//! carries the span of its declaration.

use rustc_hash::FxHashMap;

use super::source::Source;
use super::{explain, names};
use crate::Plan;
use crate::resolve::not_adjacent;
use crate::syntax::Diagnostic;
use crate::syntax::codes::NOT_CHECKED;
use crate::verify::{DISJOINTNESS, codes};
use crate::world::Id;

/// Each source by its Instance's id, with its place in the order of declarations.
pub(super) struct SourceMap<'a>(FxHashMap<String, (usize, Source<'a>)>);

impl<'a> SourceMap<'a> {
    pub(super) fn new(plans: &'a [Plan]) -> Self {
        let sources = plans.iter().flat_map(Source::all_of);
        let id = |source: Source| {
            Id::instance(names::entity(source.plan.name(), &source.identity().name))
        };
        Self(
            sources
                .enumerate()
                .map(|(order, source)| (id(source).to_string(), (order, source)))
                .collect(),
        )
    }

    /// The finding in the dwelling's terms, unless another says it all. One that has no such terms
    /// stays as the core gave it.
    pub(super) fn carry_back(&self, finding: Diagnostic) -> Option<Diagnostic> {
        let mut sources: Vec<_> =
            finding.subjects().iter().filter_map(|id| self.0.get(id)).collect();
        sources.sort_by_key(|(order, _)| *order);
        Some(match sources[..] {
            // The wall between two modules waits on their overlap, which is reported.
            [&(_, a), &(_, b)] if finding.is(NOT_CHECKED) && a.overlaps(b) => {
                return None;
            }
            [&(_, a), &(_, b)] if finding.code() == DISJOINTNESS.name() => {
                // The witness of one fault can stray on to a neighbour that has none.
                a.overlaps(b).then(|| explain::overlap(a, b))?
            }
            [&(_, a), &(_, b)] if finding.is(codes::LANE_NOT_ADJACENT) => {
                not_adjacent(a.module, b.module).at(finding.span())
            }
            [&(_, source)] if finding.is(codes::RANGE_VIOLATION) => explain::not_encased(source),
            _ => finding,
        })
    }
}

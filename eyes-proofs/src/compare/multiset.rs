//! Whether two models hold the same shapes in the same places, whatever they are called.

use serde::Serialize;

use super::{Counterparts, has_shape, rate};
use crate::{ElementId, Model, Subject, Tolerances};

/// The shapes of two models, matched with no regard to GlobalIds, names or classes.
///
/// Each shape is matched with the nearest like one within the `drift` tolerance. Sorting on a grid
/// instead would part two elements that lie either side of a grid line.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct MultisetComparison {
    matched: usize,
    missing: Vec<Subject>,
    extra: Vec<Subject>,
}

impl MultisetComparison {
    /// Compares a model with a reference.
    pub fn new(reference: &Model, model: &Model, tolerances: &Tolerances) -> Self {
        let (before, now) = (reference.fingerprints(), model.fingerprints());
        let is_like = |old: ElementId, new: ElementId| {
            let both = before[old.index()].zip(now[new.index()]);
            both.is_some_and(|(a, b)| a.has_shape_of(&b, tolerances.shape))
        };
        let mut pairs = Counterparts::none(reference, model);
        pairs.pair_alike(
            [reference, model],
            |e| has_shape(e).then_some(()),
            tolerances.drift,
            is_like,
        );

        let unmatched = |model: &Model, partner: &dyn Fn(ElementId) -> Option<ElementId>| {
            let alone =
                model.iter().filter(|&(id, element)| has_shape(element) && partner(id).is_none());
            alone.map(|(id, _)| Subject::new(model, id)).collect()
        };
        Self {
            matched: model.iter().filter_map(|(id, _)| pairs.old_of(id)).count(),
            missing: unmatched(reference, &|id| pairs.new_of(id)),
            extra: unmatched(model, &|id| pairs.old_of(id)),
        }
    }

    /// Whether every shape of each model has its match in the other.
    pub fn is_equivalent(&self) -> bool {
        self.missing.is_empty() && self.extra.is_empty()
    }

    /// The number of matched pairs.
    pub fn matched(&self) -> usize {
        self.matched
    }

    /// The matched pairs as a percentage of the smaller model.
    pub fn match_rate(&self) -> f64 {
        rate(self.matched, self.matched + self.missing.len().min(self.extra.len()))
    }

    /// The reference's elements that have no match.
    pub fn missing(&self) -> &[Subject] {
        &self.missing
    }

    /// The model's elements that have no match.
    pub fn extra(&self) -> &[Subject] {
        &self.extra
    }
}

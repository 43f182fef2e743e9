//! Comparing a model built from a bill of materials with its source, product by product.

use serde::Serialize;

use super::{Counterparts, has_shape, rate};
use crate::geometry::distance;
use crate::verdict::rounded;
use crate::{Element, Model, Subject, Tolerances};

/// A pair of like-named elements that differ in shape or position.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct TracedFailure {
    reference: Subject,
    element: Subject,
    same_shape: bool,
    same_position: bool,
    distance: f64,
}

impl TracedFailure {
    /// The element of the reference.
    pub fn reference(&self) -> &Subject {
        &self.reference
    }

    /// The element of the model.
    pub fn element(&self) -> &Subject {
        &self.element
    }

    /// Whether their proportions agree.
    pub fn same_shape(&self) -> bool {
        self.same_shape
    }

    /// Whether their centres agree.
    pub fn same_position(&self) -> bool {
        self.same_position
    }

    /// The distance between their centres, in millimetres.
    pub fn distance(&self) -> f64 {
        self.distance
    }
}

/// Two models paired by product name, nearest first among equal names, and each pair compared.
///
/// An instance number at the end of a name, as in `Desk:1525 x 762:287689`, is ignored.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct TracedComparison {
    paired: usize,
    missing: usize,
    extra: usize,
    failures: Vec<TracedFailure>,
}

impl TracedComparison {
    /// Compares a model with a reference.
    pub fn new(reference: &Model, model: &Model, tolerances: &Tolerances) -> Self {
        let mut pairs = Counterparts::none(reference, model);
        let key = |element| has_shape(element).then(|| product_name(element));
        pairs.pair_alike([reference, model], key, f64::INFINITY, |_, _| true);

        let (before, now) = (reference.fingerprints(), model.fingerprints());
        let (mut paired, mut failures) = (0, Vec::new());
        for (old, new) in model.iter().filter_map(|(id, _)| Some((pairs.old_of(id)?, id))) {
            let Some((a, b)) = before[old.index()].zip(now[new.index()]) else { continue };
            let apart = distance(a.centre(), b.centre());
            let (same_shape, same_position) =
                (a.has_shape_of(&b, tolerances.shape), apart <= tolerances.drift);
            paired += 1;
            if !(same_shape && same_position) {
                let (reference, element) = (Subject::new(reference, old), Subject::new(model, new));
                let distance = rounded(apart * 1000.0);
                failures.push(TracedFailure {
                    reference,
                    element,
                    same_shape,
                    same_position,
                    distance,
                });
            }
        }
        let unpaired =
            |model: &Model| model.elements().iter().filter(|e| has_shape(e)).count() - paired;
        Self { paired, missing: unpaired(reference), extra: unpaired(model), failures }
    }

    /// The number of pairs.
    pub fn paired(&self) -> usize {
        self.paired
    }

    /// How many of the reference's elements are in no pair.
    pub fn missing(&self) -> usize {
        self.missing
    }

    /// How many of the model's elements are in no pair.
    pub fn extra(&self) -> usize {
        self.extra
    }

    /// The percentage of pairs that agree in shape.
    pub fn shape_rate(&self) -> f64 {
        self.rate_of(|failure| failure.same_shape)
    }

    /// The percentage of pairs that agree in position.
    pub fn position_rate(&self) -> f64 {
        self.rate_of(|failure| failure.same_position)
    }

    /// The percentage of pairs that agree in both.
    pub fn both_rate(&self) -> f64 {
        self.rate_of(|_| false)
    }

    /// The pairs that disagree.
    pub fn failures(&self) -> &[TracedFailure] {
        &self.failures
    }

    fn rate_of(&self, is_excused: impl Fn(&TracedFailure) -> bool) -> f64 {
        let failed = self.failures.iter().filter(|failure| !is_excused(failure)).count();
        rate(self.paired - failed, self.paired)
    }
}

pub(super) fn product_name(element: &Element) -> &str {
    let name = element.name();
    let is_number = |suffix: &str| !suffix.is_empty() && suffix.bytes().all(|b| b.is_ascii_digit());
    name.rsplit_once(':')
        .filter(|(_, suffix)| is_number(suffix))
        .map_or(name, |(product, _)| product)
}

//! Comparing two models.

mod diff;
mod labels;
mod multiset;
mod pairing;
mod traced;

pub use diff::{Band, Change, Diff, PairedBy};
pub use multiset::MultisetComparison;
pub(crate) use pairing::Counterparts;
pub use traced::{TracedComparison, TracedFailure};

use crate::model::{Element, Role};

/// Whether an element takes part in the comparisons of shape: holes and empty assemblies do not.
fn has_shape(element: &Element) -> bool {
    element.bounds().is_some() && element.class().role() != Role::Opening
}

/// A count as a percentage of another. Nothing out of nothing is zero, not a pass.
fn rate(part: usize, whole: usize) -> f64 {
    100.0 * part as f64 / whole.max(1) as f64
}

//! What changed between two versions of a design, in the model's terms.
//!
//! It compares resolved [`Plan`]s, so the two sides may come from different languages, and
//! comments, order and anchors make no difference.
//!
//! ```
//! use planisyn::diff::Diff;
//!
//! let plans = |text: &str| planisyn::parse(text)?.resolve();
//! let old = plans("< DWL.flat | { < LIV.den | D: 3000,4000 | O: D1@S500 width=820 > } >")?;
//! let new = plans("< DWL.flat | { < LIV.study | D: 3000,4000 | O: D1@S500 width=900 > } >")?;
//! assert_eq!(
//!     Diff::between(&old, &new).to_string(),
//!     "dwelling flat\n  ~ room study: renamed from den\n  ~ door study.D1: width 820 mm -> 900 mm\n",
//! );
//! # Ok::<(), planisyn::syntax::Diagnostics>(())
//! ```

mod change;
mod compare;
mod entry;
mod findings;
mod geometry;
mod log;
mod motion;
mod pairing;

use std::fmt;

use serde::Serialize;

pub use self::change::{Change, ChangeKind, Element};
use crate::syntax::Diagnostic;
use crate::{Plan, Report};

/// The changes from one set of plans to another.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[must_use]
pub struct Diff {
    changes: Vec<Change>,
    appeared: Vec<Diagnostic>,
    went: Vec<Diagnostic>,
}

impl Diff {
    /// Compares plans. Elements are paired by `guid`, then by name, then by position.
    pub fn between(old: &[Plan], new: &[Plan]) -> Self {
        let changes = compare::plans(old, new);
        Self { changes, appeared: Vec::new(), went: Vec::new() }
    }

    /// Compares the plans of two reports, and their findings too.
    pub fn between_reports(old: &Report, new: &Report) -> Self {
        Self::between(old.plans(), new.plans()).with_findings(old.findings(), new.findings())
    }

    /// With the findings that are on one side only. One whose figure changed is in both lists.
    pub fn with_findings(mut self, old: &[Diagnostic], new: &[Diagnostic]) -> Self {
        (self.went, self.appeared) = findings::unmatched(old, new, &self.changes);
        self
    }

    /// Whether the two sides mean the same and, if findings were compared, have the same ones.
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty() && self.appeared.is_empty() && self.went.is_empty()
    }

    /// The changes, dwelling by dwelling.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// The findings that only the new side has. Their spans are in its source.
    pub fn appeared(&self) -> &[Diagnostic] {
        &self.appeared
    }

    /// The findings that only the old side has. Their spans are in its source.
    pub fn went(&self) -> &[Diagnostic] {
        &self.went
    }
}

/// A heading for each dwelling and a line for each change. An empty diff prints nothing.
impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for changes in self.changes.chunk_by(|a, b| a.dwelling() == b.dwelling()) {
            writeln!(f, "dwelling {}", changes[0].dwelling())?;
            changes.iter().try_for_each(|change| writeln!(f, "  {change}"))?;
        }
        if !self.went.is_empty() || !self.appeared.is_empty() {
            writeln!(f, "findings")?;
        }
        self.went.iter().try_for_each(|finding| writeln!(f, "  - {finding}"))?;
        self.appeared.iter().try_for_each(|finding| writeln!(f, "  + {finding}"))
    }
}

//! What a search may do, and how it says where it has got to.

use std::sync::atomic::AtomicBool;

use planisyn::Units;
use planisyn::rules::Pack;

use crate::costs::{Costs, Trade};

/// What to meet, what may be changed, and how hard to try.
#[derive(Clone, Debug)]
#[must_use]
pub struct Options<'a> {
    pub(crate) checking: planisyn::Options<'a>,
    pub(crate) costs: Costs,
    pub(crate) trades: Vec<Trade>,
    pub(crate) kept: Vec<String>,
    pub(crate) count: usize,
    pub(crate) effort: u32,
    pub(crate) cancel: Option<&'a AtomicBool>,
}

impl Default for Options<'_> {
    /// One answer, by any trade at the usual costs, under the pack of the plan's own category.
    fn default() -> Self {
        Self {
            checking: planisyn::Options::default(),
            costs: Costs::default(),
            trades: Trade::ALL.to_vec(),
            kept: Vec::new(),
            count: 1,
            effort: 2000,
            cancel: None,
        }
    }
}

impl<'a> Options<'a> {
    /// Meets this pack.
    pub fn with_pack(self, pack: impl Into<Option<&'a Pack>>) -> Self {
        Self { checking: self.checking.with_pack(pack), ..self }
    }

    /// Meets all these packs at once.
    pub fn with_packs(self, packs: &'a [Pack]) -> Self {
        Self { checking: self.checking.with_packs(packs), ..self }
    }

    /// Words the works in these units, and keeps to round lengths in them. With none, the first
    /// pack's are used.
    pub fn with_units(self, units: impl Into<Option<Units>>) -> Self {
        Self { checking: self.checking.with_units(units), ..self }
    }

    /// At these costs.
    pub fn with_costs(self, costs: Costs) -> Self {
        Self { costs, ..self }
    }

    /// With the work of these trades only.
    pub fn only(self, trades: &[Trade]) -> Self {
        Self { trades: trades.to_vec(), ..self }
    }

    /// Leaves one more thing as it is: a fixture, a door such as `bath.D1`, the wall between two
    /// rooms such as `hall/bath`, or a room with its walls, its doors and all that is in it.
    pub fn keeping(mut self, name: impl Into<String>) -> Self {
        self.kept.push(name.into());
        self
    }

    /// Asks for up to this many different answers, and at least one.
    pub fn with_count(self, count: usize) -> Self {
        Self { count: count.max(1), ..self }
    }

    /// How many steps it may take for each answer; 2000 unless this is given. A step is one check
    /// of the plan or one try at laying out a room, so the answer is the same on any machine.
    pub fn with_effort(self, steps: u32) -> Self {
        Self { effort: steps, ..self }
    }

    /// Stops with the best answer so far, within a step of this flag being raised.
    pub fn with_cancel(self, flag: &'a AtomicBool) -> Self {
        Self { cancel: Some(flag), ..self }
    }

    pub(crate) fn units(&self) -> Units {
        self.checking.units().or(self.checking.pack().map(Pack::units)).unwrap_or_default()
    }
}

/// How far a search has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub(crate) checks: u64,
    pub(crate) errors: usize,
    pub(crate) left: usize,
}

impl Progress {
    /// How many times the plan has been checked.
    pub fn checks(&self) -> u64 {
        self.checks
    }

    /// How many errors the plan had.
    pub fn errors(&self) -> usize {
        self.errors
    }

    /// How many the best answer so far has.
    pub fn left(&self) -> usize {
        self.left
    }
}

//! What a proof says of one subject, and the count over all subjects.

use rayon::prelude::*;
use smallvec::SmallVec;

use crate::model::ElementId;
use crate::tolerances::Unit;
use crate::work::{BLOCKS_IN_A_WAVE, Budget, block_size};

pub(crate) const CROWDED: Unproven = Unproven::Skipped(AT_A_LIMIT[0]);
pub(crate) const OUT_OF_STEPS: Unproven = Unproven::Skipped(AT_A_LIMIT[1]);
pub(crate) const INTRICATE: Unproven = Unproven::Skipped(AT_A_LIMIT[2]);
/// The reasons for skipping that leave a proof unfinished.
const AT_A_LIMIT: [&str; 3] = [
    "more neighbours than the limit",
    "more work than the limit",
    "a shape is too intricate to trace in plan",
];

/// `Ok` is proven, and allocates nothing.
pub(crate) type Verdict = Result<(), Unproven>;

#[derive(Clone)]
pub(crate) enum Unproven {
    /// The proof could not look, for this reason.
    Skipped(&'static str),
    Violated(Vec<Violation>),
}

/// A finding before it has its code and the names of its subjects.
#[derive(Clone, Default)]
pub(crate) struct Violation {
    pub(crate) subjects: SmallVec<[ElementId; 2]>,
    /// A subject that only the reference model has.
    pub(crate) lost: Option<ElementId>,
    pub(crate) message: String,
    pub(crate) measure: Option<Measure>,
    /// An error even if the proof is not critical.
    pub(crate) is_fatal: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Measure {
    pub(crate) measured: f64,
    pub(crate) required: f64,
    pub(crate) unit: Unit,
}

impl Violation {
    pub(crate) fn new(subjects: &[ElementId], message: impl Into<String>) -> Self {
        Self { subjects: subjects.into(), message: message.into(), ..Self::default() }
    }

    /// Adds the measured and the allowed value, in metres, radians or shares of one.
    pub(crate) fn measuring(self, measured: f64, required: f64, unit: Unit) -> Self {
        let [measured, required] = [measured, required].map(|value| rounded(value * unit.scale()));
        Self { measure: Some(Measure { measured, required, unit }), ..self }
    }

    pub(crate) fn lengths(self, measured: f64, required: f64) -> Self {
        self.measuring(measured, required, Unit::Millimetres)
    }

    pub(crate) fn fail(self) -> Verdict {
        Err(Unproven::Violated(vec![self]))
    }
}

/// Proven if there is no violation.
pub(crate) fn fail_all(violations: Vec<Violation>) -> Verdict {
    if violations.is_empty() { Ok(()) } else { Err(Unproven::Violated(violations)) }
}

/// One decimal, or two for a small value, and no negative zero.
pub(crate) fn rounded(value: f64) -> f64 {
    let steps = if value.abs() < 10.0 { 100.0 } else { 10.0 };
    (value * steps).round() / steps + 0.0
}

/// Metres as millimetres, for a message.
pub(crate) fn mm(metres: f64) -> String {
    let value = metres * Unit::Millimetres.scale();
    format!("{} mm", if value.abs() < 10.0 { rounded(value) } else { value.round() })
}

#[derive(Default)]
pub(crate) struct Tally {
    pub(crate) proven: usize,
    pub(crate) violated: usize,
    pub(crate) skipped: Vec<(&'static str, usize)>,
    pub(crate) violations: Vec<Violation>,
    /// Whether there were more violations than the cap.
    pub(crate) capped: bool,
}

impl Tally {
    /// Judges subjects in parallel, and stops once there are more than `cap` violations. One that
    /// takes more than `work_limit` steps is skipped.
    ///
    /// The blocks depend on the number of subjects alone, and the cap is looked at only within a
    /// block and between waves of blocks, so the result is the same for any number of threads.
    pub(crate) fn of<T: Sync>(
        subjects: &[T],
        cap: usize,
        work_limit: u64,
        judge: impl Fn(&T) -> Verdict + Sync,
    ) -> Self {
        let block_size = block_size(subjects.len());
        let judge_block = |block: &[T]| {
            let (mut tally, mut budget) = (Self::default(), Budget::new(work_limit, block.len()));
            for subject in block {
                tally.record(budget.run(|| judge(subject)).unwrap_or(Err(OUT_OF_STEPS)));
                if tally.violations.len() > cap {
                    break;
                }
            }
            tally
        };
        let mut total = Self::default();
        let mut waves = subjects.chunks(block_size * BLOCKS_IN_A_WAVE);
        while let Some(wave) = waves.next().filter(|_| total.violations.len() <= cap) {
            let blocks: Vec<Self> = wave.par_chunks(block_size).map(judge_block).collect();
            total = blocks.into_iter().fold(total, Self::and);
        }
        total.skip("the proof stopped at the limit of findings", subjects.len() - total.subjects());
        total
    }

    /// A proof that could look at none of its subjects.
    pub(crate) fn skipping(reason: &'static str, subjects: usize) -> Self {
        let mut tally = Self::default();
        tally.skip(reason, subjects);
        tally
    }

    /// A proof with one subject, the building.
    pub(crate) fn single(verdict: Verdict) -> Self {
        let mut tally = Self::default();
        tally.record(verdict);
        tally
    }

    pub(crate) fn and(mut self, other: Self) -> Self {
        self.proven += other.proven;
        self.violated += other.violated;
        self.violations.extend(other.violations);
        for (reason, count) in other.skipped {
            self.skip(reason, count);
        }
        self
    }

    pub(crate) fn cut_to(mut self, cap: usize) -> Self {
        self.capped = self.violations.len() > cap;
        self.violations.truncate(cap);
        self
    }

    pub(crate) fn reached_a_limit(&self) -> bool {
        self.skipped.iter().any(|(reason, _)| AT_A_LIMIT.contains(reason))
    }

    pub(crate) fn subjects(&self) -> usize {
        self.proven + self.violated + self.skipped.iter().map(|(_, count)| count).sum::<usize>()
    }

    fn record(&mut self, verdict: Verdict) {
        match verdict {
            Ok(()) => self.proven += 1,
            Err(Unproven::Skipped(reason)) => self.skip(reason, 1),
            Err(Unproven::Violated(violations)) => {
                self.violated += 1;
                self.violations.extend(violations);
            }
        }
    }

    fn skip(&mut self, reason: &'static str, count: usize) {
        match self.skipped.iter_mut().find(|(known, _)| *known == reason) {
            Some((_, total)) => *total += count,
            None if count > 0 => self.skipped.push((reason, count)),
            None => {}
        }
    }
}

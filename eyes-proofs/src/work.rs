//! The bound on the work of a proof.
//!
//! Work is counted in steps, each about one comparison of two boxes, and never in time, so a report
//! is the same on every machine. The count is kept for the thread: every search and every loop over
//! a mesh [spends](spend) from it, and gives up once nothing is left. Whatever was found by then is
//! thrown away by the [`Budget`] that set the count, so no caller in between has to test for it.
//! Nothing that is counted may wait for another thread, which would have it count that one's work.

use std::cell::Cell;

use rayon::prelude::*;

/// Subjects are shared out in this many blocks at a time, whatever the number of threads.
pub(crate) const BLOCKS_IN_A_WAVE: usize = 32;
const LARGEST_BLOCK: usize = 1024;
/// On average, the subjects of a large model may each take one part in this many of the limit.
const USUAL_SHARE: i64 = 500;

#[derive(Clone, Copy)]
struct Meter {
    left: i64,
    /// What a subject may take on average.
    usual: i64,
}

thread_local! {
    static METER: Cell<Meter> = const { Cell::new(Meter { left: i64::MAX, usual: 0 }) };
}

/// Counts some steps, and says whether work may go on.
#[inline]
pub(crate) fn spend(steps: usize) -> bool {
    let meter = METER.get();
    let left = meter.left.saturating_sub_unsigned(steps as u64);
    METER.set(Meter { left, ..meter });
    left >= 0
}

/// Allows the present subject, such as a storey, the usual work of so many elements besides its own.
pub(crate) fn stands_for(elements: usize) {
    let meter = METER.get();
    if meter.left >= 0 {
        let left = meter.left.saturating_add(meter.usual.saturating_mul(elements as i64));
        METER.set(Meter { left, ..meter });
    }
}

/// Runs a job on a count of its own. What is kept for later is made this way, so that it does not
/// depend on which subject asked first.
pub(crate) fn apart<T>(steps: u64, job: impl FnOnce() -> T) -> Option<T> {
    Budget::new(steps, 0).run(job)
}

/// The work that a block of subjects may take.
pub(crate) struct Budget {
    each: i64,
    left: i64,
}

impl Budget {
    /// Any one subject may take `limit` steps. Together they may take that and their usual shares.
    pub(crate) fn new(limit: u64, subjects: usize) -> Self {
        let each = i64::try_from(limit).unwrap_or(i64::MAX);
        Self {
            each,
            left: each.saturating_add((each / USUAL_SHARE).saturating_mul(subjects as i64)),
        }
    }

    /// What a job gives, unless it, or the block before it, runs out of steps.
    pub(crate) fn run<T>(&mut self, job: impl FnOnce() -> T) -> Option<T> {
        if self.left < 0 {
            return None;
        }
        let _outer =
            Outer(METER.replace(Meter { left: self.each, usual: self.each / USUAL_SHARE }));
        let result = job();
        let left = METER.get().left;
        self.left -= self.each - left.clamp(0, self.each);
        (left >= 0).then_some(result)
    }
}

/// Puts back the count that a job interrupted, even if a caller's surface function panics in it.
struct Outer(Meter);

impl Drop for Outer {
    fn drop(&mut self) {
        METER.set(self.0);
    }
}

/// It depends on the number of subjects alone, so what is left unchecked does too.
pub(crate) fn block_size(subjects: usize) -> usize {
    subjects.div_ceil(BLOCKS_IN_A_WAVE).clamp(1, LARGEST_BLOCK)
}

/// What a job gives for each subject, in parallel, or nothing where it runs out of steps.
pub(crate) fn map<T: Sync, U: Send>(
    subjects: &[T],
    limit: u64,
    job: impl Fn(&T) -> U + Sync,
) -> Vec<Option<U>> {
    let job = &job;
    let blocks = subjects.par_chunks(block_size(subjects.len()));
    let results = blocks.flat_map_iter(|block| {
        let mut budget = Budget::new(limit, block.len());
        block.iter().map(move |subject| budget.run(|| job(subject)))
    });
    results.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_block_outlasts_one_endless_subject_but_not_two() {
        let endless = || while spend(7) {};
        let mut budget = Budget::new(1000, 10);
        assert_eq!(budget.run(endless), None);
        assert_eq!(budget.run(|| spend(10)), Some(true));
        assert_eq!(budget.run(endless), None);
        assert_eq!(budget.run(|| ()), None);
    }

    #[test]
    fn work_apart_costs_the_subject_nothing() {
        let job = || (apart(10, || spend(11)), apart(500, || spend(500)), spend(100));
        assert_eq!(apart(100, job), Some((None, Some(true), true)));
    }
}

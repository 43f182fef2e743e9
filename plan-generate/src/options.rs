use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use planisyn::rules::Pack;

/// How many layouts to find, under which rules, and how long to look.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Options<'a> {
    pub(crate) count: usize,
    pub(crate) time_limit: Duration,
    pub(crate) effort: u32,
    pub(crate) pack: Option<&'a Pack>,
    cancel: Option<&'a AtomicBool>,
}

impl Default for Options<'_> {
    /// Five layouts within 20 seconds, at effort 10, under the brief's own pack.
    fn default() -> Self {
        Self { count: 5, time_limit: Duration::from_secs(20), effort: 10, pack: None, cancel: None }
    }
}

impl<'a> Options<'a> {
    /// Asks for this many layouts, and at least one.
    pub fn with_count(self, count: usize) -> Self {
        Self { count: count.max(1), ..self }
    }

    /// Stops after about this long, with whatever has been found.
    pub fn with_time_limit(self, time_limit: Duration) -> Self {
        Self { time_limit, ..self }
    }

    /// How far to look for better layouts once there could be enough. Effort counts work, not time, so
    /// it gives the same layouts on any machine. For ten rooms, one unit is about 0.2 s of one core.
    pub fn with_effort(self, effort: u32) -> Self {
        Self { effort, ..self }
    }

    /// Uses this pack in place of the one that the brief names. `None` leaves it to the brief.
    pub fn with_pack(self, pack: impl Into<Option<&'a Pack>>) -> Self {
        Self { pack: pack.into(), ..self }
    }

    /// Stops with whatever has been found, soon after this flag is raised.
    pub fn with_cancel(self, flag: &'a AtomicBool) -> Self {
        Self { cancel: Some(flag), ..self }
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        self.cancel.is_some_and(|flag| flag.load(Ordering::Relaxed))
    }
}

/// How far a search has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub(crate) dissections: u64,
    pub(crate) tried: u64,
    pub(crate) found: usize,
    pub(crate) elapsed: Duration,
}

impl Progress {
    /// How many dissections have been looked at.
    pub fn dissections(&self) -> u64 {
        self.dissections
    }

    /// How many arrangements went on to be dimensioned.
    pub fn tried(&self) -> u64 {
        self.tried
    }

    /// How many layouts have passed the checker. Some of them may be alike.
    pub fn found(&self) -> usize {
        self.found
    }

    /// The time since the start.
    pub fn elapsed(&self) -> Duration {
        self.elapsed
    }
}

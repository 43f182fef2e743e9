//! What the benchmarks share: timing two jobs side by side, and judging the result.
//!
//! Criterion gives each job's own time. A ratio needs more care, because a machine's speed drifts
//! between two criterion groups, so [`race`] alternates the jobs and keeps each one's best round.

use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::Criterion;

/// The example as the first release had it, so that both can read it.
const HOUSE: &str = include_str!("../../tests/releases/9d958e7/stored/house.psyn");

/// The example house with its porch and its terrace enclosed, which makes twelve rooms indoors.
pub fn twelve_rooms() -> String {
    HOUSE
        .replace("EXT.terrace", "LIV.terrace")
        .replace("EXT.porch", "ENT.porch")
        .replace("O: D1@N1025 width=950", "O: D1@N1025 width=950; D2@S1025 width=950 threshold=0")
}

/// Criterion with short runs and the command line's filters.
pub fn criterion() -> Criterion {
    Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args()
}

/// Seconds taken by one call of `job`, without dropping its result.
pub fn time<T>(job: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    let result = black_box(job());
    let seconds = start.elapsed().as_secs_f64();
    drop(result);
    seconds
}

/// The best time of `job` over some rounds, in seconds.
pub fn best<T>(rounds: usize, mut job: impl FnMut() -> T) -> f64 {
    (0..rounds).map(|_| time(&mut job)).fold(f64::INFINITY, f64::min)
}

/// The best times of two jobs run alternately, in seconds.
pub fn race<A, B>(
    rounds: usize,
    mut first: impl FnMut() -> A,
    mut second: impl FnMut() -> B,
) -> (f64, f64) {
    (0..rounds).fold((f64::INFINITY, f64::INFINITY), |(a, b), _| {
        (a.min(time(&mut first)), b.min(time(&mut second)))
    })
}

/// The middle of some figures, or NaN if there are none.
pub fn median(figures: impl IntoIterator<Item = f64>) -> f64 {
    let mut figures = Vec::from_iter(figures);
    figures.sort_by(f64::total_cmp);
    figures.get(figures.len() / 2).copied().unwrap_or(f64::NAN)
}

/// What a figure should be.
#[derive(Clone, Copy, Debug)]
pub enum Target {
    /// This or more.
    AtLeast(f64),
    /// This or less.
    AtMost(f64),
}

/// Prints a figure beside its target.
pub fn report(name: &str, figure: f64, target: Target) {
    let (met, relation, bound) = match target {
        Target::AtLeast(bound) => (figure >= bound, "at least", bound),
        Target::AtMost(bound) => (figure <= bound, "at most", bound),
    };
    let verdict = if met { "met" } else { "MISSED" };
    println!("{name}: {figure:.2} (target {relation} {bound}: {verdict})");
}

/// This process's peak resident memory in megabytes, where the system reports it.
pub fn peak_memory_mb() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    let kibibytes: f64 = line.trim().strip_suffix("kB")?.trim().parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

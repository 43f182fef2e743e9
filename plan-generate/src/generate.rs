//! The search as a whole: sketch many arrangements, build the most promising, and keep the best.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use dissections::Enumerator;
use planisyn::rules::Pack;
use planisyn::syntax::{Diagnostic, Diagnostics, Limits};
use rayon::prelude::*;

use crate::brief::Brief;
use crate::codes::{BRIEF, CUT_SHORT, FEWER_FOUND, IMPOSSIBLE, NONE_FOUND};
use crate::dimension::Unfit;
use crate::feasibility::{least_sizes, obstacles};
use crate::finish::finish;
use crate::likeness::difference;
use crate::options::{Options, Progress};
use crate::outcome::{Layout, Outcome};
use crate::programme::Programme;
use crate::realise::{Builder, Failure};
use crate::search::Search;
use crate::search::sketch::Sketch;

/// A unit of effort, for up to the usual number of rooms. Beyond that it grows with their square.
const STEPS_AN_EFFORT: u64 = 400_000;
const USUAL_ROOMS: u64 = 11;
/// The most sketches kept waiting.
const POOL: usize = 4_000;
/// Sketches are built this many at a time. It is fixed, so that the number of cores changes nothing.
const AT_ONCE: usize = 4;
/// Before the first layout is found, this many are built between batches of the search.
const EARLY_TRIES: u64 = 8;
/// After this many failures in a row, it is better to look for more sketches.
const PATIENCE: u64 = 24;
/// Layouts should differ in this share of their floor. If too few do, the second share will serve.
const DIFFERENCES: [f64; 2] = [0.2, 0.05];

/// Finds layouts for `brief`, calling `progress` several times a second.
///
/// # Errors
/// `ERR_IMPOSSIBLE_BRIEF` if no layout exists, with the reason; `ERR_NO_LAYOUT_FOUND` if none was
/// found but one may exist; `ERR_BRIEF` if `rules` is not a built-in pack and the options have none.
pub fn generate(
    brief: &Brief,
    options: &Options<'_>,
    mut progress: impl FnMut(Progress),
) -> Result<Outcome, Diagnostics> {
    let started = Instant::now();
    let pack = pack_for(brief, options)?;
    let parts = brief.rooms.len() + brief.cut_outs.len();
    let dissections = Enumerator::new(parts).map_err(|_| {
        Limits::exceeded(format_args!("a brief of {parts} rooms"), "room", Enumerator::MAX_RECTS)
    })?;
    let mut programme = Programme::new(brief, pack);
    let obstacles = obstacles(brief, &programme);
    if !obstacles.is_empty() {
        return Err(obstacles.into());
    }
    programme.set_targets();

    let mut run = Run {
        builder: Builder {
            programme: &programme,
            name: &brief.name,
            pack,
            has_porch: brief.has_porch,
        },
        search: Search::new(&programme, dissections),
        options,
        started,
        progress: &mut progress,
        pool: Vec::new(),
        passed: Vec::new(),
        tried: 0,
        failures: BTreeMap::new(),
        is_proof: true,
        stopped_after: None,
    };
    run.run();
    run.outcome(brief)
}

fn pack_for<'a>(brief: &Brief, options: &Options<'a>) -> Result<Option<&'a Pack>, Diagnostic> {
    let (None, Some((name, span))) = (options.pack, &brief.rules) else { return Ok(options.pack) };
    Pack::builtin(name).map(Some).ok_or_else(|| {
        let known: Vec<&str> = Pack::builtin_names().collect();
        Diagnostic::error(BRIEF, format!("there is no built-in rule pack `{name}`"))
            .at(*span)
            .with_hint(format!("the packs are {}", known.join(", ")))
            .with_suggestion(name, known)
    })
}

struct Run<'a> {
    builder: Builder<'a>,
    search: Search<'a>,
    options: &'a Options<'a>,
    started: Instant,
    progress: &'a mut dyn FnMut(Progress),
    /// Sketches not yet built, the most promising last.
    pool: Vec<Sketch>,
    /// Best first.
    passed: Vec<Layout>,
    tried: u64,
    /// For each kind of failure after dimensioning, how often it came and one case in words.
    failures: BTreeMap<String, (u64, String)>,
    /// Whether every sketch so far has been shown to have no dimensions.
    is_proof: bool,
    /// When the time limit or the caller ended it, if either did.
    stopped_after: Option<Duration>,
}

impl Run<'_> {
    fn run(&mut self) {
        let rooms = (self.builder.programme.rooms.len() as u64).max(USUAL_ROOMS);
        let effort =
            u64::from(self.options.effort) * STEPS_AN_EFFORT * rooms.pow(2) / USUAL_ROOMS.pow(2);
        // More are built than asked for, since a sketch only roughly foretells a score.
        let plenty = self.options.count.saturating_add(self.options.count.div_ceil(2));
        while self.report() {
            if !self.search.is_done() {
                self.sketch();
            }
            if self.search.steps < effort && !self.search.is_done() {
                self.build(1, DIFFERENCES[0], EARLY_TRIES);
                continue;
            }
            let patience = if self.search.is_done() { u64::MAX } else { PATIENCE };
            self.build(plenty, DIFFERENCES[0], PATIENCE);
            // Closer likenesses are let in once further search has had a fair chance.
            let is_late = self.search.has_seen_each() || self.search.steps >= 2 * effort;
            let least = DIFFERENCES[usize::from(is_late)];
            self.build(self.options.count, least, patience);
            if self.search.is_done()
                || self.choose(least, self.options.count).len() == self.options.count
            {
                break;
            }
        }
    }

    /// Tells the caller how it is going. False once the time is up, or it is cancelled.
    fn report(&mut self) -> bool {
        let elapsed = self.started.elapsed();
        let (dissections, tried, found) = (self.search.visited, self.tried, self.passed.len());
        (self.progress)(Progress { dissections, tried, found, elapsed });
        let limit = self.options.time_limit;
        let rounded = Duration::from_millis(elapsed.as_millis() as u64 / 100 * 100);
        self.stopped_after =
            (elapsed >= limit).then_some(limit).or(self.options.is_cancelled().then_some(rounded));
        self.stopped_after.is_none()
    }

    fn sketch(&mut self) {
        self.pool.extend(self.search.next_batch());
        self.pool.sort_by(|a, b| a.promise.total_cmp(&b.promise));
        let excess = self.pool.len().saturating_sub(POOL);
        self.is_proof &= excess == 0;
        self.pool.drain(..excess);
    }

    /// Builds the best sketches until `wanted` layouts differ by `least`, or `patience` fail in a row.
    fn build(&mut self, wanted: usize, least: f64, patience: u64) {
        let (mut have, mut in_vain) = (self.choose(least, wanted).len(), 0);
        while have < wanted && in_vain < patience {
            let sketches = self.take_sketches(least);
            if sketches.is_empty() {
                return;
            }
            let builder = &self.builder;
            let results: Vec<_> =
                sketches.par_iter().map(|sketch| builder.realise(sketch)).collect();
            results.into_iter().for_each(|result| self.record(result));
            let had = std::mem::replace(&mut have, self.choose(least, wanted).len());
            in_vain = if have > had { 0 } else { in_vain + sketches.len() as u64 };
            if !self.report() {
                return;
            }
        }
    }

    /// The most promising sketches that are unlike each other, and unlike any layout that they cannot beat.
    fn take_sketches(&mut self, least: f64) -> Vec<Sketch> {
        const MARGIN: f64 = 3.0;
        let programme = self.builder.programme;
        let mut taken: Vec<Sketch> = Vec::new();
        for at in (0..self.pool.len()).rev() {
            let sketch = &self.pool[at];
            let rivals = self.passed.iter().filter(|it| it.score.total() + MARGIN > sketch.promise);
            let mut others = rivals.map(|it| &it.bounds).chain(taken.iter().map(|it| &it.bounds));
            if others.all(|other| difference(programme, other, &sketch.bounds) >= least) {
                taken.push(self.pool.remove(at));
                if taken.len() == AT_ONCE {
                    break;
                }
            }
        }
        taken
    }

    fn record(&mut self, result: Result<Layout, Failure>) {
        self.tried += 1;
        self.is_proof &= matches!(result, Err(Failure::Unfit(Unfit::Proven)));
        let (key, words) = match result {
            Ok(layout) => {
                let at = self.passed.partition_point(|it| it.score.total() >= layout.score.total());
                return self.passed.insert(at, layout);
            }
            Err(Failure::Unfit(_)) => return,
            Err(Failure::Unfurnished(room)) => {
                let name = &self.builder.programme.rooms[room].name;
                (name.clone(), format!("`{name}` had no space for its doors, fixtures and window"))
            }
            Err(Failure::Rejected(error)) => {
                (error.code().to_owned(), format!("{}: {}", error.code(), error.message()))
            }
        };
        self.failures.entry(key).or_insert((0, words)).0 += 1;
    }

    /// Up to `most` of the best layouts that all differ by `least`, the clearly different ones by choice.
    fn choose(&self, least: f64, most: usize) -> Vec<usize> {
        let mut chosen: Vec<usize> = Vec::new();
        for threshold in DIFFERENCES.into_iter().filter(|&threshold| threshold >= least) {
            for (at, layout) in self.passed.iter().enumerate() {
                let differs = |&other: &usize| {
                    difference(self.builder.programme, &self.passed[other].bounds, &layout.bounds)
                        >= threshold
                };
                if chosen.len() < most && chosen.iter().all(differs) {
                    chosen.push(at);
                }
            }
        }
        chosen.sort_unstable();
        chosen
    }

    fn outcome(&self, brief: &Brief) -> Result<Outcome, Diagnostics> {
        let (count, Builder { programme, pack, .. }) = (self.options.count, self.builder);
        let passed = &self.passed;
        let layouts: Vec<Layout> = self
            .choose(DIFFERENCES[1], count)
            .into_par_iter()
            .map(|at| finish(&passed[at], programme, pack))
            .collect();
        if layouts.is_empty() {
            return Err(self.why_none().at(brief.size_span).into());
        }
        let (found, seconds) =
            (layouts.len(), self.stopped_after.unwrap_or_default().as_secs_f64());
        let warning = match (found < count, self.stopped_after.is_some()) {
            (true, true) => Some((
                FEWER_FOUND,
                format!("only {found} of {count} layouts were found in {seconds} s"),
            )),
            (true, false) => Some((
                FEWER_FOUND,
                format!("the search ended with {found} of {count} distinct layouts"),
            )),
            (false, true) => Some((
                CUT_SHORT,
                format!("the search was stopped at {seconds} s; another run may differ"),
            )),
            (false, false) => None,
        };
        let warning = warning.map(|(code, message)| Diagnostic::warning(code, message));
        Ok(Outcome { layouts, notes: brief.notes.iter().cloned().chain(warning).collect() })
    }

    fn why_none(&self) -> Diagnostic {
        let sizes = least_sizes(self.builder.programme);
        let hint = "enlarge `size`, or ask for fewer `doors`, less area or fewer fixed positions";
        if self.search.is_exhaustive() && self.pool.is_empty() && self.is_proof {
            let message = "no layout exists: in no arrangement of rectangular rooms do they all have their \
                           sizes, doors and outside walls";
            return Diagnostic::error(IMPOSSIBLE, message).with_hint(hint).with_note(sizes);
        }
        let error = if let Some(seconds) = self.stopped_after.map(|it| it.as_secs_f64()) {
            Diagnostic::error(
                NONE_FOUND,
                format!("no layout was found in {seconds} s, but one may exist"),
            )
            .with_hint(format!("allow more time, {hint}"))
        } else {
            Diagnostic::error(NONE_FOUND, "the search ended with no layout, but one may exist")
                .with_hint(hint)
        };
        let commonest = self.failures.values().max_by_key(|failure| failure.0);
        let why = match commonest {
            None if self.tried == 0 && self.stopped_after.is_some() => {
                "no arrangement had been tried by then".to_owned()
            }
            Some((times, words)) => {
                format!("{} arrangements were tried, and in {times} of them {words}", self.tried)
            }
            None => format!(
                "in {} dissections, no arrangement gave every room its size",
                self.search.visited
            ),
        };
        error.with_note(why).with_note(sizes)
    }
}

//! A plan to its works, in one call.

use planisyn::rules::Verdict;
use planisyn::syntax::Diagnostics;
use planisyn::{Plan, Report};

use crate::obstacle::Obstacle;
use crate::options::{Options, Progress};
use crate::search::{Bench, Found, Node, answers};
use crate::work::Work;

/// What a search came to.
#[derive(Clone, Debug)]
#[must_use]
pub struct Outcome {
    answers: Vec<Answer>,
    errors: usize,
    checks: u64,
    was_cancelled: bool,
}

impl Outcome {
    /// The answer that leaves the fewest errors, and of those the cheapest. It may have no works.
    pub fn best(&self) -> &Answer {
        &self.answers[0]
    }

    /// That one and its alternatives, cheapest first. Each differs from the others in some work.
    pub fn answers(&self) -> &[Answer] {
        &self.answers
    }

    /// How many errors the plan had.
    pub fn errors(&self) -> usize {
        self.errors
    }

    /// How many times the plan was checked.
    pub fn checks(&self) -> u64 {
        self.checks
    }

    /// Whether it was [cancelled](Options::with_cancel). Its works may then include needless ones.
    pub fn was_cancelled(&self) -> bool {
        self.was_cancelled
    }
}

/// A set of works, none of which can be dropped, and the plan that they make.
#[derive(Clone, Debug)]
pub struct Answer {
    works: Vec<Work>,
    obstacles: Vec<Obstacle>,
    report: Report,
    verdict: Verdict,
}

impl Answer {
    fn new(bench: &mut Bench, node: &Node, stopped: Option<&str>) -> Self {
        let judged = &node.judged;
        let obstacles = judged
            .problems
            .iter()
            .map(|it| Obstacle::new(it, &judged.layout.plan, &bench.pins, stopped));
        Self {
            obstacles: obstacles.collect(),
            works: Work::all(bench, node),
            report: judged.report.clone(),
            verdict: judged.verdict(),
        }
    }

    /// What to do, from walls down to furniture.
    pub fn works(&self) -> &[Work] {
        &self.works
    }

    /// What that costs in all.
    pub fn cost(&self) -> u64 {
        self.works.iter().map(Work::cost).sum()
    }

    /// The errors that are left.
    pub fn obstacles(&self) -> &[Obstacle] {
        &self.obstacles
    }

    /// Whether no error is left. The [verdict](Self::verdict) may still be incomplete, if the plan
    /// leaves out something that no edit supplies.
    pub fn is_mended(&self) -> bool {
        self.obstacles.is_empty()
    }

    /// What the mended plan comes to.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The mended plan.
    pub fn plan(&self) -> &Plan {
        &self.report.plans()[0]
    }

    /// What the ordinary checker says of it.
    pub fn report(&self) -> &Report {
        &self.report
    }
}

/// Looks for the cheapest works that leave a plan with no errors. `watcher` is called at each check.
///
/// # Errors
/// The plan's own faults, such as rooms that overlap, or a name to keep that it does not have.
pub fn repair(
    plan: &Plan,
    options: &Options,
    mut watcher: impl FnMut(Progress),
) -> Result<Outcome, Diagnostics> {
    let mut bench = Bench::new(plan, options, &mut watcher)?;
    let Found { answers, ran_out } = answers(&mut bench);
    let was_cancelled = bench.is_cancelled();
    let stopped = ran_out.then_some("the search took all the steps that it was allowed");
    let stopped = was_cancelled.then_some("the search was cancelled").or(stopped);
    let answers = answers.iter().map(|node| Answer::new(&mut bench, node, stopped)).collect();
    Ok(Outcome {
        answers,
        errors: bench.progress.errors,
        checks: bench.progress.checks,
        was_cancelled,
    })
}

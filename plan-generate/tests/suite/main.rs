//! Tests of the public interface.

mod briefs;
mod fitout;
mod habitable;
mod layers;
mod layouts;
mod refusals;

use std::time::Duration;

use plan_generate::planisyn::syntax::Diagnostics;
use plan_generate::{Options, Outcome, generate};

/// The least effort, and a time limit that no machine reaches.
fn quick(count: usize) -> Options<'static> {
    Options::default().with_count(count).with_effort(0).with_time_limit(Duration::from_secs(600))
}

fn run(brief: &str, options: &Options<'_>) -> Result<Outcome, Diagnostics> {
    generate(&brief.parse()?, options, |_| {})
}

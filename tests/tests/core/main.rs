//! Properties of the RecPol core across its three crates, each against a naive model.

mod canonical;
mod documents;
mod formatting;
mod grammar;
mod naive;
mod placement;
mod verification;
mod warehouse;

use proptest::prelude::ProptestConfig;
use proptest::test_runner::RngSeed;

fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(2);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

//! Tests of the public interface.

mod algebra;
mod enumerator;
mod output;
mod spaces;
mod store;

use proptest::test_runner::{Config, RngSeed};

fn seeded() -> Config {
    Config {
        cases: 128,
        rng_seed: RngSeed::Fixed(1993),
        failure_persistence: None,
        ..Config::default()
    }
}

//! The `recpol` and `planscript` commands: files, arguments and the terminal.
//!
//! ```sh
//! recpol check examples/house.psyn --rules sda-fully-accessible
//! ```
//!
//! This library exists so that the two programs can share code, and has no API. To embed recpol,
//! depend on the crate `recpol`, which it is a shell over, or on one of the libraries below that.

mod analysis;
mod arguments;
mod building;
mod catalogue;
mod commands;
mod compatible;
mod drawings;
mod folder;
mod full;
mod input;
mod interrupt;
mod language;
#[cfg(test)]
mod manual;
mod output;
mod settings;

use std::fmt::Display;
use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;

use anyhow::{Result, anyhow};
use clap::Parser;

/// How a command ended. The worse of two is the greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Passed = 0,
    /// The input has errors, or there are differences.
    Failed = 1,
    CouldNotRun = 2,
}

impl Status {
    fn passed_if(condition: bool) -> Self {
        if condition { Self::Passed } else { Self::Failed }
    }

    /// Says why a job could not run, if it could not.
    fn of(outcome: Result<Self>) -> Self {
        outcome.unwrap_or_else(|error| {
            output::complain(&error);
            Self::CouldNotRun
        })
    }
}

/// Runs a job, turning a panic into an error so that one file cannot take the others with it.
fn guarded<T>(name: impl Display, job: impl FnOnce() -> Result<T>) -> Result<T> {
    panic::catch_unwind(AssertUnwindSafe(job)).unwrap_or_else(|payload| {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let cause = text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("unknown");
        Err(anyhow!("{name}: this is a fault in recpol, not in the input: {cause}"))
    })
}

/// Every panic is caught and reported as an error, so the hook would only say it twice.
fn quieten_panics() {
    if std::env::var_os("RUST_BACKTRACE").is_none_or(|level| level == "0") {
        panic::set_hook(Box::new(|_| {}));
    }
}

#[doc(hidden)]
pub fn recpol() -> ExitCode {
    quieten_panics();
    let command = arguments::Cli::parse().command;
    ExitCode::from(Status::of(guarded("recpol", || command.run())) as u8)
}

#[doc(hidden)]
pub fn planscript() -> ExitCode {
    quieten_panics();
    ExitCode::from(Status::of(guarded("planscript", compatible::run)).min(Status::Failed) as u8)
}

#[test]
fn a_panic_becomes_an_error_that_names_the_file() {
    let error = guarded::<()>("a.ifc", || panic!("index {} is out of range", 7)).unwrap_err();
    assert_eq!(
        error.to_string(),
        "a.ifc: this is a fault in recpol, not in the input: index 7 is out of range"
    );
}

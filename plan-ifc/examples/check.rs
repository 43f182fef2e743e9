//! Checks an IFC file, or with a second file lists what changed from the first.
//!
//! ```sh
//! cargo run --release -p plan-ifc --example check -- model.ifc
//! ```

use std::error::Error;
use std::process::ExitCode;

use eyes_proofs::{Check, Diff, Model, Tolerances};

fn load(path: &str) -> Result<Model, Box<dyn Error>> {
    Ok(plan_ifc::read(&std::fs::read(path)?)?.into_model())
}

fn run(paths: &[String]) -> Result<String, Box<dyn Error>> {
    match paths {
        [path] => Ok(Check::new().run(&load(path)?).to_string()),
        [old, new] => Ok(Diff::new(&load(old)?, &load(new)?, &Tolerances::default()).to_string()),
        _ => Err("usage: check MODEL [NEWER_MODEL]".into()),
    }
}

fn main() -> ExitCode {
    match run(&std::env::args().skip(1).collect::<Vec<_>>()) {
        Ok(text) => print!("{text}"),
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

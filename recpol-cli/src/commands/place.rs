//! `recpol place`.

use std::path::PathBuf;

use anyhow::{Result, bail};
use recpol_syntax::Diagnostic;
use recpol_verify::{PlaceOptions, Verification, place};

use crate::analysis::on_text;
use crate::input::OneFile;
use crate::language::Language;
use crate::{Status, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    file: OneFile,
    /// Write the placed file here, and not to standard output
    #[arg(short, long, value_name = "OUT.rp")]
    output: Option<PathBuf>,
    /// The most work for each group of Instances that affect one another
    #[arg(long, default_value_t = PlaceOptions::default().steps)]
    steps: u64,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let input = arguments.file.input()?;
    if input.language != Language::Recpol {
        bail!(
            "only RecPol has ranges to search; to lay out a dwelling, see `recpol generate --help`"
        );
    }
    let options = PlaceOptions::default().with_steps(arguments.steps);
    let placed = on_text(&input, |text| {
        let bar = output::progress("searching".into());
        let placement =
            place(&text.parse()?, &options).map_err(|error| error.diagnostic().clone())?;
        drop(bar);
        // What was already placed may have faults of its own.
        let findings =
            [placement.warnings(), &Verification::new(placement.world()).findings()].concat();
        output::remark_on(&input.name(), text, &findings);
        Ok((placement.applied_to(text)?, !findings.iter().any(Diagnostic::is_error)))
    })?;
    let Some((text, is_ok)) = placed else { return Ok(Status::Failed) };
    match &arguments.output {
        Some(path) => output::write_file(path, text.as_bytes())?,
        None => output::print(&text)?,
    }
    Ok(Status::passed_if(is_ok))
}

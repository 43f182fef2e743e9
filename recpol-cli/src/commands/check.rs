//! `recpol check`.

use std::io::IsTerminal;
use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::ValueEnum;
use rayon::prelude::*;
use recpol::{Report, Verdict};

use crate::analysis::analyse;
use crate::building::ProofFlags;
use crate::input::{Input, ManyFiles};
use crate::settings::{ImportFlags, ReachFlag, RulesFlag, Settings};
use crate::{Status, guarded, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    files: ManyFiles,
    #[command(flatten)]
    rules: RulesFlag,
    /// Leave out what is broken, warn of it, and go on
    #[arg(long)]
    lenient: bool,
    /// Exit with 1 if any verdict is incomplete
    #[arg(long)]
    require_complete: bool,
    /// Also prove that each RecPol file's canonical form is faithful (INV-P-03)
    #[arg(long)]
    audit: bool,
    /// The form of the report
    #[arg(long, value_enum, default_value = "human", ignore_case = true)]
    format: Format,
    /// Write the report to a file
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    reach: ReachFlag,
    #[command(flatten)]
    import: ImportFlags,
    #[command(flatten)]
    proofs: ProofFlags,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    Human,
    Json,
    Sarif,
    Html,
    Csv,
    Pdf,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let inputs = arguments.files.inputs(|_| true)?;
    let is_drawn = matches!(arguments.format, Format::Html | Format::Pdf);
    let reach = arguments.reach.reach(&inputs)?;
    let settings = Settings::new(&arguments.rules, &arguments.import, &inputs)?;
    let options = arguments.proofs.proving(settings.options, &inputs)?;
    let options = options.lenient(arguments.lenient).audit(arguments.audit).proofs_alone(!is_drawn);
    let settings = Settings { options, reach, ..settings };
    if reach.is_some() && !is_drawn {
        bail!("--reach shades a drawing: add --format html or pdf, or use `recpol draw`");
    }
    if let Some(path) = &arguments.output {
        output::ensure_no_model(path, &inputs)?;
    } else if arguments.format == Format::Pdf && std::io::stdout().is_terminal() {
        bail!("a PDF cannot be shown in a terminal: add -o report.pdf");
    }
    let format = match arguments.format {
        Format::Human if arguments.output.is_none() => recpol::Format::Coloured,
        Format::Human => recpol::Format::Human,
        Format::Json => recpol::Format::Json,
        Format::Sarif => recpol::Format::Sarif,
        Format::Html => recpol::Format::Html,
        Format::Csv => recpol::Format::Csv,
        Format::Pdf => recpol::Format::Pdf,
    };
    let report = Report::new(format);
    let statuses = check(&inputs, &settings, arguments.require_complete, &report);
    if statuses.iter().any(|&status| status != Status::CouldNotRun) {
        let bytes = report.into_bytes();
        match (&arguments.output, arguments.format) {
            (Some(path), _) => output::write_file(path, &bytes)?,
            (None, Format::Human) => output::print_styled(&String::from_utf8_lossy(&bytes))?,
            (None, _) => output::print_bytes(&bytes).map(drop)?,
        }
    }
    Ok(statuses.into_iter().max().unwrap_or(Status::Passed))
}

/// Checks the files in parallel. Each is reduced to its part of the report as soon as it is done.
fn check(
    inputs: &[Input],
    settings: &Settings,
    must_be_complete: bool,
    report: &Report,
) -> Vec<Status> {
    let bar = (!settings.progress).then(|| output::progress("checking".into()));
    let one = |(position, input): (usize, &Input)| {
        let outcome = guarded(input.path.display(), || {
            let analysis = analyse(input, settings)?;
            let is_open = must_be_complete && analysis.verdict() > Some(Verdict::Passes);
            report.add(position, &analysis);
            Ok(Status::passed_if(analysis.is_ok() && !is_open))
        });
        if let Some(bar) = bar.as_ref().filter(|bar| !bar.is_hidden()) {
            bar.inc(1);
            bar.set_message(format!("checking: {} of {}", bar.position(), inputs.len()));
        }
        outcome
    };
    let outcomes: Vec<_> = match inputs {
        [only] => vec![one((0, only))],
        _ => inputs.par_iter().enumerate().map(one).collect(),
    };
    drop(bar);
    outcomes.into_iter().map(Status::of).collect()
}

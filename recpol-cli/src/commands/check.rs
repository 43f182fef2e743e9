//! `recpol check`.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::ValueEnum;
use planisyn::rules::Verdict;
use rayon::prelude::*;

use crate::analysis::Analysis;
use crate::building::ProofFlags;
use crate::input::{Input, ManyFiles};
use crate::report::{Csv, Html, Human, Json, Reporter, Sarif};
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
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let inputs = arguments.files.inputs(|_| true)?;
    let settings = Settings {
        lenient: arguments.lenient,
        audit: arguments.audit,
        illustrate: arguments.format == Format::Html,
        reach: arguments.reach.reach(&inputs)?,
        proving: Some(arguments.proofs.proving(&inputs)?),
        ..Settings::new(&arguments.rules, &arguments.import, &inputs)?
    };
    if settings.reach.is_some() && !settings.illustrate {
        bail!("--reach shades a drawing: add --format html, or use `recpol draw`");
    }
    if let Some(path) = &arguments.output {
        output::ensure_no_model(path, &inputs)?;
    }
    let (report, status) = match arguments.format {
        Format::Human => check::<Human>(&inputs, &settings, arguments.require_complete),
        Format::Json => check::<Json>(&inputs, &settings, arguments.require_complete),
        Format::Sarif => check::<Sarif>(&inputs, &settings, arguments.require_complete),
        Format::Html => check::<Html>(&inputs, &settings, arguments.require_complete),
        Format::Csv => check::<Csv>(&inputs, &settings, arguments.require_complete),
    }?;
    match (&arguments.output, arguments.format) {
        _ if report.is_empty() => {}
        (Some(path), Format::Human) => output::write_file(path, output::plain(&report).as_bytes())?,
        (Some(path), _) => output::write_file(path, report.as_bytes())?,
        (None, Format::Human) => output::print_styled(&report)?,
        (None, _) => output::print(&report)?,
    }
    Ok(status)
}

/// Checks the files in parallel. Each is reduced to its part of the report as soon as it is done.
fn check<R: Reporter>(
    inputs: &[Input],
    settings: &Settings,
    must_be_complete: bool,
) -> Result<(String, Status)> {
    let bar = (!settings.progress).then(|| output::progress("checking".into()));
    let one = |(position, input): (usize, &Input)| {
        let outcome = guarded(input.path.display(), || {
            let analysis = Analysis::of(input, settings)?;
            let is_open =
                must_be_complete && analysis.verdict(&analysis.judged()) > Some(Verdict::Passes);
            Ok((R::part(&analysis, position), Status::passed_if(analysis.is_ok() && !is_open)))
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

    let (mut parts, mut worst) = (Vec::new(), Status::Passed);
    for outcome in outcomes {
        worst = worst.max(Status::of(outcome.map(|(part, status)| {
            parts.push(part);
            status
        })));
    }
    Ok((if parts.is_empty() { String::new() } else { R::whole(parts)? }, worst))
}

//! `recpol diff`.

use std::borrow::Cow;
use std::fmt::Display;
use std::path::PathBuf;

use anyhow::{Result, bail};
use planisyn::Plan;
use recpol::Analysis;
use serde::Serialize;

use crate::analysis::{Remarks, analyse, on_text};
use crate::building::ToleranceFlags;
use crate::full::read_model_to_compare;
use crate::input::{Input, LanguageFlag};
use crate::language::{Language, is_building};
use crate::output::{Listing, Versioned};
use crate::settings::{ImportFlags, RulesFlag, Settings};
use crate::{Status, output};

/// What git names in place of a file that one side does not have.
const NO_FILE: &str = "/dev/null";

#[derive(clap::Args)]
#[command(override_usage = "recpol diff [OPTIONS] <OLD> <NEW>")]
pub(crate) struct Arguments {
    /// The old file and the new one
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    language: LanguageFlag,
    #[command(flatten)]
    rules: RulesFlag,
    /// The form of the report
    #[arg(long, value_enum, default_value = "human", ignore_case = true)]
    format: Listing,
    /// Take the arguments that git gives an external diff driver, and always exit with 0
    #[arg(long)]
    git: bool,
    #[command(flatten)]
    tolerances: ToleranceFlags,
    #[command(flatten)]
    import: ImportFlags,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    if arguments.git {
        return for_git(arguments);
    }
    let [old, new] = &arguments.files[..] else { bail!("give two files: the old and the new") };
    let [old, new] = [old, new].map(|path| Input::new(path, arguments.language.language));
    compare(&[old?, new?], arguments)
}

/// Git stops at the first driver that fails, so differences and broken files are only shown.
fn for_git(arguments: &Arguments) -> Result<Status> {
    let heading = |path: &PathBuf, what: &str| {
        output::print(&output::printable(&format!("recpol diff {}{what}\n", path.display())))
    };
    match &arguments.files[..] {
        [path] => heading(path, ": unmerged")?,
        [path, old, _, _, _, _, _, ..] if old.as_os_str() == NO_FILE => heading(path, ": added")?,
        [path, _, _, _, new, _, _, ..] if new.as_os_str() == NO_FILE => heading(path, ": removed")?,
        [path, old, _, _, new, _, _, ..] => {
            heading(path, "")?;
            let language = arguments.language.language.or(Language::of(path));
            Status::of(
                Input::new(old, language)
                    .and_then(|old| compare(&[old, Input::new(new, language)?], arguments)),
            );
        }
        _ => bail!("--git takes the seven arguments that git gives a diff driver"),
    }
    Ok(Status::Passed)
}

fn compare(inputs: &[Input; 2], arguments: &Arguments) -> Result<Status> {
    let settings = Settings::new(&arguments.rules, &arguments.import, inputs)?;
    let all = |test: fn(Language) -> bool| inputs.iter().all(|input| test(input.language));
    if all(|language| language == Language::Recpol) {
        worlds(inputs, arguments.format)
    } else if all(is_building) && settings.options.packs().is_empty() {
        buildings(inputs, arguments)
    } else if all(Language::has_rooms) {
        dwellings(inputs, &settings, arguments.format)
    } else {
        bail!(
            "{} and {} are not the same kind of model; convert one first",
            inputs[0].name(),
            inputs[1].name()
        )
    }
}

fn show(same: bool, text: impl Display, data: impl Serialize, format: Listing) -> Result<Status> {
    #[derive(Serialize)]
    struct Compared<T> {
        same: bool,
        #[serde(flatten)]
        data: T,
    }
    match format {
        Listing::Json => output::print(&output::json(&Versioned::new(Compared { same, data }))?)?,
        Listing::Human if same => {}
        Listing::Human => output::print(&output::printable(&text.to_string()))?,
    }
    Ok(Status::passed_if(same))
}

fn worlds(inputs: &[Input; 2], format: Listing) -> Result<Status> {
    let [old, new] =
        inputs.each_ref().map(|input| on_text(input, str::parse::<recpol_world::World>));
    let Some((old, new)) = old?.zip(new?) else { return Ok(Status::Failed) };
    let changes = old.diff(&new);
    let text: String = changes.iter().map(|change| format!("{change}\n")).collect();
    show(
        changes.is_empty(),
        text,
        std::collections::BTreeMap::from([("changes", &changes)]),
        format,
    )
}

fn buildings(inputs: &[Input; 2], arguments: &Arguments) -> Result<Status> {
    let tolerances = arguments.tolerances.tolerances()?;
    let [old, new] = inputs.each_ref().map(|input| {
        anyhow::Ok(
            read_model_to_compare(input)?
                .map_err(|error| output::remark_on(&input.name(), "", &[error]))
                .ok(),
        )
    });
    let Some((old, new)) = old?.zip(new?) else { return Ok(Status::Failed) };
    let diff = eyes_proofs::Diff::new(&old, &new, &tolerances);
    if diff.is_empty() && matches!(arguments.format, Listing::Human) {
        output::remark(&format!("note: not compared: {}\n", diff.not_compared().join("; ")));
    }
    show(diff.is_empty(), &diff, &diff, arguments.format)
}

fn dwellings(inputs: &[Input; 2], settings: &Settings, format: Listing) -> Result<Status> {
    let [old, new] = inputs.each_ref().map(|input| analyse(input, settings));
    let (old, new) = (old?, new?);
    let Some((old_plans, new_plans)) = plans(&old).zip(plans(&new)) else {
        return Ok(Status::Failed);
    };
    let mut diff = planisyn::diff::Diff::between(&old_plans, &new_plans);
    if !settings.options.packs().is_empty() {
        diff = diff.with_findings(old.findings(), new.findings());
    }
    let are_scripts = inputs.iter().all(|input| input.language == Language::Planscript);
    if diff.is_empty()
        && are_scripts
        && planscript::canonical(old.text()).ok() != planscript::canonical(new.text()).ok()
    {
        let text = "~ the rooms and openings are the same, but the footprint, site, zones or assertions differ\n";
        return show(false, text, &diff, format);
    }
    show(diff.is_empty(), &diff, &diff, format)
}

/// The resolved plans, or `None` once the reason that there are none has been shown.
fn plans(analysis: &Analysis) -> Option<Cow<'_, [Plan]>> {
    let plans = analysis.unless_refused(analysis.plans());
    if plans.is_none() {
        analysis.remark_on_faults();
    } else {
        // What an import has lost is not compared.
        analysis.remark(&analysis.losses().cloned().collect::<Vec<_>>());
    }
    plans
}

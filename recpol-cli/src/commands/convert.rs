//! `recpol convert`.

use std::path::PathBuf;

use anyhow::{Result, bail};

use super::inspect::inspect;
use crate::analysis::{Remarks, analyse};
use crate::full::to_ifc;
use crate::input::{Input, OneFile};
use crate::language::{Language, extension};
use crate::settings::{ImportFlags, RulesFlag, Settings};
use crate::{Status, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    file: OneFile,
    /// The result: .rp, .psyn, .ifc or .json
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    #[command(flatten)]
    import: ImportFlags,
}

/// What each language converts to.
fn targets(language: Language) -> &'static [&'static str] {
    match language {
        Language::Recpol => &["rp", "json"],
        Language::Ifc => &["psyn", "rp", "json"],
        Language::Db => &["json"],
        _ => &["rp", "psyn", "ifc", "json"],
    }
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let (input, path) = (arguments.file.input()?, &arguments.output);
    let (target, targets) = (extension(path), targets(input.language));
    if !targets.contains(&target.as_str()) {
        bail!(
            "cannot convert {} to {}: it converts to .{}",
            input.name(),
            path.display(),
            targets.join(", .")
        );
    }
    output::ensure_distinct(&input.path, path)?;
    let settings =
        Settings::new(&RulesFlag::default(), &arguments.import, std::slice::from_ref(&input))?;
    let (text, status) = match (input.language, target.as_str()) {
        (language, "json") if language != Language::Planscript => inspect(&input, &settings)?,
        _ => convert(&input, &target, &settings)?,
    };
    if let Some(text) = text {
        output::write_file(path, text.as_bytes())?;
    }
    Ok(status)
}

/// A plan with faults is still converted if it can be resolved, so that the faults carry over.
fn convert(input: &Input, target: &str, settings: &Settings) -> Result<(Option<String>, Status)> {
    let analysis = analyse(input, settings)?;
    let is_sound = analysis.remark_on_faults();
    let text = match (input.language, target) {
        (Language::Recpol, _) => analysis.world().map(|world| world.canonical()),
        // As with the original compiler, a PlanScript plan that fails gives no file.
        (Language::Planscript, _) if !is_sound => None,
        (Language::Planscript, "json") => analysis.script().map(planscript::Plan::to_json),
        _ => {
            analysis.remark(&analysis.conversion_notes());
            analysis.unless_refused(match target {
                "psyn" => analysis.to_planisyn(),
                "rp" => analysis.plans().and_then(|it| Ok(planisyn::to_world(&it)?.canonical())),
                _ => analysis.plans().map_or_else(|why| Ok(Err(why)), |it| to_ifc(&it))?,
            })
        }
    };
    let status = Status::passed_if(is_sound && text.is_some());
    Ok((text, status))
}

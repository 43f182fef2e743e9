//! `recpol inspect`.

use anyhow::Result;
use recpol_syntax::Diagnostic;
use serde::Serialize;

use crate::analysis::{Remarks, analyse};
use crate::full::read_model;
use crate::input::{Input, OneFile};
use crate::language::Language;
use crate::output::Versioned;
use crate::settings::{ImportFlags, RulesFlag, Settings};
use crate::{Status, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    file: OneFile,
    #[command(flatten)]
    import: ImportFlags,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let input = arguments.file.input()?;
    let settings =
        Settings::new(&RulesFlag::default(), &arguments.import, std::slice::from_ref(&input))?;
    let (json, status) = inspect(&input, &settings)?;
    output::print(&json.unwrap_or_default())?;
    Ok(status)
}

/// As much of the model as can be resolved. It fails if some part is missing, and says why.
pub(crate) fn inspect(input: &Input, settings: &Settings) -> Result<(Option<String>, Status)> {
    let read = match input.language {
        Language::Ifc | Language::Db => match read_model(input)? {
            Ok(model) => return Ok((Some(json(model.inspect())?), Status::Passed)),
            Err(error) => Err(error),
        },
        language if !language.is_text() => return imported(input, settings),
        _ => input.text()?,
    };
    let text = read.as_deref().unwrap_or_default();
    let (model, losses) = match (&read, input.language) {
        (Err(error), _) => (None, vec![error.clone()]),
        (_, Language::Recpol) => world(text),
        (_, Language::Planisyn) => dwellings(text),
        _ => script(text),
    };
    output::remark_on(&input.name(), text, &losses);
    Ok((model.transpose()?, Status::passed_if(losses.is_empty())))
}

/// The dwellings, and what the reader has to say of the file. That is given even if the import
/// fails, to choose flags from.
fn imported(input: &Input, settings: &Settings) -> Result<(Option<String>, Status)> {
    #[derive(Serialize)]
    struct Surveyed<Dwellings, Survey> {
        #[serde(flatten)]
        dwellings: Dwellings,
        #[serde(flatten)]
        survey: Survey,
    }
    let analysis = analyse(input, settings)?;
    let survey = analysis.dxf().map(|it| serde_json::to_value(it.survey())).transpose()?;
    let plans = match analysis.import() {
        Some(import) => {
            analysis.remark(import.findings());
            import.document().resolve()
        }
        None => Err(analysis.findings().to_vec().into()),
    };
    match plans {
        Ok(plans) => {
            let dwellings = planisyn::Inspection::of(&plans);
            Ok((Some(output::json(&Surveyed { dwellings, survey })?), Status::Passed))
        }
        Err(errors) => {
            analysis.remark(&errors);
            Ok((survey.map(json).transpose()?, Status::Failed))
        }
    }
}

fn json(model: impl Serialize) -> Result<String> {
    output::json(&Versioned::new(model))
}

/// The JSON if there is any, and the errors that kept something out of it.
type Inspected = (Option<Result<String>>, Vec<Diagnostic>);

fn world(text: &str) -> Inspected {
    let options = recpol_world::Options::default().lenient(true);
    let evaluation = recpol_world::evaluate(text, &options);
    let strictly = || text.parse::<recpol_world::World>().err().map(Vec::from);
    let losses = if evaluation.is_whole() { None } else { strictly() };
    (evaluation.world().map(json), losses.unwrap_or_default())
}

fn dwellings(text: &str) -> Inspected {
    match planisyn::inspect(text, &planisyn::Options::default().lenient(true)) {
        Ok(inspection) => (Some(output::json(&inspection)), inspection.losses().to_vec()),
        Err(errors) => (None, errors.into()),
    }
}

fn script(text: &str) -> Inspected {
    match planscript::compile(text).into_parts() {
        (Some(plan), mut findings) => {
            findings.retain(|finding| !plan.is_whole() && finding.is_error());
            (Some(json(plan.inspect())), findings)
        }
        (None, errors) => (None, errors),
    }
}

//! One file handed to the library, and what is said of it on standard error.

use anyhow::{Context, Result};
use recpol::shell::{passed_over, unread};
use recpol::{Analysis, Diagnostic, Diagnostics, Language};

use crate::full::read_model;
use crate::input::{Input, read_bytes};
use crate::output::meshing;
use crate::settings::{Reach, Settings};
use crate::{folder, output};

pub(crate) fn analyse(input: &Input, settings: &Settings) -> Result<Analysis> {
    let reading = read(input, settings);
    if let Some(why) = folder::reason_to_pass_over(input, &reading) {
        return Ok(passed_over(&input.name(), input.language, why));
    }
    let mut analysis = reading?;
    if let Some(reach) = settings.reach {
        analysis.set_reach(width(reach, &analysis)?);
    }
    Ok(analysis)
}

fn read(input: &Input, settings: &Settings) -> Result<Analysis> {
    let Input { ref path, language, .. } = *input;
    let (name, options) = (&input.name(), &settings.options);
    let bytes = || read_bytes(path, language.size_limit());
    let analysis = match language {
        Language::Db => read_model(input)?.map(|model| recpol::check_model(name, &model, options)),
        Language::Ifc if settings.progress => {
            let options = &options.clone().with_progress(meshing(name));
            bytes()?.map(|bytes| recpol::check(name, language, bytes, options))
        }
        _ => bytes()?.map(|bytes| recpol::check(name, language, bytes, options)),
    };
    Ok(analysis.unwrap_or_else(|why| unread(name, language, why, options)))
}

/// A file with no floor to shade needs no width.
fn width(reach: Reach, analysis: &Analysis) -> Result<Option<i64>> {
    let has_floor = || match analysis.dwellings() {
        Some(report) => !report.plans().is_empty(),
        None => analysis.plans().is_ok(),
    };
    match (reach, analysis.route_width()) {
        (Reach::Millimetres(width), _) => Ok(Some(width.into())),
        (Reach::AsTheRulesRequire, None) if !has_floor() => Ok(None),
        (Reach::AsTheRulesRequire, width) => width.map(Some).with_context(|| {
            let advice = "add --rules, or give the width, as in --reach 900";
            format!("no rule says how wide a route in {} must be: {advice}", analysis.name())
        }),
    }
}

/// For commands whose result is something other than a report.
pub(crate) trait Remarks {
    fn remark(&self, findings: &[Diagnostic]);

    /// Shows its faults, and says whether it is sound.
    fn remark_on_faults(&self) -> bool;

    /// The result of some work on it, or nothing once any errors that are news have been shown.
    fn unless_refused<T>(&self, result: Result<T, Diagnostics>) -> Option<T>;
}

impl Remarks for Analysis {
    fn remark(&self, findings: &[Diagnostic]) {
        output::remark_on(self.name(), self.text(), findings);
    }

    fn remark_on_faults(&self) -> bool {
        let faults: Vec<Diagnostic> = self.faults().cloned().collect();
        self.remark(&faults);
        !faults.iter().any(Diagnostic::is_error)
    }

    fn unless_refused<T>(&self, result: Result<T, Diagnostics>) -> Option<T> {
        let is_news = |error: &Diagnostic| !self.findings().contains(error);
        result
            .map_err(|errors| self.remark(&Vec::from_iter(errors.into_iter().filter(is_news))))
            .ok()
    }
}

/// Runs a job on a file's text, and shows its errors if it has any.
pub(crate) fn on_text<T>(
    input: &Input,
    job: impl FnOnce(&str) -> Result<T, Diagnostics>,
) -> Result<Option<T>> {
    let text = input.text()?;
    let outcome = text.as_deref().map_err(|error| error.clone().into()).and_then(job);
    Ok(outcome
        .inspect_err(|errors| {
            output::remark_on(&input.name(), text.as_deref().unwrap_or_default(), errors)
        })
        .ok())
}

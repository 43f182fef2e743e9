//! The files that a folder passes over.

use std::path::Path;

use anyhow::Result;
use plan_dxf::Drawing;
use recpol::{Analysis, Diagnostic};
use recpol_syntax::codes::NOT_CHECKED;

use crate::input::{Found, Input};

/// A note if the file adds no plan. A warning if it may hold one, but gave none and is only
/// [attached](Found::Attached).
pub(crate) fn reason_to_pass_over(input: &Input, reading: &Result<Analysis>) -> Option<Diagnostic> {
    let drawing = reading.as_ref().ok().and_then(Analysis::dxf);
    let drawing = drawing.filter(|_| input.found != Found::ByName);
    if let Some(why) = drawing.and_then(|it| why_it_adds_no_plan(it, &input.path)) {
        let note = Diagnostic::note(NOT_CHECKED, format!("passed over: {why}"));
        return Some(note.with_hint("name the file itself to check it"));
    }
    let (why, hint) = match reading {
        _ if input.found != Found::Attached => return None,
        Ok(analysis) if analysis.import().is_some() => return None,
        Ok(analysis) => {
            let error = analysis.findings().iter().find(|it| it.is_error())?;
            (error.message().to_owned(), error.hint())
        }
        Err(error) => (format!("{error:#}"), None),
    };
    let warning = Diagnostic::warning(NOT_CHECKED, format!("passed over: {why}"));
    Some(warning.with_hint(hint.unwrap_or("name the file itself to learn more")))
}

/// Sections and details have walls too, but only a plan has doors in them.
fn why_it_adds_no_plan(drawing: &Drawing, path: &Path) -> Option<String> {
    if drawing.survey().plans.iter().all(|plan| plan.doors == 0) {
        return Some("no floor plan with a door was found in this drawing".into());
    }
    let mut originals = ["psyn", "psc"].into_iter().map(|it| path.with_extension(it));
    // The first release left no mark on its drawings, but gave them these layers.
    let has_layer = |name: &&str| drawing.survey().layers.iter().any(|it| it.name == *name);
    let is_ours = drawing.is_from_plan() || ["A-WALL", "A-AREA"].iter().all(has_layer);
    let original = originals.find(|it| is_ours && it.is_file())?;
    Some(format!("this is a drawing of {}", original.display()))
}

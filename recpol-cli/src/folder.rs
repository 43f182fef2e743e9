//! The files that a folder passes over.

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
    if let Some(why) = drawing.and_then(|it| why_it_adds_no_plan(it, input.found)) {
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

fn why_it_adds_no_plan(drawing: &Drawing, found: Found) -> Option<&'static str> {
    // Sections and details have walls too, but only a plan has doors in them.
    if drawing.survey().plans.iter().all(|plan| plan.doors == 0) {
        return Some("no floor plan with a door was found in this drawing");
    }
    let is_ours = drawing.is_from_plan() || is_from_first_release(drawing);
    (is_ours && found == Found::Attached).then_some("recpol made this drawing of a plan")
}

/// That left no mark on its drawings, so they are known by their layers.
fn is_from_first_release(drawing: &Drawing) -> bool {
    const ALWAYS: [&str; 4] = ["A-WALL", "A-AREA", "A-ANNO-DIMS", "A-ANNO-TTLB"];
    const AT_TIMES: &str = "A-ANNO-KEYN A-ANNO-MARK A-AREA-IDEN A-AREA-ZONE A-DOOR A-FLOR-STRS \
        A-FURN A-GLAZ A-GRID A-SITE";
    let layers = drawing.survey().layers;
    let names = || layers.iter().map(|layer| layer.name.as_str());
    let is_known = |name| ALWAYS.contains(&name) || AT_TIMES.split(' ').any(|it| it == name);
    ALWAYS.iter().all(|&it| names().any(|name| name == it)) && names().all(is_known)
}

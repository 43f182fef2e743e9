//! Any file as PlaniSyn text, which is what is edited, with what it lost on the way.

use std::path::Path;
use std::sync::Arc;

use recpol::import::codes::UNKNOWN_USE;
use recpol::planscript::codes::{LEFT_OUT, OPENING_ON_NO_WALL};
use recpol::{Analysis, Diagnostic, Language, Options, Severity};

use crate::refusal::Refusal;

/// A file as it was read.
pub(crate) struct Origin {
    pub(crate) name: String,
    pub(crate) language: Language,
    pub(crate) bytes: Arc<[u8]>,
    /// What the file lost, and what was assumed of it, in becoming text.
    carried: Vec<Diagnostic>,
    /// What was wrong, if it gave no text.
    failure: Option<Arc<Analysis>>,
    pub(crate) drawing: Option<recpol::dxf::Drawing>,
}

/// A text, and the file that it started as.
#[derive(Clone)]
pub(crate) struct Version {
    pub(crate) text: String,
    pub(crate) origin: Arc<Origin>,
}

/// The extensions of the files that can be opened.
pub(crate) fn extensions() -> impl Iterator<Item = &'static str> {
    let with_rooms = Language::ALL.iter().filter(|language| language.has_rooms());
    with_rooms.flat_map(|language| language.extensions().iter().copied())
}

pub(crate) fn language_of(name: &str) -> Result<Language, Refusal> {
    Language::of(name).filter(|language| language.has_rooms()).ok_or_else(|| {
        let known = Vec::from_iter(extensions()).join(", .");
        format!("{name} is not a kind of file that has rooms; give one of .{known}").into()
    })
}

impl Origin {
    /// Its name with another extension.
    pub(crate) fn named(&self, extension: &str) -> String {
        Path::new(&self.name).with_extension(extension).to_string_lossy().into_owned()
    }
}

impl Version {
    pub(crate) fn read(
        name: &str,
        language: Language,
        bytes: Arc<[u8]>,
        options: &Options,
    ) -> Self {
        let analysis = recpol::check(name, language, &bytes, options);
        let text = match language {
            // It may yet be mended as text.
            Language::Planisyn if !analysis.text().is_empty() => Some(analysis.text().to_owned()),
            Language::Planisyn => None,
            _ => analysis.plans().and_then(|_| analysis.to_planisyn()).ok(),
        };
        let origin = Origin {
            name: name.to_owned(),
            language,
            bytes,
            carried: carried(&analysis),
            drawing: analysis.dxf().cloned(),
            failure: text.is_none().then(|| Arc::new(analysis)),
        };
        Self { text: text.unwrap_or_default(), origin: Arc::new(origin) }
    }

    pub(crate) fn with_text(&self, text: String) -> Self {
        Self { text, origin: self.origin.clone() }
    }

    pub(crate) fn has_text(&self) -> bool {
        self.origin.failure.is_none()
    }

    /// Its findings, and the floor that a route `reach` wide gets to.
    pub(crate) fn check(&self, options: &Options, reach: Option<i64>) -> Arc<Analysis> {
        if let Some(failure) = &self.origin.failure {
            return failure.clone();
        }
        let mut analysis =
            recpol::check(&self.origin.name, Language::Planisyn, &self.text, options);
        let plans = analysis.dwellings().map_or(&[][..], |report| report.plans());
        let has_unknown_use =
            plans.iter().flat_map(|plan| plan.modules()).any(|room| room.has_unknown_use());
        let standing =
            self.origin.carried.iter().filter(|it| has_unknown_use || !it.is(UNKNOWN_USE));
        analysis.carry(&Vec::from_iter(standing.cloned()));
        analysis.set_reach(reach);
        Arc::new(analysis)
    }
}

fn carried(analysis: &Analysis) -> Vec<Diagnostic> {
    if let Some(import) = analysis.import() {
        return import.findings().to_vec();
    }
    if analysis.script().is_none() {
        return Vec::new();
    }
    let is_a_loss =
        |it: &&Diagnostic| it.is_error() || it.is(LEFT_OUT) || it.is(OPENING_ON_NO_WALL);
    let notes = analysis.conversion_notes();
    // These point into the script, and not into the text that is made of it.
    let unplaced = |it: &Diagnostic| {
        let severity = if is_a_loss(&it) { Severity::Warning } else { Severity::Note };
        Diagnostic::new(severity, it.code().to_owned(), it.message())
    };
    analysis.faults().filter(is_a_loss).chain(&notes).map(unplaced).collect()
}

//! One file taken through its library, whatever its language.

use eyes_proofs::Model;
use plan_import::Import;
use planisyn::rules::Pack;
use planisyn::syntax::{Diagnostic, Diagnostics, Severity, codes};

use crate::analysis::Content;
use crate::sources::{self, Reading};
use crate::{Analysis, Language, Options, claims};

/// Reads a file and judges it. `name` is what reports call it, such as its path.
///
/// Bytes that are passed by value are freed as soon as they are read.
pub fn check(
    name: &str,
    language: Language,
    bytes: impl AsRef<[u8]>,
    options: &Options,
) -> Analysis {
    let reading = sources::read(name, language, bytes.as_ref(), options);
    drop(bytes);
    Analysis::of(name, language, reading, options)
}

/// Runs the [proofs](Options::with_proofs) on a model that is already read, such as that of a
/// database.
pub fn check_model(name: &str, model: &Model, options: &Options) -> Analysis {
    let mut analysis = Analysis::new(name, Language::Db);
    analysis.prove(model, options);
    analysis.finished(options)
}

/// Stands in a report for a file whose bytes could not be fetched, such as one over its limit.
pub fn unread(name: &str, language: Language, why: Diagnostic, options: &Options) -> Analysis {
    Analysis::of(name, language, Err(why.into()), options)
}

/// Stands in a report for a file that is not checked. Unless the reason is only a note, it may hold
/// a dwelling, and so it is incomplete.
pub fn passed_over(name: &str, language: Language, why: Diagnostic) -> Analysis {
    let mut analysis = Analysis::new(name, language);
    analysis.is_passed_over = true;
    analysis.was_to_be_judged = why.severity() != Severity::Note;
    analysis.findings.push(why);
    analysis
}

impl Analysis {
    fn of(
        name: &str,
        language: Language,
        reading: Result<Reading, Diagnostics>,
        options: &Options,
    ) -> Self {
        let mut analysis = Self::new(name, language);
        match reading {
            Err(errors) => analysis.findings = errors.into(),
            Ok(Reading::Text(text)) => analysis.check_text(text, options),
            Ok(Reading::Import(import)) => analysis.adopt(Ok(import), options),
            Ok(Reading::Drawing(drawing, import)) => {
                analysis.dxf = Some(drawing);
                analysis.adopt(import, options);
            }
            #[cfg(feature = "ifc")]
            Ok(Reading::Model(ifc, lines)) => {
                analysis.lines = lines;
                analysis.prove(ifc.model(), options);
                if options.wants_rooms_of_models() {
                    analysis.adopt(plan_ifc::import::convert(&ifc, &options.import), options);
                }
                if !options.judges_rooms_of_models() {
                    analysis.findings.clear();
                }
            }
        }
        analysis.finished(options)
    }

    fn check_text(&mut self, text: String, options: &Options) {
        match self.language {
            Language::Recpol => {
                let lenient = planisyn::world::Options::default().lenient(options.lenient);
                let report =
                    planisyn::verify::check(&text, &lenient.with_extensions(claims::registry()));
                let report = if options.audit { report.audited() } else { report };
                self.content = report.world().cloned().map_or(Content::Nothing, Content::World);
                self.findings = report.into_findings();
                self.findings.extend(self.world().map(claims::findings).unwrap_or_default());
            }
            Language::Planisyn => {
                let report = planisyn::check(&text, &options.for_dwellings());
                self.findings = report.findings().to_vec();
                self.content = Content::Dwellings(report);
            }
            _ => {
                let room_types = options.import.room_types();
                let options = planscript::Options::from(options.for_dwellings())
                    .with_room_types(room_types.clone());
                let report = planscript::check(&text, &options);
                self.findings = report.findings().to_vec();
                self.content = Content::Script(Box::new(report), room_types.clone());
            }
        }
        self.text = text;
    }

    /// Checks the dwellings of an import.
    fn adopt(&mut self, import: Result<Import, Diagnostics>, options: &Options) {
        match import {
            Ok(import) => {
                let report = import.document().check(&options.for_dwellings());
                self.findings = [report.findings(), import.findings()].concat();
                self.content = Content::Imported(Box::new(import), report);
            }
            Err(errors) => self.findings = errors.into(),
        }
    }

    fn prove(&mut self, model: &Model, options: &Options) {
        self.proofs = options.proofs().map(|proofs| proofs.run(model));
    }

    /// With what was asked of it, and with the findings of the proofs, which come last.
    fn finished(mut self, options: &Options) -> Self {
        let has_rooms = self.language.has_rooms();
        self.units = options.units;
        self.was_to_be_judged = has_rooms && !options.packs.is_empty();
        self.widest_route_asked = options.packs.iter().filter_map(Pack::route_width).max();
        for pack in options.packs.iter().filter(|_| !has_rooms) {
            let message =
                format!("the rules of `{}` are not checked: this file has no rooms", pack.name());
            self.findings.push(Diagnostic::note(codes::NOT_CHECKED, message));
        }
        let of_proofs = self.proofs.iter().flat_map(eyes_proofs::Report::findings).map(diagnostic);
        self.findings.extend(of_proofs.map(|it| if options.lenient { it.softened() } else { it }));
        self
    }
}

/// A proof's finding in the form that every report takes.
fn diagnostic(finding: &eyes_proofs::Finding) -> Diagnostic {
    let severity = if finding.severity() == eyes_proofs::Severity::Error {
        Severity::Error
    } else {
        Severity::Warning
    };
    let mut diagnostic = Diagnostic::new(severity, finding.code(), finding.message());
    for subject in finding.subjects() {
        diagnostic = diagnostic.with_subject(subject.guid()).with_note(subject.to_string());
    }
    match (finding.measured(), finding.required(), finding.unit()) {
        (Some(measured), Some(required), Some(unit)) => {
            diagnostic.with_measurement(measured, required, unit)
        }
        _ => diagnostic,
    }
}

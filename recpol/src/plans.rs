//! The dwellings of any file, as plans and as PlaniSyn.

use std::borrow::Cow;

use planisyn::syntax::{Diagnostic, Diagnostics, Severity, codes};
use planisyn::{BindingKind, Document, Dwelling, Plan};
use planscript::codes::{LEFT_OUT, OPENING_ON_NO_WALL};

use crate::analysis::{Analysis, Content};

impl Analysis {
    /// Its dwellings, resolved. They may still have faults, such as rooms that overlap.
    ///
    /// # Errors
    /// What kept something out of them, or that the file has no rooms.
    pub fn plans(&self) -> Result<Cow<'_, [Plan]>, Diagnostics> {
        match &self.content {
            Content::Dwellings(report) | Content::Imported(_, report) if report.is_whole() => {
                Ok(report.plans().into())
            }
            Content::Script(..) if self.script().is_some_and(planscript::Plan::is_whole) => {
                self.lowered()?.resolve().map(Cow::Owned)
            }
            _ => Err(self.why_not_whole()),
        }
    }

    /// Its dwellings as PlaniSyn text. A PlaniSyn file is printed afresh, without its comments.
    ///
    /// Its [losses](Self::losses) are in it as `lost:` tags.
    ///
    /// # Errors
    /// What kept the file from being read, or that it has no rooms.
    pub fn to_planisyn(&self) -> Result<String, Diagnostics> {
        Ok(match &self.content {
            // A report keeps the plans and not the document that they came from.
            Content::Dwellings(_) => planisyn::parse(&self.text)?.to_string(),
            Content::Imported(import, _) => import.document().to_string(),
            _ => self.lowered()?.to_string(),
        })
    }

    /// What is assumed or left out when a PlanScript plan becomes a dwelling.
    pub fn conversion_notes(&self) -> Vec<Diagnostic> {
        let findings = self.lowering().map(|it| it.into_parts().1).unwrap_or_default();
        findings.into_iter().filter(|finding| !finding.is_error()).collect()
    }

    fn lowering(&self) -> Option<planscript::Lowering> {
        let Content::Script(report, room_types) = &self.content else { return None };
        Some(report.plan()?.lower(room_types))
    }

    fn lowered(&self) -> Result<Document, Diagnostics> {
        let (dwelling, findings) =
            self.lowering().ok_or_else(|| self.why_not_whole())?.into_parts();
        let errors: Diagnostics = findings.iter().filter(|it| it.is_error()).cloned().collect();
        let unplaced = self.findings.iter().filter(|it| it.is(OPENING_ON_NO_WALL));
        let losses = unplaced.chain(findings.iter().filter(|it| it.is(LEFT_OUT)));
        let noted = |own| {
            losses.fold(own, |own: Dwelling, it| own.with_binding(BindingKind::Lost, it.message()))
        };
        dwelling.filter(|_| errors.is_empty()).map(noted).map(Document::from).ok_or(errors)
    }

    /// Never empty. A lenient check has made warnings of the errors.
    fn why_not_whole(&self) -> Diagnostics {
        let faults = |severity| self.faults().filter(move |it| it.severity() == severity).cloned();
        let mut reasons = [Severity::Error, Severity::Warning].map(faults).into_iter();
        let found =
            reasons.find_map(|it| Some(Diagnostics::from_iter(it)).filter(|it| !it.is_empty()));
        let none = || Diagnostic::error(codes::NOT_CHECKED, "this file has no rooms").into();
        found.filter(|_| self.language.has_rooms()).unwrap_or_else(none)
    }
}

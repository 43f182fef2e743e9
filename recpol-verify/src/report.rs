//! Text to verdict in one call.

use recpol_world::syntax::Diagnostic;
use recpol_world::{Evaluation, Options, World, evaluate};

use crate::{INVARIANTS, Verification};

/// What every pass had to say about a document.
#[derive(Clone, Debug)]
#[must_use]
pub struct Report {
    world: Option<World>,
    diagnostics: Vec<Diagnostic>,
}

/// Parses, evaluates and verifies RecPol.
pub fn check(source: &str, options: &Options) -> Report {
    evaluate(source, options).into()
}

/// Verifies the world, if evaluation gave one.
impl From<Evaluation> for Report {
    fn from(evaluation: Evaluation) -> Self {
        let (world, mut diagnostics) = evaluation.into_parts();
        diagnostics.extend(world.iter().flat_map(|world| Verification::new(world).diagnostics()));
        Self { world, diagnostics }
    }
}

impl Report {
    /// With the invariants that ordinary verification leaves out for their cost checked too.
    pub fn audited(mut self) -> Self {
        for invariant in INVARIANTS.iter().filter(|invariant| invariant.is_audit_only()) {
            self.diagnostics.extend(self.world.iter().flat_map(|world| invariant.check(world)));
        }
        self
    }

    /// Whether there are no errors. Warnings and notes are allowed.
    pub fn is_ok(&self) -> bool {
        !self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The world, if the document could be evaluated.
    pub fn world(&self) -> Option<&World> {
        self.world.as_ref()
    }

    /// The findings of evaluation, then those of verification.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The findings, by value.
    pub fn into_diagnostics(self) -> Vec<Diagnostic> {
        self.diagnostics
    }
}

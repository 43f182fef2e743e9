//! The findings of the building proofs, with those that repeat gathered into one.

use eyes_proofs::Proof;
use planisyn::syntax::{Diagnostic, Severity};

use crate::analysis::Analysis;

/// The findings of one proof at one severity, each with its number. There is at least one.
pub(super) struct Repeats<'a> {
    pub(super) proof: &'static Proof,
    pub(super) severity: Severity,
    pub(super) all: Vec<(usize, &'a Diagnostic)>,
    /// Whether the proof found more than it lists.
    is_capped: bool,
}

/// The findings that are not those of proofs, each with its number if it has one.
pub(super) fn others(analysis: &Analysis) -> impl Iterator<Item = (Option<usize>, &Diagnostic)> {
    let of_proofs = analysis.proofs().map_or(0, |proofs| proofs.findings().len());
    analysis.numbered().take(analysis.findings.len() - of_proofs)
}

/// Whoever runs one proof alone wants its findings, so those are not gathered.
pub(super) fn gathered(analysis: &Analysis) -> Vec<Repeats<'_>> {
    let Some(proofs) = analysis.proofs() else { return Vec::new() };
    let numbered = analysis.numbered().skip(analysis.findings.len() - proofs.findings().len());
    let mut groups: Vec<Repeats<'_>> = Vec::new();
    for ((number, finding), proof) in numbered.zip(proofs.findings().iter().map(|it| it.proof())) {
        let (severity, member) = (finding.severity(), (number.unwrap_or_default(), finding));
        let is_its = |it: &&mut Repeats| (it.proof.code(), it.severity) == (proof.code(), severity);
        match groups.last_mut().filter(is_its).filter(|_| proofs.outcomes().len() > 1) {
            Some(group) => group.all.push(member),
            None => {
                let is_capped = proofs.outcome(proof.id()).is_some_and(|it| it.is_capped());
                groups.push(Repeats { proof, severity, all: vec![member], is_capped });
            }
        }
    }
    groups
}

impl<'a> Repeats<'a> {
    /// The finding, if it does not repeat.
    pub(super) fn only(&self) -> Option<(usize, &'a Diagnostic)> {
        (self.all.len() == 1).then(|| self.first())
    }

    /// How many there are, and what the first says.
    pub(super) fn summary(&self) -> String {
        let (over, count) = (if self.is_capped { "at least " } else { "" }, self.all.len());
        format!("{over}{count} findings like this: {}", self.first().1.message())
    }

    pub(super) fn first(&self) -> (usize, &'a Diagnostic) {
        self.all[0]
    }

    /// The few to show after the first where there is no room for all, and how many are left.
    pub(super) fn examples(&self) -> (impl Iterator<Item = &'a Diagnostic>, usize) {
        let most = if self.severity == Severity::Error { 5 } else { 1 };
        (self.all.iter().take(most).skip(1).map(|&(_, it)| it), self.all.len().saturating_sub(most))
    }
}

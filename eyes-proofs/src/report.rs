//! The result of a check: how each proof fared, and the findings.

use std::fmt;

use serde::Serialize;

use crate::verdict::Tally;
use crate::{Check, Finding, Model, Proof, Severity};

/// How a proof ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// It held for every subject that it could look at, and there was at least one.
    Proven,
    /// It failed for at least one subject.
    Violated,
    /// It looked at nothing, or found no fault but reached a limit on the way.
    Skipped,
}

/// Why a proof passed over some subjects.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Skip {
    reason: String,
    count: usize,
}

impl Skip {
    /// The reason.
    pub fn reason(&self) -> &str {
        &self.reason
    }

    /// How many subjects; zero when the reason is that there are none.
    pub fn count(&self) -> usize {
        self.count
    }
}

/// How one proof fared: one row of the report's table.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Outcome {
    #[serde(rename = "code", serialize_with = "serialize_code")]
    proof: &'static Proof,
    status: Status,
    proven: usize,
    violated: usize,
    skipped: usize,
    reasons: Vec<Skip>,
    capped: bool,
}

fn serialize_code<S: serde::Serializer>(proof: &&Proof, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(proof.code())
}

impl Outcome {
    fn new(proof: &'static Proof, tally: &Tally) -> Self {
        let Tally { proven, violated, capped, .. } = *tally;
        let skip = |&(reason, count): &(&str, usize)| Skip { reason: reason.to_owned(), count };
        let mut reasons: Vec<Skip> = tally.skipped.iter().map(skip).collect();
        if tally.subjects() == 0 {
            reasons
                .push(Skip { reason: format!("the model has no {}", proof.subjects()), count: 0 });
        }
        let status = match (proven, violated) {
            (0, 0) => Status::Skipped,
            (_, 0) if tally.reached_a_limit() => Status::Skipped,
            (_, 0) => Status::Proven,
            _ => Status::Violated,
        };
        let skipped = tally.subjects() - proven - violated;
        Self { proof, status, proven, violated, skipped, reasons, capped }
    }

    /// The proof.
    pub fn proof(&self) -> &'static Proof {
        self.proof
    }

    /// How it ended.
    pub fn status(&self) -> Status {
        self.status
    }

    /// Subjects for which it held.
    pub fn proven(&self) -> usize {
        self.proven
    }

    /// Subjects for which it failed.
    pub fn violated(&self) -> usize {
        self.violated
    }

    /// Subjects that it could not look at.
    pub fn skipped(&self) -> usize {
        self.skipped
    }

    /// Why subjects, or the whole proof, were skipped.
    pub fn reasons(&self) -> &[Skip] {
        &self.reasons
    }

    /// Whether it has more findings than the report lists. See [`Check::with_finding_limit`].
    pub fn is_capped(&self) -> bool {
        self.capped
    }

    /// The reasons, and any cap, in one line.
    pub fn remarks(&self) -> String {
        let describe = |skip: &Skip| match self.reasons.len() {
            1 => skip.reason.clone(),
            _ => format!("{} ({})", skip.reason, skip.count),
        };
        let cap = self.capped.then(|| "more findings than are listed".to_owned());
        self.reasons.iter().map(describe).chain(cap).collect::<Vec<_>>().join("; ")
    }
}

/// The result of [`Check::run`]. It displays as the table of proofs followed by the findings.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Report {
    ok: bool,
    #[serde(rename = "proofs")]
    outcomes: Vec<Outcome>,
    findings: Vec<Finding>,
}

impl Report {
    pub(crate) fn new(
        model: &Model,
        check: &Check<'_>,
        tallies: impl Iterator<Item = (&'static Proof, Tally)>,
    ) -> Self {
        let (mut outcomes, mut findings) = (Vec::new(), Vec::new());
        for (proof, tally) in tallies {
            outcomes.push(Outcome::new(proof, &tally));
            let name = |violation| Finding::new(proof, violation, model, check.reference);
            findings.extend(tally.violations.into_iter().map(name));
        }
        findings.sort_by_key(Finding::severity);
        let ok = findings.iter().all(|finding| finding.severity() != Severity::Error);
        Self { ok, outcomes, findings }
    }

    /// Whether there is no error. Warnings are allowed.
    pub fn is_ok(&self) -> bool {
        self.ok
    }

    /// One row for each proof that was asked for, in the order of [`Proof::all`].
    pub fn outcomes(&self) -> &[Outcome] {
        &self.outcomes
    }

    /// The row of a proof, named by id, name or code.
    pub fn outcome(&self, proof: &str) -> Option<&Outcome> {
        let proof = Proof::find(proof)?;
        self.outcomes.iter().find(|outcome| outcome.proof == proof)
    }

    /// Errors, then warnings; each by proof.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The table of proofs alone, as text.
    pub fn table(&self) -> impl fmt::Display + '_ {
        fmt::from_fn(|f| {
            let width = self.outcomes.iter().map(|row| row.proof.code().len()).max().unwrap_or(0);
            writeln!(f, "{:width$}  proven  violated  skipped", "proof")?;
            self.outcomes.iter().try_for_each(|row| {
                let Outcome { proof, proven, violated, skipped, .. } = row;
                let (code, remarks) = (proof.code(), row.remarks());
                let line = format!("{code:width$} {proven:7} {violated:9} {skipped:8}  {remarks}");
                writeln!(f, "{}", line.trim_end())
            })
        })
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.table())?;
        self.findings.iter().try_for_each(|finding| writeln!(f, "\n{finding}"))
    }
}

//! The report for programs.

use planisyn::rules::Verdict;
use planisyn::syntax::{Diagnostic, Severity};
use serde::Serialize;
use serde_json::{Number, Value, json};

use super::parts::{Reporter, Source};
use crate::analysis::Analysis;
use crate::verdict::Judgement;
use crate::words::{self, Versioned};

pub(super) struct Json;

#[derive(Serialize)]
pub(super) struct File {
    path: String,
    ok: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    verdict: Option<Verdict>,
    findings: Vec<Finding>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    rules: Vec<RulesRun>,
    #[serde(skip_serializing_if = "Option::is_none")]
    proofs: Option<Value>,
}

#[derive(Serialize)]
struct Finding {
    code: String,
    severity: Severity,
    message: String,
    subjects: Vec<String>,
    line: Option<usize>,
    column: Option<usize>,
    measured: Option<Number>,
    required: Option<Number>,
    unit: Option<String>,
    number: Option<usize>,
    hint: Option<String>,
    notes: Vec<String>,
    related: Vec<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    elements: Option<Value>,
}

/// One dwelling held to one pack.
#[derive(Serialize)]
struct RulesRun {
    dwelling: String,
    pack: String,
    notice: &'static str,
    verdict: Verdict,
    rests_on_estimates: bool,
    wanted: Vec<Value>,
    outcomes: Vec<RuleOutcome>,
}

#[derive(Serialize)]
struct RuleOutcome {
    id: String,
    status: String,
    reason: Option<String>,
    secondary_source: bool,
    incomplete: bool,
}

fn finding(
    analysis: &Analysis,
    source: &Source<'_>,
    number: Option<usize>,
    finding: &Diagnostic,
) -> Finding {
    let ((line, column), figures) = (source.position(finding).unzip(), finding.measurement());
    let related = finding.related().iter().map(|label| {
        let (line, column) = source.lines.position(label.span().start());
        json!({"line": line, "column": column, "message": label.text()})
    });
    Finding {
        code: finding.code().to_owned(),
        severity: finding.severity(),
        message: finding.message().to_owned(),
        subjects: analysis.subjects(finding).map(str::to_owned).collect(),
        line,
        column,
        measured: figures.and_then(|it| words::number(it.measured())),
        required: figures.and_then(|it| words::number(it.required())),
        unit: figures.map(|it| it.unit().to_owned()),
        number,
        hint: finding.hint().map(str::to_owned),
        notes: finding.notes().to_vec(),
        related: related.collect(),
        elements: None,
    }
}

fn rules_run(judged: &Judgement<'_>, source: &Source<'_>) -> RulesRun {
    let Judgement { plan, report, verdict, .. } = *judged;
    let wanted = judged.wanted.iter().map(|it| {
        let (line, column) = it.span.map(|span| source.lines.position(span.start())).unzip();
        json!({"what": it.what, "subject": it.subject, "line": line, "column": column, "rules": it.rules})
    });
    let outcomes = report.outcomes().iter().map(|outcome| RuleOutcome {
        id: outcome.rule().id().to_owned(),
        status: outcome.status().to_string().replace(' ', "_"),
        reason: outcome.reason(),
        secondary_source: outcome.rule().via().is_some(),
        incomplete: outcome.is_incomplete(),
    });
    RulesRun {
        dwelling: plan.written_name().to_owned(),
        pack: report.pack().name().to_owned(),
        notice: planisyn::rules::Pack::NOTICE,
        verdict,
        rests_on_estimates: report.rests_on_estimates(),
        wanted: wanted.collect(),
        outcomes: outcomes.collect(),
    }
}

/// Only a map whose keys are not text can fail to be written, and the reports have none.
pub(super) fn pretty(document: &impl Serialize) -> Vec<u8> {
    let mut bytes = serde_json::to_vec_pretty(document).unwrap_or_default();
    bytes.push(b'\n');
    bytes
}

impl Reporter for Json {
    type Part = File;

    fn part(analysis: &Analysis, _: usize) -> File {
        let source = Source::of(analysis);
        let mut findings: Vec<_> = analysis
            .numbered()
            .map(|(number, it)| finding(analysis, &source, number, it))
            .collect();
        let of_proofs = analysis.proofs.iter().flat_map(|proofs| proofs.findings()).rev();
        for (finding, proof) in findings.iter_mut().rev().zip(of_proofs) {
            finding.elements = Some(json!(proof.subjects()));
        }
        let judged = analysis.judgements();
        File {
            path: analysis.name.clone(),
            ok: analysis.is_ok(),
            verdict: analysis.worst_of(&judged),
            findings,
            rules: judged.iter().map(|each| rules_run(each, &source)).collect(),
            proofs: analysis.proofs.as_ref().map(|proofs| json!(proofs.outcomes())),
        }
    }

    fn whole(files: Vec<File>) -> Vec<u8> {
        pretty(&Versioned::new(std::collections::BTreeMap::from([("files", files)])))
    }
}

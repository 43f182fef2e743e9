//! The report for programs.

use anyhow::Result;
use planisyn::rules::Verdict;
use recpol_syntax::{Diagnostic, Severity};
use serde::Serialize;
use serde_json::{Number, Value, json};

use super::{Reporter, Source};
use crate::analysis::Analysis;
use crate::output;
use crate::verdict::Judged;

/// A JSON document, with the version of its format.
#[derive(Serialize)]
pub(crate) struct Versioned<T> {
    version: u32,
    #[serde(flatten)]
    body: T,
}

impl<T> Versioned<T> {
    pub(crate) fn new(body: T) -> Self {
        Self { version: 1, body }
    }
}

pub(crate) struct Json;

#[derive(Serialize)]
pub(crate) struct File {
    path: String,
    ok: bool,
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

/// A whole figure is written without a fraction.
pub(crate) fn number(figure: f64) -> Option<Number> {
    let whole = figure as i64;
    if whole as f64 == figure { Some(whole.into()) } else { Number::from_f64(figure) }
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
        measured: figures.and_then(|it| self::number(it.measured())),
        required: figures.and_then(|it| self::number(it.required())),
        unit: figures.map(|it| it.unit().to_owned()),
        number,
        hint: finding.hint().map(str::to_owned),
        notes: finding.notes().to_vec(),
        related: related.collect(),
        elements: None,
    }
}

fn rules_run(judged: &Judged<'_>, source: &Source<'_>) -> RulesRun {
    let Judged { plan, report, verdict, .. } = *judged;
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
        File {
            path: analysis.name.clone(),
            ok: analysis.is_ok(),
            findings,
            rules: analysis.judged().iter().map(|judged| rules_run(judged, &source)).collect(),
            proofs: analysis.proofs.as_ref().map(|proofs| json!(proofs.outcomes())),
        }
    }

    fn whole(files: Vec<File>) -> Result<String> {
        output::json(&Versioned::new(std::collections::BTreeMap::from([("files", files)])))
    }
}

//! The report for code-scanning services: SARIF 2.1.0.

mod fingerprint;
mod rules;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use planisyn::syntax::{Diagnostic, Span};
use serde_json::{Value, json};

use self::fingerprint::Fingerprints;
use self::rules::Codes;
use super::json::pretty;
use super::parts::{Reporter, Source};
use crate::analysis::Analysis;
use crate::words::number;

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

/// GitHub refuses a run that has more.
const MOST_RESULTS: usize = 25_000;

pub(super) struct Sarif;

pub(super) struct Part {
    results: Vec<Value>,
    codes: Codes,
}

fn uri(path: &str) -> String {
    let encoded =
        utf8_percent_encode(&path.replace(std::path::MAIN_SEPARATOR, "/"), ESCAPED).to_string();
    if std::path::Path::new(path).is_absolute() {
        format!("file:///{}", encoded.trim_start_matches('/'))
    } else {
        encoded
    }
}

/// In a SARIF message, braces mark arguments and square brackets mark links.
fn message(text: &str) -> Value {
    json!({"text": text.replace('{', "{{").replace('}', "}}").replace('[', "\\[").replace(']', "\\]")})
}

fn location(source: &Source<'_>, span: Option<Span>) -> Value {
    let mut physical = json!({"artifactLocation": {"uri": uri(source.name)}});
    if let Some(span) = span {
        let [start, end] = [span.start(), span.end()].map(|offset| source.lines.position(offset));
        physical["region"] = json!({"startLine": start.0, "startColumn": start.1, "endLine": end.0, "endColumn": end.1});
    }
    json!({"physicalLocation": physical})
}

fn result(
    analysis: &Analysis,
    source: &Source<'_>,
    finding: &Diagnostic,
    fingerprint: String,
) -> Value {
    let mut place = location(source, finding.span());
    let mut fingerprints = json!({"recpolFinding/v1": fingerprint});
    // GitHub needs a line, and goes by a hash of it, which would not outlast the next export.
    if !analysis.language.is_text() {
        let line = analysis.subjects(finding).find_map(|id| analysis.lines.get(id));
        place["physicalLocation"]["region"] = json!({"startLine": line.unwrap_or(&1)});
        fingerprints["primaryLocationLineHash"] = json!(fingerprint);
    }
    let subjects: std::collections::BTreeSet<_> = analysis.subjects(finding).collect();
    place["logicalLocations"] = subjects.into_iter().map(|name| json!({"name": name})).collect();
    let related = finding.related().iter().zip(0..).map(|(label, id): (_, usize)| {
        let mut place = location(source, Some(label.span()));
        (place["id"], place["message"]) = (json!(id), message(label.text()));
        place
    });
    let notes = finding.notes().iter().map(String::as_str);
    let lines: Vec<&str> =
        [finding.message()].into_iter().chain(notes).chain(finding.hint()).collect();
    let mut result = json!({
        "ruleId": finding.code(),
        "level": finding.severity(),
        "message": message(&lines.join("\n")),
        "locations": [place],
        "partialFingerprints": fingerprints,
        "relatedLocations": related.collect::<Value>(),
    });
    if let Some(it) = finding.measurement() {
        result["properties"] = json!({"measured": number(it.measured()), "required": number(it.required()), "unit": it.unit()});
    }
    result
}

/// Keeps the gravest that a run may hold, and says how many others there were.
fn capped(results: &mut Vec<Value>) -> Option<String> {
    let all = Some(results.len()).filter(|&all| all > MOST_RESULTS)?;
    results.sort_by_cached_key(|it| (it["level"] != "error", it["level"] != "warning"));
    results.truncate(MOST_RESULTS);
    Some(format!("there are {all} findings, and only the gravest {MOST_RESULTS} are listed"))
}

impl Reporter for Sarif {
    type Part = Part;

    fn part(analysis: &Analysis, _: usize) -> Part {
        let (source, mut fingerprints) = (Source::of(analysis), Fingerprints::default());
        let result = |it| result(analysis, &source, it, fingerprints.next(analysis, it));
        Part { results: analysis.findings.iter().map(result).collect(), codes: Codes::of(analysis) }
    }

    fn whole(parts: Vec<Part>) -> Vec<u8> {
        let (mut results, mut codes) = (Vec::new(), Codes::default());
        for part in parts {
            results.extend(part.results);
            codes.add(part.codes);
        }
        let driver = json!({"name": "recpol", "version": env!("CARGO_PKG_VERSION"), "rules": codes.into_rules()});
        let mut run = json!({"tool": {"driver": driver}, "columnKind": "unicodeCodePoints"});
        if let Some(words) = capped(&mut results) {
            let notice = json!({"level": "warning", "message": message(&words)});
            run["invocations"] =
                json!([{"executionSuccessful": true, "toolExecutionNotifications": [notice]}]);
        }
        run["results"] = results.into();
        let mut log = json!({"$schema": SCHEMA, "version": "2.1.0"});
        log["runs"] = vec![run].into();
        pretty(&log)
    }
}

#[test]
fn a_run_keeps_the_gravest_results_that_it_may_hold_and_says_so() {
    let run = |notes: usize| {
        let part = |level: &str, count| Part {
            results: vec![json!({"level": level}); count],
            codes: Codes::default(),
        };
        let log = Sarif::whole(vec![part("note", notes), part("warning", 1), part("error", 1)]);
        serde_json::from_slice::<Value>(&log).unwrap()["runs"][0].take()
    };
    let (full, over) = (run(MOST_RESULTS - 2), run(MOST_RESULTS - 1));
    assert!(full["invocations"].is_null() && full["results"][0]["level"] == "note");
    assert_eq!([&full, &over].map(|it| it["results"].as_array().unwrap().len()), [25_000; 2]);
    assert_eq!([0, 1, 2].map(|at| &over["results"][at]["level"]), ["error", "warning", "note"]);
    assert!(over["invocations"].to_string().contains("there are 25001 findings"));
}

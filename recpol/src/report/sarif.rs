//! The report for code-scanning services: SARIF 2.1.0.

use std::collections::BTreeMap;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use planisyn::syntax::{Diagnostic, Span};
use serde_json::{Value, json};

use super::json::pretty;
use super::parts::{Reporter, Source};
use crate::analysis::Analysis;
use crate::catalogue;
use crate::words::number;

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

pub(super) struct Sarif;

pub(super) struct Part {
    results: Vec<Value>,
    /// Each code met, with its title if it is a rule's.
    codes: BTreeMap<String, Option<String>>,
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

fn result(analysis: &Analysis, source: &Source<'_>, finding: &Diagnostic) -> Value {
    let mut place = location(source, finding.span());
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
        "relatedLocations": related.collect::<Value>(),
    });
    if let Some(it) = finding.measurement() {
        result["properties"] = json!({"measured": number(it.measured()), "required": number(it.required()), "unit": it.unit()});
    }
    result
}

impl Reporter for Sarif {
    type Part = Part;

    fn part(analysis: &Analysis, _: usize) -> Part {
        let source = Source::of(analysis);
        let title = |code: &str| {
            analysis
                .rule_reports()
                .find_map(|(_, it)| Some(it.pack().rule(code)?.title().to_owned()))
        };
        let mut codes = BTreeMap::new();
        for finding in &analysis.findings {
            codes.entry(finding.code().to_owned()).or_insert_with(|| title(finding.code()));
        }
        Part {
            results: analysis
                .findings
                .iter()
                .map(|finding| result(analysis, &source, finding))
                .collect(),
            codes,
        }
    }

    fn whole(parts: Vec<Part>) -> Vec<u8> {
        let (mut results, mut codes) = (Vec::new(), BTreeMap::new());
        for part in parts {
            results.extend(part.results);
            codes.extend(part.codes);
        }
        let rules = codes.iter().map(|(code, title)| {
            let text = title.as_deref().or_else(|| catalogue::summary(code)).unwrap_or(code);
            json!({"id": code, "shortDescription": message(text)})
        });
        let driver = json!({"name": "recpol", "version": env!("CARGO_PKG_VERSION"), "rules": rules.collect::<Value>()});
        let run = json!({"tool": {"driver": driver}, "columnKind": "unicodeCodePoints", "results": results});
        pretty(&json!({"$schema": SCHEMA, "version": "2.1.0", "runs": [run]}))
    }
}

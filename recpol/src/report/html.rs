//! The report for a client: one self-contained page that prints, with no scripts.

use html_escape::encode_quoted_attribute as text;
use plan_draw::Drawing;
use planisyn::rules::{Pack, Verdict};
use planisyn::syntax::Diagnostic;

use super::account::{self, NO_STANDARD, NOTES, PROOF_HEADINGS, RULE_HEADINGS};
use super::parts::{Reporter, Source};
use super::repeats::{self, Repeats};
use crate::analysis::Analysis;
use crate::verdict::{Judgement, Wanted};
use crate::words::printable;

const STYLE: &str = include_str!("report.css");

pub(super) struct Html;

pub(super) struct Part {
    name: String,
    id: String,
    verdict: String,
    section: String,
}

/// Anything that a user wrote goes through this, and nothing else is ever interpolated.
fn escaped(words: impl ToString) -> String {
    text(&printable(&words.to_string())).into_owned()
}

fn list(heading: &str, items: impl IntoIterator<Item = String>) -> String {
    let items: String =
        items.into_iter().map(|item| format!("<li>{}</li>\n", escaped(item))).collect();
    if items.is_empty() {
        items
    } else {
        format!("<h3>{}</h3>\n<ul>\n{items}</ul>\n", escaped(heading))
    }
}

/// A table whose first column heads its rows. It can be scrolled from the keyboard.
fn table<const N: usize>(
    caption: &str,
    headings: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
) -> String {
    let head: String = headings.iter().map(|it| format!("<th scope=\"col\">{it}</th>")).collect();
    let row = |cells: [String; N]| {
        let rest: String =
            cells[1..].iter().map(|cell| format!("<td>{}</td>", escaped(cell))).collect();
        format!("<tr><th scope=\"row\">{}</th>{rest}</tr>\n", escaped(&cells[0]))
    };
    format!(
        "<div class=\"table\" tabindex=\"0\"><table>\n<caption>{}</caption>\n<thead><tr>{head}</tr></thead>\n<tbody>\n{}</tbody></table></div>\n",
        escaped(caption),
        rows.map(row).collect::<String>(),
    )
}

fn finding(
    number: usize,
    finding: &Diagnostic,
    source: &Source<'_>,
    drawing: Option<&Drawing>,
) -> String {
    let mut facts = vec![format!("<code>{}</code>", escaped(finding.code()))];
    facts.extend(account::facts(finding, source).map(escaped));
    let target = drawing.and_then(|drawing| drawing.finding_id(number));
    facts.extend(target.map(|id| {
        format!("<a href=\"#{}\">Show finding {number} on the drawing</a>", escaped(id))
    }));
    let remarks = account::remarks(finding);
    format!(
        "<li class=\"{severity}\" value=\"{number}\"><p><strong>{severity}:</strong> {}</p>\n<p class=\"aside\">{}</p>\n{}</li>\n",
        escaped(finding.message()),
        facts.join(" · "),
        remarks
            .map(|remark| format!("<p class=\"aside\">{}</p>\n", escaped(remark)))
            .collect::<String>(),
        severity = finding.severity(),
    )
}

/// One item, which opens to show them all.
fn gathered(group: &Repeats<'_>, all: String) -> String {
    format!(
        "<li class=\"{severity} repeats\"><details><summary><strong>{severity}:</strong> {} <code class=\"aside\">{}</code></summary>\n<ol>\n{all}</ol></details></li>\n",
        escaped(group.summary()),
        escaped(group.proof.code()),
        severity = group.severity,
    )
}

fn findings(analysis: &Analysis, drawing: Option<&Drawing>) -> String {
    let source = Source::of(analysis);
    let item = |(number, it): (usize, &Diagnostic)| finding(number, it, &source, drawing);
    let others = repeats::others(analysis).filter_map(|(number, it)| Some((number?, it)));
    let mut items: String = others.map(item).collect();
    for group in repeats::gathered(analysis) {
        let all = group.all.iter().copied().map(item).collect();
        items += &if group.only().is_some() { all } else { gathered(&group, all) };
    }
    let body = if items.is_empty() {
        "<p>None.</p>".to_owned()
    } else {
        format!("<ol class=\"findings\">\n{items}</ol>")
    };
    format!("<h3>Findings</h3>\n{body}\n{}", list(NOTES, account::notes(analysis)))
}

/// Each dwelling's verdict, as a link to its rules.
fn verdicts(judged: &[Judgement<'_>], file: &str) -> String {
    let item = |(each, at): (_, usize)| {
        format!(
            "<li><a href=\"#{file}-rules-{at}\">{}</a></li>\n",
            escaped(account::judgement(each))
        )
    };
    match judged {
        [] => format!("<p>{NO_STANDARD}</p>\n"),
        _ => format!("<ul>\n{}</ul>\n", judged.iter().zip(1..).map(item).collect::<String>()),
    }
}

fn rules(judged: &Judgement<'_>, id: &str) -> String {
    let Judgement { plan, report, .. } = *judged;
    let rows = report.outcomes().iter().map(account::rule_row);
    format!("<h3 id=\"{id}\">{}</h3>\n", escaped(account::judgement(judged)))
        + &table(&report.to_string(), RULE_HEADINGS, rows)
        + &list(
            &format!("To complete {}", plan.written_name()),
            judged.wanted.iter().map(Wanted::to_string),
        )
}

fn proofs(report: &eyes_proofs::Report) -> String {
    let rows = report.outcomes().iter().map(account::proof_row);
    "<h3>Building proofs</h3>\n".to_owned()
        + &table("Elements judged by each proof", PROOF_HEADINGS, rows)
}

impl Reporter for Html {
    type Part = Part;

    fn part(analysis: &Analysis, position: usize) -> Part {
        let (id, name) = (format!("file-{}", position + 1), escaped(&analysis.name));
        let judged = analysis.judgements();
        let (outcome, verdict) = account::headline(analysis, &judged);
        let class = match outcome {
            Verdict::Fails => "error",
            Verdict::Incomplete => "incomplete",
            Verdict::Passes => "passed",
        };
        let options =
            plan_draw::Options::default().with_id_prefix(&format!("{id}-")).finding_list(false);
        let drawing = analysis.drawing(&options);

        let mut section = format!(
            "<section id=\"{id}\">\n<h2>{name}</h2>\n<p class=\"verdict {class}\">{verdict}</p>\n"
        );
        section += &verdicts(&judged, &id);
        section += &match &drawing {
            Ok(drawing) => format!(
                "<figure>\n{}<figcaption>Numbers on the drawing are those of the findings below.</figcaption>\n</figure>\n",
                drawing.to_svg()
            ),
            Err(why) => format!("<p>No drawing: {}.</p>\n", escaped(why)),
        };
        section += &findings(analysis, drawing.as_ref().ok());
        section.extend(
            judged.iter().zip(1..).map(|(each, at)| rules(each, &format!("{id}-rules-{at}"))),
        );
        section.extend(
            account::about_packs(&judged).into_iter().map(|(heading, items)| list(&heading, items)),
        );
        section.extend(analysis.proofs().map(proofs));
        Part { name, id, verdict, section: section + "</section>\n" }
    }

    fn whole(parts: Vec<Part>) -> Vec<u8> {
        let (subject, contents) = match &parts[..] {
            [only] => (only.name.clone(), String::new()),
            _ => {
                let entry = |it: &Part| {
                    format!("<li><a href=\"#{}\">{}</a>. {}</li>\n", it.id, it.name, it.verdict)
                };
                let entries: String = parts.iter().map(entry).collect();
                (
                    format!("{} files", parts.len()),
                    format!("<nav aria-label=\"Files\"><ul>\n{entries}</ul></nav>\n"),
                )
            }
        };
        let sections: String = parts.iter().map(|part| part.section.as_str()).collect();
        format!(
            "<!DOCTYPE html>
<html lang=\"en\">
<head>
<meta charset=\"utf-8\">
<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">
<title>Plan check: {subject}</title>
<style>\n{STYLE}</style>
</head>
<body>
<header><h1>Plan check</h1><p>{}</p></header>
{contents}<main>\n{sections}</main>
<footer><p class=\"aside\">Made by recpol {}.</p></footer>
</body>
</html>\n",
            Pack::NOTICE,
            env!("CARGO_PKG_VERSION"),
        )
        .into_bytes()
    }
}

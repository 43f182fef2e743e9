//! The report for a client: one self-contained page that prints, with no scripts.

use html_escape::encode_quoted_attribute as text;
use plan_draw::Drawing;
use planisyn::rules::{Outcome, Pack};
use planisyn::syntax::{Diagnostic, Severity};

use super::parts::{Reporter, Source, tally, wanted};
use crate::analysis::Analysis;
use crate::catalogue;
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
    facts.extend(finding.measurement().map(|it| {
        escaped(format!(
            "measured {} {unit}, required {} {unit}",
            it.measured(),
            it.required(),
            unit = it.unit()
        ))
    }));
    facts.extend(source.position(finding).map(|(line, _)| format!("line {line}")));
    let target = drawing.and_then(|drawing| drawing.finding_id(number));
    facts.extend(target.map(|id| {
        format!("<a href=\"#{}\">Show finding {number} on the drawing</a>", escaped(id))
    }));
    let remarks = finding.hint().into_iter().chain(finding.notes().iter().map(String::as_str));
    format!(
        "<li class=\"{severity}\"><p><strong>{severity}:</strong> {}</p>\n<p class=\"aside\">{}</p>\n{}</li>\n",
        escaped(finding.message()),
        facts.join(" · "),
        remarks
            .map(|remark| format!("<p class=\"aside\">{}</p>\n", escaped(remark)))
            .collect::<String>(),
        severity = finding.severity(),
    )
}

fn in_full(note: &Diagnostic) -> String {
    match note.notes() {
        [] => note.message().to_owned(),
        details => format!("{} ({})", note.message(), details.join("; ")),
    }
}

fn findings(analysis: &Analysis, drawing: Option<&Drawing>) -> String {
    let source = Source::of(analysis);
    let items: String = analysis
        .numbered()
        .filter_map(|(number, it)| Some(finding(number?, it, &source, drawing)))
        .collect();
    let body = if items.is_empty() {
        "<p>None.</p>".to_owned()
    } else {
        format!("<ol class=\"findings\">\n{items}</ol>")
    };
    let notes = analysis.findings.iter().filter(|it| it.severity() == Severity::Note);
    format!(
        "<h3>Findings</h3>\n{body}\n{}",
        list("Assumed, or not checked in this plan", notes.map(in_full))
    )
}

fn rules(judged: &Judgement<'_>) -> String {
    let Judgement { plan, report, .. } = *judged;
    let row = |outcome: &Outcome| {
        let (rule, reason) = (outcome.rule(), outcome.reason().map(|why| format!(": {why}")));
        let source = [rule.citation().as_deref(), rule.note()]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join(". ");
        [
            rule.title().to_owned(),
            outcome.status().to_string() + &reason.unwrap_or_default(),
            catalogue::requirement(rule),
            source,
        ]
    };
    let (caption, headings) =
        (report.to_string(), ["Rule", "Result", "Requirement (mm)", "Source of the figure"]);
    let heading = escaped(format!(
        "{} against {}: {}",
        plan.written_name(),
        report.pack().title(),
        judged.summary()
    ));
    format!("<h3>{heading}</h3>\n{}", table(&caption, headings, report.outcomes().iter().map(row)))
        + &list(
            &format!("To complete {}", plan.written_name()),
            judged.wanted.iter().map(Wanted::to_string),
        )
}

fn about(pack: &Pack) -> String {
    let omissions = pack.not_checked().iter().map(|it| format!("{}: {}", it.what(), it.why()));
    list(&format!("What {} does not check", pack.name()), omissions)
        + &list(&format!("Sources of {}", pack.name()), pack.references().to_vec())
}

fn proofs(report: &eyes_proofs::Report) -> String {
    let row = |it: &eyes_proofs::Outcome| {
        let [proven, violated, skipped] =
            [it.proven(), it.violated(), it.skipped()].map(|count| count.to_string());
        [it.proof().code().to_owned(), proven, violated, skipped, it.remarks()]
    };
    let headings = ["Proof", "Proven", "Violated", "Skipped", "Why skipped"];
    "<h3>Building proofs</h3>\n".to_owned()
        + &table("Elements judged by each proof", headings, report.outcomes().iter().map(row))
}

impl Reporter for Html {
    type Part = Part;

    fn part(analysis: &Analysis, position: usize) -> Part {
        let (id, name) = (format!("file-{}", position + 1), escaped(&analysis.name));
        let judged = analysis.judgements();
        let wanted = wanted(analysis, &judged);
        let counts =
            tally(analysis.count(Severity::Error), analysis.count(Severity::Warning), wanted);
        let (class, verdict) = match (analysis.is_ok(), wanted) {
            (false, _) => ("error", "Fails"),
            (true, Some(_)) => ("incomplete", "Incomplete"),
            (true, None) => ("passed", "Passes"),
        };
        let verdict = format!("{verdict}: {counts}");
        let options =
            plan_draw::Options::default().with_id_prefix(&format!("{id}-")).finding_list(false);
        let drawing = analysis.drawing(&options);

        let mut section = format!(
            "<section id=\"{id}\">\n<h2>{name}</h2>\n<p class=\"verdict {class}\">{verdict}</p>\n"
        );
        section += &match &drawing {
            Ok(drawing) => format!(
                "<figure>\n{}<figcaption>Numbers on the drawing are those of the findings below.</figcaption>\n</figure>\n",
                drawing.to_svg()
            ),
            Err(why) => format!("<p>No drawing: {}.</p>\n", escaped(why)),
        };
        section += &findings(analysis, drawing.as_ref().ok());
        let mut packs: Vec<&Pack> = Vec::new();
        for each @ Judgement { report, .. } in &judged {
            section += &rules(each);
            if packs.iter().all(|pack| pack.name() != report.pack().name()) {
                packs.push(report.pack());
            }
        }
        section.extend(packs.into_iter().map(about).chain(analysis.proofs.as_ref().map(proofs)));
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

//! The report to hand to a client: the verdict and what to do, the plans to scale, then the rules.

use std::collections::HashMap;

use plan_draw::print::{Printout, Tone};
use planisyn::Units;
use planisyn::rules::{Outcome, Pack, Status, Verdict};
use planisyn::syntax::{Diagnostic, Severity};

use super::account::{self, NO_STANDARD, NOTES, PROOF_HEADINGS, RULE_HEADINGS};
use super::parts::{Reporter, Source};
use super::repeats::{self, Repeats};
use crate::analysis::Analysis;
use crate::verdict::{Judgement, Wanted};
use crate::words::count;

const TITLE: &str = "Plan check";
const BULLET: &str = "•";
/// A box to tick.
const TO_DO: &str = "☐";

pub(super) struct Pdf;

pub(super) struct Part {
    name: String,
    headline: (Verdict, String),
    units: Units,
    pages: Printout,
}

impl Reporter for Pdf {
    type Part = Part;

    fn part(analysis: &Analysis, _: usize) -> Part {
        let (judged, units) = (analysis.judgements(), analysis.shown_units().unwrap_or_default());
        let headline = account::headline(analysis, &judged);
        let mut pages = Printout::new(units);
        pages.title(TITLE);
        pages.paragraph(&analysis.name);
        pages.banner(tone(headline.0), &headline.1);
        verdicts(&mut pages, &judged);
        findings(&mut pages, analysis);
        for each in &judged {
            let heading = format!("To complete {}", each.plan.written_name());
            list(&mut pages, &heading, TO_DO, tasks(&each.wanted));
        }
        if let Err(why) = analysis.print(&mut pages) {
            pages.paragraph(&format!("No drawing: {why}."));
        }
        list(&mut pages, NOTES, BULLET, account::notes(analysis));
        judged.iter().for_each(|each| rules(&mut pages, each));
        for (heading, items) in account::about_packs(&judged) {
            list(&mut pages, &heading, BULLET, items);
        }
        analysis.proofs().into_iter().for_each(|report| proofs(&mut pages, report));
        pages.sign(&signature(&analysis.name));
        Part { name: analysis.name.clone(), headline, units, pages }
    }

    fn whole(parts: Vec<Part>) -> Vec<u8> {
        let mut pages = Printout::new(parts.first().map(|it| it.units).unwrap_or_default());
        let subject = match &parts[..] {
            [only] => only.name.clone(),
            _ => {
                let subject = count(parts.len(), "file");
                pages.title(&format!("{TITLE}: {subject}"));
                let row = |Part { name, headline: (verdict, words), .. }: &Part| {
                    [(Tone::Plain, name.clone()), (tone(*verdict), words.clone())]
                };
                pages.table([("File", 0.55), ("Verdict", 0.45)], parts.iter().map(row));
                pages.sign(&signature(&subject));
                subject
            }
        };
        parts.into_iter().for_each(|part| pages.append(part.pages));
        pages.into_pdf(&format!("{TITLE}: {subject}"))
    }
}

fn signature(subject: &str) -> String {
    format!("recpol {} · {subject}", env!("CARGO_PKG_VERSION"))
}

fn tone(verdict: Verdict) -> Tone {
    match verdict {
        Verdict::Passes => Tone::Good,
        Verdict::Incomplete => Tone::Doubtful,
        Verdict::Fails => Tone::Bad,
    }
}

fn tone_of(severity: Severity) -> Tone {
    if severity == Severity::Error { Tone::Bad } else { Tone::Doubtful }
}

fn list(
    pages: &mut Printout,
    heading: &str,
    marker: &str,
    items: impl IntoIterator<Item = String>,
) {
    for (index, item) in items.into_iter().enumerate() {
        if index == 0 {
            pages.heading(heading);
        }
        pages.item(marker, Tone::Plain, &item, &[]);
    }
}

fn verdicts(pages: &mut Printout, judged: &[Judgement<'_>]) {
    judged.iter().for_each(|each| pages.paragraph(&account::judgement(each)));
    match judged {
        [] => pages.paragraph(NO_STANDARD),
        _ => pages.aside(Pack::NOTICE),
    }
}

fn findings(pages: &mut Printout, analysis: &Analysis) {
    let source = Source::of(analysis);
    pages.heading("Findings");
    match analysis.numbered().any(|(number, _)| number.is_some()) {
        true => pages.aside("The numbers are those on the plans."),
        false => pages.paragraph("None."),
    }
    for (number, it) in repeats::others(analysis).filter_map(|(number, it)| Some((number?, it))) {
        finding(pages, number, it, &source);
    }
    for group in repeats::gathered(analysis) {
        match group.only() {
            Some((number, it)) => finding(pages, number, it, &source),
            None => gathered(pages, &group),
        }
    }
}

fn finding(pages: &mut Printout, number: usize, finding: &Diagnostic, source: &Source<'_>) {
    let (severity, mut facts) = (finding.severity(), vec![finding.code().to_owned()]);
    facts.extend(account::facts(finding, source));
    let mut asides = vec![facts.join(" · ")];
    asides.extend(account::remarks(finding).map(str::to_owned));
    pages.item(&number.to_string(), tone_of(severity), &led(severity, finding.message()), &asides);
}

fn gathered(pages: &mut Printout, group: &Repeats<'_>) {
    let ((number, first), (examples, left)) = (group.first(), group.examples());
    let last = number + group.all.len() - 1;
    let mut asides = vec![format!("{} · numbers {number} to {last}", group.proof.code())];
    asides.extend(account::remarks(first).map(str::to_owned));
    asides.extend(examples.map(|it| format!("also: {}", account::in_full(it))));
    asides.extend((left > 0).then(|| format!("and {left} more")));
    let text = led(group.severity, &group.summary());
    pages.item(&number.to_string(), tone_of(group.severity), &text, &asides);
}

/// Each thing to do once, with all that it is to be done to.
fn tasks(wanted: &[Wanted]) -> impl Iterator<Item = String> {
    let (mut tasks, mut places) = (Vec::<Wanted>::new(), HashMap::new());
    for each in wanted {
        let place = *places.entry((&each.what, &each.rules)).or_insert(tasks.len());
        match (tasks.get_mut(place).and_then(|task| task.subject.as_mut()), &each.subject) {
            (Some(subjects), Some(subject)) => *subjects += &format!(", {subject}"),
            _ => tasks.push(each.clone()),
        }
    }
    tasks.into_iter().map(|task| task.to_string())
}

/// So that colour is not the only sign of a finding's severity.
fn led(severity: Severity, message: &str) -> String {
    format!("{}: {message}", if severity == Severity::Error { "Error" } else { "Warning" })
}

fn rules(pages: &mut Printout, judged: &Judgement<'_>) {
    let row = |outcome: &Outcome| {
        let mut cells = account::rule_row(outcome).map(|words| (Tone::Plain, words));
        cells[0].1 += &format!(" ({})", outcome.rule().id());
        cells[1].0 = match outcome.status() {
            Status::Failed => tone_of(outcome.rule().severity()),
            _ if outcome.is_incomplete() => Tone::Doubtful,
            _ => Tone::Plain,
        };
        cells
    };
    pages.heading(&account::judgement(judged));
    pages.aside(&judged.report.to_string());
    let columns = shares(RULE_HEADINGS, [0.23, 0.16, 0.27, 0.34]);
    pages.table(columns, judged.report.outcomes().iter().map(row));
}

fn proofs(pages: &mut Printout, report: &eyes_proofs::Report) {
    let row = |outcome| account::proof_row(outcome).map(|words| (Tone::Plain, words));
    pages.heading("Building proofs");
    let columns = shares(PROOF_HEADINGS, [0.35, 0.09, 0.1, 0.1, 0.36]);
    pages.table(columns, report.outcomes().iter().map(row));
}

fn shares<const N: usize>(headings: [&str; N], shares: [f64; N]) -> [(&str, f64); N] {
    std::array::from_fn(|column| (headings[column], shares[column]))
}

//! The works, for people and for programs.

use std::fmt::Write;

use anyhow::Result;
use plan_draw::Alteration;
use plan_repair::{Answer, Certainty, Obstacle, Work};
use planisyn::geometry::Region;
use planisyn::rules::{Pack, Verdict};
use recpol::Analysis;
use recpol::shell::number;
use recpol_syntax::Diagnostic;
use serde_json::{Value, json};

use super::Mended;
use crate::output::{self, Versioned, count};

/// The number that `check` gives a finding of the plan as it was.
fn numbered(analysis: &Analysis, finding: &Diagnostic) -> Option<usize> {
    let is_it = |it: &Diagnostic| {
        (it.code(), it.subjects(), it.message())
            == (finding.code(), finding.subjects(), finding.message())
    };
    analysis.numbered().find(|(_, it)| is_it(it))?.0
}

/// Each dwelling with the index of its first work, as a drawing of the chosen answers letters them.
fn lettered<'a>(all: &'a [Mended], chosen: u8) -> impl Iterator<Item = (&'a Mended<'a>, usize)> {
    all.iter().scan(0, move |next, mended| {
        Some((mended, std::mem::replace(next, *next + mended.answer(chosen).works().len())))
    })
}

pub(super) fn human(analysis: &Analysis, all: &[Mended], chosen: u8) -> String {
    let mut text = String::new();
    for (mended, first) in lettered(all, chosen) {
        let (name, answers) = (mended.plan.written_name(), mended.outcome.answers());
        for (answer, number) in answers.iter().zip(1..) {
            if answers.len() > 1 {
                let _ = writeln!(text, "Answer {number} for {name}\n");
            }
            for (work, index) in answer.works().iter().zip(first..) {
                text += &work_in_words(analysis, work, index);
            }
            answer.obstacles().iter().for_each(|obstacle| text += &obstacle_in_words(obstacle));
            let gap = if answer.works().is_empty() && answer.is_mended() { "" } else { "\n" };
            let _ = writeln!(text, "{gap}{name}: {}\n", summary(mended, answer));
        }
    }
    format!("{text}{}\n", Pack::NOTICE)
}

fn work_in_words(analysis: &Analysis, work: &Work, index: usize) -> String {
    let (letter, trade, cost) = (Alteration::letter(index), work.trade(), work.cost());
    let mut text = format!("{letter}. {} ({trade}, {cost})\n", work.words());
    for finding in work.mends() {
        let number = numbered(analysis, finding).map(|it| format!("({it}) ")).unwrap_or_default();
        let _ = writeln!(text, "     mends {number}{}: {}", finding.code(), finding.message());
    }
    text
}

fn obstacle_in_words(obstacle: &Obstacle) -> String {
    let (finding, reason) = (obstacle.finding(), obstacle.reason());
    let why = match obstacle.certainty() {
        Certainty::Impossible => format!("cannot be done, because {reason}"),
        Certainty::Unfinished => {
            format!("not found in the time: {reason}; a greater --effort may find a way")
        }
        _ => format!("not found: {reason}"),
    };
    format!("left: {}: {}\n     {why}\n", finding.code(), finding.message())
}

fn summary(mended: &Mended, answer: &Answer) -> String {
    let (errors, left, works) =
        (mended.outcome.errors(), answer.obstacles().len(), answer.works().len());
    let reports = || answer.report().rule_reports().map(|(_, report)| report);
    let packs: Vec<&str> = reports().map(|it| it.pack().name()).collect();
    let under =
        if packs.is_empty() { String::new() } else { format!(" under {}", packs.join(" and ")) };
    let verdict = match mended.verdict(answer) {
        Verdict::Passes if reports().any(|it| it.rests_on_estimates()) => {
            format!("passes{under}, if its estimated door widths are right")
        }
        Verdict::Passes => format!("passes{under}"),
        Verdict::Incomplete => format!(
            "is incomplete{under}: no rule fails, and `recpol check` lists what it leaves out"
        ),
        Verdict::Fails => format!("fails{under}, with {} left", count(left, "error")),
    };
    match (works, errors) {
        (0, 0) => format!("nothing to mend; it {verdict}"),
        (0, _) => format!("no works were found; it {verdict}"),
        _ => format!("after {} at a cost of {}, it {verdict}", count(works, "work"), answer.cost()),
    }
}

pub(super) fn json(analysis: &Analysis, all: &[Mended], chosen: u8) -> Result<String> {
    let finding = |it: &Diagnostic| {
        let figures = it.measurement();
        json!({
            "code": it.code(),
            "message": it.message(),
            "subjects": Vec::from_iter(analysis.subjects(it)),
            "measured": figures.and_then(|it| number(it.measured())),
            "required": figures.and_then(|it| number(it.required())),
            "unit": figures.map(|it| it.unit()),
            "number": numbered(analysis, it),
        })
    };
    let work = |(work, index): (&Work, usize)| {
        json!({
            "letter": Alteration::letter(index),
            "kind": work.kind(),
            "trade": work.trade(),
            "cost": work.cost(),
            "subject": work.edit().subject(),
            "level": work.level(),
            "words": work.words(),
            "mends": Vec::from_iter(work.mends().iter().map(finding)),
            "removed": polygons(work.removed()),
            "added": polygons(work.added()),
        })
    };
    let obstacle = |it: &Obstacle| json!({"finding": finding(it.finding()), "certainty": it.certainty(), "reason": it.reason()});
    let dwelling = |(mended, first): (&Mended, usize)| {
        let answer = |answer: &Answer| {
            json!({
                "cost": answer.cost(),
                "verdict": mended.verdict(answer),
                "works": Vec::from_iter(answer.works().iter().zip(first..).map(work)),
                "obstacles": Vec::from_iter(answer.obstacles().iter().map(obstacle)),
            })
        };
        json!({
            "name": mended.plan.written_name(),
            "errors": mended.outcome.errors(),
            "checks": mended.outcome.checks(),
            "cancelled": mended.outcome.was_cancelled(),
            "answers": Vec::from_iter(mended.outcome.answers().iter().map(answer)),
        })
    };
    let is_ok = all.iter().all(|it| it.answer(chosen).is_mended());
    let dwellings = Vec::from_iter(lettered(all, chosen).map(dwelling));
    output::json(&Versioned::new(
        json!({"path": analysis.name(), "ok": is_ok, "dwellings": dwellings}),
    ))
}

fn polygons(regions: &[Region]) -> Value {
    let ring = |ring: &[planisyn::geometry::Xy]| {
        Vec::from_iter(ring.iter().map(|it| [it.x, it.y].map(|at| number(at.round()))))
    };
    json!(Vec::from_iter(regions.iter().map(|region| Vec::from_iter(region.rings().map(ring)))))
}

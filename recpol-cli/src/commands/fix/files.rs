//! The mended plan, and the drawing of its works.

use anyhow::{Context, Result, bail};
use plan_draw::{Alteration, Drawing, Findings, Format};
use plan_repair::Answer;
use planisyn::{Document, Plan, Report};
use recpol::Analysis;
use recpol_syntax::{Diagnostics, decode};

use super::{Arguments, Mended};
use crate::input::{Input, is_stdin, read_text_bytes};
use crate::language::{Language, extension};
use crate::output;
use crate::settings::Settings;

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Refuses, before any search, what could not be written after it.
pub(super) fn ensure_possible(arguments: &Arguments, input: &Input) -> Result<()> {
    if arguments.write && (input.language != Language::Planisyn || is_stdin(&input.path)) {
        bail!("--write changes only a .psyn file; give -o OUT.psyn for the mended plan");
    }
    for path in &arguments.output {
        if extension(path) == "png" {
            crate::full::ensure_png()?;
        }
        if extension(path) != "psyn" && Format::from_extension(&extension(path)).is_none() {
            bail!("cannot write {}: name it .psyn, .svg, .png or .dxf", path.display());
        }
        output::ensure_distinct(&input.path, path)?;
    }
    Ok(())
}

pub(super) fn write(
    arguments: &Arguments,
    (input, analysis, settings): (&Input, &Analysis, &Settings),
    all: &[Mended],
) -> Result<()> {
    if arguments.output.is_empty() && !arguments.write {
        return Ok(());
    }
    let answers: Vec<&Answer> = all.iter().map(|it| it.answer(arguments.choose)).collect();
    let is_source = input.language == Language::Planisyn;
    let source = match is_source {
        true => analysis.text().to_owned(),
        false => analysis.to_planisyn().context("the plan cannot be written as PlaniSyn")?,
    };
    let (text, report) = match rewritten(&source, &answers, settings) {
        Ok(both) => both,
        Err(why) if arguments.write => bail!("{why}; -o OUT.psyn prints the mended plan afresh"),
        Err(why) => {
            if is_source {
                output::remark(&output::printable(&format!(
                    "warning: {why}; it is printed afresh, without comments\n"
                )));
            }
            let text = answers
                .iter()
                .map(|it| it.plan().to_dwelling())
                .collect::<Result<Document, Diagnostics>>()?
                .to_string();
            let report = check(&text, settings);
            (text, report)
        }
    };
    let saved =
        if is_source && !is_stdin(&input.path) { as_saved(&text, input, &source)? } else { text };
    for path in &arguments.output {
        let bytes = match Format::from_extension(&extension(path)) {
            Some(format) => drawing(&report, (all, &answers), settings)?.to_bytes(format)?,
            None => saved.clone().into_bytes(),
        };
        output::write_file(path, &bytes)?;
    }
    if arguments.write && answers.iter().any(|it| !it.works().is_empty()) {
        output::write_file(&input.path, saved.as_bytes())?;
    }
    Ok(())
}

fn check(text: &str, settings: &Settings) -> Report {
    planisyn::check(
        text,
        &planisyn::Options::default()
            .with_packs(settings.options.packs())
            .with_units(settings.options.units()),
    )
}

/// The source with the works in it, once the checker has found it as good as the answers are.
fn rewritten(
    source: &str,
    answers: &[&Answer],
    settings: &Settings,
) -> Result<(String, Report), String> {
    let changed: Vec<Plan> =
        answers.iter().filter(|it| !it.works().is_empty()).map(|it| it.plan().clone()).collect();
    let text =
        plan_repair::rewrite(source, &changed).map_err(|errors| errors[0].message().to_owned())?;
    let report = check(&text, settings);
    let errors = report.findings().iter().filter(|it| it.is_error()).count();
    match errors <= answers.iter().map(|it| it.obstacles().len()).sum() {
        true => Ok((text, report)),
        false => Err("the text cannot be changed in place: its rounding would undo a fix".into()),
    }
}

/// With the line endings and the mark that the file has, so that no other line differs.
fn as_saved(text: &str, input: &Input, source: &str) -> Result<String> {
    let bytes = read_text_bytes(&input.path)?.unwrap_or_default();
    if decode(&bytes).ok().is_none_or(|now| now != source) {
        bail!("{} changed during the search, so nothing was written", input.name());
    }
    let mark = if bytes.starts_with(BYTE_ORDER_MARK.as_bytes()) { BYTE_ORDER_MARK } else { "" };
    let has_returns = bytes.windows(2).any(|pair| pair == b"\r\n" || pair == b"\r\0");
    Ok(format!("{mark}{}", if has_returns { text.replace('\n', "\r\n") } else { text.to_owned() }))
}

fn drawing(
    report: &Report,
    (all, answers): (&[Mended], &[&Answer]),
    settings: &Settings,
) -> Result<Drawing> {
    let works = answers.iter().flat_map(|answer| answer.works());
    let works = works.map(|it| {
        Alteration::new(it.words(), it.level(), it.removed().to_vec(), it.added().to_vec())
    });
    let verdicts = all.iter().zip(answers).map(|(mended, answer)| mended.verdict(answer));
    let findings =
        verdicts.fold(Findings::from(report).with_alterations(works), Findings::with_verdict);
    let units = settings
        .options
        .units()
        .or(report.rule_reports().next().map(|(_, it)| it.units()))
        .unwrap_or_default();
    Ok(Drawing::of_plans(
        report.plans(),
        &findings,
        &plan_draw::Options::default().with_units(units),
    )?)
}

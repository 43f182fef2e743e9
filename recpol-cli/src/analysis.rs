//! One file taken through its library, whatever its language.

use std::borrow::Cow;
use std::path::Path;

use anyhow::{Context, Result};
use plan_draw::{Drawing, Findings};
use plan_ifc::import;
use plan_import::Import;
use planisyn::geometry::Edge;
use planisyn::rules::Pack;
use planisyn::{Document, Plan, Units};
use recpol_syntax::{Diagnostic, Diagnostics, Severity, codes};
use recpol_world::World;

use crate::building::{self, read_ifc, read_model};
use crate::input::Input;
use crate::language::Language;
use crate::settings::{Reach, Settings};
use crate::{catalogue, report, sources};

/// What a file turned out to hold.
#[derive(Default)]
pub(crate) enum Content {
    #[default]
    Nothing,
    World(World),
    Dwellings(planisyn::Report),
    Script(Box<planscript::Report>),
    Imported(Box<Import>, planisyn::Report),
}

#[derive(Default)]
pub(crate) struct Analysis {
    pub(crate) name: String,
    /// What the findings' spans point into. Empty for a building model.
    pub(crate) text: String,
    pub(crate) content: Content,
    /// Those of the proofs come last, one for each in `proofs`.
    pub(crate) findings: Vec<Diagnostic>,
    pub(crate) proofs: Option<eyes_proofs::Report>,
    /// Whether packs were given for it, whether or not they could be checked.
    pub(crate) was_to_be_judged: bool,
    /// The plans whose floor its drawing shades, and the width of the route.
    shaded: Option<(Vec<Plan>, i64)>,
    /// The lines that its drawing shows faintly, by level.
    source: Vec<(i64, Vec<Edge>)>,
    /// The units that were asked for.
    units: Option<Units>,
}

impl Analysis {
    pub(crate) fn of(input: &Input, settings: &Settings) -> Result<Self> {
        let mut analysis = Self { name: input.name(), units: settings.units, ..Self::default() };
        let read = match input.language {
            Language::Db => read_model(input, settings.progress)?.map(|model| {
                analysis.proofs = settings.proving.as_ref().map(|proving| proving.run(&model));
            }),
            Language::Ifc if settings.proving.is_some() => analysis.prove_ifc(input, settings)?,
            language if language.is_imported() => {
                let reading = sources::read(input, settings)?;
                if let Some(why) = reading.excuse.filter(|_| input.is_in_folder) {
                    let note = Diagnostic::note(codes::NOT_CHECKED, format!("passed over: {why}"));
                    analysis.findings.push(note.with_hint("name the file itself to check it"));
                    return Ok(analysis);
                }
                analysis.source = reading.source;
                analysis.adopt(reading.import, settings);
                Ok(())
            }
            language => input.text()?.map(|text| analysis.read_text(text, language, settings)),
        };
        analysis.findings.extend(read.err());
        analysis.was_to_be_judged = !settings.packs.is_empty() && input.language.has_rooms();
        for pack in settings.packs.iter().filter(|_| !input.language.has_rooms()) {
            let message =
                format!("the rules of `{}` are not checked: this file has no rooms", pack.name());
            analysis.findings.push(Diagnostic::note(codes::NOT_CHECKED, message));
        }
        let of_proofs = analysis.proofs.iter().flat_map(eyes_proofs::Report::findings);
        let of_proofs = of_proofs.map(building::diagnostic);
        analysis
            .findings
            .extend(of_proofs.map(|it| if settings.lenient { it.softened() } else { it }));
        if let Some(reach) = settings.reach {
            analysis.shaded = analysis.to_shade(reach, settings)?;
        }
        Ok(analysis)
    }

    fn to_shade(&self, reach: Reach, settings: &Settings) -> Result<Option<(Vec<Plan>, i64)>> {
        let checked = self.dwelling_report().map(|report| report.plans().into());
        let plans = checked.or_else(|| self.whole_plans(settings));
        let Some(plans) = plans.filter(|it| !it.is_empty()) else { return Ok(None) };
        // Dwellings may each pick a pack. The widest route shades no floor that one does not count.
        let packs = self.rule_reports().map(|(_, report)| report.pack()).chain(&settings.packs);
        let width = match reach {
            Reach::Millimetres(width) => Some(width.into()),
            Reach::AsTheRulesRequire => packs.filter_map(Pack::route_width).max(),
        };
        let width = width.with_context(|| {
            let advice = "add --rules, or give the width, as in --reach 900";
            format!("no rule says how wide a route in {} must be: {advice}", self.name)
        })?;
        Ok(Some((plans.into_owned(), width)))
    }

    fn read_text(&mut self, text: String, language: Language, settings: &Settings) {
        match language {
            Language::Recpol => {
                let options = recpol_world::Options::default().lenient(settings.lenient);
                let report = recpol_verify::check(&text, &options);
                let report = if settings.audit { report.audited() } else { report };
                self.content = report.world().cloned().map_or(Content::Nothing, Content::World);
                self.findings = report.into_findings();
            }
            Language::Planisyn => {
                let report = planisyn::check(&text, &dwelling_options(settings));
                self.findings = report.findings().to_vec();
                self.content = Content::Dwellings(report);
            }
            _ => {
                let options = planscript::Options::from(dwelling_options(settings))
                    .with_room_types(settings.room_types.clone());
                let report = planscript::check(&text, &options);
                self.findings = report.findings().to_vec();
                self.content = Content::Script(Box::new(report));
            }
        }
        self.text = text;
    }

    /// Runs the proofs. The rooms are imported only for rules, or to draw them.
    fn prove_ifc(&mut self, input: &Input, settings: &Settings) -> Result<Result<(), Diagnostic>> {
        let wants_rooms = !settings.packs.is_empty();
        let options =
            if wants_rooms { import::read_options() } else { plan_ifc::ReadOptions::new() };
        Ok(read_ifc(input, options, settings.progress)?.map(|ifc| {
            self.proofs = settings.proving.as_ref().map(|proving| proving.run(ifc.model()));
            if wants_rooms || settings.illustrate {
                self.adopt(import::convert(&ifc, &settings.import), settings);
            }
            if !wants_rooms {
                self.findings.clear();
            }
        }))
    }

    /// Checks the dwellings of an import.
    fn adopt(&mut self, import: Result<Import, Diagnostics>, settings: &Settings) {
        match import {
            Ok(import) => {
                let report = import.document().check(&dwelling_options(settings));
                self.findings = [report.findings(), import.findings()].concat();
                self.content = Content::Imported(Box::new(import), report);
            }
            Err(errors) => self.findings = errors.into(),
        }
    }

    /// What an import has left out, or is unsure of, that may bear on a verdict.
    pub(crate) fn losses(&self) -> impl Iterator<Item = &Diagnostic> {
        let findings = match &self.content {
            Content::Imported(import, _) => import.findings(),
            _ => &[],
        };
        findings.iter().filter(|finding| finding.severity() != Severity::Note)
    }

    pub(crate) fn count(&self, severity: Severity) -> usize {
        self.findings.iter().filter(|finding| finding.severity() == severity).count()
    }

    pub(crate) fn is_ok(&self) -> bool {
        self.count(Severity::Error) == 0
    }

    /// Each finding with its number, which notes do not have. Drawings count the same way.
    pub(crate) fn numbered(&self) -> impl Iterator<Item = (Option<usize>, &Diagnostic)> {
        let mut numbers = 1..;
        let mut number = move |it: &Diagnostic| {
            (it.severity() != Severity::Note).then(|| numbers.next()).flatten()
        };
        self.findings.iter().map(move |finding| (number(finding), finding))
    }

    /// What a finding is about. On an import, the subjects' GlobalIds follow their names.
    pub(crate) fn subjects<'a>(&'a self, finding: &'a Diagnostic) -> impl Iterator<Item = &'a str> {
        let names = finding.subjects().iter().map(String::as_str);
        names.clone().chain(names.filter_map(|name| match &self.content {
            Content::Imported(import, _) => import.global_id(name),
            _ => None,
        }))
    }

    fn dwelling_report(&self) -> Option<&planisyn::Report> {
        match &self.content {
            Content::Dwellings(report) | Content::Imported(_, report) => Some(report),
            Content::Script(report) => report.dwelling_report(),
            Content::Nothing | Content::World(_) => None,
        }
    }

    pub(crate) fn rule_reports(&self) -> impl Iterator<Item = (&Plan, &planisyn::rules::Report)> {
        self.dwelling_report().into_iter().flat_map(planisyn::Report::rule_reports)
    }

    /// What is wrong with the plan itself, apart from any rules that it misses.
    pub(crate) fn faults(&self) -> impl Iterator<Item = &Diagnostic> {
        let mut packs: Vec<&Pack> = self.rule_reports().map(|(_, report)| report.pack()).collect();
        packs.sort_by_key(|pack| pack.name());
        packs.dedup_by_key(|pack| pack.name());
        // Each dwelling, and even a room, may pick a built-in pack of its own.
        let is_rule = move |code: &str| {
            packs.iter().any(|pack| pack.rule(code).is_some())
                || catalogue::rules(code).next().is_some()
        };
        self.findings.iter().filter(move |it| !it.is(codes::NOT_CHECKED) && !is_rule(it.code()))
    }

    /// Shows its faults, and says whether it is sound.
    pub(crate) fn remark_on_faults(&self) -> bool {
        let faults: Vec<Diagnostic> = self.faults().cloned().collect();
        self.remark(&faults);
        !faults.iter().any(Diagnostic::is_error)
    }

    pub(crate) fn remark(&self, findings: &[Diagnostic]) {
        report::remark(&self.name, &self.text, findings);
    }

    /// The dwellings that it holds or lowers to. Lowering's errors are shown, and the rest of what
    /// it says if the settings ask.
    pub(crate) fn document(&self, settings: &Settings) -> Option<Cow<'_, Document>> {
        match &self.content {
            // A report keeps the plans and not the document that they came from.
            Content::Dwellings(_) => planisyn::parse(&self.text).ok().map(Cow::Owned),
            Content::Imported(import, _) => Some(Cow::Borrowed(import.document())),
            Content::Script(report) => {
                let (dwelling, mut findings) =
                    report.plan()?.lower(&settings.room_types).into_parts();
                findings.retain(|finding| settings.converting || finding.is_error());
                self.remark(&findings);
                let is_whole = !findings.iter().any(Diagnostic::is_error);
                dwelling.filter(|_| is_whole).map(|it| Cow::Owned(it.into()))
            }
            Content::Nothing | Content::World(_) => None,
        }
    }

    /// Its plans, if nothing was left out of them. Any reason not among its findings is shown.
    pub(crate) fn whole_plans(&self, settings: &Settings) -> Option<Cow<'_, [Plan]>> {
        match &self.content {
            Content::Dwellings(report) | Content::Imported(_, report) => {
                report.is_whole().then(|| report.plans().into())
            }
            Content::Script(report) if !report.plan()?.is_whole() => None,
            _ => self.unless_refused(self.document(settings)?.resolve()).map(Cow::Owned),
        }
    }

    /// The result of some work on it, or nothing once any errors that are news have been shown.
    pub(crate) fn unless_refused<T>(&self, result: Result<T, Diagnostics>) -> Option<T> {
        let is_news = |error: &Diagnostic| !self.findings.contains(error);
        result
            .map_err(|errors| self.remark(&Vec::from_iter(errors.into_iter().filter(is_news))))
            .ok()
    }

    pub(crate) fn drawing(
        &self,
        options: &plan_draw::Options,
    ) -> Result<Drawing, plan_draw::Error> {
        let mut findings = Findings::new(&self.findings);
        // A world has no name of its own, and an import's says little.
        let options = &match (&self.content, Path::new(&self.name).file_stem()) {
            (Content::World(_) | Content::Imported(..), Some(stem)) if stem != "-" => {
                options.clone().with_title(stem.to_string_lossy())
            }
            _ => options.clone(),
        };
        let of_packs = self.rule_reports().map(|(_, report)| report.units());
        let of_packs = of_packs.reduce(|a, b| if a == b { a } else { Units::Metric });
        let options = &match self.units.or(of_packs.filter(|&it| it != Units::Metric)) {
            Some(units) => options.clone().with_units(units),
            None => options.clone(),
        };
        let options = &self.source.iter().fold(options.clone(), |options, (level, lines)| {
            options.with_source(*level, lines.iter().copied())
        });
        if let Some(report) = self.dwelling_report() {
            findings = findings.with_witnesses(report);
        }
        if let Some(verdict) = self.verdict(&self.judged()) {
            findings = findings.with_verdict(verdict);
        }
        if let Some((plans, width)) = &self.shaded {
            findings = findings.with_reachable_floor(plans, *width);
        }
        match &self.content {
            Content::World(world) => Drawing::of_world(world, &findings, options),
            Content::Dwellings(report) | Content::Imported(_, report) => {
                Drawing::of_plans(report.plans(), &findings, options)
            }
            Content::Script(report) => Drawing::of_script(
                report.plan().ok_or(plan_draw::Error::Empty)?,
                &findings,
                options,
            ),
            Content::Nothing => Err(plan_draw::Error::Empty),
        }
    }
}

fn dwelling_options(settings: &Settings) -> planisyn::Options<'_> {
    planisyn::Options::default()
        .with_packs(&settings.packs)
        .with_units(settings.units)
        .lenient(settings.lenient)
}

/// Runs a job on a file's text, and shows its errors if it has any.
pub(crate) fn on_text<T>(
    input: &Input,
    job: impl FnOnce(&str) -> Result<T, Diagnostics>,
) -> Result<Option<T>> {
    let text = input.text()?;
    let outcome = text.as_deref().map_err(|error| error.clone().into()).and_then(job);
    Ok(outcome
        .inspect_err(|errors| {
            report::remark(&input.name(), text.as_deref().unwrap_or_default(), errors)
        })
        .ok())
}

//! One file taken through its library, whatever its language.

use std::path::Path;

use anyhow::Result;
use plan_draw::{Drawing, Findings};
use plan_ifc::import::{self, Import};
use planisyn::{Document, Plan};
use recpol_syntax::{Diagnostic, Diagnostics, Severity, codes};
use recpol_world::World;

use crate::building::{self, read_ifc, read_model};
use crate::input::Input;
use crate::language::Language;
use crate::report;
use crate::settings::Settings;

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
}

impl Analysis {
    pub(crate) fn of(input: &Input, settings: &Settings) -> Result<Self> {
        let mut analysis = Self { name: input.name(), ..Self::default() };
        let read = match input.language {
            Language::Db => read_model(input, settings.progress)?.map(|model| {
                analysis.proofs = settings.proving.as_ref().map(|proving| proving.run(&model));
            }),
            Language::Ifc => analysis.read_ifc(input, settings)?,
            language => input.text()?.map(|text| analysis.read_text(text, language, settings)),
        };
        analysis.findings.extend(read.err());
        if let Some(pack) = settings.pack.as_ref().filter(|_| !input.language.has_rooms()) {
            let message =
                format!("the rules of `{}` are not checked: this file has no rooms", pack.name());
            analysis.findings.push(Diagnostic::note(codes::NOT_CHECKED, message));
        }
        analysis.findings.extend(analysis.idle_pack());
        let of_proofs = analysis.proofs.iter().flat_map(eyes_proofs::Report::findings);
        let of_proofs = of_proofs.map(building::diagnostic);
        analysis
            .findings
            .extend(of_proofs.map(|it| if settings.lenient { it.softened() } else { it }));
        Ok(analysis)
    }

    /// The warning for a pack none of whose rules could be checked, which is no kind of pass.
    fn idle_pack(&self) -> Option<Diagnostic> {
        let pack = self.rule_reports().next()?.1.pack().name();
        let mut outcomes = self.rule_reports().flat_map(|(_, report)| report.outcomes());
        outcomes.all(|outcome| outcome.passed() + outcome.failed() == 0).then(|| {
            let message = format!("no rule of `{pack}` could be checked; the notes say why");
            Diagnostic::warning(codes::NOT_CHECKED, message)
        })
    }

    fn read_text(&mut self, text: String, language: Language, settings: &Settings) {
        match language {
            Language::Recpol => {
                let mut options = recpol_world::Options::default();
                options.lenient = settings.lenient;
                let report = recpol_verify::check(&text, &options);
                let report = if settings.audit { report.audited() } else { report };
                self.content = report.world().cloned().map_or(Content::Nothing, Content::World);
                let is_blank = report.world().is_some_and(|it| it.entities().next().is_none());
                self.findings = report.into_diagnostics();
                let blank = || Diagnostic::warning(codes::NOT_CHECKED, "there is nothing to check");
                self.findings.extend(is_blank.then(blank));
            }
            Language::Planisyn => {
                let report = planisyn::check(&text, &dwelling_options(settings));
                self.findings = report.findings().to_vec();
                self.content = Content::Dwellings(report);
            }
            _ => {
                let options = planscript::Options::default()
                    .with_pack(settings.pack.as_ref())
                    .with_room_types(settings.room_types.clone())
                    .lenient(settings.lenient);
                let report = planscript::check(&text, &options);
                self.findings = report.findings().to_vec();
                self.content = Content::Script(Box::new(report));
            }
        }
        self.text = text;
    }

    fn read_ifc(&mut self, input: &Input, settings: &Settings) -> Result<Result<(), Diagnostic>> {
        let wants_rooms = settings.pack.is_some() || settings.proving.is_none();
        let options =
            if wants_rooms { import::read_options() } else { plan_ifc::ReadOptions::new() };
        Ok(read_ifc(input, options, settings.progress)?.map(|ifc| {
            self.proofs = settings.proving.as_ref().map(|proving| proving.run(ifc.model()));
            if !wants_rooms && !settings.illustrate {
                return;
            }
            match import::convert(&ifc, &settings.import) {
                Ok(import) => {
                    let report = import.document().check(&dwelling_options(settings));
                    if wants_rooms {
                        self.findings.extend_from_slice(report.findings());
                        self.findings.extend_from_slice(import.findings());
                    }
                    self.content = Content::Imported(Box::new(import), report);
                }
                Err(errors) => self.findings.extend(errors.into_iter().filter(|_| wants_rooms)),
            }
        }))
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

    /// Shows what is wrong with the plan itself, apart from any rules that it misses, and says
    /// whether it is sound.
    pub(crate) fn remark_on_faults(&self) -> bool {
        let pack = self.rule_reports().next().map(|(_, report)| report.pack());
        let is_fault = |it: &&Diagnostic| {
            !it.is(codes::NOT_CHECKED) && pack.is_none_or(|pack| pack.rule(it.code()).is_none())
        };
        let faults: Vec<Diagnostic> = self.findings.iter().filter(is_fault).cloned().collect();
        self.remark(&faults);
        !faults.iter().any(Diagnostic::is_error)
    }

    pub(crate) fn remark(&self, findings: &[Diagnostic]) {
        report::remark(&self.name, &self.text, findings);
    }

    /// The dwellings that it holds or lowers to, with what lowering had to say.
    pub(crate) fn document(&self, settings: &Settings) -> (Option<Document>, Vec<Diagnostic>) {
        match &self.content {
            Content::Dwellings(_) => (planisyn::parse(&self.text).ok(), Vec::new()),
            Content::Imported(import, _) => (Some(import.document().clone()), Vec::new()),
            Content::Script(report) => report.plan().map_or_else(Default::default, |plan| {
                let (dwelling, findings) = plan.lower(&settings.room_types).into_parts();
                (dwelling.map(Document::from), findings)
            }),
            Content::Nothing | Content::World(_) => Default::default(),
        }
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
        if let Some(report) = self.dwelling_report() {
            findings = findings.with_witnesses(report);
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
    planisyn::Options::default().with_pack(settings.pack.as_ref()).lenient(settings.lenient)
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

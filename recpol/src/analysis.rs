//! What one file turned out to hold, and what is wrong with it.

use std::collections::{HashMap, HashSet};
use std::fmt;

use eyes_proofs::Proof;
use plan_import::Import;
use planisyn::room_types::RoomTypes;
use planisyn::rules::{self, Pack};
use planisyn::syntax::{Diagnostic, Severity, codes};
use planisyn::world::World;
use planisyn::{Plan, Units};
use planscript::codes::{LEFT_OUT, OPENING_ON_NO_WALL};

use crate::{Language, meanings};

pub(crate) enum Content {
    Nothing,
    World(World),
    Dwellings(planisyn::Report),
    /// With the table that it is lowered by.
    Script(Box<planscript::Report>, RoomTypes),
    Imported(Box<Import>, planisyn::Report),
}

/// One file, read and judged. [`check`](crate::check()) makes it.
pub struct Analysis {
    pub(crate) name: String,
    pub(crate) language: Language,
    pub(crate) text: String,
    pub(crate) content: Content,
    /// Those of the proofs come last, one for each in `proofs`.
    pub(crate) findings: Vec<Diagnostic>,
    /// Those among them that came with the text from the file that it was made of.
    carried: Vec<Diagnostic>,
    pub(crate) proofs: Option<eyes_proofs::Report>,
    pub(crate) dxf: Option<Box<plan_dxf::Drawing>>,
    /// The line of an IFC file that each element is on, by its GlobalId.
    pub(crate) lines: HashMap<String, usize>,
    /// Whether it is owed a verdict, even if no rule could be checked.
    pub(crate) was_to_be_judged: bool,
    pub(crate) is_passed_over: bool,
    /// By the packs that were given.
    pub(crate) widest_route_asked: Option<i64>,
    /// The width of the route whose floor its drawings shade.
    pub(crate) reach: Option<i64>,
    /// The units that were asked for.
    pub(crate) units: Option<Units>,
}

impl Analysis {
    pub(crate) fn new(name: &str, language: Language) -> Self {
        Self {
            name: name.to_owned(),
            language,
            text: String::new(),
            content: Content::Nothing,
            findings: Vec::new(),
            carried: Vec::new(),
            proofs: None,
            dxf: None,
            lines: HashMap::new(),
            was_to_be_judged: false,
            is_passed_over: false,
            widest_route_asked: None,
            reach: None,
            units: None,
        }
    }

    /// What reports call the file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What it was read as.
    pub fn language(&self) -> Language {
        self.language
    }

    /// What the findings' spans point into: the file [decoded](crate::syntax::decode), with no
    /// byte-order mark and every line ending in LF. It is empty unless the language is text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Every error, warning and note, in the order of the reports.
    pub fn findings(&self) -> &[Diagnostic] {
        &self.findings
    }

    /// Each finding with its number in drawings and reports. Notes have none.
    pub fn numbered(&self) -> impl Iterator<Item = (Option<usize>, &Diagnostic)> {
        let mut numbers = 1..;
        let mut number = move |it: &Diagnostic| {
            (it.severity() != Severity::Note).then(|| numbers.next()).flatten()
        };
        self.findings.iter().map(move |finding| (number(finding), finding))
    }

    /// The findings about the plan itself, apart from any rules that it misses.
    pub fn faults(&self) -> impl Iterator<Item = &Diagnostic> {
        let mut packs: Vec<&Pack> = self.rule_reports().map(|(_, report)| report.pack()).collect();
        packs.sort_by_key(|pack| pack.name());
        packs.dedup_by_key(|pack| pack.name());
        let names = meanings::codes().map(|code| code.name());
        let registered: HashSet<&str> = names.chain(Proof::all().map(Proof::code)).collect();
        // Each dwelling, and even a room, may pick a built-in pack of its own. To look there means
        // reading them all, which takes longer than most checks.
        let is_rule = move |code: &str| {
            packs.iter().any(|pack| pack.rule(code).is_some())
                || !registered.contains(code) && meanings::rules(code).next().is_some()
        };
        self.findings.iter().filter(move |it| !it.is(codes::NOT_CHECKED) && !is_rule(it.code()))
    }

    /// What an import has left out or is unsure of, and the rooms and openings of a script that no
    /// rule sees. While there is any, no dwelling passes.
    pub fn losses(&self) -> impl Iterator<Item = &Diagnostic> {
        let of_import = self.import().into_iter().flat_map(Import::findings);
        let of_script = self
            .findings
            .iter()
            .filter(|it| self.script().is_some() && (it.is(LEFT_OUT) || it.is(OPENING_ON_NO_WALL)));
        of_import.chain(of_script).chain(&self.carried).filter(|it| it.severity() != Severity::Note)
    }

    /// Adds the findings of the import that this text was [made of](Self::to_planisyn). Any but a
    /// note is a [loss](Self::losses), so that editing an import does not let it pass.
    pub fn carry(&mut self, findings: &[Diagnostic]) {
        let end = self.findings.len() - self.proofs.as_ref().map_or(0, |it| it.findings().len());
        self.findings.splice(end..end, findings.iter().cloned());
        self.carried.extend_from_slice(findings);
    }

    /// Whether no finding is an error. That is not yet a pass: see [`verdict`](Self::verdict).
    pub fn is_ok(&self) -> bool {
        self.count(Severity::Error) == 0
    }

    /// What a finding is about. On an import, the subjects' ids in the file follow their names.
    pub fn subjects<'a>(&'a self, finding: &'a Diagnostic) -> impl Iterator<Item = &'a str> {
        let names = finding.subjects().iter().map(String::as_str);
        names.clone().chain(names.filter_map(|name| self.import()?.global_id(name)))
    }

    /// Its dwellings as they were checked, even if something is missing from them. PlanScript has
    /// them only under a pack.
    pub fn dwellings(&self) -> Option<&planisyn::Report> {
        match &self.content {
            Content::Dwellings(report) | Content::Imported(_, report) => Some(report),
            Content::Script(report, _) => report.dwelling_report(),
            Content::Nothing | Content::World(_) => None,
        }
    }

    /// The world of a RecPol file.
    pub fn world(&self) -> Option<&World> {
        match &self.content {
            Content::World(world) => Some(world),
            _ => None,
        }
    }

    /// The plan of a PlanScript file.
    pub fn script(&self) -> Option<&planscript::Plan> {
        match &self.content {
            Content::Script(report, _) => report.plan(),
            _ => None,
        }
    }

    /// What an IFC, Sweet Home 3D or DXF file was imported as.
    pub fn import(&self) -> Option<&Import> {
        match &self.content {
            Content::Imported(import, _) => Some(import),
            _ => None,
        }
    }

    /// A DXF as it was read, with its survey and its lines. It is there even if it gave no dwelling.
    pub fn dxf(&self) -> Option<&plan_dxf::Drawing> {
        self.dxf.as_deref()
    }

    /// What the building proofs came to, if any were run.
    pub fn proofs(&self) -> Option<&eyes_proofs::Report> {
        self.proofs.as_ref()
    }

    pub(crate) fn count(&self, severity: Severity) -> usize {
        self.findings.iter().filter(|finding| finding.severity() == severity).count()
    }

    pub(crate) fn rule_reports(&self) -> impl Iterator<Item = (&Plan, &rules::Report)> {
        self.dwellings().into_iter().flat_map(planisyn::Report::rule_reports)
    }
}

impl fmt::Debug for Analysis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Analysis")
            .field("name", &self.name)
            .field("language", &self.language)
            .field("findings", &self.findings)
            .finish_non_exhaustive()
    }
}

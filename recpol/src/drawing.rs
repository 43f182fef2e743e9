//! Any file as a drawing, with its findings and its verdict marked.

use std::borrow::Cow;

use plan_draw::print::{Printout, Subject};
use plan_draw::{Drawing, Error, Findings, Options};
use planisyn::{Plan, Units};

use crate::analysis::{Analysis, Content};
use crate::sources;

impl Analysis {
    /// The plan, with each finding marked under its [number](Self::numbered).
    ///
    /// # Errors
    /// If there is nothing to draw, or too much.
    pub fn drawing(&self, options: &Options) -> Result<Drawing, Error> {
        let (findings, options) = (self.marks(), self.completed(options.clone()));
        match self.subject()? {
            Subject::World(world) => Drawing::of_world(world, &findings, &options),
            Subject::Plans(plans) => Drawing::of_plans(plans, &findings, &options),
            Subject::Script(plan) => Drawing::of_script(plan, &findings, &options),
        }
    }

    /// Adds its plans to a document that lists the findings itself.
    pub(crate) fn print(&self, printout: &mut Printout) -> Result<(), Error> {
        let options = self.completed(Options::default().finding_list(false));
        printout.drawing(self.subject()?, &self.marks(), &options)
    }

    fn subject(&self) -> Result<Subject<'_>, Error> {
        let subject = self.world().map(Subject::World).or(self.script().map(Subject::Script));
        subject.or(self.dwellings().map(|it| Subject::Plans(it.plans()))).ok_or(Error::Empty)
    }

    /// Has its drawings and reports shade the floor that a route this wide, in millimetres, reaches
    /// from an entrance.
    pub fn set_reach(&mut self, width: Option<i64>) {
        self.reach = width;
    }

    /// The width in millimetres that its rules require of a route. Dwellings may each pick a pack,
    /// so this is the widest, which reaches no floor that one of them does not count.
    pub fn route_width(&self) -> Option<i64> {
        let widths = self.rule_reports().filter_map(|(_, report)| report.pack().route_width());
        widths.chain(self.widest_route_asked).max()
    }

    fn marks(&self) -> Findings {
        let mut findings = Findings::new(&self.findings);
        findings = self.dwellings().into_iter().fold(findings, Findings::with_witnesses);
        findings = self.verdict().into_iter().fold(findings, Findings::with_verdict);
        match self.reach.and_then(|width| Some((self.plans_to_shade()?, width))) {
            Some((plans, width)) => findings.with_reachable_floor(&plans, width),
            None => findings,
        }
    }

    fn plans_to_shade(&self) -> Option<Cow<'_, [Plan]>> {
        let checked = self.dwellings().map(|report| report.plans().into());
        checked.or_else(|| self.plans().ok()).filter(|plans: &Cow<[Plan]>| !plans.is_empty())
    }

    /// With the title and the units that go with this file.
    fn completed(&self, options: Options) -> Options {
        // A world has no name of its own, and an import's says little.
        let is_nameless = matches!(self.content, Content::World(_) | Content::Imported(..));
        let title = sources::stem(&self.name).filter(|_| is_nameless);
        let options = title.into_iter().fold(options, Options::with_title);
        self.shown_units().into_iter().fold(options, Options::with_units)
    }

    /// Those that were asked for, or else those that all its packs have, unless they are metric.
    pub(crate) fn shown_units(&self) -> Option<Units> {
        let of_packs = self.rule_reports().map(|(_, report)| report.units());
        let of_packs = of_packs.reduce(|a, b| if a == b { a } else { Units::Metric });
        self.units.or(of_packs.filter(|&it| it != Units::Metric))
    }
}

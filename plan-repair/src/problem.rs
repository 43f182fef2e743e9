//! One finding, with the parts of the plan that it is about.

use planisyn::measure::{Mark, Shape};
use planisyn::rules::{Bound, Finding, Pack, Rule};
use planisyn::syntax::Diagnostic;
use planisyn::{Category, Plan};

use crate::concern::Concern;
use crate::layout::{door_name, door_named, fixture_named, room_named};
use crate::shape::Patch;

/// Where a problem is. Those in one place are mended together.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Site {
    Door(String),
    Room(usize),
    Dwelling,
}

#[derive(Clone, Debug)]
pub(crate) struct Problem {
    /// The same for the same trouble, whatever its figure has become.
    pub(crate) key: String,
    pub(crate) diagnostic: Diagnostic,
    pack: Option<Pack>,
    pub(crate) bound: Option<Bound>,
    pub(crate) concern: Concern,
    pub(crate) site: Site,
    pub(crate) rooms: Vec<usize>,
    pub(crate) door: Option<String>,
    /// The fixture that it is about.
    pub(crate) fixture: Option<String>,
    /// The fixtures that are in the way.
    pub(crate) culprits: Vec<String>,
    /// The floor that it lacks, as far as its witness shows.
    pub(crate) wanted: Vec<Patch>,
    /// The way there, at the width that is required.
    pub(crate) route: Vec<Patch>,
    pub(crate) level: i64,
}

impl Problem {
    pub(crate) fn of_rule(finding: &Finding, pack: &Pack, plan: &Plan) -> Self {
        let target = pack.rule(finding.diagnostic().code()).and_then(|it| it.applies_to().first());
        let target = target.and_then(|it| it.rsplit('.').next()).unwrap_or("room");
        let mut own = Self::new(finding.diagnostic().clone(), target, plan);
        own.pack = Some(pack.clone());
        own.bound = finding.bound().cloned();
        own.concern = own.bound.as_ref().map_or(Concern::Count, |it| Concern::of(it.measure()));
        if let Some(bound) = &own.bound {
            own.key +=
                &format!(" {}{:?}{:?}", bound.measure(), bound.arguments(), bound.comparison());
        }
        let least = match (&own.bound, own.concern) {
            (Some(bound), Concern::Route) => *bound.arguments().first().unwrap_or(&bound.figure()),
            (Some(bound), _) => bound.figure().min(3000),
            (None, _) => 0,
        };
        for shape in finding.witness().iter().map(Mark::shape) {
            let all =
                if matches!(shape, Shape::Route { .. }) { &mut own.route } else { &mut own.wanted };
            all.extend(Patch::of_witness(shape, least as f64));
        }
        own.level = finding.witness().last().map_or(own.level, Mark::level);
        own
    }

    /// A miss of a prerequisite, or of a rule of a room's own category. These come with no witness,
    /// so the figure that is missed is looked for in the condition.
    pub(crate) fn of_condition(finding: &Diagnostic, plan: &Plan) -> Self {
        let names = || finding.subjects().iter();
        let rooms = names().filter_map(|name| plan.module(name)).flat_map(|it| it.prerequisites());
        let fixtures = Vec::from_iter(
            names().filter_map(|name| fixture_named(plan, name)).map(|at| &plan.fixtures()[at]),
        );
        let conditions = rooms.chain(fixtures.iter().flat_map(|it| it.prerequisites()));
        let rules =
            Category::ALL.iter().filter_map(|&it| Pack::for_category(it).rule(finding.code()));
        let mut bounds =
            rules.flat_map(Rule::bounds).chain(conditions.flat_map(|it| {
                bounds_of(it.text(), fixtures.first().map_or("room", |it| it.class()))
            }));
        let required = finding.measurement().map(|it| it.required());
        let bound = bounds.find(|it| Some(it.figure() as f64) == required);
        let concern = bound.as_ref().map_or(Concern::Other, |it| Concern::of(it.measure()));
        let target = match () {
            () if concern == Concern::FixtureSpace => "fixture",
            () if names().any(|name| name.contains('.')) => "door",
            () => "room",
        };
        let own = Self::new(finding.clone(), target, plan);
        Self { bound, ..own.with(&format!("{:?} {required:?}", finding.span()), concern) }
    }

    /// One that says no more than what it is about: a `door`, a `room` or else a fixture.
    pub(crate) fn new(diagnostic: Diagnostic, target: &str, plan: &Plan) -> Self {
        let names = || diagnostic.subjects().iter();
        let rooms: Vec<usize> = names().filter_map(|name| room_named(plan, name)).collect();
        let door = names().find_map(|name| door_named(plan, name));
        let door = door.map(|(at, _)| door_name(plan, &plan.openings()[at]));
        let mut culprits: Vec<String> =
            names().filter(|name| fixture_named(plan, name).is_some()).cloned().collect();
        let is_of_a_fixture =
            target.starts_with(char::is_lowercase) && !matches!(target, "door" | "room");
        let fixture = (is_of_a_fixture && !culprits.is_empty()).then(|| culprits.remove(0));
        let site = match (&door, rooms.first()) {
            (Some(door), _) if target == "door" => Site::Door(door.clone()),
            (_, Some(&room)) if target != "DWL" => Site::Room(room),
            _ => Site::Dwelling,
        };
        Self {
            key: format!(
                "{} {site:?} {}",
                diagnostic.code(),
                fixture.as_deref().unwrap_or_default()
            ),
            level: rooms.first().map_or(0, |&room| plan.modules()[room].level()),
            diagnostic,
            pack: None,
            bound: None,
            concern: Concern::Other,
            site,
            rooms,
            door,
            fixture,
            culprits,
            wanted: Vec::new(),
            route: Vec::new(),
        }
    }

    /// The same, told apart from others of its code at its site.
    pub(crate) fn with(self, detail: &str, concern: Concern) -> Self {
        Self { key: format!("{} {detail}", self.key), concern, ..self }
    }

    pub(crate) fn rule(&self) -> Option<&Rule> {
        self.pack.as_ref()?.rule(self.diagnostic.code())
    }

    /// How far it is from its figure, in its own unit.
    pub(crate) fn shortfall(&self) -> Option<f64> {
        self.diagnostic.measurement().map(|it| (it.required() - it.measured()).abs())
    }

    /// The same as a share of that figure.
    pub(crate) fn size(&self) -> f64 {
        let share = |it: &planisyn::syntax::Measurement| {
            (it.required() - it.measured()).abs() / it.required().max(1.0)
        };
        self.diagnostic.measurement().map_or(1.0, share).min(1.0)
    }

    /// Its fixture, and those in the way.
    pub(crate) fn fixtures(&self) -> impl Iterator<Item = &String> {
        self.culprits.iter().chain(&self.fixture)
    }
}

/// The figures in a condition, as a rule for `target` would have them.
fn bounds_of(condition: &str, target: &str) -> Vec<Bound> {
    let rule = format!("id = 'OWN'\napplies_to = '{target}'\nrequire = '''{condition}'''");
    let pack = Pack::parse(&format!("name = 'own'\n[[rule]]\n{rule}"));
    pack.iter().flat_map(Pack::rules).flat_map(Rule::bounds).collect()
}

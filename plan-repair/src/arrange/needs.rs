//! The figures that fixtures and rooms are known to be held to.

use planisyn::Plan;
use planisyn::measure::Shape;
use planisyn::rules::Bound;

use crate::concern::{Concern, has_branches};
use crate::edit::Edit;
use crate::judge::Judged;
use crate::problem::{Problem, Site};
use crate::shape::{Patch, xy};

/// A witness whose base is this near to a fixture is taken to be that fixture's.
const NEAR: f64 = 40.0;

#[derive(Clone, Debug)]
pub(super) struct Need {
    pub(super) fixture: String,
    pub(super) bound: Bound,
    /// Whether the checker has only ever found it met.
    pub(super) is_met: bool,
}

/// Which rules apply to what depends on groups and conditions, so it is read from the checker's
/// reports and not from the pack.
#[derive(Clone, Debug, Default)]
pub(crate) struct Needs {
    pub(super) of_fixtures: Vec<Need>,
    pub(super) of_rooms: Vec<(usize, Bound)>,
    /// The rooms in which a layout must be seen to leave a way in.
    pub(super) ways_in: Vec<usize>,
}

impl Needs {
    pub(crate) fn of(judged: &Judged) -> Self {
        let (mut own, layout) = (Self::default(), &judged.layout);
        for outcome in judged.outcomes() {
            let rule = outcome.rule();
            if rule.severity() != planisyn::syntax::Severity::Error
                || has_branches(rule.requirement())
            {
                continue;
            }
            for (at, fixture) in layout.plan.fixtures().iter().enumerate() {
                let is_its = |mark: &planisyn::measure::Mark| {
                    let place = match mark.shape() {
                        Shape::Clearance { base, .. } => (xy(base.start()) + xy(base.end())) / 2.0,
                        Shape::Zone { base, .. } => base.middle(),
                        Shape::Footprint(rect) => (xy(rect.min()) + xy(rect.max())) / 2.0,
                        Shape::Outline(region) => region.bounds().middle(),
                        _ => return false,
                    };
                    let reach = if fixture.class() == "wc" { 10.0 * NEAR } else { NEAR };
                    mark.level() == layout.plan.modules()[fixture.module()].level()
                        && layout.hull(at).distance(place) < reach
                };
                let applies = rule
                    .applies_to()
                    .iter()
                    .any(|it| it.rsplit('.').next() == Some(fixture.class()));
                if applies && outcome.witness().iter().any(is_its) {
                    rule.bounds()
                        .into_iter()
                        .for_each(|bound| _ = own.add(fixture.name(), bound, true));
                }
            }
        }
        own.learn(&judged.problems);
        own
    }

    /// Takes in what has failed, and says whether any of it is news.
    pub(crate) fn learn(&mut self, problems: &[Problem]) -> bool {
        let mut is_news = false;
        for problem in problems {
            match (&problem.bound, problem.concern, &problem.fixture, &problem.site) {
                (Some(bound), Concern::FixtureSpace, Some(fixture), _) => {
                    is_news |= self.add(fixture, bound.clone(), false);
                    let rule = problem.rule().filter(|rule| !has_branches(rule.requirement()));
                    for other in rule.map(|rule| rule.bounds()).unwrap_or_default() {
                        self.add(fixture, other, true);
                    }
                }
                (Some(bound), Concern::Floor, _, &Site::Room(room)) => {
                    let need = (room, bound.clone());
                    if !self.of_rooms.contains(&need) {
                        self.of_rooms.push(need);
                        is_news = true;
                    }
                }
                _ => {}
            }
        }
        is_news
    }

    /// The same, with what each class needs in one room asked of it in another, where `new` is fitted.
    pub(crate) fn shared(&self, plan: &Plan, [from, to]: [usize; 2], new: Option<&Edit>) -> Self {
        let fixtures = |room: usize| {
            let all = plan.modules()[room].fixtures().iter().map(|&at| &plan.fixtures()[at]);
            all.map(|it| (it.name(), it.class()))
        };
        let new = match new {
            Some(Edit::Fit { fixture, class, .. }) => Some((fixture.as_str(), class.as_str())),
            _ => None,
        };
        let mut own = self.clone();
        for (name, class) in fixtures(to).chain(new) {
            for need in &self.of_fixtures {
                if fixtures(from).any(|it| it == (need.fixture.as_str(), class)) {
                    own.add(name, need.bound.clone(), false);
                }
            }
        }
        own
    }

    /// A count that grows with whatever is learnt.
    pub(crate) fn known(&self) -> usize {
        let failed = self.of_fixtures.iter().filter(|it| !it.is_met).count();
        failed + self.of_rooms.len() + self.ways_in.len()
    }

    /// Takes in that a layout of a room may shut its own spaces off, and says whether that is news.
    pub(crate) fn mind_the_way(&mut self, room: usize) -> bool {
        let is_news = !self.ways_in.contains(&room);
        self.ways_in.extend(is_news.then_some(room));
        is_news
    }

    fn add(&mut self, fixture: &str, bound: Bound, is_met: bool) -> bool {
        match self.of_fixtures.iter_mut().find(|it| it.fixture == fixture && it.bound == bound) {
            Some(known) => !is_met && std::mem::take(&mut known.is_met),
            None => {
                self.of_fixtures.push(Need { fixture: fixture.into(), bound, is_met });
                true
            }
        }
    }
}

/// The floor on a level that shows some rule to be met: at doors only, or everywhere.
pub(super) fn witnesses(judged: &Judged, level: i64, is_cautious: bool) -> Vec<Patch> {
    let counts = |outcome: &&planisyn::rules::Outcome| {
        let target = outcome.rule().applies_to().first().and_then(|it| it.rsplit('.').next());
        outcome.rule().severity() == planisyn::syntax::Severity::Error
            && target.is_some_and(|it| {
                it == "door" || is_cautious && (it == "room" || it.starts_with(char::is_uppercase))
            })
    };
    let marks = judged.outcomes().filter(counts).flat_map(|it| it.witness());
    marks
        .filter(|mark| mark.level() == level)
        .flat_map(|mark| Patch::of_witness(mark.shape(), 0.0))
        .collect()
}

//! Why a finding is still there: because nothing can mend it, or because nothing was found to.

use planisyn::geometry::Floor;
use planisyn::measure::Measure;
use planisyn::syntax::Diagnostic;
use planisyn::{Mount, Plan};
use serde::Serialize;

use crate::classes;
use crate::concern::{Concern, has_branches, words};
use crate::edit::{Edit, partitions_of};
use crate::pins::Pins;
use crate::problem::{Problem, Site};
use crate::propose::wanted_stock;

/// How sure it is that a finding cannot be mended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Certainty {
    /// No edit that is allowed can mend it, however long the search.
    Impossible,
    /// What the search knows to try did not mend it. There may still be a way.
    NotFound,
    /// The search ran out of steps, or was cancelled. A longer one may mend it.
    Unfinished,
}

/// A finding that an answer leaves, and why.
#[derive(Clone, Debug)]
pub struct Obstacle {
    finding: Diagnostic,
    certainty: Certainty,
    reason: String,
}

impl Obstacle {
    /// `stopped` says why the search ended early, if it did.
    pub(crate) fn new(problem: &Problem, plan: &Plan, pins: &Pins, stopped: Option<&str>) -> Self {
        let (certainty, reason) = match (proof(problem, plan, pins), stopped) {
            (Some(reason), _) => (Certainty::Impossible, reason),
            (None, Some(reason)) => (Certainty::Unfinished, reason.to_owned()),
            (None, None) => (Certainty::NotFound, tried(problem, plan, pins)),
        };
        Self { finding: problem.diagnostic.clone(), certainty, reason }
    }

    /// The finding, as it stands after the works.
    pub fn finding(&self) -> &Diagnostic {
        &self.finding
    }

    /// Whether it could still be mended.
    pub fn certainty(&self) -> Certainty {
        self.certainty
    }

    /// What stands in the way, as a clause.
    pub fn reason(&self) -> &str {
        &self.reason
    }
}

/// Whether a word of a condition names something that an edit can change.
fn is_changeable(word: &str) -> bool {
    let is_a_measure = Measure::all().any(|measure| measure.name() == word);
    // To make a room a closet would be to hide it from the rules.
    is_a_measure && Concern::of(word) != Concern::Fixed && word != "closet"
        || classes::STOCK.iter().any(|it| it.0 == word)
}

/// Why no edit can mend a problem, if that can be shown.
pub(crate) fn proof(problem: &Problem, plan: &Plan, pins: &Pins) -> Option<String> {
    let (rule, found) = (problem.rule()?, problem.diagnostic.measurement());
    let measure = problem.bound.as_ref().map_or("", |bound| bound.measure());
    if matches!(measure, "route_width" | "corridor_width") && is_cut_off(problem) {
        return Some("no door leads there, and no edit makes a new door".into());
    }
    // The rule must go on applying to this very thing, and have no other way to be met.
    let is_plain = !has_branches(rule.requirement());
    let has_rivals = |room: usize| {
        plan.modules().iter().filter(|it| it.kind() == plan.modules()[room].kind()).count() > 1
    };
    let is_a_choice = (rule.one_is_enough() || rule.group().is_some())
        && problem.rooms.first().is_some_and(|&it| has_rivals(it));
    let is_inescapable = !rule.when().is_some_and(|when| words(when).any(is_changeable));
    if matches!(problem.concern, Concern::Fixed | Concern::Count) {
        let is_fixed = wanted_stock(problem).next().is_none()
            && (is_plain || !words(rule.requirement()).any(is_changeable));
        let reason = match measure {
            "" => {
                "no edit adds a room or a fixture of that kind, takes one away, or changes a room's use"
            }
            "width" | "depth" | "short_side" | "long_side" | "rise" | "gradient" => {
                "no edit changes the size of such a fixture"
            }
            "gross_area" => "the outside walls stay put",
            _ => "no edit changes a use, a storey or a height",
        };
        return (is_fixed && is_inescapable && !(is_a_choice && rule.group().is_some()))
            .then(|| reason.into());
    }
    if !is_inescapable || is_a_choice {
        return None;
    }
    if let (Site::Door(door), Concern::Width | Concern::Lip | Concern::Hang) =
        (&problem.site, problem.concern)
    {
        let width = crate::layout::door_named(plan, door)
            .map(|(at, _)| plan.openings()[at].width() as f64)?;
        let least =
            rule.bounds().iter().filter(|it| it.measure() == measure).map(|it| it.figure()).min()?
                as f64;
        let is_its_own = if problem.concern == Concern::Width {
            width < least && !rule.requirement().contains(" OR ")
        } else {
            is_plain
        };
        return (is_its_own && !pins.permit(&Edit::threshold(door, 0), plan))
            .then(|| "that door is not to be changed".into());
    }
    let &Site::Room(room) = &problem.site else { return None };
    let (own, required) = (&plan.modules()[room], found?.required());
    let walls = partitions_of(plan, room);
    if !is_plain || walls.iter().any(|wall| pins.lets_shift(wall)) {
        return None;
    }
    let walls = format!(
        "no wall of {} {} be moved",
        own.name(),
        if walls.is_empty() { "can" } else { "may" }
    );
    let stays = |&at: &usize| {
        plan.fixtures()[at].mount() != Mount::Floor || !pins.lets_move(&plan.fixtures()[at])
    };
    let bare =
        Floor::new(own.true_interior().clone()).largest_circle().map_or(0.0, |it| it.diameter);
    match measure {
        "floor_area" | "room_width" | "room_fits" => Some(walls),
        "turning_diameter" | "free_square" if bare < required - 1.0 => {
            Some(format!("it would not fit in the empty room, and {walls}"))
        }
        "clear_area" if own.fixtures().iter().all(stays) => {
            Some(format!("nothing in the room may be moved, and {walls}"))
        }
        _ => None,
    }
}

/// A route of no width, with no pinch to show, is one that no doors make.
fn is_cut_off(problem: &Problem) -> bool {
    problem.diagnostic.measurement().is_some_and(|it| it.measured() == 0.0)
        && problem.wanted.is_empty()
        && problem.route.is_empty()
        && problem.culprits.is_empty()
}

fn tried(problem: &Problem, plan: &Plan, pins: &Pins) -> String {
    let room = problem.rooms.first().map_or(plan.name(), |&room| plan.modules()[room].name());
    let stock: Vec<&str> = wanted_stock(problem).map(|it| it.0).collect();
    let what = match problem.concern {
        _ if !stock.is_empty() => format!(
            "no place was found in {room} for a {} that leaves the other rules met",
            stock.join(" or a ")
        ),
        Concern::Width => {
            "no way was found to widen it that the wall, and what stands by it, has room for".into()
        }
        Concern::Lip => "the step is not a threshold that can be levelled".into(),
        Concern::Hang | Concern::DoorSpace => {
            "no way of hanging or placing the door was found that has the space".into()
        }
        Concern::FixtureSpace | Concern::Floor => {
            format!("no layout of {room} was found that has the space")
        }
        _ => "nothing that was tried mends it without breaking another rule".into(),
    };
    if pins.bind() { format!("{what}, with only the work that is allowed") } else { what }
}

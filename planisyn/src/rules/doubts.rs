//! What no standard troubles to forbid, but nobody could live with: a WC that faces a wall, or a
//! bed that was typed in centimetres. The figures are ours, so these never fail a home. They keep
//! it from passing.

use super::{Pack, Wanted};
use crate::measure::Measure;
use crate::measure::reading::{Answer, Question};
use crate::measure::registry::Scope;
use crate::measure::survey::{Subject, Survey};
use crate::{ModuleType, PlacedFixture};

/// No real one is narrower than the first figure, or shorter than the second.
const SMALLEST: [(&str, [i64; 2]); 4] =
    [("bed", [550, 1100]), ("wc", [250, 350]), ("shower", [600, 600]), ("bath", [500, 900])];
/// Classes that are of no use unless one can get in front of them,
const FACED: [&str; 5] = ["wc", "basin", "sink", "cooktop", "fridge"];
/// to a space that is this wide and this deep.
const LEG_ROOM: [i64; 2] = [400, 600];

/// The doubts about a plan, once the groups of `pack` have chosen.
pub(super) fn of(survey: &Survey<'_>, pack: &Pack) -> Vec<Wanted> {
    let choices = (0..pack.0.groups.len()).filter_map(|group| survey.chosen(group).ok());
    let chosen = Vec::from_iter(choices);
    let toys = (0..survey.plan.fixtures().len()).filter_map(|at| too_small(survey, at));
    toys.chain(FACED.iter().filter_map(|class| shut_in(survey, class, &chosen))).collect()
}

/// The doubt about a home that has nowhere to sleep.
pub(super) fn of_sleeping(survey: &Survey<'_>) -> Option<Wanted> {
    let has_bed = |it: &PlacedFixture| it.class() == "bed" && is_indoors(survey, it);
    let mut kinds = (0..survey.plan.modules().len()).map(|room| survey.kind(room));
    let is_met = kinds.any(|kind| kind == Some(ModuleType::Bedroom))
        || survey.plan.fixtures().iter().any(has_bed);
    let what = "draw a bedroom, or the bed of a studio";
    (!is_met).then(|| Wanted::apart(what.to_owned(), None, survey.plan.span()))
}

fn is_indoors(survey: &Survey<'_>, fixture: &PlacedFixture) -> bool {
    survey.room(fixture.module()).kind() != ModuleType::External
}

fn too_small(survey: &Survey<'_>, at: usize) -> Option<Wanted> {
    let class = survey.fixture(at).class();
    let &(_, [short, long]) = SMALLEST.iter().find(|it| it.0 == class)?;
    let is_toy = is_under(survey, at, "short_side", &[], short)
        || is_under(survey, at, "long_side", &[], long);
    is_toy.then(|| {
        let least = survey.units().size(short, long);
        about(survey, at, format!("give its true size: no {class} is under {least}"))
    })
}

/// One of a class must be usable: in the rooms that groups have chosen, if any is there.
fn shut_in(survey: &Survey<'_>, class: &str, chosen: &[Subject]) -> Option<Wanted> {
    let is_one =
        |&at: &usize| survey.fixture(at).class() == class && is_indoors(survey, survey.fixture(at));
    let is_chosen = |&at: &usize| chosen.contains(&Subject::Room(survey.fixture(at).module()));
    let mut all = Vec::from_iter((0..survey.plan.fixtures().len()).filter(is_one));
    if all.iter().any(is_chosen) {
        all.retain(is_chosen);
    }
    let ([width, depth], &first) = (LEG_ROOM, all.first()?);
    all.iter().all(|&at| is_under(survey, at, "clear_front", &[width], depth)).then(|| {
        let depth = survey.units().length(depth);
        about(
            survey,
            first,
            format!("show how it is used: there is under {depth} to come to in front of it"),
        )
    })
}

/// Whether a measure of a fixture is under `least`, however the plan is read.
fn is_under(survey: &Survey<'_>, at: usize, name: &str, arguments: &[i64], least: i64) -> bool {
    let question = Question { arguments, enough: Some(least) };
    let read = |measure: &Measure| measure.read(survey, Subject::Fixture(at), question);
    match Measure::find(name, Scope::Fixture).map(read) {
        Some(Answer::Sure(reading)) => reading.value < least,
        Some(Answer::Either(readings, _)) => readings.iter().all(|it| it.value < least),
        Some(Answer::Unknown(_)) | None => false,
    }
}

fn about(survey: &Survey<'_>, at: usize, what: String) -> Wanted {
    let subject = Subject::Fixture(at);
    Wanted::apart(what, Some(survey.reference(subject)), survey.span(subject))
}

//! Circles that must keep out of something, or stand before something.

use super::approach::Approach;
use super::fit::{circle_on, of_circle};
use super::fixture::Item;
use super::leaf::{is_hinged, unswept};
use super::reading::{Answer, Gap, Question, Reading};
use super::surface::{Surface, advanced};
use super::survey::Survey;
use super::whole::{greatest, whole};
use crate::geometry::{Disc, Edge, Region};
use crate::{Mount, PlacedFixture};

/// A circle that keeps out of a swing may stand off its doorway in this many steps.
const STAND_OFFS: i32 = 8;

fn overlap(question: Question<'_>) -> f64 {
    question.argument(0).unwrap_or(0) as f64
}

fn circle_without(survey: &Survey<'_>, room: usize, taken: &[Region]) -> Result<Reading, Gap> {
    let floor = survey.ground(room).level();
    survey.afford_search(floor)?;
    circle_on(survey, room, &floor.with_region(Region::combine([floor.region()], taken)))
}

pub(super) fn past_swings(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    match unswept(survey, room, survey.ground(room).level(), question.argument(0).unwrap_or(0)) {
        Ok(cases) => {
            Answer::one_of(cases.iter().map(|it| circle_on(survey, room, it)), Gap::Swings)
        }
        Err(gap) => Answer::Unknown(gap),
    }
}

/// The part of a fixture that is more than `overlap` in from the floor round it.
fn core(fixture: &PlacedFixture, floor: &Region, overlap: f64) -> Region {
    let around = floor.difference(fixture.footprint());
    // A sliver between it and the wall is not floor round it.
    let around = around.inset(|_| 25.0).outset(|_| 25.0 + overlap);
    fixture.footprint().difference(&around)
}

pub(super) fn past_shower(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    let floor = survey.ground(room).level();
    Answer::after(survey.afford_search(floor), || {
        let showers = survey
            .fixtures_in(room)
            .filter(|it| it.class() == "shower" && it.mount() != Mount::Floor);
        let taken: Vec<Region> =
            showers.map(|it| core(it, floor.region(), overlap(question))).collect();
        circle_without(survey, room, &taken).into()
    })
}

pub(super) fn under_basin(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    let floor = survey.ground(room).level();
    let read = || {
        survey.afford_search(floor)?;
        let basins = survey.fixtures_in(room).filter(|fixture| fixture.class() == "basin");
        let rims = basins
            .map(|it| it.footprint().difference(&core(it, floor.region(), overlap(question))));
        let rims: Vec<Region> = rims.collect();
        let wider = Region::combine(rims.iter().chain([floor.region()]), []);
        circle_on(survey, room, &floor.with_region(wider))
    };
    read().into()
}

/// The largest disc that stands before `face`, or up to `off` away from it, and that is accepted.
/// One of `enough` will do.
fn before(
    floor: &Surface,
    face: Edge,
    off: f64,
    enough: Option<i64>,
    accept: impl Fn(Disc) -> bool,
) -> Option<Disc> {
    let steps = if off > 0.0 { STAND_OFFS } else { 0 };
    let place = |diameter: i64| {
        let (diameter, along) = (diameter as f64, face.direction());
        let play =
            along * ((face.length() - diameter).abs() / 2.0 + diameter.min(face.length()) / 4.0);
        (0..=steps).find_map(|step| {
            let centre =
                advanced(face, diameter / 2.0 + off * f64::from(step) / f64::from(STAND_OFFS))
                    .middle();
            let line = Edge::new(centre - play, centre + play);
            let centres = match step {
                0 if steps == 0 => floor.docks(face, diameter),
                _ => floor
                    .standing(line, diameter)
                    .iter()
                    .map(|[a, b]| line.at((a + b) / 2.0))
                    .collect(),
            };
            centres.into_iter().map(|centre| Disc { centre, diameter }).find(|&disc| accept(disc))
        })
    };
    let most = match enough.filter(|&enough| enough > 0) {
        Some(enough) => match place(enough) {
            found @ Some(_) => return found,
            None => enough - 1,
        },
        None => floor.largest_circle().map_or(0, |circle| whole(circle.diameter)),
    };
    place(greatest(0, most, |diameter| place(diameter).is_some())).filter(|it| it.diameter > 0.0)
}

fn at_side(survey: &Survey<'_>, side: Approach) -> Result<Reading, Gap> {
    let floor = survey.floor(side.room);
    survey.afford_search(floor)?;
    Ok(of_circle(survey, side.room, before(floor, side.face, 0.0, None, |_| true)))
}

pub(super) fn circle_inside(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    at_side(survey, survey.doorways()[door].inside).into()
}

pub(super) fn circle_outside(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    survey.doorways()[door].outside.ok_or(Gap::Outside).and_then(|it| at_side(survey, it)).into()
}

pub(super) fn circle_past_swing(
    survey: &Survey<'_>,
    door: usize,
    question: Question<'_>,
) -> Answer {
    let doorway = survey.doorways()[door];
    let Some(outside) = doorway.outside else { return Answer::Unknown(Gap::Outside) };
    let opening = &survey.plan.openings()[doorway.opening];
    let off = if is_hinged(opening) { opening.width() as f64 } else { 0.0 };
    let cut = |side: Approach| {
        unswept(survey, side.room, survey.floor(side.room), 0).map(|it| (side, it))
    };
    let cases = match [doorway.inside, outside].map(cut) {
        [Ok(inside), Ok(outside)] => [inside, outside],
        [Err(gap), _] | [_, Err(gap)] => return Answer::Unknown(gap),
    };
    // With the least that the doors may sweep, and with the most.
    let count = cases.iter().map(|(_, floors)| floors.len()).max().unwrap_or(1);
    let lesser = |case: usize| {
        let [a, b] = cases.each_ref().map(|(side, floors)| {
            let floor = survey.floor(side.room);
            let unswept = &floors[case.min(floors.len() - 1)];
            let is_in_sight = |disc: Disc| {
                let line = Edge::new(advanced(side.face, 10.0).middle(), disc.centre);
                matches!(floor.section(line)[..], [[low, high]] if high - low >= line.length() - 1.0)
            };
            let circle = before(unswept, side.face, off, question.enough, is_in_sight);
            of_circle(survey, side.room, circle)
        });
        Ok(if a.value <= b.value { a } else { b })
    };
    Answer::one_of((0..count).map(lesser), Gap::Swings)
}

pub(super) fn circle_in_front(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let item = Item::new(survey, at, question);
    let links = survey.plan.links().iter().filter(|link| link.fixture() == at);
    let stops: Vec<usize> = links.map(|link| link.to()).chain([item.room]).collect();
    item.facing(|stance| {
        let at_stop = |&room: &usize| {
            let (floor, reach) = (survey.floor(room), survey.reach(room)?);
            survey.afford_search(floor)?;
            let circle = before(floor, stance.used_from(), 0.0, None, |disc| reach.holds(disc));
            reach.settle(of_circle(survey, room, circle))
        };
        let readings = stops.iter().map(at_stop).collect::<Result<Vec<_>, _>>()?;
        Ok(readings.into_iter().min_by_key(|reading| reading.value).unwrap_or_default())
    })
}

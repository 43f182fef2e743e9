//! Runs of units, and whether they form a U.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::pose::{Pose, is_rectangle};
use super::reading::{Answer, Question};
use super::stance::{FILLER, WIDEST_BACK_GAP, is_unit, overlaps};
use super::surface::ROUNDING;
use super::survey::Survey;
use crate::geometry::{Frame, Region, Xy};
use crate::{Mount, PlacedFixture};

/// The units of a run may be this far out of line.
const OUT_OF_LINE: f64 = 20.0;

/// A room, and the bits of the axis that its units are looked at along.
type Outlook = (usize, [u64; 2]);

/// The runs that form a U, as far as they have been asked for.
#[derive(Default)]
pub(super) struct Horseshoes(RefCell<FxHashMap<Outlook, Vec<Region>>>);

pub(super) fn u_shaped(survey: &Survey<'_>, at: usize, _: Question<'_>) -> Answer {
    let (fixture, room) = (survey.fixture(at), survey.fixture(at).module());
    Answer::after(survey.afford_search(survey.ground(room).free()), || {
        // Units that are square to one another share an answer.
        let own = Pose::upright(fixture).frame.x_axis();
        let axes = [own, own.left(), -own, own.right()];
        let axis = axes.into_iter().find(|it| it.x > 0.0 && it.y >= 0.0).unwrap_or(own) + Xy::ZERO;
        let frame = Frame::new(survey.room(room).true_interior().bounds().min, axis);
        let mut known = survey.horseshoes.0.borrow_mut();
        let runs = known.entry((room, [axis.x, axis.y].map(f64::to_bits)));
        let runs = runs.or_insert_with(|| horseshoes(survey, room, frame));
        Answer::of(runs.iter().any(|run| overlaps(run, &within(frame, fixture))))
    })
}

fn within(frame: Frame, fixture: &PlacedFixture) -> Region {
    fixture.footprint().map(|corner| frame.to_local(corner))
}

fn horseshoes(survey: &Survey<'_>, room: usize, frame: Frame) -> Vec<Region> {
    let units = survey.fixtures_in(room).filter(|it| is_unit(it) && it.mount() == Mount::Floor);
    let units = Vec::from_iter(units);
    if units.len() < 3 && units.iter().all(|unit| is_rectangle(unit)) {
        return Vec::new();
    }
    let grown = Vec::from_iter(units.iter().map(|unit| within(frame, unit).outset(|_| FILLER)));
    Region::combine(&grown, []).pieces().into_iter().filter(has_a_well).collect()
}

/// The well of a U is shut in on three sides, so it reaches only one side of the run's box.
fn has_a_well(run: &Region) -> bool {
    let outer = run.bounds().grown(-OUT_OF_LINE);
    let wells = Region::rectangle(outer.min, outer.max).difference(run).pieces();
    wells.iter().map(Region::bounds).any(|well| {
        let (below, above, size) = (well.min - outer.min, outer.max - well.max, well.size());
        let sides = [(below.x, size.x), (above.x, size.x), (below.y, size.y), (above.y, size.y)];
        let mouths: Vec<f64> = sides.iter().filter(|it| it.0 < ROUNDING).map(|it| it.1).collect();
        matches!(mouths[..], [depth] if depth + OUT_OF_LINE > WIDEST_BACK_GAP + ROUNDING)
    })
}

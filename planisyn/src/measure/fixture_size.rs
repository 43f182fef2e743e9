//! The size of a fixture. One that is rolled onto is only as large as what is left free of it.

use super::fixture::Item;
use super::pose::{Pose, least_width};
use super::reading::{Answer, Cause, Question, Reading};
use super::stance::overlaps;
use super::surface::ROUNDING;
use super::survey::Survey;
use super::whole::whole;
use crate::Mount;
use crate::geometry::{Bounds, Xy};

/// Classes that are used from end to end.
const TRAVELLED: [&str; 2] = ["ramp", "path"];

impl Item<'_> {
    /// A figure of its `full` size, or of the largest part that nothing stands on.
    fn of_size(&self, pose: &Pose, full: Xy, figure: fn(Xy) -> f64) -> Reading {
        let whole_of_it = self.of_footprint(whole(figure(full)));
        let Some((size, blamed)) = self.free_part(pose) else { return whole_of_it };
        match whole(figure(size)) {
            value if value < whole_of_it.value => {
                Reading { value, cause: Some(Cause::StoppedBy(blamed)), ..whole_of_it }
            }
            _ => whole_of_it,
        }
    }

    /// The size of the best rectangle to one side of all that stands on it, with one such thing.
    fn free_part(&self, pose: &Pose) -> Option<(Xy, usize)> {
        let (survey, own) = (self.survey, pose.bounds);
        if self.fixture.mount() != Mount::Flush {
            return None;
        }
        // A chair in a shower is there to be used.
        let standing = Vec::from_iter(survey.obstacles(self.room).filter(|it| {
            it.fixture != self.at
                && survey.fixture(it.fixture).class() != "chair"
                && pose.bounds_of(&it.region).meets(own.grown(-ROUNDING))
                && overlaps(&it.region, self.fixture.footprint())
        }));
        let corners = standing.iter().flat_map(|it| pose.bounds_of(&it.region).corners());
        let taken = Bounds::of(corners)?;
        let (near, far, size) = (taken.min - own.min, own.max - taken.max, own.size());
        let (beside, ahead) = (near.x.max(far.x).max(0.0), near.y.max(far.y).max(0.0));
        let (strip, end) = (Xy::new(beside, size.y), Xy::new(size.x, ahead));
        let is_strip = match TRAVELLED.contains(&self.fixture.class()) {
            true => size.x <= size.y,
            false => shorter(strip) >= shorter(end),
        };
        let blamed =
            standing.iter().map(|it| it.fixture).min_by_key(|&at| survey.fixture(at).name());
        Some((if is_strip { strip } else { end }, blamed?))
    }

    fn as_it_faces(&self, figure: fn(Xy) -> f64) -> Answer {
        self.facing(|stance| Ok(self.of_size(&stance.pose, self.size(&stance.pose), figure)))
    }

    fn whichever_way(&self, full: impl Fn(&Pose) -> Xy, figure: fn(Xy) -> f64) -> Answer {
        let is_flush = self.fixture.mount() == Mount::Flush;
        let paid = if is_flush { self.survey.afford_zone(self.room) } else { Ok(()) };
        let pose = Pose::upright(self.fixture);
        paid.map(|()| self.of_size(&pose, full(&pose), figure)).into()
    }
}

fn shorter(size: Xy) -> f64 {
    size.x.min(size.y)
}

pub(super) fn width(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    Item::new(survey, at, question).as_it_faces(|size| size.x)
}

pub(super) fn depth(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    Item::new(survey, at, question).as_it_faces(|size| size.y)
}

pub(super) fn short_side(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let thinnest = |_: &Pose| Xy::new(least_width(survey.fixture(at)), f64::INFINITY);
    Item::new(survey, at, question).whichever_way(thinnest, shorter)
}

pub(super) fn long_side(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    Item::new(survey, at, question).whichever_way(Pose::size, |size| size.x.max(size.y))
}

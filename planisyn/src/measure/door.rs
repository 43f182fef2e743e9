//! The measures of a door or a passage.

use super::access::is_for_vehicles;
use super::approach::Approach;
use super::doorway::Doorway;
use super::leaf::{self, hinges, is_hinged, is_pair};
use super::reading::{Answer, Cause, Gap, Question, Reading};
use super::surface::{Breadth, Surface};
use super::survey::Survey;
use super::whole::{greatest, whole};
use super::{Shape, room};
use crate::{OpeningKind, PlacedOpening, Swing, WidthBasis};

struct Door<'a> {
    survey: &'a Survey<'a>,
    doorway: &'a Doorway,
    opening: &'a PlacedOpening,
}

impl<'a> Door<'a> {
    fn new(survey: &'a Survey<'a>, door: usize) -> Self {
        let doorway = &survey.doorways()[door];
        Self { survey, doorway, opening: &survey.plan.openings()[doorway.opening] }
    }

    /// A reading that rests on the door's width.
    fn resting_on_width(&self, reading: Reading) -> Result<Reading, Gap> {
        match self.opening.width_basis() {
            WidthBasis::Unstated => Err(Gap::Attribute("width")),
            basis => Ok(Reading { is_estimate: basis == WidthBasis::Estimated, ..reading }),
        }
    }

    fn of_doorway(&self, value: i64) -> Reading {
        let level = self.survey.room(self.doorway.inside.room).level();
        Reading::of(value).marked(level, [Shape::doorway(&self.opening.faces()[0])])
    }

    fn outside(&self) -> Result<Approach, Gap> {
        self.doorway.outside.ok_or(Gap::Outside)
    }

    fn sides(&self) -> impl Iterator<Item = Approach> {
        self.doorway.outside.into_iter().chain([self.doorway.inside])
    }

    /// Its width from jamb to jamb. Any part that runs into the wall beside it is no use.
    fn opening_width(&self) -> f64 {
        let lost = |end: usize| self.sides().map(|side| side.lost[end]).fold(0.0, f64::max);
        (self.opening.width() as f64 - lost(0) - lost(1)).max(0.0)
    }

    /// Nobody can work a door from a slope, but a ramp may run straight through a passage.
    fn floor(&self, side: Approach) -> &'a Surface {
        match self.opening.kind() {
            OpeningKind::Passage => self.survey.floor(side.room),
            _ => self.survey.level_floor(side.room),
        }
    }

    fn space(
        &self,
        side: Approach,
        breadth: Breadth,
        question: Question<'_>,
    ) -> Result<Reading, Gap> {
        self.survey.afford_zone(side.room)?;
        let found = self.floor(side).space(side.face, breadth, f64::INFINITY);
        self.resting_on_width(self.survey.clearance(side.room, found, question))
    }

    fn space_on(&self, side: Approach, question: Question<'_>) -> Result<Reading, Gap> {
        self.space(side, Breadth::of(question.argument(0)), question)
    }

    fn swings(&self) -> &'static [Swing] {
        leaf::swings(self.opening, self.doorway)
    }

    /// What the plan leaves open about how it hangs.
    fn doubt(&self) -> Gap {
        Gap::Attribute(if self.swings().len() > 1 { "swing" } else { "hinge" })
    }

    /// The space on one side that runs past the jambs by the question's two arguments.
    fn manoeuvring(&self, opening_towards: bool, question: Question<'_>) -> Answer {
        // A pair of leaves latches in the middle, so there is room beside the latch already.
        let past_latch =
            question.argument(0).filter(|_| !is_pair(self.opening)).unwrap_or(0) as f64;
        let past_hinge = question.argument(1).unwrap_or(0) as f64;
        let cases = (self.swings().iter())
            .flat_map(|&swing| hinges(self.opening).map(move |hinge| (swing, hinge)));
        let readings = cases.map(|(swing, hinge)| {
            let is_inside = (swing == Swing::In) == opening_towards;
            let side = if is_inside { self.doorway.inside } else { self.outside()? };
            let past = if hinge == side.start {
                [past_hinge, past_latch]
            } else {
                [past_latch, past_hinge]
            };
            let reading = self.space(side, Breadth::Face(past), question)?;
            self.short_of_latch(side, past, usize::from(hinge == side.start), reading, question)
        });
        Answer::one_of(readings, self.doubt())
    }

    /// `reading`, put as a want of room at the `latch` end of the face if that is all that is wrong.
    fn short_of_latch(
        &self,
        side: Approach,
        past: [f64; 2],
        latch: usize,
        reading: Reading,
        question: Question<'_>,
    ) -> Result<Reading, Gap> {
        let Some(depth) =
            question.enough.filter(|&depth| reading.value < depth && past[latch] > 0.0)
        else {
            return Ok(reading);
        };
        let is_deep = |beside: i64| {
            let mut past = past;
            past[latch] = beside as f64;
            let found = self.floor(side).space(side.face, Breadth::Face(past), depth as f64);
            whole(found.depth) >= depth
        };
        if !is_deep(0) {
            return Ok(reading);
        }
        let (needed, rather) = (
            past[latch] as i64,
            Some(match reading.cause {
                Some(_) => "the latch of {s} has {v} clear beside it",
                None => "the latch of {s} is {v} from the corner",
            }),
        );
        Ok(Reading {
            shortfall: Some((greatest(0, needed - 1, is_deep), needed)),
            rather,
            ..reading
        })
    }

    /// How far the wall runs clear past the latch, on one side.
    fn nib(&self, opening_towards: bool, question: Question<'_>) -> Answer {
        let limit = question.enough.map_or(f64::INFINITY, |enough| enough.max(1) as f64);
        let cases = (self.swings().iter())
            .flat_map(|&swing| hinges(self.opening).map(move |hinge| (swing, hinge)));
        let readings = cases.map(|(swing, hinge)| {
            let is_inside = (swing == Swing::In) == opening_towards;
            let side = if is_inside { self.doorway.inside } else { self.outside()? };
            self.survey.afford_zone(side.room)?;
            let mut found =
                self.survey.floor(side.room).run_past(side.face, hinge != side.start, limit);
            // The leaf that stays shut is wall beside the latch of the other.
            found.depth += if is_pair(self.opening) { side.face.length() / 2.0 } else { 0.0 };
            self.resting_on_width(self.survey.clearance(side.room, found, question))
        });
        Answer::one_of(readings, self.doubt())
    }
}

pub(super) fn opening_width(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    let door = Door::new(survey, door);
    door.resting_on_width(door.of_doorway(whole(door.opening_width()))).into()
}

pub(super) fn clear_width(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    let door = Door::new(survey, door);
    let is_pair = is_pair(door.opening);
    let leaf = door.opening_width() / if is_pair { 2.0 } else { 1.0 };
    let mut readings: Vec<Reading> = Vec::new();
    for &swing in door.swings() {
        let side =
            if swing == Swing::In { Some(door.doorway.inside) } else { door.doorway.outside };
        for travel in leaf::travels(survey, door.opening, side) {
            let width = whole(leaf * travel.share);
            if readings.iter().all(|reading| reading.value != width) {
                let hit = travel.hit.filter(|_| width < whole(leaf));
                let cause = hit.map(|(room, point)| Cause::Hits(survey.obstacle_at(room, point)));
                let cause = cause.or(is_pair.then_some(Cause::OneLeaf));
                readings.push(Reading { cause, ..door.of_doorway(width) });
            }
        }
    }
    Answer::one_of(readings.into_iter().map(|it| door.resting_on_width(it)), door.doubt())
}

pub(super) fn threshold(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    let door = Door::new(survey, door);
    let step = survey.step_at(door.doorway).ok_or(Gap::Attribute("threshold"));
    step.map(|height| door.of_doorway(height)).into()
}

pub(super) fn height(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    Answer::given(Door::new(survey, door).opening.height(), "height")
}

pub(super) fn wall_depth(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    let door = Door::new(survey, door);
    door.of_doorway(door.sides().map(|side| side.set_back).sum::<f64>().round() as i64).into()
}

pub(super) fn entrance(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    Answer::of(survey.doorways()[door].is_entrance)
}

pub(super) fn into_home(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    let (doorway, access) = (&survey.doorways()[door], survey.access());
    let room = doorway.inside.room;
    let is_joined = access.depth[room].is_some() && !access.is_outlying[room];
    Answer::of(doorway.is_entrance && is_joined && !is_for_vehicles(survey.plan, doorway))
}

pub(super) fn main_entrance(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    Answer::of(survey.access().is_main_entrance[door])
}

pub(super) fn passage(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    Answer::of(Door::new(survey, door).opening.kind() == OpeningKind::Passage)
}

pub(super) fn hinged(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    Answer::of(is_hinged(Door::new(survey, door).opening))
}

pub(super) fn swing(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    let door = Door::new(survey, door);
    match *door.swings() {
        _ if !is_hinged(door.opening) => Answer::of(leaf::WAYS.len() as i64),
        [swing] => room::word(leaf::WAYS, swing),
        _ => Answer::Unknown(Gap::Attribute("swing")),
    }
}

pub(super) fn from_hall(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    match survey.doorways()[door].outside {
        Some(outside) if survey.kind(outside.room).is_none() => Answer::Unknown(Gap::Use),
        outside => Answer::of(outside.is_some_and(|outside| survey.is_hall(outside.room))),
    }
}

pub(super) fn space_inside(survey: &Survey<'_>, door: usize, question: Question<'_>) -> Answer {
    let door = Door::new(survey, door);
    door.space_on(door.doorway.inside, question).into()
}

pub(super) fn space_outside(survey: &Survey<'_>, door: usize, question: Question<'_>) -> Answer {
    let door = Door::new(survey, door);
    door.outside().and_then(|outside| door.space_on(outside, question)).into()
}

pub(super) fn pull_space(survey: &Survey<'_>, door: usize, question: Question<'_>) -> Answer {
    Door::new(survey, door).manoeuvring(true, question)
}

pub(super) fn push_space(survey: &Survey<'_>, door: usize, question: Question<'_>) -> Answer {
    Door::new(survey, door).manoeuvring(false, question)
}

pub(super) fn hinge_side(survey: &Survey<'_>, door: usize, question: Question<'_>) -> Answer {
    let door = Door::new(survey, door);
    let readings = hinges(door.opening).map(|hinge| {
        let Approach { room, face, start, .. } = door.outside()?;
        survey.afford_zone(room)?;
        // The wall may run the length of a long hall, so look no further than is enough.
        let limit = question.enough.map_or(f64::INFINITY, |enough| enough.max(1) as f64);
        let found = survey.floor(room).run_past(face, hinge == start, limit);
        door.resting_on_width(survey.clearance(room, found, question))
    });
    Answer::one_of(readings, Gap::Attribute("hinge"))
}

pub(super) fn pull_nib(survey: &Survey<'_>, door: usize, question: Question<'_>) -> Answer {
    Door::new(survey, door).nib(true, question)
}

pub(super) fn push_nib(survey: &Survey<'_>, door: usize, question: Question<'_>) -> Answer {
    Door::new(survey, door).nib(false, question)
}

pub(super) fn reveal_depth(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    let door = Door::new(survey, door);
    door.of_doorway(door.sides().map(|side| side.reveal).fold(0.0, f64::max).round() as i64).into()
}

pub(super) fn from_garage(survey: &Survey<'_>, door: usize, _: Question<'_>) -> Answer {
    let door = Door::new(survey, door);
    let mut contents = door.sides().flat_map(|side| survey.fixtures_in(side.room));
    Answer::of(contents.any(|fixture| fixture.class() == "car"))
}

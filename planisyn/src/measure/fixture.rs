//! The measures of a fixture.

use std::rc::Rc;

use super::pose::{Pose, is_rectangle, least_width};
use super::reading::{Answer, Gap, Question, Reading};
use super::stance::{FILLER, Stance, WIDEST_BACK_GAP, bounds_in, is_end_on, is_unit, overlaps};
use super::surface::{Breadth, Space, Surface, advanced};
use super::survey::Survey;
use super::whole::whole;
use super::{Shape, leaf, room};
use crate::geometry::{Edge, Frame, Region, Xy};
use crate::{Mount, PlacedFixture};

/// A bedside table is wholly this near the head of its bed.
const BEDSIDE_REACH: f64 = 800.0;
const BLIND_CORNER: &str = "it stands in the blind corner of a run";

pub(super) struct Item<'a> {
    pub(super) survey: &'a Survey<'a>,
    pub(super) at: usize,
    pub(super) fixture: &'a PlacedFixture,
    pub(super) room: usize,
    pub(super) question: Question<'a>,
}

impl<'a> Item<'a> {
    pub(super) fn new(survey: &'a Survey<'a>, at: usize, question: Question<'a>) -> Self {
        let fixture = survey.fixture(at);
        Self { survey, at, fixture, room: fixture.module(), question }
    }

    /// What `read` gives, for each way that it may be facing.
    pub(super) fn facing(&self, read: impl Fn(&'a Stance) -> Result<Reading, Gap>) -> Answer {
        Answer::after(self.survey.afford_zone(self.room), || {
            Answer::one_of(self.survey.stances(self.at).iter().map(read), Gap::Attribute("front"))
        })
    }

    pub(super) fn of_footprint(&self, value: i64) -> Reading {
        let shape = Shape::footprint(self.fixture.footprint());
        Reading::of(value).marked(self.survey.room(self.room).level(), [shape])
    }

    /// The depth of a space. One that is cut off is only as deep as the way to it is wide.
    pub(super) fn of_space(&self, found: Space) -> Result<Reading, Gap> {
        let reach = self.survey.reach(self.room)?;
        let needed =
            self.question.enough.map_or(found.depth, |enough| found.depth.min(enough as f64));
        reach.settle(match reach.misses(Space { depth: needed, ..found }) {
            Some(place) => {
                let (cut, level) = (reach.cut_off(place), self.survey.room(self.room).level());
                let shape = Shape::space(found.base, cut.width, self.question.enough);
                let reading = Reading::of(cut.width).marked(level, [shape]);
                cut.explain(reading)
            }
            None => self.survey.clearance(self.room, found, self.question),
        })
    }

    /// Whether another fixture is meant to be beside it, as a table is by the head of a bed.
    fn is_companion(&self, other: &PlacedFixture, pose: &Pose) -> bool {
        let is_by_head = || {
            let head = Frame::along(pose.back());
            let (table, reach) = (bounds_in(head, other.footprint()), BEDSIDE_REACH + 1.0);
            let by_head = head.edge_to_local(pose.back()).bounds().grown(reach);
            let is_beside = by_head.min.x <= table.min.x && table.max.x <= by_head.max.x;
            table.min.y >= -reach && table.max.y <= reach && (is_beside || other.class() != "table")
        };
        self.fixture.class() == "bed"
            && other.module() == self.room
            && matches!(other.class(), "bedside" | "table")
            && is_by_head()
    }

    /// The floor round it, as if its companions and these others were not there.
    pub(super) fn floor_without(
        &self,
        stance: &Stance,
        is_ignored: impl Fn(usize) -> bool,
    ) -> Result<Rc<Surface>, Gap> {
        let Self { survey, room, .. } = *self;
        let counts = |at| !is_ignored(at) && !self.is_companion(survey.fixture(at), &stance.pose);
        if survey.obstacles(room).all(|obstacle| counts(obstacle.fixture)) {
            return Ok(Rc::clone(survey.level_floor(room)));
        }
        survey.afford_search(survey.floor(room))?;
        let (zone, grounds) = (survey.zone(room), survey.grounds());
        Ok(zone.less_slopes(grounds, &zone.less(grounds, |obstacle| counts(obstacle.fixture))))
    }

    pub(super) fn floor(&self, stance: &'a Stance) -> Result<&'a Surface, Gap> {
        if self.fixture.class() != "bed" {
            return Ok(self.survey.level_floor(self.room));
        }
        if let Some(floor) = stance.own_floor.get() {
            return Ok(floor);
        }
        let floor = self.floor_without(stance, |_| false)?;
        Ok(stance.own_floor.get_or_init(|| floor))
    }

    pub(super) fn neighbours(&self, class: &'a str) -> impl Iterator<Item = &'a PlacedFixture> {
        self.survey.fixtures_in(self.room).filter(move |other| other.class() == class)
    }

    fn clear_front(&self, stance: &Stance, floor: &Surface) -> Result<Reading, Gap> {
        let width = self.question.argument(0);
        let space =
            |&face: &Edge| self.of_space(floor.space(face, Breadth::of(width), f64::INFINITY));
        let readings = stance.faces.iter().map(space).collect::<Result<Vec<_>, _>>()?.into_iter();
        // A space of a given width is needed once. Otherwise the whole front must be clear.
        match width {
            Some(_) => readings.max_by_key(|reading| reading.value),
            None => readings.min_by_key(|reading| reading.value),
        }
        .ok_or(match self.fixture.class() {
            "bench" | "cupboard" => Gap::Moot(BLIND_CORNER),
            _ => Gap::Other(BLIND_CORNER),
        })
    }

    /// The clear space on the tighter of two `flanks`, or else on the more open one.
    pub(super) fn beside(
        &self,
        floor: &Surface,
        flanks: [Edge; 2],
        breadth: Breadth,
        is_tighter: bool,
    ) -> Result<Reading, Gap> {
        let [a, b] = flanks.map(|flank| self.of_space(floor.space(flank, breadth, f64::INFINITY)));
        let (a, b) = (a?, b?);
        // Of two that are equal, one that is cut off has more to say.
        let rank = |it: &Reading| (it.value, it.way_to_more.is_some() != is_tighter);
        Ok(if (rank(&a) <= rank(&b)) == is_tighter { a } else { b })
    }

    fn flank(&self, is_tighter: bool) -> Answer {
        let breadth = Breadth::of(self.question.argument(0));
        self.facing(|it| self.beside(self.floor(it)?, it.pose.flanks(), breadth, is_tighter))
    }

    /// The space that holds it, and perhaps the fixtures of one other class.
    fn space(&self, shared_with: Option<&'a str>) -> Answer {
        self.facing(|stance| {
            let is_within = |at: usize| {
                let other = self.survey.fixture(at);
                at == self.at || (other.module() == self.room && Some(other.class()) == shared_with)
            };
            let (floor, back) = (self.floor_without(stance, is_within)?, stance.pose.back());
            let gap = floor.space(back, Breadth::FACE, 2.0 * WIDEST_BACK_GAP).depth;
            let wall = advanced(back, if gap <= WIDEST_BACK_GAP { gap } else { 0.0 }).reversed();
            self.of_space(floor.space(
                wall,
                Breadth::of(Some(self.question.pair().0)),
                f64::INFINITY,
            ))
        })
    }

    /// Its length along the front and from front to back.
    pub(super) fn size(&self, pose: &Pose) -> Xy {
        if !(is_unit(self.fixture) || is_end_on(self.fixture)) || is_rectangle(self.fixture) {
            return pose.size();
        }
        let (thin, long) = (least_width(self.fixture), pose.size().x.max(pose.size().y));
        if is_unit(self.fixture) { Xy::new(long, thin) } else { Xy::new(thin, long) }
    }
}

pub(super) fn threshold(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let item = Item::new(survey, at, question);
    let flush = (item.fixture.mount() == Mount::Flush).then_some(0);
    let height = item.fixture.threshold().or(flush).ok_or(Gap::Attribute("threshold"));
    height.map(|height| item.of_footprint(height)).into()
}

pub(super) fn double(survey: &Survey<'_>, at: usize, _: Question<'_>) -> Answer {
    Answer::of(room::is_double(survey.fixture(at)))
}

pub(super) fn straight(survey: &Survey<'_>, at: usize, _: Question<'_>) -> Answer {
    Answer::of(is_rectangle(survey.fixture(at)))
}

pub(super) fn clear_front(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let item = Item::new(survey, at, question);
    item.facing(|stance| item.clear_front(stance, item.floor(stance)?))
}

pub(super) fn clear_of_swings(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let item = Item::new(survey, at, question);
    if let Err(gap) = survey.afford_zone(item.room) {
        return Answer::Unknown(gap);
    }
    let (stances, cases) = (survey.stances(at), leaf::sweeps_in(survey, item.room));
    let clear_of = |stance, sweeps: &[Region]| {
        let floor = item.floor(stance)?;
        survey.afford_search(floor)?;
        let mut unswept = floor.with_region(Region::combine([floor.region()], sweeps));
        // An arc is no reason for leeway.
        unswept.is_square = floor.is_square;
        item.clear_front(stance, &unswept)
    };
    let readings = stances.iter().flat_map(|stance| cases.iter().map(|it| clear_of(stance, it)));
    Answer::one_of(readings, if cases.len() > 1 { Gap::Swings } else { Gap::Attribute("front") })
}

pub(super) fn clear_side(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    Item::new(survey, at, question).flank(false)
}

pub(super) fn clear_other_side(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    Item::new(survey, at, question).flank(true)
}

pub(super) fn space(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    Item::new(survey, at, question).space(None)
}

pub(super) fn space_with_basin(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    Item::new(survey, at, question).space(Some("basin"))
}

pub(super) fn side_wall(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let item = Item::new(survey, at, question);
    item.facing(|stance| {
        let walls = &survey.zone(item.room).interior;
        let [a, b] =
            stance.pose.flanks().map(|it| walls.space(it, Breadth::FACE, f64::INFINITY).depth);
        Ok(item.of_footprint(whole(a.min(b) + item.size(&stance.pose).x / 2.0)))
    })
}

pub(super) fn basin_offset(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let item = Item::new(survey, at, question);
    item.facing(|Stance { pose, .. }| {
        let offsets = item.neighbours("basin").map(|basin| {
            let (own, basin) = (pose.bounds, pose.bounds_of(basin.footprint()));
            let gap = (basin.min.x - own.max.x).max(own.min.x - basin.max.x);
            whole(gap + item.size(pose).x / 2.0).max(0)
        });
        Ok(item.of_footprint(offsets.min().ok_or(Gap::Undrawn("basin"))?))
    })
}

pub(super) fn corner_distance(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let item = Item::new(survey, at, question);
    item.facing(|stance| {
        // The faces stop short of a corner, so the ends are those of the fixture itself.
        let (front, floor) = (stance.used_from(), item.floor(stance)?);
        let [a, b] = [true, false].map(|end| floor.run_past(front, end, f64::INFINITY));
        Ok(item.of_footprint(whole(a.depth.min(b.depth))))
    })
}

pub(super) fn beside_cooktop(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    adjoins(&Item::new(survey, at, question), &["cooktop", "oven"])
}

pub(super) fn beside_oven(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    adjoins(&Item::new(survey, at, question), &["oven"])
}

fn adjoins(item: &Item<'_>, classes: &[&'static str]) -> Answer {
    let (own, pose) = (item.fixture.footprint(), Pose::upright(item.fixture));
    let adjoins = |cooker: &PlacedFixture| {
        let (near, cooker) = (pose.bounds.grown(FILLER - 0.5), cooker.footprint());
        pose.bounds_of(cooker).meets(near)
            && (is_rectangle(item.fixture) || overlaps(&own.outset(|_| FILLER), cooker))
    };
    let mut cookers = classes.iter().flat_map(|class| item.neighbours(class));
    Answer::after(item.survey.afford_contents(item.room), || Answer::of(cookers.any(adjoins)))
}

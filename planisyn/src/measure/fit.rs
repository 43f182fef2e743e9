//! The circles, squares and rectangles that fit in a room, on floor that can be reached.

use super::leaf::unswept;
use super::reading::{Answer, Cause, Gap, Question, Reading};
use super::route::Reach;
use super::surface::Surface;
use super::survey::Survey;
use super::whole::{greatest, whole};
use super::{Circle, Shape};
use crate::OpeningKind;
use crate::geometry::{Bounds, Disc, Frame, Xy};

pub(super) fn of_circle(survey: &Survey<'_>, room: usize, circle: Option<Disc>) -> Reading {
    let shape = circle.map(|it| Shape::Circle(Circle::new(it.centre.into(), whole(it.diameter))));
    let reading = Reading::of(circle.map_or(0, |circle| whole(circle.diameter)));
    Reading { cause: survey.low_ceiling(room), ..reading.marked(survey.room(room).level(), shape) }
}

pub(super) fn turning_diameter(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    own_circle(survey, room).into()
}

fn own_circle(survey: &Survey<'_>, room: usize) -> Result<Reading, Gap> {
    circle_on(survey, room, survey.ground(room).level())
}

/// The largest circle that can be reached on some part of a room's floor.
pub(super) fn circle_on(survey: &Survey<'_>, room: usize, floor: &Surface) -> Result<Reading, Gap> {
    survey.afford_search(floor)?;
    let (reach, largest) = (survey.reach(room)?, floor.largest_circle());
    let Some(lost) = largest.filter(|&circle| !reach.holds(circle)) else {
        return reach.settle(of_circle(survey, room, largest));
    };
    // A circle as wide as the way to the largest can get there.
    let cut = reach.cut_off(lost);
    let beyond = Disc { diameter: cut.width as f64, ..lost };
    let nearer = floor.largest_circle_where(|it| it.diameter > beyond.diameter && reach.holds(it));
    let circle = nearer.or((cut.width > 0).then_some(beyond));
    reach.settle(cut.explain(of_circle(survey, room, circle)))
}

pub(super) fn open_turning_diameter(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    open_circle(survey, room).into()
}

/// The largest circle centred in a room. It either cannot grow, or is centred on a passage.
fn open_circle(survey: &Survey<'_>, room: usize) -> Result<Reading, Gap> {
    let own = own_circle(survey, room)?;
    let rooms = &survey.zone(room).rooms;
    survey.afford_zone(room)?;
    if rooms.len() == 1 || rooms.iter().any(|&room| survey.ground(room).is_uneven()) {
        return Ok(own);
    }
    let (floor, reach) = (survey.floor(room), survey.reach(room)?);
    survey.afford_search(floor)?;
    let interior = survey.ground(room).interior();
    let mut best = floor.largest_circle_where(|circle| {
        whole(circle.diameter) > own.value
            && interior.contains(circle.centre)
            && reach.holds(circle)
    });
    let openings = survey.room(room).openings().iter().map(|&at| &survey.plan.openings()[at]);
    let passages = openings.filter(|opening| opening.kind() == OpeningKind::Passage);
    let most = floor.largest_circle().map_or(0, |circle| whole(circle.diameter));
    for line in passages.filter_map(|it| it.face_in(room)).map(|face| face.inner_jambs()) {
        let on_line = |diameter: i64| {
            let diameter = diameter as f64;
            let centres = floor.standing(line, diameter).into_iter();
            let mut circles =
                centres.map(|[a, b]| Disc { centre: line.at((a + b) / 2.0), diameter });
            circles.find(|&circle| reach.holds(circle))
        };
        let least = best.map_or(own.value, |best| whole(best.diameter)) + 1;
        if on_line(least).is_some() {
            best = on_line(greatest(least, most, |diameter| on_line(diameter).is_some()));
        }
    }
    reach.settle(best.map_or(own, |best| of_circle(survey, room, Some(best))))
}

/// Boxes that are placed as one, and the circle in them that must be reached.
struct Piece {
    boxes: Vec<Bounds>,
    core: Disc,
}

impl Piece {
    fn rectangle(width: i64, length: i64) -> Self {
        let size = Xy::new(width as f64, length as f64);
        let core = Disc { centre: size / 2.0, diameter: size.x.min(size.y) };
        Self { boxes: vec![Bounds::between(Xy::ZERO, size)], core }
    }

    /// A T that fills a square of side `size`, with arms and stem `width` wide.
    fn tee(size: i64, width: i64) -> Self {
        let (size, width) = (size as f64, width.min(size) as f64);
        let stem =
            Bounds::between(Xy::X * ((size - width) / 2.0), Xy::new((size + width) / 2.0, size));
        let core = Disc { centre: Xy::new(size, width) / 2.0, diameter: width };
        Self { boxes: vec![Bounds::between(Xy::ZERO, Xy::new(size, width)), stem], core }
    }

    fn core_at(&self, place: Frame) -> Disc {
        Disc { centre: place.to_world(self.core.centre), ..self.core }
    }
}

/// Fitting things on one floor of a room.
struct Fitting<'a> {
    survey: &'a Survey<'a>,
    room: usize,
    floor: &'a Surface,
    reach: Reach<'a>,
}

impl<'a> Fitting<'a> {
    fn on(survey: &'a Survey<'a>, room: usize, floor: &'a Surface) -> Result<Self, Gap> {
        survey.afford_search(floor)?;
        Ok(Self { survey, room, floor, reach: survey.reach(room)? })
    }

    fn on_free_floor(survey: &'a Survey<'a>, room: usize) -> Result<Self, Gap> {
        Self::on(survey, room, survey.ground(room).level())
    }

    /// The size of a room is its own, wherever one can get to in it.
    fn between_walls(survey: &'a Survey<'a>, room: usize) -> Result<Self, Gap> {
        let floor = survey.ground(room).interior();
        survey.afford_search(floor)?;
        Ok(Self { survey, room, floor, reach: survey.reach_everywhere(room) })
    }

    fn place(&self, piece: &Piece) -> Option<Frame> {
        self.floor.fit(&piece.boxes, |place| self.reach.holds(piece.core_at(place)))
    }

    fn holds(&self, width: i64, length: i64) -> bool {
        self.place(&Piece::rectangle(width, length)).is_some()
    }

    /// `value`, with the piece drawn where it fits.
    fn showing(&self, value: impl Into<i64>, piece: &Piece, place: Option<Frame>) -> Reading {
        let shapes =
            place.into_iter().flat_map(|at| piece.boxes.iter().map(move |&it| Shape::area(at, it)));
        let reading = Reading::of(value).marked(self.survey.room(self.room).level(), shapes);
        Reading { cause: self.survey.low_ceiling(self.room), ..reading }
    }

    /// `reading`, with what cuts off a place for `wanted` if there is one.
    fn explained(&self, reading: Reading, wanted: &Piece) -> Result<Reading, Gap> {
        let place =
            self.reach.is_limited().then(|| self.floor.fit(&wanted.boxes, |_| true)).flatten();
        self.reach.settle(match place {
            Some(place) => self.reach.cut_off(wanted.core_at(place)).explain(reading),
            None => reading,
        })
    }

    fn flag(&self, piece: &Piece) -> Result<Reading, Gap> {
        match self.place(piece) {
            place @ Some(_) => Ok(self.showing(true, piece, place)),
            None => self.explained(self.showing(false, piece, None), piece),
        }
    }

    fn square(&self, enough: Option<i64>) -> Result<Reading, Gap> {
        let most = self.floor.largest_circle().map_or(0, |circle| whole(circle.diameter));
        let side = match self.holds(most, most) {
            true => most,
            false => greatest(0, most - 1, |side| self.holds(side, side)),
        };
        let square = Piece::rectangle(side, side);
        let reading = self.showing(side, &square, self.place(&square));
        match enough.filter(|&enough| side < enough) {
            Some(enough) => self.explained(reading, &Piece::rectangle(enough, enough)),
            None => self.reach.settle(reading),
        }
    }

    /// Whether a rectangle fits, or else the least that it must lose from either side or both.
    fn rectangle(&self, (width, length): (i64, i64)) -> Result<Reading, Gap> {
        let wanted = Piece::rectangle(width, length);
        if let place @ Some(_) = self.place(&wanted) {
            return Ok(self.showing(true, &wanted, place));
        }
        let (short, long) = (width.min(length), width.max(length));
        let kept = greatest(0, short, |side| self.holds(side, long - (short - side)));
        let loss = short - kept;
        let ([a, b], required) = match () {
            () if self.holds(kept, long) => ([kept, long], short),
            () if kept > 0 && self.holds(short, long - loss) => ([short, long - loss], long),
            () => ([kept, long - loss], short),
        };
        let nearest = Piece::rectangle(a, b);
        let place = self.place(&nearest);
        let mut reading = self.showing(false, &nearest, place);
        reading.shortfall = Some((required - loss, required));
        reading.cause = place.map(|_| Cause::Nearest(a.min(b), a.max(b))).or(reading.cause);
        self.explained(reading, &wanted)
    }
}

pub(super) fn room_width(survey: &Survey<'_>, room: usize, _: Question<'_>) -> Answer {
    Fitting::between_walls(survey, room).and_then(|it| it.square(None)).into()
}

pub(super) fn free_square(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    Fitting::on_free_floor(survey, room).and_then(|it| it.square(question.enough)).into()
}

pub(super) fn room_fits(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    Fitting::between_walls(survey, room).and_then(|it| it.rectangle(question.pair())).into()
}

pub(super) fn fits(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    Fitting::on_free_floor(survey, room).and_then(|it| it.rectangle(question.pair())).into()
}

pub(super) fn t_turn(survey: &Survey<'_>, room: usize, question: Question<'_>) -> Answer {
    let (size, width) = question.pair();
    Fitting::on_free_floor(survey, room).and_then(|it| it.flag(&Piece::tee(size, width))).into()
}

pub(super) fn fits_outside_swings(
    survey: &Survey<'_>,
    room: usize,
    question: Question<'_>,
) -> Answer {
    let ((width, length), floor) = (question.pair(), survey.ground(room).level());
    let piece = Piece::rectangle(width, length);
    match unswept(survey, room, floor, 0) {
        Ok(cases) => Answer::one_of(
            cases.iter().map(|it| Fitting::on(survey, room, it)?.flag(&piece)),
            Gap::Swings,
        ),
        Err(gap) => Answer::Unknown(gap),
    }
}

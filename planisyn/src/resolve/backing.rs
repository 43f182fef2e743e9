//! Sets a fixture with its back to a wall of its room.

use super::placement::Placement;
use super::run::{Misfit, Run, is_far_end};
use super::shape::Body;
use super::trail;
use crate::figure::{Angle, Figure, Orientation, SLACK, nearest_side, xy};
use crate::geometry::{Edge, Xy};
use crate::model::{Distance, Wall};
use crate::syntax::{Diagnostic, Limits};
use crate::world::{Point, Side};
use crate::{Fixture, Module, WallPlace, codes};

/// The cosine of the angle within which the inside of a wall follows its centre line.
const PARALLEL: f64 = 0.98;

/// The inside faces of a room's walls, in its own frame, each with the floor to its left.
pub(super) struct Backing<'a> {
    room: &'a Module,
    faces: Vec<Edge>,
    slack: f64,
    cell: i64,
}

impl<'a> Backing<'a> {
    pub(super) fn new(room: &'a Module, body: &Body, cell: i64) -> Self {
        let (faces, slack) = match body.interior.as_square() {
            Some(cells) => (
                cells.edges().iter().map(|it| Edge::new(xy(it.end()), xy(it.start()))).collect(),
                0.0,
            ),
            None => (body.interior.region().edges().collect(), SLACK / 2.0),
        };
        Self { room, faces, slack, cell }
    }

    /// What takes a fixture to its room's frame, and the side of it that is then its front. It is
    /// drawn as if for a north wall.
    pub(super) fn place(
        &self,
        fixture: &Fixture,
        outline: &Figure,
        place: WallPlace,
        limits: &Limits,
    ) -> Result<(Placement, Side), Diagnostic> {
        let own = fixture.geometry.orientation;
        let drawn = Placement::new(outline, own, Point::ORIGIN);
        let size = xy(drawn.box_of(outline).size());
        let face = self.face(place.wall, limits).ok_or_else(|| self.no_wall(place.wall))?;
        let distance = match place.wall {
            Wall::Corner(_, end) => Some(Distance { length: 0, from: Some(end) }),
            _ => place.distance,
        };
        let [before, after] = [false, true].map(|is_far| self.overhang(face, is_far) * size.y);
        let run = Run { ends: face, clear: [before, face.length() - after], slack: self.slack };
        let middle = run.middle(size.x, distance, self.cell);
        let middle =
            middle.map_err(|misfit| self.misfit(fixture, size.x, (place.wall, &run), misfit))?;

        let inwards = face.direction().left();
        let degrees = (face.direction().angle() + 180.0) * 1000.0;
        let turn = Orientation::from(Angle::anticlockwise(degrees.round() / 1000.0));
        let back = turn.apply(Xy::new(size.x / 2.0, size.y));
        let placement = drawn.then(turn.into()).moved(face.at(middle) - back);
        let facing = fixture.front.map_or(inwards, |side| own.apply(xy(side.outward())));
        Ok((placement, nearest_side(placement.orientation.inverse().apply(facing))))
    }

    /// The longest face that answers to a name; of equals, the one to the west or south.
    fn face(&self, wall: Wall, limits: &Limits) -> Option<Edge> {
        let on = |side| {
            self.faces
                .iter()
                .copied()
                .filter(move |it| nearest_side(it.direction().right()) == side)
        };
        let rank = |it: &Edge| (it.length(), -it.middle().x, -it.middle().y);
        let by_rank =
            |a: &Edge, b: &Edge| rank(a).partial_cmp(&rank(b)).unwrap_or(std::cmp::Ordering::Equal);
        match wall {
            Wall::On(side) => on(side).max_by(by_rank),
            Wall::Corner(side, end) => {
                let ends_in_corner = |&face: &Edge| {
                    is_far_end(face, Some(end))
                        .is_ok_and(|is_far| self.beside(face, is_far).is_some())
                };
                on(side).filter(ends_in_corner).max_by(by_rank)
            }
            Wall::OfMove(number) => {
                let course = trail::course(&self.room.outline()?.trails(), self.cell, limits);
                let line = course.ends_of(usize::try_from(number.checked_sub(1)?).ok()?)?;
                let follows = |it: &Edge| it.direction().dot(line.direction()).abs() >= PARALLEL;
                let apart = |it: &Edge| line.distance(it.middle());
                self.faces
                    .iter()
                    .copied()
                    .filter(follows)
                    .min_by(|a, b| apart(a).total_cmp(&apart(b)))
            }
        }
    }

    /// The way that the next wall goes from one end of a face, if the two make an inside corner.
    fn beside(&self, face: Edge, is_far: bool) -> Option<Xy> {
        let away = |other: &Edge| match is_far {
            true => (other.from == face.to).then(|| other.direction()),
            false => (other.to == face.from).then(|| -other.direction()),
        };
        self.faces.iter().filter_map(away).find(|away| away.dot(face.direction().left()) > 0.0)
    }

    /// How far the next wall leans over one end of a face, for each millimetre out from it.
    fn overhang(&self, face: Edge, is_far: bool) -> f64 {
        let along = if is_far { -face.direction() } else { face.direction() };
        let lean = |away: Xy| away.dot(along) / away.dot(face.direction().left());
        self.beside(face, is_far).map_or(0.0, lean).max(0.0)
    }

    fn no_wall(&self, wall: Wall) -> Diagnostic {
        Diagnostic::error(codes::NOT_ENCASED, format!("`{}` has no `{wall}`", self.room.name()))
            .with_hint(
                "name a straight wall by its side or by its move, as in `wall N` or `wall 3`",
            )
    }

    fn misfit(
        &self,
        fixture: &Fixture,
        width: f64,
        (wall, run): (Wall, &Run),
        misfit: Misfit,
    ) -> Diagnostic {
        let (name, room, width) = (fixture.name(), self.room.name(), width as i64 / self.cell);
        let wide = format!(
            "`{name}` is {width} wide, and `{wall}` of `{room}` has {} clear",
            run.cells(self.cell)
        );
        let (message, hint) = match misfit {
            Misfit::NoSuchEnd([one, other]) => (
                format!("`{wall}` of `{room}` has no end on that side"),
                format!("count `from {one}` or `from {other}`"),
            ),
            Misfit::TooWide => {
                (wide, "`D:` is its width along the wall, then its depth".to_owned())
            }
            Misfit::TooFar(most) => (wide, format!("it fits up to {most} from either end")),
        };
        Diagnostic::error(codes::NOT_ENCASED, message).with_hint(hint)
    }
}

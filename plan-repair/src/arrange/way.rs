//! Whether somebody can get from a door to the spaces of a layout.

use planisyn::geometry::{Edge, Frame, Xy};

use super::piece::Placement;
use super::room::Room;
use super::wants::Zone;
use crate::layout::mouth;
use crate::shape::{Oblong, Patch, bounds_in};

/// The way to a fixture is kept this wide.
const WIDTH: f64 = 750.0;
/// About this many places are tried, no closer together than the second figure.
const PLACES: (f64, f64) = (2500.0, 30.0);
/// A space is reached from a place this near to it, and a doorway is likewise stood in.
const NEAR: f64 = 80.0;

/// The places where somebody could stand in an empty room, row by row.
pub(super) struct Way {
    places: Vec<Option<Xy>>,
    row: usize,
    starts: Vec<usize>,
    radius: f64,
}

impl Way {
    pub(super) fn new(room: &Room) -> Self {
        let (plan, floor) = (&room.task.layout.plan, room.walls.region());
        let longest = floor.edges().max_by(|a, b| a.length().total_cmp(&b.length()));
        let frame = Frame::along(longest.unwrap_or(Edge::new(Xy::ZERO, Xy::X)));
        let bounds = bounds_in(frame, floor);
        let span = bounds.size() - Xy::new(WIDTH, WIDTH);
        let step = ((span.x * span.y).abs() / PLACES.0).sqrt().max(PLACES.1);
        let [row, rows] = [span.x, span.y].map(|it| (it / step).clamp(0.0, PLACES.0) as usize + 2);
        let radius = (WIDTH - PLACES.1 / 2.0) / 2.0;
        let place = |at: usize| {
            let steps = Xy::new((at % row) as f64, (at / row) as f64);
            let centre = frame.to_world(bounds.min + Xy::new(WIDTH, WIDTH) / 2.0 + steps * step);
            room.walls.holds(&Patch::Disc { centre, radius }).then_some(centre)
        };
        let places: Vec<_> = (0..row * rows).map(place).collect();
        let doors =
            plan.modules()[room.task.room].openings().iter().map(|&at| &plan.openings()[at]);
        let doors = doors.filter(|it| it.kind().is_traversable());
        let mouths: Vec<_> = doors.filter_map(|it| it.face_in(room.task.room)).map(mouth).collect();
        let is_start = |&at: &usize| {
            let is_in =
                |place, it: &Edge| Oblong::strip(*it, radius + step + NEAR).distance(place) <= 0.0;
            places[at].is_some_and(|place| mouths.iter().any(|it| is_in(place, it)))
        };
        Self { starts: (0..places.len()).filter(is_start).collect(), places, row, radius }
    }

    /// What one call of [`Self::serves`] costs, in pairs of places compared.
    pub(super) fn work(&self) -> usize {
        self.places.len() / 8
    }

    /// Whether each space of each piece can be got to.
    pub(super) fn serves(&self, pieces: &[&Placement]) -> bool {
        let solid = || pieces.iter().filter(|it| it.is_solid);
        let (mut left, mut next, mut reached) = (self.places.clone(), self.starts.clone(), vec![]);
        while let Some(at) = next.pop() {
            let Some(centre) = left.get_mut(at).and_then(Option::take) else { continue };
            if !solid().any(|it| Patch::Disc { centre, radius: self.radius }.meets_any(&it.body)) {
                reached.push(Oblong { centre, facing: Xy::Y, half: Xy::new(NEAR, NEAR) });
                next.extend([at + self.row, at.wrapping_sub(self.row)]);
                next.extend((at % self.row > 0).then(|| at - 1));
                next.extend(((at + 1) % self.row > 0).then_some(at + 1));
            }
        }
        let is_reached = |zone: &Zone| zone.patch.meets_any(&reached);
        pieces.iter().flat_map(|it| &it.wants).all(|want| want.iter().any(is_reached))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_space_behind_too_narrow_a_gap_is_shut_off() {
        // A room 1500 mm wide, entered from the south.
        let place =
            |at: u32| Some(Xy::new(f64::from(at % 16), f64::from(at / 16)) * 50.0 + Xy::X * 375.0);
        let places = (0..16 * 60).map(place).collect();
        let way = Way { places, row: 16, starts: (0..16).collect(), radius: WIDTH / 2.0 };
        let oblong = |x, y, half| Oblong { centre: Xy::new(x, y), facing: Xy::Y, half };
        let serves = |width: f64, is_solid: bool| {
            let hull = oblong(width / 2.0, 1500.0, Xy::new(width / 2.0, 200.0));
            let behind = Patch::Oblong(oblong(750.0, 2500.0, Xy::new(400.0, 400.0)));
            let wants = vec![vec![behind.into()]];
            way.serves(&[&Placement {
                hull,
                body: vec![hull],
                is_solid,
                is_basin: false,
                wants,
                upset: 0.0,
            }])
        };
        assert_eq!(
            [serves(700.0, true), serves(800.0, true), serves(800.0, false)],
            [true, false, true]
        );
    }
}

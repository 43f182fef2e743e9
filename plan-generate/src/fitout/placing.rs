//! One room's furniture as a RecPol world, solved by the core's placement search.
//!
//! A fixture is Full and a clearance is Partial, so clearances may share floor with each other and
//! with nothing else. Each lane is one reason to keep things apart.

use std::cmp::Reverse;

use planisyn::Mount;
use planisyn::verify::{PlaceOptions, place};
use planisyn::world::Occupancy::{Empty, Full, Partial};
use planisyn::world::{
    Axis, Definition, Facing, FormDef, Id, InstanceDef, Latchment, MemberDef, Occupancy, Point,
    Rect, ShapeDef, Side, Symmetry, World,
};

use super::catalogue::{Backing, Unit};
use super::doors::Door;

/// Things that stand on the floor, against floor that is kept clear.
const FLOOR: &str = "floor";
/// Door leaves, against floor that they must not sweep.
const SWING: &str = "swing";
/// Doorways, against level showers, which are floor but no place to step in.
const WET: &str = "wet";
const WALL: &str = "wall";
/// Enough to settle nearly every room of five units, in about a millisecond.
const STEPS: u64 = 150_000;

type Piece = (Rect, &'static str, Occupancy);

/// An empty room with its doors hung.
pub(crate) struct Floor {
    room: Rect,
    reserved: Vec<Piece>,
    /// The search fills a room from its bottom-left, so it is run in a frame that puts the door far
    /// from there. These are the frames, best first.
    frames: [Symmetry; 8],
}

impl Floor {
    /// How many different arrangements [`Self::place`] can be asked for.
    pub(crate) const ATTEMPTS: usize = 4;

    /// Reserves each door's spaces, and a way `route` wide from the first door to each of the others.
    pub(crate) fn new(number: usize, room: Rect, doors: &[Door], route: i64) -> Self {
        let mut reserved: Vec<Piece> = Vec::new();
        for door in doors {
            reserved
                .extend(door.spaces_in(number).into_iter().map(|space| (space, FLOOR, Partial)));
            reserved.extend(door.swing_in(number).map(|swing| (swing, SWING, Partial)));
            reserved.push((
                door.face_in(number).strip(-door.face_in(number).length()),
                WET,
                Partial,
            ));
        }
        let stand = |door: &Door| square_at(door.face_in(number).strip(-route), route, room);
        let mut frames = Symmetry::ALL;
        if let Some((first, others)) = doors.split_first() {
            let inwards = first.face_in(number).side().runs_along().other();
            let ways = others.iter().flat_map(|other| way(stand(first), stand(other), inwards));
            reserved.extend(ways.map(|leg| (leg, FLOOR, Partial)));
            frames.sort_by_key(|&frame| {
                let door = first.face_in(number).strip(-1).transformed(frame);
                let from_corner = door.min() - room.transformed(frame).min();
                Reverse(2 * from_corner.y + from_corner.x)
            });
        }
        Self { room, reserved, frames }
    }

    /// The units in their places, if the search finds any.
    pub(crate) fn place(&self, units: &[Unit], attempt: usize) -> Option<Vec<Unit>> {
        solve(self.room, self.reserved.iter().copied(), units, self.frames[attempt])
    }

    /// The search leaves everything huddled in one corner. This moves what stands free, such as a
    /// dining table, to the corner farthest from the rest.
    pub(crate) fn spread(&self, placed: Vec<Unit>) -> Vec<Unit> {
        let (free, mut fixed): (Vec<Unit>, Vec<Unit>) =
            placed.into_iter().partition(|unit| unit.backing == Backing::Nothing);
        let anchor = fixed.first().filter(|_| free.iter().any(|unit| !unit.parts.is_empty()));
        let moved = anchor.and_then(|anchor| {
            let frame = Symmetry::ALL.into_iter().max_by_key(|&frame| {
                let from_corner =
                    anchor.bounds().transformed(frame).min() - self.room.transformed(frame).min();
                from_corner.x + from_corner.y
            })?;
            let taken = self.reserved.iter().copied().chain(fixed.iter().flat_map(pieces));
            solve(self.room, taken, &free, frame)
        });
        fixed.extend(moved.unwrap_or(free));
        fixed
    }
}

/// Places `units` in `room` around what is `taken`, as seen in `frame`.
fn solve(
    room: Rect,
    taken: impl Iterator<Item = Piece>,
    units: &[Unit],
    frame: Symmetry,
) -> Option<Vec<Unit>> {
    if units.is_empty() {
        return Some(Vec::new());
    }
    let room = room.transformed(frame);
    let taken = taken.map(|(rect, lane, policy)| (rect.transformed(frame), lane, policy));
    let mut definitions = Vec::new();
    let form = define("room", [(room, WALL, Empty)].into_iter().chain(taken), &mut definitions);
    definitions.push(form.into());
    definitions.push(InstanceDef::new("room", Id::form("room")).place(room.min()).into());
    for (index, unit) in units.iter().enumerate() {
        define_unit(&unit_name(index), unit, room, &mut definitions);
    }

    let options = PlaceOptions::default().with_steps(STEPS);
    let placement = place(&World::build(definitions).ok()?, &options).ok()?;
    let in_place = |(index, unit): (usize, &Unit)| {
        let instance = placement.world().instance(&unit_name(index))?;
        let turn = instance.orientation().symmetry().then(frame.inverse());
        Some(unit.moved(turn, instance.bounds()?.transformed(frame.inverse()).min()))
    };
    units.iter().enumerate().map(in_place).collect()
}

fn unit_name(index: usize) -> String {
    format!("unit{index}")
}

/// The square of side `side` that is centred on `spot`, as nearly as `room` allows.
fn square_at(spot: Rect, side: i64, room: Rect) -> Rect {
    let [x, y] = Axis::ALL.map(|axis| {
        let centred = (spot.min().along(axis) + spot.max().along(axis) - side) / 2;
        centred.min(room.max().along(axis) - side).max(room.min().along(axis))
    });
    Rect::sized(side, side).translated(Point::new(x, y))
}

/// The two legs of a way from one square to another, the first along `axis`.
fn way(from: Rect, to: Rect, axis: Axis) -> [Rect; 2] {
    let shift = (to.min() - from.min()).with(axis.other(), 0);
    let corner = from.translated(shift);
    [from.hull(corner), corner.hull(to)]
}

fn pieces(unit: &Unit) -> impl Iterator<Item = Piece> {
    let bodies = unit.parts.iter().flat_map(|part| match part.mount {
        Mount::Floor => vec![(part.rect, FLOOR, Full)],
        Mount::Flush => vec![(part.rect, FLOOR, Partial), (part.rect, WET, Full)],
        _ => Vec::new(),
    });
    let clear = unit.clear.iter().map(|&rect| (rect, FLOOR, Partial));
    let unswept = unit.unswept.iter().map(|&rect| (rect, SWING, Full));
    bodies.chain(clear).chain(unswept)
}

fn define_unit(name: &str, unit: &Unit, room: Rect, definitions: &mut Vec<Definition>) {
    // The whole box latches, so that a clearance beside a fixture can be what meets the side wall.
    let outline = [(unit.bounds(), "outline", Empty)];
    let mut form = define(name, pieces(unit).chain(outline), definitions);
    let against: &[Side] = match unit.backing {
        Backing::Nothing => &[],
        Backing::Wall => &[Side::South],
        Backing::Corner => &[Side::South, Side::West],
    };
    for &side in against {
        form = form.latch(side, Facing::Internal, Latchment::Required, WALL);
    }
    let turns = if against.is_empty() { 0..2 } else { 0..4 };
    let mut instance = InstanceDef::new(name, Id::form(name)).range_fit(room).range_rotate(turns);
    if !against.is_empty() {
        instance = instance.range_mirror([Axis::Y]);
    }
    definitions.extend([form.into(), instance.into()]);
}

/// A Form of rectangles. Their Shapes go into `definitions`.
fn define(
    name: &str,
    pieces: impl Iterator<Item = Piece>,
    definitions: &mut Vec<Definition>,
) -> FormDef {
    let pieces = pieces.filter(|piece| !piece.0.is_empty()).enumerate();
    pieces.fold(FormDef::new(name), |form, (index, (rect, lane, policy))| {
        let shape = format!("{name}_{index}");
        definitions.push(ShapeDef::rect(&shape, rect.width(), rect.height()).into());
        form.member(MemberDef::new(Id::shape(shape)).position(rect.min()).occupancy(policy, lane))
    })
}

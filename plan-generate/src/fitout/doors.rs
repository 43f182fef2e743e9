//! Where a door can go in its wall, and the floor that it then needs on each side.

use planisyn::world::{Rect, Segment};
use planisyn::{Hinge, Leaf};

use crate::figures::Rules;
use crate::kind::Kind;
use crate::sides::{opposite, side_of, stretch};
use crate::way::Way;

const USUAL_WIDTH: i64 = 820;
const USUAL_ROUTE: i64 = 820;
/// The wall left beside a door for its frame, and the least that will do.
const NIB: i64 = 100;
const LEAST_NIB: i64 = 50;
/// The widest opening into a living room, and between it and a kitchen.
const PASSAGE: i64 = 1200;
const WIDE_PASSAGE: i64 = 1600;

/// Floor to keep clear on one side of a door.
#[derive(Clone, Copy, Debug, Default)]
struct Approach {
    /// A space that spans the doorway and may slide along the wall: its width and depth.
    space: [i64; 2],
    /// A space for working the leaf: how far it runs past the latch and past the hinge, and its depth.
    working: [i64; 3],
}

/// What the rules ask of the door into one room.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DoorFigures {
    pub(crate) width: i64,
    /// The width of the way from the entrance.
    pub(crate) route: i64,
    nib: i64,
    /// Whether its leaf may swing into the room, as every hinged one here does.
    may_swing: bool,
    inside: Approach,
    outside: Approach,
}

impl DoorFigures {
    pub(crate) fn new(rules: Rules<'_>) -> Self {
        let width = rules.of("door", &[]).least(&["clear_width"]).max(USUAL_WIDTH);
        let route =
            rules.of("room", &[]).least(&["route_width", "corridor_width"]).max(USUAL_ROUTE);
        let figures = rules.of("door", &[("entrance", false), ("main_entrance", false)]);
        let approach = |space: &str, working: &str, nib: &str| Approach {
            space: [figures.argument(&[space], 0), figures.least(&[space])]
                .map(|side| side.max(route)),
            working: [
                figures.argument(&[working], 0).max(figures.least(&[nib])),
                figures.argument(&[working], 1),
                figures.least(&[working]).max(figures.least(&[nib]).min(LEAST_NIB)),
            ],
        };
        Self {
            width,
            route,
            nib: figures.least(&["hinge_side"]).max(LEAST_NIB),
            may_swing: rules.kind != Kind::Sanitary || !rules.ask("door", "NOT hinged"),
            inside: approach("space_inside", "pull_space", "pull_nib"),
            outside: approach("space_outside", "push_space", "push_nib"),
        }
    }

    /// The least clear wall that the door needs.
    pub(crate) fn least_wall(&self) -> i64 {
        self.width + self.nib + LEAST_NIB
    }

    /// The clear wall that lets it hang either way with all its clearances.
    pub(crate) fn good_wall(&self) -> i64 {
        let past_latch = self.inside.working[0].max(self.outside.working[0]);
        self.width + self.nib.max(NIB) + past_latch.max(NIB)
    }

    /// The width of a hall that it opens from.
    pub(crate) fn hall_width(&self) -> i64 {
        self.outside.space[1].max(self.outside.working[2])
    }
}

/// A stretch of wall that is to have an opening.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Doorway {
    pub(crate) room: usize,
    /// The room that it is entered from; `None` for the entrance.
    pub(crate) host: Option<usize>,
    /// The side of `room` that it is in.
    side: usize,
    way: Way,
    width: i64,
    /// The clear floor of `room`, and of `host`.
    floor: Rect,
    host_floor: Option<Rect>,
    /// The part of the wall that both floors meet.
    wall: [i64; 2],
    figures: DoorFigures,
}

/// An opening in its place.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Door {
    pub(crate) doorway: Doorway,
    low: i64,
    /// `None` for a passage. A hinged leaf opens into the room.
    pub(crate) leaf: Option<Leaf>,
    pub(crate) hinge: Hinge,
}

impl Doorway {
    /// A door from outside, in one side of a room.
    pub(crate) fn new(room: usize, figures: DoorFigures, floor: Rect, side: usize) -> Self {
        let wall = side_of(floor, side);
        let (width, wall) = (figures.width, [wall.low(), wall.high()]);
        Self {
            room,
            host: None,
            side,
            way: Way::Door,
            width,
            floor,
            host_floor: None,
            wall,
            figures,
        }
    }

    /// The same from another room, which has this floor. `kinds` are those of the two.
    pub(crate) fn leading_from(self, host: usize, floor: Rect, way: Way, kinds: [Kind; 2]) -> Self {
        let theirs = side_of(floor, opposite(self.side));
        let wall = [self.wall[0].max(theirs.low()), self.wall[1].min(theirs.high())];
        let widest = match (way, kinds) {
            (Way::Passage, [ours, theirs]) if ours.is_hall() && theirs.is_hall() => i64::MAX,
            (Way::Passage, [Kind::Living | Kind::Kitchen, Kind::Living | Kind::Kitchen]) => {
                WIDE_PASSAGE
            }
            (Way::Passage, _) => PASSAGE,
            _ => 0,
        };
        let width = widest.min(wall[1] - wall[0] - 2 * LEAST_NIB).max(self.width);
        Self { host: Some(host), way, width, host_floor: Some(floor), wall, ..self }
    }

    pub(crate) fn joins(&self, room: usize) -> bool {
        self.room == room || self.host == Some(room)
    }

    /// The ways to fill it that leave space on both sides, best first: at the end nearer to the middle
    /// of the host, at the other end, in the middle, and then the same with a sliding leaf.
    pub(crate) fn options(&self) -> Vec<Door> {
        let [start, end] = self.wall;
        let slack = end - start - self.width;
        let nib = self.figures.nib.max(NIB.min(slack / 2)).min(slack);
        let middle = start + slack / 2;
        let mut places = vec![(start + nib, Hinge::Low), (end - nib - self.width, Hinge::High)];
        if let Some(host) = self.host_floor.map(|floor| side_of(floor, self.side)) {
            places.sort_by_key(|(low, _)| (2 * low + self.width - host.low() - host.high()).abs());
        }
        if slack > 4 * nib {
            places.push((middle, places[0].1));
        }
        if self.host.is_none() && slack < self.width {
            places.insert(0, (middle, Hinge::Low));
        }
        let leaves: &[Option<Leaf>] = match self.way {
            Way::Door if self.figures.may_swing => &[Some(Leaf::Single), Some(Leaf::Sliding)],
            Way::Door => &[Some(Leaf::Sliding)],
            _ => &[None],
        };
        let doors = leaves.iter().flat_map(|&leaf| {
            places.iter().map(move |&(low, hinge)| Door { doorway: *self, low, leaf, hinge })
        });
        doors.filter(|door| slack >= 0 && door.has_space()).collect()
    }
}

impl Door {
    pub(crate) fn is_hinged(&self) -> bool {
        self.leaf == Some(Leaf::Single)
    }

    /// The opening on the inner face of one of its two rooms, facing out of it.
    pub(crate) fn face_in(&self, room: usize) -> Segment {
        stretch(self.wall_of(room).0, self.low, self.low + self.doorway.width)
    }

    fn wall_of(&self, room: usize) -> (Segment, Approach) {
        let Doorway { floor, host_floor, side, figures, .. } = self.doorway;
        match host_floor.filter(|_| room != self.doorway.room) {
            Some(floor) => (side_of(floor, opposite(side)), figures.outside),
            None => (side_of(floor, side), figures.inside),
        }
    }

    /// The square that its leaf sweeps, if that is in `room`.
    pub(crate) fn swing_in(&self, room: usize) -> Option<Rect> {
        let swings = self.is_hinged() && room == self.doorway.room;
        swings.then(|| self.face_in(room).strip(-self.doorway.width))
    }

    /// The floor of `room` to keep clear for it. The first space is the one to stand in.
    pub(crate) fn spaces_in(&self, room: usize) -> Vec<Rect> {
        let (face, (wall, approach)) = (self.face_in(room), self.wall_of(room));
        let width = approach.space[0].max(face.length());
        let centred = face.low() - (width - face.length()) / 2;
        let low = centred.min(wall.high() - width).max(wall.low());
        let mut spaces = vec![stretch(wall, low, low + width).strip(-approach.space[1])];
        let [latch, hinge, depth] = approach.working;
        if self.is_hinged() && depth > 0 {
            let (before, after) =
                if self.hinge == Hinge::Low { (hinge, latch) } else { (latch, hinge) };
            spaces.push(stretch(wall, face.low() - before, face.high() + after).strip(-depth));
        }
        spaces.extend(self.swing_in(room));
        spaces
    }

    fn has_space(&self) -> bool {
        let Doorway { room, host, floor, host_floor, .. } = self.doorway;
        let mut sides = [(room, floor)].into_iter().chain(host.zip(host_floor));
        sides.all(|(room, floor)| self.spaces_in(room).into_iter().all(|space| floor.covers(space)))
    }
}

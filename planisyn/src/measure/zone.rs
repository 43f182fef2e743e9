//! Open-plan spaces: rooms that passages join into one floor.

use std::cell::OnceCell;
use std::rc::Rc;

use super::approach::WANDER;
use super::doorway::Doorway;
use super::ground::{Ground, Obstacle};
use super::surface::{ROUNDING, Surface, advanced};
use super::whole::is_square;
use crate::geometry::{Bounds, Edge, Frame, Region, TOLERANCE};
use crate::{OpeningKind, PlacedOpening, Plan};

/// The thickness that a wall with none is given: one step of the grid, or more where it slopes.
const HAIR: [f64; 2] = [0.001, 0.02];

/// One room, or several with only passages between them.
pub(super) struct Zone {
    pub(super) rooms: Vec<usize>,
    /// From wall to wall.
    pub(super) interior: Rc<Surface>,
    bare: OnceCell<Rc<Surface>>,
    floor: OnceCell<Rc<Surface>>,
    level: OnceCell<Rc<Surface>>,
    /// How much there is to look over in it.
    pub(super) size: usize,
}

pub(super) struct Zones {
    pub(super) all: Vec<Zone>,
    pub(super) of_room: Vec<usize>,
}

/// The passages of each room, each with the room that it leads to.
type Passages<'a> = Vec<Vec<(usize, &'a PlacedOpening)>>;

impl Zones {
    pub(super) fn new(plan: &Plan, doorways: &[Doorway], grounds: &[Ground<'_>]) -> Self {
        let passages = passages(plan, doorways);
        let zone = |rooms: Vec<usize>| {
            let interior = match rooms[..] {
                [room] => Rc::clone(grounds[room].interior()),
                _ => Rc::new(joined(plan, &rooms, &passages)),
            };
            let obstacles: usize = rooms.iter().map(|&room| grounds[room].obstacles.len()).sum();
            let size = interior.size() + obstacles + rooms.len();
            let [bare, floor, level] = Default::default();
            Zone { rooms, interior, bare, floor, level, size }
        };
        let all: Vec<Zone> = groups(&passages).into_iter().map(zone).collect();
        let mut of_room = vec![0; passages.len()];
        for (at, zone) in all.iter().enumerate() {
            zone.rooms.iter().for_each(|&room| of_room[room] = at);
        }
        Self { all, of_room }
    }
}

impl Zone {
    pub(super) fn obstacles<'g, 'a>(
        &self,
        grounds: &'g [Ground<'a>],
    ) -> impl Iterator<Item = &'g Obstacle<'a>> {
        self.rooms.iter().flat_map(|&room| &grounds[room].obstacles)
    }

    /// Less its stairs, its wells and what is under a low ceiling.
    pub(super) fn bare(&self, grounds: &[Ground<'_>]) -> &Rc<Surface> {
        self.bare.get_or_init(|| self.less(grounds, |obstacle| obstacle.is_structure))
    }

    /// Less all that is in the way.
    pub(super) fn floor(&self, grounds: &[Ground<'_>]) -> &Rc<Surface> {
        self.floor.get_or_init(|| match self.rooms[..] {
            [room] => Rc::clone(grounds[room].free()),
            _ => self.less(grounds, |_| true),
        })
    }

    /// Less its ramps as well, on which no clear space can be.
    pub(super) fn level(&self, grounds: &[Ground<'_>]) -> &Rc<Surface> {
        self.level.get_or_init(|| self.less_slopes(grounds, self.floor(grounds)))
    }

    pub(super) fn slopes<'g, 'a>(
        &self,
        grounds: &'g [Ground<'a>],
    ) -> impl Iterator<Item = &'g Obstacle<'a>> {
        self.rooms.iter().flat_map(|&room| &grounds[room].slopes)
    }

    pub(super) fn less_slopes(&self, grounds: &[Ground<'_>], floor: &Rc<Surface>) -> Rc<Surface> {
        let mut slopes = self.slopes(grounds).map(|slope| &*slope.region).peekable();
        match slopes.peek() {
            None => Rc::clone(floor),
            Some(_) => Rc::new(floor.with_region(Region::combine([floor.region()], slopes))),
        }
    }

    /// Less the obstacles that count.
    pub(super) fn less(
        &self,
        grounds: &[Ground<'_>],
        counts: impl Fn(&Obstacle<'_>) -> bool,
    ) -> Rc<Surface> {
        let low = self.rooms.iter().map(|&room| &grounds[room]).filter(|ground| ground.is_low);
        let taken = self.obstacles(grounds).filter(|it| counts(it)).map(|it| &*it.region);
        let taken: Vec<&Region> = taken.chain(low.map(|it| it.interior().region())).collect();
        if taken.is_empty() {
            return Rc::clone(&self.interior);
        }
        Rc::new(self.interior.with_region(Region::combine([self.interior.region()], taken)))
    }
}

/// The rooms as one floor.
fn joined(plan: &Plan, rooms: &[usize], passages: &Passages<'_>) -> Surface {
    let interior = |room: usize| plan.modules()[room].true_interior();
    let is_exact = rooms.iter().all(|&room| interior(room).is_square());
    let once = rooms.iter().flat_map(|&room| passages[room].iter().filter(move |it| it.0 > room));
    let gaps: Vec<Region> = once.map(|&(_, passage)| gap(passage, is_exact)).collect();
    let open = Region::combine(rooms.iter().map(|&room| interior(room)).chain(&gaps), []);
    let open = Surface::new(open, Vec::new());

    // Joining two rooms loses any wall between them that has no thickness, so it is put back.
    let mut partitions = Vec::new();
    for &room in rooms {
        let faces = passages[room].iter().filter_map(|(_, passage)| passage.face_in(room));
        let mouths: Vec<Edge> = faces.map(|face| face.inner_jambs()).collect();
        for edge in interior(room).edges() {
            for span in open.section(advanced(edge, -TOLERANCE)) {
                partitions.extend(walled(edge, span, &mouths, is_exact));
            }
        }
    }
    if partitions.is_empty() {
        return open;
    }
    let hair = |&wall: &Edge| Region::strip(wall, -HAIR[usize::from(!is_square(wall))]);
    let hairs: Vec<Region> = partitions.iter().map(hair).collect();
    Surface::new(Region::combine([open.region()], &hairs), partitions)
}

/// The floor of a passage. Where walls slope it runs on into both rooms, to be sure of meeting them.
fn gap(passage: &PlacedOpening, is_exact: bool) -> Region {
    match passage.faces() {
        [near, far] if !is_exact => {
            let [a, b] = [near, far].map(|it| it.inner_jambs().moved(it.outward() * -WANDER));
            let b = if a.direction().dot(b.direction()) < 0.0 { b.reversed() } else { b };
            Region::polygon([a.from, a.to, b.to, b.from])
        }
        _ => passage.true_gap(),
    }
}

/// The parts of a stretch of `edge` that no passage is in.
fn walled(edge: Edge, [mut from, to]: [f64; 2], mouths: &[Edge], is_exact: bool) -> Vec<Edge> {
    let (frame, slack) = (Frame::along(edge), if is_exact { TOLERANCE } else { ROUNDING });
    let boxes = mouths.iter().map(|&mouth| frame.edge_to_local(mouth).bounds());
    // A passage in a curved wall is a chord of it.
    let is_here = |mouth: &Bounds| {
        let reach = if is_exact { TOLERANCE } else { WANDER + mouth.size().x / 4.0 };
        mouth.min.y.abs().min(mouth.max.y.abs()) <= reach && mouth.size().x > mouth.size().y
    };
    let mut open: Vec<[f64; 2]> = boxes.filter(is_here).map(|it| [it.min.x, it.max.x]).collect();
    open.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let mut walls = Vec::new();
    for [low, high] in open.into_iter().chain([[to, to]]) {
        if low.min(to) - from > 2.0 * slack {
            walls.push(Edge::new(edge.at(from), edge.at(low.min(to))));
        }
        from = from.max(high);
    }
    walls
}

fn passages<'a>(plan: &'a Plan, doorways: &[Doorway]) -> Passages<'a> {
    let mut passages = vec![Vec::new(); plan.modules().len()];
    for doorway in doorways {
        let opening = &plan.openings()[doorway.opening];
        if let (OpeningKind::Passage, Some([a, b])) = (opening.kind(), doorway.indoor_sides()) {
            passages[a.room].push((b.room, opening));
            passages[b.room].push((a.room, opening));
        }
    }
    passages
}

/// The rooms, grouped by the passages between them.
fn groups(passages: &Passages<'_>) -> Vec<Vec<usize>> {
    let mut is_grouped = vec![false; passages.len()];
    let gather = |first: usize| {
        let (mut group, mut waiting) = (Vec::new(), vec![first]);
        while let Some(room) = waiting.pop() {
            if !std::mem::replace(&mut is_grouped[room], true) {
                group.push(room);
                waiting.extend(passages[room].iter().map(|&(to, _)| to));
            }
        }
        group
    };
    (0..passages.len()).map(gather).filter(|group| !group.is_empty()).collect()
}

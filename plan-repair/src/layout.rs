//! A plan as a builder reads it: which way things face, what goes with what, and where doors swing.

use std::cell::OnceCell;

use planisyn::geometry::{Edge, Region, Xy};
use planisyn::{Face, Hinge, Leaf, Mount, OpeningKind, PlacedOpening, Plan, Swing, measure};

use crate::classes;
use crate::shape::Oblong;

/// A chair or a bedside table this near to its host goes with it.
const ATTENDING: f64 = 300.0;
/// A wall that is out of line by less than this is straight.
const KINK: f64 = 3.0;

pub(crate) struct Layout {
    pub(crate) plan: Plan,
    hulls: OnceCell<Vec<Oblong>>,
}

impl Layout {
    pub(crate) fn new(plan: Plan) -> Self {
        Self { plan, hulls: OnceCell::new() }
    }

    /// The box round a fixture, facing as the checker takes it to.
    pub(crate) fn hull(&self, fixture: usize) -> Oblong {
        self.hulls.get_or_init(|| {
            let fixtures = self.plan.fixtures().iter().zip(measure::facings(&self.plan));
            fixtures.map(|(it, facing)| Oblong::round(it.footprint(), facing)).collect()
        })[fixture]
    }

    pub(crate) fn body(&self, fixture: usize) -> Vec<Oblong> {
        Oblong::covering(self.plan.fixtures()[fixture].footprint(), self.hull(fixture).facing)
    }

    /// What a fixture goes with: the bench under a sink, or the table at a chair.
    pub(crate) fn host(&self, fixture: usize) -> Option<usize> {
        let (all, own) = (self.plan.fixtures(), &self.plan.fixtures()[fixture]);
        classes::moving(own)?;
        let middle = own.footprint().bounds().middle();
        let hosts = self.plan.modules()[own.module()].fixtures().iter().copied().filter(|&at| {
            let is_under = own.mount() == Mount::Overhead && all[at].footprint().contains(middle);
            let is_by = || self.hull(at).grown(ATTENDING).overlaps(&self.hull(fixture));
            all[at].mount() == Mount::Floor
                && (is_under || classes::attends(own.class(), all[at].class()) && is_by())
        });
        let apart = |&at: &usize| self.hull(at).distance(middle);
        hosts.min_by(|a, b| apart(a).total_cmp(&apart(b)))
    }

    /// What goes with a fixture.
    pub(crate) fn riders(&self, fixture: usize) -> impl Iterator<Item = usize> {
        let room = &self.plan.modules()[self.plan.fixtures()[fixture].module()];
        room.fixtures().iter().copied().filter(move |&at| self.host(at) == Some(fixture))
    }
}

pub(crate) fn room_named(plan: &Plan, name: &str) -> Option<usize> {
    plan.modules().iter().position(|room| room.name() == name)
}

pub(crate) fn fixture_named(plan: &Plan, name: &str) -> Option<usize> {
    plan.fixtures().iter().position(|fixture| fixture.name() == name)
}

/// The opening that is called `bath.D1`, and its face in that room.
pub(crate) fn door_named<'a>(plan: &'a Plan, name: &str) -> Option<(usize, &'a Face)> {
    let (room, name) = name.split_once('.')?;
    let room = room_named(plan, room)?;
    plan.modules()[room].openings().iter().find_map(|&at| {
        Some((at, plan.openings()[at].face_in(room).filter(|face| face.name() == name)?))
    })
}

/// What the room of its first face calls an opening.
pub(crate) fn door_name(plan: &Plan, door: &PlacedOpening) -> String {
    format!("{}.{}", plan.modules()[door.module()].name(), door.faces()[0].name())
}

pub(crate) fn is_hinged(door: &PlacedOpening) -> bool {
    door.kind() == OpeningKind::Door && matches!(door.leaf(), Leaf::Single | Leaf::Double)
}

/// The mouth of an opening, with the room's floor to its left.
pub(crate) fn mouth(face: &Face) -> Edge {
    let jambs = face.inner_jambs();
    if jambs.direction().cross(face.outward()) < 0.0 { jambs } else { jambs.reversed() }
}

/// Each leaf that is known to open into the room of a face, from its hinge to its tip when shut.
pub(crate) fn leaves(door: &PlacedOpening, face: &Face) -> Vec<Edge> {
    let jambs = face.inner_jambs();
    match door.hinge() {
        _ if !is_hinged(door) || face.swing() != Some(Swing::In) => Vec::new(),
        _ if door.leaf() == Leaf::Double => {
            [jambs.from, jambs.to].map(|hinge| Edge::new(hinge, jambs.middle())).into()
        }
        Some(Hinge::Low) => vec![jambs],
        Some(Hinge::High) => vec![jambs.reversed()],
        None => Vec::new(),
    }
}

/// Roughly the floor that a door sweeps in the room of a face.
pub(crate) fn sweep(door: &PlacedOpening, face: &Face) -> Vec<Oblong> {
    let steps = |leaf: Edge| {
        [(0.98, 0.25), (0.88, 0.5), (0.72, 0.72), (0.5, 0.88), (0.25, 0.98)].map(|(along, out)| {
            let half = Xy::new(along, out) * (leaf.length() / 2.0);
            let centre = leaf.at(half.x) - face.outward() * half.y;
            Oblong { centre, facing: -face.outward(), half }
        })
    };
    leaves(door, face).into_iter().flat_map(steps).collect()
}

/// A room and those that passages join to it, with the floor that they have between them.
pub(crate) fn open_plan(plan: &Plan, room: usize) -> (Vec<usize>, Region) {
    let (mut rooms, mut gaps, mut next) = (vec![room], Vec::new(), 0);
    while let Some(&room) = rooms.get(next) {
        for passage in plan.modules()[room].openings().iter().map(|&at| &plan.openings()[at]) {
            let (OpeningKind::Passage, [near, far]) = (passage.kind(), passage.faces()) else {
                continue;
            };
            let other = if near.module() == room { far.module() } else { near.module() };
            if !rooms.contains(&other) {
                rooms.push(other);
            }
            // It laps both floors, so that no hair of wall is left across it.
            let base = mouth(near).moved(near.outward() * -10.0);
            gaps.push(Region::strip(base, -(passage.wall_depth() as f64 + 20.0)));
        }
        next += 1;
    }
    let floors = rooms.iter().map(|&room| plan.modules()[room].true_interior());
    let floor = Region::combine(floors.chain(&gaps), []);
    (rooms, floor)
}

/// The sides of a ring, each with any kinks of a few millimetres taken out.
pub(crate) fn straight_runs(ring: &[Xy]) -> Vec<Edge> {
    let mut runs: Vec<Edge> = Vec::new();
    for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
        match runs.last_mut() {
            _ if from.distance(to) <= 2.0 * KINK => {}
            Some(run)
                if [run.to, from].iter().all(|&it| Edge::new(run.from, to).distance(it) < KINK) =>
            {
                run.to = to;
            }
            _ => runs.push(Edge::new(from, to)),
        }
    }
    runs
}

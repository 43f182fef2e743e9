//! What no builder would leave, though a standard may not mention it.

use planisyn::geometry::{Edge, Floor, Frame};
use planisyn::syntax::Diagnostic;
use planisyn::{Face, Hinge, Leaf, Mount, OpeningKind, PlacedOpening, Plan};

use crate::concern::Concern;
use crate::layout::{door_name, mouth, sweep};
use crate::problem::Problem;
use crate::shape::{Oblong, Patch};

/// The code of a problem that is no finding of the checker's.
pub(crate) const NUISANCE: &str = "nuisance";
/// Nothing stands this near before a doorway.
const DOORSTEP: f64 = 250.0;
/// A wider passage is an open plan, in which furniture may stand.
const WIDEST_DOORWAY: i64 = 1500;
/// A wall is followed this far past a doorway.
const FARTHEST: f64 = 6000.0;
/// The floor along a wall is looked for this far out from it, past any small step in its face.
const OFF_THE_WALL: f64 = 40.0;

/// The floor before a doorway that is kept clear.
pub(crate) fn doorstep(door: &PlacedOpening, face: &Face, depth: f64) -> Option<Oblong> {
    let is_doorway = door.kind() == OpeningKind::Door
        || door.kind() == OpeningKind::Passage && door.width() <= WIDEST_DOORWAY;
    is_doorway.then(|| Oblong::strip(mouth(face), depth).grown(-3.0))
}

/// From where to where the wall of a face has floor before it and no other opening in it, counted
/// from the low jamb.
pub(crate) fn wall_run(plan: &Plan, door: &PlacedOpening, face: &Face) -> [f64; 2] {
    let (room, jambs) = (&plan.modules()[face.module()], face.inner_jambs());
    let line = Edge::new(jambs.at(-FARTHEST), jambs.at(FARTHEST + jambs.length()));
    let spans = Floor::new(room.true_interior().clone())
        .section(line.moved(face.outward() * -OFF_THE_WALL));
    let middle = jambs.length() / 2.0;
    let own = spans
        .into_iter()
        .map(|span| span.map(|end| end - FARTHEST))
        .find(|it| it[0] < middle && middle < it[1]);
    let [mut low, mut high] = own.unwrap_or([0.0, jambs.length()]);
    let frame = Frame::along(face.jambs());
    // Past a corner that juts into the room there is floor, but no wall.
    let walls = room
        .true_outline()
        .edges()
        .filter(|edge| edge.direction().right().dot(face.outward()) > 0.94);
    let mut walls: Vec<_> = walls.map(|edge| frame.edge_to_local(edge).bounds()).collect();
    walls.retain(|wall| wall.min.y < 60.0 && wall.max.y > -60.0);
    walls.sort_by(|a, b| a.min.x.total_cmp(&b.min.x));
    walls.dedup_by(|next, kept| {
        (next.min.x < kept.max.x + 10.0).then(|| *kept = kept.hull(*next)).is_some()
    });
    if let Some(wall) = walls.iter().find(|wall| wall.min.x < middle && middle < wall.max.x) {
        [low, high] = [low.max(wall.min.x), high.min(wall.max.x)];
    }
    let others = room
        .openings()
        .iter()
        .map(|&at| &plan.openings()[at])
        .filter(|it| !std::ptr::eq(*it, door));
    for other in others.filter_map(|it| it.face_in(face.module())) {
        let there = frame.edge_to_local(other.jambs()).bounds();
        if other.outward().dot(face.outward()) > 0.9 && there.middle().y.abs() < 300.0 {
            match there.middle().x < middle {
                true => low = low.max(there.max.x.min(0.0)),
                false => high = high.min(there.min.x.max(jambs.length())),
            }
        }
    }
    [low, high]
}

/// Whether there is wall for a leaf to slide along past one jamb, on either side.
pub(crate) fn can_slide(plan: &Plan, door: &PlacedOpening, towards: Hinge) -> bool {
    let width = door.width() as f64;
    let runs = door.faces().iter().map(|face| wall_run(plan, door, face));
    runs.into_iter()
        .any(|[low, high]| if towards == Hinge::Low { -low >= width } else { high >= 2.0 * width })
}

/// Each fixture in a doorway or in the way of a leaf, and each sliding door with nowhere to go.
pub(crate) fn all(plan: &Plan) -> Vec<Problem> {
    let mut found = Vec::new();
    for door in plan.openings().iter().filter(|door| door.kind().is_traversable()) {
        let problem = |room: usize, culprit: &str, why: &str, concern| {
            let subjects = [plan.modules()[room].name(), &door_name(plan, door), culprit];
            let finding =
                subjects.iter().fold(Diagnostic::error(NUISANCE, why), Diagnostic::with_subject);
            let own = Problem::new(finding, "door", plan);
            Problem::with(own, &format!("{culprit} {why}"), concern)
        };
        if door.leaf() == Leaf::Sliding && door.hinge().is_some_and(|it| !can_slide(plan, door, it))
        {
            found.push(problem(door.module(), "", "has no wall to slide along", Concern::Hang));
        }
        for face in door.faces() {
            let fixtures =
                plan.modules()[face.module()].fixtures().iter().map(|&at| &plan.fixtures()[at]);
            let zones = [
                (Vec::from_iter(doorstep(door, face, DOORSTEP)), "is in a doorway"),
                (sweep(door, face), "is hit by a door"),
            ];
            for fixture in fixtures.filter(|it| it.mount() == Mount::Floor) {
                let (footprint, axis) = (fixture.footprint(), fixture.axis());
                for (zone, why) in &zones {
                    let meets = |body: &Oblong| zone.iter().any(|it| it.overlaps(body));
                    if meets(&Oblong::round(footprint, axis))
                        && Oblong::covering(footprint, axis).iter().any(meets)
                    {
                        let mut own =
                            problem(face.module(), fixture.name(), why, Concern::DoorSpace);
                        own.wanted = zone.iter().copied().map(Patch::Oblong).collect();
                        found.push(own);
                    }
                }
            }
        }
    }
    found
}

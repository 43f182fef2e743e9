//! Outlines of rooms. A layer of them may also hold gross areas, whole flats, or rooms to the centre
//! lines of their walls, so each is held against the walls before it is believed.

use planisyn::geometry::{Edge, Region};

use super::Contents;
use crate::layers::Role;
use crate::lines::Boxes;
use crate::sheet::Stroke;
use crate::walls::region;

/// In square millimetres.
const SMALLEST: f64 = 400_000.0;
/// In millimetres: how near an outline keeps to the face of a wall, for at least half of its length.
const FLUSH: f64 = 20.0;
/// The layer on which our own drawings have the clear interiors.
pub(crate) const OWN_LAYER: &str = "A-AREA-NETT";

impl Contents<'_> {
    pub(crate) fn outlines(&self) -> Vec<Region> {
        let floor = |stroke: &Stroke| region(std::slice::from_ref(stroke), self.budget);
        let all = self.roles.strokes(self.sheet, |role| role == Role::Outline);
        let closed = all.filter(|it| it.is_closed() && self.bounds.contains(it.bounds().middle()));
        if self.sheet.is_from_plan {
            let own = closed.filter(|it| self.sheet.layers[it.layer].name == OWN_LAYER).map(floor);
            return self.with_holes(own.collect());
        }
        let holes = Boxes::new(self.openings.iter().map(|it| it.hole.bounds()), self.budget);
        let mut floors: Vec<Region> = closed
            .map(floor)
            .filter(|it| it.area() >= SMALLEST && self.is_room(it, &holes))
            .collect();

        // Of two that share much floor, the larger is a copy or a sum of rooms.
        floors.sort_by(|a, b| a.area().total_cmp(&b.area()));
        let boxes = Boxes::new(floors.iter().map(Region::bounds), self.budget);
        let mut is_kept = vec![false; floors.len()];
        for (at, own) in floors.iter().enumerate() {
            let mut kept =
                boxes.near(own.bounds().grown(-FLUSH)).into_iter().filter(|&it| is_kept[it]);
            is_kept[at] = !kept.any(|other| {
                !self.budget.spend(20 * own.corners().len())
                    || 2.0 * floors[other].intersection(own).area() > floors[other].area()
            });
        }
        floors.into_iter().zip(is_kept).filter(|it| it.1).map(|it| it.0).collect()
    }

    fn is_room(&self, floor: &Region, holes: &Boxes) -> bool {
        const PROBE: f64 = 100.0;
        let near: Vec<_> = holes
            .near(floor.bounds().grown(FLUSH))
            .into_iter()
            .map(|at| self.openings[at].hole)
            .collect();
        if !self.budget.spend(near.len().saturating_mul(floor.corners().len())) {
            return false;
        }
        let holds_opening = near.iter().any(|hole| {
            let step = hole.frame.y_axis() * (hole.across.length() / 2.0 + PROBE);
            [step, -step].iter().all(|&it| floor.contains(hole.jambs().middle() + it))
        });
        let on_faces = |edge: Edge| {
            let points = [0.1, 0.3, 0.5, 0.7, 0.9].map(|share| edge.at(edge.length() * share));
            let is_on_face = |&&point: &&_| self.walls.round(point, FLUSH).next().is_some();
            let is_in_hole =
                |&&point: &&_| near.iter().any(|it| it.grown(0.0, FLUSH).contains(point));
            let judged = points.iter().filter(|it| !is_in_hole(it));
            let balance: f64 = judged.map(|it| if is_on_face(&it) { 1.0 } else { -1.0 }).sum();
            balance * edge.length()
        };
        !holds_opening && floor.edges().map(on_faces).sum::<f64>() > 0.0
    }

    /// Each ring of a room with holes is drawn by itself, and a hole comes after its room.
    fn with_holes(&self, rings: Vec<Region>) -> Vec<Region> {
        let mut floors: Vec<Region> = Vec::new();
        for ring in rings {
            match floors.last_mut() {
                Some(last)
                    if self.budget.spend(20 * last.corners().len())
                        && ring.difference(last).is_empty() =>
                {
                    *last = last.difference(&ring);
                }
                _ => floors.push(ring),
            }
        }
        floors
    }
}

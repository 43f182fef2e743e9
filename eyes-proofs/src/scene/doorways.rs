//! Where a door meets its wall, when it is drawn open or the wall is built of layers.

use super::{Scene, THICKEST};
use crate::geometry::{Body, OrientedBox, dot, plan};
use crate::model::{Bounds, ElementId, Role};
use crate::verdict::Unproven;
use crate::work::spend;

/// A door that reaches further than this across its wall, in metres, has its leaf open.
const SHUT: f64 = 0.4;
/// No leaf is wider than this.
const WIDEST_LEAF: f64 = 1.6;
/// No wall has more layers than this that are walls of their own.
const MOST_LAYERS: usize = 8;

impl Scene<'_> {
    /// The box of a door or a window, less any leaf that stands open.
    pub(crate) fn seat(&self, id: ElementId) -> Result<OrientedBox, Unproven> {
        let body = self.body(id);
        let shape = body.oriented();
        let walls = match self.model.host(id).filter(|&host| self.has_body(host)) {
            _ if !matches!(self.role(id), Role::Door | Role::Window) => return Ok(shape),
            Some(host) => [host].into_iter().collect(),
            // Without a stated wall, a lone leaf cannot be told from a shut door beside a corner.
            None if shape.size()[1] <= SHUT => return Ok(shape),
            None => self.near(&[Role::Wall], &body.bounds.grown(self.limits.containment))?,
        };
        let held = walls.iter().filter_map(|&wall| self.held_part(body, wall));
        Ok(held.max_by_key(|(vertices, _)| *vertices).map_or(shape, |(_, part)| part))
    }

    /// The part of an open door that is in line with a wall, and how many vertices that has.
    fn held_part(&self, door: &Body<'_>, wall: ElementId) -> Option<(usize, OrientedBox)> {
        let wall = self.body(wall).oriented();
        let whole = wall.view_of(&door.oriented());
        let proud = (whole.max[1] - wall.own.max[1]).max(wall.own.min[1] - whole.min[1]);
        if whole.size()[1] <= SHUT || !(self.limits.frame..=WIDEST_LEAF).contains(&proud) {
            return None;
        }
        let vertices = door.mesh().filter(|mesh| spend(mesh.vertices().len()))?.vertices();
        let in_line = vertices.iter().filter(|&&it| wall.excess(it)[1] <= self.limits.containment);
        let in_line: Vec<_> = in_line.map(|&vertex| wall.turn.undo(vertex)).collect();
        let own = Bounds::around(in_line.iter().copied());
        own.is_finite().then_some((in_line.len(), OrientedBox { turn: wall.turn, own }))
    }

    /// The layers that stand face to face with a wall at some place, the wall first.
    pub(crate) fn layers(
        &self,
        wall: ElementId,
        place: &OrientedBox,
    ) -> Result<Vec<ElementId>, Unproven> {
        let frame = self.body(wall).oriented();
        let mut others = self.near(&[Role::Wall], &place.bounds().grown(THICKEST))?;
        others.retain(|&mut other| other != wall && self.is_layer(other, &frame, place));
        let (mut layers, mut so_far) = (vec![wall], frame.own);
        while layers.len() < MOST_LAYERS {
            let seen = |other: ElementId| frame.view_of(&self.body(other).oriented());
            let adjoins = |&other: &ElementId| seen(other).meets(&so_far.grown(self.limits.frame));
            let Some(next) = others.iter().position(adjoins) else { break };
            so_far = so_far.union(&seen(others[next]));
            layers.push(others.remove(next));
        }
        Ok(layers)
    }

    /// Whether a wall is parallel to a frame, and passes a place.
    fn is_layer(&self, wall: ElementId, frame: &OrientedBox, place: &OrientedBox) -> bool {
        let shape = self.body(wall).oriented();
        let [ours, theirs] = [frame, &shape].map(|it| it.turn.apply([1.0, 0.0, 0.0]));
        let [along, _, vertical] = shape.excess(place.centre());
        dot(ours, theirs).abs() >= self.limits.wall_angle.cos()
            && shape.size()[1] <= THICKEST
            && along.max(vertical) <= self.limits.containment
    }

    /// The way through a door or an opening: its seat, and on through every layer that is cut there.
    /// Its own Y axis runs across the wall.
    pub(crate) fn way_through(&self, id: ElementId) -> Result<OrientedBox, Unproven> {
        let seat = self.seat(id)?;
        let voided = || self.model.targets(id, crate::Relation::Voids).first().copied();
        let is_straight = |&wall: &ElementId| {
            self.role(wall) == Role::Wall
                && self.has_body(wall)
                && self.body(wall).oriented().size()[1] <= THICKEST
        };
        let Some(wall) = self.model.host(id).or_else(voided).filter(is_straight) else {
            return Ok(seat);
        };
        let frame = self.body(wall).oriented();
        let mut own = frame.view_of(&seat);
        // A pier is deeper than it is long, so its box does not tell which way the wall runs.
        if own.size()[0] > frame.size()[0] + self.limits.frame {
            return Ok(seat);
        }
        for layer in self.layers(wall, &seat)? {
            let seen = frame.view_of(&self.body(layer).oriented());
            let middle = frame.turn.apply([own.centre()[0], seen.centre()[1], own.centre()[2]]);
            let is_cut = |[bottom, top]: &[f64; 2]| !(*bottom..=*top).contains(&middle[2]);
            if self.body(layer).spans(plan(middle)).iter().all(is_cut) {
                (own.min[1], own.max[1]) =
                    (own.min[1].min(seen.min[1]), own.max[1].max(seen.max[1]));
            }
        }
        Ok(OrientedBox { turn: frame.turn, own })
    }
}

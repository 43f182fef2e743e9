//! What stands along the edges of a room.

use super::rooms::{Room, Rooms};
use super::side::Side;
use super::{Scene, THICKEST};
use crate::geometry::{OrientedBox, Region, edges, plan};
use crate::model::{ElementId, Relation, Role};
use crate::verdict::{INTRICATE, Unproven};
use crate::work::spend;

/// The heights above the floor, in metres, between which something must stand to bound a room.
pub(super) const BODY_HEIGHTS: [f64; 2] = [0.3, 1.8];
/// The narrowest opening that a person passes.
const PASSAGE: f64 = 0.5;
/// A room that stops at a wall's face is at most this far from a door in that wall.
const DOOR_REACH: f64 = 0.6;

/// What closes a room against the weather.
pub(super) const ENCLOSURE: &[Role] =
    &[Role::Wall, Role::Panel, Role::Door, Role::Window, Role::Column];
/// What else may mark the edge of a room.
const EDGING: &[Role] = &[Role::Railing, Role::Stair, Role::Covering, Role::Furniture, Role::Other];

#[derive(Default)]
pub(crate) struct Boundary {
    /// The length of boundary that is not open to another room.
    pub(crate) length: f64,
    /// How much of that has nothing along it.
    pub(crate) bare_length: f64,
    pub(crate) longest_gap: f64,
    pub(super) walls: usize,
    /// Whether a door, a doorway or a stair serves the room.
    pub(super) has_way_in: bool,
    pub(super) opens_to: Vec<ElementId>,
}

impl Boundary {
    pub(super) fn trace(scene: &Scene<'_>, rooms: &Rooms, room: &Room) -> Result<Self, Unproven> {
        let [bottom, top] = BODY_HEIGHTS.map(|height| room.floor + height);
        let around = scene.body(room.id).bounds.grown(scene.limits.frame).between(bottom, top);
        let mut sides: Vec<Side> =
            room.footprint.edges().map(|e| Side::new(e, [bottom, top])).collect();
        let mut boundary = Self { has_way_in: has_way_in(scene, room)?, ..Self::default() };

        for id in scene.near(ENCLOSURE, &around)? {
            let is_wall = matches!(scene.role(id), Role::Wall | Role::Panel);
            let backed = cover_with(scene, &mut sides, id)?;
            boundary.walls += usize::from(is_wall && backed > scene.limits.frame);
        }
        boundary.length = sides.iter().map(|side| side.length).sum();
        if sides.iter().all(|side| side.bare.is_empty()) {
            return Ok(boundary);
        }
        for neighbour in rooms.near(scene, &around)?.into_iter().filter(|other| other.id != room.id)
        {
            let cover =
                |side: &mut Side| side.cover(&neighbour.footprint, scene.limits.containment);
            let open: f64 =
                sides.iter_mut().take_while(|_| spend(1)).map(|side| cover(side).newly).sum();
            boundary.length -= open;
            if open >= PASSAGE {
                boundary.opens_to.push(neighbour.id);
            }
        }
        for id in scene.near(EDGING, &around)? {
            cover_with(scene, &mut sides, id)?;
        }
        for side in sides.iter().filter(|side| !side.bare.is_empty()) {
            // In an attic the roof comes down to do a wall's job.
            let strip = side.strip(scene.limits.frame);
            if !scene.any(&[Role::Roof], &strip.bounds(), |id| scene.body(id).meets(&strip))? {
                boundary.add_gaps(side, scene.limits.frame);
            }
        }
        Ok(boundary)
    }

    /// A room drawn clear of its walls overshoots them at each projecting corner, which is no gap.
    fn add_gaps(&mut self, side: &Side, reach: f64) {
        let is_corner = |[from, to]: &&[f64; 2]| *to <= reach || *from >= side.length - reach;
        for [from, to] in side.bare.iter().filter(|gap| !is_corner(gap)) {
            self.bare_length += to - from;
            self.longest_gap = self.longest_gap.max(to - from);
        }
    }
}

/// The true plan of a curved or cornered element; `None` where its box is true enough.
pub(super) fn irregular_plan<'s>(
    scene: &'s Scene<'_>,
    id: ElementId,
) -> Result<Option<&'s Region>, Unproven> {
    let body = scene.body(id);
    let is_irregular = body.oriented().size()[1] > THICKEST && body.mesh().is_some();
    is_irregular.then(|| body.shadow().ok_or(INTRICATE)).transpose()
}

/// Marks what an element backs on each side, and returns the length of that.
fn cover_with(scene: &Scene<'_>, sides: &mut [Side], id: ElementId) -> Result<f64, Unproven> {
    let (body, reach) = (scene.body(id), scene.limits.frame);
    let reached = body.bounds.grown(reach);
    let near = sides.iter_mut().take_while(|_| spend(1)).filter(|side| side.bounds.meets(&reached));
    Ok(match irregular_plan(scene, id)? {
        Some(region) => near.map(|side| side.cover(region, reach).backed).sum(),
        None => {
            let ring = body.oriented().ring();
            near.map(|side| side.cover_within(edges(&ring), reach).backed).sum()
        }
    })
}

fn has_way_in(scene: &Scene<'_>, room: &Room) -> Result<bool, Unproven> {
    let step = scene.limits.storey_band;
    let around = scene.body(room.id).bounds.grown(DOOR_REACH + THICKEST);
    let at_floor = around.between(room.floor - step, room.floor + step);
    for id in scene.near(&[Role::Door, Role::Opening, Role::Stair], &at_floor)? {
        if leads_into(scene, id, room)? {
            return Ok(true);
        }
    }
    Ok(false)
}

fn leads_into(scene: &Scene<'_>, id: ElementId, room: &Room) -> Result<bool, Unproven> {
    let shape = scene.body(id).oriented();
    let in_room = |point| room.footprint.contains(plan(point));
    // A door without a shape still has the opening that it fills.
    let is_doorway = || match scene.model.sources(id, Relation::Fills) {
        [] => shape.size()[0] >= PASSAGE && shape.size()[2] >= BODY_HEIGHTS[1],
        [filling, ..] => scene.role(*filling) == Role::Door && !scene.has_body(*filling),
    };
    Ok(match scene.role(id) {
        Role::Stair => {
            let landing = shape.grown(scene.limits.frame);
            landing.grid(3).chain(landing.ring()).any(|point| room.footprint.contains(point))
        }
        // It must rise into this room, which the door of the storey below does not.
        _ if shape.own.max[2] < room.floor + 2.0 * scene.limits.storey_band => false,
        Role::Opening if !is_doorway() => false,
        _ => {
            let margins = [0.0, DOOR_REACH / 4.0, DOOR_REACH / 2.0, DOOR_REACH];
            let reaches = |way: OrientedBox| {
                in_room(way.centre())
                    || margins.iter().flat_map(|&m| way.either_side(m)).any(in_room)
            };
            reaches(scene.seat(id)?) || reaches(scene.way_through(id)?)
        }
    })
}

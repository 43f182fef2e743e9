//! Rooms: their footprints, what bounds them, and which of them form one open plan.

use std::sync::OnceLock;

use rayon::prelude::*;

use super::Scene;
use super::boundary::Boundary;
use crate::geometry::{DisjointSets, Plan, Point, Region, at_height, plan};
use crate::model::{Bounds, Element, ElementId, Role, has_word};
use crate::verdict::{INTRICATE, Tally, Unproven, Unproven::Skipped, Verdict};

/// Nobody stands in a space lower or smaller than this, in metres and square metres.
const LEAST_HEIGHT: f64 = 1.5;
const LEAST_AREA: f64 = 1.0;
/// Floors and roofs are probed on a grid of this many points each way.
const SAMPLES: usize = 5;

/// Words that mark a space as out of doors or not for people, in English and German.
const NOT_A_ROOM: &str = "roof rooftop balcony terrace porch patio deck veranda verandah loggia \
    carport garden courtyard yard exterior outside outdoor void shaft riser chase plenum duct \
    elevator elev lift hoistway below dach balkon terrasse garten hof luftraum schacht aufzug";

pub(crate) struct Room {
    pub(crate) id: ElementId,
    pub(crate) footprint: Region,
    pub(crate) floor: f64,
    pub(crate) top: f64,
    /// Whether it should have walls, a door and a roof, which a balcony or a shaft need not.
    pub(crate) is_interior: bool,
    /// Whether the footprint is its true one, and not its box.
    is_traced: bool,
}

impl Room {
    fn new(scene: &Scene<'_>, id: ElementId) -> Self {
        let (element, body) = (&scene.model[id], scene.body(id));
        let footprint = match element.outline() {
            rings if rings.is_empty() || body.mesh().is_some() => body.footprint(),
            rings => {
                let localise = |&point: &Plan| plan(scene.localise(at_height(point, 0.0)));
                let turned = rings.iter().map(|ring| ring.iter().map(localise).collect());
                Region::from_outline(&turned.collect::<Vec<_>>())
            }
        };
        let is_traced = footprint.is_some();
        let footprint = footprint.unwrap_or_else(|| Region::from_ring(&body.oriented().ring()));
        let (floor, top) = (body.bottom(), body.top());
        let has_room = top - floor >= LEAST_HEIGHT && footprint.area() >= LEAST_AREA;
        let is_interior = has_room && is_meant_for_use(element);
        Self { id, footprint, floor, top, is_interior, is_traced }
    }

    pub(crate) fn expect_traced(&self) -> Verdict {
        if self.is_traced { Ok(()) } else { Err(INTRICATE) }
    }

    /// How far a point is outside the room, in plan or in height.
    pub(crate) fn distance(&self, point: Point) -> f64 {
        self.footprint.distance(plan(point)).max(self.floor - point[2]).max(point[2] - self.top)
    }

    /// Points spread over the footprint.
    fn samples(&self, scene: &Scene<'_>) -> Vec<Plan> {
        let grid = scene.body(self.id).oriented().grid(SAMPLES);
        let inside: Vec<Plan> = grid.filter(|&point| self.footprint.contains(point)).collect();
        if inside.is_empty() {
            self.footprint.interior_point().into_iter().collect()
        } else {
            inside
        }
    }

    /// The share of the footprint that has an element of these roles between two heights.
    fn share_covered(
        &self,
        scene: &Scene<'_>,
        roles: &[Role],
        [bottom, top]: [f64; 2],
    ) -> Result<f64, Unproven> {
        let mut bare = self.samples(scene);
        let total = bare.len().max(1) as f64;
        scene.any(roles, &scene.body(self.id).bounds.between(bottom, top), |id| {
            let cover = scene.body(id);
            if id != self.id {
                bare.retain(|&point| !cover.top_at(point).is_some_and(|height| height >= bottom));
            }
            bare.is_empty()
        })?;
        Ok(1.0 - bare.len() as f64 / total)
    }

    fn probe_floor(&self, scene: &Scene<'_>) -> Result<f64, Unproven> {
        let slack = scene.limits.storey_band;
        let floors = [Role::Slab, Role::Roof, Role::Covering, Role::Footing, Role::Stair];
        let floored =
            self.share_covered(scene, &floors, [self.floor - slack, self.floor + slack])?;
        if floored == 0.0 || floored == 1.0 {
            return Ok(floored);
        }
        // A gallery has a floor in part; for the rest, the room below will do.
        let below = [self.floor - 2.0 * slack, self.floor - slack / 2.0];
        Ok(floored.max(self.share_covered(scene, &[Role::Room], below)?))
    }

    /// The share of the footprint that has an element of these roles anywhere overhead.
    pub(crate) fn share_under(&self, scene: &Scene<'_>, roles: &[Role]) -> Result<f64, Unproven> {
        self.share_covered(scene, roles, [self.floor + scene.limits.storey_band, f64::INFINITY])
    }
}

fn is_meant_for_use(space: &Element) -> bool {
    let is_outdoors = matches!(space.predefined_type(), Some("EXTERNAL" | "PARKING"));
    let names = [space.name(), space.long_name().unwrap_or_default()];
    !is_outdoors && !names.iter().any(|name| has_word(name, NOT_A_ROOM))
}

/// What the rooms of one open plan have between them.
#[derive(Clone, Copy, Default)]
pub(crate) struct OpenPlan {
    pub(crate) walls: usize,
    pub(crate) has_way_in: bool,
    pub(crate) has_gap: bool,
}

/// The share of each room that has a floor.
pub(crate) struct Floors(Vec<Result<f64, Unproven>>);

impl Floors {
    /// The share of the footprint that has a floor, or is open to a room or a stair below.
    pub(crate) fn share(&self, rooms: &Rooms, room: &Room) -> Result<f64, Unproven> {
        self.0[rooms.position(room.id).ok_or(super::NO_GEOMETRY)?].clone()
    }
}

pub(crate) struct Rooms {
    /// In model order; only those with a body.
    rooms: Vec<Room>,
    boundaries: Vec<Result<Boundary, Unproven>>,
    open_plans: Vec<OpenPlan>,
    storey_has_rooms: Vec<bool>,
    floors: OnceLock<Floors>,
}

impl Rooms {
    pub(super) fn derive(scene: &Scene<'_>) -> Self {
        let ids = scene.members(&[Role::Room]);
        let shaped = ids.par_iter().filter(|&&id| scene.has_body(id));
        let rooms: Vec<Room> = shaped.map(|&id| Room::new(scene, id)).collect();
        let mut storey_has_rooms = vec![false; scene.model.storeys().len()];
        for storey in rooms.iter().filter_map(|room| scene.model[room.id].storey()) {
            if let Some(flag) = storey_has_rooms.get_mut(storey.index()) {
                *flag = true;
            }
        }
        let mut all = Self {
            rooms,
            boundaries: Vec::new(),
            open_plans: Vec::new(),
            storey_has_rooms,
            floors: OnceLock::new(),
        };
        all.boundaries = scene.derive_each(&all.rooms, |room| {
            room.expect_traced()?;
            Boundary::trace(scene, &all, room)
        });
        all.open_plans = all.pool_open_plans();
        all
    }

    fn pool_open_plans(&self) -> Vec<OpenPlan> {
        let traced =
            || self.boundaries.iter().enumerate().filter_map(|(i, b)| Some((i, b.as_ref().ok()?)));
        let mut sets = DisjointSets::new(self.rooms.len());
        for (index, boundary) in traced() {
            for neighbour in boundary.opens_to.iter().filter_map(|&id| self.position(id)) {
                sets.join(index, neighbour);
            }
        }
        let labels = sets.into_labels();
        let mut pooled = vec![OpenPlan::default(); self.rooms.len()];
        for (index, boundary) in traced() {
            let plan = &mut pooled[labels[index]];
            plan.walls += boundary.walls;
            plan.has_way_in |= boundary.has_way_in || !self.rooms[index].is_interior;
            plan.has_gap |= boundary.longest_gap > 0.0;
        }
        labels.iter().map(|&label| pooled[label]).collect()
    }

    fn position(&self, id: ElementId) -> Option<usize> {
        self.rooms.binary_search_by_key(&id, |room| room.id).ok()
    }

    pub(crate) fn floors(&self, scene: &Scene<'_>) -> &Floors {
        let probe = || Floors(scene.derive_each(&self.rooms, |room| room.probe_floor(scene)));
        scene.derived(&self.floors, probe)
    }

    pub(crate) fn all(&self) -> &[Room] {
        &self.rooms
    }

    pub(crate) fn get(&self, id: ElementId) -> Option<&Room> {
        self.rooms.get(self.position(id)?)
    }

    pub(crate) fn boundary(&self, room: &Room) -> Result<&Boundary, Unproven> {
        let position = self.position(room.id).ok_or(super::NO_GEOMETRY)?;
        self.boundaries[position].as_ref().map_err(Unproven::clone)
    }

    /// What a room has together with those that it is open to, however indirectly.
    pub(crate) fn open_plan(&self, room: &Room) -> Result<OpenPlan, Unproven> {
        self.boundary(room)?;
        Ok(self.open_plans[self.position(room.id).ok_or(super::NO_GEOMETRY)?])
    }

    /// The rooms whose boxes meet a region.
    pub(crate) fn near(&self, scene: &Scene<'_>, region: &Bounds) -> Result<Vec<&Room>, Unproven> {
        let near = scene.near(&[Role::Room], region)?.into_iter().filter_map(|id| self.get(id));
        near.map(|room| room.expect_traced().map(|()| room)).collect()
    }

    /// Fails unless the element could be in a room: models often have rooms on some storeys only.
    pub(crate) fn expect_around(&self, element: &Element) -> Result<(), Unproven> {
        match element.storey().and_then(|storey| self.storey_has_rooms.get(storey.index())) {
            _ if self.rooms.is_empty() => Err(Skipped("the model has no rooms")),
            Some(false) if self.storey_has_rooms.contains(&true) => {
                Err(Skipped("its storey has no rooms"))
            }
            _ => Ok(()),
        }
    }

    /// Judges the interior rooms of a model that has walls, and skips the other spaces.
    pub(crate) fn judge(
        &self,
        scene: &Scene<'_>,
        judge: impl Fn(&Room) -> Verdict + Sync,
    ) -> Tally {
        let has_walls = scene.has_any(&[Role::Wall]);
        scene.judge_bodies(&scene.members(&[Role::Room]), |id, _| {
            match self.get(id).filter(|room| room.is_interior) {
                None => Err(Skipped("outdoors, a shaft or too small to stand in")),
                Some(_) if !has_walls => Err(Skipped("the model has no walls")),
                Some(room) => {
                    scene.expect_tight_boxes().and(room.expect_traced()).and_then(|()| judge(room))
                }
            }
        })
    }
}

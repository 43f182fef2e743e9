//! A plan's doorways and stairs as the portals of a [`Network`].

use std::rc::Rc;

use super::entry::{Entry, EntryBy, Room};
use super::network::{Network, Portal};
use crate::geometry::{Edge, Region};
use crate::measure::approach::Approach;
use crate::measure::doorway::{Doorway, is_way};
use crate::measure::effort::Task;
use crate::measure::pose::{Pose, is_rectangle};
use crate::measure::reading::Gap;
use crate::measure::stance::{overlaps, stated_front};
use crate::measure::surface::{Surface, advanced};
use crate::measure::survey::Survey;
use crate::measure::wheels::ramp_size;
use crate::measure::whole::whole;
use crate::measure::zone::Zone;
use crate::{LevelLink, LinkKind, ModuleType, OpeningKind, PlacedFixture};

/// A stair may stop this far short of a doorway or a landing, and still lead to it.
pub(super) const STEP_IN: f64 = 300.0;
/// A stair that does not say where its ends are is tried at this many of its edges.
const MOST_ENDS: usize = 12;
/// What cutting a floor into basins spends on each corner.
const GRAPH_COST: usize = 100;

/// What stands in the way of a route.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Furnishing {
    /// Walls, stairs, wells and low ceilings.
    Bare,
    Furnished,
}

/// The plan as a network whose floors are its zones and whose goals are its rooms.
pub(super) fn network(survey: &Survey<'_>, furnishing: Furnishing) -> Result<Network, Gap> {
    survey.effort.spend(Task::Routes, cost(survey))?;
    let (zones, grounds) = (survey.zones(), survey.grounds());
    let floor_of = |zone: &Zone| match furnishing {
        Furnishing::Bare => (zone.rooms[0], Rc::clone(zone.bare(grounds))),
        Furnishing::Furnished => (zone.rooms[0], Rc::clone(zone.floor(grounds))),
    };
    let floors: Vec<_> = zones.all.iter().map(floor_of).collect();
    let mut builder = Builder {
        survey,
        floors: &floors,
        portals: Vec::with_capacity(2 * survey.doorways().len()),
        portals_of: vec![Vec::new(); grounds.len()],
    };
    let insides: Vec<usize> =
        survey.doorways().iter().map(|doorway| builder.add_doorway(doorway)).collect();
    for (at, link) in survey.plan.links().iter().enumerate() {
        if !(survey.needs.is_wheeled && survey.is_bypassed(at)) {
            builder.add_link(link);
        }
    }
    let access = survey.access();
    if access.is_outlying.contains(&true) {
        builder.add_outdoors(&insides);
    }
    let starts = access.main_entrances.iter().map(|&doorway| insides[doorway]);
    let starts = starts.filter(|&at| !access.is_outlying[builder.portals[at].room]).collect();

    let Builder { portals, portals_of, .. } = builder;
    let own = |room: usize| match furnishing {
        Furnishing::Furnished => Rc::clone(grounds[room].free()),
        Furnishing::Bare if survey.zone(room).rooms.len() == 1 => {
            Rc::clone(survey.zone(room).bare(grounds))
        }
        Furnishing::Bare => grounds[room].bare(),
    };
    let room = |(room, portals)| Room::new(portals, (!survey.is_hall(room)).then(|| own(room)));
    let rooms = portals_of.into_iter().enumerate().map(room).collect();
    Ok(Network::new(floors, portals, starts, rooms))
}

/// Each floor is cut into basins, and each stair looks over its rooms' doorways.
fn cost(survey: &Survey<'_>) -> usize {
    let doorways = |room: usize| survey.access().doorways_of[room].len();
    let of_floors = survey.zones().all.iter().map(|zone| zone.size.saturating_mul(GRAPH_COST));
    let of_links = survey.plan.links().iter().map(|it| doorways(it.from()) + doorways(it.to()));
    of_floors.chain(of_links).fold(0, usize::saturating_add)
}

struct Builder<'a> {
    survey: &'a Survey<'a>,
    floors: &'a [(usize, Rc<Surface>)],
    portals: Vec<Portal>,
    portals_of: Vec<Vec<usize>>,
}

impl Builder<'_> {
    fn add(&mut self, room: usize, faces: impl IntoIterator<Item = Edge>) -> usize {
        self.portals_of[room].push(self.portals.len());
        self.portals.push(Portal::new(self.survey.zones().of_room[room], room, faces));
        self.portals.len() - 1
    }

    /// Adds a doorway's portals, and gives the one on its inside.
    fn add_doorway(&mut self, doorway: &Doorway) -> usize {
        let mut add = |side: Approach| self.add(side.room, [side.face]);
        let Some(sides) = doorway.indoor_sides() else { return add(doorway.inside) };
        let ends = sides.map(add);
        let is_passage =
            self.survey.plan.openings()[doorway.opening].kind() == OpeningKind::Passage;
        for (at, side) in sides.into_iter().enumerate() {
            let portal = &mut self.portals[ends[at]];
            portal.across = Some(ends[1 - at]);
            if is_passage {
                // Rounding may leave the floor a little narrower than the passage is said to be.
                let slack = if self.floors[portal.floor].1.is_square { 0.0 } else { 3.0 };
                portal.open_width = sides[0].face.length().min(sides[1].face.length()) - slack;
            }
            if !self.survey.is_hall(side.room) {
                portal.entry = Entry::by(if is_passage { EntryBy::Passage } else { EntryBy::Door });
            }
        }
        ends[1]
    }

    /// Adds the ways to outlying rooms. None leads back in, so none is a way round a narrow hall.
    fn add_outdoors(&mut self, insides: &[usize]) {
        let survey = self.survey;
        for (doorway, &inside) in survey.doorways().iter().zip(insides) {
            if let Some(side) = doorway.outside.filter(|_| doorway.is_entrance) {
                let outside = self.add(side.room, [side.face]);
                self.portals[inside].across = Some(outside);
                if survey.access().is_outlying[doorway.inside.room] {
                    self.portals[outside].across = Some(inside);
                }
            }
        }
        for opening in survey.plan.openings().iter().filter(|opening| is_way(opening)) {
            let [near, far] = opening.faces() else { continue };
            if [near, far].iter().all(|it| survey.room(it.module()).kind() == ModuleType::External)
            {
                let ends = [near, far].map(|face| {
                    let side = Approach::new(face, survey.ground(face.module()).interior());
                    self.add(side.room, [side.face])
                });
                for (at, portal) in ends.into_iter().enumerate() {
                    self.portals[portal].across = Some(ends[1 - at]);
                    self.portals[portal].gate = Some(opening.width());
                }
            }
        }
    }

    /// Joins two levels, one way only. Going up and back down must not be a way round the stair.
    fn add_link(&mut self, link: &LevelLink) {
        let fixture = self.survey.fixture(link.fixture());
        let pose = stated_front(fixture).filter(|_| is_rectangle(fixture));
        let pose = pose.map(|front| Pose::new(fixture.footprint(), front));
        // A straight flight ends opposite its front, if there is floor there to end on.
        let head = pose.filter(|_| link.kind() != LinkKind::Lift).map(|pose| pose.back());
        let mut ends = [(link.from(), pose.map(|pose| pose.front())), (link.to(), head)];
        ends.sort_by_key(|&(room, _)| self.survey.access().depth[room]);
        let ramp =
            (link.kind() == LinkKind::Ramp).then(|| (link.fixture(), whole(ramp_size(fixture)[0])));
        let [first, second] = ends.map(|(room, face)| {
            let faces = self.faces(room, fixture, face, room == link.to());
            let portal = self.add(room, faces);
            self.portals[portal].ramp = ramp;
            self.adjoin(portal, room, fixture.footprint());
            portal
        });
        self.portals[first].across = Some(second);
    }

    /// Where a stair is left from in `room`: its `own` end, or failing that any of its edges.
    fn faces(
        &self,
        room: usize,
        stair: &PlacedFixture,
        own: Option<Edge>,
        is_head: bool,
    ) -> Vec<Edge> {
        let floor = &self.floors[self.survey.zones().of_room[room]].1;
        let on_floor = |face: Edge| {
            let ahead = Edge::new(face.middle(), advanced(face, STEP_IN).middle());
            floor.section(ahead).first().map(|&[gap, _]| advanced(face, gap))
        };
        match own.map(|face| (face, on_floor(face))) {
            Some((_, Some(face))) => vec![face],
            Some((face, None)) if !is_head => vec![face],
            _ => {
                let mut edges: Vec<Edge> = stair.footprint().edges().map(Edge::reversed).collect();
                edges.sort_by(|a, b| b.length().total_cmp(&a.length()));
                edges.truncate(MOST_ENDS);
                edges.into_iter().map(|edge| on_floor(edge).unwrap_or(edge)).collect()
            }
        }
    }

    /// Joins the end of a stair to any doorway that opens straight onto it.
    fn adjoin(&mut self, end: usize, room: usize, stair: &Region) {
        if self.survey.room(room).kind() == ModuleType::External {
            return;
        }
        let doorways = self.survey.access().doorways_of[room].len();
        for &doorway in &self.portals_of[room][..doorways] {
            if overlaps(&Region::strip(self.portals[doorway].faces[0], STEP_IN), stair) {
                for (portal, other) in [(end, doorway), (doorway, end)] {
                    self.portals[portal].adjoining.push(other);
                    self.portals[portal].entry = Entry::by(EntryBy::Arriving);
                }
            }
        }
    }
}

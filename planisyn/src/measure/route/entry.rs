//! When a route has got into a room.
//!
//! A hall is part of the route, so the disc has to stand in it. In any other room the route goes on
//! to where there is most room to turn. That last part need be no wider than the doorway, or than
//! the room allows anywhere.

use std::cell::{Cell, OnceCell};
use std::collections::VecDeque;
use std::rc::Rc;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::network::{Network, Portal};
use super::travel::{Arrival, Travel};
use crate::geometry::{Disc, Edge};
use crate::measure::surface::Surface;
use crate::measure::whole::whole;

/// Any place that holds a circle this large is room to turn,
const AMPLE: f64 = 1500.0;
/// and so is any that holds this share of the largest.
const NEARLY: f64 = 0.9;
/// A room with no larger circle than this is full, and is used from the room that it opens off.
const FULL: i64 = 300;

/// What it takes to reach a room by one of its portals.
#[derive(Clone, Debug, Default)]
pub(super) struct Entry {
    pub(super) by: EntryBy,
    /// The widest way on into the room that is known to be open, and the narrowest known to be shut.
    known: Cell<(i64, Option<i64>)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum EntryBy {
    /// The disc must stand against it.
    #[default]
    Standing,
    /// The disc may stop on the other side of this door.
    Door,
    /// Likewise, of a passage.
    Passage,
    /// Coming to it is enough.
    Arriving,
}

impl Entry {
    pub(super) fn by(by: EntryBy) -> Self {
        Self { by, ..Self::default() }
    }
}

/// A goal of a network.
pub(super) struct Room {
    pub(super) portals: Vec<usize>,
    /// Its own floor, unless it is a hall.
    pub(super) own: Option<Rc<Surface>>,
    /// The places that a route goes on to, the largest first, as basins of the network's floor.
    spots: OnceCell<Vec<(usize, f64)>>,
}

impl Room {
    pub(super) fn new(portals: Vec<usize>, own: Option<Rc<Surface>>) -> Rc<Self> {
        Rc::new(Self { portals, own, spots: OnceCell::new() })
    }

    fn spots(&self, floor: &Surface) -> &[(usize, f64)] {
        self.spots.get_or_init(|| {
            let Some((own, largest)) =
                self.own.as_ref().and_then(|it| Some((it, it.largest_circle()?)))
            else {
                return Vec::new();
            };
            let (graph, least) = (own.graph(), AMPLE.min(NEARLY * largest.diameter));
            let basins = (0..graph.basin_count()).filter(|&basin| graph.peak_bound(basin) >= least);
            let peaks = basins.map(|basin| graph.peak(basin)).filter(|it| it.diameter >= least);
            let placed = |peak: Disc| Some((floor.graph().basin_at(peak.centre)?, peak.diameter));
            let mut spots: Vec<_> = peaks.filter_map(placed).collect();
            spots.sort_by(|a, b| b.1.total_cmp(&a.1));
            spots
        })
    }
}

impl Network {
    pub(super) fn arrival_in(&self, travel: &Travel, room: usize) -> Option<Arrival> {
        let goal = &self.rooms[room];
        let floor = self.portals[*goal.portals.first()?].floor;
        let direct = OnceCell::new();
        let direct = || {
            *direct.get_or_init(|| {
                let spots = goal.spots(&self.floors[floor]).iter();
                let mut roomy = spots.filter(|spot| whole(spot.1) >= travel.width);
                roomy.find_map(|&(basin, _)| travel.step_into(floor, basin))
            })
        };
        let by_portal = goal.portals.iter().filter_map(|&at| {
            let portal = &self.portals[at];
            let standing = travel.docked[at].map(Some);
            let last = match portal.entry.by {
                EntryBy::Standing => standing?,
                _ => travel.entered[at].or(standing)?,
            };
            Some((last.map_or(0, |step| travel.steps[step].number), at, last))
        });
        let mut by_portal: SmallVec<[_; 4]> = by_portal.collect();
        by_portal.sort_unstable();
        let leads_in = |at: usize| {
            let portal = &self.portals[at];
            goal.own.is_none()
                || portal.entry.by == EntryBy::Arriving
                || self.is_ample_at(travel, at)
                || direct().is_some()
                || self.goes_on(portal, travel.width)
        };
        match by_portal.into_iter().find(|&(_, at, _)| leads_in(at)) {
            Some((_, at, last)) => Some(Arrival { last, portal: Some(at) }),
            None => direct().map(|step| Arrival { last: Some(step), portal: None }),
        }
    }

    /// Whether the disc stands at a portal in a basin with ample room to turn, as it mostly does.
    fn is_ample_at(&self, travel: &Travel, portal: usize) -> bool {
        let own = self.rooms[self.portals[portal].room].own.as_ref();
        travel.docked[portal].map(|at| travel.steps[at]).zip(own).is_some_and(|(step, own)| {
            let centre = self.floors[step.floor].graph().peak(step.basin).centre;
            2.0 * own.clearance(centre) >= AMPLE.max(travel.width as f64)
        })
    }

    /// The width that the way on from a portal needs, for a route of this width.
    fn inner_width(&self, portal: &Portal, width: i64) -> Option<i64> {
        let spots = self.rooms[portal.room].spots(&self.floors[portal.floor]);
        let largest = spots.first().map_or(0, |spot| whole(spot.1));
        let doorway = portal.faces.iter().map(|face| whole(face.length())).max().unwrap_or(0);
        match portal.entry.by {
            _ if largest >= FULL => Some(width.min(doorway).min(largest)),
            EntryBy::Door => Some(width),
            _ => None,
        }
    }

    fn goes_on(&self, portal: &Portal, width: i64) -> bool {
        let Some(width) = self.inner_width(portal, width) else { return true };
        let (open, shut) = portal.entry.known.get();
        if width <= open || shut.is_some_and(|shut| width >= shut) {
            return width <= open;
        }
        let is_open = self.way_on(portal, width).is_some();
        portal.entry.known.set(if is_open { (width, shut) } else { (open, Some(width)) });
        is_open
    }

    /// The face that a disc starts from to go on into a room, where it stands there, and the
    /// narrowest gate that it then passes.
    fn way_on(&self, portal: &Portal, width: i64) -> Option<(Edge, Disc, Option<Edge>)> {
        let (floor, diameter) = (&self.floors[portal.floor], width as f64);
        let (graph, spots) = (floor.graph(), self.rooms[portal.room].spots(floor));
        let mut queue = VecDeque::new();
        for &face in &portal.faces {
            for centre in floor.docks(face, diameter) {
                let way = (face, Disc { centre, diameter }, None::<Edge>);
                queue.extend(graph.basin_at(centre).map(|basin| (basin, way)));
            }
        }
        let mut seen = FxHashSet::default();
        while let Some((basin, way @ (face, disc, narrowest))) = queue.pop_front() {
            if spots.iter().any(|spot| spot.0 == basin) {
                return Some(way);
            }
            if seen.insert(basin) {
                let gates = graph.gates_of(basin).map(|gate| graph.gates()[gate]);
                queue.extend(gates.filter(|gate| gate.admits(diameter)).map(|gate| {
                    let narrowest = narrowest.filter(|known| known.length() <= gate.width());
                    (gate.beyond(basin), (face, disc, narrowest.or(Some(gate.span()))))
                }));
            }
        }
        None
    }

    /// The gap that keeps a route of more than `width` from going on from a portal, if one does.
    pub(super) fn pinch_within(&self, portal: &Portal, width: i64) -> Option<Edge> {
        if self.rooms[portal.room].own.is_none() || self.goes_on(portal, width + 1) {
            return None;
        }
        let (face, disc, narrowest) = self.way_on(portal, width)?;
        let at_doorway =
            || self.floors[portal.floor].dock_limit(face, disc.centre, disc.diameter, 1.0);
        Some(narrowest.filter(|gate| whole(gate.length()) <= width).unwrap_or_else(at_doorway))
    }
}

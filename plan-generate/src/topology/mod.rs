//! An arrangement of rooms with no dimensions yet.

pub(crate) mod gaps;

use self::gaps::{Gap, Walls};
use crate::programme::Programme;
use crate::sides::{along, opposite};
use crate::way::Way;

/// Two rooms that must share a stretch of wall.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Link {
    /// The one nearer to the entrance, once the topology is complete.
    pub(crate) host: usize,
    pub(crate) room: usize,
    /// The side of `room` that `host` is on.
    pub(crate) side: usize,
    pub(crate) way: Way,
}

impl Link {
    fn reversed(self) -> Self {
        Self { host: self.room, room: self.host, side: opposite(self.side), way: self.way }
    }
}

/// Which walls bound each room of the programme, and which rooms open to which.
#[derive(Clone, Debug)]
pub(crate) struct Topology {
    pub(crate) rooms: Vec<Walls>,
    /// First the way into each room, outwards from the entrance; then any others.
    pub(crate) links: Vec<Link>,
}

impl Topology {
    pub(crate) fn new(programme: &Programme, rooms: Vec<Walls>, links: &[Link]) -> Self {
        let (mut waiting, mut ordered) = (links.to_vec(), Vec::with_capacity(links.len()));
        let mut reached = 1u32 << programme.entry_room;
        for only_shared in [true, false] {
            let leads_on = |link: &Link, reached: u32| {
                let through = programme.rooms[link.host].is_shared || !only_shared;
                through && reached >> link.host & 1 == 1 && reached >> link.room & 1 == 0
            };
            while let Some((at, link)) = waiting.iter().enumerate().find_map(|(at, link)| {
                let mut both = [*link, link.reversed()].into_iter();
                let next = both.find(|link| link.way != Way::Window && leads_on(link, reached));
                next.map(|link| (at, link))
            }) {
                reached |= 1 << link.room;
                ordered.push(link);
                waiting.remove(at);
            }
        }
        ordered.append(&mut waiting);
        Self { rooms, links: ordered }
    }

    pub(crate) fn wall_count(&self) -> usize {
        self.rooms.len() + 3
    }

    /// Every least distance: across each room, and along each link.
    pub(crate) fn gaps(&self, programme: &Programme) -> Vec<Gap> {
        let mut gaps = Vec::with_capacity(2 * (self.rooms.len() + self.links.len()));
        for (need, &walls) in programme.rooms.iter().zip(&self.rooms) {
            for axis in 0..2 {
                let across =
                    Gap::between(walls, walls, axis, need.least_span(axis, programme.wall));
                gaps.push(across);
                gaps.extend(need.cut_out.map(|_| across.reversed()));
            }
        }
        gaps.extend(self.links.iter().flat_map(|link| self.overlap(link, programme.door_span)));
        gaps
    }

    pub(crate) fn overlap(&self, link: &Link, least: i32) -> [Gap; 2] {
        Gap::overlap(self.rooms[link.host], self.rooms[link.room], along(link.side), least)
    }

    /// The left, bottom, right and top of each room, given where each wall is.
    pub(crate) fn bounds(&self, walls: &[f64]) -> Vec<[f64; 4]> {
        self.rooms.iter().map(|room| room.map(|wall| walls[usize::from(wall)])).collect()
    }
}

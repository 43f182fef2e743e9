//! Storeys as numbered levels.

use std::collections::BTreeMap;

use super::rooms::Room;
use crate::Storey;
use crate::floors::{Floor, Floors, SUNK};

/// Floors that differ by no more than this, in millimetres, differ in their finishes.
pub(super) const FINISHES: i64 = 20;
/// What ends further than this below a floor, in millimetres, is not set into it.
const THINNEST_FLOOR: i64 = 100;

#[derive(Clone, Debug)]
pub(crate) struct Level {
    pub(crate) number: i64,
    pub(crate) elevation: i64,
    /// The least and the greatest of its elevation and the heights of its floors.
    lowest: i64,
    pub(crate) highest: i64,
    pub(super) label: Option<String>,
    pub(super) guid: Option<String>,
}

/// The levels that have rooms, from the lowest, then any that hold overlapping spaces.
pub(crate) struct Levels {
    all: Vec<Level>,
    real: usize,
}

impl Levels {
    /// The levels of some rooms, each of which is told its own.
    pub(super) fn assign(storeys: &[Storey], rooms: &mut [Room]) -> Self {
        let floors = Floors::under(storeys, rooms.iter().map(|room| room.space));
        let ground =
            (0..floors.0.len()).min_by_key(|&at| floors.0[at].elevation.abs()).unwrap_or(0);
        let describe = |(at, &Floor { elevation, storey }): (usize, &Floor)| Level {
            number: at as i64 - ground as i64,
            elevation,
            lowest: elevation,
            highest: elevation,
            label: storey.map(|storey| storeys[storey].label.clone()),
            guid: storey.and_then(|storey| storeys[storey].guid.clone()),
        };
        let all: Vec<Level> = floors.0.iter().enumerate().map(describe).collect();
        rooms.iter_mut().for_each(|room| room.level = floors.of(storeys, room.space));
        let mut levels = Self { real: all.len(), all };
        levels.renumber_as_stated(rooms);
        levels.raise_floors(rooms);
        levels
    }

    /// Where the floors of a level differ by more than their finishes, each room says its own.
    fn raise_floors(&mut self, rooms: &mut [Room]) {
        let mut areas = vec![BTreeMap::<i64, f64>::new(); self.real];
        for room in rooms.iter() {
            *areas[room.level].entry(room.space.floor).or_default() += room.interior.area();
        }
        let usual_if_uneven = |areas: &BTreeMap<i64, f64>| {
            let (&usual, _) = areas.iter().max_by(|a, b| a.1.total_cmp(b.1))?;
            areas.keys().any(|floor| (floor - usual).abs() > FINISHES).then_some(usual)
        };
        let usual: Vec<Option<i64>> = areas.iter().map(usual_if_uneven).collect();
        for room in rooms {
            let (level, own) = (&mut self.all[room.level], room.space.floor);
            let floor = match usual[room.level] {
                _ if room.space.stated.name.is_some() => own,
                Some(usual) if (own - usual).abs() <= FINISHES => usual,
                Some(_) => own,
                None => level.elevation,
            };
            room.raised = floor - level.elevation;
            (level.lowest, level.highest) = (level.lowest.min(floor), level.highest.max(floor));
        }
    }

    fn renumber_as_stated(&mut self, rooms: &[Room]) {
        let mut numbers: Vec<Option<i32>> = vec![None; self.real];
        for room in rooms {
            numbers[room.level] = numbers[room.level].or(room.space.stated.level);
        }
        let numbers: Option<Vec<i32>> = numbers.into_iter().collect();
        let numbers = numbers.filter(|numbers| numbers.is_sorted_by(|a, b| a < b));
        for (level, number) in self.all.iter_mut().zip(numbers.unwrap_or_default()) {
            level.number = number.into();
        }
    }

    /// The level that something starting at this height is on.
    pub(crate) fn at(&self, height: i64) -> Option<usize> {
        self.real().iter().rposition(|level| (level.elevation - SUNK).min(level.lowest) <= height)
    }

    /// The level of something between two heights. What hangs just under a floor is not on it.
    pub(super) fn of(&self, bottom: i64, top: i64) -> Option<usize> {
        let level = self.at(bottom)?;
        let hangs_under = top > bottom && top < self.all[level].lowest - THINNEST_FLOOR;
        Some(if hangs_under { level.saturating_sub(1) } else { level })
    }

    /// The levels that are storeys of the building.
    pub(crate) fn real(&self) -> &[Level] {
        &self.all[..self.real]
    }

    pub(crate) fn get(&self, index: usize) -> &Level {
        &self.all[index]
    }

    /// The `nth` level for spaces that have no place on their own, which is made if need be.
    pub(super) fn spare(&mut self, nth: usize) -> usize {
        while self.all.len() <= self.real + nth {
            let number = self.all.last().map_or(0, |top| top.number + 1);
            let label = Some("Overlapping spaces".to_owned());
            self.all.push(Level { number, elevation: 0, lowest: 0, highest: 0, label, guid: None });
        }
        self.real + nth
    }

    pub(super) fn is_spare(&self, index: usize) -> bool {
        index >= self.real
    }
}

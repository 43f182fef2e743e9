//! The heights at which a building has floors.

use crate::{Space, Storey};

/// Walls are cut this far above the floor, in millimetres: over skirtings and under half walls.
pub(crate) const KNEE: i64 = 450;
/// What starts no further than this below a floor, in millimetres, stands on it.
pub(crate) const SUNK: i64 = 400;
/// A space further than this from its storey's height, in millimetres, is on another.
const STRAY: i64 = 1500;
/// Floors closer than this, in millimetres, are one level.
const SAME_LEVEL: i64 = 450;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Floor {
    pub(crate) elevation: i64,
    pub(crate) storey: Option<usize>,
}

/// From the lowest.
pub(crate) struct Floors(pub(crate) Vec<Floor>);

impl Floors {
    /// The floors that these spaces are on.
    pub(crate) fn under<'a>(storeys: &[Storey], spaces: impl Iterator<Item = &'a Space>) -> Self {
        Self::distinct(spaces.map(|space| home(storeys, space)).collect())
    }

    /// Every floor that may have rooms: those of the spaces, and the storeys that have none.
    pub(crate) fn possible(storeys: &[Storey], spaces: &[Space]) -> Self {
        let Self(taken) = Self::under(storeys, spaces.iter().filter(|it| !it.region.is_empty()));
        let bare = storeys.iter().enumerate().filter_map(|(at, storey)| {
            let elevation = storey.elevation?;
            let is_apart = taken.iter().all(|it| (it.elevation - elevation).abs() > STRAY);
            is_apart.then_some(Floor { elevation, storey: Some(at) })
        });
        let mut all: Vec<Floor> = bare.chain(taken.iter().copied()).collect();
        if all.is_empty() {
            all.push(Floor { elevation: 0, storey: None });
        }
        Self::distinct(all)
    }

    fn distinct(mut floors: Vec<Floor>) -> Self {
        floors.sort_by_key(|floor| (floor.elevation, floor.storey.is_none(), floor.storey));
        floors.dedup_by(|next, kept| next.elevation - kept.elevation < SAME_LEVEL);
        Self(floors)
    }

    pub(crate) fn elevations(&self) -> impl Iterator<Item = i64> {
        self.0.iter().map(|floor| floor.elevation)
    }

    /// The floor that something starting at this height is on.
    pub(crate) fn at(&self, height: i64) -> Option<usize> {
        self.0.partition_point(|floor| floor.elevation - SUNK <= height).checked_sub(1)
    }

    /// The floor of one of the spaces that these were made from.
    pub(crate) fn of(&self, storeys: &[Storey], space: &Space) -> usize {
        let own = home(storeys, space).elevation;
        self.0.partition_point(|floor| floor.elevation <= own).saturating_sub(1)
    }
}

fn home(storeys: &[Storey], space: &Space) -> Floor {
    let near = |storey: usize| {
        let elevation = storeys.get(storey)?.elevation?;
        let floor = Floor { elevation, storey: Some(storey) };
        ((elevation - space.floor).abs() <= STRAY).then_some(floor)
    };
    let distance = |floor: &Floor| (floor.elevation - space.floor).abs();
    let nearest = || (0..storeys.len()).filter_map(near).min_by_key(distance);
    let own = Floor { elevation: space.floor, storey: None };
    space.storey.and_then(near).or_else(nearest).unwrap_or(own)
}

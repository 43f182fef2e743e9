//! The levels of all the plans, stacked as one building.

use std::collections::BTreeMap;

use planisyn::{Level, ModuleType, PlacedModule, Plan};

use super::Options;

/// A level that is less than this above another, in millimetres, is beside it and not over it.
const LOWEST_STOREY: i64 = 1800;

#[derive(Clone, Copy)]
pub(super) struct Room<'a> {
    pub(super) plan: &'a Plan,
    pub(super) index: usize,
    pub(super) module: &'a PlacedModule,
}

impl Room<'_> {
    pub(super) fn is_indoors(&self) -> bool {
        self.module.kind() != ModuleType::External
    }

    /// The height of its floor above its storey's.
    pub(super) fn floor(&self) -> i64 {
        self.module.floor().unwrap_or(0)
    }

    /// Where something of this room's dwelling is, for its GlobalId.
    pub(super) fn path(&self, name: &str) -> String {
        format!("{}:{name}", self.plan.guid().unwrap_or(self.plan.name()))
    }
}

pub(super) struct Storey<'a> {
    pub(super) number: i64,
    pub(super) label: Option<&'a str>,
    pub(super) guid: Option<&'a str>,
    pub(super) elevation: i64,
    /// From its floor to the underside of the slab above.
    pub(super) height: i64,
    /// The position of the storey whose floor is this one's ceiling.
    pub(super) above: Option<usize>,
    pub(super) rooms: Vec<Room<'a>>,
}

/// The levels that have rooms, by number.
pub(super) fn stack<'a>(plans: &'a [Plan], options: &Options) -> Vec<Storey<'a>> {
    let mut levels: BTreeMap<i64, (Vec<&Level>, Vec<Room>)> = BTreeMap::new();
    for plan in plans {
        plan.levels()
            .iter()
            .for_each(|level| levels.entry(level.number()).or_default().0.push(level));
        for (index, module) in plan.modules().iter().enumerate() {
            levels.entry(module.level()).or_default().1.push(Room { plan, index, module });
        }
    }
    let (mut storeys, mut stated) = (Vec::new(), Vec::new());
    for (number, (described, rooms)) in levels.into_iter().filter(|(_, level)| !level.1.is_empty())
    {
        let heights = rooms.iter().map(|room| {
            room.module.height().unwrap_or(options.ceiling_height) + room.floor().max(0)
        });
        stated.push(described.iter().find_map(|level| level.elevation()));
        storeys.push(Storey {
            number,
            label: described.iter().find_map(|level| level.label()),
            guid: described.iter().find_map(|level| level.guid()),
            elevation: 0,
            height: heights.max().unwrap_or(options.ceiling_height),
            above: None,
            rooms,
        });
    }
    elevate(&mut storeys, &stated, options.slab_thickness);
    for at in 0..storeys.len() {
        let floor = storeys[at].elevation;
        let is_over = |&other: &usize| storeys[other].elevation - floor >= LOWEST_STOREY;
        storeys[at].above = (at + 1..storeys.len()).find(is_over);
        if let Some(above) = storeys[at].above {
            let clear = storeys[above].elevation - floor - options.slab_thickness;
            storeys[at].height = clear.max(LOWEST_STOREY / 2);
        }
    }
    storeys
}

/// A level with no elevation rests on the one before it, counting out from the ground.
fn elevate(storeys: &mut [Storey], stated: &[Option<i64>], slab: i64) {
    let ground = (0..storeys.len()).min_by_key(|&at| storeys[at].number.unsigned_abs());
    let Some(start) = stated.iter().position(Option::is_some).or(ground) else { return };
    storeys[start].elevation = stated[start].unwrap_or(0);
    for at in start + 1..storeys.len() {
        let below = &storeys[at - 1];
        storeys[at].elevation = stated[at].unwrap_or(below.elevation + below.height + slab);
    }
    for at in (0..start).rev() {
        storeys[at].elevation = storeys[at + 1].elevation - slab - storeys[at].height;
    }
}

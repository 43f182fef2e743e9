//! Pairs the elements of two sets of plans.
//!
//! What follows from another change is not repeated: a bed that moves with its room has not moved,
//! and a door of a renamed room is not renamed.

use super::Change;
use super::entry::{Entry, Version};
use super::log::Log;
use super::motion::Motion;
use super::pairing::Pairing;
use crate::figure::{point, xy};
use crate::geometry::Region;
use crate::world::Point;
use crate::{PlacedModule, Plan};

pub(super) fn plans(old: &[Plan], new: &[Plan]) -> Vec<Change> {
    let is_one_each = old.len() == 1 && new.len() == 1;
    let pairing = Pairing::new(old, new)
        .by(|plan| Some((plan.guid()?, plan.name())))
        .by(Plan::guid)
        .by(|plan| Some(plan.name()))
        .by(|plan| Some((plan.bounds(), plan.levels.first()?.number)))
        .by(|_| is_one_each.then_some(()));
    let mut changes = Vec::new();
    for (old, new) in pairing.pairs() {
        let as_written = old.iter().chain(&new).all(|plan| plan.written_name.0.is_some());
        let dwelling = new.or(old).map_or("", Plan::written_name);
        let mut log = Log { dwelling, changes: &mut changes };
        if let Some((old, new)) = old.zip(new) {
            log.dwellings(old, new, as_written);
        } else {
            let [old, new] = [old, new].map(|plan| {
                plan.map(|plan| {
                    Version { plan, names: Vec::new(), as_written, has_grid: false }.dwelling()
                })
            });
            log.entries(old.as_ref(), new.as_ref(), &[]);
        }
    }
    changes
}

fn outline(module: &PlacedModule) -> &Region {
    module.declared_outline().region()
}

/// What makes two shapes the same for pairing.
fn corners(shape: &Region) -> Vec<Point> {
    shape.corners().iter().copied().map(point).collect()
}

impl Log<'_> {
    fn dwellings(&mut self, old: &Plan, new: &Plan, as_written: bool) {
        let rooms = Pairing::new(&old.modules, &new.modules)
            .by(|room| Some((room.guid()?, room.name())))
            .by(PlacedModule::guid)
            .by(|room| Some(room.name()))
            .by(|room| Some((room.level, corners(outline(room)))))
            .by(|room| Some((room.level, room.kind, point(outline(room).bounds().min))));
        let has_grid = !old.is_skew && !new.is_skew;
        let successors =
            || old.modules.iter().enumerate().map(|(at, room)| (room, rooms.successor(at)));
        let before = Version {
            plan: old,
            names: successors().map(|(a, b)| b.unwrap_or(a).name()).collect(),
            as_written,
            has_grid,
        };
        let after = Version {
            plan: new,
            names: new.modules.iter().map(PlacedModule::name).collect(),
            as_written,
            has_grid,
        };
        let outlines: Vec<_> =
            successors().map(|(old, new)| Some([outline(old), outline(new?)])).collect();
        let turn = Motion::common_turn(&outlines.iter().flatten().copied().collect::<Vec<_>>());
        let motions: Vec<_> = outlines
            .iter()
            .map(|pair| pair.map(|pair| turn.unwrap_or_else(|| motion(pair))))
            .collect();

        let together = turn.unwrap_or_else(|| common_shift(&motions));
        let whole = after.dwelling();
        self.entries(Some(&before.dwelling()), Some(&whole), &[together]);
        let [min, max] = [old.bounds().min(), old.bounds().max()].map(xy);
        if together.is_turn() {
            self.turned(&whole, (min + max) / 2.0, together);
        } else if together != Motion::default() {
            self.moved(&whole, min, together.step);
        }
        let levels = [before.levels(), after.levels()];
        self.all(Pairing::new(&levels[0], &levels[1]).by(|level| Some(&level.name)), &motions);
        for (old, new) in rooms.pairs() {
            let (old, new) = (old.map(|room| before.room(room)), new.map(|room| after.room(room)));
            self.entries(old.as_ref(), new.as_ref(), &[together]);
        }
        self.openings([&before, &after], &motions);
        self.fixtures([&before, &after], &motions);
    }

    fn openings(&mut self, sides: [&Version; 2], motions: &[Option<Motion>]) {
        let [old, new] = sides.map(|side| {
            side.plan.openings.iter().map(|each| side.opening(each)).collect::<Vec<_>>()
        });
        // An opening's name is a number that a generator gives out afresh, so its place comes first.
        let openings = Pairing::new(&old, &new)
            .by(|each| Some((each.guid?, &each.name)))
            .by(|each| each.guid)
            .by(|each| Some((&each.name, corners(&each.shape))))
            .by(|each| Some((each.element, each.level, corners(&each.shape))))
            .by(|each| Some(&each.name));
        self.all(openings, motions);
    }

    fn fixtures(&mut self, sides: [&Version; 2], motions: &[Option<Motion>]) {
        let [old, new] = sides.map(Version::fixtures);
        let fixtures = Pairing::new(&old, &new)
            .by(|each| Some((each.guid?, &each.name)))
            .by(|each| each.guid)
            .by(|each| Some(&each.name))
            .by(|each| Some((each.level, corners(&each.shape))));
        self.all(fixtures, motions);
    }

    /// `motions` says how each old module moved.
    fn all(&mut self, pairing: Pairing<Entry>, motions: &[Option<Motion>]) {
        for (old, new) in pairing.pairs() {
            let hosts = old.into_iter().flat_map(|old| &old.hosts);
            let carried = hosts.filter_map(|&host| motions[host]).chain([Motion::default()]);
            self.entries(old, new, &carried.collect::<Vec<_>>());
        }
    }
}

/// How a room moved. One that was reshaped goes by the corner of its box.
fn motion([old, new]: [&Region; 2]) -> Motion {
    let shift = Motion::shift(old, new);
    if shift.takes(old, new) { shift } else { Motion::turn(old, new, 0.0).unwrap_or(shift) }
}

/// How far the dwelling moved as a whole: the move that two or more rooms, and all, share.
fn common_shift(motions: &[Option<Motion>]) -> Motion {
    let known: Vec<Motion> = motions.iter().flatten().copied().collect();
    match known[..] {
        [first, _, ..] if !first.is_turn() && known.iter().all(|&it| it == first) => first,
        _ => Motion::default(),
    }
}

//! Pairs the elements of two sets of plans, and words each difference.
//!
//! What follows from another change is not repeated: a bed that moves with its room has not moved,
//! and a door of a renamed room is not renamed.

use indexmap::{IndexMap, IndexSet};

use super::entry::{Entry, Version};
use super::pairing::Pairing;
use super::{Change, ChangeKind, geometry};
use crate::world::{CellSet, Point};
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
                plan.map(|plan| Version { plan, names: Vec::new(), as_written }.dwelling())
            });
            log.entries(old.as_ref(), new.as_ref(), &[]);
        }
    }
    changes
}

fn corner(module: &PlacedModule) -> Point {
    module.declared_outline().cells().bounds().min()
}

/// Where the changes of one dwelling go.
struct Log<'a> {
    dwelling: &'a str,
    changes: &'a mut Vec<Change>,
}

impl Log<'_> {
    fn dwellings(&mut self, old: &Plan, new: &Plan, as_written: bool) {
        let rooms = Pairing::new(&old.modules, &new.modules)
            .by(|room| Some((room.guid()?, room.name())))
            .by(PlacedModule::guid)
            .by(|room| Some(room.name()))
            .by(|room| Some((room.level, room.declared_outline().cells())))
            .by(|room| Some((room.level, room.kind, corner(room))));
        let successors =
            || old.modules.iter().enumerate().map(|(at, room)| (room, rooms.successor(at)));
        let before = Version {
            plan: old,
            names: successors().map(|(a, b)| b.unwrap_or(a).name()).collect(),
            as_written,
        };
        let after = Version {
            plan: new,
            names: new.modules.iter().map(PlacedModule::name).collect(),
            as_written,
        };
        let shifts: Vec<_> =
            successors().map(|(old, new)| new.map(|new| corner(new) - corner(old))).collect();

        let together = common_shift(&shifts);
        let whole = after.dwelling();
        self.entries(Some(&before.dwelling()), Some(&whole), &[together]);
        if together != Point::ORIGIN {
            self.moved(&whole, old.bounds().min(), together);
        }
        let levels = [before.levels(), after.levels()];
        self.all(Pairing::new(&levels[0], &levels[1]).by(|level| Some(&level.name)), &shifts);
        for (old, new) in rooms.pairs() {
            let (old, new) = (old.map(|room| before.room(room)), new.map(|room| after.room(room)));
            self.entries(old.as_ref(), new.as_ref(), &[together]);
        }
        self.openings([&before, &after], &shifts);
        self.fixtures([&before, &after], &shifts);
    }

    fn openings(&mut self, sides: [&Version; 2], shifts: &[Option<Point>]) {
        let [old, new] = sides.map(|side| {
            side.plan.openings.iter().map(|each| side.opening(each)).collect::<Vec<_>>()
        });
        // An opening's name is a number that a generator gives out afresh, so its place comes first.
        let openings = Pairing::new(&old, &new)
            .by(|each| Some((each.guid?, &each.name)))
            .by(|each| each.guid)
            .by(|each| Some((&each.name, &each.cells)))
            .by(|each| Some((each.element, each.level, &each.cells)))
            .by(|each| Some(&each.name));
        self.all(openings, shifts);
    }

    fn fixtures(&mut self, sides: [&Version; 2], shifts: &[Option<Point>]) {
        let [old, new] = sides.map(Version::fixtures);
        let fixtures = Pairing::new(&old, &new)
            .by(|each| Some((each.guid?, &each.name)))
            .by(|each| each.guid)
            .by(|each| Some(&each.name))
            .by(|each| Some((each.level, &each.cells)));
        self.all(fixtures, shifts);
    }

    /// `shifts` says how far each old module moved.
    fn all(&mut self, pairing: Pairing<Entry>, shifts: &[Option<Point>]) {
        for (old, new) in pairing.pairs() {
            let hosts = old.into_iter().flat_map(|old| &old.hosts);
            let carried = hosts.filter_map(|&host| shifts[host]).chain([Point::ORIGIN]);
            self.entries(old, new, &carried.collect::<Vec<_>>());
        }
    }

    /// A move by one of `expected` follows from another change.
    fn entries(&mut self, old: Option<&Entry>, new: Option<&Entry>, expected: &[Point]) {
        match (old, new) {
            (Some(old), Some(new)) => {
                if old.name != new.name {
                    let values = [old, new].map(|entry| Some(entry.name.clone()));
                    self.add(
                        new,
                        ChangeKind::Renamed,
                        Some("name"),
                        values,
                        format!("renamed from {}", old.name),
                    );
                }
                self.shapes(old, new, expected);
                self.facts(old, new);
            }
            (Some(old), None) => {
                self.add(old, ChangeKind::Removed, None, [None, None], old.summary.clone())
            }
            (None, Some(new)) => {
                self.add(new, ChangeKind::Added, None, [None, None], new.summary.clone())
            }
            (None, None) => {}
        }
    }

    fn shapes(&mut self, old: &Entry, new: &Entry, expected: &[Point]) {
        let corner = old.cells.bounds().min();
        let by = new.cells.bounds().min() - corner;
        let sizes = |pair: [&CellSet; 2]| {
            pair.map(|cells| (!cells.is_empty()).then(|| geometry::size(cells)))
        };
        if old.cells.is_empty() != new.cells.is_empty() {
            return self.value(new, "outline", sizes([&old.cells, &new.cells]));
        }
        let interiors = old.interior.zip(new.interior);
        if old.cells.translated(by) != new.cells {
            let areas = interiors.map(|(a, b)| {
                format!("; clear interior {} -> {}", geometry::area(a), geometry::area(b))
            });
            let message = geometry::reshaping(&old.cells, &new.cells) + &areas.unwrap_or_default();
            return self.add(
                new,
                ChangeKind::Resized,
                Some("outline"),
                sizes([&old.cells, &new.cells]),
                message,
            );
        }
        if !old.cells.is_empty() && !expected.contains(&by) {
            self.moved(new, corner, by);
        }
        if let Some((before, after)) =
            interiors.filter(|(before, after)| before.translated(by) != **after)
        {
            let message =
                format!("clear interior {}", geometry::reshaping(&before.translated(by), after));
            self.add(new, ChangeKind::Resized, Some("interior"), sizes([before, after]), message);
        }
    }

    fn moved(&mut self, entry: &Entry, from: Point, by: Point) {
        let how = if by == Point::ORIGIN {
            "stayed in place".to_owned()
        } else {
            format!("moved {}", geometry::movement(by))
        };
        self.add(
            entry,
            ChangeKind::Moved,
            Some("position"),
            [from, from + by].map(|at| Some(at.to_string())),
            how,
        );
    }

    fn facts(&mut self, old: &Entry, new: &Entry) {
        let mut values: IndexMap<&'static str, [IndexSet<&String>; 2]> = IndexMap::new();
        for (side, entry) in [old, new].into_iter().enumerate() {
            for (key, value) in &entry.facts {
                values.entry(key).or_default()[side].insert(value);
            }
        }
        for (key, [before, after]) in values {
            let (mut lost, mut gained) = (before.difference(&after), after.difference(&before));
            loop {
                match [lost.next(), gained.next()].map(|value| value.map(|&text| text.clone())) {
                    [None, None] => break,
                    pair => self.value(new, key, pair),
                }
            }
        }
    }

    fn value(&mut self, entry: &Entry, key: &'static str, values: [Option<String>; 2]) {
        let message = match &values {
            [Some(old), Some(new)] => format!("{key} {old} -> {new}"),
            [Some(old), None] => format!("{key} {old} removed"),
            [None, new] => format!("{key} {} added", new.as_deref().unwrap_or_default()),
        };
        let kind = if matches!(key, "type" | "class" | "kind") {
            ChangeKind::Retyped
        } else {
            ChangeKind::Changed
        };
        self.add(entry, kind, Some(key), values, message);
    }

    fn add(
        &mut self,
        entry: &Entry,
        kind: ChangeKind,
        attribute: Option<&'static str>,
        [old, new]: [Option<String>; 2],
        message: String,
    ) {
        let (element, dwelling, name) =
            (entry.element, self.dwelling.to_owned(), entry.name.clone());
        self.changes.push(Change { kind, element, dwelling, name, attribute, old, new, message });
    }
}

/// How far the dwelling moved as a whole: the move that two or more rooms, and all, share.
fn common_shift(shifts: &[Option<Point>]) -> Point {
    let known: Vec<Point> = shifts.iter().flatten().copied().collect();
    match known[..] {
        [first, _, ..] if known.iter().all(|&shift| shift == first) => first,
        _ => Point::ORIGIN,
    }
}

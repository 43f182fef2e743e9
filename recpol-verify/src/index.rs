//! What is where in a world, by lane and channel.

use std::sync::Arc;

use recpol_world::{Entity, Instance, Lane, Latchment, Point, Rect, Slot, World};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::contact::{self, Channel, Trace};
use crate::tree::Tree;

/// How many marks or slots may change before the trees are packed again.
const MOST_CHANGES: usize = 1024;

/// Packed trees that many versions of a world share, and a short list of what has changed since.
#[derive(Clone, Debug)]
pub(crate) struct Index {
    packed: Arc<Packed>,
    stale: FxHashSet<Slot>,
    recent: Vec<(Lane, Channel, Rect, Slot)>,
}

#[derive(Debug)]
struct Packed {
    trees: FxHashMap<Lane, Vec<(Channel, Tree<Slot>)>>,
    /// The lanes where some edge must or must not latch. Only their edges are indexed.
    latching: FxHashSet<Lane>,
}

type Key<'a> = (&'a Lane, Channel);

/// Marks on their way into trees, in a list for each channel of each lane.
#[derive(Default)]
struct Lists<'a> {
    all: Vec<(Key<'a>, Vec<(Rect, Slot)>)>,
    places: FxHashMap<Key<'a>, usize>,
    /// The list last added to, which most marks belong in too.
    last: usize,
}

impl<'a> Lists<'a> {
    #[inline]
    fn add(&mut self, Trace { lane, channel, rect }: Trace<'a>, slot: Slot) {
        if self.all.get(self.last).is_none_or(|list| list.0 != (lane, channel)) {
            self.turn_to((lane, channel));
        }
        self.all[self.last].1.push((rect, slot));
    }

    fn turn_to(&mut self, key: Key<'a>) {
        self.last = *self.places.entry(key).or_insert_with(|| {
            self.all.push((key, Vec::new()));
            self.all.len() - 1
        });
    }
}

fn latching_lanes(instance: &Instance) -> impl Iterator<Item = &Lane> {
    let binding = instance.body().latches().iter().filter(|it| it.policy() != Latchment::Allowed);
    binding.map(|latch| latch.lane())
}

/// Visits the marks of a placed Instance's cells, in the world's frame.
fn cell_marks<'a>(instance: &'a Instance, mut visit: impl FnMut(Trace<'a>)) {
    let Some(origin) = instance.origin() else { return };
    contact::cell_marks(instance.body()).for_each(|mark| visit(mark.translated(origin)));
}

/// The same for its edges in the `latching` lanes.
fn edge_marks<'a>(
    instance: &'a Instance,
    latching: &FxHashSet<Lane>,
    mut visit: impl FnMut(Trace<'a>),
) {
    let Some(origin) = instance.origin().filter(|_| !latching.is_empty()) else { return };
    let edges = instance.body().edges().iter().filter(|edge| latching.contains(edge.lane()));
    edges.for_each(|edge| visit(contact::edge_mark(edge).translated(origin)));
}

impl Index {
    pub(crate) fn new(world: &World) -> Self {
        Self::inspecting(world, |_| {})
    }

    /// Shows `inspect` each entity on the way, which saves another walk through a large world.
    pub(crate) fn inspecting<'w>(world: &'w World, mut inspect: impl FnMut(&'w Entity)) -> Self {
        let mut lists = Lists::default();
        let mut latching = FxHashSet::default();
        world.slots().for_each(|(slot, entity)| {
            inspect(entity);
            let Some(instance) = entity.as_instance() else { return };
            latching_lanes(instance).for_each(|lane| _ = latching.insert(lane));
            cell_marks(instance, |mark| lists.add(mark, slot));
        });
        let latching: FxHashSet<Lane> = latching.into_iter().cloned().collect();
        if !latching.is_empty() {
            for (slot, instance) in
                world.slots().filter_map(|(at, it)| Some((at, it.as_instance()?)))
            {
                edge_marks(instance, &latching, |mark| lists.add(mark, slot));
            }
        }
        let mut trees: FxHashMap<Lane, Vec<_>> = FxHashMap::default();
        for ((lane, channel), list) in lists.all {
            trees.entry(lane.clone()).or_default().push((channel, Tree::new(list)));
        }
        Self {
            packed: Arc::new(Packed { trees, latching }),
            stale: FxHashSet::default(),
            recent: Vec::new(),
        }
    }

    /// The index of `world`, which differs from this index's world in the sorted slots `changed`.
    pub(crate) fn updated(&self, world: &World, changed: &[Slot]) -> Self {
        let mut index = self.clone();
        index.recent.retain(|mark| changed.binary_search(&mark.3).is_err());
        for &slot in changed {
            index.stale.insert(slot);
            if let Some(instance) = world.at(slot).and_then(|entity| entity.as_instance()) {
                if latching_lanes(instance).any(|lane| !self.is_latching(lane)) {
                    return Self::new(world);
                }
                let mut add = |Trace { lane, channel, rect }| {
                    index.recent.push((lane.clone(), channel, rect, slot));
                };
                cell_marks(instance, &mut add);
                edge_marks(instance, &self.packed.latching, add);
            }
            if index.stale.len().max(index.recent.len()) > MOST_CHANGES {
                return Self::new(world);
            }
        }
        index
    }

    /// For an index just made: a set that holds every Instance whose cells clash with another's.
    pub(crate) fn suspects(&self) -> FxHashSet<Slot> {
        let mut suspects = FxHashSet::default();
        for trees in self.packed.trees.values() {
            for (ours, theirs) in trees.iter().flat_map(|a| trees.iter().map(move |b| (a, b))) {
                if let (Channel::Cells(a), Channel::Cells(b)) = (ours.0, theirs.0)
                    && !a.tolerates(b)
                {
                    ours.1.suspects(&theirs.1, |slot| _ = suspects.insert(slot));
                }
            }
        }
        suspects
    }

    pub(crate) fn is_latching(&self, lane: &Lane) -> bool {
        self.packed.latching.contains(lane)
    }

    /// Visits the marks that a probe from a body at `origin` finds, the body's own among them.
    pub(crate) fn probe(&self, probe: Trace<'_>, origin: Point, mut visit: impl FnMut(Slot, Rect)) {
        self.probe_while(probe, origin, |slot, rect| {
            visit(slot, rect);
            true
        });
    }

    /// As [`Index::probe`], for as long as `go_on` says so. It says whether it came to the end.
    pub(crate) fn probe_while(
        &self,
        probe: Trace<'_>,
        origin: Point,
        mut go_on: impl FnMut(Slot, Rect) -> bool,
    ) -> bool {
        let area = probe.rect.translated(origin);
        let mut trees = self.packed.trees.get(probe.lane).into_iter().flatten();
        let tree = trees.find(|(channel, _)| *channel == probe.channel);
        let mut recent = self.recent.iter().filter(|(lane, channel, rect, _)| {
            rect.overlaps(area) && *channel == probe.channel && lane == probe.lane
        });
        tree.is_none_or(|(_, tree)| {
            tree.query_while(area, |&(rect, slot)| self.stale.contains(&slot) || go_on(slot, rect))
        }) && recent.all(|&(_, _, rect, slot)| go_on(slot, rect))
    }
}

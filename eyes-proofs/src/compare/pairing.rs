//! Pairing the elements of two models.

use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::geometry::{Tree, distance};
use crate::model::{Bounds, Element, ElementId, Model};

/// Pairs are sought ever farther out, in metres, so that near ones are settled first.
const RADII: [f64; 7] = [0.001, 0.05, 0.3, 1.0, 5.0, 50.0, f64::INFINITY];
/// Bounds the work for one element in a crowd.
const MOST_CANDIDATES: usize = 64;

/// Which element of an old model is which of a new one. No element is in two pairs.
pub(crate) struct Counterparts {
    new_of: Vec<Option<ElementId>>,
    old_of: Vec<Option<ElementId>>,
}

impl Counterparts {
    pub(crate) fn none(old: &Model, new: &Model) -> Self {
        Self { new_of: vec![None; old.elements().len()], old_of: vec![None; new.elements().len()] }
    }

    /// Pairs by GlobalId, then by that of an original; where several share one, by position.
    pub(crate) fn by_guid(old: &Model, new: &Model) -> Self {
        let mut pairs = Self::none(old, new);
        let guid = |element| Some(Element::guid(element)).filter(|guid| !guid.is_empty());
        pairs.pair_alike([old, new], guid, f64::INFINITY, |_, _| true);
        let all = || old.elements().iter().chain(new.elements());
        if all().any(|element| element.original_guid().is_some()) {
            // Some extractors keep the name of a family in the same column.
            let known: FxHashSet<&str> = all().filter_map(guid).collect();
            let original = |element| {
                Element::original_guid(element).filter(|it| known.contains(it)).or(guid(element))
            };
            pairs.pair_alike([old, new], original, f64::INFINITY, |_, _| true);
        }
        pairs
    }

    pub(crate) fn new_of(&self, old: ElementId) -> Option<ElementId> {
        self.new_of[old.index()]
    }

    pub(crate) fn old_of(&self, new: ElementId) -> Option<ElementId> {
        self.old_of[new.index()]
    }

    /// Pairs free elements that have the same key and that `suits`, nearest first, with centres up
    /// to `reach` apart. With no limit to the reach, elements without geometry are paired too.
    pub(crate) fn pair_alike<'m, K: Hash + Eq>(
        &mut self,
        [old, new]: [&'m Model; 2],
        key: impl Fn(&'m Element) -> Option<K>,
        reach: f64,
        suits: impl Fn(ElementId, ElementId) -> bool,
    ) {
        let mut groups: FxHashMap<K, [Vec<ElementId>; 2]> = FxHashMap::default();
        for (side, (model, partners)) in
            [(old, &self.new_of), (new, &self.old_of)].into_iter().enumerate()
        {
            for (id, element) in model.iter().filter(|(id, _)| partners[id.index()].is_none()) {
                if let Some(key) = key(element) {
                    groups.entry(key).or_default()[side].push(id);
                }
            }
        }
        for mut group in groups.into_values() {
            let is_one_to_one = reach.is_infinite() && group.iter().all(|side| side.len() == 1);
            if !is_one_to_one {
                self.pair_by_position([old, new], &mut group, reach, &suits);
            }
            if reach.is_infinite() {
                let rest = group[0].iter().zip(&group[1]).filter(|&(&a, &b)| suits(a, b));
                rest.for_each(|(&a, &b)| self.pair(a, b));
            }
        }
    }

    /// Leaves in `group` the elements that it could not pair.
    fn pair_by_position(
        &mut self,
        models: [&Model; 2],
        group: &mut [Vec<ElementId>; 2],
        reach: f64,
        suits: &impl Fn(ElementId, ElementId) -> bool,
    ) {
        self.pair_identical(models, group, suits);
        for radius in RADII.into_iter().filter(|&radius| radius < reach).chain([reach]) {
            self.drop_paired(group);
            if group.iter().any(Vec::is_empty) {
                return;
            }
            self.pair_within(models, group, radius, suits);
        }
        self.drop_paired(group);
    }

    /// Settles most of an unchanged model, and any heap of copies, without a search.
    fn pair_identical(
        &mut self,
        [old, new]: [&Model; 2],
        [olds, news]: &[Vec<ElementId>; 2],
        suits: &impl Fn(ElementId, ElementId) -> bool,
    ) {
        let key = |element: &Element| {
            element.bounds().map(|b| [b.min, b.max].map(|p| p.map(f64::to_bits)))
        };
        let mut waiting: FxHashMap<_, Vec<ElementId>> = FxHashMap::default();
        for &id in olds.iter().rev() {
            waiting.entry(key(&old[id])).or_default().push(id);
        }
        for &id in news {
            let twins = waiting.get_mut(&key(&new[id]));
            if let Some(twin) = twins.and_then(|twins| twins.pop_if(|twin| suits(*twin, id))) {
                self.pair(twin, id);
            }
        }
    }

    fn pair_within(
        &mut self,
        [old, new]: [&Model; 2],
        [olds, news]: &[Vec<ElementId>; 2],
        radius: f64,
        suits: &impl Fn(ElementId, ElementId) -> bool,
    ) {
        let placed = |model: &Model, id: ElementId| model[id].bounds().filter(Bounds::is_finite);
        let centres =
            olds.iter().filter_map(|&id| Some((Bounds::at(placed(old, id)?.centre()), id.0)));
        let index = Tree::new(centres.collect());
        let mut candidates = Vec::new();
        for (id, bounds) in news.iter().filter_map(|&id| Some((id, placed(new, id)?))) {
            let mut seen = 0;
            index.any(&Bounds::at(bounds.centre()).grown(radius), |other| {
                let other = ElementId(other);
                let is_near =
                    |before: &Bounds| distance(before.centre(), bounds.centre()) <= radius;
                if let Some(before) = placed(old, other).filter(|b| is_near(b) && suits(other, id))
                {
                    candidates.push((before.deviation(&bounds), other, id));
                }
                seen += 1;
                seen >= MOST_CANDIDATES
            });
        }
        candidates.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then((a.1, a.2).cmp(&(b.1, b.2))));
        for (_, before, now) in candidates {
            if self.new_of(before).is_none() && self.old_of(now).is_none() {
                self.pair(before, now);
            }
        }
    }

    fn drop_paired(&self, [olds, news]: &mut [Vec<ElementId>; 2]) {
        olds.retain(|&id| self.new_of(id).is_none());
        news.retain(|&id| self.old_of(id).is_none());
    }

    fn pair(&mut self, old: ElementId, new: ElementId) {
        self.new_of[old.index()] = Some(new);
        self.old_of[new.index()] = Some(old);
    }
}

//! How one element sits in whatever holds it.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use crate::geometry::{Body, length, median};
use crate::model::{Bounds, ElementId, Relation, Role};
use crate::scene::Scene;

/// An element's own extents, least first.
pub(crate) fn extents(body: &Body<'_>) -> [f64; 3] {
    body.oriented().sorted_size()
}

/// The kind of thing that holds an element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Parent {
    Host,
    Assembly,
    Room,
    Storey,
}

impl Parent {
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Host => "wall",
            Self::Assembly => "assembly",
            Self::Room => "room",
            Self::Storey => "storey",
        }
    }
}

/// Measures that do not change when a building is moved or turned.
pub(crate) struct Observation<'m> {
    pub(crate) class: &'m str,
    pub(crate) parent: Parent,
    /// From the parent's base up to the element's.
    pub(crate) rise: f64,
    /// How far the element's centre is outside the parent in plan.
    pub(crate) outset: f64,
    /// How many of its class the parent holds. A storey's count says nothing, and is one.
    pub(crate) siblings: f64,
}

pub(crate) struct Observer<'s> {
    scene: &'s Scene<'s>,
    storey_floors: Vec<Option<f64>>,
    /// For assemblies that have no shape of their own, the box round their parts.
    assemblies: FxHashMap<ElementId, Bounds>,
    counts: FxHashMap<(ElementId, &'s str), f64>,
}

impl<'s> Observer<'s> {
    pub(crate) fn new(scene: &'s Scene<'s>) -> Self {
        let model = scene.model;
        let mut bottoms = vec![Vec::new(); model.storeys().len()];
        let (mut assemblies, mut counts) = (FxHashMap::default(), FxHashMap::default());
        for id in scene.members(Role::BUILT).into_iter().filter(|&id| scene.has_body(id)) {
            let bounds = scene.body(id).bounds;
            if let Some(list) =
                model[id].storey().and_then(|storey| bottoms.get_mut(storey.index()))
            {
                list.push(bounds.min[2]);
            }
            if let Some((_, parent)) = parent_of(scene, id) {
                let around: &mut Bounds = assemblies.entry(parent).or_insert(bounds);
                *around = around.union(&bounds);
                *counts.entry((parent, model[id].specific_class().family())).or_default() += 1.0;
            }
        }
        let storeys = model.storeys().iter().zip(bottoms);
        let storey_floors =
            storeys.map(|(storey, bottoms)| storey.elevation().or(median(bottoms))).collect();
        Self { scene, storey_floors, assemblies, counts }
    }

    /// `None` for an element that nothing holds.
    pub(crate) fn observe(&self, id: ElementId) -> Option<Observation<'s>> {
        let (element, body) = (&self.scene.model[id], self.scene.usable(id).ok()?);
        let class = element.specific_class().family();
        let Some((parent, holder)) = parent_of(self.scene, id) else {
            let rise = body.bottom() - (*self.storey_floors.get(element.storey()?.index())?)?;
            return Some(Observation {
                class,
                parent: Parent::Storey,
                rise,
                outset: 0.0,
                siblings: 1.0,
            });
        };
        let frame = match self.scene.usable(holder) {
            Ok(body) => body.oriented(),
            Err(_) => Body::from_bounds(*self.assemblies.get(&holder)?).oriented(),
        };
        let [along, across, _] = frame.excess(body.oriented().centre());
        let (rise, outset) = (body.bottom() - frame.own.min[2], length([along, across]));
        Some(Observation {
            class,
            parent,
            rise,
            outset,
            siblings: *self.counts.get(&(holder, class))?,
        })
    }
}

fn parent_of(scene: &Scene<'_>, id: ElementId) -> Option<(Parent, ElementId)> {
    let first = |relation| scene.model.targets(id, relation).first().copied();
    let host = scene.model.host(id).map(|host| (Parent::Host, host));
    host.or_else(|| Some((Parent::Assembly, first(Relation::PartOf)?)))
        .or_else(|| Some((Parent::Room, first(Relation::InRoom)?)))
}

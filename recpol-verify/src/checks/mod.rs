//! The checks on one entity. Every finding belongs to exactly one entity, which is what lets an
//! edit replace only its own.

mod interface;
mod latchment;
pub(crate) mod occupancy;
mod range;

use std::collections::BTreeMap;

pub(crate) use interface::{PrivateShapes, add_private_shapes, private_shapes};
use recpol_world::syntax::{Diagnostic, Limits, Span, codes};
use recpol_world::{CellSet, Entity, Id, Instance, Point, Slot, World};

use crate::INVARIANTS;
use crate::index::Index;

/// The most rectangles or runs that a message spells out.
const SPELLED_OUT: usize = 3;

/// A world made ready for checking.
#[derive(Clone, Copy)]
pub(crate) struct Checker<'a> {
    pub(crate) world: &'a World,
    pub(crate) index: &'a Index,
    pub(crate) private: &'a PrivateShapes,
    /// The only Instances that may overlap another, if that is known.
    pub(crate) suspects: Option<&'a rustc_hash::FxHashSet<Slot>>,
}

/// An Instance that has a place.
#[derive(Clone, Copy)]
pub(crate) struct Placed<'a> {
    slot: Slot,
    instance: &'a Instance,
    origin: Point,
}

impl<'a> Checker<'a> {
    /// Checks entities in order until a limit is passed, and keeps those that have any.
    pub(crate) fn check_all(
        self,
        entities: impl Iterator<Item = (Slot, &'a Entity)>,
    ) -> BTreeMap<Slot, std::sync::Arc<[Diagnostic]>> {
        let mut left = self.world.options().limits.findings;
        let (mut all, mut findings) = (BTreeMap::new(), Vec::new());
        for (slot, entity) in entities {
            self.check(slot, entity, &mut findings);
            if !findings.is_empty() {
                let still_left = left.checked_sub(findings.len());
                let is_past_limit = findings.iter().any(|finding| finding.is(codes::LIMIT));
                all.insert(slot, findings.drain(..).collect());
                let Some(still_left) = still_left.filter(|_| !is_past_limit) else { break };
                left = still_left;
            }
        }
        all
    }

    fn check(self, slot: Slot, entity: &'a Entity, findings: &mut Vec<Diagnostic>) {
        for invariant in INVARIANTS {
            invariant.check_entity(self, slot, entity, findings);
        }
        match entity {
            Entity::Shape(_) => {}
            Entity::Form(form) => interface::check_privacy(self, form, findings),
            Entity::Instance(instance) => {
                findings.extend(instance.interface_breach());
                interface::check_relations(self, instance, findings);
                if let Some(placed) = Placed::new(slot, entity) {
                    latchment::check(self, placed, findings);
                    range::check(self, placed, findings);
                }
            }
        }
    }

    fn placed(self, slot: Slot) -> Option<Placed<'a>> {
        Placed::new(slot, self.world.at(slot)?)
    }

    /// The error for something about an Instance taking too many rectangles to work out.
    fn too_many_rects(self, what: &str, instance: &Instance) -> Diagnostic {
        let (id, most) = (instance.id(), self.world.options().limits.rectangles);
        Limits::exceeded(format_args!("{what} `{id}`"), "rectangles", most)
            .at(instance.span())
            .with_subject(id)
    }

    /// The cells of an Instance that something depends on, or the note that it cannot be checked.
    fn cells_of(self, id: &Id, what: &str, span: Option<Span>) -> Result<CellSet, Diagnostic> {
        let instance = self.world.instance(id.name());
        instance.and_then(Instance::cells).ok_or_else(|| {
            let why = if instance.is_some() { "has no place" } else { "is void" };
            let message = format!("{what} is not checked: `{id}` {why}");
            Diagnostic::note(codes::NOT_CHECKED, message).at(span).with_subject(id)
        })
    }
}

impl<'a> Placed<'a> {
    pub(crate) fn new(slot: Slot, entity: &'a Entity) -> Option<Self> {
        let instance = entity.as_instance()?;
        Some(Self { slot, instance, origin: instance.origin()? })
    }
}

/// "1 cell", "2 cells".
fn count(number: u64, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The first few of a list.
fn spell_out(items: impl IntoIterator<Item = impl ToString>) -> String {
    let mut shown: Vec<String> =
        items.into_iter().take(SPELLED_OUT + 1).map(|it| it.to_string()).collect();
    if let Some(one_too_many) = shown.get_mut(SPELLED_OUT) {
        "more".clone_into(one_too_many);
    }
    shown.join(" and ")
}

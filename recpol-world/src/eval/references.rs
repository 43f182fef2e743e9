//! The pass that checks names and references, and keeps track of who mentions whom.

use recpol_syntax::{Diagnostic, Plane};
use smallvec::SmallVec;

use super::Evaluator;
use super::order::Task;
use super::spelling::unwritable;
use crate::define::Reference;
use crate::read::wrong_plane;
use crate::store::{SharedVec, SlotMap};
use crate::world::Record;
use crate::{Definition, Id, Slot, codes};

/// Each "did you mean" reads every name, so only the first few errors get one.
const SUGGESTIONS: usize = 20;

pub(super) fn undefined(id: &Id) -> Diagnostic {
    Diagnostic::error(codes::UNDEFINED_REFERENCE, format!("`{id}` is not defined"))
}

fn is_defined(claimed: &SlotMap<()>, records: &SharedVec<Record>, slot: Slot) -> bool {
    claimed.get(slot).is_some() || records.get(slot).is_some_and(|it| it.definition.is_some())
}

impl Evaluator {
    /// A task for each dirty slot whose names and references are sound.
    pub(super) fn resolve_references(&mut self) -> Vec<Task> {
        let mut tasks = Vec::with_capacity(self.dirty.len());
        // An edit has seen to its own, since most of what it makes dirty names what it did before.
        let mut mentions = Vec::with_capacity(if self.is_edit { 0 } else { self.dirty.len() });
        for slot in std::mem::take(&mut self.dirty) {
            let record = self.world.records.get(slot);
            let Some(definition) = record.and_then(|it| it.definition.as_deref()) else { continue };
            let (mut needs, mut unsound) = (SmallVec::new(), Vec::new());
            definition.for_each_reference(|reference| {
                let target = self.world.names.intern(reference.id);
                if !self.is_edit {
                    mentions.push((target, slot));
                }
                let is_defined = is_defined(&self.claimed, &self.world.records, target);
                if !is_defined || !reference.planes.contains(&reference.id.plane()) {
                    unsound.push(reference);
                } else if reference.needed {
                    needs.push(target);
                }
            });
            let mut errors = Vec::new();
            errors.extend(unwritable(definition));
            for Reference { id, span, planes, .. } in unsound {
                let suggest = self.findings.len() + errors.len() < SUGGESTIONS;
                errors.push(match planes.contains(&id.plane()) {
                    true => undefined(id).at(span).with_hint(self.hint_for_undefined(id, suggest)),
                    false => wrong_plane(id, planes).at(span),
                });
            }
            if errors.is_empty() {
                tasks.push(Task { slot, plane: definition.id().plane(), needs });
            } else {
                errors.into_iter().for_each(|error| self.report_on(slot, error));
            }
        }
        self.world.mentions.toggle(mentions);
        tasks
    }

    fn hint_for_undefined(&self, id: &Id, suggest: bool) -> String {
        let has_namesake = |&plane: &Plane| {
            let slot = self.world.names.slot(plane, id.name());
            slot.is_some_and(|slot| is_defined(&self.claimed, &self.world.records, slot))
        };
        if let Some(other) =
            [Plane::Instance, Plane::Form, Plane::Shape].into_iter().find(has_namesake)
        {
            return format!("there is a {other} of that name, but no {}", id.plane());
        }
        let records = self.world.records.iter().take_while(|_| suggest);
        let ids =
            records.filter_map(|(_, record)| record.definition.as_deref()).map(Definition::id);
        let names = ids.filter(|other| other.plane() == id.plane()).map(Id::name);
        match recpol_syntax::closest(id.name(), names) {
            Some(name) => format!("did you mean `{}`?", Id::new(id.plane(), name)),
            None => format!("define it in a block of its own: `< {id} | ... >`"),
        }
    }
}

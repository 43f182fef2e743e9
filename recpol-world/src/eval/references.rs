//! The pass that checks names and references, and keeps track of who mentions whom.

use recpol_syntax::{Diagnostic, Plane};
use smallvec::SmallVec;

use super::Evaluator;
use super::order::Task;
use super::spelling::unwritable;
use crate::read::wrong_plane;
use crate::{Definition, Id, Slot, codes};

/// Each "did you mean" reads every name, so only the first few errors get one.
const SUGGESTIONS: usize = 20;

pub(super) fn undefined(id: &Id) -> Diagnostic {
    Diagnostic::error(codes::UNDEFINED_REFERENCE, format!("`{id}` is not defined"))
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
            let mut errors = Vec::new();
            errors.extend(unwritable(definition));
            let mut needs = SmallVec::new();
            for reference in &definition.references() {
                let target = self.world.names.intern(reference.id);
                if !self.is_edit {
                    mentions.push((target, slot));
                }
                if !reference.planes.contains(&reference.id.plane()) {
                    errors.push(wrong_plane(reference.id, reference.planes).at(reference.span));
                } else if !self.is_defined(target) {
                    let suggest = self.findings.len() + errors.len() < SUGGESTIONS;
                    let hint = self.hint_for_undefined(reference.id, suggest);
                    errors.push(undefined(reference.id).at(reference.span).with_hint(hint));
                } else if reference.needed {
                    needs.push(target);
                }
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

    fn is_defined(&self, slot: Slot) -> bool {
        self.world.definition_at(slot).is_some() || self.claimed.get(slot).is_some()
    }

    fn hint_for_undefined(&self, id: &Id, suggest: bool) -> String {
        let has_namesake = |&plane: &Plane| {
            self.world.slot(&Id::new(plane, id.name())).is_some_and(|slot| self.is_defined(slot))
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

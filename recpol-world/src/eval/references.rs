//! The pass that checks names and references, and keeps track of who mentions whom.

use std::sync::Arc;

use recpol_syntax::{Diagnostic, Plane, is_name};
use smallvec::SmallVec;

use super::order::Task;
use super::{Evaluator, locate};
use crate::define::{MemberStep, Reference};
use crate::{Definition, Id, Relation, Slot, codes};

/// Each "did you mean" reads every name, so only the first few errors get one.
const SUGGESTIONS: usize = 20;

pub(super) fn undefined(id: &Id) -> Diagnostic {
    Diagnostic::error(codes::UNDEFINED_REFERENCE, format!("`{id}` is not defined"))
}

impl Evaluator {
    /// A task for each dirty slot whose names and references are sound.
    pub(super) fn resolve_references(&mut self) -> Vec<Task> {
        let mut tasks = Vec::with_capacity(self.dirty.len());
        for slot in std::mem::take(&mut self.dirty) {
            let Some(definition) = self.world.records.entry(slot.0).definition.clone() else {
                continue;
            };
            if !self.is_edit {
                self.relink(slot, None);
            }
            let mut errors = Vec::from_iter(unwritable(&definition));
            let mut needs = SmallVec::new();
            for reference in definition.references() {
                match self.target(reference, self.findings.len() + errors.len() < SUGGESTIONS) {
                    Ok(target) => needs.extend(reference.needed.then_some(target)),
                    Err(error) => errors.push(error.at(reference.span)),
                }
            }
            if errors.is_empty() {
                tasks.push(Task { slot, plane: definition.id().plane(), definition, needs });
                continue;
            }
            for error in errors {
                self.report(locate(error, definition.span()), definition.id());
            }
        }
        tasks
    }

    fn is_defined(&self, slot: Slot) -> bool {
        self.world.definition_at(slot).is_some() || self.claimed.get(slot).is_some()
    }

    fn target(&self, reference: Reference<'_>, suggest: bool) -> Result<Slot, Diagnostic> {
        let Reference { id, planes, .. } = reference;
        if !planes.contains(&id.plane()) {
            return Err(crate::read::wrong_plane(id, planes));
        }
        let defined = |id: &Id| self.world.slot(id).filter(|&slot| self.is_defined(slot));
        defined(id).ok_or_else(|| {
            let mut namesakes = [Plane::Shape, Plane::Form, Plane::Instance].into_iter().rev();
            if let Some(other) = namesakes.find(|&p| defined(&Id::new(p, id.name())).is_some()) {
                let hint = format!("there is a {other} of that name, but no {}", id.plane());
                return undefined(id).with_hint(hint);
            }
            let records = self.world.records.iter().take_while(|_| suggest);
            let ids = records.filter_map(|record| record.definition.as_deref()).map(Definition::id);
            let names = ids.filter(|other| other.plane() == id.plane()).map(Id::name);
            undefined(id).with_hint(match recpol_syntax::closest(id.name(), names) {
                Some(name) => format!("did you mean `{}`?", Id::new(id.plane(), name)),
                None => format!("define it in a block of its own: `< {id} | ... >`"),
            })
        })
    }

    /// Moves `user` from the mention lists of its `old` definition to those of its present one.
    pub(super) fn relink(&mut self, user: Slot, old: Option<&Definition>) {
        let new = self.world.records.entry(user.0).definition.clone();
        let mut named = |definition: Option<&Definition>| {
            let mut slots = SmallVec::<[usize; 4]>::new();
            for reference in definition.map(Definition::references).iter().flatten() {
                slots.push(self.world.names.intern(reference.id));
            }
            slots.sort_unstable();
            slots.dedup();
            slots
        };
        let (before, after) = (named(old), named(new.as_deref()));
        for &target in before.iter().filter(|target| after.binary_search(target).is_err()) {
            self.users_of(target).retain(|&other| other != user);
        }
        for &target in after.iter().filter(|target| before.binary_search(target).is_err()) {
            self.users_of(target).push(user);
        }
    }

    fn users_of(&mut self, target: usize) -> &mut Vec<Slot> {
        Arc::make_mut(self.world.mentions.entry(target).get_or_insert_default())
    }
}

/// The error for a name given in Rust that text could not spell.
fn unwritable(definition: &Definition) -> Option<Diagnostic> {
    let mut names = SmallVec::<[&str; 4]>::from_slice(&[definition.id().name()]);
    match definition {
        Definition::Shape(_) => {}
        Definition::Form(form) => {
            names.extend(form.names.iter().map(|name| name.0.name()));
            let steps = form.members.iter().flat_map(|member| &member.steps);
            let latches = steps.filter_map(|step| match &step.value {
                MemberStep::Latch(latch) => Some(latch),
                _ => None,
            });
            let latches = latches.chain(form.latches.iter().map(|latch| &latch.value));
            let policies = form.members.iter().flat_map(|m| &m.occupancy).chain(&form.occupancy);
            let lanes = policies.map(|policy| &policy.0).chain(latches.map(|latch| &latch.lane));
            if let Some(lane) = lanes.into_iter().find(|lane| !lane.is_writable()) {
                return Some(not_a_name(lane.name()));
            }
        }
        Definition::Instance(instance) => {
            for relation in &instance.relations {
                if let Relation::Bilateral { predicate, .. } = &relation.value {
                    names.push(predicate);
                }
            }
        }
    }
    names.into_iter().find(|name| !is_name(name)).map(not_a_name)
}

fn not_a_name(name: &str) -> Diagnostic {
    Diagnostic::error(codes::ARGUMENT, format!("`{}` cannot be a name", name.escape_debug()))
        .with_hint("use A-Z, a-z, 0-9 and `_`, and no leading digit")
}

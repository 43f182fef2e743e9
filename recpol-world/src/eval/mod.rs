//! Definitions to entities, in passes: names and references first, then geometry.
//!
//! A new world and an edit take the same road. Only the slots marked dirty are looked at.

mod edit;
mod evaluation;
mod form;
mod geometry;
mod instance;
mod order;
mod references;
mod shape;
mod spelling;
mod stretch_fit;
mod text;

use std::collections::HashMap;
use std::sync::Arc;

use recpol_syntax::{Diagnostic, Span};

pub use self::evaluation::Evaluation;
pub use self::text::evaluate;
use crate::read::in_braces;
use crate::store::{Names, SlotMap};
use crate::{Definition, Entity, Id, Options, Slot, World, codes};

pub(crate) struct Evaluator {
    world: World,
    /// The slots that this run defines, broken or not.
    claimed: SlotMap<()>,
    /// Where the blocks are that gave no definition.
    broken: HashMap<Slot, Span>,
    /// The slots to evaluate.
    dirty: Vec<Slot>,
    is_edit: bool,
    /// The slots that an edit has defined or removed, each with the definition that it had.
    replaced: Vec<(Slot, Option<Arc<Definition>>)>,
    findings: Vec<Diagnostic>,
}

impl Evaluator {
    /// For a new world, with room for about this many definitions.
    pub(crate) fn fresh(options: &Options, expected: usize) -> Self {
        let (options, names) = (Arc::new(options.clone()), Names::with_capacity(expected));
        let world = World { options, names, ..World::default() };
        Self { is_edit: false, dirty: Vec::with_capacity(expected), ..Self::editing(world) }
    }

    pub(crate) fn editing(world: World) -> Self {
        Self {
            world,
            claimed: SlotMap::new(),
            broken: HashMap::new(),
            dirty: Vec::new(),
            is_edit: true,
            replaced: Vec::new(),
            findings: Vec::new(),
        }
    }

    /// Records a finding about `subject`, up to just past the limit.
    fn report(&mut self, finding: Diagnostic, subject: &Id) {
        if self.findings.len() <= self.world.options.limits.findings {
            let unnamed = finding.subjects().is_empty();
            self.findings.push(if unnamed { finding.with_subject(subject) } else { finding });
        }
    }

    /// Records a finding about the definition in `slot`.
    fn report_on(&mut self, slot: Slot, finding: Diagnostic) {
        if let Some(definition) = self.world.definition_at(slot) {
            let (id, span) = (definition.id().clone(), definition.span());
            self.report(locate(finding, span), &id);
        }
    }

    /// Takes the slot for `id`, unless this run has already defined it.
    fn claim(&mut self, id: &Id, span: Option<Span>) -> Option<Slot> {
        let slot = self.world.names.intern(id);
        if self.claimed.get(slot).is_none() {
            self.claimed.insert(slot, ());
            return Some(slot);
        }
        let first = self.broken.get(&slot).copied();
        let first = first.or_else(|| self.world.definition_at(slot)?.span());
        let twice = Diagnostic::error(codes::DUPLICATE_ENTITY, format!("`{id}` is defined twice"));
        let twice = twice.at(span).with_related(first, "first defined here");
        self.report(twice.with_hint("give one of them another name"), id);
        None
    }

    /// Takes the slot for a block that gave no definition, so that it is void and not undefined.
    fn claim_broken(&mut self, id: &Id, span: Span) {
        if let Some(slot) = self.claim(id, Some(span)) {
            self.broken.insert(slot, span);
        }
    }

    pub(crate) fn define(&mut self, definition: Arc<Definition>) {
        let header = definition.header();
        for extension in &header.extensions {
            if let Some(mut unclaimed) = self.world.options.extensions.unclaimed(extension) {
                if let Some(meant) = in_braces(extension, header.id.plane()) {
                    unclaimed =
                        unclaimed.with_hint(format!("for RecPol's own verb, write `{meant}`"));
                }
                self.report(locate(unclaimed, header.span), &header.id);
            }
        }
        for warning in spelling::degrees(&definition) {
            self.report(locate(warning, header.span), &header.id);
        }
        if let Some(slot) = self.claim(&header.id, header.span) {
            self.replace(slot, Some(definition));
            self.dirty.push(slot);
        }
    }

    fn replace(&mut self, slot: Slot, definition: Option<Arc<Definition>>) {
        let old = std::mem::replace(&mut self.world.records.entry(slot).definition, definition);
        if self.is_edit {
            self.set_entity(slot, None);
            self.replaced.push((slot, old));
        }
    }

    fn set_entity(&mut self, slot: Slot, entity: Option<Arc<Entity>>) {
        self.world.weight += entity.as_deref().map_or(0, Entity::weight);
        let old = std::mem::replace(&mut self.world.records.entry(slot).entity, entity);
        self.world.weight -= old.map_or(0, |old| old.weight());
    }

    pub(crate) fn finish(mut self) -> Evaluation {
        if self.is_edit {
            self.relink();
            self.spread_dirt();
        }
        let tasks = self.resolve_references();
        let tasks = self.in_order(&tasks);
        if self.world.options.lenient || !self.findings.iter().any(Diagnostic::is_error) {
            self.resolve_geometry(&tasks);
        }
        self.stop()
    }

    /// The outcome as things stand.
    fn stop(mut self) -> Evaluation {
        self.world.names.seal();
        self.world.records.seal();
        Evaluation::of(self.world, self.findings)
    }
}

/// Gives a finding a place if it has none more exact.
fn locate(finding: Diagnostic, span: Option<Span>) -> Diagnostic {
    if finding.span().is_none() { finding.at(span) } else { finding }
}

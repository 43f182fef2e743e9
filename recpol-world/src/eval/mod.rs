//! Definitions to entities, in passes: names and references first, then geometry.
//!
//! A new world and an edit take the same road. Only the slots marked dirty are looked at.

mod edit;
mod evaluation;
mod form;
mod instance;
mod order;
mod references;
mod shape;
mod spelling;
mod stretch_fit;
mod text;

use std::sync::Arc;

use recpol_syntax::codes::LIMIT;
use recpol_syntax::{Diagnostic, Plane, Span};

pub use self::evaluation::Evaluation;
use self::order::Task;
pub use self::text::evaluate;
use crate::limit::too_many_rects;
use crate::read::in_braces;
use crate::store::SlotMap;
use crate::world::Record;
use crate::{Definition, Entity, Id, Options, Slot, World, codes};

pub(crate) struct Evaluator {
    world: World,
    /// The slots that this run defines, broken or not, and where.
    claimed: SlotMap<Option<Span>>,
    /// The slots to evaluate.
    dirty: Vec<Slot>,
    is_edit: bool,
    /// The slots that an edit has defined or removed, each with the definition that it had.
    replaced: Vec<(Slot, Option<Arc<Definition>>)>,
    findings: Vec<Diagnostic>,
}

impl Evaluator {
    pub(crate) fn fresh(options: &Options) -> Self {
        let world = World { options: Arc::new(options.clone()), ..World::default() };
        Self { is_edit: false, ..Self::editing(world) }
    }

    pub(crate) fn editing(world: World) -> Self {
        Self {
            world,
            claimed: SlotMap::new(),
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

    /// Takes the slot for `id`, unless this run has already defined it.
    fn claim(&mut self, id: &Id, span: Option<Span>) -> Option<Slot> {
        let slot = Slot(self.world.names.intern(id));
        let Some(first) = self.claimed.get(slot) else {
            self.claimed.insert(slot, span);
            return Some(slot);
        };
        let twice = Diagnostic::error(codes::DUPLICATE_ENTITY, format!("`{id}` is defined twice"));
        let twice = twice.at(span).with_related(first, "first defined here");
        self.report(twice.with_hint("give one of them another name"), id);
        None
    }

    pub(crate) fn define(&mut self, mut definition: Definition) {
        definition.shrink_to_fit();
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
            self.replace(slot, Some(Arc::new(definition)));
            self.dirty.push(slot);
        }
    }

    fn replace(&mut self, slot: Slot, definition: Option<Arc<Definition>>) {
        self.set_entity(slot, None);
        let old = std::mem::replace(&mut self.world.records.entry(slot.0).definition, definition);
        if self.is_edit {
            self.replaced.push((slot, old));
        }
    }

    fn set_entity(&mut self, slot: Slot, entity: Option<Entity>) {
        self.world.weight += entity.as_ref().map_or(0, Entity::weight);
        let record: &mut Record = self.world.records.entry(slot.0);
        let old = std::mem::replace(&mut record.entity, entity.map(Arc::new));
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
        Evaluation::of(self.world, self.findings)
    }

    fn resolve_geometry(&mut self, tasks: &[&Task]) {
        let (shapes, others) = tasks.split_at(tasks.partition_point(|t| t.plane == Plane::Shape));
        let outcome = self.run_all(shapes).and_then(|()| {
            self.foresee(others)?;
            self.run_all(others)
        });
        self.findings.extend(outcome.err());
    }

    /// Runs the tasks in order, until one of them passes a limit.
    fn run_all(&mut self, tasks: &[&Task]) -> Result<(), Diagnostic> {
        for task in tasks {
            self.run(task)?;
            self.check_weight(self.world.weight, task)?;
        }
        Ok(())
    }

    fn check_weight(&self, weight: usize, culprit: &Task) -> Result<(), Diagnostic> {
        let (most, definition) = (self.world.options.limits.rectangles, &culprit.definition);
        if weight > most {
            return Err(too_many_rects(most).at(definition.span()).with_subject(definition.id()));
        }
        Ok(())
    }

    /// Counts what Forms and Instances will expand to, so that a Form which doubles at every level
    /// is refused before any of it is built.
    fn foresee(&self, tasks: &[&Task]) -> Result<(), Diagnostic> {
        let mut foreseen = SlotMap::new();
        let mut total = self.world.weight;
        tasks.iter().try_for_each(|task| {
            let of = |slot: &Slot| match foreseen.get(*slot) {
                Some(weight) => weight,
                None => self.world.at(*slot).map_or(0, Entity::weight),
            };
            // An Instance is made of its source alone; it only measures its other needs.
            let sources = if task.plane == Plane::Form { task.needs.len() } else { 1 };
            let weight = task.needs.iter().take(sources).map(of).fold(0, usize::saturating_add);
            foreseen.insert(task.slot, weight);
            total = total.saturating_add(weight);
            self.check_weight(total, task)
        })
    }

    /// Resolves one entity, and reports what is wrong with it. Only a limit is given back.
    fn run(&mut self, task: &Task) -> Result<(), Diagnostic> {
        let (id, span) = (task.definition.id(), task.definition.span());
        let limits = &self.world.options.limits;
        let needs: Option<smallvec::SmallVec<[&Entity; 2]>> =
            task.needs.iter().map(|&slot| self.world.at(slot)).collect();
        let mut warnings = Vec::new();
        let outcome = match (needs.as_deref(), &*task.definition) {
            (None, _) => Err(self.world.options.lenient.then(|| void(id))),
            (Some(parts), Definition::Shape(it)) => shape::resolve(it, parts, limits).map_err(Some),
            (Some(parts), Definition::Form(it)) => form::resolve(it, parts, limits).map_err(Some),
            (Some(needs), Definition::Instance(it)) => {
                instance::resolve(it, needs, limits, &mut warnings).map_err(Some)
            }
        };
        drop(needs);
        match outcome {
            Ok(entity) => self.set_entity(task.slot, Some(entity)),
            Err(Some(error)) if error.is(LIMIT) => return Err(locate(error, span).with_subject(id)),
            Err(error) => warnings.extend(error),
        }
        warnings.into_iter().for_each(|finding| self.report(locate(finding, span), id));
        Ok(())
    }
}

fn void(id: &Id) -> Diagnostic {
    Diagnostic::warning(codes::VOID_ENTITY, format!("`{id}` is left out: it needs a broken entity"))
}

/// Gives a finding a place if it has none more exact.
fn locate(finding: Diagnostic, span: Option<Span>) -> Diagnostic {
    if finding.span().is_none() { finding.at(span) } else { finding }
}

//! The pass that makes entities of definitions, within the limit on rectangles.

use std::sync::Arc;

use recpol_syntax::codes::LIMIT;
use recpol_syntax::{Diagnostic, Plane};
use smallvec::SmallVec;

use super::order::Task;
use super::{Evaluator, form, instance, locate, shape};
use crate::limit::too_many_rects;
use crate::store::SlotMap;
use crate::{Definition, Entity, Id, Slot, codes};

impl Evaluator {
    pub(super) fn resolve_geometry(&mut self, tasks: &[&Task]) {
        let (shapes, others) = tasks.split_at(tasks.partition_point(|t| t.plane == Plane::Shape));
        let outcome = self.run_all(shapes).and_then(|()| {
            self.foresee(others)?;
            self.run_all(others)
        });
        self.findings.extend(outcome.err());
    }

    /// Runs the tasks in order, until one of them passes a limit.
    fn run_all(&mut self, tasks: &[&Task]) -> Result<(), Diagnostic> {
        let mut findings = Vec::new();
        for task in tasks {
            match self.resolve(task, &mut findings) {
                Ok(entity) => self.set_entity(task.slot, entity),
                Err(error) if error.is(LIMIT) => return Err(self.blame(task.slot, error)),
                Err(error) => findings.push(error),
            }
            findings.drain(..).for_each(|finding| self.report_on(task.slot, finding));
            self.check_weight(self.world.weight, task)?;
        }
        Ok(())
    }

    /// The entity of a task, or `None` if something that it needs is broken.
    fn resolve(
        &self,
        task: &Task,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Option<Arc<Entity>>, Diagnostic> {
        let Some(definition) = self.world.definition_at(task.slot) else { return Ok(None) };
        let options = &self.world.options;
        let mut needs = SmallVec::<[&Entity; 2]>::new();
        for &slot in &task.needs {
            let Some(need) = self.world.at(slot) else {
                warnings.extend(options.lenient.then(|| void(definition.id())));
                return Ok(None);
            };
            needs.push(need);
        }
        let entity = match definition {
            Definition::Shape(it) => shape::resolve(it, &needs, &options.limits),
            Definition::Form(it) => form::resolve(it, &needs, &options.limits),
            Definition::Instance(it) => instance::resolve(it, &needs, &options.limits, warnings),
        };
        entity.map(|entity| Some(Arc::new(entity)))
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
            if !self.world.mentions(task.slot).is_empty() {
                foreseen.insert(task.slot, weight);
            }
            total = total.saturating_add(weight);
            self.check_weight(total, task)
        })
    }

    #[inline]
    fn check_weight(&self, weight: usize, culprit: &Task) -> Result<(), Diagnostic> {
        let most = self.world.options.limits.rectangles;
        if weight > most { Err(self.blame(culprit.slot, too_many_rects(most))) } else { Ok(()) }
    }

    /// Lays the error for passing a limit on the definition in `slot`.
    fn blame(&self, slot: Slot, error: Diagnostic) -> Diagnostic {
        match self.world.definition_at(slot) {
            Some(definition) => locate(error, definition.span()).with_subject(definition.id()),
            None => error,
        }
    }
}

fn void(id: &Id) -> Diagnostic {
    Diagnostic::warning(codes::VOID_ENTITY, format!("`{id}` is left out: it needs a broken entity"))
}

//! Ordering definitions so that each comes after what it needs, without recursion.

use recpol_syntax::{Diagnostic, Plane};
use smallvec::SmallVec;

use super::Evaluator;
use crate::store::SlotMap;
use crate::{Definition, Slot, codes};

/// The most entities of a cycle that its message names.
const NAMED: usize = 8;

/// A definition that is ready to be evaluated.
pub(super) struct Task {
    pub(super) slot: Slot,
    pub(super) plane: Plane,
    /// What must be evaluated first, in the order that the definition names it.
    pub(super) needs: SmallVec<[Slot; 4]>,
}

#[derive(Clone, Copy)]
enum State {
    /// Not reached yet, at this place among the tasks.
    Waiting(u32),
    /// On the path, at this depth.
    Open(u32),
    Done,
}

impl Evaluator {
    /// The tasks by plane and then by need. Each cycle is reported, and left to come out void.
    pub(super) fn in_order<'t>(&mut self, tasks: &'t [Task]) -> Vec<&'t Task> {
        let mut states = SlotMap::new();
        (0..).zip(tasks).for_each(|(at, task)| states.insert(task.slot, State::Waiting(at)));
        let mut ordered = Vec::with_capacity(tasks.len());
        // Each step of the path is a task and the needs that are still to be followed.
        let mut path: Vec<(&Task, std::slice::Iter<'_, Slot>)> = Vec::new();
        for root in tasks {
            let mut next = Some(root.slot);
            loop {
                match next.and_then(|slot| states.get(slot)) {
                    Some(State::Waiting(at)) => {
                        let task = &tasks[at as usize];
                        states.insert(task.slot, State::Open(path.len() as u32));
                        path.push((task, task.needs.iter()));
                    }
                    Some(State::Open(depth)) => {
                        let ring = &path[depth as usize..];
                        let error = self.cycle(ring.iter().map(|step| step.0.slot));
                        self.report_on(ring[0].0.slot, error);
                    }
                    _ => {}
                }
                let Some((task, needs)) = path.last_mut() else { break };
                next = needs.next().copied();
                if next.is_none() {
                    states.insert(task.slot, State::Done);
                    ordered.push(*task);
                    path.pop();
                }
            }
        }
        ordered.sort_by_key(|task| task.plane);
        ordered
    }

    fn cycle(&self, path: impl ExactSizeIterator<Item = Slot>) -> Diagnostic {
        let length = path.len();
        let named: Vec<&Definition> =
            path.take(NAMED).filter_map(|slot| self.world.definition_at(slot)).collect();
        let mut route: Vec<String> = named.iter().map(|step| step.id().to_string()).collect();
        route.extend((length > NAMED).then(|| format!("{} more", length - NAMED)));
        let first = named[0].id();
        let message = format!("`{first}` is made from itself: {} → {first}", route.join(" → "));
        let error =
            Diagnostic::error(codes::CYCLE, message).at(named[0].span()).with_subject(first);
        let with_step = |error: Diagnostic, step: &&Definition| {
            error.with_related(step.span(), "part of the loop").with_subject(step.id())
        };
        named[1..].iter().fold(error, with_step).with_hint("make one of them from something else")
    }
}

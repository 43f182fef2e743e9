//! Joins the two sides of each coupling into one opening, and finds the entrances.

use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};

use super::context::Context;
use super::interaction::{Couplings, Interactions};
use super::mismatch::not_adjacent;
use super::opening::Openings;
use super::slope::Neighbours;
use super::wall::Walls;
use super::{mismatch, pairing};
use crate::model::{Joint, Origin};
use crate::plan::Contact;
use crate::syntax::{Diagnostic, Span};
use crate::{Face, Interaction, ModuleType, PlacedModule, PlacedOpening, Plan, codes};

/// An opening, by its module and its place among that module's.
type Key = (usize, usize);

/// An opening that a `COUPLING` names.
#[derive(Clone, Copy)]
struct Claim {
    key: Key,
    span: Option<Span>,
}

struct Coupler<'a, 'b, 'c> {
    openings: Vec<Openings<'a>>,
    /// Every opening that some `COUPLING` names, whether or not that worked.
    claimed: FxHashMap<Key, Option<Span>>,
    plan: &'b mut Plan,
    context: &'b mut Context<'c>,
}

pub(super) fn apply(
    interactions: &Interactions,
    openings: Vec<Openings>,
    plan: &mut Plan,
    context: &mut Context,
) {
    let mut coupler = Coupler { openings, claimed: FxHashMap::default(), plan, context };
    for &([a, b], span) in &interactions.engagings {
        if coupler.require_contact([a, b], span) {
            coupler.plan.modules[a].engaged.push(b);
            coupler.plan.modules[b].engaged.push(a);
        }
    }
    for couplings in &interactions.couplings {
        coupler.couple(couplings);
    }
    coupler.finish(&interactions.dangling.iter().copied().collect());
}

impl Coupler<'_, '_, '_> {
    fn get(&self, (module, index): Key) -> Option<&PlacedOpening> {
        self.openings[module].placed[index].as_ref()
    }

    /// Asks the core to check that two modules share a wall, unless their levels rule it out.
    fn require_contact(&mut self, modules: [usize; 2], span: Option<Span>) -> bool {
        let [a, b] = modules.map(|index| &self.plan.modules[index]);
        if a.level != b.level {
            self.context.report(not_adjacent(a, b).at(span));
            return false;
        }
        self.plan.contacts.push(Contact { modules, origin: Origin(span) });
        true
    }

    fn couple(&mut self, couplings: &Couplings) {
        let [a, b] = couplings.modules;
        let near = self.claim(a, &couplings.sides[0]);
        let far = self.claim(b, &couplings.sides[1]);
        // A declaration that names a broken opening could have been the answer to any other.
        let all_sound =
            near.len() + far.len() == couplings.sides.iter().map(|side| side.len()).sum();
        let placed = |claims: &[Claim]| -> Vec<_> {
            claims.iter().filter_map(|claim| self.get(claim.key)).collect()
        };
        let answers = pairing::answers(&placed(&near), &placed(&far), self.plan.is_skew);
        let paired: Vec<_> =
            near.iter().zip(answers).map(|(own, at)| (*own, at.map(|at| far[at]))).collect();
        let taken: FxHashSet<Key> =
            paired.iter().filter_map(|(_, other)| Some(other.as_ref()?.key)).collect();
        let span = couplings.sides[0][0].span();
        if !couplings.sides[1].is_empty() && !self.admit_pair([a, b], !taken.is_empty(), span) {
            return;
        }
        let mut spare = far.into_iter().filter(|claim| !taken.contains(&claim.key));
        for (own, other) in paired {
            match other.or_else(|| spare.next().filter(|_| all_sound)) {
                Some(other) => self.join(own.key, other.key),
                None if all_sound => self.unanswered(own, b),
                None => {}
            }
        }
        spare.filter(|_| all_sound).for_each(|claim| self.unanswered(claim, a));
    }

    /// Whether it is worth comparing the openings of two modules that both declare a coupling.
    fn admit_pair(&mut self, modules: [usize; 2], any_in_line: bool, span: Option<Span>) -> bool {
        let [a, b] = modules.map(|index| &self.plan.modules[index]);
        // With no opening in line the coupling has failed, and this only picks the likelier cause.
        let share_wall = || match self.plan.is_skew {
            true => a.outline.boundary().shared_with(&b.outline.boundary()).next().is_some(),
            false => !b.outline().shared_boundary(a.outline()).is_empty(),
        };
        if !any_in_line && !share_wall() {
            self.context.report(not_adjacent(a, b).at(span));
            return false;
        }
        self.require_contact(modules, span)
    }

    /// The sound openings that one module's declarations name.
    fn claim(&mut self, module: usize, declarations: &[&Interaction]) -> Vec<Claim> {
        let claim = |interaction: &&Interaction| {
            let (name, span) = (interaction.opening()?, interaction.span());
            let key = (module, self.openings[module].scope.find(name, span, self.context)?);
            if let Some(first) = self.claimed.insert(key, span) {
                let owner = self.plan.modules[module].name();
                self.context.report(mismatch::coupled_twice(owner, name, first).at(span));
                return None;
            }
            self.get(key).map(|_| Claim { key, span })
        };
        declarations.iter().filter_map(claim).collect()
    }

    fn unanswered(&mut self, claim: Claim, other: usize) {
        let Some(opening) = self.get(claim.key) else { return };
        // Working out the missing line reads all of the other's openings.
        let theirs = Some(&self.openings[other]).filter(|_| self.context.can_suggest());
        let finding =
            mismatch::unanswered(opening, other, theirs, (self.plan, self.context.limits));
        self.context.report(finding.at(claim.span));
    }

    fn join(&mut self, own: Key, other: Key) {
        let along = self.get(own).map(|near| near.faces[0].jambs().direction());
        if let Some((far, along)) = self.openings[other.0].placed[other.1].as_mut().zip(along) {
            pairing::align(far, along);
        }
        let (Some(near), Some(far)) = (self.get(own), self.get(other)) else { return };
        if let Some(finding) =
            mismatch::between(near, far, &self.openings[other.0], (self.plan, self.context.limits))
        {
            return self.context.report(finding);
        }
        let far = self.openings[other.0].placed[other.1].take();
        if let (Some(near), Some(far)) = (&mut self.openings[own.0].placed[own.1], far) {
            pairing::merge(near, far);
        }
    }

    /// Moves the openings into the plan, and says of each whether it is in an outside wall.
    fn finish(self, dangling: &FxHashSet<(usize, &str)>) {
        let Self { openings, claimed, plan, context } = self;
        let count = openings.iter().flat_map(|own| own.placed.iter().flatten()).count();
        plan.openings.reserve_exact(count);
        let (modules, walls, neighbours) = (&plan.modules, OnceCell::new(), OnceCell::new());
        let is_outdoors = |at: usize| modules[at].kind == ModuleType::External;
        let room_across = |face: &Face| {
            let is_room = |&other: &usize| is_outdoors(face.module) || !is_outdoors(other);
            if plan.is_skew {
                return neighbours
                    .get_or_init(|| Neighbours::new(modules))
                    .across(face)
                    .find(is_room);
            }
            let walls = walls.get_or_init(|| Walls::new(modules));
            walls.across(modules[face.module].level, face.segment).find(is_room)
        };
        for (module, own) in openings.into_iter().enumerate() {
            for (index, opening) in own.placed.into_iter().enumerate() {
                let Some(mut opening) = opening else { continue };
                if let Some(other) = opening.other() {
                    opening.external = is_outdoors(module) != is_outdoors(other);
                } else if !claimed.contains_key(&(module, index))
                    && !dangling.contains(&(module, opening.name()))
                {
                    match room_across(&opening.faces[0]) {
                        Some(other) => context.report(uncoupled(&opening, other, modules)),
                        None => opening.external = true,
                    }
                }
                plan.openings.push(opening);
            }
        }
        for (index, opening) in plan.openings.iter().enumerate() {
            opening.faces.iter().for_each(|face| plan.modules[face.module].openings.push(index));
        }
    }
}

fn uncoupled(opening: &PlacedOpening, other: usize, modules: &[PlacedModule]) -> Diagnostic {
    let [module, other] = [opening.module(), other].map(|index| modules[index].name());
    let (noun, name) = (opening.kind.noun(), opening.written_name());
    let message =
        format!("{noun} `{name}` of `{module}` gives on to `{other}`, but is not coupled");
    let both = format!("add `{{ COUPLING {other} {name} }}`, and answer it in `{other}`");
    let hint = match Joint::VERBS.iter().find(|it| it.1 == opening.kind) {
        Some((verb, _)) => format!(
            "{both}; or replace it with `{{ {verb} {module} {other} width=... }}` in the dwelling"
        ),
        None => both,
    };
    Diagnostic::warning(codes::UNCOUPLED_OPENING, message)
        .at(opening.span())
        .with_subject(module)
        .with_subject(other)
        .with_hint(hint)
}

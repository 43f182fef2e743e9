//! Lanes, bilateral constraints and semantic interfaces.

use std::collections::BTreeMap;

use recpol_world::syntax::{Diagnostic, Span, codes::NOT_CHECKED};
use recpol_world::{
    Bilateral, CellSet, Edge, Entity, Form, Id, Instance, LaneScope, Relation, Segment, Visibility,
    World,
};

use super::Checker;
use crate::codes;

/// Each private Shape, with the first Form that declares it so and where.
pub(crate) type PrivateShapes = BTreeMap<Id, (Id, Option<Span>)>;

pub(crate) fn private_shapes(world: &World) -> PrivateShapes {
    let mut private = PrivateShapes::new();
    world.entities().for_each(|entity| add_private_shapes(&mut private, entity));
    private
}

#[inline]
pub(crate) fn add_private_shapes(private: &mut PrivateShapes, entity: &Entity) {
    let Entity::Form(form) = entity else { return };
    for name in form.names().iter().filter(|name| name.1 == Visibility::Private) {
        private.entry(name.0.clone()).or_insert_with(|| (form.id().clone(), name.span()));
    }
}

pub(super) fn check_privacy(checker: Checker<'_>, form: &Form, findings: &mut Vec<Diagnostic>) {
    for same_shape in form.body().members().chunk_by(|a, b| a.shape() == b.shape()) {
        let shape = same_shape[0].shape();
        if let Some((owner, declared)) = checker.private.get(shape)
            && form.visibility(shape) != Some(Visibility::Private)
        {
            let message = format!("`{}` holds `{shape}`, which is private to `{owner}`", form.id());
            findings.push(
                Diagnostic::error(codes::SEMANTIC_INTERFACE, message)
                    .at(form.span())
                    .with_related(*declared, "declared private here")
                    .with_subject(form.id())
                    .with_subject(owner)
                    .with_hint(format!("hold `{owner}` instead, or export the Shape")),
            );
        }
    }
}

pub(super) fn check_relations(
    checker: Checker<'_>,
    owner: &Instance,
    findings: &mut Vec<Diagnostic>,
) {
    for relation in owner.relations() {
        let span = relation.span().or(owner.span());
        match &**relation {
            Relation::Lane { ends, edge, scope: LaneScope::Bilateral, .. } => {
                let pair = Pair { checker, ends, span };
                findings.extend(pair.abuts(owner, *edge).err());
                findings.extend(pair.disagreement());
            }
            Relation::Bilateral { predicate, ends, least, .. } => {
                findings.extend(Pair { checker, ends, span }.measures_up(predicate, *least).err());
            }
            _ => {}
        }
    }
}

/// The two ends of a relation.
struct Pair<'a> {
    checker: Checker<'a>,
    ends: &'a [Id; 2],
    span: Option<Span>,
}

impl Pair<'_> {
    fn about(&self, finding: Diagnostic) -> Diagnostic {
        self.ends.iter().fold(finding.at(self.span), Diagnostic::with_subject)
    }

    fn cells(&self, what: &str) -> Result<[CellSet; 2], Diagnostic> {
        let [a, b] = self.ends.each_ref().map(|id| self.checker.cells_of(id, what, self.span));
        Ok([a?, b?])
    }

    fn clashes(&self) -> bool {
        let [a, b] =
            self.ends.each_ref().map(|id| self.checker.placed(self.checker.world.slot(id)?));
        a.zip(b).is_some_and(|(a, b)| super::occupancy::clash(a, b))
    }

    fn abuts(&self, owner: &Instance, edge: Option<Edge>) -> Result<(), Diagnostic> {
        let ([a, b], [first, second]) = (self.ends, self.cells("the lane")?);
        let shared = first.shared_boundary(&second);
        if shared.is_empty() && self.clashes() {
            let message = format!("the lane is not checked until `{a}` and `{b}` stop overlapping");
            return Err(self.about(Diagnostic::note(NOT_CHECKED, message)));
        }
        if shared.is_empty() {
            let message = format!("`{a}` and `{b}` have a bilateral lane but share no boundary");
            let hint =
                format!("make them abut; they span {} and {}", first.bounds(), second.bounds());
            return Err(self
                .about(Diagnostic::error(codes::LANE_NOT_ADJACENT, message))
                .with_hint(hint));
        }
        let Some(edge) = edge else { return Ok(()) };
        let origin =
            self.checker.cells_of(owner.id(), "the lane's edge", self.span)?.bounds().min();
        let unit = edge.segment().translated(origin);
        if shared.iter().any(|&run| unit.shared_with(run).is_some()) {
            return Ok(());
        }
        let message =
            format!("the edge {edge} of `{}` is not where `{a}` and `{b}` meet", owner.id());
        let hint = format!("in the world they meet at {}", super::spell_out(shared));
        Err(self.about(Diagnostic::warning(codes::LANE_EDGE, message)).with_hint(hint))
    }

    /// The error for ends that export names, but none in common.
    fn disagreement(&self) -> Option<Diagnostic> {
        let [a, b] = self.ends.each_ref().map(|id| self.checker.world.instance(id.name()));
        let (a, b) = (a?.form(), b?.form());
        let exports = |form: &Form, name: &Id| form.visibility(name) == Some(Visibility::Exported);
        let mut offered =
            a.names().iter().chain(b.names()).filter(|it| it.1 == Visibility::Exported);
        let example = offered.clone().next()?;
        if offered.any(|name| exports(a, &name.0) && exports(b, &name.0)) {
            return None;
        }
        let lacking = if exports(a, &example.0) { b } else { a };
        let message =
            format!("`{}` and `{}` export no name in common across this lane", a.id(), b.id());
        Some(
            self.about(Diagnostic::error(codes::SEMANTIC_INTERFACE, message))
                .with_related(example.span(), "exported by one end only")
                .with_hint(format!(
                    "add `{{ DeclSemIface {} EXPORTED }}` to `{}`",
                    example.0,
                    lacking.id()
                )),
        )
    }

    fn measures_up(&self, predicate: &str, least: Option<i64>) -> Result<(), Diagnostic> {
        let [a, b] = self.ends;
        let unchecked = |why: &str| {
            self.about(Diagnostic::note(
                NOT_CHECKED,
                format!("`{predicate}` is not checked: {why}"),
            ))
        };
        let Some(measure) = Bilateral::from_name(predicate) else {
            let known: Vec<&str> = Bilateral::ALL.iter().map(|known| known.name()).collect();
            return Err(unchecked("the core has no such measure")
                .with_hint(format!("it measures {}", known.join(" and ")))
                .with_suggestion(predicate, known));
        };
        let Some(least) = least else {
            let hint =
                format!("give the least length: `{{ ConsBilateral {predicate} {a} {b} 3 }}`");
            return Err(unchecked("it has no dimension to measure against").with_hint(hint));
        };
        let [first, second] = self.cells(&format!("`{predicate}`"))?;
        let lengths = first.shared_boundary(&second).into_iter().map(Segment::length);
        let (what, measured) = match measure {
            Bilateral::SharedLength => ("the boundary", lengths.sum()),
            _ => ("the widest straight boundary", lengths.max().unwrap_or(0)),
        };
        if measured >= least {
            return Ok(());
        }
        let message =
            format!("{what} between `{a}` and `{b}` is {measured} long; {least} is required");
        Err(self
            .about(Diagnostic::error(codes::BILATERAL, message))
            .with_measurement(measured as f64, least as f64, "cells")
            .with_hint(format!("bring them together along {} more", least - measured)))
    }
}

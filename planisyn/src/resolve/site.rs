//! Places the dwellings of a document in the one world that they share.

use super::context::Context;
use super::layout::Layout;
use super::placement::{Placement, whole_box};
use super::scope::Scope;
use super::{anchor, order};
use crate::figure::Orientation;
use crate::model::DWELLING;
use crate::syntax::Diagnostic;
use crate::world::Rect;
use crate::{Anchor, Dwelling, codes};

/// For each dwelling, what takes its frame to the world.
pub(super) fn place(
    dwellings: &[Dwelling],
    layouts: &[Option<Layout>],
    context: &mut Context,
) -> Vec<Option<Placement>> {
    let mut scope = Scope::new("dwelling", dwellings.len());
    let is_unique = |dwelling| context.keep(declare(&mut scope, dwelling)).is_some();
    let unique: Vec<bool> = dwellings.iter().map(is_unique).collect();
    let targets: Vec<_> =
        dwellings.iter().map(|each| [target(each, dwellings, &scope, context), None]).collect();
    let order = order::after_dependencies(&targets);
    for cycle in order.cycles {
        let names: Vec<_> = cycle.iter().map(|&index| dwellings[index].name()).collect();
        let first = &dwellings[cycle[0]];
        context.report(anchor::cycle(&names, anchor::span(&first.identity, &first.geometry)));
    }

    let mut placed: Vec<Option<(Placement, Rect)>> = vec![None; dwellings.len()];
    for index in order.nodes.into_iter().filter(|&index| unique[index]) {
        let target = targets[index][0].and_then(|target| placed[target]).map(|(_, bounds)| bounds);
        placed[index] =
            layouts[index].as_ref().and_then(|layout| place_one(layout, target, context));
    }
    placed.into_iter().map(|each| each.map(|(placement, _)| placement)).collect()
}

fn declare<'a>(scope: &mut Scope<'a>, dwelling: &'a Dwelling) -> Result<(), Diagnostic> {
    scope.declare(DWELLING, &dwelling.identity)
}

fn target(
    dwelling: &Dwelling,
    dwellings: &[Dwelling],
    scope: &Scope,
    context: &mut Context,
) -> Option<usize> {
    let Some(Anchor::Edge { target, .. }) = dwelling.anchor() else { return None };
    let span = anchor::span(&dwelling.identity, &dwelling.geometry);
    let found = scope.find(target, span, context)?;
    if dwellings[found].cell != dwelling.cell {
        let message = format!("`{}` and `{target}` have cells of different sizes", dwelling.name());
        let finding = Diagnostic::error(codes::ATTRIBUTE, message).at(span);
        let hint = "give them the same `cell`, or anchor to a world cell";
        context.report(finding.with_subject(dwelling.name()).with_hint(hint));
        return None;
    }
    Some(found)
}

fn place_one(
    layout: &Layout,
    target: Option<Rect>,
    context: &mut Context,
) -> Option<(Placement, Rect)> {
    let (dwelling, orientation) = (layout.dwelling, layout.dwelling.geometry.orientation);
    let bounds = layout.bounds(orientation);
    let size = whole_box(bounds).size();
    let corner = match dwelling.anchor() {
        None | Some(Anchor::Wall(_)) => whole_box(layout.bounds(Orientation::default())).min(),
        Some(&Anchor::Point(corner)) => anchor::scaled(corner, dwelling.cell),
        Some(&Anchor::Edge { side, offset, .. }) => {
            anchor::against(target?, side, offset.saturating_mul(dwelling.cell), size)
        }
        Some(Anchor::Surface(_)) => {
            let message = format!("`{}` is in no container for `@` to count from", dwelling.name());
            let finding = Diagnostic::error(codes::NESTING, message)
                .at(anchor::span(&dwelling.identity, &dwelling.geometry))
                .with_subject(dwelling.name());
            context.report(finding.with_hint("give a world cell, such as `An: 1,1`"));
            return None;
        }
    };
    let placed = Rect::between(corner, corner + size);
    context.keep(anchor::check_reach(placed, context.limits, &dwelling.identity))?;
    Some((Placement::of_bounds(bounds, orientation, corner), placed))
}

//! What can be wrong with a coupling, and what to write instead.

use std::fmt::Display;

use super::opening::Openings;
use crate::syntax::{Diagnostic, Span};
use crate::text::side_letter;
use crate::world::Segment;
use crate::{Opening, PlacedModule, PlacedOpening, Plan, codes};

pub(super) fn coupled_twice(module: &str, opening: &str, first: Option<Span>) -> Diagnostic {
    Diagnostic::error(
        codes::OPENING_MISMATCH,
        format!("`{opening}` of `{module}` is coupled twice"),
    )
    .with_related(first, "first coupled here")
    .with_subject(module)
    .with_hint("an opening couples one pair of modules, once")
}

/// The error for a coupling that module `other` does not declare. Given that module's openings, the
/// hint is exact.
pub(super) fn unanswered(
    opening: &PlacedOpening,
    other: usize,
    theirs: Option<&Openings>,
    plan: &Plan,
) -> Diagnostic {
    let (own, other) = (plan.modules[opening.module()].name(), &plan.modules[other]);
    let name = other.name();
    let exact = theirs.and_then(|theirs| missing_lines(opening, own, other, theirs));
    let hint = match exact {
        Some(lines) => format!("add {lines} to `{name}`"),
        None => format!(
            "add an opening in a wall that they share and `{{ COUPLING {own} ... }}` to `{name}`"
        ),
    };
    let through = opening.name();
    let message =
        format!("`{own}` couples to `{name}` through `{through}`, but `{name}` does not answer");
    Diagnostic::error(codes::ONE_SIDED, message)
        .at(opening.span())
        .with_related(other.span(), "the other party")
        .with_subject(own)
        .with_subject(name)
        .with_hint(hint)
}

fn missing_lines(
    opening: &PlacedOpening,
    own: &str,
    other: &PlacedModule,
    theirs: &Openings,
) -> Option<String> {
    let facing = opening.segment().reversed();
    if let Some(existing) = theirs.placed.iter().flatten().find(|each| each.segment() == facing) {
        return Some(format!("`{{ COUPLING {own} {} }}`", existing.name()));
    }
    let (free, position) =
        (theirs.scope.free_name(opening.kind.word()), position(facing, other, theirs)?);
    Some(format!("`O: {free}{position}` and `{{ COUPLING {own} {free} }}`"))
}

/// How the two sides of a coupling differ, if they do. `theirs` holds the far one.
pub(super) fn between(
    near: &PlacedOpening,
    far: &PlacedOpening,
    theirs: &Openings,
    plan: &Plan,
) -> Option<Diagnostic> {
    let [own, other] = [near, far].map(|opening| &plan.modules[opening.module()]);
    let facing = near.segment().reversed();
    let (difference, hint) = if let Some(difference) = misplaced(facing, far.segment()) {
        let hint = match position(facing, other, theirs) {
            Some(position) => format!("in `{}`, write `{}{position}`", other.name(), far.name()),
            None => format!("move `{}` of `{}` to a wall that they share", near.name(), own.name()),
        };
        (difference, hint)
    } else {
        (contradiction(near, far)?, "make them agree; an attribute need be on one side only".into())
    };
    let (first, second) = (own.name(), other.name());
    let message =
        format!("`{}` of `{first}` and `{}` of `{second}` {difference}", near.name(), far.name());
    let finding = Diagnostic::error(codes::OPENING_MISMATCH, message)
        .at(far.span())
        .with_related(near.span(), "the other side")
        .with_subject(first)
        .with_subject(second);
    Some(finding.with_hint(hint))
}

fn misplaced(expected: Segment, found: Segment) -> Option<String> {
    if (expected.side(), expected.line()) != (found.side(), found.line()) {
        Some("are not in the same wall".to_owned())
    } else if expected.length() != found.length() {
        Some(format!("are {} and {} wide", expected.length(), found.length()))
    } else {
        let apart = (expected.low() - found.low()).abs();
        (apart > 0).then(|| format!("are {apart} out of line"))
    }
}

fn contradiction(near: &PlacedOpening, far: &PlacedOpening) -> Option<String> {
    fn differ<T: PartialEq + Display>(what: &str, a: Option<T>, b: Option<T>) -> Option<String> {
        let (a, b) = a.zip(b).filter(|(a, b)| a != b)?;
        Some(format!("differ in {what}: {a} and {b}"))
    }
    let same_swing = near.swing().filter(|&swing| far.swing() == Some(swing));
    differ("kind", Some(near.kind.noun()), Some(far.kind.noun()))
        .or_else(|| same_swing.map(|swing| format!("cannot both swing {swing}")))
        .or_else(|| differ("leaf", near.leaf, far.leaf))
        .or_else(|| differ("hinge", near.hinge, far.hinge))
        .or_else(|| differ("threshold", near.threshold, far.threshold))
        .or_else(|| differ("sill", near.sill, far.sill))
        .or_else(|| differ("height", near.height, far.height))
        .or_else(|| differ("label", near.label(), far.label()))
        .or_else(|| differ("guid", near.guid(), far.guid()))
}

/// How `module` would write an opening on `segment`, from the `@` on, if it has an edge there.
fn position(segment: Segment, module: &PlacedModule, theirs: &Openings) -> Option<String> {
    segment.within(&module.outline().edges()).next().filter(|&piece| piece == segment)?;
    let to_local = theirs.to_world.inverse();
    let [whole, carved] =
        [module.declared_outline().cells(), module.outline()].map(|cells| to_local.cells(cells));
    let written = Opening::new(crate::OpeningKind::Door, "", segment.side(), 0).spanning(
        to_local.segment(segment),
        whole.bounds(),
        &carved,
    );
    let inset = written.inset.map_or(String::new(), |inset| format!(" inset={inset}"));
    Some(format!(
        "@{}{} width={}{inset}",
        side_letter(written.side),
        written.offset,
        segment.length()
    ))
}

//! What can be wrong with a coupling, and what to write instead.

use std::fmt::Display;

use super::opening::Openings;
use crate::figure::SLACK;
use crate::geometry::Frame;
use crate::model::side_letter;
use crate::syntax::{Diagnostic, Limits, Span};
use crate::world::{Axis, Rect, Side};
use crate::{Face, Opening, OpeningKind, PlacedModule, PlacedOpening, Plan, Swing, codes};

/// A plan, and the limits that it is being made under.
type Making<'a> = (&'a Plan, &'a Limits);

pub(crate) fn not_adjacent(a: &PlacedModule, b: &PlacedModule) -> Diagnostic {
    let (first, second) = (a.name(), b.name());
    let reason = if a.level != b.level {
        format!(": they are on levels {} and {}", a.level, b.level)
    } else {
        String::new()
    };
    let hint = if a.level != b.level {
        format!("join levels with a `stair`, `ramp` or `lift` that has `A: to={second}`")
    } else {
        let side = side_letter(side_towards(a.outline.bounds(), b.outline.bounds()));
        format!("their outlines must meet along an edge; in `{second}`, try `An: {first}.{side} 0`")
    };
    Diagnostic::error(
        codes::NOT_ADJACENT,
        format!("`{first}` and `{second}` share no wall{reason}"),
    )
    .at(a.span())
    .with_related(b.span(), "the other party")
    .with_subject(first)
    .with_subject(second)
    .with_hint(hint)
}

/// The side of `from` that `to` lies furthest beyond.
fn side_towards(from: Rect, to: Rect) -> Side {
    let gap = |&side: &Side| {
        let across: Axis = side.runs_along().other();
        let distance = to.side(side.opposite()).line() - from.side(side).line();
        distance * side.outward().along(across)
    };
    Side::ALL.into_iter().max_by_key(gap).unwrap_or(Side::East)
}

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
    making @ (plan, _): Making,
) -> Diagnostic {
    let (own, other) = (plan.modules[opening.module()].name(), &plan.modules[other]);
    let name = other.name();
    let exact = theirs.and_then(|theirs| missing_lines(opening, own, other, theirs, making));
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
    making: Making,
) -> Option<String> {
    let facing = &opening.faces[0];
    let mut existing = theirs.placed.iter().flatten();
    if let Some(existing) = existing.find(|it| misplaced(facing, &it.faces[0], making.0).is_none())
    {
        return Some(format!("`{{ COUPLING {own} {} }}`", existing.name()));
    }
    let (free, position) =
        (theirs.scope.free_name(opening.kind.word()), position(facing, other, theirs, making)?);
    Some(format!("`O: {free}{position}` and `{{ COUPLING {own} {free} }}`"))
}

/// How the two sides of a coupling differ, if they do. `theirs` holds the far one.
pub(super) fn between(
    near: &PlacedOpening,
    far: &PlacedOpening,
    theirs: &Openings,
    making @ (plan, _): Making,
) -> Option<Diagnostic> {
    let [own, other] = [near, far].map(|opening| &plan.modules[opening.module()]);
    let facing = &near.faces[0];
    let (difference, hint) = if let Some(difference) = misplaced(facing, &far.faces[0], plan) {
        let hint = match position(facing, other, theirs, making) {
            Some(position) => format!("in `{}`, write `{}{position}`", other.name(), far.name()),
            None => format!("move `{}` of `{}` to a wall that they share", near.name(), own.name()),
        };
        (difference, hint)
    } else {
        (
            contradiction(near, far, plan.cell)?,
            "make them agree; an attribute need be on one side only".into(),
        )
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

fn misplaced(near: &Face, far: &Face, plan: &Plan) -> Option<String> {
    let (frame, slack) = (Frame::along(near.jambs()), if plan.is_skew { SLACK } else { 0.0 });
    let [from, to] = [far.jambs().from, far.jambs().to].map(|jamb| frame.to_local(jamb));
    let [expected, found] = [near, far].map(|face| face.segment.length() / plan.cell);
    let apart = from.x.min(to.x).abs();
    if near.outward().dot(far.outward()) > -0.5 || from.y.abs().max(to.y.abs()) > slack {
        Some("are not in the same wall".to_owned())
    } else if expected != found {
        Some(format!("are {expected} and {found} wide"))
    } else {
        (apart > slack).then(|| format!("are {} out of line", (apart / plan.cell as f64).ceil()))
    }
}

fn contradiction(near: &PlacedOpening, far: &PlacedOpening, cell: i64) -> Option<String> {
    fn differ<T: PartialEq + Display>(what: &str, a: Option<T>, b: Option<T>) -> Option<String> {
        let (a, b) = a.zip(b).filter(|(a, b)| a != b)?;
        Some(format!("differ in {what}: {a} and {b}"))
    }
    let cells = |length: Option<i64>| length.map(|length| length / cell);
    let same_swing =
        near.swing().filter(|&swing| far.swing() == Some(swing) && swing != Swing::Both);
    differ("kind", Some(near.kind.noun()), Some(far.kind.noun()))
        .or_else(|| same_swing.map(|swing| format!("cannot both swing {swing}")))
        .or_else(|| differ("swing", near.swing(), far.swing().map(Swing::opposite)))
        .or_else(|| differ("leaf", near.leaf, far.leaf))
        .or_else(|| differ("hinge", near.hinge, far.hinge))
        .or_else(|| differ("threshold", cells(near.threshold), cells(far.threshold)))
        .or_else(|| differ("sill", cells(near.sill), cells(far.sill)))
        .or_else(|| differ("height", cells(near.height), cells(far.height)))
        .or_else(|| differ("label", near.label(), far.label()))
        .or_else(|| differ("guid", near.guid(), far.guid()))
}

/// How `module` would write the other side of `face`, from the `@` on, if it has an edge there.
fn position(
    face: &Face,
    module: &PlacedModule,
    theirs: &Openings,
    (plan, limits): Making,
) -> Option<String> {
    let (setting, width, cell) = (theirs.setting, face.segment.length(), plan.cell);
    let to_local = setting.to_world.inverse();
    let (jambs, outward) =
        (to_local.edge(face.jambs()), to_local.orientation.apply(-face.outward()));
    let (bounds, carved) = (setting.body.outline.bounds(), to_local.figure(&module.outline));
    let blank = Opening::new(OpeningKind::Door, "", Side::North, 0);
    let Some(written) = blank.on_square_edge(jambs, outward, bounds, &carved) else {
        let seat = plan.is_skew.then(|| setting.course(cell, limits).seat(jambs, width))??;
        return Some(format!("@{}+{} width={}", seat.step + 1, seat.offset / cell, width / cell));
    };
    let inset = written.inset.map_or(String::new(), |inset| format!(" inset={}", inset / cell));
    let (letter, offset) = (side_letter(written.side), written.offset / cell);
    Some(format!("@{letter}{offset} width={}{inset}", width / cell))
}

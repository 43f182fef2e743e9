//! Words for what the core has found. Nothing here decides whether a plan is sound.

use super::source_map::Source;
use crate::syntax::Diagnostic;
use crate::verify::DISJOINTNESS;
use crate::world::{Axis, CellSet, Point, Side};
use crate::{PlacedModule, codes};

pub(super) fn overlap(a: Source, b: Source) -> Diagnostic {
    let (first, second) = (&a.identity().name, &b.identity().name);
    let in_one_dwelling = std::ptr::eq(a.plan, b.plan);
    let called = |source: Source| match &source.identity().name {
        name if in_one_dwelling => format!("`{name}`"),
        name => format!("`{name}` of `{}`", source.plan.name()),
    };
    let shared = a.cells().intersection(b.cells());
    let Point { x, y } = shared.bounds().size();
    let hint = if !in_one_dwelling {
        let [fixed, moved] = [a.plan.name(), b.plan.name()];
        format!(
            "dwellings share one world; give `{moved}` a `level`, or a place such as `An: {fixed}.E 0`"
        )
    } else if a.fixture.is_some() {
        "move one; if it is set into the other or can be wheeled over, give it `mount=overhead` or `mount=flush`".to_owned()
    } else {
        format!(
            "anchor one to the other, as in `An: {first}.E 0`, or declare `ENTANGLING` and `ACCEPTS`"
        )
    };
    Diagnostic::error(
        DISJOINTNESS,
        format!("{} and {} overlap by {x} by {y} mm", called(a), called(b)),
    )
    .at(b.identity().origin.0)
    .with_related(a.identity().origin.0, "the other party")
    .with_subject(first)
    .with_subject(second)
    .with_measurement(shared.area() as f64, 0.0, "mm²")
    .with_hint(hint)
}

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
        let side = crate::text::side_letter(side_towards(a.outline(), b.outline()));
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
fn side_towards(from: &CellSet, to: &CellSet) -> Side {
    let gap = |&side: &Side| {
        let across: Axis = side.runs_along().other();
        let distance = to.bounds().side(side.opposite()).line() - from.bounds().side(side).line();
        distance * side.outward().along(across)
    };
    Side::ALL.into_iter().max_by_key(gap).unwrap_or(Side::East)
}

pub(super) fn not_encased(source: Source) -> Diagnostic {
    let Source { plan, module, fixture } = source;
    let (container, floor, what) = match fixture {
        Some(fixture) => {
            (&module.identity, Some(fixture.container(plan).cells()), "clear interior")
        }
        None => (&plan.identity, plan.interior.as_ref().map(|it| it.cells()), "outline"),
    };
    let floor = floor.cloned().unwrap_or_default();
    let outside = source.cells().difference(&floor);
    let (name, owner) = (&source.identity().name, &container.name);
    let (how, hint) = match overhang(source.cells(), &floor) {
        Some((side, by)) => (
            format!("reaches {by} mm past the {side} side of"),
            format!("move it {by} mm {}, or make it smaller", side.opposite()),
        ),
        None => {
            let Point { x, y } = outside.bounds().size();
            (
                format!("has a part of {x} by {y} mm outside"),
                "move it, or make it smaller".to_owned(),
            )
        }
    };
    Diagnostic::error(codes::NOT_ENCASED, format!("`{name}` {how} the {what} of `{owner}`"))
        .at(source.identity().origin.0)
        .with_related(container.origin.0, "its container")
        .with_subject(name)
        .with_subject(owner)
        .with_measurement(outside.area() as f64, 0.0, "mm²")
        .with_hint(hint)
}

/// The side on which `cells` reach furthest past the bounds of `floor`, and how far.
fn overhang(cells: &CellSet, floor: &CellSet) -> Option<(Side, i64)> {
    let both = cells.bounds().hull(floor.bounds());
    let past = |side| (side, (both.side(side).line() - floor.bounds().side(side).line()).abs());
    Side::ALL.map(past).into_iter().max_by_key(|&(_, by)| by).filter(|&(_, by)| by > 0)
}

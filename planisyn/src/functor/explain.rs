//! Words for what the core has found. Nothing here decides whether a plan is sound.

use super::source::Source;
use crate::codes;
use crate::figure::{Figure, Remainder, point};
use crate::geometry::{Bounds, Frame, Region};
use crate::syntax::Diagnostic;
use crate::verify::DISJOINTNESS;
use crate::world::{CellSet, Point, Side};

/// The box round a part is tried along this many of its longest edges.
const DIRECTIONS_TRIED: usize = 8;

pub(super) fn overlap(a: Source, b: Source) -> Diagnostic {
    let (first, second) = (&a.identity().name, &b.identity().name);
    let in_one_dwelling = std::ptr::eq(a.plan, b.plan);
    let called = |source: Source| match &source.identity().name {
        name if in_one_dwelling => format!("`{name}`"),
        name => format!("`{name}` of `{}`", source.plan.name()),
    };
    let (Point { x, y }, area) =
        extent(&match a.figure().as_square().zip(b.figure().as_square()) {
            Some((a, b)) => a.intersection(b).into(),
            None => a.figure().region().intersection(b.figure().region()).into(),
        });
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
    .with_measurement(area, 0.0, "mm²")
    .with_hint(hint)
}

pub(super) fn not_encased(source: Source) -> Diagnostic {
    let Source { plan, module, fixture } = source;
    let (container, what) = match fixture {
        Some(_) => (&module.identity, "clear interior"),
        None => (&plan.identity, "outline"),
    };
    let (own, nothing) = (source.figure(), CellSet::empty().into());
    let floor = source.container().unwrap_or(&nothing);
    let outside = Remainder::new(own, &[floor], usize::MAX);
    let (Point { x, y }, area) = extent(outside.as_ref().map_or(&nothing, Remainder::figure));
    let (name, owner) = (&source.identity().name, &container.name);
    let (how, hint) = match own.as_square().zip(floor.as_square()).and_then(|(a, b)| overhang(a, b))
    {
        Some((side, by)) => (
            format!("reaches {by} mm past the {side} side of"),
            format!("move it {by} mm {}, or make it smaller", side.opposite()),
        ),
        None => (
            format!("has a part of {x} by {y} mm outside"),
            "move it, or make it smaller".to_owned(),
        ),
    };
    Diagnostic::error(codes::NOT_ENCASED, format!("`{name}` {how} the {what} of `{owner}`"))
        .at(source.identity().origin.0)
        .with_related(container.origin.0, "its container")
        .with_subject(name)
        .with_subject(owner)
        .with_measurement(area, 0.0, "mm²")
        .with_hint(hint)
}

/// The size of the box round a part, and its area. Unless the part is square, the box is the
/// thinnest round its largest piece.
fn extent(part: &Figure) -> (Point, f64) {
    if let Some(cells) = part.as_square() {
        return (cells.bounds().size(), cells.area() as f64);
    }
    let pieces = part.region().pieces().into_iter();
    let largest: Region = pieces.max_by(|a, b| a.area().total_cmp(&b.area())).unwrap_or_default();
    let mut edges: Vec<_> = largest.edges().collect();
    edges.sort_by(|a, b| b.length().total_cmp(&a.length()));
    let sizes = edges.into_iter().take(DIRECTIONS_TRIED).filter_map(|edge| {
        let frame = Frame::along(edge);
        Bounds::of(largest.corners().iter().map(|&corner| frame.to_local(corner))).map(Bounds::size)
    });
    let thinnest = sizes.min_by(|a, b| a.y.total_cmp(&b.y)).unwrap_or_default();
    (point(thinnest), part.region().area().round())
}

/// The side on which `cells` reach furthest past the bounds of `floor`, and how far.
fn overhang(cells: &CellSet, floor: &CellSet) -> Option<(Side, i64)> {
    let both = cells.bounds().hull(floor.bounds());
    let past = |side| (side, (both.side(side).line() - floor.bounds().side(side).line()).abs());
    Side::ALL.map(past).into_iter().max_by_key(|&(_, by)| by).filter(|&(_, by)| by > 0)
}

//! Finds the openings of one module that take the same piece of wall.

use std::collections::BTreeMap;
use std::ops::Range;

use super::context::Context;
use crate::figure::Course;
use crate::syntax::Diagnostic;
use crate::world::{Segment, Side};
use crate::{PlacedModule, PlacedOpening, codes};

/// How much of each end of a sloping opening may be shared, since two that abut are rounded apart.
const ROUNDING: i64 = 2;

/// An opening with the stretch of wall that it takes.
type Taken<'a> = (Segment, &'a PlacedOpening);

/// The heights that an opening takes, as far as they are known.
fn heights(opening: &PlacedOpening) -> Range<i64> {
    let sill = opening.sill.unwrap_or(0);
    let is_known = opening.sill.is_some() || opening.kind.is_traversable();
    sill..opening.height.filter(|_| is_known).map_or(i64::MAX, |height| sill + height)
}

pub(super) fn check(
    placed: &[Option<PlacedOpening>],
    module: &PlacedModule,
    cell: i64,
    context: &mut Context,
) {
    let openings = placed.iter().flatten();
    if openings.clone().nth(1).is_none() {
        return;
    }
    let (mut sorted, trimmed): (Vec<Taken>, _) = if module.outline.is_skew() {
        let course = Course::round(&module.outline);
        (openings.flat_map(|opening| unrolled(opening, &course)).collect(), 2 * ROUNDING)
    } else {
        (openings.map(|opening| (opening.segment(), opening)).collect(), 0)
    };
    sorted.sort_by_key(|&(segment, _)| segment);
    // By sill, the latest opening at each height. No two share a height.
    let mut latest: BTreeMap<i64, Taken> = BTreeMap::new();
    for (segment, opening) in sorted {
        let Some((before, earlier)) = displace(&mut latest, (segment, opening)) else { continue };
        let (first, second, name) = (earlier.written_name(), opening.written_name(), module.name());
        let by = (segment.shared_with(before).map_or(0, Segment::length) + trimmed) / cell;
        let message = format!("`{first}` and `{second}` of `{name}` overlap by {by}");
        let finding = Diagnostic::error(codes::OPENING_OVERLAP, message)
            .at(opening.span())
            .with_related(earlier.span(), "the other opening")
            .with_subject(name);
        context.report(finding.with_hint("move one along, or give each a `sill` and a `height`"));
    }
}

/// What an opening takes of its ring, with each ring rolled out as a line. One that spans the start
/// of its ring takes some of both ends.
fn unrolled<'a>(
    opening: &'a PlacedOpening,
    course: &Course,
) -> impl Iterator<Item = Taken<'a>> + use<'a> {
    let (face, mut taken) = (&opening.faces[0], [None, None]);
    let is_forwards = face.jambs().direction().left().dot(face.outward()) > 0.0;
    let jambs = if is_forwards { face.jambs() } else { face.jambs().reversed() };
    if let Some(((ring, start, round), (_, end, _))) =
        course.position(jambs.from).zip(course.position(jambs.to))
    {
        let stretch = |start: f64, end: f64| {
            let (low, high) = (start.round() as i64 + ROUNDING, end.round() as i64 - ROUNDING);
            (low < high).then(|| (Segment::new(Side::North, ring as i64, low, high), opening))
        };
        taken = if start <= end {
            [stretch(start, end), None]
        } else {
            [stretch(start, round), stretch(0.0, end)]
        };
    }
    taken.into_iter().flatten()
}

/// Puts an opening in place of those at its heights, unless it overlaps one. Then it gives that one.
fn displace<'a>(
    latest: &mut BTreeMap<i64, Taken<'a>>,
    (segment, opening): Taken<'a>,
) -> Option<Taken<'a>> {
    let own = heights(opening);
    while let Some((&sill, &(before, earlier))) = latest.range(..own.end).next_back()
        && heights(earlier).end > own.start
    {
        if before.side() == segment.side() && before.shared_with(segment).is_some() {
            return Some((before, earlier));
        }
        latest.remove(&sill);
    }
    latest.insert(own.start, (segment, opening));
    None
}

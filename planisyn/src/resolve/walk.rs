//! Walks along the grid, turned into cells.

use super::context::reach;
use crate::figure::cells_within;
use crate::model::{Move, side_letter};
use crate::syntax::{Diagnostic, Limits};
use crate::world::{CellSet, Point, Rect, Segment, Side};
use crate::{Walk, codes};

/// A walk of n moves can enclose about n² / 16 rectangles.
const MOVES_PER_ROOT_RECTANGLE: usize = 4;

/// Openings and fixtures each read their module's outline, so one outline gets only a share of the
/// limit on rectangles.
const OUTLINES_IN_THE_LIMIT: usize = 200;

/// The most moves in one outline, or corners if some of its moves curve.
pub(super) fn most_moves(limits: &Limits) -> usize {
    limits.rectangles.isqrt() * MOVES_PER_ROOT_RECTANGLE
}

/// The cells that some walks go round.
pub(super) fn interior(walks: &[Walk], limits: &Limits) -> Result<CellSet, Diagnostic> {
    let rings = walks.iter().map(|walk| corners(walk.start, &walk.moves, limits));
    enclosed(&rings.collect::<Result<Vec<_>, _>>()?, limits)
}

pub(super) fn rectangle(width: i64, height: i64, limits: &Limits) -> Result<CellSet, Diagnostic> {
    check_length(width, limits)?;
    check_length(height, limits)?;
    Ok(Rect::sized(width, height).into())
}

pub(super) fn check_length(length: i64, limits: &Limits) -> Result<(), Diagnostic> {
    if length < 1 {
        let message = format!("an outline cannot have a length of {length}");
        let hint = "every length is at least 1; to walk back, use the opposite direction";
        return Err(Diagnostic::error(codes::PERIMETER, message).with_hint(hint));
    }
    if length > 2 * reach(limits) {
        return Err(Limits::exceeded(format!("the length {length}"), "coordinate", reach(limits)));
    }
    Ok(())
}

pub(super) fn walk_with_holes(
    moves: &[(Side, i64)],
    holes: &[Walk],
    limits: &Limits,
) -> Result<CellSet, Diagnostic> {
    let mut outer = corners(Point::ORIGIN, moves, limits)?;
    let least = |a: Point, b: &Point| Point::new(a.x.min(b.x), a.y.min(b.y));
    let bottom_left = outer.iter().fold(Point::ORIGIN, least);
    outer.iter_mut().for_each(|corner| *corner = *corner - bottom_left);
    let mut rings = vec![outer];
    for hole in holes {
        rings.push(corners(hole.start, &hole.moves, limits)?);
    }
    let cells = enclosed(&rings, limits)?;
    let holes_are_inside = holes.is_empty() || enclosed(&rings[..1], limits)?.covers(&cells);
    if !holes_are_inside || !cells.is_connected() {
        return Err(in_pieces());
    }
    Ok(cells)
}

pub(super) fn in_pieces() -> Diagnostic {
    let hint = "a hole's `@dx,dy` counts from the bottom-left of the bounding box, and the hole \
                must lie inside the first walk";
    Diagnostic::error(codes::PERIMETER, "the outline is in several pieces").with_hint(hint)
}

/// The start of a closed walk and the point after each move.
fn corners(start: Point, moves: &[(Side, i64)], limits: &Limits) -> Result<Vec<Point>, Diagnostic> {
    if start.x.saturating_abs().max(start.y.saturating_abs()) > 2 * reach(limits) {
        return Err(Limits::exceeded("the start of a walk", "coordinate", reach(limits)));
    }
    let mut corners = Vec::with_capacity(moves.len() + 1);
    let mut here = start;
    corners.push(here);
    for &(direction, length) in moves {
        check_length(length, limits)?;
        let step = direction.outward();
        here = here + Point::new(step.x * length, step.y * length);
        corners.push(here);
    }
    if moves.is_empty() {
        let finding = Diagnostic::error(codes::PERIMETER, "the walk has no moves");
        return Err(finding.with_hint("walk round the outline, as in `N3000 E4000 S3000 W4000`"));
    }
    if here == start { Ok(corners) } else { Err(left_open(start - here)) }
}

pub(super) fn left_open(gap: Point) -> Diagnostic {
    let legs = [(gap.x, Side::East), (gap.y, Side::North)].into_iter().filter(|leg| leg.0 != 0);
    let legs =
        legs.map(|(by, side)| (by.unsigned_abs(), if by > 0 { side } else { side.opposite() }));
    let (ends, closing): (Vec<_>, Vec<_>) = legs
        .map(|(by, side)| {
            (format!("{by} {}", side.opposite()), format!("{}{by}", side_letter(side)))
        })
        .unzip();
    let message = format!("the walk does not close: it ends {} of its start", ends.join(" and "));
    let hint = format!("add `{}`, or correct a length by as much", closing.join(" "));
    Diagnostic::error(codes::PERIMETER, message).with_hint(hint)
}

/// The cells that closed walks enclose, if each keeps them on one hand all the way round.
fn enclosed(rings: &[Vec<Point>], limits: &Limits) -> Result<CellSet, Diagnostic> {
    let most = most_moves(limits);
    if rings.iter().map(|ring| ring.len() - 1).sum::<usize>() > most {
        return Err(Limits::exceeded("the outline", "rectangles", format_args!("{most} moves")));
    }
    let cells = cells_within(rings);
    let most = limits.rectangles.div_ceil(OUTLINES_IN_THE_LIMIT);
    if cells.rect_count() > most {
        return Err(Limits::exceeded("the outline", "rectangles", most));
    }
    let edges = cells.edges();
    let mut walked: i64 = 0;
    for ring in rings {
        let faults = [false, true].map(|anticlockwise| first_stray(ring, anticlockwise, &edges));
        if let [Some(one), Some(other)] = faults {
            return Err(crossing(Some(move_at(ring, one.max(other)))));
        }
        walked += ring.windows(2).map(|ends| edge(ends[0], ends[1]).length()).sum::<i64>();
    }
    if walked != edges.iter().map(|edge| edge.length()).sum() {
        return Err(crossing(None));
    }
    Ok(cells)
}

/// The first move that is not on the boundary with the cells on the expected hand.
fn first_stray(ring: &[Point], anticlockwise: bool, edges: &[Segment]) -> Option<usize> {
    ring.windows(2).position(|ends| {
        let run = if anticlockwise { edge(ends[1], ends[0]) } else { edge(ends[0], ends[1]) };
        run.within(edges).next() != Some(run)
    })
}

/// The edge that a clockwise walk follows between two points.
fn edge(from: Point, to: Point) -> Segment {
    if from.x == to.x {
        Segment::new(if to.y > from.y { Side::West } else { Side::East }, from.x, from.y, to.y)
    } else {
        Segment::new(if to.x > from.x { Side::North } else { Side::South }, from.y, from.x, to.x)
    }
}

fn move_at(ring: &[Point], index: usize) -> (usize, Move) {
    (index, Move::by(ring[index + 1] - ring[index]))
}

/// The error for a walk that is not simple, with the move at fault and its index if that is known.
pub(super) fn crossing(place: Option<(usize, Move)>) -> Diagnostic {
    let at = place.map_or(String::new(), |(index, it)| format!(" at move {}, `{it}`", index + 1));
    Diagnostic::error(codes::PERIMETER, format!("the walk crosses or retraces itself{at}"))
        .with_hint("go once round the outside, with the room always on the same hand")
}

//! The plans on a sheet, told from its legends, details and elevations by their doors.

use planisyn::OpeningKind;
use planisyn::geometry::{Bounds, Edge};

use crate::lines::{Boxes, Budget, Lines, encloses, sets};
use crate::openings::Found;

/// In millimetres. Lines this near are joined.
const JOINT: f64 = 250.0;
/// A piece of wall this near to a plan is part of it.
const NEIGHBOURLY: f64 = 1500.0;
/// Nothing narrower holds a room.
const NARROWEST: f64 = 1400.0;
/// Pieces are gathered in so many rounds, each of which may bring others within reach.
const ROUNDS: usize = 8;

#[derive(Clone, Copy)]
struct Piece {
    bounds: Bounds,
    has_door: bool,
}

/// The boxes round what may be plans, in reading order. No two meet.
pub(crate) fn find(mut edges: Vec<Edge>, openings: &[Found], budget: &Budget) -> Vec<Bounds> {
    let walls = edges.len();
    let diagonal = |found: &Found| Edge::new(found.hole.corners()[0], found.hole.corners()[2]);
    edges.extend(openings.iter().map(diagonal));
    let lines = Lines::new(edges, budget);
    let joined = |at: usize| {
        let Edge { from, to } = lines.edges[at];
        lines.round(from, JOINT).chain(lines.round(to, JOINT)).map(|it| it.0)
    };
    let is_door = |at: usize| {
        at.checked_sub(walls).is_some_and(|it| openings[it].kind != OpeningKind::Window)
    };
    let piece = |at: usize| Piece { bounds: lines.edges[at].bounds(), has_door: is_door(at) };
    let mut pieces = merged(sets(lines.edges.len(), joined), piece);
    pieces.iter_mut().for_each(|it| it.has_door &= is_roomy(it.bounds));

    // With no door anywhere, it is for the finding of rooms to say what is wrong.
    if !pieces.iter().any(|it| it.has_door) {
        let whole = pieces.iter().map(|it| it.bounds).reduce(Bounds::hull);
        return whole.into_iter().filter(|&it| is_roomy(it)).collect();
    }
    for _ in 0..ROUNDS {
        let before = pieces.len();
        pieces = gathered(&pieces, budget);
        if pieces.len() == before {
            break;
        }
    }
    in_reading_order(pieces.into_iter().filter(|it| it.has_door).map(|it| it.bounds).collect())
}

fn is_roomy(bounds: Bounds) -> bool {
    bounds.size().x.min(bounds.size().y) >= NARROWEST
}

fn merged(sets: Vec<Vec<usize>>, piece: impl Fn(usize) -> Piece) -> Vec<Piece> {
    let merge = |a: Piece, b: Piece| Piece {
        bounds: a.bounds.hull(b.bounds),
        has_door: a.has_door || b.has_door,
    };
    sets.into_iter().filter_map(|set| set.into_iter().map(&piece).reduce(merge)).collect()
}

/// Plans that overlap are one. Each other piece joins one that it is near, unless it is a frame
/// round it.
fn gathered(pieces: &[Piece], budget: &Budget) -> Vec<Piece> {
    let plans: Vec<usize> = (0..pieces.len()).filter(|&at| pieces[at].has_door).collect();
    let boxes = Boxes::new(plans.iter().map(|&at| pieces[at].bounds), budget);
    let links = |at: usize| {
        let Piece { bounds, has_door } = pieces[at];
        let near = |reach: f64| boxes.near(bounds.grown(reach)).into_iter().map(|it| plans[it]);
        if has_door {
            return near(0.0).collect();
        }
        let is_framed =
            |&plan: &usize| encloses(bounds, pieces[plan].bounds.grown(NEIGHBOURLY / 2.0));
        Vec::from_iter(near(0.0).chain(near(NEIGHBOURLY)).find(|it| !is_framed(it)))
    };
    merged(sets(pieces.len(), links), |at| pieces[at])
}

/// Row by row from the top, and from the left in each.
fn in_reading_order(mut plans: Vec<Bounds>) -> Vec<Bounds> {
    plans.sort_by(|a, b| b.max.y.total_cmp(&a.max.y));
    for row in plans.chunk_by_mut(|a, b| b.max.y > a.middle().y) {
        row.sort_by(|a, b| a.min.x.total_cmp(&b.min.x));
    }
    plans
}

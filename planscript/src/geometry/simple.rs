//! Whether a list of points makes a simple polygon.

use super::{Boxes, NEAR_MISS_MILLIMETRES, Outline, Rect, Stretch, edge, turn};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    TooFewPoints,
    NoArea,
    /// It slopes, and is so thin that its two sides count as one line.
    Sliver,
    /// These two sides cross or touch.
    Crossing(Stretch, Stretch),
    /// The caller stopped the search.
    Unknown,
}

/// What is wrong with `outline`. `may_compare` is asked before each batch of pairs of sides.
pub(crate) fn flaw(outline: &Outline, mut may_compare: impl FnMut(usize) -> bool) -> Option<Flaw> {
    if outline.points().len() < 3 {
        return Some(Flaw::TooFewPoints);
    }
    let edges: Vec<Stretch> = outline.edges().collect();
    let on_one_line = |&(from, to): &Stretch| edges.iter().all(|edge| turn(from, to, edge.0) == 0);
    if edges.first().is_none_or(on_one_line) {
        return Some(Flaw::NoArea);
    }
    let mut boxes = Boxes::new(edges.iter().map(|&(from, to)| Rect::between(from, to)));
    for (index, &side) in edges.iter().enumerate() {
        let near = boxes.touching(Rect::between(side.0, side.1));
        if !may_compare(near.len()) {
            return Some(Flaw::Unknown);
        }
        // Neighbours share a corner. If one doubles back, it also touches a side further on.
        let last = if index == 0 { edges.len() - 1 } else { edges.len() };
        let mut apart = near.iter().copied().filter(|other| (index + 2..last).contains(other));
        if let Some(other) = apart.find(|&other| meet(side, edges[other])) {
            return Some(Flaw::Crossing(side, edges[other]));
        }
    }
    let perimeter = || edges.iter().map(|&side| edge(side).length()).sum::<f64>();
    let mean_width = || 2.0 * outline.area().square_millimetres() / perimeter();
    (!outline.is_rectilinear() && mean_width() < NEAR_MISS_MILLIMETRES).then_some(Flaw::Sliver)
}

/// Whether two segments whose boxes touch share a point.
fn meet(a: Stretch, b: Stretch) -> bool {
    let straddles = |line: Stretch, other: Stretch| {
        turn(line.0, line.1, other.0).signum() * turn(line.0, line.1, other.1).signum() <= 0
    };
    straddles(a, b) && straddles(b, a)
}

//! Small rings that need no untangling, which is most of them.

use smallvec::SmallVec;

use super::boolean::{Node, Ring};

/// With more corners than this, a sweep is quicker than trying every pair of edges.
const FEW_CORNERS: usize = 48;

/// Positive for a left turn at `b`.
pub(super) fn turn(a: Node, b: Node, c: Node) -> i128 {
    let wide = i128::from;
    wide(b.x - a.x) * wide(c.y - b.y) - wide(b.y - a.y) * wide(c.x - b.x)
}

fn edges(ring: &[Node]) -> impl Iterator<Item = [Node; 2]> {
    ring.iter().zip(ring.iter().skip(1).chain(ring.first())).map(|(&from, &to)| [from, to])
}

/// Whether the rings are few, turn at every corner, and touch neither themselves nor each other.
pub(super) fn is_plainly_simple(rings: &[Ring]) -> bool {
    if rings.iter().map(Vec::len).sum::<usize>() > FEW_CORNERS {
        return false;
    }
    let mut seen: SmallVec<[[Node; 2]; FEW_CORNERS]> = SmallVec::new();
    for ring in rings {
        let (first, count) = (seen.len(), ring.len());
        if count < 3 {
            return false;
        }
        for (at, edge) in edges(ring).enumerate() {
            let is_neighbour = |other: usize| {
                (at > 0 && other + 1 == first + at) || (at + 1 == count && other == first)
            };
            let mut others = seen.iter().enumerate().filter(|&(other, _)| !is_neighbour(other));
            if turn(edge[0], edge[1], ring[(at + 2) % count]) == 0
                || others.any(|(_, &other)| may_touch(edge, other))
            {
                return false;
            }
            seen.push(edge);
        }
    }
    true
}

fn may_touch([a, b]: [Node; 2], [c, d]: [Node; 2]) -> bool {
    let straddles = |p, q, r, s| turn(p, q, r).signum() * turn(p, q, s).signum() <= 0;
    a.x.min(b.x) <= c.x.max(d.x)
        && c.x.min(d.x) <= a.x.max(b.x)
        && a.y.min(b.y) <= c.y.max(d.y)
        && c.y.min(d.y) <= a.y.max(b.y)
        && straddles(a, b, c, d)
        && straddles(c, d, a, b)
}

/// Makes simple rings run anticlockwise, or clockwise where they lie inside an odd number of others.
pub(super) fn orient(rings: &mut [Ring]) {
    for at in 0..rings.len() {
        let (ring, point) = (&rings[at], rings[at][0]);
        let others = rings.iter().enumerate().filter(|&(other, _)| other != at);
        let is_crossed = |&[from, to]: &[Node; 2]| {
            (from.y > point.y) != (to.y > point.y) && (turn(from, to, point) > 0) == (to.y > from.y)
        };
        let is_hole =
            others.flat_map(|(_, other)| edges(other)).filter(is_crossed).count() % 2 == 1;
        let lowest = (0..ring.len()).min_by_key(|&it| (ring[it].y, ring[it].x)).unwrap_or(0);
        let corner = |step: usize| ring[(lowest + step) % ring.len()];
        if (turn(corner(ring.len() - 1), corner(0), corner(1)) < 0) != is_hole {
            rings[at].reverse();
        }
    }
}

//! Making edges that coincide but for rounding coincide exactly.
//!
//! Sloping edges along one line cross each other at minute angles once their ends are on the grid.
//! Each crossing is rounded in its turn, which makes more, and an overlay may then never finish.

use super::boolean::{Node, Ring};
use crate::index::EdgeIndex;
use crate::{Bounds, Edge, Xy};

/// A corner this many grid steps from an edge, or fewer, is on it.
const NEAR: f64 = 3.0;

fn place(node: Node) -> Xy {
    Xy::new(node.x as f64, node.y as f64)
}

/// Leads every sloping edge through the corners that lie on it.
pub(super) fn weld(rings: &mut [Ring]) {
    let (mut edges, mut starts) = (Vec::new(), Vec::new());
    for (number, ring) in rings.iter().enumerate() {
        for (at, (&from, &to)) in ring.iter().zip(ring.iter().cycle().skip(1)).enumerate() {
            if from.x != to.x && from.y != to.y {
                edges.push(Edge::new(place(from), place(to)));
                starts.push((number, at));
            }
        }
    }
    if edges.len() < 2 {
        return;
    }
    let index = EdgeIndex::new(edges);
    let mut stops: Vec<(usize, f64, Node)> = Vec::new();
    for &node in rings.iter().flatten() {
        let point = place(node);
        index.any_in(Bounds::between(point, point).grown(NEAR), |at, edge| {
            let (way, step) = (edge.to - edge.from, point - edge.from);
            let (along, aside, full) = (step.dot(way), step.cross(way), way.dot(way));
            if 0.0 < along && along < full && aside * aside <= NEAR * NEAR * full {
                stops.push((at, along, node));
            }
            false
        });
    }
    stops.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)).then(a.2.cmp(&b.2)));
    stops.dedup();
    for own in stops.chunk_by(|a, b| starts[a.0].0 == starts[b.0].0) {
        let (ring, mut own) = (&mut rings[starts[own[0].0].0], own.iter().peekable());
        for (at, node) in std::mem::take(ring).into_iter().enumerate() {
            ring.push(node);
            while let Some(stop) = own.next_if(|stop| starts[stop.0].1 == at) {
                ring.push(stop.2);
            }
        }
    }
}

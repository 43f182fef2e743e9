//! The pieces that gates cut a region into.
//!
//! The ends of the gates cut the boundary into arcs. Walking along an arc, across the gate at its
//! end and on along the next arc goes round one basin, so no geometry is needed but their order.

use std::ops::Range;

use super::boundary::{Boundary, Place};
use super::gates::Chord;
use crate::Edge;

/// One end of a gate, and the arc that starts there.
#[derive(Clone, Debug)]
struct Arc {
    start: Place,
    /// Twice the number of the gate, plus which end this is.
    end_of: usize,
    /// The next arc round its ring.
    next: usize,
    basin: usize,
}

#[derive(Clone, Debug)]
enum Rim {
    /// These of [`Basins::walks`].
    Arcs(Range<usize>),
    /// A whole ring with no gate on it, as its edges.
    Ring(Range<usize>),
}

#[derive(Clone, Debug)]
enum RingParts {
    Arcs(Range<usize>),
    Basin(usize),
}

#[derive(Clone, Debug)]
pub(super) struct Basins {
    arcs: Vec<Arc>,
    /// The arcs round each basin, one basin after another.
    walks: Vec<usize>,
    rims: Vec<Rim>,
    rings: Vec<RingParts>,
    /// For each end of each gate, the arc that starts there.
    arc_from: Vec<usize>,
}

impl Basins {
    pub(super) fn new(boundary: &Boundary, chords: &[Chord]) -> Self {
        let ends = chords.iter().flat_map(|chord| chord.ends).enumerate();
        let mut arcs: Vec<Arc> =
            ends.map(|(end_of, start)| Arc { start, end_of, next: 0, basin: usize::MAX }).collect();
        arcs.sort_unstable_by(|a, b| a.start.order(&b.start));
        let mut arc_from = vec![0; arcs.len()];
        arcs.iter().enumerate().for_each(|(at, arc)| arc_from[arc.end_of] = at);

        let (mut rims, mut rings) = (Vec::with_capacity(chords.len() + 1), Vec::new());
        for ring in boundary.rings() {
            let [first, end] =
                [ring.start, ring.end].map(|edge| arcs.partition_point(|it| it.start.edge < edge));
            (first..end).for_each(|at| arcs[at].next = if at + 1 == end { first } else { at + 1 });
            if first == end {
                rings.push(RingParts::Basin(rims.len()));
                rims.push(Rim::Ring(ring));
            } else {
                rings.push(RingParts::Arcs(first..end));
            }
        }
        let mut walks = Vec::with_capacity(arcs.len());
        for mut at in 0..arcs.len() {
            let start = walks.len();
            while arcs[at].basin == usize::MAX {
                arcs[at].basin = rims.len();
                walks.push(at);
                at = arc_from[arcs[arcs[at].next].end_of ^ 1];
            }
            rims.extend((walks.len() > start).then_some(Rim::Arcs(start..walks.len())));
        }
        Self { arcs, walks, rims, rings, arc_from }
    }

    pub(super) fn len(&self) -> usize {
        self.rims.len()
    }

    /// The basins to the left and the right of a gate.
    pub(super) fn beside(&self, gate: usize) -> [usize; 2] {
        [1, 0].map(|end| self.arcs[self.arc_from[2 * gate + end]].basin)
    }

    pub(super) fn at(&self, boundary: &Boundary, place: Place) -> usize {
        match &self.rings[boundary.ring_number(place.edge)] {
            RingParts::Basin(basin) => *basin,
            RingParts::Arcs(range) => {
                let arcs = &self.arcs[range.clone()];
                let after = arcs.partition_point(|arc| arc.start.order(&place).is_le());
                arcs[(after + arcs.len() - 1) % arcs.len()].basin
            }
        }
    }

    fn walk(&self, basin: usize) -> &[usize] {
        match &self.rims[basin] {
            Rim::Arcs(range) => &self.walks[range.clone()],
            Rim::Ring(_) => &[],
        }
    }

    pub(super) fn gates(&self, basin: usize) -> impl Iterator<Item = usize> {
        self.walk(basin).iter().map(|&arc| self.arcs[arc].end_of / 2)
    }

    /// Visits the pieces of the boundary that lie round a basin. A piece may be a single point.
    pub(super) fn each_piece(
        &self,
        boundary: &Boundary,
        basin: usize,
        mut visit: impl FnMut(Edge),
    ) {
        if let Rim::Ring(edges) = &self.rims[basin] {
            edges.clone().for_each(|edge| visit(boundary.edge(edge)));
        }
        for &at in self.walk(basin) {
            let next = self.arcs[at].next;
            let (start, end) = (self.arcs[at].start, self.arcs[next].start);
            let (mut edge, mut from) = (start.edge, boundary.point(start));
            let mut has_moved = false;
            // The last arc of a ring may go all the way round to the edge that it starts on.
            while edge != end.edge || (next <= at && !has_moved) {
                visit(Edge::new(from, boundary.edge(edge).to));
                (from, edge, has_moved) = (boundary.edge(edge).to, boundary.after(edge), true);
            }
            if end.along > 0.0 || !has_moved {
                visit(Edge::new(from, boundary.point(end)));
            }
        }
    }
}

//! The rooms on each side of a door, a window or a doorway.

use planisyn::OpeningKind;
use planisyn::geometry::{Edge, Frame, Xy};

use super::aperture::Aperture;
use super::rooms::Edges;
use crate::plane::{Span, height_at, seen_from};

/// How far behind the face of a door's wall its room may start, in millimetres: a lining or a
/// second leaf of masonry.
const LINING: f64 = 400.0;
/// How far a room may reach past the far face, in millimetres.
pub(super) const OVERSHOOT: f64 = 30.0;
/// The least of a window, in millimetres, that counts for a room.
const LEAST_WINDOW: f64 = 200.0;

/// The edges of one room that face an opening.
#[derive(Clone)]
pub(super) struct Front {
    pub(super) room: usize,
    /// Each looks out of the room, and has how much of the opening it faces.
    edges: Vec<(Edge, f64)>,
}

impl Front {
    /// One edge, with nothing else to go by.
    pub(super) fn of_edge(edges: &Edges, face: usize) -> Self {
        let face = edges.faces.all[face];
        Self { room: face.owner, edges: vec![(face.edge, face.edge.length())] }
    }

    fn covered(&self) -> f64 {
        self.edges.iter().map(|edge| edge.1).sum()
    }

    /// A frame along the wall, with the room at negative `y`. It follows the room's own edge, which
    /// a door is seldom quite parallel to, unless the wall bends within the opening.
    pub(super) fn frame(&self, opening: Edge) -> Frame {
        let (main, faced) =
            self.edges.iter().fold(self.edges[0], |a, &b| if b.1 > a.1 { b } else { a });
        let is_parallel = |edge: &(Edge, f64)| edge.0.direction() == main.direction();
        if 2.0 * faced > self.covered() || self.edges.iter().all(is_parallel) {
            return Frame::along(main);
        }
        let along = opening.direction();
        Frame::new(main.from, if along.dot(main.direction()) > 0.0 { along } else { -along })
    }

    /// The stretch of a frame's `x` that its edges span together.
    pub(super) fn along(&self, frame: Frame) -> Span {
        let spans = self.seen_from(frame).map(|edge| Span::new(edge.from.x, edge.to.x));
        spans.reduce(Span::hull).unwrap_or_default()
    }

    /// The least and the greatest `y` of its edges, over a stretch of a frame's `x`.
    pub(super) fn across(&self, frame: Frame, stretch: Span) -> Option<Span> {
        let heights = |edge: Edge| {
            let [a, b] = Span::new(edge.from.x, edge.to.x).shared(stretch)?.ends();
            Some(Span::new(height_at(edge, a), height_at(edge, b)))
        };
        self.seen_from(frame).filter_map(heights).reduce(Span::hull)
    }

    fn seen_from(&self, frame: Frame) -> impl Iterator<Item = Edge> {
        self.edges.iter().map(move |edge| seen_from(frame, edge.0))
    }
}

/// The rooms on each side of an opening, those with most of it first.
pub(super) fn of(aperture: &Aperture, edges: &Edges) -> [Vec<Front>; 2] {
    let (middle, width) =
        (aperture.line.middle() + aperture.details.clear_offset, aperture.width as f64);
    let least = if aperture.kind == OpeningKind::Window { LEAST_WINDOW } else { width / 2.0 };
    let towards = |along: Xy| {
        let clear = Edge::new(middle - along * width / 2.0, middle + along * width / 2.0);
        let probe = clear.moved(along.right() * (aperture.depth / 2.0 + OVERSHOOT));
        let mut fronts: Vec<Front> = Vec::new();
        for facing in edges.faces.facing(aperture.level, probe, OVERSHOOT + aperture.depth + LINING)
        {
            let face = edges.faces.all[facing.face];
            let edge = (face.edge, facing.stretch.length());
            match fronts.iter_mut().find(|front| front.room == face.owner) {
                Some(front) => front.edges.push(edge),
                None => fronts.push(Front { room: face.owner, edges: vec![edge] }),
            }
        }
        fronts.retain(|front| front.covered() + 1.0 > least.min(width));
        fronts.sort_by(|a, b| b.covered().total_cmp(&a.covered()));
        fronts
    };
    // The south or west comes first, whichever way the file draws the opening.
    let along = aperture.line.direction();
    let along = if along.left().x + along.left().y < 0.0 { along } else { -along };
    [towards(along), towards(-along)]
}

//! Placing a rectangle, or a piece made of several, square to some edge.
//!
//! A piece that fits can be let down until it rests on an edge or a corner. So it is enough to
//! slide it along each of those, and see whether the rest leave it any room.

use smallvec::SmallVec;

use super::Floor;
use crate::index::EdgeIndex;
use crate::spans::{Span, Spans, gaps, narrowed};
use crate::{Bounds, Edge, Frame, TOLERANCE, Xy};

/// A piece is tried square to this many directions, those with the most edge first.
const MOST_DIRECTIONS: usize = 12;
/// Edges that are this close to square with each other, in degrees, share a direction.
const ALIGNED: f64 = 0.005;

type Piece = SmallVec<[Bounds; 2]>;

/// The floor as seen along one of its directions.
#[derive(Clone, Debug)]
pub(super) struct View {
    frame: Frame,
    index: EdgeIndex,
    /// The corners that point up, and that a flat side can rest on.
    tips: Vec<Xy>,
}

impl Floor {
    /// A place for a rectangle, either way round, square to some edge. In the frame that is
    /// returned, it runs from the origin to `(width, length)`.
    ///
    /// ```
    /// use floor_geometry::{Floor, Region, Xy};
    ///
    /// let square = Region::rectangle(Xy::ZERO, Xy::new(4000., 3000.));
    /// let floor = Floor::new(square.map(|corner| corner.turned(17.)));
    /// assert!(floor.fit_rectangle(3000., 3500.).is_some());
    /// assert!(floor.fit_rectangle(3001., 3500.).is_none());
    /// ```
    pub fn fit_rectangle(&self, width: f64, length: f64) -> Option<Frame> {
        self.fit(&[Bounds::between(Xy::ZERO, Xy::new(width, length))], |_| true)
    }

    /// A place that is accepted for a piece made of boxes, as the frame that they are then in.
    ///
    /// The piece is turned to lie square to the twelve directions that have the most edge. Of the
    /// places that it can slide between, at least one is offered to `accept`.
    pub fn fit(&self, piece: &[Bounds], mut accept: impl FnMut(Frame) -> bool) -> Option<Frame> {
        if piece.iter().any(|part| !(part.size().x > TOLERANCE && part.size().y > TOLERANCE)) {
            return None;
        }
        let turns = distinct_turns(piece);
        self.views.get_or_init(|| self.views()).iter().find_map(|view| {
            turns.iter().find_map(|(axis, turned)| {
                let axis = view.frame.x_axis() * axis.x + view.frame.y_axis() * axis.y;
                let frame = |offset| Frame::new(view.frame.to_world(offset), axis);
                let offset = view.place(turned, |offset| accept(frame(offset)))?;
                Some(frame(
                    [Xy::Y, Xy::X]
                        .into_iter()
                        .fold(offset, |at, way| view.centred(turned, at, way)),
                ))
            })
        })
    }

    fn views(&self) -> Vec<View> {
        let edges = &self.boundary.index.edges;
        let folded = |edge: &Edge| {
            let mut step = edge.to - edge.from;
            for _ in 0..3 {
                step = if step.x > 0.0 && step.y >= 0.0 { step } else { step.left() };
            }
            (step.angle(), step)
        };
        let mut steps: Vec<(f64, Xy)> = edges.iter().map(folded).collect();
        steps.sort_by(|a, b| a.0.total_cmp(&b.0));
        let groups = steps.chunk_by(|a, b| b.0 - a.0 <= ALIGNED);
        let mut directions: Vec<Xy> =
            groups.map(|group| group.iter().fold(Xy::ZERO, |sum, &(_, step)| sum + step)).collect();
        directions.sort_by(|a, b| b.length().total_cmp(&a.length()));
        let view = |direction: Xy| {
            let frame = Frame::new(self.boundary.index.bounds().min, direction);
            let is_tip = |&at: &usize| {
                let [into, out] = self.boundary.corner(at).map(|way| way.dot(frame.y_axis()));
                self.boundary.juts(at) && into >= -1e-6 && out <= 1e-6
            };
            let tips = (0..edges.len()).filter(is_tip).map(|at| frame.to_local(edges[at].from));
            let turned = edges.iter().map(|&edge| frame.edge_to_local(edge)).collect();
            View { frame, index: EdgeIndex::new(turned), tips: tips.collect() }
        };
        directions.into_iter().take(MOST_DIRECTIONS).map(view).collect()
    }
}

/// The piece after each quarter turn that gives another shape, with where its `x` then points.
fn distinct_turns(piece: &[Bounds]) -> SmallVec<[(Xy, Piece); 4]> {
    let mut turns: SmallVec<[(Xy, Piece); 4]> = SmallVec::new();
    for axis in [Xy::X, Xy::Y, -Xy::X, -Xy::Y] {
        let place = |corner| Frame::new(Xy::ZERO, axis).to_world(corner);
        let turned: Piece =
            piece.iter().map(|it| Bounds::between(place(it.min), place(it.max))).collect();
        let is_same = |(_, other): &(Xy, Piece)| {
            other
                .iter()
                .zip(&turned)
                .all(|(a, b)| a.size() == b.size() && a.min - other[0].min == b.min - turned[0].min)
        };
        if !turns.iter().any(is_same) {
            turns.push((axis, turned));
        }
    }
    turns
}

impl View {
    /// An offset at which the piece fits.
    fn place(&self, piece: &[Bounds], mut accept: impl FnMut(Xy) -> bool) -> Option<Xy> {
        let (size, room) =
            (piece.iter().copied().reduce(Bounds::hull)?.size(), self.index.bounds());
        if size.x > room.size().x + TOLERANCE || size.y > room.size().y + TOLERANCE {
            return None;
        }
        piece.iter().find_map(|part| {
            let floors = self.index.edges.iter().filter(|edge| edge.to.x > edge.from.x);
            let on_edges =
                floors.map(|edge| edge.moved(-part.hindmost((edge.to - edge.from).left())));
            let on_tips = (self.tips.iter())
                .map(|&tip| Edge::new(tip - Xy::new(part.max.x, part.min.y), tip - part.min));
            on_edges.chain(on_tips).find_map(|track| {
                let free = self.free_along(piece, track).into_iter();
                let mut offsets = free.map(|[low, high]| along(track, (low + high) / 2.0));
                offsets.find(|&at| self.index.encloses(at + part.middle()) && accept(at))
            })
        })
    }

    /// `offset` moved to the middle of the room that the piece has to slide in one direction.
    fn centred(&self, piece: &[Bounds], offset: Xy, direction: Xy) -> Xy {
        let reach = direction * self.index.bounds().size().dot(direction);
        let track = Edge::new(offset - reach, offset + reach);
        let free = self.free_along(piece, track);
        let here = free.iter().find(|&&[low, high]| low <= 0.5 && 0.5 <= high);
        here.map_or(offset, |[low, high]| along(track, (low + high) / 2.0))
    }

    /// The shares of a track of offsets at which no edge enters the piece.
    fn free_along(&self, piece: &[Bounds], track: Edge) -> Spans {
        let mut blocked = Spans::new();
        let is_all_blocked = piece.iter().any(|part| {
            let (part, ends) = (part.grown(-TOLERANCE / 2.0), track.bounds());
            let window = Bounds { min: part.min + ends.min, max: part.max + ends.max };
            self.index.any_in(window, |_, edge| {
                let span = collision(part, track, edge);
                blocked.extend(span);
                span.is_some_and(|[low, high]| low < 0.0 && high > 1.0)
            })
        });
        if is_all_blocked { Spans::new() } else { gaps(blocked, [0.0, 1.0]) }
    }
}

fn along(track: Edge, share: f64) -> Xy {
    track.from + (track.to - track.from) * share
}

/// The shares of `track` at which the box overlaps `edge`: those that no axis parts them on.
fn collision(part: Bounds, track: Edge, edge: Edge) -> Option<Span> {
    let (ends, step) = (edge.bounds(), track.to - track.from);
    let (low, high) = (ends.min - part.max, ends.max - part.min);
    let span = narrowed([-1.0, 2.0], track.from.x, step.x, [low.x, high.x])?;
    let span = narrowed(span, track.from.y, step.y, [low.y, high.y])?;
    let normal = (edge.to - edge.from).left();
    let range = [-normal, normal].map(|way| (edge.from - part.hindmost(way)).dot(normal));
    narrowed(span, track.from.dot(normal), step.dot(normal), range)
}

//! An outline as numbered moves, and the places along it where an opening can sit.

use std::ops::Range;

use super::{Boundary, Figure, SLACK, point, xy};
use crate::geometry::{Bounds, Edge, Xy};
use crate::world::{Point, Ring};

/// How far an opening may run past the end of an edge, which rounding its corners can shorten.
const OVERRUN: f64 = 2.5;

/// The cosine of the sharpest bend that an opening may span: 20°.
pub(crate) const SHARPEST_BEND: f64 = 0.94;

/// A wall counts as running from south to north if it is steeper than this. It is a little over 1
/// so that rounding cannot swap the jambs of a wall at 45°, which is common.
const STEEP: f64 = 1.1;

/// The same jambs with the west one first, or the south one in a steep wall.
pub(crate) fn low_to_high(jambs: Edge) -> Edge {
    let Xy { x, y } = jambs.to - jambs.from;
    let rises = if y.abs() > STEEP * x.abs() { y > 0.0 } else { x > 0.0 };
    if rises { jambs } else { jambs.reversed() }
}

/// Closed walks, as edges in walking order. A curved move is several edges.
pub(crate) struct Course {
    boundary: Boundary,
    /// The edges of each ring.
    rings: Vec<Range<usize>>,
    /// The first edge of each move.
    moves: Vec<usize>,
    /// How far the walks have gone at the start of each edge, and at the end of the last.
    walked: Vec<f64>,
    overrun: f64,
}

/// Where an opening sits on a [`Course`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Seat {
    /// The move that it starts on, from 0.
    pub(crate) step: usize,
    /// How far along that move.
    pub(crate) offset: i64,
    /// In walking order, and exactly its width apart.
    pub(crate) jambs: Edge,
}

/// Why an opening has no seat.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Miss {
    NoSuchMove { moves: usize },
    OffMove { length: f64 },
}

impl Course {
    /// The walks with these corners, and the corner that each move starts at, counted through all.
    pub(crate) fn new(rings: &[Vec<Point>], moves: Vec<usize>) -> Self {
        let (mut edges, mut ranges) = (Vec::new(), Vec::with_capacity(rings.len()));
        for ring in rings {
            let next = ring.iter().skip(1).chain(ring.first());
            edges.extend(ring.iter().zip(next).map(|(&from, &to)| Edge::new(xy(from), xy(to))));
            ranges.push(edges.len() - ring.len()..edges.len());
        }
        let mut walked = vec![0.0];
        walked.extend(edges.iter().scan(0.0, |sum, edge| {
            *sum += edge.length();
            Some(*sum)
        }));
        Self { boundary: Boundary::new(edges), rings: ranges, moves, walked, overrun: OVERRUN }
    }

    /// The same, but an opening must not run past the end of an edge at all.
    pub(crate) fn exact(self) -> Self {
        Self { overrun: 0.0, ..self }
    }

    /// [The walks round a figure](Self::corners_round), with one move for each edge.
    pub(crate) fn round(figure: &Figure) -> Self {
        let rings = Self::corners_round(figure);
        Self::new(&rings, (0..rings.iter().map(Vec::len).sum()).collect())
    }

    /// The corners of the one way to walk round a figure: the outside first, each ring from its
    /// least corner, and with the figure on the right hand.
    pub(crate) fn corners_round(figure: &Figure) -> Vec<Vec<Point>> {
        if let Some(cells) = figure.as_square() {
            let starts = |ring: &Ring| ring.runs().iter().map(|run| run.start()).collect();
            return cells.perimeter().rings().iter().map(starts).collect();
        }
        let clockwise = |ring: &[Xy]| {
            let mut corners: Vec<_> = ring.iter().rev().copied().map(point).collect();
            let least = (0..corners.len()).min_by_key(|&at| (corners[at].x, corners[at].y));
            corners.rotate_left(least.unwrap_or(0));
            corners
        };
        figure.region().rings().map(clockwise).collect()
    }

    /// The straight line from the start of a move to its end.
    pub(crate) fn ends_of(&self, step: usize) -> Option<Edge> {
        let (edges, first) = (self.boundary.edges(), *self.moves.get(step)?);
        let end = self.moves.get(step + 1).copied().unwrap_or(edges.len());
        Some(Edge::new(edges.get(first)?.from, edges.get(end.checked_sub(1)?)?.to))
    }

    /// The jambs of an opening that starts `offset` along a move. It may run on round a curve or a
    /// slight bend, and its width is then the chord.
    pub(crate) fn jambs(&self, step: usize, offset: i64, width: i64) -> Result<Edge, Miss> {
        let first = *self.moves.get(step).ok_or(Miss::NoSuchMove { moves: self.moves.len() })?;
        let end = self.moves.get(step + 1).copied().unwrap_or(self.boundary.edges().len());
        let (start, offset) = (self.walked[first], offset as f64);
        let off_move = Miss::OffMove { length: self.walked[end] - start };
        if offset < 0.0 || offset >= self.walked[end] - start {
            return Err(off_move);
        }
        let at = first + self.walked[first + 1..end].partition_point(|&it| it - start <= offset);
        self.chord(at, offset - (self.walked[at] - start), width as f64).ok_or(off_move)
    }

    /// The seat of this width that is nearest to `jambs`, given in either order, if one is within
    /// the slack. The jambs of a seat give that seat again.
    pub(crate) fn seat(&self, jambs: Edge, width: i64) -> Option<Seat> {
        let half = jambs.direction() * (width as f64 / 2.0);
        let wanted = Edge::new(jambs.middle() - half, jambs.middle() + half);
        let seats = [wanted, wanted.reversed()].into_iter().flat_map(|wanted| {
            let near = self.boundary.near(Bounds::between(wanted.from, wanted.from).grown(SLACK));
            near.filter_map(move |(at, _)| {
                let seat = self.seat_on(at, wanted, width)?;
                let error =
                    seat.jambs.from.distance(wanted.from) + seat.jambs.to.distance(wanted.to);
                (error <= 2.0 * SLACK).then_some((error, seat))
            })
        });
        seats.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, seat)| seat)
    }

    fn seat_on(&self, at: usize, wanted: Edge, width: i64) -> Option<Seat> {
        let edge = self.boundary.edges()[at];
        let (direction, length) = (edge.direction(), edge.length());
        if direction.dot(wanted.direction()) < 0.5 {
            return None;
        }
        let step = self.moves.partition_point(|&first| first <= at).checked_sub(1)?;
        let before = self.walked[at] - self.walked[self.moves[step]];
        let along = before + (wanted.from - edge.from).dot(direction).clamp(0.0, length);
        // A half goes to the north-east, so that the rooms on both sides of a wall round it alike.
        let is_rising = direction.x + direction.y > 0.0;
        let nearest = if is_rising { (along + 0.5).floor() } else { (along - 0.5).ceil() };
        let spare = length - width as f64;
        let last = (before + spare.max(0.0)).floor();
        let is_just_over = spare >= -OVERRUN && nearest > last && nearest - last <= OVERRUN.ceil();
        let offset = if is_just_over { last } else { nearest } as i64;
        Some(Seat { step, offset, jambs: self.jambs(step, offset, width).ok()? })
    }

    /// From a point on an edge to the next point of the walk that is `width` from it.
    fn chord(&self, first: usize, along: f64, width: f64) -> Option<Edge> {
        let edges = self.boundary.edges();
        let ring = &self.rings[self.rings.partition_point(|ring| ring.end <= first)];
        let start = edges[first].from + edges[first].direction() * along;
        let onward = (first..ring.end).chain(ring.start..first).map(|at| edges[at]);
        let passed = onward.clone().position(|it| it.to.distance(start) + self.overrun >= width)?;
        let last = onward.clone().nth(passed)?;
        let (aside, direction) =
            (if passed == 0 { Xy::ZERO } else { last.from - start }, last.direction());
        let ahead = (width * width - aside.cross(direction).powi(2)).sqrt() - aside.dot(direction);
        let chord = Edge::new(start, start + aside + direction * ahead);
        let is_slight = |(before, after): (Edge, Edge)| {
            before.direction().dot(after.direction()) >= SHARPEST_BEND
                || chord.distance(after.from) <= self.overrun
        };
        onward.clone().zip(onward.skip(1)).take(passed).all(is_slight).then_some(chord)
    }

    /// The ring that `point` is on, how far round that ring it is, and the length of the ring.
    pub(crate) fn position(&self, point: Xy) -> Option<(usize, f64, f64)> {
        let (at, edge) = self.boundary.nearest(point, 2.0 * SLACK)?;
        let ring = self.rings.partition_point(|ring| ring.end <= at);
        let [start, end] = [self.rings[ring].start, self.rings[ring].end].map(|it| self.walked[it]);
        Some((ring, self.walked[at] - start + edge.nearest(point).distance(edge.from), end - start))
    }
}

//! Walls from the rooms' sides.
//!
//! Sides are grouped by the line that they lie on, and each line is swept once.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use crate::geometry::{Point, cross};
use crate::length::{MILLIMETRE, gcd};
use crate::plan::Face;
use crate::{Outline, Room, Wall};

const DEFAULT_THICKNESS: i64 = 150 * MILLIMETRE;

/// A side of a room or, with no face, of the footprint. It runs east, or due north.
struct Edge {
    start: Point,
    end: Point,
    face: Option<Face>,
}

/// Equal for edges on the same line: the direction in lowest terms, and the offset.
type Line = (i64, i64, i128);

/// A wall with the edges that it came from, which give the walls their order.
struct Piece {
    edges: (u32, Option<u32>),
    wall: Wall,
}

/// The walls in the original compiler's order, which decides their ids and where openings go.
/// Also says whether overlapping rooms had to compete for a wall.
pub(super) fn derive(rooms: &[Room], footprint: &Outline) -> (Vec<Wall>, bool) {
    let mut edges = Vec::with_capacity(4 * (rooms.len() + 1));
    for (room, index) in rooms.iter().zip(0..) {
        add_edges(&mut edges, &room.outline, Some(index));
    }
    add_edges(&mut edges, footprint, None);
    let mut by_line: IndexMap<Line, SmallVec<[u32; 4]>, FxBuildHasher> = IndexMap::default();
    for (edge, index) in edges.iter().zip(0..) {
        by_line.entry(line(edge)).or_default().push(index);
    }

    let mut sweep =
        Sweep { edges: &edges, pieces: Vec::with_capacity(edges.len()), ..Sweep::default() };
    for on_one_line in by_line.values() {
        sweep.run(on_one_line);
    }
    (in_order(&sweep.pieces, edges.len()), sweep.crowded)
}

/// Shared walls first, then by the edges that they came from, then along their line.
fn in_order(pieces: &[Piece], edges: usize) -> Vec<Wall> {
    let rank =
        |piece: &Piece| piece.edges.0 as usize + if piece.edges.1.is_some() { 0 } else { edges };
    let mut order: Vec<(u32, u32)> =
        pieces.iter().map(|piece| rank(piece) as u32).zip(0..).collect();
    order.sort_by_key(|&(rank, _)| rank);
    for on_one_edge in order.chunk_by_mut(|a, b| a.0 == b.0) {
        on_one_edge.sort_by_key(|&(_, piece)| pieces[piece as usize].edges.1);
    }
    order.into_iter().map(|(_, piece)| pieces[piece as usize].wall.clone()).collect()
}

fn add_edges(edges: &mut Vec<Edge>, outline: &Outline, room: Option<u32>) {
    let anticlockwise = outline.is_anticlockwise();
    edges.extend(outline.edges().map(|(from, to)| {
        let forwards = from < to;
        let (start, end) = if forwards { (from, to) } else { (to, from) };
        Edge {
            start,
            end,
            face: room.map(|room| Face { room, on_left: forwards == anticlockwise }),
        }
    }));
}

fn line(edge: &Edge) -> Line {
    let direction = match edge.end - edge.start {
        Point { y: 0, .. } => Point::new(1, 0),
        Point { x: 0, .. } => Point::new(0, 1),
        Point { x, y } => {
            let common = gcd(x.into(), y.abs().into()) as i64;
            Point::new(x / common, y / common)
        }
    };
    (direction.x, direction.y, cross(direction, edge.start))
}

#[derive(Default)]
struct Sweep<'e> {
    edges: &'e [Edge],
    /// Each end of each edge on the line.
    ends: Vec<(Point, u32)>,
    /// The rooms' edges that cover the sweep's position, by the side that their room is on.
    left: BTreeSet<u32>,
    right: BTreeSet<u32>,
    footprint_edges: usize,
    pieces: Vec<Piece>,
    crowded: bool,
}

impl Sweep<'_> {
    fn run(&mut self, on_one_line: &[u32]) {
        self.ends.clear();
        for &index in on_one_line {
            let Edge { start, end, .. } = self.edges[index as usize];
            self.ends.extend([(start, index), (end, index)]);
        }
        self.ends.sort_unstable();
        for at in 0..self.ends.len() {
            let (point, index) = self.ends[at];
            self.pass(point, index);
            if let Some(&(next, _)) = self.ends.get(at + 1).filter(|(next, _)| *next != point) {
                self.build(point, next);
            }
        }
    }

    fn pass(&mut self, point: Point, index: u32) {
        let edge = &self.edges[index as usize];
        let entering = point == edge.start;
        let covering = match edge.face {
            Some(Face { on_left: true, .. }) => &mut self.left,
            Some(Face { on_left: false, .. }) => &mut self.right,
            None if entering => return self.footprint_edges += 1,
            None => return self.footprint_edges -= 1,
        };
        if entering {
            covering.insert(index);
        } else {
            covering.remove(&index);
        }
    }

    /// The first room on each side. Where rooms overlap and one side has none, the first two.
    fn owners(&self) -> Option<(u32, Option<u32>)> {
        match (self.left.first(), self.right.first()) {
            (Some(&left), Some(&right)) => Some((left.min(right), Some(left.max(right)))),
            _ => {
                let mut one_side = self.left.iter().chain(&self.right).copied();
                Some((one_side.next()?, one_side.next()))
            }
        }
    }

    fn build(&mut self, start: Point, end: Point) -> Option<()> {
        let edges = self.owners()?;
        self.crowded |= self.left.len() > 1 || self.right.len() > 1;
        let on_footprint = self.footprint_edges > 0;
        match self.pieces.last_mut() {
            Some(last) if last.edges == edges && last.wall.end == start => {
                last.wall.end = end;
                last.wall.on_footprint |= on_footprint;
            }
            _ => {
                let face = |edge: u32| self.edges[edge as usize].face;
                let (first, second) = (face(edges.0)?, edges.1.and_then(face));
                let wall =
                    Wall { start, end, thickness: DEFAULT_THICKNESS, on_footprint, first, second };
                self.pieces.push(Piece { edges, wall });
            }
        }
        Some(())
    }
}

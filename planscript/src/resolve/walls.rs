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

/// One end of an edge.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct End {
    edge: u32,
    is_start: bool,
}

impl End {
    fn point(self, edges: &[Edge]) -> Point {
        let edge = &edges[self.edge as usize];
        if self.is_start { edge.start } else { edge.end }
    }
}

/// A wall in terms of the edges that it comes from, which give the walls their order.
struct Piece {
    edges: (u32, Option<u32>),
    from: End,
    to: End,
    on_footprint: bool,
}

impl Piece {
    fn wall(&self, edges: &[Edge]) -> Option<Wall> {
        let face = |edge: u32| edges[edge as usize].face;
        Some(Wall {
            start: self.from.point(edges),
            end: self.to.point(edges),
            thickness: DEFAULT_THICKNESS,
            on_footprint: self.on_footprint,
            is_welded: false,
            first: face(self.edges.0)?,
            second: self.edges.1.and_then(face),
        })
    }
}

/// The walls in the original compiler's order, which decides their ids and where openings go.
/// Also says whether overlapping rooms had to compete for a wall.
pub(super) fn derive(rooms: &[Room], footprint: &Outline) -> (Vec<Wall>, bool) {
    let outlines = rooms.iter().map(Room::outline).chain([footprint]);
    let mut edges = Vec::with_capacity(outlines.map(|outline| outline.points().len()).sum());
    for (room, index) in rooms.iter().zip(0..) {
        add_edges(&mut edges, &room.outline, Some(index));
    }
    add_edges(&mut edges, footprint, None);
    let mut by_line: IndexMap<Line, SmallVec<[u32; 4]>, FxBuildHasher> = IndexMap::default();
    for (edge, index) in edges.iter().zip(0..) {
        by_line.entry(line(edge)).or_default().push(index);
    }

    // Most edges give at most one wall, and growing the list would touch its memory twice.
    let pieces = Vec::with_capacity(edges.len());
    let mut sweep = Sweep { edges: &edges, pieces, ..Sweep::default() };
    for on_one_line in by_line.into_values() {
        sweep.run(&on_one_line);
    }
    // Shared walls come first. The sort is stable, so an edge's own stay in order along it.
    sweep.pieces.sort_by_key(|piece| (piece.edges.1.is_none(), piece.edges));
    let mut walls = Vec::with_capacity(sweep.pieces.len());
    walls.extend(sweep.pieces.iter().filter_map(|piece| piece.wall(&edges)));
    (walls, sweep.crowded)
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
    ends: Vec<(Point, End)>,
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
        for is_start in [true, false] {
            let ends = on_one_line.iter().map(|&edge| End { edge, is_start });
            self.ends.extend(ends.map(|end| (end.point(self.edges), end)));
        }
        // Rooms are mostly written in rows, which gives a few sorted runs for this sort to merge.
        self.ends.sort();
        for at in 0..self.ends.len() {
            let (point, end) = self.ends[at];
            self.pass(end);
            if let Some(&(_, next)) = self.ends.get(at + 1).filter(|(next, _)| *next != point) {
                self.build(end, next);
            }
        }
    }

    fn pass(&mut self, End { edge, is_start }: End) {
        let covering = match self.edges[edge as usize].face {
            Some(Face { on_left: true, .. }) => &mut self.left,
            Some(Face { on_left: false, .. }) => &mut self.right,
            None if is_start => return self.footprint_edges += 1,
            None => return self.footprint_edges -= 1,
        };
        if is_start {
            covering.insert(edge);
        } else {
            covering.remove(&edge);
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

    /// Walls the stretch between two ends that follow each other.
    fn build(&mut self, from: End, to: End) {
        let Some(edges) = self.owners() else { return };
        self.crowded |= self.left.len() > 1 || self.right.len() > 1;
        let on_footprint = self.footprint_edges > 0;
        match self.pieces.last_mut() {
            // An edge has no gaps, so the last piece from the same edges ended here.
            Some(last) if last.edges == edges => {
                last.to = to;
                last.on_footprint |= on_footprint;
            }
            _ => self.pieces.push(Piece { edges, from, to, on_footprint }),
        }
    }
}

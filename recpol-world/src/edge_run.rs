//! Ways to name a stretch of a boundary.

use std::fmt;

use crate::{Axis, CellSet, Perimeter, Point, Rect, Ring, Segment, Side};

/// One side of one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Edge {
    /// The cell.
    pub cell: Point,
    /// Which of its sides.
    pub side: Side,
}

impl Edge {
    /// The edge as a segment of length 1.
    pub fn segment(self) -> Segment {
        Rect::cell(self.cell).side(self.side)
    }
}

impl fmt::Display for Edge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},e{}", self.cell, self.side.cardinal())
    }
}

/// A stretch of a boundary, named in the frame where the bounding box starts at the origin.
/// It displays as text writes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EdgeRun {
    /// From one edge clockwise to another. On one straight side, either order will do.
    Edges(Edge, Edge),
    /// From one unit edge of the walk clockwise to another, counted from 1.
    Indices(i64, i64),
    /// From one corner of the walk clockwise to another, counted from 1.
    Corners(usize, usize),
    /// Between two corners of the bounding box, counted clockwise from 1 at the bottom-left.
    Points(u8, u8),
    /// The longest straight side, along one axis or either. The first in the walk wins a tie.
    Longest(Option<Axis>),
    /// Every edge that faces one way, another, or a way that lies clockwise between them.
    /// From west to south is the whole boundary, holes included.
    Sides(Side, Side),
}

/// A whole side of the bounding box.
impl From<Side> for EdgeRun {
    fn from(side: Side) -> Self {
        Self::Points(side as u8 + 1, side.turned(1) as u8 + 1)
    }
}

impl From<Segment> for EdgeRun {
    fn from(segment: Segment) -> Self {
        let (cells, side) = (segment.strip(-1), segment.side());
        let last = cells.max() - Point::new(1, 1);
        Self::Edges(Edge { cell: cells.min(), side }, Edge { cell: last, side })
    }
}

impl fmt::Display for EdgeRun {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Edges(first, last) => write!(f, "{first} : {last}"),
            Self::Indices(first, last) => write!(f, "{first} : {last}"),
            Self::Corners(first, last) => write!(f, "c{first} : c{last}"),
            Self::Points(first, last) => write!(f, "p{first} : p{last}"),
            Self::Longest(Some(axis)) => write!(f, "e*{axis}"),
            Self::Longest(None) => f.write_str("e*"),
            Self::Sides(first, last) if first == last => write!(f, "e{}", first.cardinal()),
            Self::Sides(first, last) => write!(f, "e{} : e{}", first.cardinal(), last.cardinal()),
        }
    }
}

/// A unit edge's place in a walk.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Position {
    ring: usize,
    run: usize,
    offset: i64,
}

impl EdgeRun {
    /// The straight pieces that it names on the boundary of `cells`, in clockwise order and in the
    /// cells' own frame. `None` if it is not on the boundary.
    pub fn select(self, cells: &CellSet) -> Option<Vec<Segment>> {
        let cells = cells.normalised();
        self.along(&cells.perimeter(), cells.bounds())
    }

    /// As [`EdgeRun::select`], given the walk round cells whose `bounds` start at the origin.
    pub(crate) fn along(self, walk: &Perimeter, bounds: Rect) -> Option<Vec<Segment>> {
        let (first, last) = match self {
            Self::Edges(first, last) => {
                let (a, b) = (locate_edge(walk, first)?, locate_edge(walk, last)?);
                if (a.ring, a.run) == (b.ring, b.run) { (a.min(b), a.max(b)) } else { (a, b) }
            }
            Self::Indices(first, last) => (locate_index(walk, first)?, locate_index(walk, last)?),
            Self::Corners(first, last) => return between_corners(walk, first, last),
            Self::Points(..) => {
                let side = self.straight(bounds)?;
                return walk.runs().any(|run| run == side).then(|| vec![side]);
            }
            Self::Longest(axis) => return longest(walk, axis, |_| true).map(|run| vec![run]),
            Self::Sides(first, last) => return facing(walk, first, last),
        };
        clockwise(walk, first, last)
    }

    /// The one straight segment that it spells out, whether or not that is on the boundary.
    pub(crate) fn straight(self, bounds: Rect) -> Option<Segment> {
        match self {
            Self::Edges(first, last) => {
                let (a, b) = (first.segment(), last.segment());
                let (low, high) = (a.low().min(b.low()), a.high().max(b.high()));
                let in_line = (a.side(), a.line()) == (b.side(), b.line());
                // A cell beyond the end of the grid has sides of no length.
                let on_grid = a.length() > 0 && b.length() > 0;
                (in_line && on_grid).then(|| Segment::new(a.side(), a.line(), low, high))
            }
            Self::Points(a, b) => {
                let joins =
                    |&side: &Side| [Self::Points(a, b), Self::Points(b, a)].contains(&side.into());
                Side::ALL.into_iter().find(joins).map(|side| bounds.side(side))
            }
            _ => None,
        }
    }
}

/// The first of the longest runs along `axis` that `suits` accepts.
pub(crate) fn longest(
    walk: &Perimeter,
    axis: Option<Axis>,
    suits: impl Fn(&Segment) -> bool,
) -> Option<Segment> {
    let on_axis = |run: &Segment| axis.is_none_or(|axis| axis == run.side().runs_along());
    walk.runs().filter(on_axis).filter(suits).min_by_key(|run| -run.length())
}

/// The runs that face from `first` clockwise to `last`. Those that follow on stay together.
fn facing(walk: &Perimeter, first: Side, last: Side) -> Option<Vec<Segment>> {
    let turns_to = |side: Side| (4 + side.cardinal() - first.cardinal()) % 4;
    let is_named = |run: &Segment| turns_to(run.side()) <= turns_to(last);
    let mut named = Vec::new();
    for ring in walk.rings().iter().map(Ring::runs) {
        let after_a_gap = ring.iter().rposition(|run| !is_named(run)).map(|gap| gap + 1);
        let start = after_a_gap.or_else(|| ring.iter().position(|run| run.side() == first))?;
        named.extend(ring[start..].iter().chain(&ring[..start]).copied().filter(is_named));
    }
    (!named.is_empty()).then_some(named)
}

/// How many unbroken runs the pieces make, in the order that [`EdgeRun::select`] gives them.
pub(crate) fn unbroken_runs(pieces: &[Segment]) -> usize {
    pieces.chunk_by(|piece, next| piece.end() == next.start()).count()
}

fn runs(walk: &Perimeter) -> impl Iterator<Item = (Position, Segment)> + '_ {
    walk.rings().iter().enumerate().flat_map(|(ring, runs)| {
        let at = move |(run, &segment)| (Position { ring, run, offset: 0 }, segment);
        runs.runs().iter().enumerate().map(at)
    })
}

fn locate_edge(walk: &Perimeter, edge: Edge) -> Option<Position> {
    let unit = edge.segment();
    let (start, run) = runs(walk)
        .find(|(_, run)| unit.shared_with(*run) == Some(unit) && run.side() == edge.side)?;
    let step = unit.start() - run.start();
    Some(Position { offset: step.x.abs() + step.y.abs(), ..start })
}

fn locate_index(walk: &Perimeter, index: i64) -> Option<Position> {
    let mut offset = index.checked_sub(1).filter(|offset| *offset >= 0)?;
    for (start, run) in runs(walk) {
        if offset < run.length() {
            return Some(Position { offset, ..start });
        }
        offset -= run.length();
    }
    None
}

fn between_corners(walk: &Perimeter, first: usize, last: usize) -> Option<Vec<Segment>> {
    let corner = |number: usize| Some(runs(walk).nth(number.checked_sub(1)?)?.0);
    let (first, last) = (corner(first)?, corner(last)?);
    if first.ring != last.ring || first == last {
        return None;
    }
    let ring = walk.rings()[first.ring].runs();
    // The two ends of one side name that side, in either order.
    if (last.run + 1) % ring.len() == first.run {
        return Some(vec![ring[last.run]]);
    }
    let count = (last.run + ring.len() - first.run) % ring.len();
    Some(ring.iter().cycle().skip(first.run).take(count).copied().collect())
}

fn clockwise(walk: &Perimeter, first: Position, last: Position) -> Option<Vec<Segment>> {
    if first.ring != last.ring {
        return None;
    }
    let ring = walk.rings()[first.ring].runs();
    let last_run = if last < first { last.run + ring.len() } else { last.run };
    let piece = |at: usize| {
        let run = ring[at % ring.len()];
        let from = if at == first.run { first.offset } else { 0 };
        run.piece(from, if at == last_run { last.offset + 1 } else { run.length() })
    };
    Some((first.run..=last_run).map(piece).collect())
}

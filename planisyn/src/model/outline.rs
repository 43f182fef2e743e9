//! Outlines: rectangles, and closed walks with holes.

use super::{Move, Trail};
use crate::figure::Figure;
use crate::geometry::Region;
use crate::world::{CellSet, Point, Ring, Side};

/// A closed walk along the grid, clockwise or not.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Walk {
    pub(crate) start: Point,
    pub(crate) moves: Vec<(Side, i64)>,
}

impl Walk {
    /// A walk from `start`, which is measured from the bottom-left of the outline's bounding box.
    pub fn new(start: Point, moves: impl IntoIterator<Item = (Side, i64)>) -> Self {
        Self { start, moves: moves.into_iter().collect() }
    }

    /// Where it starts.
    pub fn start(&self) -> Point {
        self.start
    }

    /// The direction and length of each move.
    pub fn moves(&self) -> &[(Side, i64)] {
        &self.moves
    }

    /// The walks round `cells`, with starts measured from `origin`.
    pub(crate) fn round(cells: &CellSet, origin: Point) -> Vec<Self> {
        let walk = |ring: &Ring| {
            let start = ring.runs().first().map_or(origin, |run| run.start());
            let moves = ring.runs().iter().map(|run| (run.side().turned(1), run.length()));
            Self::new(start - origin, moves)
        };
        cells.perimeter().rings().iter().map(walk).collect()
    }
}

impl Trail {
    /// The same as walks along the grid, if no move slopes or curves.
    pub(crate) fn as_walks(trails: &[Self]) -> Option<Vec<Walk>> {
        let is_plain = |each: &Move| each.across.is_none() && each.bow.is_none();
        let walk = |trail: &Self| Walk::new(trail.start, trail.moves.iter().map(|each| each.leg));
        let are_plain = trails.iter().flat_map(|trail| &trail.moves).all(is_plain);
        are_plain.then(|| trails.iter().map(walk).collect())
    }
}

impl From<&Walk> for Trail {
    fn from(walk: &Walk) -> Self {
        Self { start: walk.start, moves: walk.moves.iter().copied().map(Move::from).collect() }
    }
}

/// The shape of a declaration. For a module it is the centre line of the walls.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Outline {
    /// `D: width,height`.
    #[non_exhaustive]
    Rectangle {
        /// West to east.
        width: i64,
        /// South to north.
        height: i64,
    },
    /// `P:`, a closed walk.
    #[non_exhaustive]
    Walk {
        /// The direction and length of each move round the outside.
        moves: Vec<(Side, i64)>,
        /// The walks round its holes.
        holes: Vec<Walk>,
    },
    /// `P:`, with a move that slopes or curves.
    #[non_exhaustive]
    Sloping {
        /// The walk round the outside, and then those round its holes.
        trails: Vec<Trail>,
    },
}

impl Outline {
    /// A rectangle.
    pub const fn rectangle(width: i64, height: i64) -> Self {
        Self::Rectangle { width, height }
    }

    /// A closed walk with no holes.
    pub fn walk(moves: impl IntoIterator<Item = (Side, i64)>) -> Self {
        Self::walk_with_holes(moves, [])
    }

    /// A closed walk round the outside, and one round each hole.
    pub fn walk_with_holes(
        moves: impl IntoIterator<Item = (Side, i64)>,
        holes: impl IntoIterator<Item = Walk>,
    ) -> Self {
        Self::Walk { moves: moves.into_iter().collect(), holes: holes.into_iter().collect() }
    }

    /// The shape of a set of cells, without its position. A set in several pieces gives an outline
    /// that checking refuses.
    pub fn of(cells: &CellSet) -> Self {
        let bounds = cells.bounds();
        if cells.rect_count() <= 1 {
            return Self::rectangle(bounds.width(), bounds.height());
        }
        let mut walks = Walk::round(cells, bounds.min()).into_iter();
        let moves = walks.next().map(|outer| outer.moves).unwrap_or_default();
        Self::walk_with_holes(moves, walks)
    }

    /// The shape of a region, without its position, and with its corners rounded to whole cells.
    /// A region in several pieces gives an outline that checking refuses.
    pub fn of_region(region: &Region) -> Self {
        Self::of_figure(&Figure::rounded(region))
    }

    pub(crate) fn of_figure(figure: &Figure) -> Self {
        let sloping = || Self::along(Trail::round(figure, figure.bounds().min()));
        figure.as_square().map_or_else(sloping, Self::of)
    }

    /// The outline that these trails make. Where the first one starts does not matter.
    pub(crate) fn along(mut trails: Vec<Trail>) -> Self {
        if let Some(walks) = Trail::as_walks(&trails) {
            let mut walks = walks.into_iter();
            let moves = walks.next().map(|outer| outer.moves).unwrap_or_default();
            return Self::Walk { moves, holes: walks.collect() };
        }
        trails.iter_mut().take(1).for_each(|outer| outer.start = Point::ORIGIN);
        Self::Sloping { trails }
    }

    /// Its moves, whichever way it is written. A rectangle is walked north, east, south and west.
    pub(crate) fn trails(&self) -> Vec<Trail> {
        let outer = |moves: &[_]| Trail::from(&Walk::new(Point::ORIGIN, moves.iter().copied()));
        match *self {
            Self::Rectangle { width: x, height: y } => {
                vec![outer(&[(Side::North, y), (Side::East, x), (Side::South, y), (Side::West, x)])]
            }
            Self::Walk { ref moves, ref holes } => {
                [outer(moves)].into_iter().chain(holes.iter().map(Trail::from)).collect()
            }
            Self::Sloping { ref trails } => trails.clone(),
        }
    }
}

//! Areas with whole-millimetre corners at any angle: where cells and true geometry meet.

mod boundary;
mod boxes;
mod convert;
mod course;
mod inset;
mod orientation;
mod remainder;
mod staircase;

use std::sync::{Arc, OnceLock};

pub(crate) use self::boundary::{Boundary, SLACK};
pub(crate) use self::boxes::Boxes;
pub(crate) use self::convert::{cells_within, nearest_side, point, segment_of, xy};
pub(crate) use self::course::{Course, Miss, SHARPEST_BEND, Seat, low_to_high};
pub(crate) use self::orientation::{Angle, Orientation};
pub(crate) use self::remainder::Remainder;
pub(crate) use self::staircase::{cell_at, coarse_cells};
use crate::geometry::{Bounds, Edge, Region, Xy};
use crate::world::{CellSet, Rect, Segment};

/// Rounding can make two edges cross, and their crossing must be rounded in its turn.
const MOST_ROUNDINGS: usize = 8;

/// An area, both as cells and as a polygon. One of the two is exact, and the other is made when it
/// is first asked for.
#[derive(Clone, Debug)]
pub(crate) enum Figure {
    /// Every edge lies on a grid line.
    Square(CellSet, OnceLock<Arc<Region>>),
    Skew(Arc<(Region, OnceLock<CellSet>)>),
}

impl Figure {
    /// `region` with each corner at the nearest whole point, and without the hairs that this leaves.
    pub(crate) fn rounded(region: &Region) -> Self {
        let mut whole = region.clone();
        for _ in 0..MOST_ROUNDINGS {
            if is_whole(&whole) {
                break;
            }
            whole = whole.map(|corner| corner.round());
        }
        if whole.rings().len() > region.rings().len() && !whole.is_square() {
            let is_stout = |ring: &&[_]| thickness(&Region::polygon(ring.iter().copied())) >= 1.0;
            whole = Region::from_rings(whole.rings().filter(is_stout).map(<[_]>::to_vec));
        }
        whole.into()
    }

    /// Its cells: exact if it is square, and otherwise a fine staircase just inside it.
    pub(crate) fn cells(&self) -> &CellSet {
        match self {
            Self::Square(cells, _) => cells,
            Self::Skew(skew) => skew.1.get_or_init(|| staircase::fine_cells(&skew.0)),
        }
    }

    pub(crate) fn region(&self) -> &Region {
        match self {
            Self::Square(cells, region) => region.get_or_init(|| Arc::new(convert::region(cells))),
            Self::Skew(skew) => &skew.0,
        }
    }

    pub(crate) fn boundary(&self) -> Boundary {
        let sides = |at: [Xy; 4]| (0..4).map(|it| Edge::new(at[it], at[(it + 1) % 4])).collect();
        Boundary::new(self.as_rectangle().map_or_else(|| self.region().edges().collect(), sides))
    }

    /// Its polygon, with each corner moved by `place`.
    pub(crate) fn mapped(&self, place: impl Fn(Xy) -> Xy) -> Region {
        match self.as_rectangle() {
            Some(corners) => Region::polygon(corners.map(place)),
            None => self.region().map(place),
        }
    }

    /// The bounds of that.
    pub(crate) fn mapped_bounds(&self, place: impl Fn(Xy) -> Xy) -> Bounds {
        let of =
            |corners: &[Xy]| Bounds::of(corners.iter().copied().map(&place)).unwrap_or_default();
        self.as_rectangle().map_or_else(|| of(self.region().corners()), |corners| of(&corners))
    }

    /// Its corners if it is a plain rectangle, which then needs no polygon to be made.
    fn as_rectangle(&self) -> Option<[Xy; 4]> {
        let bounds = self.as_square().filter(|it| it.is_rect() && !it.is_empty())?.bounds();
        Some(Bounds::between(xy(bounds.min()), xy(bounds.max())).corners())
    }

    pub(crate) fn as_square(&self) -> Option<&CellSet> {
        match self {
            Self::Square(cells, _) => Some(cells),
            Self::Skew(_) => None,
        }
    }

    pub(crate) fn is_skew(&self) -> bool {
        self.as_square().is_none()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.as_square().is_some_and(CellSet::is_empty)
    }

    /// The box round it, to the nearest whole numbers.
    pub(crate) fn bounds(&self) -> Rect {
        let rounded = |Bounds { min, max }| Rect::between(point(min), point(max));
        self.as_square().map_or_else(|| rounded(self.region().bounds()), CellSet::bounds)
    }

    /// The edges that lie on grid lines, in the order of [`CellSet::edges`].
    pub(crate) fn square_edges(&self) -> Vec<Segment> {
        let on_grid = |edge: Edge| segment_of(edge, edge.direction().right());
        let of_region = || Segment::merge(self.region().edges().filter_map(on_grid));
        self.as_square().map_or_else(of_region, CellSet::edges)
    }

    /// Whether the two overlap: at all if both are square, and otherwise by more than the slack.
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        match self.as_square().zip(other.as_square()) {
            Some((own, other)) => own.overlaps(other),
            None => self.boundary().overlap(&other.boundary()).is_some(),
        }
    }
}

/// How thick an area is on average: its width, if it is a long strip.
pub(crate) fn thickness(region: &Region) -> f64 {
    let perimeter: f64 = region.edges().map(Edge::length).sum();
    if perimeter > 0.0 { 2.0 * region.area() / perimeter } else { 0.0 }
}

fn is_whole(region: &Region) -> bool {
    region.corners().iter().all(|&corner| corner == corner.round())
}

impl From<CellSet> for Figure {
    fn from(cells: CellSet) -> Self {
        Self::Square(cells, OnceLock::new())
    }
}

impl From<Region> for Figure {
    fn from(region: Region) -> Self {
        if region.is_square() && is_whole(&region) {
            let rings = region.rings().map(|ring| ring.iter().copied().map(point).collect());
            Self::Square(cells_within(&rings.collect::<Vec<_>>()), Arc::new(region).into())
        } else {
            Self::Skew(Arc::new((region, OnceLock::new())))
        }
    }
}

impl PartialEq for Figure {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Square(own, _), Self::Square(other, _)) => own == other,
            (Self::Skew(own), Self::Skew(other)) => own.0 == other.0,
            _ => false,
        }
    }
}

impl Eq for Figure {}

//! Areas with straight edges at any angle.

mod boolean;
mod offset;
mod round;
mod simple;
mod weld;

use std::fmt;

use crate::{Bounds, Edge, Xy};

/// An area with straight edges at any angle, in any number of pieces, with any number of holes.
///
/// The area lies to the left of each edge: outsides run anticlockwise, and holes clockwise. Rings
/// do not cross, and have no corner on a straight line. Each starts at its lowest corner, and they
/// are in the order of those corners, so equal areas are equal values.
///
/// Corners are finite and lie on a grid of 1/1024 of a unit.
///
/// ```
/// use floor_geometry::{Region, Xy};
///
/// let triangle = Region::polygon([[0.0, 0.0], [0.0, 30.0], [40.0, 0.0]].map(Xy::from));
/// let square = Region::rectangle(Xy::new(5.0, 5.0), Xy::new(15.0, 15.0));
/// let rest = triangle.difference(&square);
/// assert_eq!((rest.area(), rest.rings().len()), (500.0, 2));
/// ```
#[derive(Clone, Default, PartialEq)]
pub struct Region {
    corners: Vec<Xy>,
    /// Where each ring ends in `corners`.
    ends: smallvec::SmallVec<[u32; 4]>,
}

// No corner is NaN.
impl Eq for Region {}

impl fmt::Debug for Region {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs = |ring: &[Xy]| ring.iter().map(|&corner| corner.into()).collect();
        write!(f, "Region({:?})", self.rings().map(pairs).collect::<Vec<Vec<[f64; 2]>>>())
    }
}

impl Region {
    /// The area inside one ring, which may run either way round and may cross itself.
    pub fn polygon(corners: impl IntoIterator<Item = Xy>) -> Self {
        Self::from_rings([corners])
    }

    /// The area that is inside an odd number of the rings. Each may run either way round.
    pub fn from_rings<R: IntoIterator<Item = Xy>>(rings: impl IntoIterator<Item = R>) -> Self {
        boolean::even_odd(rings)
    }

    /// The box along the axes with these opposite corners.
    pub fn rectangle(a: Xy, b: Xy) -> Self {
        Self::polygon(Bounds::between(a, b).corners())
    }

    /// The rectangle that lies `depth` to the left of `edge`, or to its right if that is negative.
    pub fn strip(edge: Edge, depth: f64) -> Self {
        let far = edge.moved(edge.direction().left() * depth);
        Self::polygon([edge.from, edge.to, far.to, far.from])
    }

    /// Whether it has no area.
    pub fn is_empty(&self) -> bool {
        self.corners.is_empty()
    }

    /// The corners of all its rings.
    pub fn corners(&self) -> &[Xy] {
        &self.corners
    }

    /// The corners of each ring. The first ring is an outside.
    pub fn rings(&self) -> impl ExactSizeIterator<Item = &[Xy]> + Clone {
        self.ends.iter().enumerate().map(|(at, &end)| {
            let start = at.checked_sub(1).map_or(0, |before| self.ends[before]);
            &self.corners[start as usize..end as usize]
        })
    }

    /// Its edges, each with the area to its left, in the order of the corners that they start at.
    pub fn edges(&self) -> impl Iterator<Item = Edge> + Clone {
        self.rings().flat_map(ring_edges)
    }

    /// Its area.
    pub fn area(&self) -> f64 {
        self.rings().map(signed_area).sum::<f64>() + 0.0
    }

    /// The box round it, which is a point at the origin if it is empty.
    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.corners.iter().copied()).unwrap_or_default()
    }

    /// Whether every edge lies along an axis.
    pub fn is_square(&self) -> bool {
        self.edges().all(|edge| edge.from.x == edge.to.x || edge.from.y == edge.to.y)
    }

    /// Whether `point` is inside. A point on an edge may count either way.
    pub fn contains(&self, point: Xy) -> bool {
        self.edges().filter(|edge| is_crossed_going_east(*edge, point)).count() % 2 == 1
    }

    /// With each corner moved by `place`, which may turn, mirror, scale or round it.
    #[must_use]
    pub fn map(&self, place: impl Fn(Xy) -> Xy) -> Self {
        Self::from_rings(self.rings().map(|ring| ring.iter().map(|&corner| place(corner))))
    }

    /// Its separate pieces, each with its holes. Pieces that meet only at a point are separate.
    pub fn pieces(&self) -> Vec<Self> {
        if self.rings().skip(1).all(|ring| signed_area(ring) < 0.0) {
            return if self.is_empty() { Vec::new() } else { vec![self.clone()] };
        }
        boolean::pieces(self)
    }
}

pub(crate) fn ring_edges(ring: &[Xy]) -> impl Iterator<Item = Edge> + Clone {
    let next = ring.iter().skip(1).chain(ring.first());
    ring.iter().zip(next).map(|(&from, &to)| Edge::new(from, to))
}

/// Positive if the ring runs anticlockwise.
pub(crate) fn signed_area(ring: &[Xy]) -> f64 {
    let origin = ring.first().copied().unwrap_or_default();
    ring_edges(ring).map(|edge| (edge.from - origin).cross(edge.to - origin)).sum::<f64>() / 2.0
}

/// Whether a ray that goes east from `point` crosses `edge`.
pub(crate) fn is_crossed_going_east(edge: Edge, point: Xy) -> bool {
    let (from, to) = (edge.from - point, edge.to - point);
    (from.y > 0.0) != (to.y > 0.0) && (from.cross(to) > 0.0) == (to.y > 0.0)
}

//! The boundary of a room, a courtyard or the footprint.

use smallvec::{SmallVec, smallvec};

use super::{Point, Rect, cross};
use crate::Area;
use crate::tree::Figure;

/// A polygon, with its points in the order that they were written.
///
/// A rectangle runs anticlockwise from its south-west corner.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outline {
    pub(crate) vertices: SmallVec<[Point; 4]>,
    pub(crate) rect: Rect,
}

impl Outline {
    /// Its points. The last is joined to the first.
    pub fn points(&self) -> impl ExactSizeIterator<Item = Point> + Clone + '_ {
        self.vertices.iter().copied()
    }

    /// The south-west and north-east corners of the box around it.
    pub fn bounds(&self) -> (Point, Point) {
        (self.rect.min(), self.rect.max())
    }

    /// The area inside it.
    pub fn area(&self) -> Area {
        Area { doubled: self.winding().wrapping_abs() }
    }

    /// Whether every side runs north-south or east-west.
    pub fn is_rectilinear(&self) -> bool {
        self.edges().all(|(from, to)| from.x == to.x || from.y == to.y)
    }

    /// Whether it fills the box around it.
    pub fn is_rectangle(&self) -> bool {
        self.area() == self.rect.area()
    }

    /// Its sides, less any of no length.
    pub(crate) fn edges(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        let following = self.vertices.iter().skip(1).chain(self.vertices.first());
        self.vertices.iter().copied().zip(following.copied()).filter(|(from, to)| from != to)
    }

    pub(crate) fn is_anticlockwise(&self) -> bool {
        self.winding() > 0
    }

    /// Twice the signed area. A partial sum may wrap, but a simple polygon's total fits.
    fn winding(&self) -> i128 {
        self.edges().fold(0, |sum, (from, to)| sum.wrapping_add(cross(from, to)))
    }

    pub(crate) fn translate(&mut self, offset: Point) {
        self.vertices.iter_mut().for_each(|vertex| *vertex = *vertex + offset);
        self.rect = self.rect.translated(offset);
    }

    pub(crate) fn of_rect(rect: Rect) -> Self {
        let (min, max) = (rect.min(), rect.max());
        let (south_east, north_west) = (Point::new(max.x, min.y), Point::new(min.x, max.y));
        Self { vertices: smallvec![min, south_east, max, north_west], rect }
    }

    pub(crate) fn of_figure(figure: &Figure) -> Self {
        match figure {
            Figure::Rect(rect) => Self::of_rect(*rect),
            Figure::Polygon(points) => Self {
                vertices: SmallVec::from_slice(points),
                rect: Rect::around(points.iter().copied()).unwrap_or_default(),
            },
        }
    }
}

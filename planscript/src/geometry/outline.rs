//! The boundary of a room, a courtyard or the footprint.

use super::{Point, Rect, Stretch, cross, slopes};
use crate::Area;
use crate::tree::Figure;

/// A polygon, with its points in the order that they were written.
///
/// A rectangle runs anticlockwise from its south-west corner.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Outline {
    /// `None` for the corners of `rect`, as most rooms have.
    vertices: Option<Box<[Point]>>,
    pub(crate) rect: Rect,
}

impl Outline {
    /// Its points. The last is joined to the first.
    pub fn points(&self) -> impl ExactSizeIterator<Item = Point> + Clone + '_ {
        (0..self.vertices.as_ref().map_or(4, |vertices| vertices.len())).map(|at| self.point(at))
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
        self.vertices.is_none() || !self.edges().any(slopes)
    }

    /// Whether it fills the box around it.
    pub fn is_rectangle(&self) -> bool {
        self.vertices.is_none() || self.area() == self.rect.area()
    }

    fn point(&self, index: usize) -> Point {
        let (min, max) = (self.rect.min(), self.rect.max());
        match &self.vertices {
            Some(vertices) => vertices[index],
            None => [min, Point::new(max.x, min.y), max, Point::new(min.x, max.y)][index],
        }
    }

    /// Its sides, less any of no length.
    pub(crate) fn edges(&self) -> impl Iterator<Item = Stretch> + '_ {
        let following = self.points().skip(1).chain(self.points().next());
        self.points().zip(following).filter(|(from, to)| from != to)
    }

    /// Its sides, each with the inside on its left.
    pub(crate) fn anticlockwise_edges(&self) -> impl Iterator<Item = Stretch> + '_ {
        let as_written = self.is_anticlockwise();
        self.edges().map(move |(from, to)| if as_written { (from, to) } else { (to, from) })
    }

    pub(crate) fn is_anticlockwise(&self) -> bool {
        self.vertices.is_none() || self.winding() > 0
    }

    /// Twice the signed area. A partial sum may wrap, but a simple polygon's total fits.
    fn winding(&self) -> i128 {
        self.edges().fold(0, |sum, (from, to)| sum.wrapping_add(cross(from, to)))
    }

    pub(crate) fn translate(&mut self, offset: Point) {
        self.vertices.iter_mut().flatten().for_each(|vertex| *vertex = *vertex + offset);
        self.rect = self.rect.translated(offset);
    }

    pub(crate) fn of_rect(rect: Rect) -> Self {
        Self { vertices: None, rect }
    }

    pub(crate) fn of_figure(figure: &Figure) -> Self {
        let points = match figure {
            Figure::Rect(rect) => return Self::of_rect(*rect),
            Figure::Polygon(points) => points,
        };
        let around = Self::of_rect(Rect::around(points.iter().copied()).unwrap_or_default());
        let differs = !around.points().eq(points.iter().copied());
        Self { vertices: differs.then(|| points.as_slice().into()), ..around }
    }
}

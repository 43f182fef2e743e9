//! What laying out a page asks of points and boxes, in world millimetres with y upwards.

use planisyn::geometry::{Bounds, Edge, Xy};
use planisyn::world::{Point, Rect, Segment};
use rstar::AABB;

/// Lines within this many degrees are parallel: 10 m along one is under 0.5 mm less along the other.
pub(crate) const PARALLEL: f64 = 0.5;

pub(crate) const fn xy(x: f64, y: f64) -> Xy {
    Xy::new(x, y)
}

pub(crate) fn xy_of(point: Point) -> Xy {
    xy(point.x as f64, point.y as f64)
}

pub(crate) fn edge_of(segment: Segment) -> Edge {
    Edge::new(xy_of(segment.start()), xy_of(segment.end()))
}

pub(crate) fn bounds_of(rect: Rect) -> Bounds {
    Bounds { min: xy_of(rect.min()), max: xy_of(rect.max()) }
}

/// A direction, and the three that are square to it.
pub(crate) fn quarters(direction: Xy) -> [Xy; 4] {
    [direction, direction.left(), -direction, direction.right()]
}

/// The direction, within 45 degrees of east, that most of the length of `edges` is square to.
pub(crate) fn grain(edges: impl IntoIterator<Item = Edge>) -> Xy {
    /// The page's own axes are kept unless another pair does this much better.
    const BETTER: f64 = 1.25;
    let bearing = |edge: Edge| ((edge.to - edge.from).angle().rem_euclid(90.0), edge);
    let (mut sloping, square): (Vec<_>, Vec<_>) =
        edges.into_iter().map(bearing).partition(|it| (PARALLEL..90.0 - PARALLEL).contains(&it.0));
    sloping.sort_by(|a, b| a.0.total_cmp(&b.0));

    let mut best = (BETTER * square.iter().map(|it| it.1.length()).sum::<f64>(), 0..0);
    let (mut first, mut total) = (0, 0.0);
    for (last, (degrees, edge)) in sloping.iter().enumerate() {
        total += edge.length();
        while sloping[first].0 < degrees - PARALLEL {
            total -= sloping[first].1.length();
            first += 1;
        }
        if total > best.0 {
            best = (total, first..last + 1);
        }
    }
    let longest = sloping[best.1].iter().max_by(|a, b| a.1.length().total_cmp(&b.1.length()));
    let ways = longest.into_iter().flat_map(|it| quarters(it.1.direction()));
    ways.max_by(|a, b| a.x.total_cmp(&b.x)).unwrap_or(Xy::X)
}

/// More ways to make and measure an upright box.
pub(crate) trait Upright: Sized {
    fn centred(centre: Xy, size: Xy) -> Self;
    /// The box round some points. With none, it is the origin.
    fn holding(points: impl IntoIterator<Item = Xy>) -> Self;
    /// The box round some boxes. With none, it is the origin.
    fn around(boxes: impl IntoIterator<Item = Self>) -> Self;
    fn longest_side(self) -> f64;
    fn shortest_side(self) -> f64;
    /// As a spatial index takes it.
    fn envelope(self) -> AABB<[f64; 2]>;
}

impl Upright for Bounds {
    fn centred(centre: Xy, size: Xy) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    fn holding(points: impl IntoIterator<Item = Xy>) -> Self {
        Self::of(points).unwrap_or_default()
    }

    fn around(boxes: impl IntoIterator<Item = Self>) -> Self {
        boxes.into_iter().reduce(Self::hull).unwrap_or_default()
    }

    fn longest_side(self) -> f64 {
        self.size().x.max(self.size().y)
    }

    fn shortest_side(self) -> f64 {
        self.size().x.min(self.size().y)
    }

    fn envelope(self) -> AABB<[f64; 2]> {
        AABB::from_corners(self.min.into(), self.max.into())
    }
}

/// The axes that a symbol is drawn in whichever way it faces. They may mirror it or scale it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Axes {
    pub(crate) origin: Xy,
    pub(crate) x_axis: Xy,
    pub(crate) y_axis: Xy,
}

impl Axes {
    pub(crate) fn to_world(self, local: Xy) -> Xy {
        self.origin + self.x_axis * local.x + self.y_axis * local.y
    }

    pub(crate) fn is_mirrored(self) -> bool {
        self.x_axis.cross(self.y_axis) < 0.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edges(lines: &[(f64, f64)]) -> Vec<Edge> {
        let edge = |&(degrees, length)| Edge::new(Xy::ZERO, Xy::at_angle(degrees) * length);
        lines.iter().map(edge).collect()
    }

    #[test]
    fn the_grain_is_that_of_most_of_the_length() {
        let turned = grain(edges(&[(0.0, 5.0), (60.0, 4.0), (150.1, 3.0), (20.0, 6.0)]));
        assert!((turned.angle() + 30.0).abs() < 1e-9);
        assert_eq!(grain(edges(&[(0.2, 5.0), (89.9, 1.0), (45.0, 7.0)])), Xy::X);
        assert_eq!(grain([]), Xy::X);
    }
}

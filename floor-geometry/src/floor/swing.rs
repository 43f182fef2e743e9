//! How far a hinged leaf turns before it hits something.

use super::Floor;
use crate::{Bounds, Edge, Frame, Xy};

/// What lies this near to the shut leaf is the boundary that it is hung in.
const FLUSH: f64 = 2.0;
/// The tip of a leaf clears what it reaches by no more than this, such as an edge that leans in
/// beside the frame.
const PLAY: f64 = 10.0;

impl Floor {
    /// The first point that a leaf hits in a quarter turn, if it hits any.
    ///
    /// It is hung at the start of `leaf`, and turns anticlockwise or else clockwise.
    ///
    /// ```
    /// use floor_geometry::{Edge, Floor, Region, Xy};
    ///
    /// let block = |x, y, w, h| Region::rectangle(Xy::new(x, y), Xy::new(x + w, y + h));
    /// let floor = Floor::new(block(0., 0., 3000., 3000.).difference(&block(0., 300., 700., 400.)));
    /// let leaf = Edge::new(Xy::new(50., 0.), Xy::new(1000., 0.));
    /// assert_eq!(floor.first_hit(leaf, true), Some(Xy::new(700., 300.)));
    /// assert_eq!(floor.first_hit(leaf.moved(Xy::X * 700.), true), None);
    /// ```
    pub fn first_hit(&self, leaf: Edge, is_anticlockwise: bool) -> Option<Xy> {
        let (frame, radius) = (Frame::along(leaf), leaf.length() - PLAY);
        if radius <= 2.0 * FLUSH {
            return None;
        }
        let side = if is_anticlockwise { 1.0 } else { -1.0 };
        let start = Xy::new(radius / 2.0, FLUSH * side);
        if !self.contains(frame.to_world(start)) {
            return Some(frame.to_world(start));
        }
        let mut first: Option<Xy> = None;
        let window = Bounds::between(Xy::new(FLUSH, FLUSH * side), Xy::new(radius, radius * side));
        self.edges_near(frame, window, |edge| {
            let part = (edge.clipped(|at| at.x, FLUSH, radius))
                .and_then(|part| part.clipped(|at| at.y * side, FLUSH, radius))
                .and_then(|part| within_circle(part, radius));
            for end in part.into_iter().flat_map(|part| [part.from, part.to]) {
                if first.is_none_or(|first| first.cross(end) * side < 0.0) {
                    first = Some(end);
                }
            }
        });
        first.map(|point| frame.to_world(point))
    }
}

/// The part of `edge` that is within `radius` of the origin.
fn within_circle(edge: Edge, radius: f64) -> Option<Edge> {
    if edge.distance(Xy::ZERO) >= radius {
        return None;
    }
    let direction = edge.direction();
    let half = (radius * radius - direction.cross(edge.from).powi(2)).sqrt();
    edge.clipped(|at| at.dot(direction), -half, half)
}

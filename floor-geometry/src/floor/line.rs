//! What lies along a straight line: where the floor is, and where a disc can stand.

use super::Floor;
use crate::bounds::{greater, lesser};
use crate::spans::{EVERYWHERE, Span, Spans, gaps, narrowed};
use crate::{Bounds, Edge, Frame, TOLERANCE, Xy};

/// Where along the `x` axis the centre of a disc would be too near to `edge`.
fn shadow(edge: Edge, radius: f64) -> Option<Span> {
    let of_end = |end: Xy| {
        let squared = radius * radius - end.y * end.y;
        (squared > 0.0).then(|| [end.x - squared.sqrt(), end.x + squared.sqrt()])
    };
    let length = edge.length();
    let along = (edge.to - edge.from) / length;
    let of_side = narrowed(EVERYWHERE, -edge.from.dot(along), along.x, [0.0, length])
        .and_then(|span| narrowed(span, -along.cross(edge.from), -along.y, [-radius, radius]));
    let parts = [of_end(edge.from), of_end(edge.to), of_side].into_iter().flatten();
    parts.reduce(|a, b| [lesser(a[0], b[0]), greater(a[1], b[1])])
}

impl Floor {
    /// The stretches of `line` that are on the floor, as distances from its start.
    pub fn section(&self, line: Edge) -> Vec<[f64; 2]> {
        let (frame, length) = (Frame::along(line), line.length());
        let mut cuts = vec![0.0, length];
        self.edges_near(frame, Bounds::between(Xy::ZERO, Xy::X * length), |Edge { from, to }| {
            if (from.y > 0.0) != (to.y > 0.0) {
                cuts.push((from.x + (to.x - from.x) * from.y / (from.y - to.y)).clamp(0.0, length));
            }
        });
        cuts.sort_unstable_by(f64::total_cmp);
        let spans = cuts.windows(2).map(|pair| [pair[0], pair[1]]);
        let is_on = |&[low, high]: &Span| low < high && self.contains(line.at((low + high) / 2.0));
        spans.filter(is_on).collect()
    }

    /// The stretches of `line` on which the centre of a disc can stand, as distances from its start.
    ///
    /// ```
    /// use floor_geometry::{Edge, Floor, Region, Xy};
    ///
    /// let floor = Floor::new(Region::rectangle(Xy::ZERO, Xy::new(3000., 1000.)));
    /// let line = Edge::new(Xy::new(0., 500.), Xy::new(3000., 500.));
    /// assert_eq!(floor.standing(line, 1000.)[0].map(f64::round), [500., 2500.]);
    /// assert!(floor.standing(line, 1001.).is_empty());
    /// ```
    pub fn standing(&self, line: Edge, diameter: f64) -> Vec<[f64; 2]> {
        self.stands(Frame::along(line), [0.0, line.length()], diameter).into_vec()
    }

    /// The same, for a stretch of the `x` axis of a frame.
    pub(super) fn stands(&self, frame: Frame, whole: Span, diameter: f64) -> Spans {
        let radius = greater((diameter - TOLERANCE) / 2.0, TOLERANCE);
        let window = Bounds::between(Xy::X * whole[0], Xy::X * whole[1]).grown(radius);
        let mut blocked = Spans::new();
        self.edges_near(frame, window, |edge| blocked.extend(shadow(edge, radius)));
        let mut free = gaps(blocked, whole);
        free.retain(|&mut [low, high]| self.contains(frame.to_world(Xy::X * ((low + high) / 2.0))));
        free
    }
}

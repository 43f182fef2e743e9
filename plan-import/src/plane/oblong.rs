//! Convex hulls, and rectangles at any angle.

use planisyn::geometry::{Frame, Region, Xy};

use super::{Span, extents, patch};

/// Only this many of a hull's longest sides are tried as the side of its box.
const SIDES_TRIED: usize = 32;
/// A box along a preferred axis serves if it is no more than this larger all round, in millimetres.
const AS_TIGHT: f64 = 0.25;

/// A rectangle that is square to a frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Oblong {
    pub frame: Frame,
    pub along: Span,
    pub across: Span,
}

impl Oblong {
    /// The box round some points that has a side along `axis`.
    pub fn round(points: &[Xy], axis: Xy) -> Self {
        let frame = Frame::new(Xy::ZERO, axis);
        let [along, across] = extents(frame, points).unwrap_or_default();
        Self { frame, along, across }
    }

    /// The smallest box round a convex ring. Of those that are as small, it is the one along the
    /// first of the `preferred` axes.
    pub fn tightest(hull: &[Xy], preferred: impl IntoIterator<Item = Xy>) -> Self {
        let next = hull.iter().cycle().skip(1);
        let mut sides: Vec<Xy> = hull.iter().zip(next).map(|(&from, &to)| to - from).collect();
        sides.sort_by(|a, b| b.length().total_cmp(&a.length()));
        let boxes = sides.into_iter().take(SIDES_TRIED).map(|side| Self::round(hull, side));
        let least = boxes.min_by(|a, b| a.area().total_cmp(&b.area()));
        let least = least.unwrap_or_else(|| Self::round(hull, Xy::X));
        let mut offered = preferred.into_iter().map(|axis| Self::round(hull, axis));
        offered.find(|it| it.area() <= least.grown(AS_TIGHT).area()).unwrap_or(least)
    }

    pub fn area(self) -> f64 {
        self.along.length() * self.across.length()
    }

    pub fn thickness(self) -> f64 {
        self.along.length().min(self.across.length())
    }

    pub fn grown(self, by: f64) -> Self {
        Self { along: self.along.grown(by), across: self.across.grown(by), ..self }
    }

    /// The same rectangle, in a frame that runs along its longer side.
    pub fn lengthways(self) -> Self {
        if self.along.length() >= self.across.length() { self } else { self.in_next_frame() }
    }

    /// The same rectangle, in a frame that is a quarter turn anticlockwise from its own.
    pub fn in_next_frame(self) -> Self {
        let frame = Frame::new(self.frame.origin(), self.frame.y_axis());
        Self {
            frame,
            along: self.across,
            across: Span { low: -self.along.high, high: -self.along.low },
        }
    }

    pub fn region(self) -> Region {
        patch(self.frame, self.along, self.across)
    }
}

/// The corners of the convex hull of some points, anticlockwise.
pub fn hull(points: impl IntoIterator<Item = Xy>) -> Vec<Xy> {
    let mut points: Vec<Xy> = points.into_iter().collect();
    points.sort_unstable_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    points.dedup();
    if points.len() < 3 {
        return points;
    }
    let half = |points: &mut dyn Iterator<Item = &Xy>| {
        let mut chain: Vec<Xy> = Vec::new();
        for &point in points {
            while let [.., a, b] = chain[..]
                && (b - a).cross(point - b) <= 0.0
            {
                chain.pop();
            }
            chain.push(point);
        }
        chain.pop();
        chain
    };
    [half(&mut points.iter()), half(&mut points.iter().rev())].concat()
}

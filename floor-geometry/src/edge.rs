//! Straight lines between two points.

use crate::{Bounds, Xy};

/// A straight line from one point to another.
///
/// ```
/// use floor_geometry::{Edge, Xy};
///
/// let edge = Edge::new(Xy::ZERO, Xy::new(10.0, 0.0));
/// assert_eq!(edge.nearest(Xy::new(4.0, 3.0)), Xy::new(4.0, 0.0));
/// assert_eq!(edge.distance(Xy::new(14.0, 3.0)), 5.0);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Edge {
    /// Where it starts.
    pub from: Xy,
    /// Where it ends.
    pub to: Xy,
}

impl Edge {
    /// The edge between these points.
    pub const fn new(from: Xy, to: Xy) -> Self {
        Self { from, to }
    }

    /// Its length.
    pub fn length(self) -> f64 {
        self.from.distance(self.to)
    }

    /// The unit vector along it.
    pub fn direction(self) -> Xy {
        (self.to - self.from).unit()
    }

    /// The point this far along it, or along the line that it lies on.
    pub fn at(self, distance: f64) -> Xy {
        self.from + self.direction() * distance
    }

    /// The point halfway along.
    pub fn middle(self) -> Xy {
        (self.from + self.to) / 2.0
    }

    /// The same line, the other way.
    #[must_use]
    pub fn reversed(self) -> Self {
        Self::new(self.to, self.from)
    }

    /// Moved by `step`.
    #[must_use]
    pub fn moved(self, step: Xy) -> Self {
        Self::new(self.from + step, self.to + step)
    }

    /// The box round it.
    pub fn bounds(self) -> Bounds {
        Bounds::between(self.from, self.to)
    }

    /// Its nearest point to `point`. That is exactly an end, if an end is nearest.
    pub fn nearest(self, point: Xy) -> Xy {
        let along = self.to - self.from;
        let (reach, full) = ((point - self.from).dot(along), along.dot(along));
        if reach <= 0.0 {
            self.from
        } else if reach >= full {
            self.to
        } else {
            self.from + along * reach / full
        }
    }

    /// How far it is from `point`.
    pub fn distance(self, point: Xy) -> f64 {
        self.nearest(point).distance(point)
    }

    /// The part of it where `height`, which must be linear, is from `low` to `high`.
    pub fn clipped(self, height: impl Fn(Xy) -> f64, low: f64, high: f64) -> Option<Self> {
        let (first, last) = (height(self.from), height(self.to));
        if (first < low && last < low) || (first > high && last > high) {
            return None;
        }
        let end = |point: Xy, own: f64| match own {
            _ if own < low => self.from + (self.to - self.from) * ((low - first) / (last - first)),
            _ if own > high => {
                self.from + (self.to - self.from) * ((high - first) / (last - first))
            }
            _ => point,
        };
        Some(Self::new(end(self.from, first), end(self.to, last)))
    }

    /// Where each passes from one side of the other to the other side. Edges that only touch do
    /// not cross.
    pub fn crossing(self, other: Self) -> Option<Xy> {
        let sides = |line: Self, ends: Self| {
            [ends.from, ends.to].map(|end| (line.to - line.from).cross(end - line.from))
        };
        let ([a, b], [c, d]) = (sides(other, self), sides(self, other));
        (a * b < 0.0 && c * d < 0.0).then(|| self.from + (self.to - self.from) * (a / (a - b)))
    }
}

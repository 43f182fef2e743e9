//! Boxes along the axes.

use crate::Xy;

/// A box along the axes, with its edges.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bounds {
    /// The south-west corner.
    pub min: Xy,
    /// The north-east corner.
    pub max: Xy,
}

impl Bounds {
    /// The box with these opposite corners.
    pub fn between(a: Xy, b: Xy) -> Self {
        let min = Xy::new(lesser(a.x, b.x), lesser(a.y, b.y));
        Self { min, max: Xy::new(greater(a.x, b.x), greater(a.y, b.y)) }
    }

    /// The box round some points, if there are any.
    pub fn of(points: impl IntoIterator<Item = Xy>) -> Option<Self> {
        points.into_iter().map(|point| Self { min: point, max: point }).reduce(Self::hull)
    }

    /// The box round both.
    #[must_use]
    pub fn hull(self, other: Self) -> Self {
        let (min, max) = (Self::between(self.min, other.min), Self::between(self.max, other.max));
        Self { min: min.min, max: max.max }
    }

    /// Its width and height.
    pub fn size(self) -> Xy {
        self.max - self.min
    }

    /// Its centre.
    pub fn middle(self) -> Xy {
        (self.min + self.max) / 2.0
    }

    /// With each side moved out by `margin`.
    #[must_use]
    pub fn grown(self, margin: f64) -> Self {
        let step = Xy::new(margin, margin);
        Self { min: self.min - step, max: self.max + step }
    }

    /// Whether the two share a point.
    pub fn meets(self, other: Self) -> bool {
        // Without branches, since which side parts two boxes cannot be foreseen.
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }

    /// Whether `point` is in it or on it.
    pub fn contains(self, point: Xy) -> bool {
        self.meets(Self { min: point, max: point })
    }

    /// The square of its distance from `point`, which is 0 if that is inside.
    pub(crate) fn squared_distance(self, point: Xy) -> f64 {
        let gap = |low: f64, at: f64, high: f64| greater(greater(low - at, at - high), 0.0);
        let step =
            Xy::new(gap(self.min.x, point.x, self.max.x), gap(self.min.y, point.y, self.max.y));
        step.dot(step)
    }

    /// Its corner that lies farthest back along `direction`.
    pub(crate) fn hindmost(self, direction: Xy) -> Xy {
        let pick = |along: f64, low, high| if along >= 0.0 { low } else { high };
        Xy::new(
            pick(direction.x, self.min.x, self.max.x),
            pick(direction.y, self.min.y, self.max.y),
        )
    }

    /// Its corners, anticlockwise from the south-west.
    pub fn corners(self) -> [Xy; 4] {
        [self.min, Xy::new(self.max.x, self.min.y), self.max, Xy::new(self.min.x, self.max.y)]
    }
}

/// `f64::min` without its care for NaN, which makes inner loops markedly slower.
pub(crate) fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// `f64::max`, likewise.
pub(crate) fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

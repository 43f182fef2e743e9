//! Upright boxes at any angle in plan.

use super::{Plan, Point, distance, greatest, least, plan, sub, unit, winding};
use crate::model::{Bounds, Mesh};

/// A turn about the vertical axis through the origin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Turn {
    cos: f64,
    sin: f64,
}

impl Turn {
    pub(crate) const NONE: Self = Self { cos: 1.0, sin: 0.0 };

    pub(crate) fn by(radians: f64) -> Self {
        Self { cos: radians.cos(), sin: radians.sin() }
    }

    /// The turn that takes the X axis to a direction.
    pub(crate) fn towards(direction: Plan) -> Self {
        let [cos, sin] = unit(direction);
        Self { cos, sin }
    }

    pub(crate) fn angle(self) -> f64 {
        self.sin.atan2(self.cos)
    }

    pub(crate) fn apply(self, [x, y, z]: Point) -> Point {
        [self.cos * x - self.sin * y, self.sin * x + self.cos * y, z]
    }

    pub(crate) fn undo(self, [x, y, z]: Point) -> Point {
        [self.cos * x + self.sin * y, self.cos * y - self.sin * x, z]
    }
}

/// A box whose own X axis is its longer side in plan, so that its size reads as length, thickness
/// and height.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OrientedBox {
    /// Takes the box's own coordinates to the surrounding ones.
    pub(crate) turn: Turn,
    pub(crate) own: Bounds,
}

impl OrientedBox {
    pub(crate) fn from_bounds(bounds: &Bounds) -> Self {
        Self { turn: Turn::NONE, own: *bounds }.lengthwise()
    }

    pub(crate) fn from_mesh(mesh: &Mesh) -> Self {
        Self::around(mesh.vertices())
    }

    /// The box of least plan area round some points.
    pub(crate) fn around(points: &[Point]) -> Self {
        /// A turned box must be this much smaller to win, so that round things keep the axes.
        const WORTH_TURNING: f64 = 0.999;
        /// Bounds the work on a finely divided curve, where neighbouring sides hardly differ.
        const MOST_SIDES_TRIED: usize = 64;

        let hull = convex_hull(points.iter().copied().map(plan).collect());
        let fit = |turn: Turn| Self {
            turn,
            own: Bounds::around(hull.iter().map(|&[x, y]| turn.undo([x, y, 0.0]))),
        };
        let mut sides: Vec<_> = super::region::edges(&hull).collect();
        sides.sort_by(|[a, b], [c, d]| distance(*c, *d).total_cmp(&distance(*a, *b)));
        let mut best = fit(Turn::NONE);
        for [a, b] in sides.into_iter().take(MOST_SIDES_TRIED).filter(|[a, b]| a != b) {
            let candidate = fit(Turn::towards(sub(b, a)));
            if candidate.plan_area() < best.plan_area() * WORTH_TURNING {
                best = candidate;
            }
        }
        let heights = || points.iter().map(|point| point[2]);
        best.own = best.own.between(least(heights()), greatest(heights()));
        best.lengthwise()
    }

    fn lengthwise(self) -> Self {
        let Self { turn, own: Bounds { min, max } } = self;
        if max[0] - min[0] >= max[1] - min[1] {
            return self;
        }
        Self {
            turn: Turn { cos: -turn.sin, sin: turn.cos },
            own: Bounds::new([min[1], -max[0], min[2]], [max[1], -min[0], max[2]]),
        }
    }

    /// Length, thickness and height.
    pub(crate) fn size(&self) -> [f64; 3] {
        self.own.size()
    }

    pub(crate) fn plan_area(&self) -> f64 {
        let [length, thickness, _] = self.size();
        length * thickness
    }
}

/// The corners of the convex hull, anticlockwise (Andrew's monotone chain).
pub(crate) fn convex_hull(mut points: Vec<Plan>) -> Vec<Plan> {
    points.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    points.dedup();
    if points.len() < 3 {
        return points;
    }
    let mut hull = half_hull(points.iter());
    hull.extend(half_hull(points.iter().rev()));
    hull
}

fn half_hull<'a>(sorted: impl Iterator<Item = &'a Plan>) -> Vec<Plan> {
    let mut chain: Vec<Plan> = Vec::new();
    for &point in sorted {
        while matches!(chain[..], [.., a, b] if winding(a, b, point) <= 0.0) {
            chain.pop();
        }
        chain.push(point);
    }
    chain.pop();
    chain
}

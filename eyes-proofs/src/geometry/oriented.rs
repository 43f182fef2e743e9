//! Upright boxes at any angle in plan.

use super::{Plan, Point, distance, greatest, least, plan, sub, unit, winding};
use crate::model::Bounds;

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

    /// The three extents, least first.
    pub(crate) fn sorted_size(&self) -> [f64; 3] {
        let mut size = self.size();
        size.sort_unstable_by(f64::total_cmp);
        size
    }

    pub(crate) fn centre(&self) -> Point {
        self.turn.apply(self.own.centre())
    }

    pub(crate) fn corners(&self) -> [Point; 8] {
        self.own.corners().map(|corner| self.turn.apply(corner))
    }

    /// The plan rectangle, anticlockwise.
    pub(crate) fn ring(&self) -> [Plan; 4] {
        let Bounds { min, max } = self.own;
        [[min[0], min[1]], [max[0], min[1]], [max[0], max[1]], [min[0], max[1]]]
            .map(|[x, y]| plan(self.turn.apply([x, y, 0.0])))
    }

    pub(crate) fn bounds(&self) -> Bounds {
        super::ring_bounds(&self.ring()).between(self.own.min[2], self.own.max[2])
    }

    pub(crate) fn grown(&self, margin: f64) -> Self {
        Self { own: self.own.grown(margin), ..*self }
    }

    /// How far a point is outside the box along it, across it and vertically.
    pub(crate) fn excess(&self, point: Point) -> [f64; 3] {
        self.own.excess(self.turn.undo(point))
    }

    pub(crate) fn distance(&self, point: Point) -> f64 {
        super::length(self.excess(point))
    }

    /// The least box on this one's axes that holds another, in this one's coordinates.
    pub(crate) fn view_of(&self, other: &Self) -> Bounds {
        if self.turn == other.turn {
            return other.own;
        }
        let ring = other.ring().map(|[x, y]| plan(self.turn.undo([x, y, 0.0])));
        super::ring_bounds(&ring).between(other.own.min[2], other.own.max[2])
    }

    /// Whether two boxes touch or overlap, by the separating axis theorem.
    pub(crate) fn meets(&self, other: &Self) -> bool {
        self.own.meets(&self.view_of(other)) && other.own.meets(&other.view_of(self))
    }

    /// The points `margin` beyond the middle of each long side.
    pub(crate) fn either_side(&self, margin: f64) -> [Point; 2] {
        let [x, _, z] = self.own.centre();
        [self.own.min[1] - margin, self.own.max[1] + margin].map(|y| self.turn.apply([x, y, z]))
    }

    /// The middles of the cells of an `n` by `n` grid over the plan rectangle.
    pub(crate) fn grid(&self, n: usize) -> impl Iterator<Item = Plan> + use<> {
        let (Self { turn, own }, size) = (*self, self.size());
        let at = move |axis: usize, cell: usize| {
            own.min[axis] + size[axis] * (cell as f64 + 0.5) / n as f64
        };
        (0..n * n).map(move |cell| plan(turn.apply([at(0, cell % n), at(1, cell / n), 0.0])))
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

//! A rectangle at any angle: the room that a word, a symbol or a line takes on the page.

use planisyn::geometry::{Bounds, Edge, Frame, Region, Xy};

use super::{Upright, xy};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Oblong {
    pub(crate) centre: Xy,
    /// A unit vector.
    pub(crate) axis: Xy,
    /// Along the axis, and across it.
    pub(crate) size: Xy,
}

impl Oblong {
    /// The smallest along `axis` that holds some points.
    pub(crate) fn holding(points: impl IntoIterator<Item = Xy>, axis: Xy) -> Self {
        let frame = Frame::new(Xy::ZERO, axis);
        Self::within(frame, Bounds::holding(points.into_iter().map(|it| frame.to_local(it))))
    }

    /// A box that is upright in `frame`.
    pub(crate) fn within(frame: Frame, bounds: Bounds) -> Self {
        Self { centre: frame.to_world(bounds.middle()), axis: frame.x_axis(), size: bounds.size() }
    }

    /// The one round `region` along `axis`, unless one along its longest edge is plainly smaller.
    pub(crate) fn fitted(region: &Region, axis: Xy) -> Self {
        const PLAINLY: f64 = 0.995;
        let along = |axis| Self::holding(region.corners().iter().copied(), axis);
        let longest = region.edges().max_by(|a, b| a.length().total_cmp(&b.length()));
        let (given, own) = (along(axis), along(longest.map_or(axis, Edge::direction)));
        if own.area() < given.area() * PLAINLY { own } else { given }
    }

    pub(crate) fn area(self) -> f64 {
        self.size.x * self.size.y
    }

    pub(crate) fn shortest_side(self) -> f64 {
        self.size.x.min(self.size.y)
    }

    /// Larger by `margin` on every side, or smaller if it is negative.
    pub(crate) fn grown(self, margin: f64) -> Self {
        Self { size: self.size + xy(margin, margin) * 2.0, ..self }
    }

    /// Anticlockwise.
    pub(crate) fn corners(self) -> [Xy; 4] {
        let corners = Bounds::centred(Xy::ZERO, self.size).corners();
        corners.map(|it| self.centre + self.axis * it.x + self.axis.left() * it.y)
    }

    pub(crate) fn bounds(self) -> Bounds {
        Bounds::centred(self.centre, xy(self.extent(Xy::X), self.extent(Xy::Y)))
    }

    /// How long it is in the direction of a unit vector.
    pub(crate) fn extent(self, direction: Xy) -> f64 {
        self.axis.dot(direction).abs() * self.size.x
            + self.axis.cross(direction).abs() * self.size.y
    }

    /// How far it reaches in that direction.
    pub(crate) fn reach(self, direction: Xy) -> f64 {
        self.centre.dot(direction) + self.extent(direction) / 2.0
    }

    /// The side that looks along one of its own axes, with the inside to its left.
    pub(crate) fn side(self, outward: Xy) -> Edge {
        let middle = self.centre + outward * (self.extent(outward) / 2.0);
        let half = outward.left() * (self.extent(outward.left()) / 2.0);
        Edge::new(middle - half, middle + half)
    }

    /// The widest gap between the two along an axis of either. Negative if they overlap.
    pub(crate) fn gap_to(self, other: Self) -> f64 {
        let apart = other.centre - self.centre;
        let gap = |it: Xy| apart.dot(it).abs() - self.extent(it).midpoint(other.extent(it));
        let own = gap(self.axis).max(gap(self.axis.left()));
        own.max(gap(other.axis)).max(gap(other.axis.left()))
    }
}

impl From<Bounds> for Oblong {
    fn from(bounds: Bounds) -> Self {
        Self::within(Frame::WORLD, bounds)
    }
}

/// It has no width.
impl From<Edge> for Oblong {
    fn from(edge: Edge) -> Self {
        Self {
            centre: edge.middle(),
            axis: Frame::along(edge).x_axis(),
            size: xy(edge.length(), 0.0),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn any_oblong() -> impl Strategy<Value = Oblong> {
        let oblong = |(x, y, degrees, length, width)| Oblong {
            centre: xy(x, y),
            axis: Xy::at_angle(degrees),
            size: xy(length, width),
        };
        (0.0..900.0, 0.0..900.0, 0.0..360.0, 10.0..900.0, 10.0..300.0).prop_map(oblong)
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn the_gap_is_negative_just_when_they_share_area(a in any_oblong(), b in any_oblong()) {
            let shared = Region::polygon(a.corners()).intersection(&Region::polygon(b.corners()));
            prop_assert!(a.gap_to(b).abs() < 0.01 || (a.gap_to(b) < 0.0) != shared.is_empty());
        }
    }
}

//! What a border of so much on each side leaves of an outline, and the other way about.

use smallvec::SmallVec;

use super::{Boundary, Figure, nearest_side};
use crate::geometry::{Edge, Frame, Region, Xy};
use crate::world::{Margins, Side};

/// Two insets are the same if their corners agree to this many millimetres.
const SAME: f64 = 0.01;

/// The cosine of the sharpest turn between two walls whose faces are simply made to meet: 120°.
const SHARPEST_CORNER: f64 = -0.5;

impl Figure {
    /// With each edge moved in by the margin of the side that it most nearly faces.
    pub(crate) fn inset(&self, margins: Margins) -> Self {
        match self.as_square() {
            Some(cells) => cells.inset(margins).into(),
            None if margins == Margins::default() => self.clone(),
            None => {
                let margin = |edge| sides(edge).map(|side| margins.get(side)).into_iter().max();
                let margin = |edge| margin(edge).unwrap_or(0) as f64;
                mitred(self.region(), margin).unwrap_or_else(|| self.region().inset(margin)).into()
            }
        }
    }

    /// The margins that leave just `interior`, if some do.
    pub(crate) fn margins_to(&self, interior: &Self) -> Option<Margins> {
        let outline = self.boundary();
        let found = Side::ALL.map(|side| {
            let facing = interior.region().edges().filter(|&edge| sides(edge).contains(&side));
            // An edge on a diagonal shows only the greater of two margins, so it comes last.
            let rank = |edge: &Edge| (sides(*edge) == [side; 2], edge.length() as i64);
            facing.max_by_key(rank).and_then(|edge| depth_behind(edge, &outline))
        });
        let least = found.into_iter().flatten().min()?;
        let with_others = |others: i64| {
            let given = Side::ALL.into_iter().zip(found);
            given.fold(Margins::default(), |all, (side, it)| all.with(side, it.unwrap_or(others)))
        };
        [least, 0]
            .into_iter()
            .map(with_others)
            .find(|&margins| self.inset(margins).is_like(interior))
    }

    fn is_like(&self, other: &Self) -> bool {
        let [own, other] = [self, other].map(Figure::boundary);
        own.escape(&other, SAME).or_else(|| other.escape(&own, SAME)).is_none()
    }
}

/// The inset of a region that keeps all its edges, as most rooms do. It takes no boolean operation.
fn mitred(region: &Region, margin: impl Fn(Edge) -> f64) -> Option<Region> {
    let (mut rings, mut area) = (SmallVec::<[Vec<Xy>; 1]>::new(), 0.0);
    for ring in region.rings() {
        let edge = |at: usize| Edge::new(ring[at], ring[(at + 1) % ring.len()]);
        let walls: Vec<_> =
            (0..ring.len()).map(edge).map(|it| (it.direction(), margin(it))).collect();
        let corner = |at: usize| {
            Some(ring[at] + mitre(walls[(at + ring.len() - 1) % ring.len()], walls[at])?)
        };
        let corners = (0..ring.len()).map(corner).collect::<Option<Vec<_>>>()?;
        for (at, &(direction, _)) in walls.iter().enumerate() {
            let (from, to) = (corners[at], corners[(at + 1) % ring.len()]);
            if (to - from).dot(direction) <= 0.0 {
                return None;
            }
            area += (from - region.corners()[0]).cross(to - region.corners()[0]) / 2.0;
        }
        rings.push(corners);
    }
    // Walls that have passed through one another add corners, or area.
    let inset = Region::from_rings(rings);
    let rounding = SAME * inset.edges().map(Edge::length).sum::<f64>();
    (inset.corners().len() == region.corners().len() && (inset.area() - area).abs() <= rounding)
        .then_some(inset)
}

/// From a corner to where the faces of two walls meet, given each one's direction and depth. `None`
/// if the corner is so sharp, or the depths so unlike, that they meet far from it.
fn mitre((u, first): (Xy, f64), (v, second): (Xy, f64)) -> Option<Xy> {
    if u.dot(v) < SHARPEST_CORNER || first.min(second) < u.dot(v) * first.max(second) {
        return None;
    }
    let is_even = first == second;
    Some(if is_even {
        (u + v).left() * (first / (1.0 + u.dot(v)))
    } else {
        (v * first - u * second) / u.cross(v)
    })
}

/// The side that an edge most nearly faces, twice, or the two that a diagonal faces equally.
fn sides(edge: Edge) -> [Side; 2] {
    let outward = edge.direction().right();
    // An inset edge is parallel to its outline's only as nearly as its corners are exact.
    let nudge = outward.left() * 1e-5;
    [nearest_side(outward + nudge), nearest_side(outward - nudge)]
}

/// From the middle of an inner edge straight out to the outline, to the nearest whole number.
fn depth_behind(edge: Edge, outline: &Boundary) -> Option<i64> {
    let frame = Frame::new(edge.middle(), edge.direction().right());
    let crossings = outline.edges().iter().filter_map(|it| {
        let [from, to]: [Xy; 2] = [it.from, it.to].map(|end| frame.to_local(end));
        (from.y <= 0.0 && to.y > 0.0).then(|| from.x - (to.x - from.x) * from.y / (to.y - from.y))
    });
    crossings.map(|depth| depth.round() as i64).filter(|&depth| depth >= 0).min()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(7),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn a_mitred_inset_is_what_taking_away_each_wall_leaves(
            radii in prop::collection::vec(300.0..3000.0, 3..9),
            (usual, east) in (0.0..300.0, prop::option::of(0.0..300.0)),
        ) {
            let corner = |(at, &radius)| Xy::at_angle(360.0 * at as f64 / radii.len() as f64) * radius;
            let star = Region::polygon(radii.iter().enumerate().map(corner));
            let margin = |edge| east.filter(|_| sides(edge)[0] == Side::East).unwrap_or(usual);
            if let Some(quick) = mitred(&star, margin) {
                let slow = star.inset(margin);
                let apart = quick.difference(&slow).area() + slow.difference(&quick).area();
                prop_assert!(apart < 50.0, "{apart}: {quick:?} {slow:?}");
            }
        }
    }

    #[test]
    fn a_neck_that_the_walls_fill_is_not_mitred() {
        let square = |x, y, side| Region::rectangle(Xy::new(x, y), Xy::new(x + side, y + side));
        let bell = Region::combine(&[square(0.0, 0.0, 900.0), square(850.0, 850.0, 900.0)], []);
        assert!(mitred(&bell, |_| 20.0).is_some() && mitred(&bell, |_| 60.0).is_none());
    }
}

//! Areas in plan, with holes.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::float::simplify::SimplifyShape;

use super::{Plan, plan, winding};
use crate::model::{Bounds, Mesh};

/// A ring smaller than this, in square metres, is a sliver left by rounding.
const SLIVER: f64 = 1e-4;
/// The polygon library scales to integers, which coordinates beyond this would overflow.
const FARTHEST: f64 = 1e12;

/// Rings that do not cross: outer ones anticlockwise, holes clockwise.
#[derive(Clone, Debug, Default)]
pub(crate) struct Region {
    rings: Vec<Vec<Plan>>,
}

impl Region {
    pub(crate) fn rectangle(Bounds { min, max }: &Bounds) -> Self {
        Self { rings: vec![vec![plan(*min), [max[0], min[1]], plan(*max), [min[0], max[1]]]] }
    }

    /// What a mesh covers, seen from above.
    pub(crate) fn under(mesh: &Mesh) -> Self {
        let anticlockwise = |[a, b, c]: [Plan; 3]| match winding(a, b, c) {
            area if area > 0.0 => Some(vec![a, b, c]),
            area if area < 0.0 => Some(vec![a, c, b]),
            _ => None,
        };
        Self::union(mesh.faces().filter_map(|face| anticlockwise(face.map(plan))).collect())
    }

    /// Rings in either direction, where one inside another is a hole.
    pub(crate) fn from_outline(rings: &[Vec<Plan>]) -> Self {
        Self::resolve(rings.to_vec(), FillRule::EvenOdd)
    }

    /// Everything inside any of some anticlockwise rings, less their clockwise holes.
    pub(crate) fn union(rings: Vec<Vec<Plan>>) -> Self {
        Self::resolve(rings, FillRule::NonZero)
    }

    fn resolve(mut rings: Vec<Vec<Plan>>, rule: FillRule) -> Self {
        rings.retain(|ring| ring.len() > 2 && ring.iter().flatten().all(|v| v.abs() < FARTHEST));
        if rings.is_empty() {
            return Self::default();
        }
        let rings = rings.simplify_shape(rule).into_iter().flatten();
        Self { rings: rings.filter(|ring| ring_area(ring).abs() > SLIVER).collect() }
    }

    pub(crate) fn into_rings(self) -> Vec<Vec<Plan>> {
        self.rings
    }
}

pub(crate) fn edges(ring: &[Plan]) -> impl Iterator<Item = [Plan; 2]> + '_ {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&a, &b)| [a, b])
}

/// Positive for an anticlockwise ring.
pub(crate) fn ring_area(ring: &[Plan]) -> f64 {
    edges(ring).map(|[a, b]| winding(ring[0], a, b)).sum::<f64>() / 2.0
}

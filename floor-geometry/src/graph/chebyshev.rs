//! The largest circle among half-planes, by the dual simplex method.

use crate::Xy;

/// A limit that is broken by less than this is met.
const MET: f64 = 1e-9;
const MOST_PIVOTS: usize = 64;

/// The points `p` that are at least `r` inside satisfy `normal · p + distance >= r`.
#[derive(Clone, Copy, Debug)]
pub(super) struct HalfPlane {
    pub(super) normal: Xy,
    pub(super) distance: f64,
}

impl HalfPlane {
    pub(super) fn depth(self, point: Xy) -> f64 {
        self.normal.dot(point) + self.distance
    }
}

/// The point within about `reach` of the origin that is deepest inside all the half-planes.
pub(super) fn deepest(planes: &[HalfPlane], reach: f64) -> Xy {
    const SIN_60: f64 = 0.866_025_403_784_438_6;
    // The normals of the three in hand always surround the origin, so they bound the depth.
    let mut basis = [Xy::Y, Xy::new(-SIN_60, -0.5), Xy::new(SIN_60, -0.5)]
        .map(|normal| HalfPlane { normal, distance: reach });
    let mut point = Xy::ZERO;
    for _ in 0..MOST_PIVOTS {
        let [a, b, c] = basis;
        let (u, v) = (b.normal - a.normal, c.normal - a.normal);
        let area = u.cross(v);
        if area == 0.0 {
            break;
        }
        point =
            (v.right() * (a.distance - b.distance) + u.left() * (a.distance - c.distance)) / area;
        let (mut worst, mut least) = (None, a.depth(point) - MET);
        for &plane in planes {
            if plane.depth(point) < least {
                (worst, least) = (Some(plane), plane.depth(point));
            }
        }
        let Some(entering) = worst else { break };
        let weights = |of: Xy| {
            let (second, third) = ((of - a.normal).cross(v) / area, u.cross(of - a.normal) / area);
            [1.0 - second - third, second, third]
        };
        let (held, taken) = (weights(Xy::ZERO), weights(entering.normal));
        let ratio = |&at: &usize| held[at].max(0.0) / taken[at];
        let leaving =
            (0..3).filter(|&at| taken[at] > 1e-12).min_by(|a, b| ratio(a).total_cmp(&ratio(b)));
        let Some(leaving) = leaving else { break };
        basis[leaving] = entering;
    }
    point
}

//! The faces of solids that look up or down, and what is over or under a place.

use planisyn::geometry::{Bounds, Xy};

use super::solid::Solid;
use crate::plane::Index;

/// A face that rises more than this, in millimetres a millimetre, is a wall.
const STEEPEST: f64 = 6.0;

/// A triangle that is not upright.
#[derive(Clone, Copy)]
pub(super) struct Facet {
    /// Anticlockwise.
    pub(super) corners: [Xy; 3],
    /// Uphill, and as long as the rise over a millimetre.
    pub(super) slope: Xy,
    first_height: f64,
    pub(super) lowest: f64,
    pub(super) highest: f64,
    pub(super) looks_up: bool,
}

impl Facet {
    pub(super) fn all_of(solid: &Solid) -> Vec<Self> {
        let base = solid.bottom as f64;
        let volume = |[a, b, c]: [(Xy, f64); 3]| {
            (b.0 - a.0).cross(c.0 - a.0) * (a.1 + b.1 + c.1 - 3.0 * base)
        };
        let is_inside_out = solid.faces().map(volume).sum::<f64>() < 0.0;
        let facet = |[a, b, c]: [(Xy, f64); 3]| {
            let (u, v) = (b.0 - a.0, c.0 - a.0);
            let slope = (u * (c.1 - a.1) - v * (b.1 - a.1)).left() / u.cross(v);
            (u.cross(v).abs() > 1.0 && slope.length() <= STEEPEST).then_some(Self {
                corners: if u.cross(v) > 0.0 { [a.0, b.0, c.0] } else { [a.0, c.0, b.0] },
                slope,
                first_height: a.1,
                lowest: a.1.min(b.1).min(c.1),
                highest: a.1.max(b.1).max(c.1),
                looks_up: (u.cross(v) > 0.0) != is_inside_out,
            })
        };
        solid.faces().filter_map(facet).collect()
    }

    /// The height of its plane.
    pub(super) fn height_at(&self, point: Xy) -> f64 {
        self.first_height + self.slope.dot(point - self.corners[0])
    }

    pub(super) fn covers(&self, point: Xy) -> bool {
        let [a, b, c] = self.corners;
        [[a, b], [b, c], [c, a]]
            .iter()
            .all(|&[from, to]| (to - from).unit().cross(point - from) > -0.01)
    }
}

/// The box round some points, of which there is at least one.
pub(super) fn bounds(points: &[Xy]) -> Bounds {
    Bounds::of(points.iter().copied()).unwrap_or_default()
}

pub(super) struct Facets {
    all: Vec<Facet>,
    index: Index,
}

impl Facets {
    pub(super) fn new(all: Vec<Facet>) -> Self {
        let index = Index::new(all.iter().map(|facet| (0, bounds(&facet.corners))));
        Self { all, index }
    }

    pub(super) fn near(&self, bounds: Bounds) -> impl Iterator<Item = &Facet> {
        self.index.near(0, bounds).into_iter().map(|at| &self.all[at])
    }
}

//! The space that an element takes up, known as exactly as its source allows.

use std::borrow::Cow;
use std::sync::OnceLock;

use smallvec::{SmallVec, smallvec};

use super::{
    OrientedBox, Plan, Point, Region, Tree, Triangle, at_height, cross, dot, greatest, least, plan,
    sub, winding,
};
use crate::model::{Bounds, Mesh};
use crate::work::spend;

/// Vertical rays are nudged by this, so that they miss the edges between triangles.
const NUDGE: Plan = [1.7e-6, 2.9e-6];

/// The steps that a test of one triangle, or of two turned boxes, counts for.
const TEST: usize = 8;

/// The heights at which a vertical line enters and leaves a body, lowest first.
pub(crate) type Spans = SmallVec<[[f64; 2]; 4]>;

/// A mesh where there is one, else a box.
pub(crate) struct Body<'m> {
    pub(crate) bounds: Bounds,
    detail: Option<Box<Detail<'m>>>,
}

struct Detail<'m> {
    oriented: OrientedBox,
    mesh: Option<Cow<'m, Mesh>>,
    faces: OnceLock<Tree>,
    shadow: OnceLock<Option<Region>>,
}

impl<'m> Detail<'m> {
    fn boxed(oriented: OrientedBox, mesh: Option<Cow<'m, Mesh>>) -> Box<Self> {
        Box::new(Self { oriented, mesh, faces: OnceLock::new(), shadow: OnceLock::new() })
    }
}

impl<'m> Body<'m> {
    pub(crate) fn from_bounds(bounds: Bounds) -> Self {
        Self { bounds, detail: None }
    }

    pub(crate) fn from_box(oriented: OrientedBox) -> Self {
        Self { bounds: oriented.bounds(), detail: Some(Detail::boxed(oriented, None)) }
    }

    pub(crate) fn from_mesh(mesh: Cow<'m, Mesh>) -> Self {
        let (bounds, oriented) = (mesh.bounds(), OrientedBox::around(mesh.vertices()));
        Self { bounds, detail: Some(Detail::boxed(oriented, Some(mesh))) }
    }

    pub(crate) fn oriented(&self) -> OrientedBox {
        self.detail.as_ref().map_or_else(|| OrientedBox::from_bounds(&self.bounds), |d| d.oriented)
    }

    pub(crate) fn mesh(&self) -> Option<&Mesh> {
        self.detail.as_ref()?.mesh.as_deref()
    }

    pub(crate) fn bottom(&self) -> f64 {
        self.bounds.min[2]
    }

    pub(crate) fn top(&self) -> f64 {
        self.bounds.max[2]
    }

    /// `None` for a mesh that is too intricate to trace.
    pub(crate) fn footprint(&self) -> Option<Region> {
        self.mesh().map_or_else(|| Some(Region::from_ring(&self.oriented().ring())), Region::under)
    }

    /// What the mesh covers in plan, kept for the many rooms that one long wall may bound.
    /// `None` without a mesh, or with one that is too intricate to trace.
    pub(crate) fn shadow(&self) -> Option<&Region> {
        let (detail, mesh) = self.detail.as_ref().zip(self.mesh())?;
        detail.shadow.get_or_init(|| Region::under(mesh)).as_ref()
    }

    /// Whether a box touches the body or lies in it.
    pub(crate) fn meets(&self, probe: &OrientedBox) -> bool {
        spend(TEST)
            && self.oriented().meets(probe)
            && (self.mesh().is_none() || self.surface_meets(probe) || self.contains(probe.centre()))
    }

    /// Whether a box touches one of the mesh's triangles.
    pub(crate) fn surface_meets(&self, probe: &OrientedBox) -> bool {
        self.any_face(&probe.bounds(), |face| {
            triangle_meets_box(face.map(|corner| probe.turn.undo(corner)), &probe.own)
        })
    }

    /// Whether two bodies come within `gap` of each other, each taken against the other's box.
    pub(crate) fn touches(&self, other: &Body<'_>, gap: f64) -> bool {
        other.meets(&self.oriented().grown(gap)) && self.meets(&other.oriented().grown(gap))
    }

    /// The least `gap` at which the bodies touch.
    pub(crate) fn gap_to(&self, other: &Body<'_>) -> f64 {
        const HALVINGS: usize = 32;
        let mut apart = 0.0;
        let mut touching = super::length(self.bounds.union(&other.bounds).size());
        for _ in 0..HALVINGS {
            let middle = (apart + touching) / 2.0;
            *(if self.touches(other, middle) { &mut touching } else { &mut apart }) = middle;
        }
        touching
    }

    pub(crate) fn contains(&self, point: Point) -> bool {
        self.spans(plan(point)).iter().any(|&[bottom, top]| bottom <= point[2] && point[2] <= top)
    }

    /// The height of the upper surface over a point in plan.
    pub(crate) fn top_at(&self, point: Plan) -> Option<f64> {
        if self.mesh().is_none() {
            return self.spans(point).last().map(|[_, top]| *top);
        }
        self.crossings(point).last().map(|(height, _)| *height)
    }

    pub(crate) fn spans(&self, point: Plan) -> Spans {
        if self.mesh().is_none() {
            let [along, across, _] = self.oriented().excess(at_height(point, 0.0));
            let is_over = along == 0.0 && across == 0.0;
            return if is_over { smallvec![[self.bottom(), self.top()]] } else { Spans::new() };
        }
        let crossings = self.crossings(point);
        if crossings.iter().map(|(_, sense)| sense).sum::<i32>() != 0 {
            // Some faces point the wrong way, so go by their number alone.
            return crossings.as_chunks().0.iter().map(|[(a, _), (b, _)]| [*a, *b]).collect();
        }
        // Counting depth lets the solids of one mesh overlap each other.
        let (mut spans, mut depth, mut entered) = (Spans::new(), 0, 0.0);
        for (height, sense) in crossings {
            if depth == 0 {
                entered = height;
            }
            depth += sense;
            if depth == 0 {
                spans.push([entered, height]);
            }
        }
        spans
    }

    /// Each face on the vertical through a point, lowest first: its height, and 1 if it looks up
    /// or -1 if down.
    fn crossings(&self, point: Plan) -> SmallVec<[(f64, i32); 8]> {
        let point = [point[0] + NUDGE[0], point[1] + NUDGE[1]];
        let line = Bounds::at(at_height(point, 0.0)).between(f64::NEG_INFINITY, f64::INFINITY);
        let mut found = SmallVec::new();
        self.any_face(&line, |face| {
            let [a, b, c] = face.map(plan);
            let weights = [winding(point, b, c), winding(point, c, a), winding(point, a, b)];
            if weights.iter().all(|&w| w > 0.0) || weights.iter().all(|&w| w < 0.0) {
                let total: f64 = weights.iter().sum();
                found.push((dot(weights, face.map(|p| p[2])) / total, total.signum() as i32));
            }
            false
        });
        found.sort_unstable_by(|a: &(f64, i32), b| a.0.total_cmp(&b.0));
        found
    }

    /// Whether `accept` holds for any triangle that may meet a region.
    fn any_face(&self, region: &Bounds, mut accept: impl FnMut(Triangle) -> bool) -> bool {
        /// A mesh of up to this many triangles is quicker scanned than indexed.
        const FEW: usize = 48;
        let Some((detail, mesh)) = self.detail.as_ref().zip(self.mesh()) else { return false };
        if mesh.triangles().len() <= FEW {
            return spend(TEST * mesh.triangles().len()) && mesh.faces().any(accept);
        }
        let index = || Tree::new(mesh.faces().map(Bounds::around).zip(0..).collect());
        detail
            .faces
            .get_or_init(index)
            .any(region, |face| spend(TEST) && accept(mesh.face(face as usize)))
    }
}

/// The separating axis test: the box's axes, the triangle's normal, and each edge by each axis.
fn triangle_meets_box(triangle: Triangle, bounds: &Bounds) -> bool {
    const AXES: [Point; 3] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    let half = bounds.size().map(|extent| extent / 2.0);
    let corners @ [a, b, c] = triangle.map(|corner| sub(corner, bounds.centre()));
    let separates = |axis: Point| {
        let (shadow, radius) =
            (corners.map(|corner| dot(corner, axis)), dot(half, axis.map(f64::abs)));
        least(shadow) > radius || greatest(shadow) < -radius
    };
    let sides = [sub(b, a), sub(c, b), sub(a, c)];
    !(AXES.into_iter().any(separates)
        || separates(cross(sides[0], sides[1]))
        || sides.iter().any(|&side| AXES.iter().any(|&axis| separates(cross(side, axis)))))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::geometry::{Turn, shared_space, volume};

    fn turned_boxes() -> impl Strategy<Value = OrientedBox> {
        ([-1.0..1.0, -1.0..1.0, -1.0..1.0], [0.1..2.0, 0.1..2.0, 0.1..2.0], 0.0..6.0).prop_map(
            |(min, size, angle): (Point, Point, f64)| OrientedBox {
                turn: Turn::by(angle),
                own: Bounds::new(min, crate::geometry::step(min, size, 1.0)),
            },
        )
    }

    fn meshed(shape: &OrientedBox) -> Body<'static> {
        Body::from_mesh(Cow::Owned(Mesh::cuboid(shape.own).transformed(|p| shape.turn.apply(p))))
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
        })]

        #[test]
        fn a_meshed_box_meets_what_the_box_meets(a in turned_boxes(), probe in turned_boxes()) {
            let body = meshed(&a);
            let by_triangles = body.surface_meets(&probe) || body.contains(probe.centre());
            prop_assert_eq!(by_triangles, a.meets(&probe));
            prop_assert!((volume(&body) / a.own.volume() - 1.0).abs() < 0.01);
        }

        #[test]
        fn boxes_on_one_axis_share_their_intersection(a in turned_boxes(), b in turned_boxes()) {
            let b = OrientedBox { turn: a.turn, ..b };
            let expected: f64 = a.own.intersection(&b.own).size().map(|e| e.max(0.0)).iter().product();
            let found = shared_space(&meshed(&a), &meshed(&b)).volume;
            prop_assert!((found - expected).abs() < 0.01, "{} against {}", found, expected);
        }
    }
}

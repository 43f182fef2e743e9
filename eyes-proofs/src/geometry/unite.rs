//! Unions of polygons, in bounded work.
//!
//! The polygon library cuts every edge at every other. A mesh has many edges that are one line in
//! plan but for rounding, and cutting those against each other makes more crossings than it
//! removes. So it is given only rings in which no edge has many neighbours: a crowd is united half
//! by half, and what cannot be divided has its crossings counted first.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::ShapeType;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::overlay::FloatOverlay;
use i_overlay::i_float::adapter::FloatPointAdapter;
use rustc_hash::FxHashMap;

use super::{Plan, Tree, distance, edges, plan, ring_bounds, winding};
use crate::work::spend;

/// So few edges, or so few neighbours of each, cannot make much work.
const FEW: usize = 32;
/// The steps that the polygon library takes for an edge or a crossing.
const STEPS_PER_EDGE: usize = 100;
/// Edges cross at a graze if the sine of their angle is less than this.
const GRAZING: f64 = 0.01;
/// The polygon library scales to integers, which coordinates beyond this would overflow.
const FARTHEST: f64 = 1e12;

pub(super) type Rings = Vec<Vec<Plan>>;

/// Everything inside any of some shapes, each of anticlockwise rings less its clockwise holes.
/// `None` if they are too tangled, or the steps run out.
pub(super) fn union(mut shapes: Vec<Rings>) -> Option<Rings> {
    shapes.iter_mut().for_each(|rings| rings.retain(|ring| is_usable(ring)));
    shapes.retain(|rings| !rings.is_empty());
    if shapes.is_empty() {
        return Some(Rings::new());
    }
    Grid::over(shapes.iter().flatten()).unite(&shapes)
}

/// Rings in either direction, where one inside another is a hole. `None` as for [`union`].
pub(super) fn even_odd(mut rings: Rings) -> Option<Rings> {
    rings.retain(|ring| is_usable(ring));
    if rings.is_empty() {
        return Some(rings);
    }
    can_be_cut(&rings).then(|| Grid::over(rings.iter()).resolve(&rings, FillRule::EvenOdd))?
}

fn is_usable(ring: &[Plan]) -> bool {
    ring.len() > 2 && ring.iter().flatten().all(|value| value.abs() < FARTHEST)
}

/// One set of integer coordinates for all the parts of a union, so that they meet without cracks.
struct Grid(FloatPointAdapter<Plan, i32>);

impl Grid {
    fn over<'r>(rings: impl Iterator<Item = &'r Vec<Plan>>) -> Self {
        /// Keeps rounded points inside the grid, in metres.
        const MARGIN: f64 = 0.01;
        let boxes = rings.map(|ring| ring_bounds(ring));
        let all = boxes.fold(crate::Bounds::EMPTY, |all, each| all.union(&each));
        let all = all.grown(MARGIN * (1.0 + super::length(all.size())));
        Self(FloatPointAdapter::with_iter([plan(all.min), plan(all.max)].iter()))
    }

    fn unite(&self, shapes: &[Rings]) -> Option<Rings> {
        let mut rings = without_shared_edges(shapes)?;
        if is_crowded(&rings) {
            if let (first @ [_, ..], second) = shapes.split_at(shapes.len() / 2) {
                rings = [self.unite(first)?, self.unite(second)?].concat();
            }
            if !can_be_cut(&rings) {
                return None;
            }
        }
        self.resolve(&rings, FillRule::NonZero)
    }

    fn resolve(&self, rings: &Rings, rule: FillRule) -> Option<Rings> {
        let count = edge_count(rings);
        spend(STEPS_PER_EDGE * count).then(|| {
            let overlay = FloatOverlay::with_adapter(self.0.clone(), count);
            let mut overlay = overlay.unsafe_add_source(rings, ShapeType::Subject);
            overlay.overlay(OverlayRule::Subject, rule).into_iter().flatten().collect()
        })
    }
}

fn edge_count(rings: &Rings) -> usize {
    rings.iter().map(Vec::len).sum()
}

/// Rings that wind round every point as the shapes do, without the edges that two of them share.
fn without_shared_edges(shapes: &[Rings]) -> Option<Rings> {
    /// The steps for an edge to find its twin and its successor.
    const STEPS: usize = 20;
    let all = || shapes.iter().flatten().flat_map(|ring| edges(ring));
    let key = |point: Plan| point.map(|value| (value + 0.0).to_bits());
    if !spend(STEPS * shapes.iter().map(edge_count).sum::<usize>()) {
        return None;
    }
    let mut surplus: FxHashMap<_, usize> = FxHashMap::default();
    for [from, to] in all().map(|edge| edge.map(key)).filter(|[from, to]| from != to) {
        match surplus.get_mut(&[to, from]).filter(|twins| **twins > 0) {
            Some(twins) => *twins -= 1,
            None => *surplus.entry([from, to]).or_default() += 1,
        }
    }
    let mut onward: FxHashMap<_, Vec<Plan>> = FxHashMap::default();
    for (&[from, to], &count) in &surplus {
        onward.entry(from).or_default().extend(std::iter::repeat_n(to.map(f64::from_bits), count));
    }
    // As many edges leave a point as enter it, so a walk can end only where it began.
    let walk = |[mut at, _]: [Plan; 2]| {
        let step = || {
            at = onward.get_mut(&key(at))?.pop()?;
            Some(at)
        };
        std::iter::from_fn(step).collect::<Vec<Plan>>()
    };
    Some(all().map(walk).filter(|ring| ring.len() > 2).collect())
}

/// Every edge, and an index of their boxes.
fn indexed(rings: &Rings) -> (Vec<[Plan; 2]>, Tree) {
    let all: Vec<[Plan; 2]> = rings.iter().flat_map(|ring| edges(ring)).collect();
    let tree = Tree::new(all.iter().map(|edge| ring_bounds(edge)).zip(0..).collect());
    (all, tree)
}

/// Whether some edge comes near many others.
fn is_crowded(rings: &Rings) -> bool {
    if edge_count(rings) <= FEW {
        return false;
    }
    let (all, tree) = indexed(rings);
    all.iter().any(|edge| {
        let mut neighbours = 0;
        tree.any(&ring_bounds(edge).grown(super::NOISE), |_| {
            neighbours += 1;
            neighbours > FEW
        })
    })
}

/// Pays for every crossing, and refuses a bundle of edges that graze each other.
fn can_be_cut(rings: &Rings) -> bool {
    if edge_count(rings) <= FEW {
        return true;
    }
    let (all, tree) = indexed(rings);
    let is_in_bundle = |&&[a, b]: &&[Plan; 2]| {
        let mut grazes = 0;
        tree.for_each(&ring_bounds(&[a, b]), |other| {
            let [c, d] = all[other as usize];
            let sides = [winding(a, b, c), winding(a, b, d)];
            if sides[0] * sides[1] < 0.0 && winding(c, d, a) * winding(c, d, b) < 0.0 {
                spend(STEPS_PER_EDGE);
                let sine = (sides[0] - sides[1]).abs() / (distance(a, b) * distance(c, d));
                grazes += usize::from(sine < GRAZING);
            }
        });
        grazes > FEW
    };
    all.iter().filter(is_in_bundle).nth(FEW).is_none() && spend(0)
}

#[cfg(test)]
mod tests {
    use i_overlay::float::simplify::SimplifyShape;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::geometry::ring_area;

    fn area(rings: &Rings) -> f64 {
        rings.iter().map(|ring| ring_area(ring)).sum()
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 24, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
        })]

        /// Corners are on a small grid, so that many edges are shared.
        #[test]
        fn covers_what_one_overlay_does(corners in prop::collection::vec([[0..6u8, 0..6], [0..6u8, 0..6], [0..6u8, 0..6]], 1..40)) {
            let anticlockwise = |[a, b, c]: [Plan; 3]| if winding(a, b, c) < 0.0 { vec![a, c, b] } else { vec![a, b, c] };
            let rings: Rings = corners.iter().map(|it| anticlockwise(it.map(|p| p.map(f64::from)))).collect();
            let at_once: Rings = rings.simplify_shape(FillRule::NonZero).into_iter().flatten().collect();
            let by_halves = union(rings.into_iter().map(|ring| vec![ring]).collect()).unwrap();
            prop_assert!((area(&by_halves) - area(&at_once)).abs() < 1e-5);
        }
    }
}

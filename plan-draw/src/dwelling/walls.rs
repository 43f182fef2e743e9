//! The walls of a storey, which a plan gives only as the space between outlines and interiors.

use planisyn::world::{CellSet, Margins, Segment};
use planisyn::{Face, PlacedModule, PlacedOpening, Plan};

use super::is_indoors;
use super::storey::Room;
use crate::Error;

/// Half of the thickest wall, in millimetres. Floor that is farther behind an edge is elsewhere.
const DEEPEST: i64 = 600;

/// A gap between two outer halves that is twice this many millimetres or less comes of rounding.
const SLIT: i64 = 1;

/// In millimetres.
const WIDEST_PIER: i64 = 2000;

/// Works out walls at one scale.
#[derive(Clone, Copy)]
pub(super) struct Mason {
    /// Half the thickness that a wall is given where the plan gives it none.
    pub(super) least_depth: i64,
    /// The most rectangles that the walls may take.
    pub(super) limit: usize,
}

impl Mason {
    /// Every wall, before its openings are cut.
    ///
    /// An outline is a centre line, so each wall is mirrored about it. That gives an outside wall
    /// its outer half. Between two rooms the mirror image is lost in the neighbour's own half.
    pub(super) fn walls(self, rooms: &[Room<'_>]) -> Result<CellSet, Error> {
        let modules = || rooms.iter().map(|room| room.module).filter(|module| is_indoors(module));
        let (mut inner, mut outer) = (Vec::new(), Vec::new());
        for module in modules() {
            inner.push(module.outline().difference(module.interior()));
            for ring in module.outline().perimeter().rings() {
                self.mirror(module, ring.runs(), &mut inner, &mut outer);
            }
        }
        let floors = self.union(modules().map(|module| module.interior().clone()))?;
        let slit = Margins::uniform(SLIT);
        let outer = self.union(outer)?.outset(slit).inset(slit).difference(&floors);
        self.union(inner.into_iter().chain([outer]))
    }

    fn mirror(
        self,
        module: &PlacedModule,
        ring: &[Segment],
        inner: &mut Vec<CellSet>,
        outer: &mut Vec<CellSet>,
    ) {
        let depths: Vec<i64> = ring.iter().map(|&edge| depth_behind(module, edge)).collect();
        for (index, &edge) in ring.iter().enumerate() {
            let next = (index + 1) % ring.len();
            let [depth, next_depth] = [index, next].map(|at| depths[at].max(self.least_depth));
            // The strip runs on round a convex corner, to meet the next one.
            let is_convex = ring[next].side() == edge.side().turned(1);
            let overrun =
                Margins::uniform(0).with(ring[next].side(), if is_convex { next_depth } else { 0 });
            outer.push(CellSet::from(edge.strip(depth)).outset(overrun));
            outer.extend(stretches(module, edge).map(|(part, depth)| part.strip(depth).into()));
            if depths[index] < self.least_depth {
                inner.push(edge.strip(depth).hull(edge.strip(-depth)).into());
            }
        }
    }

    /// How deep the wall is behind an opening's first face, and in front of it.
    pub(super) fn depths(self, plan: &Plan, opening: &PlacedOpening) -> [i64; 2] {
        let indoor = |index: usize| {
            let face: &Face = opening.faces().get(index)?;
            let module = &plan.modules()[face.module()];
            is_indoors(module).then_some((face, module))
        };
        [(0, 1), (1, 0)].map(|(own, other)| {
            let depth = match (indoor(own), indoor(other)) {
                (Some((face, _)), _) => face.depth(),
                (None, Some((face, module))) => outer_depth(module, face.segment()),
                (None, None) => 0,
            };
            depth.max(self.least_depth)
        })
    }

    pub(super) fn union(self, sets: impl IntoIterator<Item = CellSet>) -> Result<CellSet, Error> {
        CellSet::union_of(sets, self.limit).ok_or(Error::Limit { limit: self.limit })
    }
}

/// The depth of the outer half of the wall that `part` is on.
fn outer_depth(module: &PlacedModule, part: Segment) -> i64 {
    let edges = module.outline().edges();
    let edge = edges.iter().find(|it| it.side() == part.side() && it.shared_with(part).is_some());
    let edge = edge.copied().unwrap_or(part);
    let beside = stretches(module, edge).filter(|(stretch, _)| stretch.shared_with(part).is_some());
    beside.map(|(_, depth)| depth).fold(depth_behind(module, edge), i64::max)
}

/// The depth of most of the wall behind an edge, so that a niche or a pier does not count.
fn depth_behind(module: &PlacedModule, edge: Segment) -> i64 {
    faces(module, edge).max_by_key(|(part, _)| part.length()).map_or(0, |(_, depth)| depth)
}

/// The parts of an edge that are long enough to be walls of their own depth.
fn stretches(module: &PlacedModule, edge: Segment) -> impl Iterator<Item = (Segment, i64)> {
    faces(module, edge).filter(|(part, _)| part.length() > WIDEST_PIER)
}

/// Each face of the interior behind an edge, as the part of the edge and its distance from it.
fn faces(module: &PlacedModule, edge: Segment) -> impl Iterator<Item = (Segment, i64)> {
    let behind = module.interior().intersection(&edge.strip(-DEEPEST).into());
    behind.edges().into_iter().filter(move |face| face.side() == edge.side()).map(move |face| {
        let part = Segment::new(edge.side(), edge.line(), face.low(), face.high());
        (part, (face.line() - edge.line()).abs())
    })
}

//! The largest circle inside a set of cells.
//!
//! Branch and bound over boxes of possible centres. Each box keeps only the edges that can be the
//! nearest to one of its points, so the work per box falls as the boxes shrink. The largest circle
//! touches three walls or corners, so a box that is left with only a few is solved outright.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::ops::Range;

use serde::Serialize;
use smallvec::SmallVec;

use super::tangent::{Site, touching};
use crate::world::{CellSet, Point, Rect, Side};

/// A diameter this close below a whole number is that number. It absorbs rounding error.
const TOLERANCE: f64 = 1e-6;
/// On very large floors the tolerance must grow with the rounding error.
const RELATIVE_TOLERANCE: f64 = 1e-13;
/// A box that is this many times thinner than the circle sought gains little from being thinner.
const THIN: f64 = 4.0;

/// Room is made at the start for this many boxes that keep every edge.
const USUAL_BOXES: usize = 16;
/// With up to this many walls and corners, trying every three is quicker than splitting again.
const FEW_SITES: usize = 5;

/// A circle on the floor.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Circle {
    centre: [f64; 2],
    diameter: i64,
}

impl Circle {
    pub(in crate::measure) fn new(centre: [f64; 2], diameter: i64) -> Self {
        Self { centre, diameter }
    }

    /// Its centre as x and y, which need not be whole.
    pub fn centre(self) -> [f64; 2] {
        self.centre
    }

    /// Its diameter, rounded down.
    pub fn diameter(self) -> i64 {
        self.diameter
    }
}

/// The largest circle that lies within `floor`, in true Euclidean distance. `None` if it is empty.
///
/// ```
/// use planisyn::measure::largest_circle;
/// use planisyn::world::{CellSet, Rect};
///
/// // Both legs are 2000 wide, and the corner between them is wider than either.
/// let ell = CellSet::from(Rect::sized(6000, 2000)).union(&Rect::sized(2000, 6000).into());
/// assert_eq!(largest_circle(&ell).map(|circle| circle.diameter()), Some(2343));
/// ```
pub fn largest_circle(floor: &CellSet) -> Option<Circle> {
    // Working from the origin keeps the precision of a floor that lies far from it.
    let origin = floor.bounds().min();
    let floor = floor.translated(-origin);
    let seed = floor.rects().map(circle_in_rect).max_by_key(|circle| circle.diameter)?;
    let found = if floor.is_rect() { seed } else { Search::new(&floor, seed).run() };
    let [x, y] = found.centre;
    Some(Circle { centre: [x + origin.x as f64, y + origin.y as f64], ..found })
}

fn circle_in_rect(rect: Rect) -> Circle {
    Circle { centre: Extent::of(rect).middle(), diameter: rect.width().min(rect.height()) }
}

/// `f64::max` without its care for NaN, which makes the whole search markedly slower.
fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// A box with real corners. An edge is a box with no thickness.
#[derive(Clone, Copy)]
struct Extent {
    min: [f64; 2],
    max: [f64; 2],
}

impl Extent {
    fn of(rect: Rect) -> Self {
        let real = |point: Point| [point.x as f64, point.y as f64];
        Self { min: real(rect.min()), max: real(rect.max()) }
    }

    fn middle(self) -> [f64; 2] {
        [0, 1].map(|axis| (self.min[axis] + self.max[axis]) / 2.0)
    }

    fn length(self, axis: usize) -> f64 {
        self.max[axis] - self.min[axis]
    }

    fn halves(self, axis: usize) -> [Self; 2] {
        let (mut low, mut high) = (self, self);
        low.max[axis] = self.middle()[axis];
        high.min[axis] = low.max[axis];
        [low, high]
    }

    /// The squared distance to `other` from the nearest of this box's points.
    fn nearest(self, other: Self) -> f64 {
        let gap =
            |i: usize| larger(larger(other.min[i] - self.max[i], self.min[i] - other.max[i]), 0.0);
        gap(0) * gap(0) + gap(1) * gap(1)
    }

    /// The squared distance to `other` from the farthest of this box's points.
    fn farthest(self, other: Self) -> f64 {
        Self { min: self.max, max: self.min }.nearest(other)
    }
}

#[derive(Clone, Copy)]
struct Edge {
    extent: Extent,
    side: Side,
}

/// A box of centres that may still hold a larger circle.
struct Candidate {
    centres: Extent,
    /// No circle centred in the box has a greater diameter.
    bound: f64,
    /// The edges that matter to it, in [`Search::edges`].
    edges: Range<usize>,
}

impl Ord for Candidate {
    fn cmp(&self, other: &Self) -> Ordering {
        // Among equals the newest goes first, so that a level ridge is descended and not swept.
        self.bound.total_cmp(&other.bound).then(self.edges.start.cmp(&other.edges.start))
    }
}

impl PartialOrd for Candidate {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Candidate {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Candidate {}

struct Search<'a> {
    floor: &'a CellSet,
    outline: Vec<Edge>,
    /// Every candidate's positions in `outline`, one run after another.
    edges: Vec<usize>,
    best: Circle,
    tolerance: f64,
}

impl<'a> Search<'a> {
    fn new(floor: &'a CellSet, best: Circle) -> Self {
        let outline: Vec<Edge> = (floor.edges().into_iter())
            .map(|edge| Edge { extent: Extent::of(edge.strip(0)), side: edge.side() })
            .collect();
        let reach = floor.bounds().width().max(floor.bounds().height()) as f64;
        let tolerance = TOLERANCE.max(reach * RELATIVE_TOLERANCE);
        let mut edges = Vec::with_capacity(USUAL_BOXES * outline.len());
        edges.extend(0..outline.len());
        Self { floor, edges, outline, best, tolerance }
    }

    fn run(mut self) -> Circle {
        let first = self.candidate(Extent::of(self.floor.bounds()), 0..self.outline.len());
        let mut queue: BinaryHeap<Candidate> = first.into_iter().collect();
        while let Some(next) = queue.pop().filter(|next| self.can_improve(next.bound)) {
            if self.solve(next.centres, next.edges.clone()) {
                continue;
            }
            let halves = next.centres.halves(self.axis_to_split(&next));
            queue.extend(
                halves.into_iter().filter_map(|half| self.candidate(half, next.edges.clone())),
            );
        }
        self.best
    }

    /// Only a whole number more counts. Circles are accepted with twice this margin, so boxes
    /// round the best centre stop splitting once they are about as small as the tolerance.
    fn can_improve(&self, bound: f64) -> bool {
        bound + self.tolerance / 2.0 >= (self.best.diameter + 1) as f64
    }

    /// The axis to halve a box across. It is the longer, unless walls run the length of the box, as
    /// the teeth of a comb do. Then only cutting between the walls makes progress.
    fn axis_to_split(&self, candidate: &Candidate) -> usize {
        let centres = candidate.centres;
        let longer = usize::from(centres.length(1) > centres.length(0));
        if centres.length(1 - longer) < candidate.bound / THIN {
            return longer;
        }
        let runs_along = |&&at: &&usize| {
            let edge = self.outline[at].extent;
            let shared = edge.max[longer].min(centres.max[longer])
                - edge.min[longer].max(centres.min[longer]);
            shared > centres.length(longer) / 2.0
        };
        let edges = &self.edges[candidate.edges.clone()];
        let is_corridor = 3 * edges.iter().filter(runs_along).count() > edges.len();
        if is_corridor { 1 - longer } else { longer }
    }

    /// Tries the middle of a box, and keeps the box if it may still hold something better.
    fn candidate(&mut self, centres: Extent, inherited: Range<usize>) -> Option<Candidate> {
        let reach = self.least(inherited.clone(), |edge| centres.farthest(edge));
        if !self.can_improve(2.0 * reach.sqrt()) {
            return None;
        }
        let (start, mut is_crossed) = (self.edges.len(), false);
        for at in inherited {
            let distance = centres.nearest(self.outline[self.edges[at]].extent);
            is_crossed |= distance == 0.0;
            if distance <= reach {
                self.edges.push(self.edges[at]);
            }
        }
        let edges = start..self.edges.len();
        if is_crossed || self.is_on_floor(centres.middle()) {
            self.try_middle(centres, edges.clone());
            let bound = (2.0 * reach.sqrt()).min(self.corridor_width(centres, edges.clone()));
            if self.can_improve(bound) {
                return Some(Candidate { centres, bound, edges });
            }
        }
        self.edges.truncate(start);
        None
    }

    /// Tries every circle that touches three of a box's sites, if it has few enough.
    fn solve(&mut self, centres: Extent, edges: Range<usize>) -> bool {
        let Some(sites) = self.few_sites(centres, edges.clone()) else { return false };
        let count = sites.len();
        let pairs = (0..count).flat_map(|i| (i + 1..count).map(move |j| (i, j)));
        for (i, j) in pairs {
            for &third in &sites[j + 1..] {
                for [x, y, radius] in touching([sites[i], sites[j], third]) {
                    let point = Extent { min: [x, y], max: [x, y] };
                    let is_larger =
                        radius.is_finite() && self.can_improve(2.0 * radius + self.tolerance);
                    if is_larger && centres.nearest(point).sqrt() <= self.tolerance {
                        self.try_centre([x, y], edges.clone());
                    }
                }
            }
        }
        true
    }

    /// The walls that a box lies opposite, and the corners that it reaches past.
    fn few_sites(&self, centres: Extent, edges: Range<usize>) -> Option<SmallVec<[Site; 12]>> {
        if edges.len() > FEW_SITES {
            return None;
        }
        let mut sites = SmallVec::<[Site; 12]>::new();
        for &Edge { extent, side } in self.edges[edges].iter().map(|&at| &self.outline[at]) {
            let along = usize::from(matches!(side, Side::West | Side::East));
            let (low, high) = (centres.min[along], centres.max[along]);
            let inward = -side.outward();
            let normal = [inward.x as f64, inward.y as f64];
            let wall = Site::Wall { normal, offset: normal[1 - along] * extent.min[1 - along] };
            let near = [
                (low <= extent.max[along] && high >= extent.min[along], wall),
                (low < extent.min[along], Site::Corner(extent.min)),
                (high > extent.max[along], Site::Corner(extent.max)),
            ];
            for (_, site) in near.into_iter().filter(|&(is_near, _)| is_near) {
                if !sites.contains(&site) {
                    sites.push(site);
                }
            }
        }
        (sites.len() <= FEW_SITES).then_some(sites)
    }

    fn try_middle(&mut self, centres: Extent, edges: Range<usize>) {
        // Between two walls the best centres lie on a half-cell line, which halving may never hit.
        let mut centre = centres.middle();
        for (axis, coordinate) in centre.iter_mut().enumerate() {
            let snapped = (*coordinate * 2.0 + 0.5) as i64 as f64 / 2.0;
            if (centres.min[axis]..=centres.max[axis]).contains(&snapped) {
                *coordinate = snapped;
            }
        }
        self.try_centre(centre, edges);
    }

    fn try_centre(&mut self, centre: [f64; 2], edges: Range<usize>) {
        let point = Extent { min: centre, max: centre };
        let radius = self.least(edges, |edge| point.nearest(edge)).sqrt();
        let diameter = (2.0 * radius + self.tolerance) as i64;
        if diameter > self.best.diameter && self.is_on_floor(centre) {
            self.best = Circle { centre, diameter };
        }
    }

    /// The least gap between two facing walls that both run the length of the box, with a centre
    /// between them. Without this bound every box along a corridor's middle would stay open.
    fn corridor_width(&self, centres: Extent, edges: Range<usize>) -> f64 {
        let (mut low, mut high) = ([f64::NEG_INFINITY; 2], [f64::INFINITY; 2]);
        for &Edge { extent, side } in self.edges[edges].iter().map(|&at| &self.outline[at]) {
            let across = usize::from(matches!(side, Side::North | Side::South));
            let (along, line) = (1 - across, extent.min[across]);
            if extent.min[along] > centres.min[along] || extent.max[along] < centres.max[along] {
                continue;
            }
            if line <= centres.min[across] {
                low[across] = low[across].max(line);
            } else if line >= centres.max[across] {
                high[across] = high[across].min(line);
            }
        }
        (high[0] - low[0]).min(high[1] - low[1])
    }

    fn least(&self, edges: Range<usize>, distance: impl Fn(Extent) -> f64) -> f64 {
        let distances = self.edges[edges].iter().map(|&at| distance(self.outline[at].extent));
        distances.fold(f64::INFINITY, |least, next| if next < least { next } else { least })
    }

    fn is_on_floor(&self, [x, y]: [f64; 2]) -> bool {
        self.floor.contains(Point::new(x as i64, y as i64))
    }
}

//! Gaps that the end of no wall points at, as where rock or a cupboard closes a room.
//!
//! They show only in what they do: doors and windows have the outdoors on both sides. The gap is the
//! shortest line between walls that puts a room behind the most of them.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use planisyn::OpeningKind;
use planisyn::geometry::{Bounds, Edge, Region};

use super::cells::{outside_and_inner, thickened};
use super::gaps::{self, Gap, NARROWEST_DOORWAY, WIDEST_TO_OUTSIDE};
use crate::Opening;
use crate::plane::{Index, Locator};

/// It takes this many openings to tell of a room, and a window among them. A garden wall has gates.
const FEWEST: u32 = 2;
/// A corner juts out if the sine of its turn is at least this.
const JUTTING: f64 = 0.3;

/// An opening with the outdoors on both sides.
struct Stranded {
    is_window: bool,
    /// Where its faces are along the edges of the outdoors: an edge's position, and a share of it.
    faces: [f64; 2],
}

struct Outdoors {
    edges: Vec<Edge>,
    index: Index,
    margin: f64,
}

pub(super) fn find(core: &Region, openings: &[&Opening], margin: f64) -> Vec<Gap> {
    let has_window = openings.iter().any(|it| it.kind == OpeningKind::Window);
    if !has_window || !are_telling(&Outdoors::new(core, margin).all_stranded(openings)) {
        return Vec::new();
    }
    // A slit is left open while the outdoors is on both sides of it, and would be a second leak.
    let core = &outside_and_inner(&gaps::cut(core, &gaps::of(core, margin, NARROWEST_DOORWAY))).0;
    let outdoors = Outdoors::new(core, margin);
    let mut starts = vec![0];
    core.rings().for_each(|ring| starts.push(starts[starts.len() - 1] + ring.len()));
    let ring_at = |place: f64| starts.partition_point(|&start| start <= place as usize) - 1;

    let mut rings: BTreeMap<usize, Vec<Stranded>> = BTreeMap::new();
    for stranded in outdoors.all_stranded(openings) {
        let [ring, other] = stranded.faces.map(ring_at);
        rings.entry(ring).or_default().extend((ring == other).then_some(stranded));
    }
    rings.retain(|_, all| are_telling(all));
    let locator = Locator::new(core);
    let of_ring = |(ring, stranded): (usize, Vec<Stranded>)| {
        outdoors.necks(starts[ring]..starts[ring + 1], &stranded, &locator)
    };
    rings.into_iter().flat_map(of_ring).map(|neck| outdoors.gap(neck)).collect()
}

fn are_telling(stranded: &[Stranded]) -> bool {
    stranded.len() >= FEWEST as usize && stranded.iter().any(|it| it.is_window)
}

impl Outdoors {
    fn new(core: &Region, margin: f64) -> Self {
        let index = Index::new(core.edges().map(|edge| (0, edge.bounds())));
        Self { edges: core.edges().collect(), index, margin }
    }

    fn all_stranded(&self, openings: &[&Opening]) -> Vec<Stranded> {
        openings.iter().filter_map(|it| self.stranded(it)).collect()
    }

    fn stranded(&self, opening: &Opening) -> Option<Stranded> {
        let face = |side: usize| {
            let ray = Edge::new(opening.jambs.middle(), opening.approaches()[side]);
            self.index.near(0, ray.bounds()).into_iter().find_map(|at| {
                Some(self.place(at, self.edges[at].crossing(ray)?.distance(self.edges[at].from)))
            })
        };
        Some(Stranded {
            is_window: opening.kind == OpeningKind::Window,
            faces: [face(0)?, face(1)?],
        })
    }

    fn place(&self, edge: usize, distance: f64) -> f64 {
        edge as f64 + (distance / self.edges[edge].length()).min(0.999)
    }

    /// Those between the edges of one ring, which is round one building.
    fn necks(
        &self,
        ring: std::ops::Range<usize>,
        stranded: &[Stranded],
        locator: &Locator,
    ) -> Vec<Edge> {
        // Sets of openings are bits. A line parts the faces of those that have just one between
        // its ends.
        let bits = |has: &dyn Fn(&Stranded) -> bool| -> u64 {
            stranded.iter().zip(0..u64::BITS).map(|(it, bit)| u64::from(has(it)) << bit).sum()
        };
        let before = |place: f64| bits(&|it| (it.faces[0] < place) != (it.faces[1] < place));
        let windows = bits(&|it| it.is_window);
        let tells = |parted: u64| parted.count_ones() >= FEWEST && parted & windows != 0;

        let (reach, mut lines) = (WIDEST_TO_OUTSIDE - 2.0 * self.margin, Vec::new());
        for (last, at) in [ring.end - 1].into_iter().chain(ring.clone()).zip(ring.clone()) {
            if self.edges[last].direction().cross(self.edges[at].direction()) > -JUTTING {
                continue;
            }
            let (corner, behind) = (self.edges[at].from, before(at as f64));
            let near = self.index.near(0, Bounds::between(corner, corner).grown(reach));
            for other in near.into_iter().filter(|other| ring.contains(other)) {
                let line = Edge::new(corner, self.edges[other].nearest(corner));
                let end = self.place(other, line.to.distance(self.edges[other].from));
                let parted = behind ^ before(end);
                lines.extend((line.length() <= reach && tells(parted)).then_some((parted, line)));
            }
        }
        lines.sort_by_key(|(parted, line)| (Reverse(parted.count_ones()), line.length() as i64));

        let (mut necks, mut housed) = (Vec::<Edge>::new(), 0);
        for (parted, line) in lines {
            let inner = Edge::new(line.at(1.0), line.at(line.length() - 1.0));
            let is_clear = || {
                let walls = self.index.near(0, inner.bounds()).into_iter().map(|at| self.edges[at]);
                walls.chain(necks.iter().copied()).all(|it| it.crossing(inner).is_none())
            };
            if parted & housed == 0 && is_clear() && locator.contains(line.middle()) {
                necks.push(line);
                housed |= parted;
            }
        }
        necks
    }

    fn gap(&self, neck: Edge) -> Gap {
        let jambs = Edge::new(neck.at(-self.margin), neck.at(neck.length() + self.margin));
        let bridge = thickened(neck, self.margin);
        Gap { jambs, thickness: 1.0, bridge, is_between_ends: true, is_after_line: false }
    }
}

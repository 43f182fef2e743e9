//! The clear space in front of a straight face.

use smallvec::SmallVec;

use super::Floor;
use crate::bounds::{greater, lesser};
use crate::spans::{Spans, gaps};
use crate::{Bounds, Edge, Frame, TOLERANCE, Xy};

/// A space is first sought this far ahead, so that a long floor is not read to its end.
const FIRST_REACH: f64 = 8000.0;

/// A rectangle of floor that stands against a face.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClearSpace {
    base: Edge,
    depth: f64,
    stop: Option<Edge>,
}

impl ClearSpace {
    /// The side that stands against the face. The space lies to its left.
    pub fn base(&self) -> Edge {
        self.base
    }

    /// How far it reaches from the face.
    pub fn depth(&self) -> f64 {
        self.depth
    }

    /// The part of an edge that keeps it from being deeper, starting where the two meet.
    pub fn stop(&self) -> Option<Edge> {
        self.stop
    }
}

/// The search for one space, in the frame of its face.
struct Search<'a> {
    floor: &'a Floor,
    frame: Frame,
    width: f64,
    /// The first and the last place where it may start.
    starts: [f64; 2],
    obstacles: SmallVec<[Edge; 16]>,
}

impl Floor {
    /// The deepest rectangle `width` wide that lies to the left of `face`, up to `limit` deep.
    ///
    /// It may slide along the face, so long as it spans all of it or, if narrower, stays within it.
    ///
    /// ```
    /// use floor_geometry::{Edge, Floor, Region, Xy};
    ///
    /// let corners = [[0., 0.], [2000., 0.], [1000., 4000.], [0., 4000.]];
    /// let floor = Floor::new(Region::polygon(corners.map(Xy::from)));
    /// let face = Edge::new(Xy::new(100., 0.), Xy::new(900., 0.));
    /// let depth = |width| floor.clear_space(face, width, f64::INFINITY).depth().round();
    /// assert_eq!([depth(1000.), depth(1500.)], [4000., 2000.]);
    /// ```
    pub fn clear_space(&self, face: Edge, width: f64, limit: f64) -> ClearSpace {
        let spare = face.length() - width;
        let mut search = Search {
            floor: self,
            frame: Frame::along(face),
            width,
            starts: [lesser(spare, 0.0), greater(spare, 0.0)],
            obstacles: SmallVec::new(),
        };
        let limit = greater(lesser(limit, self.reach_from(face.from)), 0.0);
        let mut reach = lesser(FIRST_REACH, limit);
        loop {
            search.look(reach);
            match search.start_for(reach) {
                Some(start) if reach >= limit => return search.space(start, reach, None),
                Some(_) => reach = lesser(4.0 * reach, limit),
                None => return search.deepest_short_of(reach),
            }
        }
    }
}

impl Search<'_> {
    fn look(&mut self, reach: f64) {
        let min = Xy::new(self.starts[0], TOLERANCE);
        let window =
            Bounds { min, max: Xy::new(self.starts[1] + self.width, greater(reach, min.y)) };
        self.obstacles.clear();
        self.floor.edges_near(self.frame, window, |edge| self.obstacles.push(edge));
    }

    /// The start, nearest the middle of those allowed, from which it can be this deep.
    fn start_for(&self, depth: f64) -> Option<f64> {
        let top = greater(depth - TOLERANCE / 4.0, TOLERANCE);
        let in_the_way =
            self.obstacles.iter().filter_map(|it| it.clipped(|at| at.y, TOLERANCE, top));
        let barred: Spans = (in_the_way.map(Edge::bounds))
            .map(|it| [it.min.x - self.width + TOLERANCE / 4.0, it.max.x - TOLERANCE / 4.0])
            .collect();
        let middle = (self.starts[0] + self.starts[1]) / 2.0;
        let starts =
            gaps(barred, self.starts).into_iter().map(|[low, high]| middle.clamp(low, high));
        let is_on_floor = |start: &f64| {
            let inside = Xy::new(start + self.width / 2.0, (TOLERANCE + top) / 2.0);
            self.floor.contains(self.frame.to_world(inside))
        };
        starts.filter(is_on_floor).min_by(|a, b| (a - middle).abs().total_cmp(&(b - middle).abs()))
    }

    fn deepest_short_of(&self, reach: f64) -> ClearSpace {
        let ends = self.obstacles.iter().flat_map(|edge| [edge.from.y, edge.to.y]);
        let mut stops: SmallVec<[f64; 32]> = ends.filter(|&y| y > TOLERANCE && y < reach).collect();
        stops.sort_unstable_by(f64::total_cmp);
        stops.dedup();
        let fits = |depth: f64| self.start_for(depth).is_some();
        let next = stops.partition_point(|&stop| fits(stop));
        let mut low = next.checked_sub(1).map_or(0.0, |at| stops[at]);
        let mut high = stops.get(next).copied().unwrap_or(reach);
        // It ends at a corner, unless a sloping edge stops it between two.
        if fits(low + 2.0 * TOLERANCE) {
            for _ in 0..(4.0 * (high - low) / TOLERANCE).log2().ceil() as u32 {
                let middle = (low + high) / 2.0;
                *(if fits(middle) { &mut low } else { &mut high }) = middle;
            }
        }
        let start = self.start_for(low).unwrap_or((self.starts[0] + self.starts[1]) / 2.0);
        self.space(start, low, self.stop(start, low))
    }

    /// The lowest edge that lies across the space or, failing that, leans in on it.
    fn stop(&self, start: f64, depth: f64) -> Option<Edge> {
        let within = |margin: f64| {
            let parts = self.obstacles.iter().filter_map(|edge| {
                let part = edge.clipped(|at| at.x, start + margin, start + self.width - margin)?;
                let part =
                    part.clipped(|at| at.y, greater(depth - 1.0, TOLERANCE), f64::INFINITY)?;
                Some(if part.to.y < part.from.y { part.reversed() } else { part })
            });
            let touching = parts.filter(|part| part.from.y <= depth + 1.0);
            touching.max_by(|a, b| a.length().total_cmp(&b.length()))
        };
        within(TOLERANCE / 2.0).or_else(|| within(-TOLERANCE))
    }

    fn space(&self, start: f64, depth: f64, stop: Option<Edge>) -> ClearSpace {
        let base = self.frame.edge_to_world(Edge::new(Xy::X * start, Xy::X * (start + self.width)));
        ClearSpace { base, depth, stop: stop.map(|stop| self.frame.edge_to_world(stop)) }
    }
}

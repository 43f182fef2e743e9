//! Where a disc stands to use an opening, which may be narrower than it is.

use smallvec::SmallVec;

use super::Floor;
use crate::{Bounds, Edge, Frame, TOLERANCE, Xy};

/// The way to an opening must keep this share of its width. The rest lets an edge lean in beside it.
const KEPT: f64 = 0.97;
/// What lies this near to the line of the opening is the boundary that it is set in.
const FLUSH: f64 = 2.0;
/// The way in is judged on no more edges than this, the nearest first.
const MOST_EDGES: usize = 64;

impl Floor {
    /// The places for the centre of a disc to stand before `face`, with the floor to its left: one
    /// for each stretch that it can slide along.
    ///
    /// The disc touches the line of the face, and stands before at least three quarters of the
    /// face or of itself. Between the two, no gap is narrower than both.
    ///
    /// ```
    /// use floor_geometry::{Edge, Floor, Region, Xy};
    ///
    /// let floor = Floor::new(Region::rectangle(Xy::ZERO, Xy::new(1500., 6000.)));
    /// let face = Edge::new(Xy::new(100., 0.), Xy::new(900., 0.));
    /// assert_eq!(floor.docks(face, 1500.)[0].round(), Xy::new(750., 750.));
    /// assert!(floor.docks(face, 1501.).is_empty());
    /// ```
    pub fn docks(&self, face: Edge, diameter: f64) -> Vec<Xy> {
        let (frame, length, radius) = (Frame::along(face), face.length(), diameter / 2.0);
        let overhang = diameter.min(length) / 4.0;
        let play = (length - diameter).abs() / 2.0 + overhang;
        let track = Frame::new(frame.to_world(Xy::Y * radius), frame.x_axis());
        let stretches = self.stands(track, [length / 2.0 - play, length / 2.0 + play], diameter);
        let usable = |[low, high]: [f64; 2]| {
            let nearest = (length / 2.0).clamp(low, high);
            let places = [nearest, (low + high) / 2.0, low, high].map(|x| Xy::new(x, radius));
            places.into_iter().find(|&centre| self.gap_before(face, centre, diameter).is_none())
        };
        stretches.into_iter().filter_map(usable).map(|centre| frame.to_world(centre)).collect()
    }

    /// The gap that keeps a disc from growing by `more`, when it stands at one of its
    /// [docks](Self::docks).
    pub fn dock_limit(&self, face: Edge, centre: Xy, diameter: f64, more: f64) -> Edge {
        let frame = Frame::along(face);
        let centre = frame.to_local(centre);
        let across = || {
            let window = Bounds::between(centre, centre).grown(diameter);
            let mut touched = centre - Xy::X * (diameter / 2.0);
            let mut least = f64::INFINITY;
            self.edges_near(frame, window, |edge| {
                let point = edge.nearest(centre);
                if point.y > FLUSH.min(diameter / 4.0) && point.distance(centre) < least {
                    (touched, least) = (point, point.distance(centre));
                }
            });
            Edge::new(touched, touched + (centre - touched).unit() * diameter)
        };
        frame.edge_to_world(self.gap_before(face, centre, diameter + more).unwrap_or_else(across))
    }

    /// The narrowest gap between `face` and a disc that is too narrow, if there is one. The disc's
    /// `centre` and the gap are in the frame of the face.
    fn gap_before(&self, face: Edge, centre: Xy, diameter: f64) -> Option<Edge> {
        let length = face.length();
        let needed = diameter.min(length * KEPT) - TOLERANCE;
        let half = diameter.min(length) / 2.0;
        let way = Edge::new(Xy::new(centre.x.min(length - half).max(half), -TOLERANCE), centre);
        let mut window = way.bounds().grown(needed);
        window.min.y = FLUSH.min(diameter / 4.0);

        let mut sides: SmallVec<[Edge; 16]> = SmallVec::new();
        self.edges_near(Frame::along(face), window, |edge| {
            sides.extend(edge.clipped(|point| point.y, window.min.y, window.max.y));
        });
        if let Some(point) = sides.iter().find_map(|side| side.crossing(way)) {
            return Some(Edge::new(point, point));
        }
        if sides.len() > MOST_EDGES {
            sides.sort_by(|a, b| a.distance(way.middle()).total_cmp(&b.distance(way.middle())));
            sides.truncate(MOST_EDGES);
        }
        sides.extend([Xy::ZERO, Xy::X * length].map(|end| Edge::new(end, end)));
        let ends = sides.iter().flat_map(|side| [side.from, side.to]);
        let gaps =
            ends.flat_map(|end| sides.iter().map(move |side| Edge::new(end, side.nearest(end))));
        let is_narrow = |gap: &Edge| {
            (gap.to - gap.from).dot(gap.to - gap.from) < needed * needed
                && gap.crossing(way).is_some()
        };
        gaps.filter(is_narrow).min_by(|a, b| a.length().total_cmp(&b.length()))
    }
}

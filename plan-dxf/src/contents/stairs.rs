//! Flights of stairs, found by their treads.

use plan_import::plane::{hull, tidy};
use planisyn::geometry::{Edge, Region};

use super::Contents;
use crate::layers::Role;
use crate::lines::Lines;
use crate::sheet::Stroke;

/// In millimetres.
const WIDTH: std::ops::RangeInclusive<f64> = 550.0..=4000.0;
const GOING: [f64; 2] = [120.0, 460.0];
/// The cosine of the widest angle between the edges of a winder.
const WINDER: f64 = 0.68;
/// In square millimetres: a little less than two treads.
const SMALLEST: f64 = 250_000.0;

impl Contents<'_> {
    /// The floor that each takes. Arrows, rails and landings are no part of it.
    pub(crate) fn flights(&self) -> Vec<Region> {
        let straights = self.strokes(|role| role == Role::Stair).flat_map(Stroke::straights);
        let lines =
            Lines::new(straights.filter(|it| WIDTH.contains(&it.length())).collect(), self.budget);
        let next = |edge: Edge, side: f64| {
            let (from, way) = (edge.at(0.52 * edge.length()), edge.direction().left() * side);
            let is_alike = |other: Edge| {
                other.direction().dot(edge.direction()).abs() >= WINDER
                    && other.middle().distance(edge.middle()) <= GOING[1]
                    && (0.66..=1.5).contains(&(other.length() / edge.length()))
            };
            let crossed = lines.crossed(Edge::new(from + way * GOING[0], from + way * GOING[1]));
            Some(crossed.filter(|it| is_alike(it.1)).min_by(|a, b| a.0.total_cmp(&b.0))?.1)
        };
        // An edge with a tread on each side tells a flight from a pair of strings.
        let treads = |&edge: &Edge| {
            let [before, after] = [next(edge, 1.0)?, next(edge, -1.0)?];
            let ends = [before, edge, after].into_iter().flat_map(|it| [it.from, it.to]);
            self.budget.spend(200).then(|| Region::polygon(hull(ends)))
        };
        let treads: Vec<Region> = lines.edges.iter().filter_map(treads).collect();
        let flights = Region::combine(&treads, []).pieces().into_iter();
        flights.filter(|it| it.area() >= SMALLEST).map(|it| tidy(&it, 0.6)).collect()
    }
}

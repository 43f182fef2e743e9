//! Where points are in a region that may have very many edges, as a garden or a corridor has.

use planisyn::geometry::{Bounds, Edge, Region, Xy};

use super::Index;

/// A region with no more corners is quicker to search without an index.
const FEW_CORNERS: usize = 64;

pub(crate) struct Locator<'a> {
    region: &'a Region,
    bounds: Bounds,
    indexed: Option<(Vec<Edge>, Index)>,
}

impl<'a> Locator<'a> {
    pub(crate) fn new(region: &'a Region) -> Self {
        let indexed = (region.corners().len() > FEW_CORNERS).then(|| {
            (region.edges().collect(), Index::new(region.edges().map(|it| (0, it.bounds()))))
        });
        Self { region, bounds: region.bounds(), indexed }
    }

    /// Whether an edge is no further than `reach` from a point.
    pub(crate) fn is_near_edge(&self, point: Xy, reach: f64) -> bool {
        let is_near = |edge: Edge| edge.distance(point) <= reach;
        let Some((edges, index)) = &self.indexed else { return self.region.edges().any(is_near) };
        let near = index.near(0, Bounds::between(point, point).grown(reach));
        near.into_iter().any(|at| is_near(edges[at]))
    }

    /// A ray goes the short way out of the region's box, and the side of the first edge that it
    /// meets tells.
    pub(crate) fn contains(&self, point: Xy) -> bool {
        let Some((edges, index)) = &self.indexed else { return self.region.contains(point) };
        let size = self.bounds.size();
        let (way, furthest) = if size.x < size.y { (Xy::X, size.x) } else { (Xy::Y, size.y) };
        let hit = |edge: Edge| {
            let [from, to] = [edge.from, edge.to].map(|end| way.cross(end - point));
            let crossing = edge.from + (edge.to - edge.from) * (from / (from - to));
            ((from > 0.0) != (to > 0.0)).then(|| (way.dot(crossing - point), to > 0.0))
        };
        let first_within = |reach: f64| {
            let near = index.near(0, Bounds::between(point, point + way * reach)).into_iter();
            let hits =
                near.filter_map(|at| hit(edges[at])).filter(|it| (0.0..=reach).contains(&it.0));
            hits.min_by(|a, b| a.0.total_cmp(&b.0))
        };
        let mut reaches =
            std::iter::successors(Some(1000.0), |&it| (it < furthest).then_some(4.0 * it));
        reaches.find_map(first_within).is_some_and(|(_, has_area_before)| has_area_before)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_region() {
        for (degrees, stretch) in [(0.0, 1.0), (31.0, 0.3), (90.0, 0.3)] {
            let at = |x: f64, y: f64| Xy::new(x, y * stretch).turned(degrees) * 1000.0;
            let corners = (0..36).map(|it| (f64::from(it % 6 * 3), f64::from(it / 6 * 3)));
            let holes =
                corners.map(|(x, y)| Region::polygon([at(x, y), at(x + 2.0, y), at(x, y + 2.0)]));
            let whole = Region::polygon([at(-1., -1.), at(19., -1.), at(19., 19.), at(-1., 19.)]);
            let region = Region::combine([&whole], &holes.collect::<Vec<_>>());
            let locator = Locator::new(&region);
            for step in 0..2000 {
                let point =
                    at(f64::from(step % 45) * 0.517 - 2.1, f64::from(step / 45) * 0.517 - 2.2);
                assert_eq!(locator.contains(point), region.contains(point), "{point:?}");
                let is_near = region.edges().any(|edge| edge.distance(point) <= 150.0);
                assert_eq!(locator.is_near_edge(point, 150.0), is_near);
            }
        }
    }
}

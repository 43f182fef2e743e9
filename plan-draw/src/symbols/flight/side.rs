//! One side of a flight, or the line that is walked up it.

use crate::scene::{Edge, Xy};

/// A run of straight lines, measured from its start. It may be a single point.
#[derive(Clone, Debug)]
pub(super) struct Side {
    /// Never empty. Each has its distance along.
    corners: Vec<(f64, Xy)>,
}

impl Side {
    pub(super) fn new(start: Xy, rest: impl IntoIterator<Item = Xy>) -> Self {
        let mut corners = vec![(0.0, start)];
        for point in rest {
            let (along, last) = corners[corners.len() - 1];
            corners.extend((point != last).then(|| (along + last.distance(point), point)));
        }
        Self { corners }
    }

    pub(super) fn length(&self) -> f64 {
        self.corners[self.corners.len() - 1].0
    }

    pub(super) fn at(&self, along: f64) -> Xy {
        let next = self.corners.partition_point(|it| it.0 <= along).max(1);
        let (start, from) = self.corners[next - 1];
        let onwards =
            |&(end, to): &(f64, Xy)| from + (to - from) * ((along - start) / (end - start));
        self.corners.get(next).map_or(from, onwards)
    }

    pub(super) fn reversed(&self) -> Self {
        let turned = self.corners.iter().rev().map(|&(along, at)| (self.length() - along, at));
        Self { corners: turned.collect() }
    }

    pub(super) fn edges(&self) -> impl Iterator<Item = Edge> {
        self.corners.windows(2).map(|pair| Edge::new(pair[0].1, pair[1].1))
    }

    /// How far along each bend is, with the directions into it and out of it.
    pub(super) fn bends(&self) -> impl Iterator<Item = (f64, [Xy; 2])> {
        self.corners
            .windows(3)
            .map(|it| (it[1].0, [(it[1].1 - it[0].1).unit(), (it[2].1 - it[1].1).unit()]))
    }

    /// How far along it a ray first meets it.
    pub(super) fn met_by(&self, ray: Edge) -> Option<f64> {
        /// A ray through a corner must not slip between its two edges.
        const OVERRUN: f64 = 0.01;
        let hits = self.corners.windows(2).filter_map(|pair| {
            let [(start, from), (end, to)] = [pair[0], pair[1]];
            let overrun = (to - from).unit() * OVERRUN;
            let hit = Edge::new(from - overrun, to + overrun).crossing(ray)?;
            Some((ray.from.distance(hit), (start + from.distance(hit)).min(end)))
        });
        hits.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, along)| along)
    }
}

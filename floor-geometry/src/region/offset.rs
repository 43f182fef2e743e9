//! Edges moved in or out, with sharp corners.

use super::{Region, ring_edges};
use crate::{Edge, Xy};

/// A corner is cut off where its tip would lie more than this many margins away.
const SHARPEST: f64 = 4.0;

impl Region {
    /// With each edge moved inwards by its own margin. Corners stay sharp.
    ///
    /// ```
    /// use floor_geometry::{Region, Xy};
    ///
    /// let square = Region::rectangle(Xy::ZERO, Xy::new(10.0, 10.0));
    /// assert_eq!(square.inset(|_| 1.0).area(), 64.0);
    /// assert_eq!(square.outset(|edge| if edge.direction() == Xy::X { 2.0 } else { 0.0 }).area(), 120.0);
    /// ```
    #[must_use]
    pub fn inset(&self, margin: impl Fn(Edge) -> f64) -> Self {
        Self::combine([self], &self.band(margin, 1.0))
    }

    /// With each edge moved outwards by its own margin. Corners stay sharp.
    #[must_use]
    pub fn outset(&self, margin: impl Fn(Edge) -> f64) -> Self {
        Self::combine(self.band(margin, -1.0).iter().chain([self]), [])
    }

    /// The pieces of a band along the edges: to their left if `side` is 1, and their right if -1.
    fn band(&self, margin: impl Fn(Edge) -> f64, side: f64) -> Vec<Self> {
        let mut band = Vec::new();
        for ring in self.rings() {
            let edges: Vec<_> =
                ring_edges(ring).map(|edge| (edge, margin(edge).max(0.0) * side)).collect();
            let joints: Vec<_> = (0..edges.len())
                .map(|at| joint(edges[(at + edges.len() - 1) % edges.len()], edges[at], side))
                .collect();
            for (at, &(edge, depth)) in edges.iter().enumerate() {
                let ([before, start], [end, _]) = (joints[at], joints[(at + 1) % edges.len()]);
                if depth != 0.0 {
                    band.push(Self::polygon([edge.from, edge.to, end, start]));
                }
                let opens = edges[(at + edges.len() - 1) % edges.len()].0.direction();
                if before != start && opens.cross(edge.direction()) * side < 0.0 {
                    band.push(Self::polygon([edge.from, start, before]));
                }
            }
        }
        band
    }
}

/// Where the moved edges end and start, at the corner between them. That is one point, the mitre,
/// where they part and the corner is not too sharp.
fn joint((before, first): (Edge, f64), (after, second): (Edge, f64), side: f64) -> [Xy; 2] {
    let (u, v) = (before.direction(), after.direction());
    let square = [after.from + u.left() * first, after.from + v.left() * second];
    let tip = (v * first - u * second) / u.cross(v);
    let is_blunt = tip.length() <= SHARPEST * first.abs().max(second.abs());
    let is_past = [tip.dot(u) >= 0.0, tip.dot(v) <= 0.0];
    let parts = u.cross(v) * side < 0.0;
    // Where they close in, the deeper must still run on to meet the shallower.
    [0, 1].map(|end| match is_blunt && is_past[end] && (is_past[1 - end] || !parts) {
        true => after.from + tip,
        false => square[end],
    })
}

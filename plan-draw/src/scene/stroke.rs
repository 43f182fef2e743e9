//! Runs of straight lines and circular arcs, which SVG and DXF can both hold exactly.

use std::f64::consts::SQRT_2;

use super::{Axes, Bounds, Edge, Upright, Xy, xy};

/// The bulge of a quarter circle.
pub(crate) const QUARTER: f64 = SQRT_2 - 1.0;
/// The bulge of a half circle.
pub(crate) const HALF: f64 = 1.0;

/// A corner, and the shape of the stretch that leaves it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Vertex {
    pub(crate) at: Xy,
    /// The tangent of a quarter of the arc's angle, positive anticlockwise. 0 is straight.
    pub(crate) bulge: f64,
}

/// What a pen draws without lifting.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stroke {
    pub(crate) vertices: Vec<Vertex>,
    pub(crate) closed: bool,
}

impl Stroke {
    pub(crate) fn curve(vertices: impl IntoIterator<Item = (Xy, f64)>) -> Self {
        let vertices = vertices.into_iter().map(|(at, bulge)| Vertex { at, bulge }).collect();
        Self { vertices, closed: false }
    }

    pub(crate) fn through(points: impl IntoIterator<Item = Xy>) -> Self {
        Self::curve(points.into_iter().map(|point| (point, 0.0)))
    }

    pub(crate) fn line(from: Xy, to: Xy) -> Self {
        Self::through([from, to])
    }

    pub(crate) fn polygon(points: impl IntoIterator<Item = Xy>) -> Self {
        Self::through(points).closed()
    }

    pub(crate) fn rectangle(bounds: Bounds) -> Self {
        Self::polygon(bounds.corners())
    }

    pub(crate) fn circle(centre: Xy, radius: f64) -> Self {
        Self::curve([(centre + xy(radius, 0.0), HALF), (centre - xy(radius, 0.0), HALF)]).closed()
    }

    /// A rectangle whose corners are rounded by `radius`, or by as much as they can be.
    pub(crate) fn rounded(bounds: Bounds, radius: f64) -> Self {
        let radius = radius.min(bounds.shortest_side() / 2.0).max(0.0);
        let mut outwards = xy(-radius, 0.0);
        let corners = bounds.grown(-radius).corners().map(|centre| {
            let start = centre + outwards;
            outwards = outwards.left();
            [(start, QUARTER), (centre + outwards, 0.0)]
        });
        Self::curve(corners.into_iter().flatten()).closed()
    }

    /// A triangle `length` long that points along `direction` to `tip`.
    pub(crate) fn arrowhead(tip: Xy, direction: Xy, length: f64) -> Self {
        const HALF_WIDTH: f64 = 0.4;
        let back = direction.unit() * -length;
        let wing = back.left() * HALF_WIDTH;
        Self::polygon([tip, tip + back - wing, tip + back + wing])
    }

    pub(crate) fn closed(self) -> Self {
        Self { closed: true, ..self }
    }

    /// Taken from a frame's coordinates to the world's.
    pub(crate) fn placed(mut self, frame: Axes) -> Self {
        let sense = if frame.is_mirrored() { -1.0 } else { 1.0 };
        for vertex in &mut self.vertices {
            *vertex = Vertex { at: frame.to_world(vertex.at), bulge: vertex.bulge * sense };
        }
        self
    }

    /// Each stretch, as the vertex that starts it and the point that ends it.
    pub(crate) fn stretches(&self) -> impl Iterator<Item = (Vertex, Xy)> {
        let ends =
            self.vertices.iter().skip(1).chain(self.vertices.first().filter(|_| self.closed));
        self.vertices.iter().zip(ends).map(|(from, to)| (*from, to.at))
    }

    /// Its corners, and enough points along each arc to stand for it.
    pub(crate) fn points(&self) -> Vec<Xy> {
        const HALVINGS: u32 = 3;
        let count = |from: &Vertex| if from.bulge == 0.0 { 1 } else { 1 << HALVINGS };
        let mut points = Vec::with_capacity(1 + self.vertices.iter().map(count).sum::<usize>());
        points.extend(self.vertices.first().map(|first| first.at));
        for (from, to) in self.stretches() {
            flatten(from, to, HALVINGS, &mut points);
        }
        points
    }
}

impl From<Edge> for Stroke {
    fn from(edge: Edge) -> Self {
        Self::line(edge.from, edge.to)
    }
}

impl Vertex {
    /// The radius of the arc from here to `to`.
    pub(crate) fn radius(self, to: Xy) -> f64 {
        (to - self.at).length() * (1.0 + self.bulge.powi(2)) / (4.0 * self.bulge.abs())
    }

    /// The arc from here to `to` as cubic curves, each as its two handles and its end.
    pub(crate) fn cubics(self, to: Xy) -> [[Xy; 3]; 2] {
        let [first, second] = self.halves(to);
        [(first, second.at), (second, to)].map(|(Self { at, bulge }, to)| {
            let chord = (to - at) / 3.0;
            let (along, aside) = (chord * (1.0 - bulge.powi(2)), chord.left() * (2.0 * bulge));
            [at + along - aside, to - along - aside, to]
        })
    }

    /// Where each half of the arc from here to `to` starts.
    fn halves(self, to: Xy) -> [Self; 2] {
        let crown = (self.at + to) / 2.0 - (to - self.at).left() * (self.bulge / 2.0);
        // The half-angle formula for a tangent.
        let bulge = self.bulge / (1.0 + (1.0 + self.bulge.powi(2)).sqrt());
        [self.at, crown].map(|at| Self { at, bulge })
    }
}

fn flatten(from: Vertex, to: Xy, halvings: u32, points: &mut Vec<Xy>) {
    if from.bulge == 0.0 || halvings == 0 {
        return points.push(to);
    }
    let [first, second] = from.halves(to);
    flatten(first, second.at, halvings - 1, points);
    flatten(second, to, halvings - 1, points);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_points_of_a_circle_lie_on_it() {
        let points = Stroke::circle(xy(3.0, 4.0), 10.0).points();
        assert!(points.iter().all(|&point| ((point - xy(3.0, 4.0)).length() - 10.0).abs() < 1e-9));
        assert!((Bounds::holding(points).size() - xy(20.0, 20.0)).length() < 1e-9);
    }

    #[test]
    fn the_cubics_of_a_circle_stay_on_it() {
        for (from, to) in Stroke::circle(Xy::ZERO, 1000.0).stretches() {
            let mut start = from.at;
            for [a, b, end] in from.cubics(to) {
                let quarter = (start * 27.0 + a * 27.0 + b * 9.0 + end) / 64.0;
                assert!((quarter.length() - 1000.0).abs() < 0.3);
                start = end;
            }
        }
    }

    #[test]
    fn an_arc_in_a_mirrored_frame_keeps_its_centre() {
        let mirror = Axes { origin: xy(0.0, 0.0), x_axis: xy(-1.0, 0.0), y_axis: xy(0.0, 1.0) };
        let arc = Stroke::curve([(xy(9.0, 0.0), QUARTER), (xy(0.0, 9.0), 0.0)]).placed(mirror);
        assert!(arc.points().iter().all(|point| (point.length() - 9.0).abs() < 1e-9));
    }
}

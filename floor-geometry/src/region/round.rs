//! Shapes with arcs, as polygons that hold them.

use super::Region;
use crate::{Edge, Xy};

/// No arc is drawn with more sides than this.
const MOST_SIDES: f64 = 256.0;

/// The corners of a line of tangents round an arc, which stand at most `error` outside it. It starts
/// at `centre + arm` and turns anticlockwise.
fn arc(centre: Xy, arm: Xy, degrees: f64, error: f64) -> impl Iterator<Item = Xy> {
    let widest = 2.0 * (arm.length() / (arm.length() + error)).acos().to_degrees();
    let sides = (degrees.abs() / widest.min(45.0)).ceil().clamp(1.0, MOST_SIDES);
    let step = degrees / sides;
    let out = arm / (step / 2.0).to_radians().cos();
    let between = (0..sides as u32).map(move |at| out.turned((f64::from(at) + 0.5) * step));
    [arm].into_iter().chain(between).chain([arm.turned(degrees)]).map(move |step| centre + step)
}

impl Region {
    /// What `arm` sweeps as it turns anticlockwise about its start, and at most `error` more.
    ///
    /// ```
    /// use floor_geometry::{Edge, Region, Xy};
    ///
    /// let quarter = Region::sector(Edge::new(Xy::ZERO, Xy::X * 1000.0), 90.0, 0.1);
    /// assert!((785_398.0..785_600.0).contains(&quarter.area()));
    /// ```
    pub fn sector(arm: Edge, degrees: f64, error: f64) -> Self {
        Self::polygon(arc(arm.from, arm.to - arm.from, degrees, error).chain([arm.from]))
    }

    /// Pieces that between them cover all that is within `radius` of its edges on one side: inside
    /// it if `side` is 1, and outside if -1. They cover at most `error` more.
    pub(crate) fn round_band(&self, radius: f64, side: f64, error: f64) -> Vec<Self> {
        let mut band = Vec::new();
        for ring in self.rings() {
            let edges = || super::ring_edges(ring);
            for (before, edge) in edges().zip(edges().cycle().skip(1)) {
                band.push(Self::strip(edge, radius * side));
                let (u, v) = (before.direction(), edge.direction());
                if u.cross(v) * side < 0.0 {
                    // It overlaps the strips on each side, so that rounding leaves no thread.
                    let arm = (u.left() * (radius * side)).turned(side);
                    let degrees = Xy::new(u.dot(v), u.cross(v)).angle() - 2.0 * side;
                    band.push(Self::sector(Edge::new(edge.from, edge.from + arm), degrees, error));
                }
            }
        }
        band
    }
}

//! Whether a region is thick, and making it thicker. Moving its edges in or out takes a boolean
//! operation on a piece for each, which most regions can be spared.

use planisyn::geometry::{Edge, Frame, Region, Xy};

use super::{Span, extents};

/// An area this small, in square millimetres, is left by arithmetic.
const SPECK: f64 = 0.01;
/// A square that shows a region to be thick has this much to spare, in millimetres.
const SPARE: f64 = 0.1;
/// A corner is too sharp for a mitre if the cosine of its turn is less.
const SHARPEST: f64 = -0.8;

/// Whether a region is anywhere thicker than this.
pub fn is_thicker(region: &Region, thickness: f64) -> bool {
    let (mut perimeter, mut longest) = (0.0, (0.0, Edge::default()));
    for edge in region.edges() {
        let length = edge.length();
        perimeter += length;
        longest = if length > longest.0 { (length, edge) } else { longest };
    }
    let frame = Frame::along(longest.1);
    let is_broad = |spans: [Span; 2]| spans.iter().all(|it| it.length() > thickness);
    let has_square_at = |share: f64| has_square(region, frame, share * longest.0, thickness);
    extents(frame, region.corners()).is_some_and(is_broad)
        && (region.area() > thickness * perimeter
            || [0.5, 0.25, 0.75].into_iter().any(has_square_at)
            || region.inset(|_| thickness / 2.0).area() > SPECK)
}

/// Whether a square fits against the edge that a frame runs along, with its middle at `x`.
fn has_square(region: &Region, frame: Frame, x: f64, side: f64) -> bool {
    let half = side / 2.0 + SPARE;
    let middle = Xy::new(x, half + SPARE);
    let enters = |edge: Edge| {
        let edge = frame.edge_to_local(edge).moved(-middle);
        edge.clipped(|it| it.y, -half, half)
            .and_then(|it| it.clipped(|it| it.x, -half, half))
            .is_some()
    };
    !region.edges().any(enters) && region.contains(frame.to_world(middle))
}

/// With every edge moved out by one margin.
pub(crate) fn grown(region: &Region, margin: f64) -> Region {
    mitred(region, margin).unwrap_or_else(|| region.outset(|_| margin))
}

/// With each corner moved to its mitre, unless that would turn an edge round or make two cross.
fn mitred(region: &Region, margin: f64) -> Option<Region> {
    let (mut rings, mut area) = (Vec::new(), 0.0);
    for ring in region.rings() {
        let next = |at: usize| (at + 1) % ring.len();
        let ways: Vec<Xy> = (0..ring.len()).map(|at| (ring[next(at)] - ring[at]).unit()).collect();
        let mitre = |at: usize| {
            let (before, after) = (ways[(at + ring.len() - 1) % ring.len()], ways[at]);
            let step = (before + after).right() * (margin / (1.0 + before.dot(after)));
            (before.dot(after) >= SHARPEST).then_some(ring[at] + step)
        };
        let moved: Vec<Xy> = (0..ring.len()).map(mitre).collect::<Option<_>>()?;
        for (at, way) in ways.iter().enumerate() {
            let step = moved[next(at)] - moved[at];
            area += (moved[at] - moved[0]).cross(step) / 2.0;
            (way.dot(step) >= 0.0).then_some(())?;
        }
        rings.push(moved);
    }
    let mitred = Region::from_rings(rings);
    // Square edges can meet exactly, as they do round a wall of one line.
    let is_sound = match region.is_square() {
        true => (mitred.area() - area).abs() <= SPECK + 1e-12 * area,
        false => {
            mitred.corners().len() == region.corners().len()
                && mitred.rings().len() == region.rings().len()
        }
    };
    is_sound.then_some(mitred)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Unions of a few boxes on a coarse grid, with slits, holes and necks.
    fn shapes() -> impl Iterator<Item = Region> {
        (0..120_u32).map(|seed| {
            let mut figures =
                (1..).map(|at: u32| (at + 31 * seed).pow(2).wrapping_mul(2_654_435_761));
            let mut corner =
                || Xy::from([(); 2].map(|()| f64::from(figures.next().unwrap() >> 28)));
            let boxes = [(); 4].map(|()| Region::rectangle(corner() * 50.0, corner() * 50.0));
            let degrees = if seed % 3 == 0 { 31.0 } else { 0.0 };
            Region::combine(&boxes[1..], &boxes[..1]).map(|it| it.turned(degrees))
        })
    }

    #[test]
    fn they_agree_with_moving_every_edge() {
        for shape in shapes() {
            for margin in [10.0, 25.0, 60.0] {
                let (own, slow) = (grown(&shape, margin), shape.outset(|_| margin));
                let apart = own.difference(&slow).area() + slow.difference(&own).area();
                assert!(apart < 10.0, "{shape:?} by {margin}");
            }
            for thickness in [70.0, 170.0, 320.0] {
                let slow = shape.inset(|_| thickness / 2.0).area() > SPECK;
                assert_eq!(is_thicker(&shape, thickness), slow, "{shape:?} {thickness}");
            }
        }
    }
}

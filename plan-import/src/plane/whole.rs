//! Moving corners to whole millimetres, to a chosen side of the true edges.

use planisyn::geometry::{Edge, Region, Xy};

/// A difference this small, in millimetres, is the noise of a file's arithmetic.
pub const NOISE: f64 = 0.04;
/// Keeps a figure that is half a millimetre over from rounding either way by chance.
const ROUNDING_BIAS: f64 = 0.03;
/// An edge that strays less than this from an axis, in millimetres, runs along it on the grid.
const SQUARE: f64 = 0.45;
/// How far a corner may move, in millimetres: as a rule, and if it is very sharp or very flat.
const REACHES: [i32; 2] = [2, 10];
/// A corner is flat if the cosine of its bend is at least this.
const FLAT: f64 = 0.98;
/// Moving a corner counts this much, as against moving an edge.
const SLIDING: f64 = 0.03;
/// Rounded edges can cross, which makes new corners to round.
const MOST_PASSES: usize = 8;

pub fn round(millimetres: f64) -> i64 {
    (millimetres + ROUNDING_BIAS).round() as i64
}

/// The way that an edge may move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lean {
    In,
    Out,
    Either,
}

/// With whole corners, each as near to the true one as the lean of its two edges allows.
pub(crate) fn whole(region: &Region, lean: impl Fn(Edge) -> Lean) -> Region {
    let mut region = region.clone();
    for pass in 0..MOST_PASSES {
        if region.corners().iter().all(|&corner| corner == corner.round()) {
            break;
        }
        let lean = |edge| if 2 * pass < MOST_PASSES { lean(edge) } else { Lean::Either };
        region = Region::from_rings(region.rings().map(|ring| whole_ring(ring, lean)));
    }
    region
}

fn whole_ring(ring: &[Xy], lean: impl Fn(Edge) -> Lean) -> Vec<Xy> {
    let count = ring.len();
    let edges = (0..count).map(|at| Edge::new(ring[at], ring[(at + 1) % count]));
    let limits: Vec<_> = edges.map(|edge| Limit::new(edge, lean(edge))).collect();
    (0..count).map(|at| nearest(ring[at], [limits[(at + count - 1) % count], limits[at]])).collect()
}

/// A line that the corners of an edge must not be behind.
#[derive(Clone, Copy)]
struct Limit {
    normal: Xy,
    offset: f64,
    length: f64,
    /// Whether it is a line of the grid, on which both corners should be.
    is_square: bool,
}

impl Limit {
    fn new(edge: Edge, lean: Lean) -> Option<Self> {
        let normal = match lean {
            Lean::In => edge.direction().left(),
            Lean::Out => edge.direction().right(),
            Lean::Either => return None,
        };
        let size = edge.bounds().size();
        let (stray, run) = (size.x.min(size.y), size.x.max(size.y));
        let is_square = stray < SQUARE && run > 4.0 * stray;
        let normal = if is_square { normal.round() } else { normal };
        let offset = normal.dot(edge.from).max(normal.dot(edge.to)) - NOISE;
        Some(Self {
            normal,
            offset: if is_square { offset.ceil() } else { offset },
            length: edge.length(),
            is_square,
        })
    }

    fn allows(self, point: Xy, exactly: bool) -> bool {
        let beyond = self.normal.dot(point) - self.offset;
        if exactly && self.is_square { beyond == 0.0 } else { beyond >= 0.0 }
    }
}

fn nearest(corner: Xy, limits: [Option<Limit>; 2]) -> Xy {
    if corner == corner.round() && limits.iter().flatten().all(|it| it.allows(corner, true)) {
        return corner;
    }
    let target = corner + Xy::new(ROUNDING_BIAS, ROUNDING_BIAS);
    // Along a curve a corner can slide a little, which moves neither of its edges.
    let cost = |point: Xy| match limits {
        [Some(a), Some(b)] => {
            let [a, b] = [a, b].map(|limit| limit.normal.dot(point - corner));
            a.max(b) + SLIDING * point.distance(target)
        }
        _ => point.distance(target),
    };
    let search = |(reach, exactly): (i32, bool)| {
        let steps = (-reach..=reach).flat_map(|x| (-reach..=reach).map(move |y| [x, y]));
        let points = steps.map(|step| target.round() + Xy::from(step.map(f64::from)));
        let allowed = points.filter(|&at| limits.iter().flatten().all(|it| it.allows(at, exactly)));
        allowed.min_by(|&a, &b| cost(a).total_cmp(&cost(b)))
    };
    let reach = match limits {
        [Some(a), Some(b)] if a.normal.dot(b.normal) >= FLAT => {
            ((a.length.min(b.length) / 4.0) as i32).clamp(REACHES[0], REACHES[1])
        }
        _ => REACHES[0],
    };
    let searches = [(reach, true), (reach, false), (REACHES[1], false)];
    searches.into_iter().find_map(search).unwrap_or(target.round())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_turned_ell_lies_between_its_inward_and_outward_roundings() {
        let ell = [[0., 0.], [900., 0.], [900., 300.], [400., 300.], [400., 700.], [0., 700.]];
        for tenths in (0..900).step_by(7) {
            let place = |corner| Xy::from(corner).turned(f64::from(tenths) / 10.0) + Xy::X * 0.3;
            let shape = Region::polygon(ell.map(place));
            let [inner, outer] = [Lean::In, Lean::Out].map(|lean| whole(&shape, |_| lean));
            let grown = |region: &Region, by: f64| region.outset(|_| by);
            assert!(inner.difference(&grown(&shape, 2.0 * NOISE)).is_empty(), "{tenths}");
            assert!(shape.difference(&grown(&outer, 2.0 * NOISE)).is_empty(), "{tenths}");
            assert!(outer.difference(&grown(&inner, 3.0)).is_empty(), "{tenths}");
            assert!(inner.corners().iter().all(|&corner| corner == corner.round()));
        }
    }
}

//! The circles that touch three walls or corners.
//!
//! A circle is the triple of its centre's x, its centre's y and its radius. Touching a wall is
//! linear in those, and so is being equally far from two corners. Two such equations leave a line
//! of circles, on which the third site picks out at most two.

type Triple = [f64; 3];

/// Something for a circle to touch.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Site {
    /// The line where `normal · point = offset`. The floor is on the side that `normal` points to.
    Wall {
        normal: [f64; 2],
        offset: f64,
    },
    Corner([f64; 2]),
}

/// The circles that touch all three sites. One that does not exist is not finite.
pub(super) fn touching(sites: [Site; 3]) -> [Triple; 2] {
    // A corner goes last, if there is one, as the other corners are measured against it.
    let [first, second, last] = match sites {
        [corner @ Site::Corner(_), a, b] | [a, corner @ Site::Corner(_), b] => [a, b, corner],
        _ => sites,
    };
    let ((a, p), (b, q)) = (equation(first, last), equation(second, last));
    let direction = cross(a, b);
    let (from_a, from_b, scale) =
        (cross(b, direction), cross(direction, a), dot(direction, direction));
    let base: Triple = [0, 1, 2].map(|i| (p * from_a[i] + q * from_b[i]) / scale);
    let steps = match last {
        Site::Wall { .. } => {
            let (c, r) = equation(last, last);
            [(r - dot(c, base)) / dot(c, direction), f64::NAN]
        }
        Site::Corner([x, y]) => steps_to_corner([base[0] - x, base[1] - y, base[2]], direction),
    };
    steps.map(|step| [0, 1, 2].map(|i| base[i] + step * direction[i]))
}

/// The coefficients and the constant that say a circle is as near to `site` as to `reference`.
fn equation(site: Site, reference: Site) -> (Triple, f64) {
    match (site, reference) {
        (Site::Wall { normal: [x, y], offset }, _) => ([x, y, -1.0], offset),
        (Site::Corner([x, y]), Site::Corner([u, v])) => {
            ([x - u, y - v, 0.0], (x - u) * x.midpoint(u) + (y - v) * y.midpoint(v))
        }
        (Site::Corner(_), Site::Wall { .. }) => ([0.0; 3], f64::NAN),
    }
}

/// How far along `direction` from `base` a circle passes through the origin.
fn steps_to_corner(base: Triple, direction: Triple) -> [f64; 2] {
    let form = |u: Triple, v: Triple| u[0] * v[0] + u[1] * v[1] - u[2] * v[2];
    let (a, half_b, c) = (form(direction, direction), form(base, direction), form(base, base));
    // This form of the roots never takes the difference of two nearly equal numbers.
    let q = -(half_b + (half_b * half_b - a * c).max(0.0).sqrt().copysign(half_b));
    [q / a, c / q]
}

fn dot(u: Triple, v: Triple) -> f64 {
    u[0] * v[0] + u[1] * v[1] + u[2] * v[2]
}

fn cross(u: Triple, v: Triple) -> Triple {
    [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]
}

//! The largest circle in one basin.
//!
//! The distance to an edge is convex, so its tangent plane at any point lies below it. The deepest
//! point among those planes is therefore no worse than the point that they were taken at, and a
//! basin has only one summit to climb to.

use smallvec::SmallVec;

use super::chebyshev::{HalfPlane, deepest};
use crate::bounds::{greater, lesser};
use crate::{Bounds, Disc, Edge, Xy};

/// A climb ends with a step that gains less than this.
const LEVEL: f64 = 1e-7;
const MOST_STEPS: usize = 200;

type Planes = SmallVec<[HalfPlane; 24]>;

/// The distance from `point` to the nearest piece, with the tangent of each left in `planes`.
fn survey(pieces: &[Edge], point: Xy, planes: &mut Planes) -> f64 {
    planes.clear();
    planes.extend(pieces.iter().map(|piece| {
        let step = -piece.moved(-point).nearest(Xy::ZERO);
        let distance = step.length();
        HalfPlane { normal: step / greater(distance, f64::MIN_POSITIVE), distance }
    }));
    planes.iter().map(|plane| plane.distance).fold(f64::INFINITY, lesser)
}

/// The summit above `start`, among the pieces of boundary round its basin. `None` if `start` is
/// nearer to them than `least`, so that the climb might leave the basin.
pub(super) fn climb(pieces: &[Edge], start: Xy, least: f64) -> Option<Disc> {
    let bounds = pieces.iter().map(|piece| piece.bounds()).reduce(Bounds::hull)?;
    let (mut centre, mut planes) = (start, Planes::new());
    let mut radius = survey(pieces, centre, &mut planes);
    if radius < least {
        return None;
    }
    for _ in 0..MOST_STEPS {
        let step = deepest(&planes, 4.0 * bounds.size().length());
        let sure = planes.iter().map(|plane| plane.depth(step)).fold(f64::INFINITY, lesser);
        if sure.is_nan() || sure <= radius + LEVEL {
            break;
        }
        centre = centre + step;
        radius = survey(pieces, centre, &mut planes);
    }
    Some(Disc {
        centre: centre + along_ridge(pieces, centre, radius, &planes),
        diameter: 2.0 * radius,
    })
}

/// The step to the middle of the level ridge that `centre` is on, if it is on one.
fn along_ridge(pieces: &[Edge], centre: Xy, radius: f64, planes: &[HalfPlane]) -> Xy {
    let touching = || planes.iter().filter(|plane| plane.distance <= radius + LEVEL);
    let is_faced = |plane: &&HalfPlane| {
        touching().take(8).any(|other| (other.normal + plane.normal).length() < LEVEL)
    };
    let Some(side) = touching().take(8).find(is_faced) else { return Xy::ZERO };
    let direction = side.normal.left();
    let ends = pieces.iter().flat_map(|piece| [piece.from, piece.to]);
    let reaches = ends.map(|end| (end - centre).dot(direction));
    let (mut low, mut high) =
        reaches.fold((0.0, 0.0), |(low, high), at| (lesser(low, at), greater(high, at)));
    for plane in planes {
        let (rate, spare) = (plane.normal.dot(direction), plane.distance - radius + LEVEL);
        if rate > 0.0 {
            low = greater(low, -spare / rate);
        } else if rate < 0.0 {
            high = lesser(high, -spare / rate);
        }
    }
    direction * ((low + high) / 2.0)
}

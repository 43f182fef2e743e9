//! The centre line of a long straight body: a pipe, a duct, a beam.

use super::{Body, Point, distance, dot, greatest, least, length, step, sub, unit};
use crate::model::Bounds;
use crate::work::spend;

/// A body has a centre line if it is this many times longer than its radius.
const SLENDER: f64 = 3.0;
const STEPS_PER_VERTEX: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Tube {
    pub(crate) ends: [Point; 2],
    pub(crate) radius: f64,
}

impl Tube {
    /// `None` for a body that is stubby or bent. A box gives its longest axis, which has no slope.
    pub(crate) fn of(body: &Body<'_>) -> Option<Self> {
        let tube = match body.mesh() {
            Some(mesh) if spend(STEPS_PER_VERTEX * mesh.vertices().len()) => {
                Self::through(mesh.vertices())?
            }
            Some(_) => return None,
            None => Self::along(&body.bounds),
        };
        (tube.length() > SLENDER * tube.radius).then_some(tube)
    }

    fn along(bounds: &Bounds) -> Self {
        let size = bounds.size();
        let axis = (0..3).max_by(|&a, &b| size[a].total_cmp(&size[b])).unwrap_or(0);
        let mut ends = [bounds.centre(); 2];
        (ends[0][axis], ends[1][axis]) = (bounds.min[axis], bounds.max[axis]);
        Self { ends, radius: size[(axis + 1) % 3].max(size[(axis + 2) % 3]) / 2.0 }
    }

    fn through(points: &[Point]) -> Option<Self> {
        let farthest = |from: Point| {
            points.iter().copied().max_by(|a, b| distance(*a, from).total_cmp(&distance(*b, from)))
        };
        // The longest diagonal is near enough the axis to tell one end's points from the other's.
        let start = farthest(*points.first()?)?;
        let diagonal = sub(farthest(start)?, start);
        let share = |point: &Point| dot(sub(*point, start), diagonal) / dot(diagonal, diagonal);
        let near = mean(points.iter().filter(|point| share(point) < 0.5))?;
        let far = mean(points.iter().filter(|point| share(point) >= 0.5))?;

        let direction = unit(sub(far, near));
        let stations = || points.iter().map(|&point| dot(sub(point, near), direction));
        let ends = [least(stations()), greatest(stations())].map(|at| step(near, direction, at));
        let offsets =
            points.iter().zip(stations()).map(|(&p, at)| distance(p, step(near, direction, at)));
        Some(Self { ends, radius: greatest(offsets) })
    }

    pub(crate) fn length(&self) -> f64 {
        distance(self.ends[0], self.ends[1])
    }

    pub(crate) fn direction(&self) -> Point {
        unit(sub(self.ends[1], self.ends[0]))
    }

    /// The distance from the solid cylinder: zero inside it.
    pub(crate) fn distance(&self, point: Point) -> f64 {
        let station = dot(sub(point, self.ends[0]), self.direction());
        let aside = distance(point, step(self.ends[0], self.direction(), station)) - self.radius;
        length([(-station).max(station - self.length()).max(0.0), aside.max(0.0)])
    }
}

fn mean<'a>(points: impl Iterator<Item = &'a Point>) -> Option<Point> {
    let (sum, count) = points.fold(([0.0; 3], 0.0), |(sum, n), &p| (step(sum, p, 1.0), n + 1.0));
    (count > 0.0).then(|| sum.map(|total| total / count))
}

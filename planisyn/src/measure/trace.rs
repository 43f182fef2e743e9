//! A route as a line that can be drawn.

use super::network::{Dock, Network};
use super::travel::{Arrival, Move, Step};
use super::{Mark, Shape, pinch};
use crate::segment::stretch;
use crate::world::Point;

/// The line that the square's centre follows, as one mark for each level.
pub(super) fn trace(
    network: &Network,
    way: &[Step],
    arrival: Arrival,
    width: i64,
    level_of: impl Fn(usize) -> i64,
) -> Vec<Mark> {
    let centre = |position: Point| position + Point::new(width / 2, width / 2);
    // The point of a doorway that is straight ahead of the square.
    let doorway = |portal: usize, square: Point| {
        let Dock::Against(face) = network.portals[portal].dock else { return None };
        let along = square.along(face.side().runs_along()).clamp(face.low(), face.high());
        Some((level_of(network.portals[portal].floor), stretch(face, along, along).start()))
    };
    let mut points: Vec<(i64, Point)> = Vec::new();
    for step in way {
        let (level, to) = (level_of(step.floor), centre(step.position));
        points.extend(match step.arrived_by {
            Move::Cross(portal) => doorway(portal, to),
            Move::Slide(first) => {
                points.last().map(|&(_, from)| (level, pinch::bend(from, to, first)))
            }
        });
        points.push((level, to));
    }
    if network.portals[arrival.portal].admits > 0 {
        points.extend(points.last().and_then(|&(_, square)| doorway(arrival.portal, square)));
    }
    let on_level = |run: &[(i64, Point)]| {
        let points = straightened(run.iter().map(|&(_, point)| point));
        Mark { level: run[0].0, shape: Shape::Route { points, width } }
    };
    points.chunk_by(|a, b| a.0 == b.0).map(on_level).collect()
}

/// The points less those in the middle of a straight run.
fn straightened(points: impl Iterator<Item = Point>) -> Vec<Point> {
    let mut kept: Vec<Point> = Vec::new();
    for point in points {
        if let [.., a, b] = kept[..]
            && ((a.x == b.x && b.x == point.x) || (a.y == b.y && b.y == point.y))
        {
            kept.pop();
        }
        if kept.last() != Some(&point) {
            kept.push(point);
        }
    }
    kept
}

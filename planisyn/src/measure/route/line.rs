//! A route as a line that can be drawn.

use super::network::Network;
use super::travel::{Arrival, Leg, Move, Step, Travel};
use crate::geometry::{Edge, Xy};
use crate::measure::whole::point;
use crate::measure::{Mark, Shape};
use crate::world::Point;

/// A straight run passes over at most this many steps, which keeps a long hall from being quadratic.
const LONGEST_RUN: usize = 12;

/// The line that the disc's centre follows, as one mark for each level.
pub(super) fn trace(
    network: &Network,
    travel: &Travel,
    arrival: Arrival,
    level_of: impl Fn(usize) -> i64,
) -> Vec<Mark> {
    straighten(network, travel, arrival.last);
    let legs = travel.legs.borrow();
    // From the end back to the start.
    let mut points: Vec<(i64, Xy)> = Vec::new();
    let last = arrival.last.map(|at| travel.steps[at]);
    if let Some((portal, last)) = arrival.portal.map(|at| &network.portals[at]).zip(last)
        && let [face] = portal.faces[..]
        && !matches!(last.by, Move::Cross(..))
    {
        points.push((level_of(portal.floor), face.nearest(last.point)));
    }
    let mut next = arrival.last;
    while let Some((step, leg)) = next.and_then(|at| Some((travel.steps[at], legs[at]?))) {
        let doorway = match step.by {
            Move::Cross(_, face) => Some(face.nearest(step.point)),
            _ => None,
        };
        let on_floor = [Some(step.point), leg.bend, doorway].into_iter().flatten();
        points.extend(on_floor.map(|point| (level_of(step.floor), point)));
        next = leg.from;
    }
    points.reverse();
    let on_level = |run: &[(i64, Xy)]| {
        let mut points: Vec<Point> = run.iter().map(|&(_, at)| point(at)).collect();
        points.dedup();
        Mark { level: run[0].0, shape: Shape::Route { points, width: travel.width } }
    };
    points.chunk_by(|a, b| a.0 == b.0).map(on_level).collect()
}

/// Works out the legs of the way to `last` that are not yet known. Each is drawn from as far back as
/// the disc can come in a straight line.
fn straighten(network: &Network, travel: &Travel, last: Option<usize>) {
    let mut legs = travel.legs.borrow_mut();
    legs.resize(travel.steps.len(), None);
    let unknown: Vec<usize> = travel.way_back(last).take_while(|&at| legs[at].is_none()).collect();
    for &at in unknown.iter().rev() {
        let step = travel.steps[at];
        let is_in_sight = |from: &Step| {
            let line = Edge::new(from.point, step.point);
            let spans = network.floors[step.floor].standing(line, travel.width as f64 - 1.0);
            matches!(spans[..], [[low, high]] if high - low >= line.length() - 1.0)
        };
        let mut leg = Leg { from: step.previous, bend: None };
        if let Some(previous) = step.previous.filter(|_| !matches!(step.by, Move::Cross(..))) {
            let before = travel.steps[previous];
            let earlier = legs[previous].and_then(|leg| leg.from).filter(|&earlier| {
                matches!(before.by, Move::Gate(_))
                    && step.number - travel.steps[earlier].number <= LONGEST_RUN
            });
            if earlier.is_some_and(|earlier| is_in_sight(&travel.steps[earlier])) {
                leg.from = earlier;
            } else if !is_in_sight(&before) {
                leg.bend = Some(network.floors[step.floor].graph().peak(before.basin).centre);
            }
        }
        legs[at] = Some(leg);
    }
}

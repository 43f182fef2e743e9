//! A run of wall, and where along it something goes.

use crate::figure::{low_to_high, xy};
use crate::geometry::{Edge, Xy};
use crate::model::{Distance, side_letter};
use crate::world::Side;

/// A wall has an end towards a side if it runs at least this much that way: the sine of 10°.
const LEANS: f64 = 0.17;

/// Whether the end of a wall that is towards `side` is its `to`, or `Err` with the two words that
/// do name its ends. With no side it is the west or south end.
pub(super) fn is_far_end(wall: Edge, side: Option<Side>) -> Result<bool, [&'static str; 2]> {
    let Some(side) = side else { return Ok(low_to_high(wall) != wall) };
    let lean = wall.direction().dot(xy(side.outward()));
    if lean.abs() < LEANS {
        return Err([1, 3].map(|turns| side_letter(side.turned(turns))));
    }
    Ok(lean > 0.0)
}

/// Why something has no place along a wall.
pub(super) enum Misfit {
    /// The wall does not run that way, but between these.
    NoSuchEnd([&'static str; 2]),
    /// It is longer than the wall.
    TooWide,
    /// It fits only up to so many cells from an end.
    TooFar(i64),
}

/// A run of wall that has room from `clear[0]` to `clear[1]` along it.
pub(super) struct Run {
    /// From one end to the other.
    pub(super) ends: Edge,
    pub(super) clear: [f64; 2],
    /// How far rounding may have shortened it.
    pub(super) slack: f64,
}

impl Run {
    /// Its clear length, in whole cells.
    pub(super) fn cells(&self, cell: i64) -> i64 {
        ((self.clear[1] - self.clear[0]).max(0.0) / cell as f64).round() as i64
    }

    pub(super) fn holds(&self, width: f64) -> bool {
        width <= self.clear[1] - self.clear[0] + self.slack
    }

    /// How far along it the middle of something goes. With no distance that is in the middle, or
    /// up to half a cell to the west or south of it.
    pub(super) fn middle(
        &self,
        width: f64,
        distance: Option<Distance>,
        cell: i64,
    ) -> Result<f64, Misfit> {
        let is_far =
            is_far_end(self.ends, distance.and_then(|it| it.from)).map_err(Misfit::NoSuchEnd)?;
        if !self.holds(width) {
            return Err(Misfit::TooWide);
        }
        let (spare, cell) = (self.clear[1] - self.clear[0] - width, cell as f64);
        let gap =
            distance.map_or((spare / 2.0 / cell).floor().max(0.0), |it| it.length as f64) * cell;
        if gap > spare + self.slack {
            return Err(Misfit::TooFar((spare / cell) as i64));
        }
        let inwards = gap.min(spare) + width / 2.0;
        Ok(if is_far { self.clear[1] - inwards } else { self.clear[0] + inwards })
    }
}

/// The point so far along some edges that follow one another.
pub(super) fn point_along(edges: &[Edge], mut distance: f64) -> Xy {
    let Some((last, others)) = edges.split_last() else { return Xy::ZERO };
    for edge in others {
        if distance <= edge.length() {
            return edge.at(distance);
        }
        distance -= edge.length();
    }
    last.at(distance)
}
